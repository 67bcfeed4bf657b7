// A case's records, whose turn it is, and the controls to make and sign one.
// To include: `showRecords(element, path)` fills an empty element. Call it again when the case changes, and call
// `markUnsaved(element, true)` while the page shows edits that the file lacks: a record is of the saved case.
import { ask, element } from "./requests.js";

const MAX_KEY_BYTES = 100_000;
const latest = new WeakMap();

export async function showRecords(place, path) {
  const content = element("div", "", ""), status = element("div", "", "");
  status.role = "status";
  status.tabIndex = -1;
  latest.set(place, content);
  // What was true of the case before must not stand beside its new verdict.
  place.replaceChildren(element("p", "quiet", "Looking for records…"));
  try {
    content.innerHTML = await (await ask(`page/records?${new URLSearchParams({ case: path })}`)).text();
  } catch (error) {
    content.append(element("p", "notice bad", error.message));
  }
  if (latest.get(place) !== content) return status;
  place.replaceChildren(content, element("p", "notice warn unsaved-records", "These are the records of the saved case. Save your edits before you record or sign it."), status);
  markUnsaved(place, place.dataset.unsaved === "true");
  content.querySelector("[data-make], [data-sign]")?.addEventListener("click", ({ target }) => act(target, place, path, status));
  return status;
}

export function markUnsaved(place, unsaved) {
  place.dataset.unsaved = Boolean(unsaved);
  for (const button of place.querySelectorAll("button")) button.disabled = unsaved;
  for (const notice of place.querySelectorAll(".unsaved-records")) notice.hidden = !unsaved;
}

async function act(button, place, path, status) {
  // A disabled button would lose the focus.
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  const { make, sign } = button.dataset;
  status.replaceChildren(element("p", "notice", make ? "Making the record…" : "Verifying the record…"));
  try {
    const response = make ? await ask(make, "{}") : await ask(sign);
    if (sign) status.replaceChildren();
    const done = make ? await response.json() : await signInDialog(await response.text());
    if (!done) return;
    const shown = await showRecords(place, path);
    shown.append(element("p", "notice", done.message), ...(done.notices ?? []).map((text) => element("p", "notice warn", text)));
    (place.querySelector("button") ?? shown).focus();
  } catch (error) {
    status.replaceChildren(element("p", "notice bad", error.message));
  } finally {
    button.ariaBusy = "false";
  }
}

/** Resolves to the service's answer, or to nothing if the user cancels. The dialog lies outside any other form. */
function signInDialog(html) {
  const dialog = element("dialog", "card signing", "");
  dialog.innerHTML = html;
  dialog.setAttribute("aria-labelledby", "signing-title");
  document.body.append(dialog);
  const form = dialog.querySelector("form"), status = form.querySelector("[role=status]");
  let signing;
  form.querySelector("[data-cancel]").addEventListener("click", () => dialog.close());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    signing ??= submit();
  });

  async function submit() {
    status.replaceChildren(element("p", "notice", "Signing…"));
    form.querySelector("[data-cancel]").disabled = true;
    dialog.scrollTop = dialog.scrollHeight;
    try {
      const done = await (await ask("page/records/sign", await signingRequest(form))).json();
      dialog.close();
      return done;
    } catch (error) {
      status.replaceChildren(element("p", "notice bad", error.message));
      form.querySelector("[data-cancel]").disabled = false;
      dialog.scrollTop = dialog.scrollHeight;
      signing = undefined;
    }
  }

  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => {
    dialog.remove();
    // Escape cannot call back a request that is on its way, so its outcome is still shown.
    resolve(signing);
  }));
}

async function signingRequest(form) {
  const field = (name) => form.querySelector(`#signing-${name}`);
  const passphrase = field("passphrase").value;
  field("passphrase").value = "";
  const [key, certificate] = await Promise.all(["key", "certificate"].map((name) => base64(field(name).files[0])));
  return JSON.stringify({ ...form.dataset, reason: field("reason")?.value ?? "", key, certificate, passphrase });
}

async function base64(file) {
  if (!file) return "";
  if (file.size > MAX_KEY_BYTES) throw new Error(`${file.name} is too large to be a key or a certificate. Choose another file.`);
  return btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
}
