// Outputs: asking the server for their texts as the user types.
// An output is a live region, so screen readers announce each change.

import { all, byId } from "./dom.js";
import { enhance, onForm } from "./forms.js";
import { remember } from "./markup.js";
import { ask, texts } from "./request.js";
import { isUntouched } from "./values.js";

/** How long typing must pause before the outputs follow. */
const pauseMs = 250;

/**
 * The values that each form's outputs are for, or soon will be. "" when that is unknown.
 * @type {WeakMap<HTMLFormElement, string>}
 */
const followed = new WeakMap();

export function followOutputs() {
  onForm("formwork:redraw", (form) => {
    if (followed.has(form)) followed.set(form, valuesOf(form));
  });
  enhance((form) => {
    if (outputsIn(form).length === 0) return;
    const values = valuesOf(form);
    // Browsers restore values, and people type, before the script runs.
    if (!followed.has(form) && isUntouched(form)) followed.set(form, values);
    if (followed.get(form) === values) return;
    followed.set(form, values);
    setTimeout(() => update(form, values), pauseMs);
  });
}

/** @param {HTMLFormElement} form */
function outputsIn(form) {
  return all(form, "[data-fw-output]");
}

/**
 * Leaves out the search text of lookups, which no output can see.
 * @param {HTMLFormElement} form
 */
function valuesOf(form) {
  return JSON.stringify(texts(form).filter(([key]) => !key.endsWith("._query")));
}

/**
 * @param {HTMLFormElement} form
 * @param {string} values
 */
async function update(form, values) {
  if (followed.get(form) !== values) return;
  // Only a live form has agreed to run its own rules while the user types.
  const page = await ask(form, form.hasAttribute("data-fw-live") ? "_validate" : "_update", "");
  if (followed.get(form) !== values) return;
  for (const output of outputsIn(form)) {
    const fresh = page && byId(page, output.id);
    output.toggleAttribute("data-fw-stale", !fresh);
    if (!fresh || output.textContent === fresh.textContent) continue;
    output.textContent = fresh.textContent;
    output.childNodes.forEach(remember);
  }
}
