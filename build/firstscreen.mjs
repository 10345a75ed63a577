// Draws the first screen, which public/early shows while the module is on its way.
import { gzipSync } from "node:zlib";
import { coastlinesAround } from "./coastlines.mjs";
import { go } from "./toolchain.mjs";

/** How many times wider and higher than its sheet the map may be, and still have every bend of the coast. */
const [widest, highest] = [2, 1.5];

/**
 * The coasts that a window may show around a sheet.
 * @param {{ side: number, canvas: string }} sheet
 */
function land({ side, canvas }) {
  const camera = /class="land"[^>]* transform="translate\((\S+) (\S+)\) scale\((\S+)\)"/.exec(canvas);
  if (!camera) throw new Error("the first screen's map has no land; if the example has none, leave the coasts out");

  const [left, top, scale] = camera.slice(1).map(Number);
  const half = side / 2;
  return coastlinesAround([(half - left) / scale, (half - top) / scale], [widest * half / scale, highest * half / scale]);
}

/** A block of data, so that neither a page without scripts nor one with other work shows any of it. */
export function firstScreen() {
  const screen = JSON.parse(go(["run", "./build/firstscreen"]));
  const text = JSON.stringify({ ...screen, land: land(screen.sheets.at(-1)) });
  return `<script id="first-screen" type="text/plain">${gzipSync(text, { level: 9 }).toString("base64")}</script>`;
}
