// Live validation: showing the server's message for a field once it is left.

import { announce, liveRegion } from "./announce.js";
import { all, errorOf, idOf, isUnreadable } from "./dom.js";
import { isRefused } from "./file-size.js";
import { enhance, onControl, onForm } from "./forms.js";
import { isCopied, showError } from "./messages.js";
import { ask, clickEnded, texts } from "./request.js";

/** @import { Control } from "./dom.js" */
/** @import { Pair } from "./request.js" */

/**
 * @typedef {object} State
 * @property {Element} region the live region, whose loss shows that another library redrew the form
 * @property {Pair[]} first the texts that the form arrived with
 * @property {DocumentFragment | null} [firstPage] the server's messages for those
 * @property {Set<string>} edited ids of the fields that have changed since they were sent
 * @property {Set<string>} checked ids of the fields that follow every answer
 * @property {number} turn counts requests, so that an overtaken answer is dropped
 * @property {number} [timer]
 */

/** How long typing must pause before a field with an error is checked again. */
const pauseMs = 300;

/** @type {WeakMap<HTMLFormElement, State>} */
const states = new WeakMap();

export function validateLive() {
  enhance((form) => {
    if (form.hasAttribute("data-fw-live") && !states.get(form)?.region.isConnected) begin(form);
  });
  onForm("formwork:redraw", (form) => {
    if (states.has(form)) begin(form);
  });
  onControl("input", noteEdit);
  onControl("change", noteChoice);
  onControl("focusin", noteUnreadable);
  onControl("focusout", async (form, control) => {
    noteUnreadable(form, control);
    await clickEnded();
    if (idOf(document.activeElement) !== idOf(control)) check(form, control);
  });
  // A check that raced the save could find the user's own new record "taken".
  onForm("submit", cancelChecks);
}

/** @param {HTMLFormElement} form */
function begin(form) {
  cancelChecks(form);
  states.set(form, { region: liveRegion(form), first: texts(form), edited: new Set(), checked: new Set(), turn: 0 });
}

/** @param {HTMLFormElement} form */
function cancelChecks(form) {
  const state = states.get(form);
  if (!state) return;
  state.edited.clear();
  state.turn++;
}

/**
 * @param {HTMLFormElement} form
 * @param {Control} control
 */
function noteEdit(form, control) {
  const state = states.get(form);
  if (!state || control.type === "file") return;
  state.edited.add(idOf(control));
  if (!errorOf(form, idOf(control))) return;
  clearTimeout(state.timer);
  state.timer = setTimeout(() => check(form, control), pauseMs);
}

/**
 * Typing half a date, or clearing it, leaves the value blank and so fires no input event.
 * @param {HTMLFormElement} form
 * @param {Control} control
 */
function noteUnreadable(form, control) {
  if (isUnreadable(control)) states.get(form)?.edited.add(idOf(control));
}

/**
 * @param {HTMLFormElement} form
 * @param {Control} control
 */
async function noteChoice(form, control) {
  const state = states.get(form);
  const id = idOf(control);
  // Widgets that stand in for a select often send no input event.
  if (control instanceof HTMLSelectElement) state?.edited.add(id);
  if (!state || control.type !== "file" || !errorOf(form, id) || isRefused(control)) return;
  // An update runs no checks, so it shows the field without the last file's error.
  const page = await ask(form, "_update", control.name);
  if (page && states.get(form) === state) showError(form, page, id);
}

/**
 * @param {HTMLFormElement} form
 * @param {Control} control
 */
async function check(form, control) {
  const state = states.get(form);
  const id = idOf(control);
  if (!id || !state?.edited.delete(id)) return;
  const differs = valuesOf(texts(form), control.name) !== valuesOf(state.first, control.name);
  if (differs || !errorOf(form, id)) state.checked.add(id);

  const turn = ++state.turn;
  const page = await ask(form, "_validate", control.name);
  if (!page) return;
  await followOtherErrors(form, state, control.name);
  if (turn !== state.turn) return;

  const settled = [...state.checked].filter((checked) => !state.edited.has(checked));
  const messages = settled.flatMap((checked) => showError(form, page, checked) ?? []);
  if (messages.length > 0) announce(form, messages.join(" ").trim());
}

/**
 * Lets answers clear the errors that the form arrived with. One that the first values
 * do not bring back was added by the handler, and stays until its field changes.
 * @param {HTMLFormElement} form
 * @param {State} state
 * @param {string} key of the field being checked
 */
async function followOtherErrors(form, state, key) {
  for (const error of all(form, "[id$=__error]")) {
    const id = idOf(error);
    if (isCopied(error)) state.checked.add(id);
    if (state.checked.has(id)) continue;
    state.firstPage ??= await ask(form, "_validate", key, state.first);
    if (!state.firstPage) return;
    if (errorOf(state.firstPage, id)?.textContent === error.textContent) state.checked.add(id);
  }
}

/**
 * @param {Pair[]} pairs
 * @param {string} key
 */
function valuesOf(pairs, key) {
  return JSON.stringify(pairs.filter(([name]) => name === key));
}
