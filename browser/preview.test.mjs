import assert from "node:assert/strict";
import { test } from "node:test";
import { violations } from "./axe.mjs";
import { enter, exportPlan, needsShared, open, shared, shows, site, upload, visitor } from "./visit.mjs";

const metres = "from,to,length\nA,B,700000\nB,C,90000\nC,A,80000\n";
// Nothing in these records says that they are a network.
const records = { things: [{ p: "a", q: "b" }, { p: "c", q: "d" }] };

const tried = (page) => page.locator('#preview-trial[aria-busy="false"]').waitFor();
const gives = (page, text) => shows(page, '#preview-trial[aria-busy="false"]', text);
const checkColumns = (page) => page.getByRole("button", { name: "Check the columns" }).click();

test("a doubtful unit is asked about above the rows, and the open plan waits", async (t) => {
  const page = await open(t);
  await upload(page, { "links.csv": metres });
  await shows(page, "#preview-doubt", "which unit");
  await shows(page, "#preview-rows", "700000");
  await gives(page, "3 nodes, 3 links");
  assert.equal(await page.locator(".thumbnail circle").count(), 3);
  await shows(page, "#bar", "28 nodes");

  await page.click("#preview-confirm");
  await shows(page, "#bar", "3 nodes");
  assert.deepEqual((await exportPlan(page)).links.map((link) => link.km), [700, 90, 80]);
});

test("a refused file shows its rows, and the keyboard alone makes a network of them", async (t) => {
  const page = await open(t);
  const tabTo = async (id) => {
    for (let presses = 0; (await page.evaluate(() => document.activeElement.id)) !== id; presses++) {
      assert.ok(presses < 20, `Tab never reaches ${id}`);
      await page.keyboard.press("Tab");
    }
  };
  await upload(page, { "things.json": records });
  await shows(page, "#preview-outcome", "things.json");
  await page.keyboard.press("Escape");
  await shows(page, "#notice-refusal", "The open plan is unchanged");
  await checkColumns(page);

  await tabTo("preview-holds");
  await page.keyboard.press("Home");
  await tried(page);
  for (const [id, steps] of [["role-1", 1], ["role-2", 2]]) {
    await tabTo(id);
    await page.keyboard.press("Home");
    for (let step = 0; step < steps; step++) await page.keyboard.press("ArrowDown");
  }
  await gives(page, "4 nodes, 2 links");
  await tabTo("preview-confirm");
  await page.keyboard.press("Enter");
  await shows(page, "#bar", "4 nodes, 2 links");
});

test("the summary leads back to the preview, and added files are not added twice", async (t) => {
  const page = await open(t);
  await upload(page, { "links.csv": "from,to,km\nA,B,1\nB,C,2\nC,D,3\n" });
  await shows(page, "#bar", "4 nodes");
  await upload(page, { "demands.csv": "from,to,demand,other\nA,B,5,D\nB,C,2,D\n" });
  await shows(page, "#notice-open", "Added demands.csv");
  await page.getByRole("button", { name: "Dismiss" }).click();

  await page.click("#summary");
  await checkColumns(page);
  await page.selectOption("#role-4", "to");
  assert.equal(await page.inputValue("#role-2"), "unused");
  await page.getByRole("button", { name: "Add to the plan" }).click();
  await page.locator("#progress[hidden]").waitFor({ state: "attached" });
  assert.deepEqual((await exportPlan(page)).demands.map(({ from, to }) => from + to), ["AD", "BD"]);
});

test("a mapping that cannot be read says why in place, and a header can be set apart", async (t) => {
  const page = await open(t);
  await upload(page, { "odd.csv": "foo,bar\nx,y\ny,z\n" });
  await gives(page, "5 nodes, 3 links");
  await page.getByLabel("The first row is the header").check();
  await gives(page, "3 nodes, 2 links");
  await shows(page, "#preview-rows thead", "foo");

  await page.selectOption("#role-2", "km");
  await shows(page, "#preview-outcome .fault", "odd.csv");
  assert.equal(await page.getAttribute("#preview-confirm", "aria-disabled"), "true");
});

test("an inferred reading takes one click, and stands beside the answer until then", async (t) => {
  const page = await open(t);
  const file = { "bare.txt": "A B 40\nB C 55\nC A 70\n" };
  await upload(page, file);
  await gives(page, /3 nodes, 3 links.*is inferred/);
  await page.getByRole("button", { name: "Not now" }).click();
  await shows(page, "#answer", "Proven");
  await shows(page, "#notice-inferred", /bare\.txt is inferred.*column 1/);
  assert.deepEqual(await violations(page), []);

  await page.getByRole("button", { name: "Check and confirm" }).click();
  await page.getByRole("button", { name: "Confirm", exact: true }).click();
  await page.locator("#notice-inferred").waitFor({ state: "detached" });
  await page.reload();
  await shows(page, "#bar", "3 nodes");
  await upload(page, file);
  await shows(page, "#notice-open", "confirmed this reading of bare.txt before");
  assert.equal(await page.locator("dialog[open], #notice-inferred").count(), 0);
});

