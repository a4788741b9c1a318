// Reading a field's value as the server will.

import { isUnreadable } from "./dom.js";
import { serialize } from "./request.js";

/** @import { Control } from "./dom.js" */
/** @typedef {Control | HTMLOptionElement} Source What holds one of a field's values. */

/** @param {Element} element */
export function applies(element) {
  return !element.closest("[data-fw-when][hidden]");
}

/**
 * Returns what gives the field with this key a value. One that does not apply has none.
 * @param {HTMLFormElement} form
 * @param {string} key
 * @returns {Source[]}
 */
export function sourcesOf(form, key) {
  const controls = /** @type {Control[]} */ ([...document.getElementsByName(key)]);
  return controls.filter((control) => control.form === form && applies(control)).flatMap(filledParts);
}

/**
 * @param {Control} control
 * @returns {Source[]}
 */
function filledParts(control) {
  if (control.hasAttribute("data-fw-order")) return []; // It only says which of a date's boxes is which.
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].filter(hasText);
  if (control.matches("[type=checkbox],[type=radio]") && !control.matches(":checked")) return [];
  return hasText(control) || isUnreadable(control) ? [control] : [];
}

/** @param {Source} source */
function hasText(source) {
  return trimmed(source, source.value) !== "";
}

/**
 * Trims text unless the server keeps the spaces of source.
 * @param {Source} source
 * @param {string} text
 */
function trimmed(source, text) {
  return source.matches("textarea,[type=password],[type=hidden],[data-fw-spaces]") ? text : text.trim();
}

/**
 * Compares numbers and dates by what they stand for, and a list of addresses by each one.
 * @param {Source} source
 * @param {string} value
 */
export function hasValue(source, value) {
  const texts = [source.value];
  if (source instanceof HTMLInputElement) {
    if (!Number.isNaN(source.valueAsNumber)) return numberFor(source, value) === source.valueAsNumber;
    if (source.multiple) texts.push(...source.value.split(","));
  }
  return texts.some((text) => trimmed(source, text) === trimmed(source, value));
}

/**
 * Reports whether source differs from one of the values in nothing but its digits.
 * @param {Source} source
 * @param {string[]} values
 */
export function isSpeltLike(source, values) {
  return values.map(withZeros).includes(withZeros(source.value.trim()));
}

/** @param {string} text */
function withZeros(text) {
  return text.replace(/\d/g, "0");
}

/**
 * @param {HTMLInputElement} input
 * @param {string} value
 */
function numberFor(input, value) {
  const copy = /** @type {HTMLInputElement} */ (input.cloneNode());
  copy.value = value;
  return copy.valueAsNumber;
}

/**
 * Puts back the values that the server drew.
 * @param {HTMLFormElement} form
 */
export function reset(form) {
  HTMLFormElement.prototype.reset.call(form); // A button may be named "reset".
}

/**
 * Reports whether the form holds just the values that the server drew.
 * @param {HTMLFormElement} form
 */
export function isUntouched(form) {
  // A template loads nothing. A clone would not do: it has the typed values, and Chromium resets no inert form.
  const template = document.createElement("template");
  template.innerHTML = form.outerHTML;
  const drawn = /** @type {HTMLFormElement} */ (template.content.firstChild);
  const areas = form.querySelectorAll("textarea");
  drawn.querySelectorAll("textarea").forEach((copy, i) => {
    copy.value = areas[i].defaultValue; // Parsing has dropped a first newline.
  });
  return serialize(drawn) === serialize(form);
}
