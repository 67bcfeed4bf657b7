// The page of a case. Its YAML text is the one source of truth: the service applies each action in the form to the
// text, and both the form and the result follow from that.
import { Draft, versionOf } from "./draft.js";
import { canSave, fetchCase, fetchStart, saveCase } from "./folder.js";
import { annotate, focusOn, form, goTo, showForm } from "./form.js";
import { markUnsaved, showRecords } from "./records.js";
import { ask, element, following, refuseKey, save } from "./requests.js";
import { marginsOf, setBusy, showCalculation, showFailure, showResult, showSection, showTab } from "./result.js";

const WATCH_MS = 700;
const CHANGED = "The file has changed since you opened it, and is left as it is.";
const byId = (id) => document.getElementById(id);
const yaml = byId("yaml"), records = byId("panel-records");
const query = new URLSearchParams(location.search), stored = query.get("case");
let draft;
/** Actions in the form that are not yet in the text. */
let edits = [];
/** The control that is being typed in, and the text before that. Each key starts from there, so a half-typed value leaves no trace. */
let typing = null;
/** The service's last result, and the margins of the version that the draft started from. */
let result = null, before = null;
/** The folder's version, where it is no longer the one that the draft started from. */
let newer = null;
/** The digest of the saved case to which the records on show belong. */
let recorded = null;
/** The browser's latest write of the draft, until it is done. */
let keeping = null;
/** The form may show values that the text lacks, so all of it must be replaced. */
let formIsOld = true, formHasFailed = false;
let applying = null, saving = false, isKept = true;

function notify(text, kind = "bad") {
  Object.assign(byId("notice"), { textContent: text, hidden: !text, className: `notice ${kind}` });
}

function showState() {
  const unsaved = draft.changed || edits.length > 0;
  const kept = isKept ? "The draft is kept in this browser." : "This browser cannot keep the draft.";
  byId("state").textContent = unsaved ? `Not saved. ${kept}` : stored ? "As saved in the folder." : "A new case, not saved.";
  byId("state").className = unsaved ? "unsaved" : "quiet";
  byId("undo").disabled = !draft.earlier.length;
  byId("discard").disabled = !unsaved;
  byId("conflict").hidden = !newer;
  if (canSave) byId("save").ariaDisabled = String(Boolean(stored) && !unsaved);
  byId("turn").hidden = unsaved;
  if (stored) markUnsaved(records, unsaved);
}

const followVerdict = following(async (current) => {
  try {
    const judged = async (options) => (await ask("page/result", draft.body(options))).json();
    const { original, changed } = draft;
    const answer = await judged();
    const margins = before ?? marginsOf(changed ? await judged({ text: original.text, files: original.files ?? [] }) : answer);
    // A new case has no margins to compare with until it is first complete.
    if (original === draft.original) before = margins.size || answer.errors.length ? margins : marginsOf(answer);
    // Whoever has seen a result may close the tab.
    await keeping;
    if (!current() || edits.length) return;
    showResult((result = answer), before ?? new Map());
    const lacking = answer.lacking.filter((name) => !draft.lacking.has(name));
    for (const name of lacking) draft.lacking.add(name);
    if (lacking.length || formHasFailed) refreshForm();
    else annotate(result);
    if (stored && !draft.changed) followRecords(answer.digest);
  } catch (error) {
    if (current()) showFailure(error, resume);
  }
}, 30);

/** A long calculation takes a while to typeset and draw, so the verdict does not wait for it. */
const followCalculation = following(async (current) => {
  const answer = await ask("page/calculation", draft.body()).then((response) => response.json(), (error) => ({ failure: error.message }));
  await keeping;
  if (current() && !edits.length) showCalculation(answer);
}, 30);

function judge() {
  followVerdict();
  followCalculation();
}

/** A changed data file or rule makes a record stale, as a changed text does. */
function followRecords(digest) {
  if (recorded !== null && recorded !== digest) showRecords(records, stored);
  recorded = digest;
}

