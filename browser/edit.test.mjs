import assert from "node:assert/strict";
import { test } from "node:test";
import { openPanel } from "./panels.mjs";
import { row } from "./plans.mjs";
import { enter, exportPlan, node, open, placed, shows, until, upload } from "./visit.mjs";

async function editRow(t) {
  const page = await open(t);
  await upload(page, { "row.json": row() });
  await placed(page, 2, 2);
  await openPanel(page, "edit");
  return page;
}

async function centre(page, name) {
  // The map replaces its nodes when it is drawn anew, and one that has just been replaced has no box.
  let box = null;
  for (let tries = 0; !box && tries < 5; tries++) box = await node(page, name).boundingBox();
  const { x, y, width, height } = box;
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();

test("a plan can be drawn from nothing", async (t) => {
  const page = await open(t);
  await page.click("#examples");
  await page.click("#new-plan");
  for (const name of ["A", "B", "C"]) {
    await page.click("#add-node");
    await page.keyboard.type(`${name}\n`);
  }
  await choose(page, "Links");
  for (const name of "ABBC") await node(page, name).click();
  await choose(page, "Lightpaths");
  for (const name of "ABC") await node(page, name).click();
  for (const route of ["A > B", "b>c"]) {
    await page.click("#add-lightpath");
    await enter(page, "#lightpath-route", route);
  }
  await shows(page, "#answer", "1 of 3 nodes lowers the worst attack from 3 lightpaths to 2 on these routes. Proven minimum.");
  assert.deepEqual((await exportPlan(page)).lightpaths.map((l) => l.route.join("")), ["ABC", "AB", "BC"]);
});

test("costs and sites change the answer", async (t) => {
  const page = await editRow(t);
  await node(page, "B").click();
  await enter(page, "#node-cost", 2.5);
  await shows(page, "#answer", "at a cost of 3.5");
  await choose(page, "Forbidden");
  await placed(page, 1, 3);
  await choose(page, "Installed");
  await placed(page, 1, 2);
  assert.deepEqual((await exportPlan(page)).nodes.map((n) => n.site), [undefined, "installed", undefined, undefined]);
});

test("renaming reaches every mention, and a refused entry stays for mending", async (t) => {
  const page = await editRow(t);
  await node(page, "B").click();
  await enter(page, "#node-name", "C");
  await shows(page, "#node-name-fault", 'Another node is called "C"');
  assert.equal(await page.inputValue("#node-name"), "C");
  await enter(page, "#node-name", "Bern");
  await choose(page, "Lightpaths");
  await page.locator("#route-list").getByRole("button", { name: "LP1" }).click();
  await enter(page, "#lightpath-name", "Long");
  await enter(page, "#lightpath-route", "A > C");
  await shows(page, "#lightpath-route-fault", "No link joins A and C");
  await shows(page, "#answer", "Proven");
  const plan = await exportPlan(page);
  assert.deepEqual(plan.lightpaths[0], { id: "Long", route: ["A", "Bern", "C", "D"] });
  assert.deepEqual(plan.equalizers, ["Bern", "C"]);
});

test("a node that is given another's name can be merged with it, and Undo parts them", async (t) => {
  const page = await editRow(t);
  const original = await exportPlan(page);
  await node(page, "B").click();
  await enter(page, "#node-name", "C");
  await page.getByRole("button", { name: "Merge B into C" }).click();
  await shows(page, "#notice-change", "1 lightpath ran only between the two");
  await placed(page, 1, 2);
  assert.deepEqual((await exportPlan(page)).lightpaths.map((l) => l.route.join("")), ["ACD", "AC", "CD"]);
  await page.click("#undo");
  await placed(page, 2, 2);
  assert.deepEqual(await exportPlan(page), original);
});

test("on a phone the editor names no mouse or key, and a finger can do all that it says", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const slide = async (from, to) => {
    await touch("touchStart", from);
    await touch("touchMove", { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    await touch("touchMove", to);
    await touch("touchEnd");
  };
  const tapNodes = async (names) => {
    for (const name of names) await node(page, name).tap();
  };
  const speaksOfTouch = async () => assert.doesNotMatch(await page.locator("#panel, .caption").allInnerTexts().then(String), /click|shift|escape|delete/i);

  await page.tap("#new");
  await speaksOfTouch();
  for (const name of "ABC") {
    await page.tap("#add-node");
    await enter(page, "#node-name", name);
  }
  const from = await centre(page, "B");
  await slide(from, { x: from.x, y: from.y + 50 });
  assert.ok(Math.abs((await centre(page, "B")).y - from.y - 50) < 2);
  await slide(await centre(page, "A"), await centre(page, "B"));
  await speaksOfTouch();

  for (const [kind, names] of [["Links", "BC"], ["Lightpaths", "AB"]]) {
    // Chromium spends a tap that comes just after a swipe on stopping the swipe's momentum.
    const radio = page.getByRole("radio", { name: kind });
    await until(() => radio.tap().then(() => radio.isChecked()), `${kind} was never chosen`);
    await tapNodes(names);
    await speaksOfTouch();
  }
  await shows(page, "#route-list", /LP1A > B/);
  await shows(page, "#answer", "1 lightpath");
  await tapNodes("B");
  await shows(page, ".caption", "Tap nodes in order");
  await tapNodes("B");
  await shows(page, ".caption", "Tap the next node");
  await tapNodes("C");
  await shows(page, "#route-list", /LP1A > BLP2B > C/);

  await page.getByRole("radio", { name: "Nodes" }).tap();
  await page.getByLabel("Select several").tap();
  await tapNodes("AC");
  await shows(page, "#several-sites", "2 nodes selected");
  await page.tap("#remove-node");
  await shows(page, "#bar", "1 node, 0 links");
});

test("a click on the map ends an entry and picks the next node", async (t) => {
  const page = await editRow(t);
  await node(page, "B").click();
  await page.fill("#node-cost", "5");
  await node(page, "C").click();
  await enter(page, "#node-cost", 7);
  assert.deepEqual((await exportPlan(page)).nodes.map((n) => n.cost), [undefined, 5, 7, undefined]);
});

test("a node can be dragged", async (t) => {
  const page = await editRow(t);
  const before = await centre(page, "B");
  await node(page, "B").hover();
  await page.mouse.down();
  await page.mouse.move(before.x + 30, before.y + 60, { steps: 4 });
  await page.mouse.up();
  const after = await centre(page, "B");
  assert.ok(Math.abs(after.x - before.x - 30) < 2 && Math.abs(after.y - before.y - 60) < 2, JSON.stringify({ before, after }));
});

test("removals say what went with them, and undo and redo retrace every step", async (t) => {
  const page = await editRow(t);
  const original = await exportPlan(page);
  await node(page, "D").click();
  await page.click("#remove-node");
  await shows(page, "#notice-change", "2 lightpaths went with it");
  await choose(page, "Lightpaths");
  await page.locator("#route-list").getByRole("button", { name: "LP2" }).click();
  await page.click("#remove-lightpath");
  await choose(page, "Links");
  await page.locator("#link-list").getByRole("button", { name: "A" }).click();
  await page.click("#remove-link");
  await shows(page, "#bar", "3 nodes, 1 link, 1 lightpath");
  await page.click("#undo");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await placed(page, 2, 2);
  assert.deepEqual(await exportPlan(page), original);
  await page.click("#redo");
  await page.keyboard.press("Control+Shift+z");
  await shows(page, "#bar", "3 nodes, 2 links, 1 lightpath");
});

test("the map pans and zooms without toggling a node", async (t) => {
  const page = await open(t);
  const answer = await page.textContent("#answer");
  const where = async (name) => (await centre(page, name)).x;
  const [paris, span] = [await where("Paris"), (await where("Berlin")) - (await where("Paris"))];
  await node(page, "Paris").hover();
  await page.mouse.down();
  await page.mouse.move(paris + 100, 400, { steps: 3 });
  await page.mouse.up();
  assert.ok((await where("Paris")) > paris + 80);
  await page.mouse.wheel(0, -200);
  await page.locator('#map-view[transform="scale(1)"]').waitFor();
  assert.ok((await where("Berlin")) - (await where("Paris")) > span * 1.3);
  await page.getByRole("button", { name: "Show everything" }).click();
  assert.equal(await where("Paris"), paris);
  assert.equal(await page.textContent("#answer"), answer);
});

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

test("the canvas is the editor: a double click for a node, a drag for a link, Escape and Delete", async (t) => {
  const page = await editRow(t);
  const spot = { x: 200, y: 700 };
  await page.mouse.dblclick(spot.x, spot.y);
  await page.keyboard.press("Delete");
  await page.keyboard.type("E\n");
  assert.deepEqual(await centre(page, "E"), spot);
  await drag(page, spot, await centre(page, "A"));
  await shows(page, "#bar", "5 nodes, 4 links");
  assert.deepEqual(await centre(page, "E"), spot);

  await choose(page, "Lightpaths");
  for (const name of "EA") await node(page, name).click();
  await page.keyboard.press("Escape");
  for (const name of "BCD") await node(page, name).click();
  await shows(page, "#route-list", /LP5E > ALP6B > C > D/);
  await page.keyboard.press("Delete");
  await shows(page, "#bar", "5 lightpaths");

  await choose(page, "Nodes");
  const a = await centre(page, "A");
  await page.mouse.click((a.x + spot.x) / 2, (a.y + spot.y) / 2);
  await page.keyboard.press("Delete");
  await shows(page, "#bar", "5 nodes, 3 links, 4 lightpaths");
});

test("several nodes can be selected, and go in one step", async (t) => {
  const page = await editRow(t);
  const selected = () => page.locator("#node-list [aria-current] th").allTextContents();
  await node(page, "A").click();
  await node(page, "C").click({ modifiers: ["Shift"] });
  assert.deepEqual(await selected(), ["A", "C"]);
  await page.keyboard.press("Escape");
  assert.deepEqual(await selected(), []);

  const [c, d] = [await centre(page, "C"), await centre(page, "D")];
  await page.keyboard.down("Shift");
  await drag(page, { x: Math.min(c.x, d.x) - 15, y: Math.min(c.y, d.y) - 15 }, { x: Math.max(c.x, d.x) + 15, y: Math.max(c.y, d.y) + 15 });
  await page.keyboard.up("Shift");
  assert.deepEqual(await selected(), ["C", "D"]);
  await page.keyboard.press("Delete");
  await shows(page, "#bar", "2 nodes, 1 link");
  await page.click("#undo");
  await shows(page, "#bar", "4 nodes, 3 links");
});
