// Links and buttons. Each says in its `data-` attributes what it does.
import { edit } from "./fields.js";
import "./review.js";
import { $, act, afterShowing, draw, go, view } from "./server.js";
import "./tables.js";

let revealed = "";

afterShowing.push(focus => {
  const field = focus && focus !== revealed && document.getElementById(`f-${focus}`);
  revealed = focus;
  if (!field) return;
  for (let box = field.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
  field.scrollIntoView({ block: "center", inline: "center" });
  field.focus();
  field.select?.();
});

function follow(link) {
  const changes = Object.fromEntries(new URLSearchParams(link.dataset.go));
  const isStep = "at" in changes || "focus" in changes;
  const left = isStep ? { focus: "", rows: "", kept: "" } : "rows" in changes ? { focus: "" } : {};
  if (view.at === "-review" && changes.focus) changes.show = "";
  go(() => ((revealed = changes.focus ? "" : revealed), { ...left, ...changes }), isStep).then(() => {
    if (changes.open) $("[aria-expanded=true]")?.scrollIntoView({ block: "start" });
  });
}

async function save(response) {
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await response.blob()), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function enlarge(figure) {
  const dialog = $("#dialog"), copy = figure.cloneNode(true);
  for (const name of ["data-enlarge", "role", "tabindex", "title"]) copy.removeAttribute(name);
  document.body.append($("#toast"));
  dialog.replaceChildren(copy);
  dialog.showModal();
}

addEventListener("click", event => {
  const target = event.target.closest("[data-go], [data-do], [data-get], [data-solve], [data-close], [data-enlarge], #toast");
  if (!target) return;
  event.preventDefault();
  const data = target.dataset;
  if ("go" in data) follow(target);
  else if ("do" in data) edit(data.do, data.item);
  else if ("get" in data) act("document", { kind: data.get, name: data.name, form: data.form }, save).then(() => go());
  else if ("solve" in data) act("solve", { model: data.solve });
  else if ("close" in data) $("#dialog").close();
  else if ("enlarge" in data) enlarge(target);
  else target.hidden = true;
});
addEventListener("keydown", ({ key, target }) => key === "Enter" && target.matches("[data-enlarge]") && setTimeout(enlarge, 0, target));
addEventListener("change", ({ target }) => {
  if (target.dataset.view === "topic") go({ topic: target.value, at: "-next", focus: "", open: "", kept: "" }, true);
  else if (target.dataset.view) go({ [target.dataset.view]: target.checked ? target.value : "" });
});
addEventListener("toggle", ({ target }) => target.id === "pictures" && draw(), true);
$("#dialog").addEventListener("close", () => document.body.append($("#toast")));
go();