function renewRecords() {
  recorded = null;
  showRecords(records, stored);
}

function textChanged() {
  if (yaml.value !== draft.text) yaml.value = draft.text;
  setBusy();
  judge();
  const mine = (keeping = draft.keep().then((kept) => {
    isKept = kept;
    if (keeping === mine) keeping = null;
    showState();
  }));
}

const refreshForm = following(async (current) => {
  const { text } = draft;
  const answer = await ask("page/form", draft.body({ files: [] })).then((response) => response.json(), () => null);
  formHasFailed = !answer;
  if (!answer || !current() || text !== draft.text) return;
  showForm(answer.form, { anew: formIsOld, refold: true, typing: [typing, ...edits].map((edit) => edit?.name) });
  if (result) annotate(result);
  form.inert = formIsOld = false;
}, 60);

/** Follows a text that did not come from the form. */
function refresh() {
  [edits, typing, formIsOld] = [[], null, true];
  textChanged();
  refreshForm();
}

function startFrom(version) {
  draft.startFrom(version);
  before = newer = null;
  notify("");
  refresh();
}

async function applyEdit({ action, name, value = "", anew, focus }) {
  const was = draft.text, continued = action === "set" && typing?.name === name;
  const text = continued ? typing.text : was;
  const answer = await (await ask("page/form", draft.body({ text, files: [], edit: { action, name, value } }))).json();
  if (draft.text !== was) return;
  if (!continued) draft.earlier.push(was);
  typing = action === "set" ? { name, text } : null;
  draft.text = answer.text;
  form.inert = false;
  showForm(answer.form, { anew, typing: [name, ...edits.slice(1).map((edit) => edit.name)] });
  if (result) annotate(result);
  focusOn(focus?.());
  notify(answer.note, "");
}

async function applyEdits() {
  while (edits.length) {
    const [edit] = edits;
    try {
      await applyEdit(edit);
      if (edits[0] === edit) edits.shift();
    } catch (error) {
      if (!error.status || error.status === 503) {
        // The service is away, so what was typed waits for it.
        applying = null;
        return showFailure(error, resume);
      }
      // The form goes back to the text, so that it never shows a value that is not judged.
      notify(error.message);
      form.inert = false;
      refresh();
    }
  }
  applying = null;
  textChanged();
}

/** Takes up the work that a failure has stopped. */
function resume() {
  if (edits.length) applying ??= applyEdits();
  else judge();
}

function change(edit) {
  // The first is under way. Of those that wait, only the last value of a control matters.
  if (edits.length > 1 && edit.action === "set" && edits.at(-1).name === edit.name) edits.pop();
  edits.push(edit);
  setBusy();
  showState();
  applying ??= applyEdits();
}

form.addEventListener("submit", (event) => event.preventDefault());

form.addEventListener("input", ({ target }) => {
  if (target.name) change({ action: "set", name: target.name, value: target.value, anew: "reshapes" in target.dataset });
});

form.addEventListener("change", async ({ target }) => {
  const file = target.files?.[0];
  if (!file) return;
  try {
    await refuseKey(file);
    // A copy, so that the verdict and the PDF rest on the same bytes whatever happens to the file.
    draft.files.set(file.name, new Blob([await file.arrayBuffer()]));
    draft.uploaded = true;
    const control = byId(`at:${target.dataset.for}`);
    if (target.dataset.kind === "data") {
      notify(`${file.name} is uploaded. It is used wherever the case says file: ${file.name}.`, "");
      textChanged();
    } else {
      control.value = target.dataset.kind === "file" ? file.name : `{file: ${JSON.stringify(file.name)}}`;
      change({ action: "set", name: control.name, value: control.value });
    }
  } catch (error) {
    notify(error.message);
  }
  target.value = "";
});

/** What the service said of each version of a file. */
const readings = new Map();

