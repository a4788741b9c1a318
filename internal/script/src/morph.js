// Making a form in the page look like a fresh copy from the server, while keeping its elements.
// Only a kept element keeps a password, a chosen file, a caret or a widget.

import { all, controlsIn, precedes } from "./dom.js";
import { emit, refresh } from "./forms.js";
import { copyAttributes, drawnAttribute, isDrawn, remember } from "./markup.js";
import { summaryOf } from "./messages.js";
import { formIn } from "./request.js";
import { findTwins, namedSelector } from "./twins.js";

/** @import { Control } from "./dom.js" */
/** @import { Twins } from "./twins.js" */

/**
 * Redraws form as page has it, hidden fields included, and fires formwork:redraw.
 * @param {HTMLFormElement} form
 * @param {DocumentFragment} page from askWhole; its nodes are used up
 * @returns {Twins}
 */
export function morph(form, page) {
  const fresh = formIn(page, form);
  for (const element of all(fresh, "[autofocus]")) element.removeAttribute("autofocus"); // The caller moves focus.
  if (!summaryOf(page, form)) summaryOf(document, form)?.remove();
  remember(fresh);

  const twins = findTwins(form, fresh);
  // Values are read first, as moving an option or a radio button can change them.
  const setters = controlsIn(fresh).map((control) => valueSetter(twins.get(control) ?? control, control));
  morphNode(form, fresh, twins);
  for (const setValue of setters) setValue();

  emit(form, "formwork:redraw");
  refresh(form);
  return twins;
}

/**
 * Returns a function that gives control the value that fresh has now.
 * @param {HTMLElement} control
 * @param {Control} fresh
 * @returns {() => void}
 */
function valueSetter(control, fresh) {
  if (fresh instanceof HTMLSelectElement) {
    const chosen = new Set([...fresh.selectedOptions].map((option) => option.value));
    return () => {
      for (const option of /** @type {HTMLSelectElement} */ (control).options) option.selected = chosen.has(option.value);
    };
  }
  const input = /** @type {HTMLInputElement} */ (control);
  const { type, value, checked } = /** @type {HTMLInputElement} */ (fresh);
  return () => {
    if (type === "password" || type === "file") return; // No page can refill these.
    if (type === "checkbox" || type === "radio") input.checked = checked;
    else if (input.value !== value) input.value = value;
  };
}

/**
 * @param {Node} node in the page, or fresh itself when it is new
 * @param {Node} fresh
 * @param {Twins} twins
 */
function morphNode(node, fresh, twins) {
  if (node instanceof Element && fresh instanceof Element) {
    copyAttributes(node, fresh);
    morphChildren(node, fresh, twins);
  } else if (node.nodeValue !== fresh.nodeValue) {
    node.nodeValue = fresh.nodeValue;
  }
}

/**
 * @param {Element} parent
 * @param {Element} freshParent
 * @param {Twins} twins
 */
function morphChildren(parent, freshParent, twins) {
  const freshChildren = [...freshParent.childNodes];
  const spare = new Set(drawnChildren(parent));
  const children = freshChildren.map((fresh) => {
    const child = twins.get(fresh) ?? (parent === freshParent ? fresh : findMatch(spare, fresh, twins));
    spare.delete(child);
    return child;
  });
  for (const child of spare) outermost(child).parentNode?.removeChild(outermost(child));
  arrange(parent, children.map(outermost));
  children.forEach((child, i) => morphNode(child, freshChildren[i], twins));
}

/**
 * Returns the server's nodes directly under parent, looking through wrappers that scripts added.
 * @param {Node} parent
 * @returns {Node[]}
 */
function drawnChildren(parent) {
  return [...parent.childNodes].flatMap((child) => (isDrawn(child) ? [child] : drawnChildren(child)));
}

/**
 * Returns node, or the wrapper that a script has put around it.
 * @param {Node} node
 * @returns {Node}
 */
function outermost(node) {
  return node.parentNode && !isDrawn(node.parentNode) ? outermost(node.parentNode) : node;
}

/**
 * Returns the spare node that fresh stands for, or else fresh.
 * What holds controls is known by them, since its id changes when its row moves.
 * @param {Set<Node>} spare
 * @param {Node} fresh
 * @param {Twins} twins
 */
function findMatch(spare, fresh, twins) {
  const controls = drawnControls(fresh);
  const twin = controls.map((control) => twins.get(control)).find(Boolean);
  if (controls.length > 0 && !twin) return fresh;
  for (const node of spare) {
    if (node.nodeName === fresh.nodeName && (twin ? node.contains(twin) : isSameContent(node, fresh))) return node;
  }
  return fresh;
}

/**
 * Returns the controls that the server drew at or under node.
 * @param {Node} node
 */
function drawnControls(node) {
  if (!(node instanceof Element)) return [];
  return node.matches(namedSelector) ? [node] : all(node, namedSelector).filter(isDrawn);
}

/**
 * @param {Node} node
 * @param {Node} fresh which holds no controls
 */
function isSameContent(node, fresh) {
  const looksAlike = ["id", "class"].every((name) => drawnAttribute(node, name) === drawnAttribute(fresh, name));
  return looksAlike && drawnControls(node).length === 0;
}

/**
 * Puts children under parent in this order. Those in place are not moved, which would blur them.
 * @param {Element} parent
 * @param {Node[]} children
 */
function arrange(parent, children) {
  /** @type {Node | null} */
  let previous = null;
  for (const child of children) {
    const inPlace = child.parentNode === parent && !precedes(child, previous);
    if (!inPlace) parent.insertBefore(child, previous ? previous.nextSibling : parent.firstChild);
    previous = child;
  }
}
