// Reading a case from the served folder, and saving it there.
import { versionOf } from "./draft.js";
import { ask } from "./requests.js";

export const canSave = "edit" in document.getElementById("workbench").dataset;

export async function fetchCase(path) {
  const response = await ask(`page/source?${new URLSearchParams({ case: path })}`);
  return versionOf(await response.arrayBuffer(), response.headers.get("ETag"));
}

export async function fetchStart(query) {
  const { text, files } = await (await ask(`page/start?${query}`)).json();
  const blob = (base64) => new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]);
  return { text, files: new Map(Object.entries(files).map(([name, base64]) => [name, blob(base64)])) };
}

/** Saves the case with its uploads beside it, or nothing. No file is replaced but the version with `etag`. Returns the new one. */
export async function saveCase(path, blob, etag, uploads) {
  const body = new FormData(), query = new URLSearchParams({ case: path });
  body.append("case", blob);
  for (const [name, file] of uploads) {
    query.append("data", name);
    body.append("data", file, name);
  }
  const headers = etag ? { "If-Match": etag } : { "If-None-Match": "*" };
  return (await ask(`page/save?${query}`, body, { method: "PUT", headers })).headers.get("ETag");
}
