import assert from "node:assert/strict";
import { test } from "node:test";
import { backbone } from "../bench/plans.mjs";
import { openPanel, unfold } from "./panels.mjs";
import { ring } from "./plans.mjs";
import { download, enter, equipped, exportPlan, idle, native, nativeText, node, open, pick, placed, shows, site, upload, visitor } from "./visit.mjs";

const nobel = ["--example", "nobel-eu"];
const csvRows = (file) => file.bytes.toString().trim().split(/\r?\n/).slice(1);
const cells = (page, list, column) => page.locator(`${list} tbody tr:not(.spacer) > :nth-child(${column})`).allTextContents();

async function openRing(t, options) {
  const page = await open(t, options);
  await upload(page, { "ring.json": ring() });
  await placed(page, 1, 2);
  return page;
}

async function clickLink(page, from, to) {
  const [a, b] = [await node(page, from).boundingBox(), await node(page, to).boundingBox()];
  await page.mouse.click((a.x + a.width / 2 + b.x + b.width / 2) / 2, (a.y + a.height / 2 + b.y + b.height / 2) / 2);
}

for (const restoration of ["shortest", "attack-aware"]) {
  test(`the cuts are ranked with the native build's figures, with ${restoration} restoration`, async (t) => {
    const page = await open(t);
    const expected = native(["stress", "-", "--cuts", "--restoration", restoration], await exportPlan(page));
    await openPanel(page, "stress");
    await page.getByRole("radio", { name: restoration }).check();
    await shows(page, "#stress-story", `from ${expected.maxLAR} to ${expected.worstMaxLAR} after the cut`);
    await shows(page, "#scope", `If a link is cut, the worst attack can rise to ${expected.worstMaxLAR}${restoration === "shortest" ? "" : ", with attack-aware restoration"}.`);

    const ranked = expected.scenarios.toSorted((a, b) => b.maxLAR - a.maxLAR);
    const shown = await cells(page, "#scenario-list", 2);
    assert.deepEqual(shown.map(Number), ranked.slice(0, 22).map((cut) => cut.maxLAR));

    const table = csvRows(await download(page, "#export-stress"));
    for (const cut of expected.scenarios) {
      assert.ok(table.some((row) => row.startsWith(`${cut.name},`) && row.includes(`,${cut.maxLAR},${cut.congestion},`)), cut.name);
    }
    const restored = csvRows(await download(page, "#export-restoration"));
    assert.equal(restored.length, expected.scenarios.reduce((sum, cut) => sum + cut.moved + cut.lost, 0));

    await page.click("#scenario-list tbody button");
    await shows(page, "#scenario-story", new RegExp(`moves ${ranked[0].moved} lightpaths.*hits ${ranked[0].maxLAR} lightpaths`));
  });
}

test("a click on a link shows its cut, and a lost lightpath is named", async (t) => {
  const page = await openRing(t);
  await openPanel(page, "stress");
  await shows(page, "#map-legend", /if the link is cut:2 or less.*5Lightpaths are lost/);

  await clickLink(page, "E", "F");
  await shows(page, "#scenario-story", "No route is left for LP7.");
  await shows(page, "#restored-list", "Lost: E → F");

  await clickLink(page, "A", "B");
  await shows(page, ".caption", "Cut A – B: maxLAR 5");
  assert.deepEqual(await cells(page, "#restored-list", 2), ["A → E → D → C", "A → E → D → C → B"]);
  assert.ok((await page.locator("#map-moved .moved").count()) > 0);
  assert.equal(await page.locator("#map-scene .run").count(), 1);

  await node(page, "E").click();
  await shows(page, ".caption", "Cut A – B: maxLAR 4");
});

test("the switch gives the native build's placement under cuts, by every method", async (t) => {
  const page = await open(t);
  const plain = native(["place", ...nobel]);
  await (await unfold(page, "[data-testid=hold-cuts]")).check();
  const free = native(["place", ...nobel, "--cuts"]);
  await shows(page, "[data-testid=claim]", `Proven minimum. Fewer cannot hold it to ${free.worstMaxLAR} after any single cut.`);
  await placed(page, free.equalizers.length, free.maxLAR);

  await page.getByRole("switch", { name: "Set a limit in normal operation too" }).check();
  await unfold(page, "#method");
  for (const method of ["greedy", "grasp", "exact"]) {
    const expected = native(["place", ...nobel, "--cuts", "--normal-target", String(plain.maxLAR), "--method", method]);
    await page.getByRole("radio", { name: method }).check();
    await idle(page);
    await shows(page, "#answer", `hold it to ${expected.worstMaxLAR} after any single cut`);
    await placed(page, expected.equalizers.length, plain.maxLAR);
    assert.deepEqual(await equipped(page), expected.equalizers.sort());
  }
  await shows(page, "#answer", new RegExp(`Proven minimum\\..* to ${plain.maxLAR} in normal operation`));
  await enter(page, "#goal-normal", plain.maxLAR + 7);
  await shows(page, "#answer", `to ${plain.maxLAR + 7} in normal operation`);

  await page.uncheck("#limit-normal");
  await page.getByRole("radio", { name: "Budget" }).check();
  await enter(page, "#goal-budget", 3);
  await shows(page, "#answer", "Proven the best for a budget of 3.");
  await shows(page, "#answer", `hold it to ${native(["place", ...nobel, "--cuts", "--budget", "3"]).worstMaxLAR} after`);
});

