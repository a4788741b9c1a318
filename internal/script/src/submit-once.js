// Ignoring a second submit while the first is under way.
// Nothing is disabled: that would drop the button's name and focus, and stick after Back.
//
// htmx and Turbo say when a request ends. A browser does not when the answer is a download,
// and seldom when the request is stopped, so there the wait ends on the signs below, or in time.

import { onForm } from "./forms.js";

/**
 * @typedef {object} Submit
 * @property {SubmitEvent} event the browser is sending the form unless this was cancelled
 * @property {number} waitMs for how long a repeat is ignored
 * @property {boolean} [isDriven] htmx or Turbo is sending the form instead
 */

const slowSaveMs = 8000;
const doubleClickMs = 1000;

/** The events of htmx 2, htmx 4 and Turbo. */
const requestStarts = ["htmx:beforeSend", "htmx:before:request", "turbo:submit-start"];
const requestEnds = ["htmx:afterRequest", "htmx:finally:request", "turbo:submit-end"];

/**
 * Each form's last submit.
 * @type {Map<HTMLFormElement, Submit>}
 */
const submits = new Map();

export function submitOnce() {
  onForm("submit", (form, /** @type {SubmitEvent} */ event) => {
    if (isRepeat(submits.get(form), event)) {
      event.preventDefault();
      event.stopImmediatePropagation();
      return;
    }
    /** @type {Submit} */
    const submit = { event, waitMs: mayLeavePage(form, event.submitter) ? slowSaveMs : doubleClickMs };
    submits.set(form, submit);
    setTimeout(() => {
      if (!submit.isDriven) forget(form, submit);
    }, slowSaveMs);
  });
  followLibraries();
  followBrowser();
}

/**
 * @param {Submit | undefined} last
 * @param {SubmitEvent} event
 */
function isRepeat(last, event) {
  if (last?.isDriven) return true;
  if (!last || last.event.defaultPrevented) return false;
  // Another button may be "Save" after "Download". Enter presses a hidden copy of the main one.
  const isSameButton = event.submitter?.getAttribute("name") === last.event.submitter?.getAttribute("name");
  const waitMs = isSameButton ? last.waitMs : Math.min(last.waitMs, doubleClickMs);
  return event.timeStamp - last.event.timeStamp < waitMs;
}

/**
 * Reports whether the answer is meant for this tab.
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} button
 */
function mayLeavePage(form, button) {
  const target = button?.getAttribute("formtarget") ?? form.getAttribute("target");
  return !target || /^_(self|top|parent)$/.test(target);
}

/**
 * @param {HTMLFormElement} form
 * @param {Submit} submit
 */
function forget(form, submit) {
  if (submits.get(form) === submit) submits.delete(form);
}

function followLibraries() {
  for (const type of requestStarts) {
    onForm(type, (form, { target }) => {
      const submit = submits.get(form);
      if (submit && target === form) submit.isDriven = true;
    });
  }
  for (const type of requestEnds) {
    onForm(type, (form, { target }) => {
      if (target === form) submits.delete(form);
    });
  }
}

function followBrowser() {
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) submits.clear();
  });
  // Whoever edits the form is not waiting for it.
  onForm("input", (form) => {
    if (!submits.get(form)?.isDriven || form.getAttribute("method") === "get") submits.delete(form);
  });
  // Escape is the key for Stop.
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape") endWaits(0);
  });
  window.navigation?.addEventListener("navigate", ({ signal }) => {
    for (const [form, submit] of submits) {
      if (!submit.isDriven) signal.addEventListener("abort", () => forget(form, submit));
    }
  });
  // A download panel, a "Save as" dialog or a new tab takes focus from the page.
  addEventListener("blur", () => endWaits(doubleClickMs));
}

/** @param {number} waitMs counted from each submit */
function endWaits(waitMs) {
  for (const submit of submits.values()) submit.waitMs = Math.min(submit.waitMs, waitMs);
}
