// Cells pasted from Excel, and files that are dropped or chosen.
import { edit, takeBack } from "./fields.js";
import { patch } from "./patch.js";
import { $, go, inTurn, post } from "./server.js";

let table = null; // the upload, the list and the way of reading that the dialog shows

function preview(changes) {
  return inTurn(async () => {
    const wanted = typeof changes === "function" ? changes() : changes;
    const response = await post("table", wanted);
    if (!response) return;
    const { html, at, spec } = await response.json(), dialog = $("#dialog");
    table = { ...wanted, at, spec };
    document.body.append($("#toast"));
    if (!dialog.open) dialog.replaceChildren();
    patch(dialog, html);
    if (!dialog.open) dialog.showModal();
  });
}

async function upload(file, at) {
  const response = await inTurn(() => post("upload", file, `&name=${encodeURIComponent(file.name)}`));
  if (response) preview({ ...(await response.json()), at });
}

addEventListener("paste", event => {
  const field = document.activeElement, row = field.closest?.("[data-row]");
  const text = event.clipboardData.getData("text/plain");
  const isSeveral = /[\t\n]/.test(text.replace(/\r?\n$/, ""));
  if (!row && field.dataset.at && field.type === "text" && isSeveral && /^[-+−\d\s.,]+$/.test(text)) {
    // The browser would put spaces between the cells, and 1 and 200 would be read as 1200.
    event.preventDefault();
    field.setRangeText(text.trim().split(/\s*[\t\n]\s*/).join("; "), field.selectionStart, field.selectionEnd, "end");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
  if (!row || !field.dataset.at || !(isSeveral || field.nodeName === "SELECT")) return;
  event.preventDefault();
  takeBack(field);
  const cells = [...row.querySelectorAll("[data-at]")];
  const pasted = { text, columns: cells.slice(cells.indexOf(field)).map(each => each.dataset.at.split(".").at(-1)) };
  const first = row.dataset.row;
  edit("paste", first, pasted, answer => void (answer.table && preview({ ...answer.table, pasted: { ...pasted, first } })));
});

addEventListener("dragover", event => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", event => {
  const [file] = event.dataTransfer.files, lists = document.querySelectorAll("[data-list]");
  if (!file) return;
  event.preventDefault();
  upload(file, (event.target.closest("[data-list]") ?? (lists.length === 1 ? lists[0] : null))?.dataset.list ?? "");
});

addEventListener("click", ({ target }) => {
  const { choose, linked, sheet, take } = target.dataset ?? {};
  if (choose) {
    $("#chooser").dataset.into = choose;
    $("#chooser").click();
  } else if (linked) preview({ upload: "", at: linked });
  else if (sheet) preview(() => ({ ...table, spec: { sheet } }));
  else if (take) {
    inTurn(() => {
      // In turn, so that a column which was corrected a moment ago is in what is taken.
      const { upload, at, spec, pasted } = table, close = () => $("#dialog").close();
      if (take === "plain") edit("paste", pasted.first, { ...pasted, plain: true }, close);
      else edit("take", at, { upload, spec, how: take }, () => (close(), void go({ focus: at })));
    });
  }
});

addEventListener("change", ({ target }) => {
  const column = target.closest("[data-column]"), { value } = target;
  if (target.id === "chooser" && target.files.length) {
    upload(target.files[0], target.dataset.into).then(() => (target.value = ""));
  } else if (target.id === "table-list") preview(() => ({ ...table, at: value, spec: {} }));
  else if (target.dataset.spec === "sheet") preview(() => ({ ...table, spec: { sheet: value } }));
  else if (target.dataset.spec) preview(() => ({ ...table, spec: { ...table.spec, [target.dataset.spec]: value } }));
  else if (column) {
    const name = column.querySelector("select").value, unit = column.querySelector("input").value.trim();
    const said = { [column.dataset.column]: name ? [name, unit].filter(Boolean).join(", ") : null };
    preview(() => ({ ...table, spec: { ...table.spec, columns: { ...table.spec.columns, ...said } } }));
  }
});
