// Finding, for each control in a fresh copy of a form, the one in the page that it stands for.

import { all } from "./dom.js";

/** @typedef {Map<Node, HTMLElement>} Twins From a fresh control or button to the page's. */

export const namedSelector = ":is(input,select,textarea,button)[name]";

/** Matches the 2 in items.2.qty, and in tags.2. */
const rowIndex = /\.\d+(?=\.|$)/g;

/**
 * @param {HTMLFormElement} form
 * @param {HTMLFormElement} fresh
 * @returns {Twins}
 */
export function findTwins(form, fresh) {
  /** @type {Map<string, HTMLElement[]>} */
  const waiting = new Map();
  for (const control of all(form, namedSelector)) {
    const key = identity(control, nameOf(control));
    waiting.set(key, [...(waiting.get(key) ?? []), control]);
  }

  // The hidden _row field of a row that has moved gives the index that it was sent under.
  const moves = new Map(all(fresh, "[data-fw-was]").map((row) => [nameOf(row), row.dataset.fwWas]));
  const twins = new Map();
  for (const control of all(fresh, namedSelector)) {
    const twin = waiting.get(identity(control, formerName(nameOf(control), moves)))?.shift();
    if (twin) twins.set(control, twin);
  }
  return twins;
}

/** @param {Element} control */
function nameOf(control) {
  return control.getAttribute("name") ?? "";
}

/**
 * Returns the name that a control had before the rows around it moved.
 * @param {string} name
 * @param {Map<string, string | undefined>} moves
 */
function formerName(name, moves) {
  return name.replace(rowIndex, (index, /** @type {number} */ at) => {
    const former = moves.get(`${name.slice(0, at)}${index}._row`);
    return former === undefined ? index : `.${former}`;
  });
}

/**
 * Boxes and buttons may share a name, and so may a control and a hidden field.
 * @param {Element} control
 * @param {string} name
 */
function identity(control, name) {
  const value = control.matches("button,[type=checkbox],[type=radio]") ? control.getAttribute("value") : "";
  return JSON.stringify([control.tagName, name, value, control.matches("[type=hidden]")]);
}
