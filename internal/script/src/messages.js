// Copying a field's error from a page that the server drew.

import { all, byId, errorOf, idOf, precedes } from "./dom.js";
import { copyAttribute, remember } from "./markup.js";

/** @type {WeakSet<Element>} */
const copied = new WeakSet();

/**
 * Reports whether showError put this error in the page.
 * @param {Element | null} error
 */
export function isCopied(error) {
  return error !== null && copied.has(error);
}

/**
 * Gives a field the error that it has in page, or none, and keeps the summary in step.
 * @param {HTMLFormElement} form
 * @param {DocumentFragment} page
 * @param {string} id of the field
 * @returns {string | null} the new message, "" when it has gone, or null when nothing changed
 */
export function showError(form, page, id) {
  const old = errorOf(form, id);
  const error = errorOf(page, id);
  if (old?.textContent === error?.textContent) return null;
  markParts(form, page, id);
  if (error) {
    remember(error);
    copied.add(error);
    if (old) old.replaceWith(error);
    else insertError(form, page, id, error);
  } else {
    old?.remove();
  }
  updateSummary(form, page, id);
  return error?.textContent ?? "";
}

/**
 * Copies the attributes that mark a field as having an error.
 * @param {HTMLFormElement} form
 * @param {DocumentFragment} page
 * @param {string} id
 */
function markParts(form, page, id) {
  for (const part of all(form, `[id="${id}"],[id^="${id}__"]`)) {
    const fresh = byId(page, part.id);
    if (!fresh) continue;
    for (const name of ["class", "aria-invalid", "aria-describedby"]) copyAttribute(part, fresh, name);
  }
}

/**
 * Puts an error where page has it: by its parent if that has an id, or else beside the control.
 * @param {HTMLFormElement} form
 * @param {DocumentFragment} page
 * @param {string} id
 * @param {HTMLElement} error
 */
function insertError(form, page, id, error) {
  const parent = /** @type {HTMLElement} */ (error.parentElement);
  const twin = byId(form, parent.getAttribute("id"));
  if (twin) {
    twin.insertBefore(error, twin.children[[...parent.children].indexOf(error)] ?? null);
    return;
  }
  let part = byId(form, id);
  let fresh = byId(page, id);
  while (part && fresh?.parentElement && !errorOf(fresh.parentElement, id)) {
    part = part.parentElement;
    fresh = fresh.parentElement;
  }
  if (precedes(fresh, error)) part?.after(error);
  else part?.before(error);
}

/**
 * Returns the form's list of errors, which a page may lay out outside the form.
 * @param {ParentNode} root
 * @param {HTMLFormElement} form
 */
export function summaryOf(root, form) {
  return byId(root, `${idOf(form)}__summary`);
}

/**
 * @param {HTMLFormElement} form
 * @param {DocumentFragment} page
 * @param {string} id
 */
function updateSummary(form, page, id) {
  const summary = summaryOf(document, form);
  const list = summary?.querySelector("ul");
  if (!summary || !list) return;
  const entries = `[id$=__summary] li:has([href="#${id}"],[href="#${id}__field"])`;
  summary.removeAttribute("role"); // An alert would be read out again.
  for (const entry of all(summary, entries)) entry.remove();
  for (const entry of all(page, entries)) {
    const next = all(list, "li").find((other) => precedes(targetOf(entry), targetOf(other)));
    remember(entry);
    list.insertBefore(entry, next ?? null);
  }
  if (list.children.length === 0) summary.remove();
}

/** @param {HTMLElement} entry in the summary */
function targetOf(entry) {
  return byId(document, entry.querySelector("a")?.hash.slice(1) ?? null);
}
