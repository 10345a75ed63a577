// The first screen: the example as build/firstscreen drew it, in the splash's place.

/**
 * @typedef {{ width: number, height: number, canvas: string }} Sheet
 * @typedef {{ title: string, page: string, darkBar: string, sheets: Sheet[], land: string }} Drawn
 */

const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

export const splash = element("app");
const splashTitle = document.title;

/** It watches the map while the first screen stands. @type {ResizeObserver | undefined} */
let sizes;
/** Zero until the map is laid out. */
let sheetHeight = 0;

/**
 * Feeds the stream by hand. A Blob or a Response would wait for the parser, which has the module before it.
 * @returns {Promise<Drawn>}
 */
export async function unpack() {
  const packed = atob(String(element("first-screen").textContent));
  const bytes = new Uint8Array(packed.length);
  for (let i = 0; i < packed.length; i++) bytes[i] = packed.charCodeAt(i);

  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  Promise.all([writer.write(bytes), writer.close()]).catch(() => {}); // the reader hears of it too

  const reader = readable.getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    text += decoder.decode(piece.value, { stream: true });
  }
  return JSON.parse(text);
}

/**
 * @param {Drawn} drawn
 * @param {{ dark: boolean, still: boolean }} how A still screen has no opening scene.
 */
export function show(drawn, { dark, still }) {
  splash.outerHTML = drawn.page;
  document.title = drawn.title;
  if (dark) element("bar").outerHTML = drawn.darkBar;
  element("app").addEventListener("animationend", ({ target }) => target === lastAct() && endIntro());

  sizes = new ResizeObserver(([{ contentRect }]) => {
    const fitting = drawn.sheets.filter(({ width, height }) => width <= contentRect.width && height <= contentRect.height);
    const sheet = fitting.at(-1) ?? drawn.sheets[0];
    if (sheet.height === sheetHeight) return;

    element("map-canvas").outerHTML = sheet.canvas;
    element("land").setAttribute("d", drawn.land);
    if (still || sheetHeight > 0) endIntro();
    sheetHeight = sheet.height;
  });
  sizes.observe(/** @type {Element} */ (element("map-canvas").parentElement));
}

const lastAct = () => document.querySelector(".caption.act.second");

export function endIntro() {
  if (!sizes) return;
  document.getElementById("map-mode")?.setAttribute("class", "");
  for (const part of document.querySelectorAll(".intro")) part.remove();
}

/** What the module needs to draw the same, or null if no first screen is to be seen. */
export function standing() {
  if (!sizes || sheetHeight === 0) return null;
  const played = lastAct()?.getAnimations()[0]?.currentTime;
  return { sheet: sheetHeight, played: played === undefined ? -1 : Number(played) };
}

/** Leaves the document to the module. */
export function release() {
  sizes?.disconnect();
  sizes = undefined;
}

/** Brings the splash back. */
export function withdraw() {
  if (!sizes) return;
  release();
  element("app").replaceWith(splash);
  document.title = splashTitle;
}
