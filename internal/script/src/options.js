// OptionsBy: reloading a field's options when the field that they follow changes.
//
// data-fw-options-for holds the value that a field's options are for. As an attribute,
// it is in the copies of a page that htmx and Turbo keep for Back.

import { addStyles, all, byId, controlsIn, idOf } from "./dom.js";
import { emit, enhance, onControl, onForm } from "./forms.js";
import { remember } from "./markup.js";
import { showError } from "./messages.js";
import { ask } from "./request.js";
import { isUntouched, sourcesOf } from "./values.js";

/** @import { Control } from "./dom.js" */

/**
 * The control that is being typed into. Options wait until it is left.
 * @type {Control | null}
 */
let typingIn = null;

/**
 * The request that each field is waiting for. A later one, or a redraw, makes it stale.
 * @type {WeakMap<HTMLElement, Promise<unknown>>}
 */
const requests = new WeakMap();

export function followOptions() {
  addStyles("[data-fw-update][hidden]{display:none!important}");
  onControl("input", (_, control) => {
    typingIn = control.matches(":focus") ? control : null; // Autofill also fills controls without focus.
  });
  onControl("change", () => {
    typingIn = null;
  });
  onForm("formwork:redraw", (form) => {
    for (const field of dependentFields(form)) adopt(field, followedValue(form, field));
  });
  enhance((form) => {
    adoptNewFields(form);
    for (const field of dependentFields(form)) update(form, field);
  });
}

/** @param {HTMLFormElement} form */
function dependentFields(form) {
  return all(form, "[data-fw-options-by]");
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} field
 */
function followedValue(form, field) {
  return JSON.stringify(sourcesOf(form, field.dataset.fwOptionsBy ?? "").map((source) => source.value));
}

/**
 * Returns the button that reloads the options without the script. They come just before it.
 * @param {HTMLElement | null} field
 * @returns {HTMLButtonElement | null}
 */
function updateButton(field) {
  return field?.querySelector("[data-fw-update]") ?? null;
}

/**
 * @param {HTMLElement} field
 * @param {string} value what its options are for, or "" when that is unknown
 */
function adopt(field, value) {
  requests.delete(field);
  field.dataset.fwOptionsFor = value;
  updateButton(field)?.toggleAttribute("hidden", true);
}

/** @param {HTMLFormElement} form */
function adoptNewFields(form) {
  const fields = all(form, "[data-fw-options-by]:not([data-fw-options-for])");
  // Firefox restores values before any script runs, and people can type before it does.
  const asDrawn = fields.length > 0 && isUntouched(form);
  for (const field of fields) adopt(field, asDrawn ? followedValue(form, field) : "");
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} field
 */
async function update(form, field) {
  if (typingIn?.name === field.dataset.fwOptionsBy && typingIn?.matches(":focus")) return;
  const button = updateButton(field);
  const value = followedValue(form, field);
  if (!button || field.dataset.fwOptionsFor === value) return;
  field.dataset.fwOptionsFor = value;

  const request = ask(form, button.name, button.value);
  requests.set(field, request);
  const page = await request;
  if (requests.get(field) !== request) return;
  const fresh = page && updateButton(byId(page, field.id))?.previousElementSibling;
  button.hidden = Boolean(fresh);
  if (!fresh || !button.previousElementSibling) return;
  replaceOptions(field, button.previousElementSibling, fresh);
  showError(form, page, idOf(field));
  emit(field, "formwork:options");
}

/**
 * @param {HTMLElement} field
 * @param {Element} list a select, or what is around radio buttons or checkboxes
 * @param {Element} fresh
 */
function replaceOptions(field, list, fresh) {
  const focused = controlsIn(field).find((control) => control === document.activeElement);
  list.innerHTML = fresh.innerHTML;
  list.childNodes.forEach(remember);
  if (!focused) return;
  const controls = controlsIn(field);
  (controls.find((control) => control.value === focused.value) ?? controls[0])?.focus();
}
