import assert from "node:assert/strict";
import { test } from "node:test";
import { openPanel } from "./panels.mjs";
import { row } from "./plans.mjs";
import { download, enter, exportPlan, idle, open, placed, shows, site, upload } from "./visit.mjs";

const entries = (page, count) => page.waitForFunction((count) => Object.keys(localStorage).filter((key) => key.includes(":work:")).length === count, count);

/** A triangle whose one lightpath takes the long way. */
const detour = {
  ...row(["A", "B", "C", "D"], "Drawn"),
  links: [{ from: "A", to: "B" }, { from: "B", to: "C" }, { from: "A", to: "C" }, { from: "C", to: "D" }],
  lightpaths: [{ route: ["A", "B", "C"] }],
};

for (const [action, rewrite] of Object.entries({
  "Route and place": async (page) => {
    await openPanel(page, "routes");
    await page.click("#route");
  },
  "a file of routes": async (page) => {
    await upload(page, { "routes.txt": "route\nA > C > D\nB > C\n" });
    await page.click("#destination-add");
  },
  "the removal of a node": async (page) => {
    await openPanel(page, "edit");
    await page.click("#node-list-1");
    await page.click("#remove-node");
  },
})) {
  test(`${action} leaves the earlier routes in the saved work`, async (t) => {
    const page = await open(t);
    await upload(page, { "drawn.json": detour });
    await shows(page, "#bar", "Drawn");
    await entries(page, 1);
    await rewrite(page);
    await entries(page, 2);
    await idle(page);

    await page.reload();
    await shows(page, "#bar", "Drawn");
    await page.click("#saved");
    await page.locator(".entry").filter({ hasText: "As it was before" }).click();
    await shows(page, "#bar", "4 nodes, 4 links, 1 lightpath");
    await idle(page);
    assert.deepEqual((await exportPlan(page)).lightpaths.map((lightpath) => lightpath.route), [["A", "B", "C"]]);
  });
}

test("an opened file stays in the saved work, and New is in the bar", async (t) => {
  const page = await open(t);
  await upload(page, { "row.json": row(undefined, "Mine") });
  await entries(page, 1);
  await page.click("#new");
  await entries(page, 2);
  await page.click("#saved");
  await page.locator(".entry").filter({ hasText: "Mine" }).click();
  await placed(page, 2, 2);
  await page.reload();
  await shows(page, "#bar", "Mine");
});

test("a finished study survives a reload, and goes with its work", async (t) => {
  const page = await open(t, { url: `${site.url}?example=six-node&panels=study` });
  await enter(page, "#cases", 1);
  await page.click("#study");
  const table = await download(page, "#findings button:has-text('table1.csv')");
  const findings = await page.textContent("#findings");
  await entries(page, 1);
  await page.reload();
  await shows(page, "#findings", "Means over 1 traffic case");
  assert.equal(await page.textContent("#findings"), findings);
  assert.deepEqual(await download(page, "#findings button:has-text('table1.csv')"), table);

  await page.click("#new");
  await entries(page, 2);
  await page.click("#saved");
  for (let click = 0; click < 2; click++) await page.locator(".saved li").last().locator(".button").click();
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(":study:"))), []);
});

test("a stopped study says how many cases each row has", async (t) => {
  const page = await open(t, { url: `${site.url}?panels=study` });
  await page.click("#study");
  // In one turn of the page, so that no further run can end in between.
  await page.waitForFunction(() => {
    const uneven = /Means over \d+ to/.test(document.getElementById("findings").textContent);
    if (uneven) document.getElementById("stop").click();
    return uneven;
  });
  await shows(page, "#panel", "Stopped early");
  const cases = (await page.locator("#findings tbody td:nth-child(2)").allTextContents()).map(Number);
  const [, done] = (await page.textContent("#panel")).match(/cover (\d+) of/);
  assert.equal(cases.reduce((sum, count) => sum + count), Number(done));
  await shows(page, "#findings h3", new RegExp(`over ${Math.min(...cases)} `));
});

test("a new name keeps the design's results, and is saved", async (t) => {
  const page = await open(t, { url: `${site.url}?example=six-node` });
  await openPanel(page, "routes");
  await page.click("#design");
  const results = await page.textContent("#rerouting");
  await openPanel(page, "edit");
  await enter(page, "#plan-name", "Renamed");
  await openPanel(page, "routes");
  assert.equal(await page.textContent("#rerouting"), results);

  await page.waitForFunction(() => Object.values(localStorage).some((text) => atob(text.split(".")[1].replaceAll("-", "+").replaceAll("_", "/")).includes("Renamed")));
  await page.reload();
  await shows(page, "#bar", "Renamed");
});

test("the report still gives the caveats of a file's reading after a reload", async (t) => {
  const page = await open(t);
  await upload(page, { "links.csv": "from,to\nA,B\nB,C\nA,B\n" });
  await shows(page, "#notice-open .caveats", "Merged 1 parallel link");
  await entries(page, 1);
  await page.reload();
  await shows(page, "#answer", "Proven");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await shows(page, "#report .caveat", "Merged 1 parallel link");
});
