// Opens a case from the user's own computer, as a draft.
import { Draft, versionOf } from "./draft.js";
import { refuseKey } from "./requests.js";

document.getElementById("open").addEventListener("change", async ({ target }) => {
  const [file] = target.files;
  if (!file) return;
  try {
    await refuseKey(file);
    const { pathname, search } = new URL(`case?${new URLSearchParams({ opened: file.name })}`, location.href);
    const version = { ...versionOf(await file.arrayBuffer()), onlyHere: true };
    const draft = new Draft(pathname + search, "", version);
    // It takes the place of an earlier file of this name.
    await draft.restore();
    draft.startFrom(version);
    draft.path = target.dataset.folder + file.name;
    if (!(await draft.keep())) throw new Error("This browser keeps no drafts. Start any case, and paste the text as its YAML.");
    location.assign(pathname + search);
  } catch (error) {
    Object.assign(document.getElementById("notice"), { textContent: error.message, hidden: false });
  }
});
