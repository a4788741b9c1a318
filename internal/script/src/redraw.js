// Buttons that only ask the server to draw the form differently, such as "Add a row".
// Their answer is applied in place. Any button with data-fw-redraw is one.

import { announce } from "./announce.js";
import { all } from "./dom.js";
import { onForm } from "./forms.js";
import { morph } from "./morph.js";
import { askWhole, formIn, serialize } from "./request.js";

/** A button that does not skip validation could save the form, so it is never one. */
const redrawButtons = '[formnovalidate]:is([data-fw-redraw],[name$="._add"],[name$="._remove"],[name$="._up"],[name$="._down"])';

/**
 * The button whose answer each form is waiting for.
 * @type {WeakMap<HTMLFormElement, HTMLButtonElement>}
 */
const waiting = new WeakMap();

/** Set while a button whose redraw failed is pressed again, for the browser to submit. */
let fallingBack = false;

export function redrawInPlace() {
  onForm("submit", (form, /** @type {SubmitEvent} */ event) => {
    const button = /** @type {HTMLButtonElement | null} */ (event.submitter);
    if (fallingBack || !button?.matches(redrawButtons)) {
      waiting.delete(form);
      return;
    }
    unlessHandled(event, () => {
      event.preventDefault();
      if (!waiting.has(form)) redraw(form, button);
    });
  });
  ignoreDoubleClickOnRemove();
}

/** By the second half of a double click, the next row's button can be under the pointer. */
function ignoreDoubleClickOnRemove() {
  let hasAimedAgain = false;
  onForm("mousemove", () => {
    hasAimedAgain = true;
  });
  onForm("click", (_, /** @type {MouseEvent} */ event) => {
    const isRemove = /** @type {Element} */ (event.target).closest('[name$="._remove"]');
    if (isRemove && event.detail === 2 && !hasAimedAgain) event.preventDefault();
    hasAimedAgain = false;
  });
}

/**
 * Calls act after every other listener, unless one has taken the event over, as htmx and Turbo do.
 * @param {Event} event on its way down to its target
 * @param {() => void} act
 */
function unlessHandled(event, act) {
  /** @param {Event} bubbled */
  const listener = (bubbled) => {
    if (bubbled === event && !event.defaultPrevented) act();
  };
  addEventListener(event.type, listener, { once: true });
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLButtonElement} button
 */
async function redraw(form, button) {
  const focusedAtPress = document.activeElement;
  waiting.set(form, button);
  announce(form, ""); // So that the same words are spoken again.
  const page = await askUntilCurrent(form, button);
  if (waiting.get(form) !== button) return; // The form has been submitted since.
  waiting.delete(form);
  if (!page) {
    submitInstead(button);
    return;
  }

  const fresh = formIn(page, form);
  const news = all(fresh, "[data-fw-announce]").map((element) => element.dataset.fwAnnounce);
  const offered = all(fresh, "[autofocus]");
  const focused = document.activeElement;
  const twins = morph(form, page);

  const hasMovedOn = focused !== focusedAtPress && focused instanceof HTMLElement && focused.isConnected;
  // The application may have put autofocus on a field of its own, which is in every answer.
  const wanted = offered.find((element) => !twins.has(element) || element.matches("button")) ?? offered[0];
  if (hasMovedOn) focused.focus({ preventScroll: true });
  else nextFocus(form, button, twins.get(wanted) ?? wanted)?.focus();
  announce(form, news.join(" "));
}

/**
 * Asks again if the form was edited meanwhile, since the answer would undo that.
 * @param {HTMLFormElement} form
 * @param {HTMLButtonElement} button
 * @returns {Promise<DocumentFragment | null>}
 */
async function askUntilCurrent(form, button) {
  const sent = serialize(form);
  const page = await askWhole(form, button.name, button.value);
  const isStale = page && waiting.get(form) === button && serialize(form) !== sent;
  return isStale ? askUntilCurrent(form, button) : page;
}

/** @param {HTMLButtonElement} button */
function submitInstead(button) {
  if (!button.isConnected) return;
  fallingBack = true;
  button.click();
  fallingBack = false;
}

/**
 * Chooses what takes focus: what the server asks for, unless the page would have to scroll
 * while another button has taken the pressed one's place.
 * @param {HTMLFormElement} form
 * @param {HTMLButtonElement} pressed
 * @param {HTMLElement | undefined} wanted
 */
function nextFocus(form, pressed, wanted) {
  if (pressed.isConnected) return wanted ?? pressed;
  const successor = all(form, "button").find((button) => button.getAttribute("name") === pressed.name);
  return wanted && isInView(wanted) ? wanted : (successor ?? wanted);
}

/** @param {HTMLElement} element */
function isInView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return top >= 0 && bottom <= innerHeight;
}
