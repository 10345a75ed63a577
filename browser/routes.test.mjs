import assert from "node:assert/strict";
import { test } from "node:test";
import { backbone } from "../bench/plans.mjs";
import { openPanel, unfold } from "./panels.mjs";
import { row } from "./plans.mjs";
import { download, enter, exportPlan, idle, native, open, pick, placed, shows, site, spareWorkersEnd, upload, visitor, until } from "./visit.mjs";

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
  await openPanel(page, "routes");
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
  await openPanel(page, "routes");
  await page.selectOption("#routing", "attack-aware");
  await page.click("#route");
  await idle(page);
  await shows(page, "#answer", `from ${expected.maxLAR} lightpaths to ${expected.congestion} on these routes.`);
});

for (const cores of [1, 3]) {
  test(`the joint design and the study are the native build's, on ${cores} of the machine's cores`, async (t) => {
    const page = await withCores(t, cores);
    const design = native(["design", "--example", "nsfnet"]);
    await openPanel(page, "routes");
    await page.click("#design");
    await shows(page, "#answer", /Proven minimum for the routes found\..*The design as a whole is not proven/);
    assert.deepEqual((await exportPlan(page)).equalizers ?? [], design.equalizers);
    await shows(page, "#rerouting", /Congestion.*Mean hops.*Mean km/);

    const study = native(["study", "--example", "nsfnet", "--cases", "3"]);
    await openPanel(page, "study");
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
  await openPanel(page, "routes");
  await page.click("#route-settings summary");
  await enter(page, "#effort", 1000);
  await page.click("#design");
  await shows(page, "#progress", "Best so far");
  await page.click("#stop");
  await shows(page, "#panel", "Stopped early");
  await shows(page, "#answer", "not proven");
  await spareWorkersEnd(page);
});

test("every design states its worst case, and one for cuts holds it, as in the native build", async (t) => {
  const page = await withCores(t, 2);
  const quick = ["design", "--example", "nsfnet", "--effort", "0.1"];
  await openPanel(page, "routes");
  await page.click("#route-settings summary");
  await enter(page, "#effort", 0.1);
  await page.click("#design");
  const plain = native(quick);
  await shows(page, "#rerouting", `Its worst case is ${plain.worstMaxLAR}, after the cut of`);
  await shows(page, "#scope", `the worst attack can rise to ${plain.worstMaxLAR}.`);

  for (const restoration of ["shortest", "attack-aware"]) {
    await page.click("#undo");
    await page.getByLabel("Design for any single cut too").check();
    await page.getByRole("radio", { name: restoration }).check();
    await page.click("#design");
    const design = native([...quick, "--cuts", "--restoration", restoration]);
    await shows(page, "#answer", new RegExp(`it to ${design.worstMaxLAR} after any single cut \\(.*${restoration}.*not proven`));
    assert.deepEqual((await exportPlan(page)).equalizers, design.equalizers);
  }
});

test("a bound on moves is kept, and the moves are listed", async (t) => {
  const page = await withCores(t, 2);
  const before = routesOf(await exportPlan(page));
  await openPanel(page, "routes");
  await enter(page, "#max-moved", 3);
  await page.selectOption("#routing", "attack-aware");
  await page.click("#route");
  await page.click("#move-list tbody button");
  await shows(page, "#map-legend", "Its old route");

  const moved = routesOf(await exportPlan(page)).filter((route, i) => route !== before[i]);
  assert.ok(moved.length <= 3);
  const listed = await page.locator("#move-list tbody td[title]").allTextContents();
  assert.deepEqual(listed.map((route) => route.replaceAll("-", " ")), moved.map((route) => route.replaceAll("-", " ").replaceAll(",", " → ")));
});

test("demands go on top of the lightpaths, and those beyond the target are listed", async (t) => {
  const page = await open(t);
  await upload(page, { "row.json": row() });
  await placed(page, 2, 2);
  await openPanel(page, "routes");
  await enter(page, "#add-target", 2);
  await pick(page, "#demand-file", { "new.csv": "source,target,demand\nD,A,1\nA,B,1\n" });
  await shows(page, "#addition-story", "Added 1 of 2 demands.");
  await shows(page, "#refused-list", "A → BOver the target");
  const plan = await exportPlan(page);
  assert.deepEqual([routesOf(plan), plan.equalizers], [[...routesOf(row()), "D,C,B,A"], ["B", "C"]]);

  await enter(page, "#add-target", "");
  await page.click("#add-refused");
  await placed(page, 2, 3);
  await shows(page, "#bar", "6 lightpaths");

  await upload(page, { "planned.json": { ...row(), demands: [{ from: "C", to: "A" }], demandKind: "requests" } });
  await page.getByRole("button", { name: "Add the plan's 1 demand" }).click();
  await shows(page, "#addition-story", "Added 1 of 1 demand.");
});

test("a design's before and after outlast a reload", async (t) => {
  const page = await withCores(t, 1);
  await openPanel(page, "routes");
  await (await unfold(page, "#effort")).fill("0.1");
  await page.click("#design");
  await shows(page, "#answer", "Proven minimum for the routes found");
  const figures = await page.textContent("#rerouting");
  await until(() => page.evaluate(() => sessionStorage.getItem("lightfence:own") !== null), "the design was not saved");
  await idle(page);

  await page.reload();
  await shows(page, "#answer", "Proven minimum for the routes found");
  await openPanel(page, "routes");
  assert.equal(await page.textContent("#rerouting"), figures);
});