test("the reasons, the curve, the LP file and the report follow the cuts", async (t) => {
  const page = await openRing(t);
  await (await unfold(page, "#hold-cuts")).check();
  await page.check("#limit-normal");
  await placed(page, 3, 2);
  await shows(page, "#reason-list", "Cut");
  await page.click("#reason-list tbody button >> text=D");
  await shows(page, "#reason-story", /^Without D, .* after the cut of .* hits 4 lightpaths\. That exceeds the worst-case target of 3\.$/);
  await page.locator("#map-scene .run").waitFor({ state: "attached" });
  await shows(page, "#map-legend", "Cut");

  await page.click("#export");
  const model = (await download(page, "#export-lp")).bytes.toString();
  assert.equal(model, nativeText(["export", "-", "--format", "lp", "--cuts", "--target", "3", "--normal-target", "2"], ring()));

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await shows(page, "#report", /hold it to 3 after any single cut \(shortest restoration\).*2 in normal operation/s);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));

  await openPanel(page, "tradeoff");
  await idle(page);
  const { points } = native(["sweep", "-", "--cuts", "--normal-target", "2"], ring());
  assert.deepEqual(await cells(page, "#point-list", 2), points.map((point) => `${point.maxLAR}/${point.worstMaxLAR}`));
  await shows(page, ".chart", "Normal");
  assert.match((await download(page, '[aria-label="Download the listed points as CSV"]')).bytes.toString(), /worst/i);
  await page.click("#point-list-0");
  await placed(page, 1, 2);
  await shows(page, "#answer", `Fewer cannot hold it to ${points[0].worstMaxLAR} after any single cut and to 2 in normal operation.`);
});

test("a placement for draws says how it fares on fresh ones, as the native build does", async (t) => {
  const page = await open(t, { url: `${site.url}?example=nsfnet&panels=stress,place` });
  const expected = native(["place", "--example", "nsfnet", "--draws", "5"]);
  await enter(page, "#draws", 5);
  await page.getByRole("switch", { name: "Hold in 5 draws of other traffic" }).check();
  await shows(page, "#answer", `it to ${expected.worstMaxLAR} in 5 draws of other traffic.`);
  await shows(page, "#fresh-story", `on ${expected.fresh.held} of 100 fresh draws`);
  assert.deepEqual(await cells(page, "#choice-list", 2), expected.choices.nodes.map(({ chosen }) => `${chosen} of ${expected.choices.draws}`));
});

test("scenario files are tried and held, a bad one is refused, and they survive a reload and a link", async (t) => {
  const page = await openRing(t);
  const before = await exportPlan(page);
  await openPanel(page, "stress");
  await pick(page, "#scenario-files", { "<i>winter.txt": "A > B > C > D\nA > B\nC > D\nB > C\n", "stranger.txt": "A > B > Zagreb\nA > B\n" });
  await shows(page, "#scenario-files-news [role=alert]", /stranger\.txt.*Zagreb/);
  await shows(page, "#scenario-file-list", "<i>winter.txt 4 lightpaths");
  assert.deepEqual(await exportPlan(page), before);

  await page.click("#hold-traffic");
  const holds = (view) => shows(view, "#headline", /2 of 6 nodes.*Proven minimum\. Fewer cannot hold it to 2 in 1 file of other traffic\./);
  await holds(page);
  await page.click("#share");
  const link = await page.inputValue("#link");
  await page.reload();
  await holds(page);

  const guest = await (await visitor(t)).newPage();
  await guest.goto(link);
  await holds(guest);
  await openPanel(guest, "stress");
  await guest.getByRole("button", { name: "Remove <i>winter.txt" }).click();
  await placed(guest, 1, 2);
  await guest.click("#undo");
  await holds(guest);
});

test("Stop ends a long stress test, which then says what it lacks", async (t) => {
  const page = await open(t);
  await upload(page, { "backbone.json": backbone(120) });
  await shows(page, "#answer", /of 120 nodes.*Proven/);
  await idle(page);
  await openPanel(page, "stress");
  await shows(page, "#stress-story", "maxLAR rises");
  await enter(page, "#draws", 1000);
  await shows(page, "#progress", "Trying the scenarios");
  await page.locator("#progress progress[value]").waitFor();
  await page.click("#stop");
  await shows(page, "#stress-story", /the first \d+ of 1\d{3} scenarios/);
  await page.locator("#stress-again").waitFor();
});

test("the keyboard ranks, shows and holds", async (t) => {
  const page = await openRing(t);
  await openPanel(page, "stress");
  await shows(page, "#stress-story", "maxLAR rises");
  await page.focus("#hold-cuts");
  await page.keyboard.press("Space");
  await shows(page, "#answer", "hold it to 3 after any single cut");
  await page.keyboard.press("Tab"); // past node failures
  await page.keyboard.press("Tab"); // past the limit in normal operation
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await shows(page, "#scenario-story", "It hits 3 lightpaths.");
  await page.press("#close-scenario", "Enter");
  await shows(page, "#map-legend", "if the link is cut");
  assert.equal(await page.evaluate(() => document.activeElement.closest("#ranking") !== null), true);
});
