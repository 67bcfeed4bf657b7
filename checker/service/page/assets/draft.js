// The case as it is being changed: its text, its uploads, and the version that it started from.
// The browser keeps it until it is saved or discarded. Each tab has a slot of its own, under the page's address.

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
  /** A version has `text`, and may have `files`, `etag`, the `ends` of its lines, a `newline` for others, an `encoding` and a byte order `mark`. */
  constructor(key, path, version) {
    Object.assign(this, { key, slot: `${key}\n${Math.random()}`, path, lacking: new Set() });
    this.startFrom(version);
  }

  startFrom(version) {
    Object.assign(this, { original: version, text: version.text, files: new Map(version.files), uploaded: false, earlier: [] });
  }

  get changed() {
    return this.text !== this.original.text || this.uploaded;
  }

  /** Takes up this tab's draft, or else the latest of any tab, and moves it to this slot. Tells whether there was one. */
  async restore() {
    const slots = IDBKeyRange.bound(`${this.key}\n`, `${this.key}\n~`);
    const drafts = await inStore((store) => store.getAll(slots)).catch(() => []);
    const kept = drafts.find(({ slot }) => slot === sessionStorage.getItem(this.key)) ?? drafts.sort((a, b) => b.time - a.time)[0];
    if (!kept) return false;
    Object.assign(this, kept.draft);
    if (await this.keep()) await this.forget(kept.slot);
    return true;
  }

  /** Tells whether the browser could keep it. */
  keep() {
    const { slot, text, files, original, path, uploaded } = this;
    const isNeeded = this.changed || original.onlyHere;
    const work = (store) => {
      sessionStorage.setItem(this.key, slot);
      return isNeeded ? store.put({ slot, time: Date.now(), draft: { text, files, original, path, uploaded } }, slot) : store.delete(slot);
    };
    return inStore(work).then(() => true, () => false);
  }

  forget(slot = this.slot) {
    return inStore((store) => store.delete(slot)).catch(() => null);
  }

  /** The text with the encoding and the line ends that its file had. In a file that mixes them, each line keeps its own. */
  blob() {
    const { mark = "", newline = "\n", ends = [], encoding, text } = this.original;
    const old = text.split("\n"), lines = this.text.split("\n"), shift = old.length - lines.length;
    const end = (line, index) => ends[old[index] === line ? index : index + shift] ?? newline;
    const ended = lines.map((line, index) => (index < lines.length - 1 ? line + end(line, index) : line));
    return new Blob([encoded(mark + ended.join(""), encoding)], { type: "application/yaml" });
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

/** What a Blob needs to hold the text in an encoding. Text that Windows-1252 cannot hold becomes UTF-8. */
function encoded(text, encoding = "utf-8") {
  if (encoding.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let index = 0; index < text.length; index += 1) view.setUint16(2 * index, text.charCodeAt(index), encoding === "utf-16le");
    return view;
  }
  if (encoding === "utf-8") return text;
  const alphabet = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const bytes = [...text].map((character) => alphabet.indexOf(character));
  return bytes.includes(-1) ? text : Uint8Array.from(bytes);
}

/** As `encoding_of` in checker/inputs tells it: UTF-16 shows by its mark, or by its many zeros. */
function encodingOf(bytes) {
  const head = bytes.subarray(0, 400), zeros = (parity) => head.filter((byte, index) => !byte && index % 2 === parity).length;
  const unmarked = zeros(0) + zeros(1) <= head.length / 4 ? "utf-8" : zeros(1) > zeros(0) ? "utf-16le" : "utf-16be";
  return { 0xfffe: "utf-16le", 0xfeff: "utf-16be" }[bytes[0] * 256 + bytes[1]] ?? unmarked;
}

/** Reads a file's bytes as a version. */
export function versionOf(buffer, etag) {
  const bytes = new Uint8Array(buffer);
  let encoding = encodingOf(bytes), text;
  try {
    text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    encoding = "windows-1252";
    text = new TextDecoder(encoding).decode(bytes);
  }
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  const ends = text.match(/\r\n?|\n/g) ?? [];
  return { etag, encoding, mark, ends, newline: ends[0], text: text.slice(mark.length).replace(/\r\n?/g, "\n") };
}
