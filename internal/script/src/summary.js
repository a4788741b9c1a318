// WebKit follows a link to a text box by giving it focus but no caret, so typing does nothing.

import { byId } from "./dom.js";

export function focusFromSummary() {
  addEventListener("click", ({ target }) => {
    const link = target instanceof Element && target.closest("[id$=__summary] a[href^='#']");
    const id = link && link.getAttribute("href")?.slice(1);
    if (id) byId(document, id)?.focus({ preventScroll: true }); // The link then scrolls.
  });
}
