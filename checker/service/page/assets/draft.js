// The case as it is being changed: its text, its uploads, and the version that it started from.
// The browser keeps it under the page's address until it is saved or discarded.

const database = new Promise((resolve, reject) => {
  const request = indexedDB.open("designcheck", 1);
  request.onupgradeneeded = () => request.result.createObjectStore("drafts");
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

async function inStore(work) {
  const transaction = (await database).transaction("drafts", "readwrite");
  const request = work(transaction.objectStore("drafts"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export class Draft {
  /** A version has `text`, and may have `files`, `etag`, the `ends` of its lines, a `newline` for others, and a byte order `mark`. */
  constructor(key, path, version) {
    Object.assign(this, { key, path, lacking: new Set() });
    this.startFrom(version);
  }

  startFrom(version) {
    Object.assign(this, { original: version, text: version.text, files: new Map(version.files), uploaded: false, earlier: [] });
  }

  get changed() {
    return this.text !== this.original.text || this.uploaded;
  }

  /** Tells whether there was a draft to take up. */
  async restore() {
    const kept = await inStore((store) => store.get(this.key)).catch(() => null);
    Object.assign(this, kept);
    return Boolean(kept);
  }

  /** Tells whether the browser could keep it. */
  keep() {
    const { text, files, original, path, uploaded } = this;
    const isNeeded = this.changed || original.onlyHere;
    const work = (store) => (isNeeded ? store.put({ text, files, original, path, uploaded }, this.key) : store.delete(this.key));
    return inStore(work).then(() => true, () => false);
  }

  forget() {
    return inStore((store) => store.delete(this.key)).catch(() => null);
  }

  /** The text with the line ends that its file had. In a file that mixes them, each line keeps its own. */
  blob() {
    const { mark = "", newline = "\n", ends = [], text } = this.original;
    const old = text.split("\n"), lines = this.text.split("\n"), shift = old.length - lines.length;
    const end = (line, index) => ends[old[index] === line ? index : index + shift] ?? newline;
    const ended = lines.map((line, index) => (index < lines.length - 1 ? line + end(line, index) : line));
    return new Blob([mark + ended.join("")], { type: "application/yaml" });
  }

  /** The uploads whose names stand in the text as whole words. */
  uploads(text = this.text, files = this.files) {
    const isNamed = (name) => new RegExp(`(?<![\\w./-])${name.replace(/[^\w\s]/gu, ".{1,2}")}(?![\\w./-])`).test(text);
    return [...files].filter(([name]) => isNamed(name));
  }

  body({ text, files, edit } = {}) {
    const body = new FormData(), named = this.uploads(text, files);
    text ??= this.text;
    body.append("draft", JSON.stringify({ text, edit, path: this.path, lacking: [...this.lacking], uploads: named.map(([name]) => name) }));
    for (const [name, file] of named) body.append("data", file, name);
    return body;
  }
}

/** Reads a file's bytes as a version. */
export function versionOf(buffer, etag) {
  const bytes = new Uint8Array(buffer);
  const encoding = { 0xfffe: "utf-16le", 0xfeff: "utf-16be" }[bytes[0] * 256 + bytes[1]] ?? "utf-8";
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  const ends = text.match(/\r\n?|\n/g) ?? [];
  return { etag, mark, ends, newline: ends[0], text: text.slice(mark.length).replace(/\r\n?/g, "\n") };
}
