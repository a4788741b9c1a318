// Telling screen readers what has changed. The words always come from the server.

import { addStyles } from "./dom.js";

/** Keeps live regions out of sight in every theme. */
export function hideLiveRegions() {
  addStyles("[data-fw-status]{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}");
}

/**
 * Returns the form's unseen live region, adding it if need be. Screen readers follow
 * only a region that was there before its text changed, so call this ahead of announce.
 * @param {HTMLFormElement} form
 */
export function liveRegion(form) {
  const existing = form.querySelector("[data-fw-status]");
  if (existing) return existing;
  const region = document.createElement("div");
  region.dataset.fwStatus = "";
  region.setAttribute("aria-live", "polite");
  return form.insertBefore(region, form.firstChild);
}

/**
 * @param {HTMLFormElement} form
 * @param {string} text
 */
export function announce(form, text) {
  liveRegion(form).textContent = text;
}
