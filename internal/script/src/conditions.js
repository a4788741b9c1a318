// When and RequiredWhen: hiding what does not apply, and keeping it from blocking the browser.

import { addStyles, all, controlsIn } from "./dom.js";
import { enhance, onForm } from "./forms.js";
import { applies, hasValue, isSpeltLike, sourcesOf } from "./values.js";
import { isRestoring } from "./visit.js";

/** @typedef {[key: string, ...values: string[]]} Condition */

export function followConditions() {
  addStyles("[data-fw-when][hidden]{display:none!important}");
  enhance((form) => {
    showWhatApplies(form);
    markRequired(form);
    // Chromium restores no text into a read-only control.
    if (isRestoring()) return;
    exemptHidden(form);
    // The server turns the browser's checks off, as only the script can exempt hidden controls.
    if (form.hasAttribute("data-fw-validate")) form.removeAttribute("novalidate");
  });
  onForm("click", passEnterOn);
}

/**
 * Enter clicks a form's first button, or the hidden copy of it, even one that does not apply.
 * This presses the first that does instead.
 * @param {HTMLFormElement} form
 * @param {Event} event
 */
function passEnterOn(form, event) {
  const clicked = /** @type {HTMLButtonElement} */ (event.target);
  if (clicked.type !== "submit") return;
  /** @type {HTMLButtonElement[]} */
  const buttons = all(form, "button[type=submit]:enabled:not([hidden],[formnovalidate])");
  const meant = buttons.find((button) => button.name === clicked.name);
  const shown = buttons.find(applies);
  if (!meant || !shown || applies(meant)) return;
  event.preventDefault();
  shown.click();
}

/**
 * @param {string | undefined} json
 * @returns {Condition[]}
 */
function parseConditions(json) {
  return JSON.parse(json ?? "[]");
}

/**
 * @param {HTMLFormElement} form
 * @param {Condition} condition
 */
function holds(form, [key, ...values]) {
  const sources = sourcesOf(form, key);
  if (values.length === 0) return sources.length > 0;
  return values.some((value) => (value === "" ? sources.length === 0 : sources.some((source) => hasValue(source, value))));
}

/**
 * Returns the keys that field depends on whose values only the server knows just now:
 * a month or week typed as "June 2025", and what may not apply because of one.
 * @param {HTMLFormElement} form
 * @param {HTMLElement} field
 */
function unclearKeys(form, field) {
  const periods = parseConditions(field.dataset.fwPeriods);
  const conditions = parseConditions(field.dataset.fwWhen);
  return [
    ...periods.filter(([key, ...values]) => sourcesOf(form, key).some((source) => !isSpeltLike(source, values))),
    ...conditions.filter(([key]) => isUnclearKey(form, key)),
  ].map(([key]) => key);
}

/**
 * @param {HTMLFormElement} form
 * @param {string} key
 */
function isUnclearKey(form, key) {
  return sourcesOf(form, key).some(isUnclear);
}

/** @param {Element} element */
function isUnclear(element) {
  return element.closest("[data-fw-unclear]") !== null;
}

/**
 * Repeats until nothing changes, since hiding one field can hide another.
 * A field stays in view while it is unclear whether it applies, and data-fw-unclear marks it.
 * @param {HTMLFormElement} form
 */
function showWhatApplies(form) {
  let changed = false;
  for (const field of all(form, "[data-fw-when]")) {
    const unclear = unclearKeys(form, field);
    const hidden = !parseConditions(field.dataset.fwWhen).every((condition) => unclear.includes(condition[0]) || holds(form, condition));
    changed ||= field.hidden !== hidden || field.hasAttribute("data-fw-unclear") !== unclear.length > 0;
    field.toggleAttribute("data-fw-unclear", unclear.length > 0);
    field.toggleAttribute("hidden", hidden);
  }
  if (changed) showWhatApplies(form);
}

/** @param {HTMLFormElement} form */
function markRequired(form) {
  for (const field of all(form, "[data-fw-required]")) {
    const conditions = parseConditions(field.dataset.fwRequired);
    const demanded = conditions.length === 0 || conditions.some((condition) => holds(form, condition) && !isUnclearKey(form, condition[0]));
    const surelyApplies = applies(field) && !isUnclear(field);
    for (const control of controlsIn(field)) control.toggleAttribute("required", demanded && surelyApplies);
  }
}

/**
 * Makes hidden controls read-only: those are submitted, but the browser does not check them.
 * data-fw-idle tells them from controls that the server made read-only.
 * @param {HTMLFormElement} form
 */
function exemptHidden(form) {
  const editable = "[data-fw-when] :is(input:not([readonly]),textarea:not([readonly]),[data-fw-idle])";
  for (const control of all(form, editable)) {
    const idle = !applies(control);
    control.toggleAttribute("data-fw-idle", idle);
    control.toggleAttribute("readonly", idle);
  }
}
