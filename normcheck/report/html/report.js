"use strict";
const form = document.getElementById("filters");
const results = [...document.querySelectorAll(".result")];
const plain = (text) => text.toLowerCase().replaceAll("ё", "е");
const texts = new Map();

function holds(result, words) {
  if (words.length && !texts.has(result)) texts.set(result, plain(result.textContent));
  return words.every((word) => texts.get(result).includes(word));
}

function filter() {
  const chosen = new FormData(form);
  const statuses = chosen.getAll("status");
  const pack = chosen.get("pack");
  const words = plain(chosen.get("words")).split(/\s+/).filter(Boolean);
  for (const result of results) {
    const wanted = statuses.includes(result.dataset.status) && (!pack || result.dataset.pack.split(" ").includes(pack));
    result.hidden = !(wanted && holds(result, words));
  }
  for (const heading of document.querySelectorAll(".volume")) {
    heading.hidden = !results.some((result) => !result.hidden && result.dataset.volume === heading.dataset.volume);
  }
  document.getElementById("shown").textContent = results.filter((result) => !result.hidden).length;
}

// A link to a result opens it, even if the filters hide it.
function reveal() {
  const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  if (!target?.classList.contains("result")) return;
  target.hidden = false;
  target.open = true;
  target.scrollIntoView();
  target.firstElementChild.focus();
}

form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
form.elements.open.addEventListener("click", () => {
  const shown = results.filter((result) => !result.hidden);
  const open = shown.some((result) => !result.open);
  for (const result of shown) result.open = open;
});
addEventListener("hashchange", reveal);

// On paper nothing can be opened, so breaches are printed with their working.
let opened = [];
addEventListener("beforeprint", () => {
  opened = results.filter((result) => !result.open && ["fail", "warn", "waived"].includes(result.dataset.status));
  for (const result of opened) result.open = true;
});
addEventListener("afterprint", () => {
  for (const result of opened) result.open = false;
});

filter();
reveal();
