// The list that drops down from a lookup. One is open at a time.

import { addStyles, all, setAttribute } from "./dom.js";

/**
 * @typedef {object} List
 * @property {HTMLInputElement} box the combobox
 * @property {HTMLElement} popup
 * @property {HTMLInputElement[]} matches the server's radio buttons or checkboxes, one for each option
 * @property {number} active the index of the highlighted option, or -1
 */

/** @type {List | null} */
export let list = null;

/** Gives the list a plain look in every theme. These rules are the weakest there are. */
export function styleLists() {
  addStyles(
    "[data-fw-search]{display:none!important}" +
      ":where([data-fw-lookup]){position:relative}" +
      ":where([data-fw-popup]){position:absolute;z-index:9;min-width:100%;box-sizing:border-box;margin-top:2px;" +
      "border:1px solid GrayText;border-radius:.375em;background:Canvas;color:CanvasText}" +
      ":where([data-fw-popup]>*){max-height:16em;overflow:auto}" +
      ":where([data-fw-popup] [role=option],[data-fw-popup]>small){display:grid;padding:.4em .75em}" +
      ":where([data-fw-popup] [aria-selected=true]){background:SelectedItem;color:SelectedItemText}" +
      ":where([data-fw-popup] [aria-disabled],[data-fw-stale]){opacity:.6}",
  );
}

/**
 * @param {HTMLInputElement} box
 * @param {string} outcome the server's words for the search
 * @param {HTMLInputElement[]} matches
 */
export function openList(box, outcome, matches) {
  closeList();
  const popup = element("div", { "data-fw-popup": "" });
  const listbox = element("div", { id: `${box.id}__list`, role: "listbox", "aria-label": outcome });
  matches.forEach((match, i) => {
    const option = element("div", { id: `${box.id}__option${i}`, role: "option", "aria-disabled": match.disabled ? "true" : null });
    const label = match.nextElementSibling;
    const hint = label?.nextElementSibling;
    option.append(label?.textContent ?? "");
    if (hint) option.appendChild(element("small", {})).append(hint.textContent ?? "");
    listbox.append(option);
  });
  listbox.hidden = matches.length === 0;
  popup.append(listbox);
  popup.appendChild(element("small", {})).append(outcome);
  box.parentElement?.after(popup);
  list = { box, popup, matches, active: -1 };
  describe(box, listbox.id, null);
}

export function closeList() {
  if (!list) return;
  list.popup.remove();
  describe(list.box, null, null);
  list = null;
}

/** @param {List} open */
export function optionsOf(open) {
  return all(open.popup, "[role=option]");
}

/**
 * Highlights the next option or the one before, going round at the ends.
 * @param {List} open
 * @param {1 | -1} step
 */
export function moveHighlight(open, step) {
  const options = optionsOf(open);
  if (options.length === 0) return;
  open.active = open.active < 0 && step < 0 ? options.length - 1 : (open.active + step + options.length) % options.length;
  options.forEach((option, i) => setAttribute(option, "aria-selected", String(i === open.active)));
  options[open.active].scrollIntoView({ block: "nearest" });
  describe(open.box, `${open.box.id}__list`, options[open.active].id);
}

/**
 * @param {HTMLInputElement} box
 * @param {string | null} listId
 * @param {string | null} optionId
 */
function describe(box, listId, optionId) {
  setAttribute(box, "aria-expanded", String(listId !== null));
  setAttribute(box, "aria-controls", listId);
  setAttribute(box, "aria-activedescendant", optionId);
}

/**
 * @param {string} tag
 * @param {Record<string, string | null>} attributes
 */
function element(tag, attributes) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) setAttribute(made, name, value);
  return made;
}
