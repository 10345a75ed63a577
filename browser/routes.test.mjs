import assert from "node:assert/strict";
import { test } from "node:test";
import { backbone } from "../bench/plans.mjs";
import { row } from "./plans.mjs";
import { download, enter, exportPlan, idle, native, open, placed, shows, site, spareWorkersEnd, upload, visitor } from "./visit.mjs";

const routesOf = (plan) => plan.lightpaths.map((lightpath) => lightpath.route.join());

/** Opens NSFNET in a browser that claims so many cores, and counts the parts that workers hand on. */
async function withCores(t, cores) {
  const page = await (await visitor(t)).newPage();
  await page.addInitScript((cores) => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
    window.delegated = 0;
    window.Worker = class extends Worker {
      constructor(script) {
        super(script);
        this.addEventListener("message", ({ data }) => (window.delegated += Number(data.kind === "delegate")));
      }
    };
  }, cores);
  await page.goto(`${site.url}?example=nsfnet`);
  await shows(page, "#answer", "Proven");
  return page;
}

test("a bare topology gets traffic and routes, marked as generated, as on the command line", async (t) => {
  const page = await open(t);
  const bare = { ...backbone(40), lightpaths: [] };
  await upload(page, { "bare.json": bare });
  await shows(page, "#bar", /40 nodes.*generated lightpaths/);
  const expected = native(["place", "-"], bare);
  await placed(page, expected.equalizers.length, expected.maxLAR);
});

test("imported routes change only when asked, and undo brings them back", async (t) => {
  const page = await open(t);
  await upload(page, { "row.json": row() });
  await placed(page, 2, 2);
  await page.click("#tab-routes");
  await page.selectOption("#traffic", "all-pairs");
  assert.deepEqual(routesOf(await exportPlan(page)), routesOf(row()));
  await page.click("#route");
  await shows(page, "#bar", "12 generated lightpaths");
  await page.click("#undo");
  assert.deepEqual(routesOf(await exportPlan(page)), routesOf(row()));
});

test("attack-aware routing gives the native build's figures", async (t) => {
  const page = await withCores(t, 2);
  const expected = native(["route", "--example", "nsfnet", "--method", "attack-aware"]);
  await page.click("#tab-routes");
  await page.selectOption("#routing", "attack-aware");
  await page.click("#route");
  await idle(page);
  await shows(page, "#answer", `from ${expected.maxLAR} lightpaths to ${expected.congestion}.`);
});

for (const cores of [1, 3]) {
  test(`the joint design and the study are the native build's, on ${cores} of the machine's cores`, async (t) => {
    const page = await withCores(t, cores);
    const design = native(["design", "--example", "nsfnet"]);
    await page.click("#tab-routes");
    await page.click("#design");
    await shows(page, "#answer", "Proven minimum for these routes. The design as a whole is not proven.");
    assert.deepEqual((await exportPlan(page)).equalizers ?? [], design.equalizers);
    await shows(page, "#rerouting", /Congestion.*Mean hops.*Mean km/);

    const study = native(["study", "--example", "nsfnet", "--cases", "3"]);
    await page.click("#tab-study");
    await enter(page, "#cases", 3);
    await page.click("#study");
    await idle(page);
    const shown = await page.locator("#findings tbody td:nth-child(6)").allTextContents();
    assert.deepEqual(shown, study.means.map((mean) => mean.exact.toFixed(2)));
    assert.equal(await page.locator("#findings .chart").count(), 7, "Table 1, and Figures 5 and 6 for each routing");
    assert.equal((await page.evaluate(() => window.delegated)) > 0, cores > 1);
    assert.equal((await download(page, "#findings >> text=table1.csv")).name, "table1.csv");
    assert.equal((await download(page, '[aria-label="Download table1 as PNG"]')).name, "table1.png");
  });
}

test("a stopped design keeps its best routes, and its workers end", async (t) => {
  const page = await withCores(t, 4);
  await page.click("#tab-routes");
  await page.click("#route-settings summary");
  await enter(page, "#effort", 1000);
  await page.click("#design");
  await shows(page, "#progress", "Best so far");
  await page.click("#stop");
  await shows(page, "#panel", "Stopped early");
  await shows(page, "#answer", "not proven");
  await spareWorkersEnd(page);
});
