import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { torus, withCostsAndSites } from "../bench/plans.mjs";
import { openPanel, unfold } from "./panels.mjs";
import { download, enter, exportPlan, idle, native, open, shows, upload } from "./visit.mjs";

async function checkSameAsNative(t, page, flags) {
  const folder = mkdtempSync(join(tmpdir(), "lightfence-"));
  t.after(() => rmSync(folder, { recursive: true }));
  await idle(page);
  const path = join(folder, "native.vipr");
  const { certificate } = native(["place", "-", "--proof", path, ...flags], await exportPlan(page));

  await page.click("#export");
  const file = await download(page, "#export-certificate:not([aria-disabled])");
  assert.match(file.name, /\.vipr$/);
  assert.equal(file.bytes.toString(), readFileSync(path, "utf8"));
  await shows(page, "#notice-proof", certificate.statement);
  return file.bytes.toString();
}

test("the certificate is the command line's, byte for byte", async (t) => {
  const page = await open(t);
  await checkSameAsNative(t, page, []);

  await (await unfold(page, "#in-band")).check();
  await shows(page, "#answer", /in-band crosstalk.*Proven/);
  await checkSameAsNative(t, page, ["--in-band"]);

  await page.locator("#in-band").uncheck();
  await openPanel(page, "stress");
  await page.click("#hold-cuts");
  await shows(page, "#answer", /after any single cut.*Proven/);
  await checkSameAsNative(t, page, ["--cuts"]);

  const { floor } = native(["eval", "-"], await exportPlan(page));
  await page.click("#limit-normal");
  await shows(page, "#answer", `to ${floor} in normal operation`);
  await checkSameAsNative(t, page, ["--cuts", "--normal-target", String(floor)]);

  await openPanel(page, "place");
  await upload(page, { "priced.json": { ...withCostsAndSites(21), name: "Priced" } });
  await shows(page, "#answer", /at a cost of.*Proven/);
  await enter(page, "#goal-target", 65);
  await shows(page, "#answer", "Nothing cheaper can hold it to 65");
  assert.match(await checkSameAsNative(t, page, ["--target", "65"]), /L 0 .* asm/, "the proof has cases");
});

test("a placement that misses the target has no certificate", async (t) => {
  const page = await open(t);
  await page.click("#clear");
  await shows(page, "#answer", "The target is");
  await page.click("#export");
  await shows(page, "dialog", "It needs a placement that reaches the target of");
  assert.equal(await page.getAttribute("#export-certificate", "aria-disabled"), "true");
});

test("Stop ends a long certificate, and nothing is downloaded", async (t) => {
  const page = await open(t);
  const plan = torus(12, 14);
  await upload(page, { "torus.json": plan });
  await shows(page, "#bar", "168 nodes");
  await enter(page, "#goal-target", 2 * native(["eval", "-"], plan).congestion);
  await shows(page, "#progress", /Exact.*Best so far/);
  await page.click("#stop");
  await shows(page, "#answer", "Not proven minimal. It takes at least");

  page.on("download", () => assert.fail("a stopped certificate was downloaded"));
  await page.click("#export");
  await page.click("#export-certificate:not([aria-disabled])");
  await shows(page, "#progress", /Writing the certificate.*Certified so far/);
  await page.click("#stop");
  await idle(page);
  assert.equal(await page.locator("#notice-proof").count(), 0);
});
