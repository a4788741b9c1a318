// Refusing a file that is too large as soon as it is chosen, in the server's words and classes.

import { announce, liveRegion } from "./announce.js";
import { all, errorOf, idOf, setAttribute } from "./dom.js";
import { setFiles } from "./file-drop.js";
import { onControl, onForm } from "./forms.js";
import { applies } from "./values.js";

/**
 * The pickers whose error is this module's.
 * @type {WeakSet<Element>}
 */
const refused = new WeakSet();

/**
 * Those whose error has yet to stop a submit. It stops one, as the server's would have: nobody
 * should save without the file unawares, nor be stuck when the file is optional.
 * @type {WeakSet<Element>}
 */
const unheeded = new WeakSet();

export function refuseLargeFiles() {
  onControl("change", (form, control) => {
    if (control.type === "file") check(form, /** @type {HTMLInputElement} */ (control));
  });
  onForm("submit", (form, /** @type {SubmitEvent} */ event) => {
    // A file may have been chosen before the script ran, or restored by the browser.
    for (const picker of pickersIn(form).filter(tooLarge)) check(form, picker);
    if (event.submitter?.hasAttribute("formnovalidate")) return;
    const stopping = pickersIn(form).filter((picker) => applies(picker) && unheeded.delete(picker));
    if (stopping.length === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation(); // htmx sends even a form whose event was cancelled.
    stopping[0].focus();
  });
  // The server knows nothing of these errors, and the ids in them may have moved.
  onForm("formwork:redraw", (form) => {
    for (const error of all(form, "[data-fw-refusal]")) {
      const picker = pickersIn(fieldOf(error))[0];
      const message = error.textContent;
      error.remove();
      if (picker) showRefusal(form, picker, message);
    }
  });
}

/**
 * Reports whether a control shows an error that the server does not know of.
 * @param {Element} control
 */
export function isRefused(control) {
  return refused.has(control);
}

/**
 * @param {ParentNode} root
 * @returns {HTMLInputElement[]}
 */
function pickersIn(root) {
  return all(root, "[data-fw-max-size] [type=file]");
}

/** @param {Element} part of a field with a limit */
function fieldOf(part) {
  return /** @type {HTMLElement} */ (part.closest("[data-fw-max-size]"));
}

/**
 * @param {HTMLInputElement} picker
 * @param {File} file
 */
function fits(picker, file) {
  return file.size <= Number(fieldOf(picker).dataset.fwMaxSize);
}

/**
 * Returns the first chosen file that does not fit.
 * @param {HTMLInputElement} picker
 */
function tooLarge(picker) {
  return [...(picker.files ?? [])].find((file) => !fits(picker, file));
}

/**
 * Takes what is too large out of the picker, and leaves the rest.
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} picker
 */
function check(form, picker) {
  if (!fieldOf(picker)) return;
  const file = tooLarge(picker);
  if (!file) {
    if (refused.delete(picker)) clearRefusal(form, picker);
    return;
  }
  const message = (fieldOf(picker).dataset.fwMaxSizeMessage ?? "").replaceAll("{file}", () => file.name);
  const others = [...(picker.files ?? [])].filter((other) => fits(picker, other));
  setFiles(picker, others);
  refused.add(picker);
  unheeded.add(picker);
  showRefusal(form, picker, message);
  liveRegion(form);
  announce(form, message);
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} picker
 * @param {string} message
 */
function showRefusal(form, picker, message) {
  const error = document.createElement("div");
  error.id = `${idOf(picker)}__error`;
  error.className = fieldOf(picker).dataset.fwErrorClass ?? "";
  error.textContent = message;
  error.toggleAttribute("data-fw-refusal", true);
  const earlier = errorOf(form, idOf(picker));
  if (earlier) earlier.replaceWith(error);
  else picker.before(error);
  markInvalid(picker, true);
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} picker
 */
function clearRefusal(form, picker) {
  unheeded.delete(picker);
  errorOf(form, idOf(picker))?.remove();
  markInvalid(picker, false);
}

/**
 * @param {HTMLInputElement} picker
 * @param {boolean} invalid
 */
function markInvalid(picker, invalid) {
  const field = fieldOf(picker);
  for (const name of tokens(field.dataset.fwInvalidFieldClass)) field.classList.toggle(name, invalid);
  for (const name of tokens(field.dataset.fwInvalidClass)) picker.classList.toggle(name, invalid);
  const descriptions = tokens(picker.getAttribute("aria-describedby")).filter((id) => !id.endsWith("__error"));
  if (invalid) descriptions.push(`${idOf(picker)}__error`);
  setAttribute(picker, "aria-describedby", descriptions.join(" ") || null);
  setAttribute(picker, "aria-invalid", invalid ? "true" : null);
}

/**
 * @param {string | null | undefined} list
 * @returns {string[]}
 */
function tokens(list) {
  return list?.match(/\S+/g) ?? [];
}
