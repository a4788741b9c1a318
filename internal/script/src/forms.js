// How features reach Formwork's forms, whenever those arrive in the page.

import { all } from "./dom.js";

/** @import { Control } from "./dom.js" */
/** @typedef {(form: HTMLFormElement) => void} FormHandler */

const formSelector = "form[id$=__form]";

/** @type {FormHandler[]} */
const enhancers = [];

/** @returns {HTMLFormElement[]} */
export function allForms() {
  return all(document, formSelector);
}

/**
 * Registers a function that brings a form up to date. It runs when a form arrives, is
 * redrawn, reset or restored, and after every edit. It must leave the DOM alone when
 * there is nothing to do, because each change to the DOM runs it again.
 * @param {FormHandler} enhancer
 */
export function enhance(enhancer) {
  enhancers.push(enhancer);
}

/**
 * Runs every enhancer now.
 * @param {HTMLFormElement} form
 */
export function refresh(form) {
  for (const enhancer of enhancers) enhancer(form);
}

/**
 * Listens for an event on a form or anything inside it, before the page's own listeners.
 * @template {Event} [E=Event]
 * @param {string} type
 * @param {(form: HTMLFormElement, event: E) => void} handle
 */
export function onForm(type, handle) {
  /** @param {Event} event */
  const listener = (event) => {
    const form = formOf(event.target);
    if (form) handle(form, /** @type {E} */ (event));
  };
  addEventListener(type, listener, true);
}

/**
 * Listens for an event on any input, select or text area of a form.
 * @template {Event} [E=Event]
 * @param {string} type
 * @param {(form: HTMLFormElement, control: Control, event: E) => void} handle
 */
export function onControl(type, handle) {
  onForm(type, (form, /** @type {E} */ event) => {
    const control = /** @type {Control} */ (event.target);
    if (/^(INPUT|SELECT|TEXTAREA)$/.test(control.tagName)) handle(form, control, event);
  });
}

/**
 * Fires a bubbling event for features and for the application.
 * @param {Element} target
 * @param {`formwork:${string}`} type
 */
export function emit(target, type) {
  target.dispatchEvent(new Event(type, { bubbles: true }));
}

/** @param {EventTarget | null} target */
function formOf(target) {
  if (!(target instanceof Element)) return null;
  const form = target instanceof HTMLFormElement ? target : (/** @type {Control} */ (target).form ?? target.closest("form"));
  return form?.getAttribute("id")?.endsWith("__form") ? form : null;
}

function refreshAll() {
  allForms().forEach(refresh);
}

/** Starts running the enhancers. */
export function watchForms() {
  // A click covers values that a password manager or a script has set without an event.
  for (const type of ["input", "change", "click"]) onForm(type, refresh);
  // A reset, and in some engines the values restored by Back, take effect after the event.
  for (const type of ["pageshow", "reset"]) addEventListener(type, () => setTimeout(refreshAll));
  addEventListener("pageshow", refreshAll);
  // A library that morphs the page puts these attributes back as the server drew them.
  const attributeFilter = ["hidden", "novalidate", "required"];
  new MutationObserver(refreshAll).observe(document, { subtree: true, childList: true, attributeFilter });
  refreshAll();
}
