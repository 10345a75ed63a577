/**
 * Shows how much of the module has come. The bar lies over the page's top edge, so it moves nothing.
 * @param {number} fraction From 0 to 1.
 */
export function showProgress(fraction) {
  const bar = /** @type {HTMLProgressElement | null} */ (document.getElementById("loading"));
  if (!bar) return;
  bar.hidden = false;
  bar.value = fraction;
}

/** Takes the bar and its landmark away, when the module runs or never will. */
export function endProgress() {
  document.getElementById("download")?.remove();
}
