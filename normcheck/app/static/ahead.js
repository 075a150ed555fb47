// Keys that are pressed before the place they are meant for is on the page wait for it. Otherwise the number for the
// next row would be joined to the last one, and the grounds for the next case would be taken for commands.
const EDITING = ["Enter", "Tab", "Escape", "Backspace", "ArrowUp", "ArrowDown"];
const waiting = [];
let holds = 0;

// `arrival` gives whether the place has come. If not, the user has been told why, and the keys are meant for nothing.
export async function holdKeys(arrival) {
  holds += 1;
  if (!(await arrival)) waiting.length = 0;
  holds -= 1;
  while (waiting.length && !holds) press(waiting.shift());
}

function press({ key, code, shiftKey }) {
  const target = document.activeElement;
  if (!target.dispatchEvent(new KeyboardEvent("keydown", { key, code, shiftKey, bubbles: true, cancelable: true }))) return;
  if (key === "Tab") {
    const stops = [...document.querySelectorAll("input, select")].filter(each => each.checkVisibility());
    const next = stops[stops.indexOf(target) + (shiftKey ? -1 : 1)];
    next?.focus();
    next?.select?.();
  } else if (target.type === "text" && (key.length === 1 || key === "Backspace")) {
    const { selectionStart: start, selectionEnd: end } = target;
    if (key === "Backspace") target.setRangeText("", start < end ? start : Math.max(start - 1, 0), end, "end");
    else target.setRangeText(key, start, end, "end");
    target.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

addEventListener("keydown", event => {
  if (!holds || event.ctrlKey || event.metaKey || event.altKey || !(event.key.length === 1 || EDITING.includes(event.key))) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  waiting.push(event);
}, true);
addEventListener("pointerdown", () => (waiting.length = 0), true); // they must not follow the pointer to another field
