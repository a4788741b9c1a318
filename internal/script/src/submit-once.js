// Ignoring a second submit while the first is under way.
// Nothing is disabled: that would drop the button's name and focus, and stick after Back.

import { onForm } from "./forms.js";

/** Browsers do not always say when a submit ends without a new page, so the wait has a limit. */
const longestWaitMs = 10_000;

/**
 * Each form's last submit. The browser is sending it unless it was cancelled.
 * @type {WeakMap<HTMLFormElement, SubmitEvent>}
 */
let submits = new WeakMap();

/**
 * The forms that htmx or Turbo is sending.
 * @type {WeakSet<EventTarget>}
 */
let driven = new WeakSet();

export function submitOnce() {
  onForm("submit", (form, /** @type {SubmitEvent} */ event) => {
    if (isUnderWay(form, event.timeStamp)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else {
      submits.set(form, event);
    }
  });
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted) return;
    submits = new WeakMap();
    driven = new WeakSet();
  });
}

/**
 * @param {HTMLFormElement} form
 * @param {number} now
 */
function isUnderWay(form, now) {
  const last = submits.get(form);
  return driven.has(form) || (last !== undefined && !last.defaultPrevented && now - last.timeStamp < longestWaitMs);
}
