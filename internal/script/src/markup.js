// What the server drew, as against what scripts have added to it since.
// A redraw changes only the former, so widgets inside a form outlive it.

import { all, setAttribute } from "./dom.js";
import { enhance } from "./forms.js";

/**
 * The server's nodes, each with the attributes that the server last gave it.
 * @type {WeakMap<Node, Map<string, string | null>>}
 */
const drawn = new WeakMap();

export function rememberMarkup() {
  enhance((form) => {
    // Another library may swap in a single field.
    for (const root of [form, ...all(form, "[id$=__field]")]) {
      if (!isDrawn(root)) remember(root);
    }
  });
}

/**
 * Notes that the server drew node and all inside it.
 * @param {Node} node
 */
export function remember(node) {
  const attributes = new Map();
  if (node instanceof Element) {
    for (const name of node.getAttributeNames()) attributes.set(name, node.getAttribute(name));
  }
  drawn.set(node, attributes);
  node.childNodes.forEach(remember);
}

/** @param {Node} node */
export function isDrawn(node) {
  return drawn.has(node);
}

/**
 * @param {Node} node
 * @param {string} name
 */
export function drawnAttribute(node, name) {
  return drawn.get(node)?.get(name) ?? null;
}

/**
 * Gives element an attribute as fresh has it, if the server has changed that.
 * @param {Element} element
 * @param {Element} fresh
 * @param {string} name
 */
export function copyAttribute(element, fresh, name) {
  const value = fresh.getAttribute(name);
  if (isDrawn(element) && drawnAttribute(element, name) === value) return;
  drawn.get(element)?.set(name, value);
  setAttribute(element, name, value);
}

/**
 * Does copyAttribute for all that the server has given to either.
 * @param {Element} element
 * @param {Element} fresh
 */
export function copyAttributes(element, fresh) {
  const before = drawn.get(element)?.keys() ?? [];
  for (const name of new Set([...before, ...fresh.getAttributeNames()])) copyAttribute(element, fresh, name);
}
