// The reviewer's queue. Keys go by their place on the keyboard, so they work in the Russian layout too.
import { $, act, afterShowing, go, inTurn, toast } from "./server.js";

const DECISIONS = { KeyA: "accept", KeyR: "reject", KeyW: "waive" };
const STEPS = { ArrowDown: 1, KeyJ: 1, ArrowUp: -1, KeyK: -1 };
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

function choose(decision) {
  const option = $(`[name=decision][value=${decision}]`);
  if (!option) return;
  option.checked = true;
  ($("#by").value.trim() ? $("#grounds") : $("#by")).focus();
}

function record() {
  const { key } = $("#decision").dataset, decision = $("[name=decision]:checked")?.value;
  if (!decision) return toast($("#record").dataset.unchosen);
  if (held === key) return;
  held = key;
  const said = { key, decision, by: $("#by").value, grounds: $("#grounds").value, next: beside(1) ?? beside(-1) ?? "" };
  act("decide", said, () => {
    sessionStorage.removeItem(store(key));
    document.activeElement.blur();
    shown = "";
  }).then(() => (held = null));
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
    if ("busy" in document.body.dataset) inTurn(() => choose(DECISIONS[code]));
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