form.addEventListener("toggle", async ({ target }) => {
  const { key, version } = target.dataset;
  if (!version || !target.open) return;
  try {
    if (!readings.has(version)) readings.set(version, await (await ask(`page/reading?${new URLSearchParams({ key })}`, draft.body())).json());
    target.querySelector("pre").textContent = readings.get(version);
  } catch (error) {
    target.querySelector("pre").textContent = error.message;
  }
}, true);

form.addEventListener("click", ({ target }) => {
  const { add, copy, remove, list } = target.dataset;
  const focus = () => [...form.querySelectorAll(`[data-row-of="${CSS.escape(add ?? list)}"]`)].at(-1)?.querySelector("[name]");
  if (add) {
    change({ action: "add", name: add, value: byId(`name:${add}`)?.value, anew: true, focus });
  } else if (copy) {
    change({ action: "copy", name: copy, anew: true, focus });
  } else if (remove) {
    // Until the new controls are there, the old ones have names that mean something else.
    form.inert = true;
    change({ action: "remove", name: remove, anew: true, focus: () => byId(`add:${list}`) });
  }
});

form.addEventListener("keydown", ({ key, target }) => {
  if (key === "Enter" && target.id.startsWith("name:")) byId(target.id.replace("name:", "add:")).click();
});

form.addEventListener("paste", (event) => {
  const list = event.target.closest("[data-paste]"), value = event.clipboardData.getData("text/plain");
  if (!list || !(event.target.id === "paste" || /[\t\n]/.test(value.trim()))) return;
  event.preventDefault();
  change({ action: "paste", name: list.dataset.paste, value, anew: true });
});

yaml.addEventListener("input", () => {
  if (typing?.name !== yaml.id) draft.earlier.push(draft.text);
  draft.text = yaml.value;
  refresh();
  typing = { name: yaml.id };
});

byId("outcome").addEventListener("click", (event) => {
  const { go, line, section } = event.target.closest("a")?.dataset ?? {};
  if (go || line || section) event.preventDefault();
  if (go) goTo(go);
  if (section) showTab("calculation");
  if (section) showSection(section);
  if (!line) return;
  const lines = yaml.value.split("\n"), start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  showTab("yaml");
  yaml.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  yaml.focus();
});

/** Runs the work of a button once every edit is in the text. */
function onClick(id, work, needsEdits = true) {
  byId(id)?.addEventListener("click", async () => {
    if (edits.length) resume();
    await applying;
    try {
      if (needsEdits && edits.length) throw new Error("The service does not answer, so your latest changes are only in the form. Start it, and try again.");
      takePath();
      await work();
    } catch (error) {
      notify(error.message);
    }
  });
}

const fileName = () => draft.path.split("/").pop();

onClick("undo", () => {
  draft.text = draft.earlier.pop() ?? draft.text;
  notify("");
  refresh();
});
onClick("discard", () => confirm("Discard the changes that are not saved?") && startFrom(newer ?? draft.original), false);
onClick("take-newer", () => startFrom(newer));
onClick("keep-mine", () => {
  notify("");
  draft.original = newer;
  before = newer = null;
  textChanged();
});
onClick("save-yaml", () => save(draft.blob(), fileName()));
onClick("save-pdf", async () => {
  notify("Making the PDF…", "");
  save(await (await ask("page/pdf", draft.body())).blob(), fileName().replace(/(\.\w+)?$/, ".pdf"));
  notify("");
});

async function saveDraft() {
  const { original, path } = draft, blob = draft.blob(), uploads = draft.uploads();
  // A new case moves to its own address, where what is typed meanwhile would be missing.
  byId("workbench").inert = !stored;
  const etag = await saveCase(path, blob, stored && original.etag, uploads);
  if (!stored) {
    await draft.forget();
    return location.replace(`case?${new URLSearchParams({ case: path })}`);
  }
  for (const [name, file] of uploads) if (draft.files.get(name) === file) draft.files.delete(name);
  draft.original = versionOf(await blob.arrayBuffer(), etag);
  draft.uploaded = draft.uploads().length > 0;
  before = typing = null;
  notify("");
  textChanged();
  renewRecords();
}

