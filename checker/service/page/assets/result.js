// The verdict, the margins and the calculation, beside the form.
import { element, refill } from "./requests.js";

const byId = (id) => document.getElementById(id);
// The report has styles of its own, which must not meet those of the page.
const paper = byId("calculation").attachShadow({ mode: "open" });
const sheet = (href) => Object.assign(document.createElement("link"), { rel: "stylesheet", href });
const report = element("div", "report", "");
paper.append(sheet("assets/report.css"), sheet("assets/calculation.css"), report);

paper.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  event.preventDefault();
  paper.getElementById(link.getAttribute("href").slice(1))?.scrollIntoView();
});

export function showSection(id) {
  paper.getElementById(id)?.scrollIntoView();
}

/** A result that belongs to earlier input must not be read as that of the present one. */
export function setBusy() {
  byId("outcome").ariaBusy = byId("calculation").ariaBusy = "true";
}

/** The margins of a result, by check and load case. */
export function marginsOf({ details }) {
  const { content } = Object.assign(document.createElement("template"), { innerHTML: details });
  return new Map([...content.querySelectorAll("[data-of]")].map(({ dataset }) => [dataset.of, { ...dataset }]));
}

function markChanges(before) {
  for (const cell of before.size ? byId("details").querySelectorAll("[data-of]") : []) {
    const now = cell.dataset, old = before.get(now.of);
    if (!old) cell.append(element("small", "change", "new"));
    else if (old.shown !== now.shown || old.verdict !== now.verdict) {
      const [sign, kind] = { 1: ["▲", "better"], "-1": ["▼", "worse"] }[Math.sign(now.margin - old.margin)] ?? ["", ""];
      const verdict = old.verdict === now.verdict ? "" : ` (${old.verdict})`;
      cell.append(element("small", `change ${kind}`, `${sign} was ${old.shown}${verdict}`));
    }
  }
}

export function showCalculation({ calculation, failure }) {
  // It stays in place while there is an error, so that it is at the same line afterwards.
  if (calculation) report.innerHTML = calculation;
  report.classList.toggle("outdated", !calculation);
  const textContent = failure ? `The calculation cannot be shown: ${failure}` : "The calculation is shown here as soon as the case is complete.";
  Object.assign(byId("no-calculation"), { textContent, hidden: Boolean(calculation) });
  byId("calculation").ariaBusy = "false";
}

function showParts(summary, details) {
  byId("summary").innerHTML = summary;
  refill(byId("details"), details);
  byId("mini-verdict").replaceChildren(...[...byId("summary").querySelectorAll(".badge")].map((badge) => badge.cloneNode(true)));
  byId("outcome").ariaBusy = "false";
}

export function showResult({ summary, details, title }, before) {
  showParts(summary, details);
  markChanges(before);
  byId("title").textContent = title;
  document.title = `${title} · designcheck`;
}

export function showFailure(error, retry) {
  showParts("", "");
  showCalculation({ failure: error.message });
  byId("summary").append(element("p", "notice bad", error.message));
  byId("details").append(Object.assign(element("button", "", "Try again"), { onclick: retry }));
}

const tabs = [...document.querySelectorAll("[role=tab]")];

export function showTab(name) {
  for (const tab of tabs) {
    const chosen = tab.id === `tab-${name}`;
    Object.assign(tab, { ariaSelected: String(chosen), tabIndex: chosen ? 0 : -1 });
    byId(tab.getAttribute("aria-controls")).hidden = !chosen;
  }
}

for (const [index, tab] of tabs.entries()) {
  tab.addEventListener("click", () => showTab(tab.id.slice("tab-".length)));
  tab.addEventListener("keydown", ({ key }) => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
    const next = step && tabs.at((index + step) % tabs.length);
    if (next) next.click();
    if (next) next.focus();
  });
}
