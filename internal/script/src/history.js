// Back, Forward and reload, for a form whose rows or options were changed in place.
//
// Without the bfcache the browser loads the form as it first was, and pours the old values
// into that: choices that are not offered yet are dropped, and rows get each other's values.
// So such a form's texts are kept in the tab's sessionStorage, for the server to draw again.
// So are those of an edited form with fingerprints: new ones would vouch for the old values.

import { controlsIn } from "./dom.js";
import { allForms, onForm } from "./forms.js";
import { morph } from "./morph.js";
import { askWhole, texts } from "./request.js";
import { isUntouched, reset } from "./values.js";
import { isRevisit, visitType } from "./visit.js";

/** @import { Control } from "./dom.js" */
/** @import { Pair } from "./request.js" */

/** @type {WeakSet<HTMLFormElement>} */
const reshaped = new WeakSet();

/**
 * The forms that have been edited since they were last submitted.
 * @type {WeakSet<HTMLFormElement>}
 */
const unsent = new WeakSet();

export function restoreAfterBack() {
  for (const type of ["formwork:redraw", "formwork:options"]) onForm(type, (form) => reshaped.add(form));
  for (const type of ["input", "change"]) onForm(type, (form) => unsent.add(form));
  onForm("submit", (form) => unsent.delete(form));
  addEventListener("pagehide", () => allForms().forEach(keep));
  addEventListener("pageshow", ({ persisted }) => {
    for (const form of allForms()) {
      const pairs = take(form);
      if (pairs && !persisted && isRestored(form)) restore(form, pairs);
    }
  });
}

/**
 * Names the form in this history entry, or in older browsers at this address, which all pages of a form share.
 * @param {HTMLFormElement} form
 */
function storageKey(form) {
  const entry = window.navigation?.currentEntry?.key ?? "";
  const page = form.querySelector("[name='_form.page']")?.getAttribute("value") ?? "";
  return `formwork ${entry} ${location.pathname}${location.search} ${form.getAttribute("id")} ${page}`;
}

/**
 * Reports whether control holds text that browsers leave out of their own history.
 * @param {Control} control
 */
function isPrivate(control) {
  if (control.matches("select,[type=checkbox],[type=radio],[type=hidden]")) return false;
  return control.type === "password" || /\boff\b|password|cc-|one-time-code/.test(control.getAttribute("autocomplete") ?? "");
}

/** @param {HTMLFormElement} form */
function keep(form) {
  const hasEditsToMerge = unsent.has(form) && form.querySelector("[name='_form.base']");
  if (!(reshaped.has(form) || hasEditsToMerge) || form.getAttribute("autocomplete") === "off") return;
  const privateKeys = new Set(controlsIn(form).filter(isPrivate).map((control) => control.name));
  const pairs = texts(form).filter(([key]) => !privateKeys.has(key));
  try {
    sessionStorage.setItem(storageKey(form), JSON.stringify(pairs));
  } catch {
    // Storage is full or forbidden, which leaves the browser's own restoring.
  }
}

/**
 * @param {HTMLFormElement} form
 * @returns {Pair[] | null}
 */
function take(form) {
  try {
    const kept = sessionStorage.getItem(storageKey(form));
    sessionStorage.removeItem(storageKey(form));
    return JSON.parse(kept ?? "null");
  } catch {
    return null;
  }
}

/**
 * Reports whether this visit should show the old values. Only some browsers keep them on reload.
 * @param {HTMLFormElement} form
 */
function isRestored(form) {
  return visitType() === "back_forward" || (isRevisit() && !isUntouched(form));
}

/**
 * @param {HTMLFormElement} form
 * @param {Pair[]} pairs
 */
async function restore(form, pairs) {
  const page = await askWhole(form, "_update", "", pairs);
  if (page) morph(form, page);
  else reset(form); // The values may be in the wrong rows.
}
