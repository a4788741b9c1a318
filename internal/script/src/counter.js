// Counter: how many characters a text area has left.

import { announce, liveRegion } from "./announce.js";
import { addStyles, all, byId, idOf } from "./dom.js";
import { enhance, onControl } from "./forms.js";

/**
 * @typedef {object} Counting
 * @property {number} max
 * @property {string} language
 * @property {{like: number, left: string, over: string}[]} forms the words for counts with the plural form of like
 */

/** How long typing must pause before the count is spoken. */
const pauseMs = 1000;

export function countCharacters() {
  addStyles("[data-fw-over]{font-weight:600}");
  enhance((form) => {
    for (const counter of all(form, "[data-fw-counter]")) {
      liveRegion(form);
      update(form, counter);
    }
  });

  let timer = 0;
  onControl("input", (form, control) => {
    clearTimeout(timer);
    const counter = byId(form, `${control.id}__counter`);
    if (counter) timer = setTimeout(() => announce(form, counter.textContent), pauseMs);
  });
  onControl("focusout", () => clearTimeout(timer));
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} counter
 */
function update(form, counter) {
  const box = /** @type {HTMLTextAreaElement | null} */ (byId(form, idOf(counter)));
  if (!box || !counter.firstChild) return;
  /** @type {Counting} */
  const { max, language, forms } = JSON.parse(counter.dataset.fwCounter ?? "");
  const isOver = box.value.length > max;
  const count = Math.abs(max - box.value.length);
  const plurals = new Intl.PluralRules(language);
  const words = forms.find(({ like }) => plurals.select(like) === plurals.select(count)) ?? forms[0];
  const number = count.toLocaleString(language, { numberingSystem: "latn" });
  // The server's own text node is kept, so that a redraw can replace its words.
  counter.firstChild.nodeValue = (isOver ? words.over : words.left).replace("{number}", number);
  counter.toggleAttribute("data-fw-over", isOver);
}
