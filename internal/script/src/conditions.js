// When and RequiredWhen: hiding what does not apply, and keeping it from blocking the browser.

import { addStyles, all, controlsIn } from "./dom.js";
import { enhance } from "./forms.js";
import { applies, hasValue, sourcesOf } from "./values.js";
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
 * Repeats until nothing changes, since hiding one field can hide another.
 * @param {HTMLFormElement} form
 */
function showWhatApplies(form) {
  let changed = false;
  for (const field of all(form, "[data-fw-when]")) {
    const hidden = !parseConditions(field.dataset.fwWhen).every((condition) => holds(form, condition));
    changed ||= field.hidden !== hidden;
    field.toggleAttribute("hidden", hidden);
  }
  if (changed) showWhatApplies(form);
}

/** @param {HTMLFormElement} form */
function markRequired(form) {
  for (const field of all(form, "[data-fw-required]")) {
    const conditions = parseConditions(field.dataset.fwRequired);
    const demanded = conditions.length === 0 || conditions.some((condition) => holds(form, condition));
    for (const control of controlsIn(field)) control.toggleAttribute("required", demanded && applies(field));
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
