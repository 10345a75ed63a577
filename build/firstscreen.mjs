// Draws the first screen, which public/early shows while the module is on its way.
import { gzipSync } from "node:zlib";
import { coastlinesAround } from "./coastlines.mjs";
import { go } from "./toolchain.mjs";

/** How many times wider and higher than its sheet the map may be, and still have every bend of the coast. */
const [widest, highest] = [1.75, 2.5];

/** @param {string} canvas */
function sheetOf(canvas) {
  const [width, height] = String(/viewBox="0 0 (\d+ \d+)"/.exec(canvas)?.[1]).split(" ").map(Number);
  return { width, height, canvas };
}

/**
 * The coasts that a window may show around a sheet.
 * @param {ReturnType<typeof sheetOf>} sheet
 */
function land({ width, height, canvas }) {
  const camera = /class="land"[^>]* transform="translate\((\S+) (\S+)\) scale\((\S+)\)"/.exec(canvas);
  if (!camera) throw new Error("the first screen's map has no land; if the example has none, leave the coasts out");

  const [left, top, scale] = camera.slice(1).map(Number);
  const centre = [(width / 2 - left) / scale, (height / 2 - top) / scale];
  return coastlinesAround(centre, [widest * width / 2 / scale, highest * height / 2 / scale]);
}

/** A block of data, so that neither a page without scripts nor one with other work shows any of it. */
export function firstScreen() {
  const screen = JSON.parse(go(["run", "./build/firstscreen"]));
  const sheets = screen.sheets.map(sheetOf);
  const text = JSON.stringify({ ...screen, sheets, land: land(sheets.at(-1)) });
  return `<script id="first-screen" type="text/plain">${gzipSync(text, { level: 9 }).toString("base64")}</script>`;
}
