import assert from "node:assert/strict";
import { test } from "node:test";
import { openPanel } from "./panels.mjs";
import { download, open, shows, upload } from "./visit.mjs";

/** A ring of 14 nodes with traffic between all pairs, which is more than ten transceivers a node can serve. */
function ring() {
  const ids = Array.from({ length: 14 }, (_, i) => `N${i}`);
  return {
    format: "lightfence", version: 1, name: "Ring", demandKind: "matrix",
    nodes: ids.map((id) => ({ id })),
    links: ids.map((from, i) => ({ from, to: ids[(i + 1) % ids.length] })),
    demands: ids.flatMap((from, i) => ids.slice(0, i).map((to, j) => ({ from, to, volume: 1 + i * j }))),
  };
}

// A figure's footnote has an element for each line.
const unwrapped = (file) => file.bytes.toString().replace(/<\/text>\s*<text[^>]*>/g, " ");

test("what changes the answer is never folded, and outlives a reload in the page, the exports and the report", async (t) => {
  const page = await open(t);
  await upload(page, { "ring.json": ring() });
  await shows(page, "#notice-open > .text > .caveats", /182 ordered pairs, \d+ get a lightpath.*routes are generated/);
  const [, lit] = /(\d+) generated lightpaths/.exec(await page.textContent("#bar"));
  const caveat = `Only ${lit} of 182 ordered pairs with traffic get a lightpath.`;

  await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.startsWith("lightfence:work:")));
  await page.reload();
  await shows(page, "#notice-open .caveats", caveat);
  await shows(page, "#answer", "worst attack");

  for (const format of ["svg", "gml", "graphml", "lp"]) {
    await page.click("#export");
    await shows(page, "#export-caveats", caveat);
    assert.ok(unwrapped(await download(page, `#export-${format}`)).includes(caveat), format);
  }
  await openPanel(page, "attack");
  assert.ok(unwrapped(await download(page, '[aria-label="Download histogram as SVG"]')).includes(caveat));
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await shows(page, "#report .caveat", caveat);
});

test("the plan's name brings up its summary", async (t) => {
  const page = await open(t);
  await page.click("#summary");
  await shows(page, "#notice-open .caveats", "The traffic is generated, not measured.");
});
