import assert from "node:assert/strict";
import { test } from "node:test";
import { violations } from "./axe.mjs";
import { unfold } from "./panels.mjs";
import { download, enter, exportPlan, native, node, open, shows } from "./visit.mjs";

const numbers = (page) => page.locator("#map-numbers text").allTextContents();
const counting = (count) => Array.from({ length: count }, (_, i) => String(i + 1));

test("why not fewer is the native build's, is drawn, and goes with its placement", async (t) => {
  const page = await open(t);
  const { attacks, bound } = native(["place", "-"], await exportPlan(page)).whyNotFewer;
  assert.deepEqual(await numbers(page), []);

  await page.getByRole("button", { name: "Why not fewer?", expanded: false }).press("Enter");
  await shows(page, "#argument-conclusion", `fewer than ${bound} new equalizers`);
  assert.deepEqual(await page.locator("#argument-list tbody th").allTextContents(), attacks.map(({ name, run }, i) => `${i + 1}. ${name}: ${run[0]} → ${run.at(-1)}`));
  assert.deepEqual(await numbers(page), counting(attacks.length));
  const firstRow = await page.locator("#argument-list tbody tr").first().boundingBox();
  assert.ok(firstRow.y + firstRow.height < page.viewportSize().height, "the list opens below the window");
  assert.equal(await page.locator("#map-argument circle").count(), attacks.flatMap(({ nodes }) => nodes).length);

  for (const key of ["Tab", "End", "Enter"]) await page.keyboard.press(key);
  const last = attacks.at(-1);
  await shows(page, "#argument-story", `${last.name} along ${last.run.join(" → ")} hits ${last.radius} lightpaths, above ${last.target}`);
  assert.deepEqual(await numbers(page), [String(attacks.length)]);
  assert.equal(await page.locator("#map-argument circle").count(), last.nodes.length);
  assert.deepEqual(await violations(page), []);

  assert.match((await download(page, "#argument-certificate")).bytes.toString(), new RegExp(`RTP range ${bound} ${bound}`));

  await node(page, "Oslo").click();
  await shows(page, "#argument-opening", "once the map shows the solver's placement");
  assert.deepEqual(await numbers(page), []);

  await page.locator("#goal-kind [value=budget]").check();
  await enter(page, "#goal-budget", 2);
  await shows(page, "#argument-conclusion", "at least 3 equalizers, which is over the budget of 2");
  await shows(page, "#why-not-fewer", "Why not lower?");
});

test("on a dark phone, an attack after a cut is shown with that cut", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  await (await unfold(page, "#hold-cuts")).check();
  await page.click("#why-not-fewer");
  await shows(page, "#argument", "in the plan and in its scenarios");

  const map = await page.locator("#map-canvas").boundingBox();
  for (const number of await page.locator("#map-numbers rect").all()) {
    const { x, y, width, height } = await number.boundingBox();
    assert.ok(x >= map.x && y >= map.y && x + width <= map.x + map.width && y + height <= map.y + map.height, "a number is off the map");
  }

  await page.locator("#argument-list tr", { hasText: "Cut " }).first().getByRole("button").click();
  await shows(page, "#argument-story", /\(Cut .+ – .+\) hits/);
  await shows(page, "#map-legend", "Cut");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  assert.deepEqual(await violations(page), []);
});
