// The form's controls. The service makes them from the rules; nothing here knows a check or a property.
import { element, refill, reveal } from "./requests.js";

export const form = document.getElementById("form");
const names = (holder) => [...holder.querySelectorAll("[name]")].map((control) => control.name).sort().join();
const folds = (holder) => [...holder.querySelectorAll("[name]")].map((control) => control.name + control.closest("details")?.id).join();
const placeOf = (name) => form.querySelector(`[data-place="${CSS.escape(name)}"]`);

/**
 * Shows the form of the text. Controls stay in place unless `anew` is set or others are needed; with `refold`, also
 * unless one has left or entered a fold.
 * `typing` names those whose boxes are ahead of the text, or differ from it only in spaces.
 */
export function showForm(html, { anew, refold, typing }) {
  const template = Object.assign(document.createElement("template"), { innerHTML: html });
  const shape = refold ? folds : names;
  if (!anew && shape(template.content) === shape(form)) {
    for (const { name, value } of template.content.querySelectorAll("[name]")) {
      const control = document.getElementById(`at:${name}`);
      if (!typing.includes(name) && control.value !== value) control.value = value;
    }
    return;
  }
  const { id, selectionStart, selectionEnd } = form.contains(document.activeElement) ? document.activeElement : {};
  const typed = typing.map((name) => [`at:${name}`, document.getElementById(`at:${name}`)?.value]);
  refill(form, html);
  for (const [at, value] of typed) if (value !== undefined && document.getElementById(at)) document.getElementById(at).value = value;
  const focused = id && document.getElementById(id);
  if (focused) focusOn(focused);
  if (focused && selectionStart != null) focused.setSelectionRange(selectionStart, selectionEnd);
}

export function focusOn(control) {
  if (control) reveal(control);
  control?.focus();
}

export function goTo(name) {
  const place = placeOf(name);
  const choices = ["[name]:not(.source)", "button"];
  focusOn(place?.querySelector(choices[0]) ?? choices.map((kind) => place?.parentElement.querySelector(kind)).find(Boolean));
}

/** Puts a result's errors, sketches and readings of files at their fields. */
export function annotate({ errors, sketches, readings }) {
  for (const holder of form.querySelectorAll("[data-sketch]")) holder.innerHTML = sketches[holder.dataset.sketch] ?? holder.innerHTML;
  for (const holder of form.querySelectorAll("[data-reading]")) {
    const html = readings[holder.dataset.reading] ?? "";
    if (html !== holder.dataset.shown) refill(holder, (holder.dataset.shown = html));
  }
  for (const holder of form.querySelectorAll(".errors")) holder.replaceChildren();
  for (const control of form.querySelectorAll("[aria-invalid], .wanted")) {
    control.removeAttribute("aria-invalid");
    control.classList.remove("wanted");
  }
  for (const { at, message, blank } of errors) {
    const place = placeOf(at);
    if (!place) continue;
    place.querySelector(".errors").append(element("p", blank ? "needed" : "", message));
    for (const control of place.querySelectorAll("[aria-describedby]")) {
      if (blank) control.classList.add("wanted");
      else control.setAttribute("aria-invalid", "true");
    }
    reveal(place);
  }
}
