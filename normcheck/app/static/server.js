// Talks to the server, one request at a time, and shows what it answers. The server holds the project; the page holds
// only what it is looking at, which is in its address.
import { patch } from "./patch.js";

export const $ = selector => document.querySelector(selector);
export const view = Object.fromEntries(new URLSearchParams(location.search));
export const afterShowing = [];
let revision = null, edition = null, sign = "", drawn = "", queue = Promise.resolve(), waiting = 0, toastTimer;
// These grow when a change arrives from elsewhere, to the project's data or to anything. What was asked for before that
// is not sent.
const eras = { data: 0, all: 0 };
delete view.token;

const query = () => new URLSearchParams(Object.entries(view).filter(([, value]) => value));
export const say = key => $("#bar")?.dataset[key] ?? $(".loading").dataset.lost;

export function toast(text) {
  const box = $("#toast");
  ($("#dialog").open ? $("#dialog") : document.body).append(box);
  box.textContent = text;
  box.hidden = !text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (box.hidden = true), 12000);
}

// Gives the response, or null once the user has been told what is wrong.
export async function post(route, body, more = "") {
  let response;
  try {
    const sent = body instanceof Blob ? body : JSON.stringify(body);
    response = await fetch(`/page/${route}?${query()}${more}`, { method: "POST", body: sent });
  } catch {
    response = null;
  }
  if (response?.ok || response?.status === 409) return response;
  // Unless it is only this request that was refused, nobody knows any longer whether the verdicts hold.
  if (response?.status !== 422 || ["view", "state"].includes(route)) document.body.dataset.lost = "";
  if (!response) {
    toast(say("lost"));
    return null;
  }
  const { problems } = await response.json();
  const lines = problems.slice(0, 5).map(each => [each.field, each.message].filter(Boolean).join(": ") + ". " + each.hint);
  toast(lines.map(line => line[0].toUpperCase() + line.slice(1)).join("\n"));
  return null;
}

export function inTurn(work) {
  waiting += 1;
  document.body.dataset.busy = "";
  const done = queue.then(work).catch(reportError).finally(() => {
    waiting -= 1;
    if (!waiting) {
      delete document.body.dataset.busy;
      draw();
    }
  });
  queue = done;
  return done;
}

function show(answer, isOurs) {
  const isChangedElsewhere = !isOurs && revision !== null && answer.edition !== edition;
  if (!isOurs && revision !== null) {
    eras.data += isChangedElsewhere;
    eras.all += answer.revision !== revision;
  }
  ({ revision, edition, sign } = answer);
  if ("lost" in document.body.dataset) toast("");
  delete document.body.dataset.lost;
  const { focus } = view;
  Object.assign(view, answer.view);
  patch($("#bench"), answer.html);
  document.documentElement.lang = view.lang;
  document.title = $("#bar").dataset.title;
  history.replaceState(null, "", `?${query()}`);
  for (const each of afterShowing) each(focus, isChangedElsewhere);
  if (!answer.saved && !$("#trouble")) watch();
}

export function go(changes = {}, isStep = false) {
  return inTurn(async () => {
    if (isStep) history.pushState(null, "", location.href);
    Object.assign(view, typeof changes === "function" ? changes() : changes);
    const response = await post("view", {});
    if (response) show(await response.json(), false);
  });
}

// Asks for something that rests on what the page shows. `accepted` gets the response before the page changes.
// `body` may be a function, which is called in its turn, and gives nothing if the rows have moved by then.
export function act(route, body, accepted = () => {}) {
  const era = route === "edit" ? "data" : "all", asked = eras[era];
  return inTurn(async () => {
    if (asked !== eras[era]) return toast(say("stale"));
    const said = typeof body === "function" ? body() : body;
    if (!said) return toast(say("moved"));
    const response = await post(route, { ...said, revision });
    if (!response) return;
    if (response.status === 409) {
      show(await response.json(), false);
      return toast(say("stale"));
    }
    const answer = route === "document" ? response : await response.json();
    toast("");
    await accepted(answer);
    if (answer.html) show(answer, route !== "solve");
  });
}

// The drawings come after the verdicts, and only while they are in sight.
export async function draw() {
  const box = $("#pictures[open] #drawings"), wanted = [revision, view.topic, view.lang].join();
  if (!box || (drawn === wanted && box.childElementCount)) return;
  drawn = wanted;
  box.dataset.stale = "";
  await new Promise(resolve => setTimeout(resolve, 150));
  if (drawn !== wanted) return;
  if (waiting) return void (drawn = "");
  const response = await post("drawings", {});
  const html = response && (await response.json()).html;
  if (html && drawn === wanted) {
    box.innerHTML = html;
    delete box.dataset.stale;
  }
}

// Learns that the edits are saved, that the file has changed, or how far a solver has come.
let isWatching = false;
export async function watch() {
  if (isWatching) return;
  isWatching = true;
  const known = sign, response = await post("state", {}), state = response && (await response.json());
  isWatching = false;
  if (!state || waiting || sign !== known) return; // or else a later answer has overtaken this one
  if (state.sign !== sign || "lost" in document.body.dataset) go();
  else if (state.saved && $("#saved")?.dataset.state === "saving") $("#saved").dataset.state = "saved";
}

addEventListener("popstate", () => {
  const before = Object.fromEntries(new URLSearchParams(location.search));
  go({ ...Object.fromEntries(Object.keys(view).map(key => [key, ""])), ...before });
});
addEventListener("focus", watch);
addEventListener("visibilitychange", () => document.hidden || watch());
setInterval(() => document.hidden || watch(), 1500);
