import { Idiomorph } from "idiomorph";

/**
 * Gives an element new markup. Morphing keeps focus, selection and scroll; replacing is faster.
 * @param {string} id
 * @param {string} html
 * @param {{ replace: boolean, typing: boolean }} how
 */
export function patch(id, html, { replace, typing }) {
  const old = /** @type {Element} */ (document.getElementById(id));
  // The range makes the parser read the markup as SVG where its parent is SVG.
  const range = document.createRange();
  range.selectNode(old);
  const fresh = /** @type {Element} */ (range.createContextualFragment(html).firstElementChild);
  if (replace) {
    old.replaceWith(fresh);
    return;
  }
  Idiomorph.morph(old, fresh, {
    ignoreActiveValue: typing,
    // Whether a details or dialog element is open is the browser's to know.
    callbacks: { beforeAttributeUpdated: (name) => name !== "open" },
  });
}
