// Input that the browser cannot read, such as "two" in a number or half a date.
// Wherever its own checks are off, the browser would send that as blank.

import { announce } from "./announce.js";
import { controlsIn, errorOf, idOf, isUnreadable } from "./dom.js";
import { onControl, onForm } from "./forms.js";
import { isCopied, showError } from "./messages.js";
import { ask } from "./request.js";

/** @import { Control } from "./dom.js" */

/** Sent in place of the text, which scripts cannot see. No number or date is spelt so. */
const standIn = "?";

export function stopUnreadable() {
  // This also covers form.submit(), and libraries that send the form without a submit event.
  onForm("formdata", (form, /** @type {FormDataEvent} */ { formData }) => {
    for (const control of unreadableIn(form)) formData.set(control.name, standIn);
  });
  onForm("submit", (form, /** @type {SubmitEvent} */ event) => {
    const controls = unreadableIn(form).filter((control) => !isDiscardedBy(event.submitter, control));
    if (controls.length === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation(); // htmx sends even a form whose event was cancelled.
    controls[0].focus();
    explain(form, controls);
  });
  onControl("input", clearWhenMended);
  onControl("focusout", clearWhenMended);
}

/** @param {HTMLFormElement} form */
function unreadableIn(form) {
  return controlsIn(form).filter((control) => control.name && isUnreadable(control));
}

/**
 * Reports whether button removes a row that control is in.
 * @param {HTMLElement | null} button
 * @param {Control} control
 */
function isDiscardedBy(button, control) {
  const rowKey = button?.getAttribute("name")?.match(/^(.+\.)_remove$/)?.[1];
  return rowKey !== undefined && `${control.name}.`.startsWith(rowKey);
}

/**
 * Shows the server's message on each control, or failing that the browser's on the first.
 * @param {HTMLFormElement} form
 * @param {Control[]} controls
 */
async function explain(form, controls) {
  announce(form, ""); // So that the same words are spoken again.
  const page = await ask(form, "_validate", controls[0].name);
  const remaining = controls.filter(isUnreadable);
  if (page) {
    for (const control of remaining) showError(form, page, idOf(control));
  }
  const messages = remaining.flatMap((control) => errorOf(form, idOf(control))?.textContent ?? []);
  if (messages.length > 0) announce(form, messages.join(" "));
  else remaining[0]?.reportValidity();
}

/**
 * Takes the message away again. Live validation does that in its own forms.
 * @param {HTMLFormElement} form
 * @param {Control} control
 */
async function clearWhenMended(form, control) {
  const id = idOf(control);
  const isMended = () => isCopied(errorOf(form, id)) && !isUnreadable(control);
  if (form.hasAttribute("data-fw-live") || !isMended()) return;
  const page = await ask(form, "_update", control.name);
  if (page && isMended()) showError(form, page, id);
}
