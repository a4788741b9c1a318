// Lookup: making an ARIA combobox of a text box and a search button.
//
// A search presses that button in the background, and reads the radio buttons that come back.
// The value stays where the server drew it: in a hidden field or, for several, in ticked boxes.

import { announce, liveRegion } from "./announce.js";
import { all, byId, controlsIn } from "./dom.js";
import { emit, enhance, onForm } from "./forms.js";
import { closeList, list, moveHighlight, openList, optionsOf, styleLists } from "./lookup-list.js";
import { drawnAttribute, remember } from "./markup.js";
import { ask } from "./request.js";

/**
 * @typedef {object} Lookup
 * @property {HTMLFormElement} form
 * @property {HTMLElement} whole
 * @property {HTMLInputElement} box
 * @property {string} key
 * @property {Element | null} chosen what holds the ticked boxes; null for a single value
 */

/** How long typing must pause before it is searched for. */
const pauseMs = 200;

/** Counts searches and whatever ends one, so that an overtaken answer is dropped. */
let turn = 0;

/** Set while a choice is reported as an edit, which must not start a search. */
let choosing = false;

export function searchInPlace() {
  styleLists();
  enhance((form) => {
    for (const whole of all(form, "[data-fw-lookup]")) adopt(lookupOf(form, whole));
    // Only without the script may the button that Enter presses mean "search".
    for (const button of all(form, "button[value=_enter]")) {
      button.removeAttribute("value");
      button.removeAttribute("formnovalidate");
    }
  });
  onBox("input", noteTyping);
  onBox("keydown", pressKey);
  onBox("click", (lookup) => !list && isUnresolved(lookup) && search(lookup));
  onBox("focusout", stop);
  onForm("formwork:redraw", stop);
  onForm("mousedown", (_, event) => {
    if (list?.popup.contains(/** @type {Node} */ (event.target))) event.preventDefault(); // The box keeps focus.
  });
  onForm("click", (form, { target }) => {
    const index = list ? optionsOf(list).findIndex((option) => option.contains(/** @type {Node} */ (target))) : -1;
    if (list && index >= 0) choose(lookupOf(form, list.box), list.matches[index]);
  });
  onForm("reset", (form) => {
    // Browsers reset the text, but no hidden field.
    for (const hidden of all(form, "[data-fw-lookup]>input")) hidden.setAttribute("value", drawnAttribute(hidden, "value") ?? "");
  });
}

/**
 * @param {HTMLFormElement} form
 * @param {Element} part of a lookup
 * @returns {Lookup}
 */
function lookupOf(form, part) {
  const whole = /** @type {HTMLElement} */ (part.closest("[data-fw-lookup]"));
  const box = /** @type {HTMLInputElement} */ (controlsIn(whole)[0]);
  return { form, whole, box, key: whole.dataset.fwLookup ?? "", chosen: whole.querySelector("[data-fw-chosen]") };
}

/**
 * @template {Event} E
 * @param {string} type
 * @param {(lookup: Lookup, event: E) => void} handle
 */
function onBox(type, handle) {
  onForm(type, (form, /** @type {E} */ event) => {
    const target = /** @type {Element} */ (event.target);
    if (target.matches("[data-fw-lookup] [role=combobox]")) handle(lookupOf(form, target), event);
  });
}

/** @param {Lookup} lookup */
function adopt(lookup) {
  const { form, whole, box } = lookup;
  if (!box.hasAttribute("role")) {
    liveRegion(form);
    box.setAttribute("role", "combobox");
    box.setAttribute("aria-autocomplete", "list");
    box.setAttribute("aria-expanded", "false");
  }
  // The list stands in for the matches that a page came with.
  const matches = whole.querySelector("[data-fw-matches]");
  if (!matches) return;
  matches.remove();
  if (!lookup.chosen) hiddenField(lookup, "").value = controlsIn(matches).find((match) => match.matches(":checked"))?.value ?? "";
}

/**
 * Returns the hidden field whose name is the lookup's key and suffix, adding it if need be.
 * @param {Lookup} lookup
 * @param {string} suffix
 */
function hiddenField({ whole, key }, suffix) {
  const name = key + suffix;
  const existing = controlsIn(whole).find((control) => control.name === name);
  if (existing) return existing;
  const field = Object.assign(document.createElement("input"), { type: "hidden", name });
  remember(field);
  return whole.appendChild(field);
}

/**
 * Reports whether the box holds text that is no chosen record's label.
 * @param {Lookup} lookup
 */
function isUnresolved(lookup) {
  return lookup.box.value.trim() !== "" && (lookup.chosen !== null || hiddenField(lookup, "").value === "");
}

function stop() {
  turn++;
  closeList();
}

/** @param {Lookup} lookup */
function noteTyping(lookup) {
  if (choosing) return;
  if (!lookup.chosen) hiddenField(lookup, "").value = "";
  hiddenField(lookup, "._shown").value = "";
  stop();
  const typedAt = turn;
  if (isUnresolved(lookup)) setTimeout(() => typedAt === turn && search(lookup), pauseMs);
}

/** @param {Lookup} lookup */
async function search({ form, whole, box, key }) {
  const askedAt = ++turn;
  const page = await ask(form, `${key}._search`, "search");
  if (askedAt !== turn) return;
  const answer = page && byId(page, box.id)?.closest("[data-fw-lookup]")?.querySelector("[data-fw-matches]");
  const outcome = answer?.querySelector("legend")?.textContent ?? whole.dataset.fwFailure ?? "";
  openList(box, outcome, answer ? all(answer, "input") : []);
  announce(form, outcome);
}

/**
 * @param {Lookup} lookup
 * @param {KeyboardEvent} event
 */
function pressKey(lookup, event) {
  const { key } = event;
  const highlighted = list?.matches[list.active];
  if (event.isComposing) return;
  if (key === "ArrowDown" || key === "ArrowUp") {
    event.preventDefault();
    if (list?.matches.length) moveHighlight(list, key === "ArrowDown" ? 1 : -1);
    else search(lookup);
  } else if (key === "Escape") {
    if (list) event.preventDefault(); // Or a dialog around the form would close too.
    stop();
  } else if (key === "Tab" && highlighted) {
    choose(lookup, highlighted);
  } else if (key === "Enter" && (highlighted || isUnresolved(lookup))) {
    event.preventDefault();
    if (highlighted) choose(lookup, highlighted);
    else if (list?.matches.length === 1) choose(lookup, list.matches[0]);
    else search(lookup);
  }
}

/**
 * @param {Lookup} lookup
 * @param {HTMLInputElement} match from the server's answer
 */
function choose(lookup, match) {
  if (match.disabled) return;
  const { form, box, chosen } = lookup;
  const item = /** @type {HTMLElement} */ (match.parentElement);
  const label = match.nextElementSibling?.textContent ?? "";
  stop();
  box.value = chosen ? "" : label;
  if (chosen) {
    byId(chosen, match.id)?.parentElement?.remove(); // It was unticked.
    match.removeAttribute("autofocus");
    match.checked = true;
    remember(item);
    chosen.append(item);
    announce(form, label);
  } else {
    hiddenField(lookup, "").value = match.value;
    hiddenField(lookup, "._shown").value = JSON.stringify([label, match.value]);
  }
  choosing = true;
  for (const type of ["input", "change"]) box.dispatchEvent(new Event(type, { bubbles: true }));
  choosing = false;
  emit(box, "formwork:options");
}
