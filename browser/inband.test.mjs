import assert from "node:assert/strict";
import { test } from "node:test";
import { openPanel, unfold } from "./panels.mjs";
import { exportPlan, idle, native, open, placed, shows } from "./visit.mjs";

test("in-band crosstalk gives the native build's figures, is kept, and is undone", async (t) => {
  const page = await open(t);
  const plan = await exportPlan(page);
  const plain = native(["place", "-"], plan);
  const inBand = native(["place", "-", "--in-band"], plan);
  assert.ok(inBand.unprotected > plain.unprotected);

  await (await unfold(page, "#in-band")).check();
  await shows(page, "#answer", `from ${inBand.unprotected} lightpaths to ${inBand.maxLAR} on these routes, counting in-band crosstalk on these wavelengths. Proven minimum`);
  await placed(page, inBand.equalizers.length, inBand.maxLAR);
  const counted = await exportPlan(page);
  assert.deepEqual(counted.equalizers, inBand.equalizers);

  const stress = native(["stress", "-", "--in-band"], counted);
  await shows(page, "#scope", `can rise to ${stress.worstMaxLAR}. The wavelengths are generated, by first fit.`);

  await page.keyboard.press("Control+z");
  await shows(page, "#answer", `from ${plain.unprotected} lightpaths`);
  await page.keyboard.press("Control+Shift+z");
  await shows(page, "#answer", "counting in-band crosstalk");
  await idle(page);

  await page.reload();
  await shows(page, "#answer", `from ${inBand.unprotected} lightpaths`);
});

test("an attack names and marks the switches where it leaks", async (t) => {
  const page = await open(t);
  const { maxLAR, worst } = native(["eval", "-", "--in-band", "--equalizers", ""], await exportPlan(page));
  await (await unfold(page, "#in-band")).check();
  await shows(page, "#answer", "counting in-band crosstalk");
  await page.click("#clear");
  await placed(page, 0, maxLAR);

  await openPanel(page, "attack");
  await page.click("#worst-attack");
  await shows(page, "#attack-story", new RegExp(`It hits ${maxLAR} lightpaths. It reaches \\d+ of them inside a switch`));
  assert.deepEqual(await page.locator("#leaks strong").allTextContents(), worst.leaks.map((id) => `${id}: `));
  assert.equal(await page.locator("#map-canvas .leak").count(), worst.leaks.length);
  await shows(page, "#map-legend", "Leaks in the switch");
});
