// The reviewer's queue. Keys go by their place on the keyboard, so they work in the Russian layout too.
import { holdKeys } from "./ahead.js";
import { $, act, afterShowing, go, inTurn, toast } from "./server.js";

const DECISIONS = { KeyA: "accept", KeyR: "reject", KeyW: "waive" };
const STEPS = { ArrowDown: 1, ArrowUp: -1 };
const store = key => `grounds-${document.body.dataset.project}-${key}`;
let shown = "", held = null; // the case that is shown, and the one that is being recorded

function beside(step) {
  const rows = [...document.querySelectorAll("#queue [data-key]")];
  return rows[rows.indexOf($("#queue [aria-current]")) + step]?.dataset.key;
}

afterShowing.push(() => {
  const key = $("#decision")?.dataset.key ?? "";
  if (key && key !== shown) {
    for (const each of document.querySelectorAll("[name=decision]")) each.checked = false;
    $("#grounds").value = sessionStorage.getItem(store(key)) ?? "";
    $("#by").value ||= localStorage.getItem("reviewer") ?? "";
    $("#queue [aria-current]").scrollIntoView({ block: "nearest" });
  }
  shown = key;
});

// The cursor goes to the grounds even if the decision is not possible: their letters must not be taken for keys.
function choose(decision) {
  if (!$("#decision")) return;
  for (const each of document.querySelectorAll("[name=decision]")) each.checked = each.value === decision;
  toast($("[name=decision]:checked") ? "" : $("#record").dataset.unfit);
  ($("#by").value.trim() ? $("#grounds") : $("#by")).focus();
}

function record() {
  const { key } = $("#decision").dataset, decision = $("[name=decision]:checked")?.value;
  if (!decision) return toast($("#record").dataset.unchosen);
  if (held === key) return;
  held = key;
  const said = { key, decision, by: $("#by").value, grounds: $("#grounds").value, next: beside(1) ?? beside(-1) ?? "" };
  let isRecorded = false;
  const recording = act("decide", said, () => {
    isRecorded = true;
    sessionStorage.removeItem(store(key));
    document.activeElement.blur();
    shown = "";
  });
  holdKeys(recording.then(() => ((held = null), isRecorded)));
}

addEventListener("keydown", event => {
  if (!$("#decision") || $("#dialog").open || event.ctrlKey || event.metaKey || event.altKey) return;
  const { target, code, key } = event;
  if (target.matches("#by, #grounds")) {
    if (key === "Escape") target.blur();
    else if (key === "Enter" && target.id === "by" && !$("#grounds").value) $("#grounds").focus();
    else if (key === "Enter") record();
  } else if (STEPS[code]) {
    event.preventDefault();
    go(() => ({ open: beside(STEPS[code]) ?? $("#decision").dataset.key }));
  } else if (DECISIONS[code]) {
    event.preventDefault();
    if ("busy" in document.body.dataset) holdKeys(inTurn(() => (choose(DECISIONS[code]), true)));
    else choose(DECISIONS[code]);
  }
});
addEventListener("input", ({ target }) => {
  if (target.id === "by") localStorage.setItem("reviewer", target.value);
  if (target.id === "grounds") sessionStorage.setItem(store($("#decision").dataset.key), target.value);
});
addEventListener("click", ({ target }) => {
  if (target.id === "record") record();
  else if (target.name === "decision") choose(target.value);
});
