// Typing. What is typed and not yet taken by the server is kept in the tab's storage, so it survives a reload.
import { holdKeys } from "./ahead.js";
import { $, act, afterShowing, go, inTurn, say, view } from "./server.js";

const STORE = `drafts-${document.body.dataset.project}`;
const drafts = JSON.parse(sessionStorage.getItem(STORE) ?? "{}"); // by address: the text, and what the field said before
const sent = new Map();
const isSame = (one, other) => one?.replace(",", ".") === other?.replace(",", "."); // the server may respell a number
const isField = element => element.matches?.("[data-at]");

// A row is known by its position. So what was aimed at one before the rows moved is not sent: it would hit another.
let moves = 0;
const unlessMoved = (at, body, seen = moves) => () => (seen === moves || !/\.\d/.test(at ?? "")) && body();

export function edit(what, at, more = {}, accepted = () => {}) {
  return act("edit", unlessMoved(at, () => ({ do: what, at, ...more })), answer => {
    moves += what !== "paste";
    if (what !== "paste") doubtRows();
    return accepted(answer);
  });
}

// For the same reason, what is half typed in a row may now stand in another, and is entered only on purpose.
function doubtRows() {
  for (const [at, draft] of Object.entries(drafts)) draft.mayHaveMoved ||= /\.\d/.test(at);
}

function set(at, value, accepted) {
  return act("edit", unlessMoved(at, () => {
    // An answer would leave the page of what is next at once. It stays in sight, with its error if it has one.
    if ($("main.page-next")) view.kept = [...(view.kept ?? "").split(" ").filter(each => each && each !== at), at].slice(-6).join(" ");
    return { do: "set", at, value: typeof value === "function" ? value() : value };
  }), accepted);
}

function store() {
  sessionStorage.setItem(STORE, JSON.stringify(drafts));
  const isInSight = at => document.getElementById(`f-${at}`)?.dataset.at;
  document.body.toggleAttribute("data-typing", Object.keys(drafts).some(isInSight)); // the verdicts know nothing of it
}

function note(field) {
  const { at, was } = field.dataset;
  field.isTyped = field.value !== was || sent.has(at);
  if (field.isTyped) drafts[at] = { was, ...drafts[at], text: field.value };
  else delete drafts[at];
  store();
}

function forget(at) {
  const field = document.getElementById(`f-${at}`);
  delete drafts[at];
  store();
  if (field) field.isTyped = false;
}

async function enter(field) {
  const { at } = field.dataset, text = field.value;
  if (!drafts[at] || sent.get(at) === text) return;
  sent.set(at, text);
  await set(at, text, () => {
    if (drafts[at]?.text === text) forget(at);
    else if (drafts[at]) drafts[at].was = text.trim();
  });
  if (sent.get(at) === text) sent.delete(at);
  restore();
}

function restore() {
  for (const mark of document.querySelectorAll(".draft-note")) mark.remove();
  for (const [at, draft] of Object.entries(drafts)) {
    const field = document.getElementById(`f-${at}`);
    if (!field?.dataset.at) continue;
    if (field.dataset.was === draft.text && !sent.has(at)) {
      forget(at);
      continue;
    }
    const wasTyped = field.isTyped, isChanged = !isSame(field.dataset.was, draft.was) && !sent.has(at);
    field.isTyped = true;
    if (field.value !== draft.text) field.value = draft.text;
    if (sent.has(at) || (wasTyped && !isChanged && !draft.mayHaveMoved && field === document.activeElement)) continue;
    field.classList.add("draft");
    const mark = Object.assign(document.createElement("p"), { className: "draft-note" });
    mark.textContent = (isChanged ? `${say("changed")}${field.dataset.was || "—"}. ` : "") + (draft.mayHaveMoved ? say("doubt") : "") + say("draft");
    (field.closest(".value") ?? field.parentElement).append(mark);
  }
  store();
}
afterShowing.push((focus, isChangedElsewhere) => {
  if (isChangedElsewhere) doubtRows();
  restore();
});

export function takeBack(field) {
  forget(field.dataset.at);
  field.value = field.dataset.was;
  field.classList.remove("draft");
  restore();
}

function move(field, step) {
  const steps = field.dataset.at.split(".");
  steps[steps.length - 2] = Number(steps.at(-2)) + step;
  const next = document.getElementById(`f-${steps.join(".")}`);
  next?.focus();
  next?.select?.();
  return Boolean(next);
}

// Under a new row there is none until the server has taken it, and under the last of a page until it is turned.
const isAwaited = field => field.isTyped || "busy" in document.body.dataset;
function moveOnceTaken(field, column) {
  const row = field.closest("tr"), [, list, position] = row.dataset.row.match(/(.*)\.(\d+)$/);
  holdKeys(inTurn(() => document.activeElement === field).then(async isThere => {
    if (!isThere || move(column, 1)) return isThere;
    if (row.matches(".new")) return false;
    await go({ rows: `${list}:${Number(position) + 1}`, focus: "" });
    return move(column, 1);
  }));
}

addEventListener("input", ({ target }) => isField(target) && note(target));
addEventListener("change", ({ target }) => {
  if (target.dataset.none) set(target.dataset.none, target.checked ? [] : null);
  else if (target.closest("[data-ticks]")) {
    const box = target.closest("[data-ticks]"), { value, checked } = target;
    set(box.dataset.ticks, () => {
      // From what the server has by then: its answer to an earlier tick clears those that are still on their way.
      const ticked = [...box.querySelectorAll("[value]")].filter(each => (each.value === value ? checked : each.defaultChecked));
      return ticked.length ? ticked.map(each => each.value) : null;
    });
  } else if (isField(target) && target.nodeName === "SELECT") {
    note(target);
    enter(target);
  }
});
// Going to another window enters nothing, and neither does leaving a value that was changed elsewhere meanwhile.
addEventListener("focusout", ({ target }) => {
  if (!isField(target)) return;
  const { at, was } = target.dataset;
  if (sent.has(at) || (document.hasFocus() && isSame(drafts[at]?.was, was) && !drafts[at]?.mayHaveMoved)) enter(target);
});
addEventListener("keydown", event => {
  const { target, key } = event, isTyping = target.matches("input:not([type=checkbox])") && (target.isTyped || !isField(target));
  if ((event.ctrlKey || event.metaKey) && /^Key[ZY]$/.test(event.code) && !isTyping && $("#undo") && !$("#dialog").open) {
    event.preventDefault();
    edit(event.code === "KeyY" || event.shiftKey ? "redo" : "undo");
  } else if (key === "Tab" && !event.shiftKey && isField(target) && target.matches("tr.new td:nth-last-child(2) *") && isAwaited(target)) {
    event.preventDefault();
    enter(target);
    moveOnceTaken(target, target.closest("tr").querySelector("[data-at]"));
  } else if (isField(target) && target.nodeName === "INPUT") {
    if (key === "Escape") takeBack(target);
    if (key === "Enter" || (key === "ArrowDown" && !target.list && target.closest("tr.new"))) enter(target);
    const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[key];
    if (step && (key === "Enter" || !target.list) && target.closest("[data-row]")) {
      event.preventDefault();
      if (!move(target, step) && step > 0) moveOnceTaken(target, target);
    }
  }
});
