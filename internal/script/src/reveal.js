// Reveal: the button that shows and hides a password.

import { all, byId, idOf, setAttribute } from "./dom.js";
import { allForms, enhance, onForm } from "./forms.js";

const buttons = "[data-fw-reveal]";

export function revealPasswords() {
  enhance((form) => {
    for (const button of all(form, buttons)) relabel(form, button);
  });
  onForm("click", (form, event) => {
    const button = /** @type {Element} */ (event.target).closest(buttons);
    const box = boxOf(form, button);
    box?.setAttribute("type", box.type === "password" ? "text" : "password");
    // The enhancers hear this click next.
  });
  // Browsers remember what was in a text box, and offer it to whoever comes next.
  onForm("submit", conceal);
  addEventListener("pagehide", () => allForms().forEach(conceal));
}

/**
 * @param {HTMLFormElement} form
 * @param {Element | null} button
 */
function boxOf(form, button) {
  return /** @type {HTMLInputElement | null} */ (byId(form, idOf(button)));
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} button
 */
function relabel(form, button) {
  /** @type {Record<"show" | "hide", {text: string, name: string}>} */
  const words = JSON.parse(button.dataset.fwReveal ?? "");
  const { text, name } = boxOf(form, button)?.type === "text" ? words.hide : words.show;
  if (button.firstChild) button.firstChild.nodeValue = text;
  setAttribute(button, "aria-label", name);
  setAttribute(button, "hidden", null);
}

/** @param {HTMLFormElement} form */
function conceal(form) {
  for (const button of all(form, buttons)) {
    boxOf(form, button)?.setAttribute("type", "password");
    relabel(form, button);
  }
}