for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
  test(`sections without titles, a bad row and two names for a node are mended by hand: ${colorScheme}, ${width} px`, async (t) => {
    const page = await open(t, { colorScheme, reducedMotion: "reduce", viewport: { width, height: 740 } });
    await upload(page, { "run.dat": "run 7 of the <b>ring</b>\nArn Bek 40\nBek Cor 55\nCor Dal 70\nlost sync here\nDAL2 Arn 65\nArn Cor 10\nBek Dal 20\nArn Bek 30\n" });
    await page.getByRole("button", { name: "Choose the rows and the separator" }).click();
    await page.selectOption("#preview-separator", "space");
    await tried(page);
    await enter(page, "#table-1-first", 2);
    await tried(page);
    await page.click("#sheet-rows-4");
    await page.click("#skip-row");
    await tried(page);
    await page.selectOption("#preview-holds", "links");
    await tried(page);
    await page.click("#sheet-rows-6");
    await page.click("#start-table");
    await tried(page);
    await page.selectOption("#preview-holds", "demands");
    await gives(page, "5 nodes, 4 links, 3 demands");

    await page.getByRole("button", { name: "Map or merge names" }).click();
    await page.fill("#rename-from", "DAL2");
    await page.fill("#rename-to", "Dal");
    await page.click("#rename");
    await gives(page, "4 nodes, 4 links, 3 demands");
    assert.equal(await page.locator("b").count(), 0);
    assert.equal(await page.locator("dialog").evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth), 0);
    assert.deepEqual(await violations(page), []);

    await page.click("#preview-confirm");
    await shows(page, "#bar", "4 nodes, 4 links, 3 demands");
    assert.equal(await page.locator("#notice-inferred").count(), 0);
  });
}

test("routes with an unknown name are mapped to a node of the open plan", async (t) => {
  const page = await open(t);
  await upload(page, { "links.csv": "from,to,km\nBern,Basel,95\nBasel,Zurich,85\n" });
  await shows(page, "#bar", "3 nodes");
  await upload(page, { "routes.csv": "route\nBern > Basel\nBern > Basel > ZH\n" });
  await page.getByRole("button", { name: "Mend and add" }).click();
  await page.getByRole("button", { name: "Choose a node for ZH" }).click();
  await page.keyboard.type("Zurich\n");
  await gives(page, "3 nodes, 2 links, 2 lightpaths");
  await page.getByRole("button", { name: "Add to the plan" }).click();
  await shows(page, "#notice-open", "Added routes.csv");
  assert.deepEqual((await exportPlan(page)).lightpaths[1].route, ["Bern", "Basel", "Zurich"]);
});

test("a question on paths is asked by itself", async (t) => {
  const page = await open(t);
  await upload(page, { "paths.csv": "source,destination,k,path\nA,C,1,A-B-C\nA,C,2,A-D-C\nB,D,1,B-C-D\nB,D,2,B-A-D\n" });
  await page.locator("dialog[open]:not(:has(.preview))").getByRole("button", { name: /first/i }).click();
  await shows(page, "#bar", "2 lightpaths");
});

test("a page whose only plan is in doubt falls back on the example", async (t) => {
  const page = await (await visitor(t)).newPage();
  await page.route("**/links.csv", (route) => route.fulfill({ body: metres }));
  await page.goto(`${site.url}?plan=links.csv`);
  await page.click("#preview-cancel");
  await shows(page, "#bar", "28 nodes");
});

for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
  test(`a wide table of hostile text stays text, within the dialog and within reach: ${colorScheme}, ${width} px`, async (t) => {
    const page = await open(t, { colorScheme, reducedMotion: "reduce", viewport: { width, height: 740 } });
    const markup = "<img src=x onerror=alert(1)>";
    const extra = (text) => Array.from({ length: 60 }, (_, c) => `,${text}${"w".repeat(c)}`).join("");
    const lines = metres.replaceAll("A", markup).trim().split("\n");
    await upload(page, { [`<b>${"long".repeat(30)}.csv`]: lines.map((line, i) => line + extra(`<b>${i}`)).join("\n") });
    await gives(page, "3 nodes, 3 links");
    await shows(page, "#preview-rows td", markup);
    await shows(page, ".thumbnail", "<img");

    const check = async () => {
      assert.equal(await page.locator("img, b").count(), 0);
      assert.equal(await page.locator("dialog").evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth), 0);
      assert.deepEqual(await violations(page), []);
    };
    await check();
    await page.click("#later-columns");
    await page.selectOption("#role-63", "km");
    await page.locator("#preview-outcome .fault").waitFor();
    await check();
  });
}

test("a real workbook shows its sheets and the network that they give", needsShared, async (t) => {
  const page = await open(t);
  await page.setInputFiles("input[type=file]", `${shared}/wild/xlsx/metrohaul-Small.xlsx`);
  await shows(page, "#notice-open", "metrohaul-Small.xlsx");
  if (await page.locator("dialog[open]").count() === 0) await checkColumns(page);
  await gives(page, "52 nodes, 72 links");
  const rows = await page.textContent("#preview-rows");
  await page.selectOption("#preview-table", { index: 0 });
  assert.notEqual(await page.textContent("#preview-rows"), rows);
});
