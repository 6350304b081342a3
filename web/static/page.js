// The answers live in the address's fragment: a reload or a link restores them, and the server keeps nothing.

import { element } from "./controls.js";
import { Form } from "./form.js";

const TYPING_PAUSE_MS = 200;
const words = JSON.parse(document.body.dataset.words);
const lang = document.documentElement.lang;
const units = document.body.dataset.units;
const byId = (id) => document.getElementById(id);

let answers = {};
let designFields = []; // Loads and sizes, which mean something else for another part.
let wordsBehind = {}; // By field, for the answers that were read from a description.
let latest = 0;
let timer;
let released; // Settles once a click in the result is over.
const form = new Form(onAnswer);

const only = (wanted) => Object.fromEntries(Object.entries(answers).filter(([field]) => wanted(field)));

function notify(message) {
  Object.assign(byId("notice"), { textContent: message, hidden: !message });
}

// Null, with the reason on the page, if the call fails.
async function post(path, body, query = "") {
  try {
    const response = await fetch(`${path}?lang=${lang}&units=${units}&goal=${byId("goal").value}${query}`, { method: "POST", body });
    if (response.ok) return response;
    notify((await response.json()).error);
  } catch {
    notify(words.offline);
  }
  return null;
}

// Until the new ranking is in, the old one must not pass for it.
function markStale() {
  clearTimeout(timer);
  byId("result").setAttribute("aria-busy", "true");
  byId("result").dataset.state = "stale";
  return ++latest;
}

function keepInAddress(method) {
  const { value: goal, selectedIndex } = byId("goal");
  const fragment = `#${new URLSearchParams(selectedIndex > 0 ? { goal, ...answers } : answers)}`;
  if (fragment !== location.hash) history[method](null, "", fragment);
  byId("language").hash = byId("units").hash = fragment;
}

const unfolded = () => [...byId("result").querySelectorAll("details[open]")].map((details) => details.dataset.key);

// The state is "ranked" while the detail is still to come, and then "complete".
function showResult(view, state) {
  const result = byId("result");
  const open = unfolded();
  const hadFocus = result.contains(document.activeElement);
  const focused = document.activeElement.closest("details")?.dataset.key;
  result.innerHTML = view.result; // Escaped by the server's templates.
  result.querySelectorAll("details").forEach((details) => (details.open = open.includes(details.dataset.key)));
  result.setAttribute("aria-busy", "false");
  result.dataset.state = state;
  if (hadFocus) (result.querySelector(`[data-key="${CSS.escape(focused ?? "")}"] summary`) ?? result).focus({ preventScroll: true });
  Object.assign(byId("headline"), { textContent: view.headline, hidden: !view.headline });
  byId("save").disabled = byId("report").disabled = !view.headline;
  byId("sketch").hidden = !view.sketch;
  if (view.sketch) byId("sketch").src = view.sketch;
}

async function refresh({ dropRefused = false } = {}) {
  const mine = markStale();
  const response = await post("page/view", JSON.stringify(answers), `&unfolded=${encodeURIComponent(unfolded())}`);
  const view = await response?.json();
  await released;
  if (!view || mine !== latest) return;
  if (dropRefused && view.problems.length) {
    const refused = view.problems.map((problem) => problem.field);
    return load(only((field) => !refused.includes(field)), "replaceState");
  }
  notify("");
  designFields = view.questions.filter((question) => question.group === "design").map((question) => question.field);
  form.show(view.questions, answers, view.problems, wordsBehind);
  showResult(view, view.headline ? "ranked" : "complete");
  if (view.headline) timer = setTimeout(() => addDetail(mine), TYPING_PAUSE_MS);
}

// Designs, remedies and margins take many runs, so they wait until the typing has stopped.
async function addDetail(mine) {
  const response = mine === latest && (await post("page/view", JSON.stringify(answers), "&detail=true"));
  const view = response && (await response.json());
  await released;
  if (view && mine === latest) showResult(view, "complete");
}

// A new history entry, so that the browser's Back undoes it.
function load(newAnswers, method = "pushState", options = {}) {
  wordsBehind = options.words ?? Object.fromEntries(Object.entries(wordsBehind).filter(([field]) => newAnswers[field] === answers[field]));
  answers = newAnswers;
  if (method) keepInAddress(method);
  else byId("language").hash = byId("units").hash = location.hash;
  form.clear(answers);
  return refresh(options);
}

function onAnswer(field, value) {
  if (field === "part") return load({ ...only((name) => !designFields.includes(name)), part: value }, "pushState", { dropRefused: true });
  delete wordsBehind[field];
  if (value.trim()) answers[field] = value;
  else delete answers[field];
  markStale();
  keepInAddress("replaceState");
  timer = setTimeout(refresh, TYPING_PAUSE_MS);
}

async function download(path, name, query = "") {
  const response = await post(path, JSON.stringify(answers), query);
  if (!response) return;
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

function loadFromAddress() {
  const { goal, ...given } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  byId("goal").selectedIndex = Math.max(0, [...byId("goal").options].findIndex(({ value }) => value === goal));
  return load(given, null);
}

// The description belongs to the answers that it replaces.
function startAnew(newAnswers) {
  byId("enquiry").value = "";
  byId("remarks").replaceChildren();
  return load(newAnswers);
}

// A click is lost if its target is replaced between press and release.
byId("result").addEventListener("pointerdown", ({ button }) => {
  if (button !== 0) return;
  released = new Promise((resolve) => {
    for (const end of ["pointerup", "pointercancel", "contextmenu"]) addEventListener(end, () => setTimeout(resolve), { once: true });
  });
});
byId("result").addEventListener("click", ({ target }) => {
  if (target.dataset.change) load({ ...answers, ...JSON.parse(target.dataset.change) });
});
byId("example").addEventListener("change", ({ target }) => target.value && startAnew(JSON.parse(target.value)));
byId("example").addEventListener("blur", ({ target }) => (target.value = ""));
byId("file").addEventListener("change", async ({ target }) => {
  const response = target.files[0] && (await post("page/open", target.files[0]));
  target.value = "";
  if (response) startAnew(await response.json());
});
byId("open").addEventListener("click", () => byId("file").click());
document.addEventListener("click", ({ target }) => {
  const form = target.dataset?.file;
  if (form) download("v1/part", `part.${form}`, `&format=${form}`);
});
byId("save").addEventListener("click", () => download("page/save", "request.yaml"));
byId("report").addEventListener("click", () => download("v1/report", "polyadvisor-report.html"));
byId("goal").addEventListener("change", () => load(answers, "replaceState"));
byId("read").addEventListener("click", async () => {
  const reading = await (await post("page/read", JSON.stringify({ text: byId("enquiry").value })))?.json();
  if (!reading) return;
  byId("remarks").replaceChildren(...reading.remarks.map((line) => element("li", {}, line)));
  if (reading.answers.part) load(reading.answers, "pushState", { words: reading.words });
});
byId("reset").addEventListener("click", () => startAnew({}));
byId("headline").addEventListener("click", () => {
  byId("result").focus({ preventScroll: true });
  byId("result").scrollIntoView();
});
byId("form").addEventListener("submit", (event) => event.preventDefault());
addEventListener("popstate", loadFromAddress);
loadFromAddress();
