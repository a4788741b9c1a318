// Finding the parts of a form.
//
// A field hides the form's property of the same name, such as id, action or children.
// So a form's attributes are read with getAttribute, and its controls with controlsIn.

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/**
 * @template {Element} [E=HTMLElement]
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {E[]}
 */
export function all(root, selector) {
  return /** @type {E[]} */ ([...root.querySelectorAll(selector)]);
}

/**
 * @param {ParentNode} root
 * @param {string | null} id
 * @returns {HTMLElement | null}
 */
export function byId(root, id) {
  return id ? root.querySelector(`#${CSS.escape(id)}`) : null;
}

/**
 * Returns the id of the field or form that part belongs to, or "".
 * A part has that id, then "__" and a word.
 * @param {Element | null} part
 */
export function idOf(part) {
  return part?.getAttribute("id")?.replace(/__[^_]+$/, "") ?? "";
}

/**
 * @param {ParentNode} root
 * @param {string} id of a field
 */
export function errorOf(root, id) {
  return byId(root, `${id}__error`);
}

/**
 * @param {ParentNode} root
 * @returns {Control[]}
 */
export function controlsIn(root) {
  return all(root, "input,select,textarea");
}

/**
 * Reports whether the browser cannot read what was typed, such as half a date.
 * It then gives the value as blank, and keeps the text from scripts.
 * @param {Control} control
 */
export function isUnreadable(control) {
  return control.willValidate && control.validity.badInput;
}

/**
 * @param {Node | null} first
 * @param {Node | null} second
 */
export function precedes(first, second) {
  if (!first || !second) return false;
  return Boolean(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/**
 * Sets an attribute, or removes it when value is null.
 * @param {Element} element
 * @param {string} name
 * @param {string | null} value
 */
export function setAttribute(element, name, value) {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/**
 * Adds rules that must hold in every theme. Unlike a style element, this passes a strict CSP.
 * @param {string} rules
 */
export function addStyles(rules) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  document.adoptedStyleSheets.push(sheet);
}