onClick("save", async () => {
  if (saving || (stored && !draft.changed)) return;
  if (newer) return notify(`Not saved. ${CHANGED}`);
  saving = true;
  byId("state").textContent = "Saving…";
  try {
    await saveDraft();
  } catch (error) {
    const taken = `The folder has a ${draft.path} already. Type another name under File.`;
    notify(`Not saved. ${error.status !== 412 ? error.message : stored ? CHANGED : taken}`);
    byId("workbench").inert = false;
    showState();
  }
  saving = false;
});

document.addEventListener("keydown", (event) => {
  if (!canSave || event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  byId("save").click();
});

byId("sources").addEventListener("change", ({ target }) => form.classList.toggle("with-sources", target.checked));

/** Takes the file name of a new case from its box, which Ctrl-S does not leave. */
function takePath() {
  const box = byId("path");
  if (!box || box.value === draft.path) return;
  draft.path = box.value = box.value.trim().replace(/(\.ya?ml|\.json)?$/i, (ending) => ending || ".yaml");
  textChanged();
  refreshForm();
}

byId("path")?.addEventListener("change", takePath);

window.addEventListener("beforeunload", (event) => {
  if (!saving && (edits.length || (draft?.changed && (keeping || !isKept)))) event.preventDefault();
});

function showNewer() {
  const [old, now] = [draft.original, newer].map(({ text }) => text.split("\n"));
  const lines = now.map((line) => element(old.includes(line) ? "span" : "mark", "", `${line}\n`));
  const gone = old.filter((line) => !now.includes(line)).map((line) => element("del", "", `${line}\n`));
  byId("newer").replaceChildren(...lines, ...gone);
  // Its buttons are inside the fold, so none can be pressed for a version that was not opened.
  byId("newer").closest("details").open = false;
}

byId("newer").closest("details").addEventListener("toggle", () => byId("newer").querySelector("mark, del")?.scrollIntoView({ block: "center" }));

function reportLoss({ status }) {
  if (status === 404) notify(`${stored} is no longer a case of the folder. Download the YAML to keep it.`);
}

/** Follows the file, which an editor or a colleague may change. A draft is never dropped for it. */
async function watch() {
  const { original } = draft;
  const version = document.hidden || saving ? null : await fetchCase(stored).catch(reportLoss);
  if (version && !saving && original === draft.original && version.etag !== (newer ?? original).etag) {
    if (edits.length || (draft.changed && draft.text !== version.text) || draft.uploaded) {
      newer = version.etag === original.etag ? null : version;
      if (newer) showNewer();
      showState();
    } else {
      const margins = before;
      startFrom(version);
      before = margins;
    }
    renewRecords();
  }
  setTimeout(watch, WATCH_MS);
}

function followFolder() {
  const showTurn = () => (byId("turn").textContent = records.querySelector(".turn")?.textContent ?? "");
  new MutationObserver(showTurn).observe(records, { childList: true });
  showRecords(records, stored);
  watch();
}

try {
  const name = query.get("opened") ?? `${query.get("example") ?? "new-case"}.yaml`;
  draft = new Draft(location.pathname + location.search, stored ?? byId("path").defaultValue + name, { text: "" });
  if (!(await draft.restore())) draft.startFrom(await (stored ? fetchCase(stored) : fetchStart(query)));
  if (!stored) byId("path").value = draft.path;
  refresh();
  if (stored) followFolder();
  // A data file or a rule may have changed while the user was in another window.
  window.addEventListener("focus", resume);
  // A tab that was opened meanwhile may have taken the draft up.
  window.addEventListener("focus", () => saving || draft.keep());
} catch (error) {
  showFailure(error, () => location.reload());
}
