// How the page was reached, which decides whether the browser puts old values back.

/** @returns {NavigationTimingType | undefined} */
export function visitType() {
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return visit?.type;
}

/** Reports whether the page was loaded again by Back, Forward or reload. */
export function isRevisit() {
  return visitType() === "back_forward" || visitType() === "reload";
}

/** Reports whether the browser may still put old values back. It has done so by pageshow. */
export function isRestoring() {
  return document.readyState !== "complete" && isRevisit();
}
