// WebKitGTK claims to have a week picker, but draws an empty box that takes no keys.
// A text box stands in for it, as in Firefox, and the server reads what is typed.

import { all } from "./dom.js";
import { enhance } from "./forms.js";

/** A picker that is narrower than this, in pixels, shows nothing. */
const leastWidth = 20;

/** @type {boolean | undefined} */
let isBroken;

export function mendWeeks() {
  enhance((form) => {
    for (const input of all(form, "input[type=week]")) {
      isBroken ??= drawsNothing();
      if (isBroken) input.setAttribute("type", "text");
    }
  });
}

/** Measures a week picker that holds a value, free of the page's styles. */
function drawsNothing() {
  const probe = Object.assign(document.createElement("input"), { type: "week", value: "2025-W24" });
  probe.style.cssText = "all:revert;position:fixed;padding:0;font-size:16px";
  document.documentElement.append(probe);
  const width = probe.offsetWidth;
  probe.remove();
  return width > 0 && width < leastWidth; // In a hidden frame, nothing has a width.
}
