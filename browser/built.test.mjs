// The network as it is built: parallel links, backups and shared risks.
import assert from "node:assert/strict";
import { test } from "node:test";
import { openPanel, unfold } from "./panels.mjs";
import { row } from "./plans.mjs";
import { enter, exportPlan, native, node, open, placed, shows, upload } from "./visit.mjs";

/** The lightpath X can take down W and its backup, unless B or D has an equalizer. Z has no second route. */
const crossed = {
  format: "lightfence", version: 2, name: "Crossed",
  nodes: Object.entries({ A: [0, 0], B: [100, -70], C: [200, 0], D: [100, 70], E: [300, 0] }).map(([id, [x, y]]) => ({ id, x, y })),
  links: ["AB", "BC", "AD", "DC", "BD", "CE"].map(([from, to]) => ({ from, to })),
  lightpaths: [
    { id: "W", route: [..."ABC"] }, { id: "P", route: [..."ADC"], protects: "W" }, { id: "X", route: [..."ABDC"] }, { id: "Z", route: [..."CE"] },
  ],
};

async function centre(page, name) {
  const { x, y, width, height } = await node(page, name).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Clicks halfway between two nodes, some pixels further down. */
async function clickBetween(page, from, to, down = 0) {
  const [a, b] = [await centre(page, from), await centre(page, to)];
  await page.mouse.click((a.x + b.x) / 2, (a.y + b.y) / 2 + down);
}

test("a planner weighs a second fibre pair against an equalizer", async (t) => {
  const page = await open(t);
  const line = row(["A", "B", "C"]);
  line.nodes.forEach((site, at) => Object.assign(site, { x: 100 * at, y: 0 }));
  line.lightpaths.push({ route: ["A", "B"] }, { route: ["A", "B"] });
  await upload(page, { "line.json": line });
  await placed(page, 1, 4);
  await openPanel(page, "compare");
  await page.click("#pin:not([aria-disabled])");

  await openPanel(page, "edit");
  await clickBetween(page, "A", "B");
  await page.click("#add-parallel");
  await page.click("#fill-link");
  await placed(page, 1, 2);
  const doubled = await exportPlan(page);
  assert.deepEqual([doubled.version, doubled.links.length, native(["eval", "-"], doubled).maxLAR], [2, 3, 2]);

  await openPanel(page, "compare");
  await shows(page, "#both-plans", /maxLAR42.2.*Links23\+1/);
  await shows(page, "#route-difference", "2 lightpaths changed");

  await openPanel(page, "stress");
  await shows(page, "#stress-story", "3 scenarios");
  for (const [down, id] of [[-8, "L1"], [8, "L3"]]) {
    await clickBetween(page, "A", "B", down);
    await shows(page, "#close-up h3", `Cut A – B (${id})`);
    await shows(page, "#scenario-story", "It moves 2 lightpaths");
  }

  await openPanel(page, "edit");
  await page.check("#edit-kind [value=lightpaths]");
  await page.click("#route-list-button-0");
  await page.selectOption("#hop-link-0", "L3");
  await shows(page, "#route-list-0", "A > B > C (L3)");

  // The notice of a removal takes room from the map, and no node moves.
  await page.check("#edit-kind [value=links]");
  await clickBetween(page, "A", "B", 8);
  const before = await centre(page, "C");
  await page.click("#remove-link");
  await shows(page, "#notice-change", "3 lightpaths went with it");
  await placed(page, 0, 1);
  assert.ok(Math.abs((await centre(page, "C")).y - before.y) < 1.5);
  const single = await exportPlan(page);
  assert.deepEqual([single.version, single.links], [1, line.links]);

  // After an edit, the preview says that reading the file again leaves that behind.
  await upload(page, { "twins.gml": "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 1 target 2 ] ]" });
  await shows(page, "#notice-open", "Merged 1 parallel link");
  await page.click("#link-list-button-0");
  await enter(page, "#link-km", 5);
  await page.getByRole("button", { name: "Keep the parallel links apart" }).click();
  await page.locator("dialog .primary:not([aria-disabled])").click();
  await shows(page, "#notice-open", "2 nodes, 2 links");
});

test("protection is shown, kept and added, and a risk fails like a cut", async (t) => {
  const page = await open(t);
  assert.equal(await page.locator("#protection-options").count(), 0);
  await upload(page, { "crossed.json": crossed });
  await placed(page, 1, 2);
  await enter(page, "#goal-target", 3);
  await shows(page, "#scope", "Exposed: 1 of 1 protected connection.");
  await (await unfold(page, "#exposed-list-button-0")).click();
  await shows(page, "#exposure-story", "The signal enters X on the fibre A → B");
  await shows(page, "#map-legend", /Working lightpathBackup.*Jamming signal/);

  await page.check("#keep-protection");
  await shows(page, "#answer", /at 1 of 5 nodes.*with no connection exposed that equalizers can protect. Proven/);
  await shows(page, "#exposure-story", "no single attack takes down W");
  await page.click("#clear");
  await shows(page, "#answer", "It does not keep protection");
  assert.equal(await page.locator("#answer .proven").count(), 0);

  await openPanel(page, "edit");
  await page.check("#edit-kind [value=links]");
  await (await unfold(page, "#risk-options [type=checkbox]")).check();
  await clickBetween(page, "A", "B");
  await clickBetween(page, "C", "E");
  await page.click("#add-risk");
  await enter(page, "#risk-name", "<Duct>");
  await openPanel(page, "stress");
  await page.locator("#scenario-list").getByRole("button", { name: "Risk <Duct>" }).click();
  await shows(page, "#restored-list", /ZLost: C → E.*WCovered/);
  assert.equal(await page.locator("#map-marks .severed").count(), 2);

  await page.check("#hold-risks");
  await page.check("#hold-nodes");
  await shows(page, "#answer", /shared-risk failure or node failure.*Proven/);
  const plan = await exportPlan(page);
  assert.deepEqual(plan.equalizers, native(["place", "-", "--risks", "--node-failures", "--keep-protection"], plan).equalizers);

  await openPanel(page, "routes");
  await (await unfold(page, "#add-backups")).click();
  await shows(page, "#notice-change", /No backup for .*Z.*: no other route avoids its links/);
});
