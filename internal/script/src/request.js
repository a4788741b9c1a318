// Asking a form's own handler to draw the form, without leaving the page.

import { byId } from "./dom.js";

/** @typedef {[key: string, value: string]} Pair */

const timeoutMs = 30_000;

/**
 * Returns what the form would submit, without files or buttons.
 * @param {HTMLFormElement} form
 * @returns {Pair[]}
 */
export function texts(form) {
  return /** @type {Pair[]} */ ([...new FormData(form)].filter(([, value]) => typeof value === "string"));
}

/**
 * Returns texts as one string, to tell whether anything has changed.
 * @param {HTMLFormElement} form
 */
export function serialize(form) {
  return JSON.stringify(texts(form));
}

/**
 * Says which pickers hold a file, if the server's conditions or merges depend on that.
 * @param {HTMLFormElement} form
 * @returns {Pair[]}
 */
function chosenFiles(form) {
  if (!form.hasAttribute("data-fw-pickers")) return [];
  const chosen = [...new FormData(form)].filter(([, value]) => value instanceof File && value.name);
  return chosen.map(([key]) => [`${key}._chosen`, "1"]);
}

/**
 * Is askWhole for a caller that copies parts of the answer by their ids.
 * It leaves out the fingerprints of a form with rows, as a merge may renumber those.
 * @param {HTMLFormElement} form
 * @param {string} key
 * @param {string} value
 * @param {Pair[]} pairs
 */
export function ask(form, key, value, pairs = texts(form)) {
  const hasRows = pairs.some(([name]) => name.endsWith("._row"));
  return askWhole(form, key, value, hasRows ? pairs.filter(([name]) => name !== "_form.base") : pairs);
}

/**
 * Sends the form with one more pair, which must keep it from being valid: "_validate" asks
 * for messages, and "_update" or a redraw button's name for the form without checks.
 * It resolves once no click is in progress, so the caller may move things.
 * @param {HTMLFormElement} form
 * @param {string} key
 * @param {string} value
 * @param {Pair[]} pairs
 * @returns {Promise<DocumentFragment | null>} a page that holds the form, or null on any failure
 */
export async function askWhole(form, key, value, pairs = texts(form)) {
  try {
    const response = await send(form, new URLSearchParams([...pairs, ...chosenFiles(form), [key, value]]));
    if (response.status !== 200 && response.status !== 422) return null;
    // A template is inert, so the answer's styles raise no CSP reports.
    const template = document.createElement("template");
    template.innerHTML = await response.text();
    await clickEnded();
    return form.isConnected && formIn(template.content, form) ? template.content : null;
  } catch {
    return null; // Submitting still works.
  }
}

/**
 * Returns the copy of form in a page from ask. Instances of one form differ in id.
 * @param {DocumentFragment} page
 * @param {HTMLFormElement} form
 */
export function formIn(page, form) {
  return /** @type {HTMLFormElement} */ (byId(page, form.getAttribute("id")));
}

/** Resolves when no button is held down: nothing may move from under a click. */
export async function clickEnded() {
  do {
    await new Promise((resolve) => setTimeout(resolve, 20));
  } while (document.querySelector(":active"));
}

/**
 * @param {HTMLFormElement} form
 * @param {URLSearchParams} body
 */
function send(form, body) {
  const url = new URL(form.getAttribute("action") || location.href, document.baseURI);
  /** @type {RequestInit} */
  const options = { redirect: "manual", signal: AbortSignal.timeout(timeoutMs) };
  if (form.getAttribute("method") !== "get") return fetch(url, { ...options, method: "POST", body });
  url.search = body.toString();
  return fetch(url, options);
}
