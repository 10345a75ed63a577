import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { violations } from "./axe.mjs";
import { openPanel } from "./panels.mjs";
import { row } from "./plans.mjs";
import { download, enter, needsShared, node, open, placed, shared, shows, site, upload, visitor } from "./visit.mjs";

const sixNodes = { url: `${site.url}?example=six-node` };
const phone = { viewport: { width: 390, height: 844 } };

/** Runs in the page: the centres of a map's marks and labels, by name. Insets and the names on leader lines are only counted. */
function readMap(picture) {
  const svg = picture.querySelector(".whole") ?? picture;
  const centre = (element) => {
    const { x, y, width, height } = element.getBBox();
    return [x + width / 2, y + height / 2];
  };
  const marks = [...svg.querySelectorAll("g > title + :is(.site, .equalizer)")].map((mark) => [mark.previousSibling.textContent, centre(mark)]);
  const labels = [...svg.querySelectorAll(".labels text:not(.led)")].map((text) => [text.textContent, centre(text)]);
  return { marks: Object.fromEntries(marks), labels, named: picture.querySelectorAll(".labels text").length };
}

function assertLabelsBelong({ marks, labels, named }) {
  assert.ok(named > 3 && labels.length > 0, `only ${named} labels, ${labels.length} of them beside their nodes`);
  for (const [name, [x, y]] of labels) {
    const away = (other) => Math.hypot(marks[other][0] - x, marks[other][1] - y);
    assert.deepEqual(Object.keys(marks).filter((other) => away(other) < away(name) - 1), [], `nearer to the label of ${name}`);
  }
}

/** Every mark lies where Mercator's projection, scaled by the outermost two, puts it. */
function assertInPlace({ marks }, places) {
  const flat = places.map(({ id, lon, lat }) => ({ id, x: lon, y: (-Math.asinh(Math.tan((lat * Math.PI) / 180)) * 180) / Math.PI })).sort((a, b) => a.x - b.x);
  const [west, east] = [flat[0], flat.at(-1)];
  const scale = (marks[east.id][0] - marks[west.id][0]) / (east.x - west.x);
  for (const { id, x, y } of flat) {
    const off = Math.hypot(marks[west.id][0] + (x - west.x) * scale - marks[id][0], marks[west.id][1] + (y - west.y) * scale - marks[id][1]);
    assert.ok(off < 0.5, `${id} is ${off} px from its place`);
  }
}

async function assertTrue(page, places) {
  await page.locator("#map-nodes .node").nth(places.length - 1).waitFor({ state: "attached" });
  await shows(page, "#answer", "Proven");
  const shown = await page.locator("#map-canvas").evaluate(readMap);
  await page.click("#export");
  const file = await download(page, "#export-svg");
  const viewer = await page.context().newPage();
  await viewer.setContent(file.bytes.toString());
  for (const map of [shown, await viewer.locator("svg").first().evaluate(readMap)]) {
    assertInPlace(map, places);
    assertLabelsBelong(map);
  }
  await assertEqualizersNamed(page.locator("#map-canvas"));
  await assertEqualizersNamed(viewer.locator("svg").first());
}

async function assertEqualizersNamed(map) {
  const names = await map.locator(".labels text").allTextContents();
  const equalizers = await map.locator("g:has(> .equalizer) > title").allTextContents();
  assert.ok(equalizers.length > 0);
  assert.deepEqual(equalizers.filter((name) => !names.includes(name)), []);
}

/** Runs in the page: the texts of those among some elements that lie on one another. */
function piledUp(elements) {
  const boxes = elements.map((element) => element.querySelector("rect").getBoundingClientRect());
  const meet = (a, b) => a !== b && a.left + 1 < b.right && b.left + 1 < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
  return elements.filter((_, i) => boxes.some((other) => meet(boxes[i], other))).map((element) => element.textContent);
}

for (const [width, height] of [[360, 560], [360, 740], [740, 360], [1024, 640], [1280, 720], [1440, 900]]) {
  test(`at ${width} by ${height} the first screen names every equalizer, and its counts stand apart`, async (t) => {
    const page = await (await visitor(t, { viewport: { width, height } })).newPage();
    await page.addInitScript(() => (WebAssembly.instantiate = () => new Promise(() => {})));
    await page.goto(site.url);
    const counts = page.locator("#map-intro .first .count");
    await counts.first().waitFor({ state: "attached" });
    assert.deepEqual(await counts.evaluateAll(piledUp), []);
    assert.equal(await counts.last().textContent(), "72");
    await assertEqualizersNamed(page.locator("#map-canvas"));
    assert.deepEqual(await violations(page), [], "also while the module loads");
  });
}

test("on a phone the names of twelve strands stand apart", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 740 } });
  await openPanel(page, "exercise");
  await page.click("#invent");
  await shows(page, "#exercise-standing", "with 0 equalizers");
  assert.ok((await page.locator(".badge").count()) >= 10);
  assert.deepEqual(await page.locator(".badge").evaluateAll(piledUp), []);
});

test("each of a few lightpaths is a strand of its own, and the busiest fibre is marked", async (t) => {
  const page = await open(t, sixNodes);
  const strands = await page.getByTestId("strand").evaluateAll((all) => all.map((strand) => [strand.textContent, getComputedStyle(strand).color]));
  assert.deepEqual(strands.map(([name]) => name), ["LP1", "LP2", "LP3", "LP4"]);
  assert.equal(new Set(strands.map(([, colour]) => colour)).size, 4);
  assert.equal(await page.textContent("#map-scene .busiest"), "3");

  const europe = await open(t);
  assert.equal(await europe.getByTestId("strand").count(), 0);
  await shows(europe, "#map-legend", /33(Busiest fibre|One of)/);
});

test("an attack plays hop by hop with a growing count, from a fibre to the equalizer", async (t) => {
  const page = await open(t, sixNodes);
  await openPanel(page, "attack");
  await node(page, "4").click();
  await placed(page, 0, 4);
  await page.click("#worst-attack");
  await shows(page, "#attack-hops", "1 → 2LP222 → 4LP334 → 6LP44");
  const counts = await page.locator("#map-attack .count").evaluateAll((all) => all.map((count) => [count.textContent, parseFloat(getComputedStyle(count).animationDelay)]));
  assert.deepEqual(counts, [["2", 0.25], ["3", 0.75], ["4", 1.25]]);

  await node(page, "4").click();
  await page.locator("#map-attack .stopper").waitFor({ state: "attached" });
  const box = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());
  const [entry, run] = [await box(page.locator("#map-attack .jammer-entry")), await box(page.locator("#map-attack .run"))];
  const [first, equalizer] = [await box(node(page, "1")), await box(node(page, "4"))];
  assert.ok(entry.left > first.right, "the signal enters beyond the node");
  assert.ok(run.right < equalizer.left + equalizer.width / 4, "the signal ends before the equalizer");
  assert.ok((await box(page.locator("#map-attack .victims"))).right <= run.right + 5, "no victim stands out beyond it");
});

function crowdedPlan() {
  const crowd = Array.from({ length: 30 }, (_, i) => ({ id: `Town ${i}`, lon: -77 + (i % 6) * 0.4, lat: 38 + Math.floor(i / 6) * 0.4 }));
  const far = [["Lisbon", -9, 39], ["Cairo", 31, 30], ["Lima", -78, -12], ["Oslo", 11, 60]].map(([id, lon, lat]) => ({ id, lon, lat }));
  const nodes = [...crowd, ...far];
  const links = nodes.slice(1).map(({ id }, i) => ({ from: nodes[i].id, to: id }));
  return { format: "lightfence", version: 1, nodes, links };
}

test("a crowd of cities stays in place, on the screen and in an export", async (t) => {
  const page = await open(t, phone);
  assertLabelsBelong(await page.locator("#map-canvas").evaluate(readMap));
  await upload(page, { "crowd.json": crowdedPlan() });
  await assertTrue(page, crowdedPlan().nodes);
});

test("a global backbone is drawn where it is", needsShared, async (t) => {
  const text = readFileSync(`${shared}/wild/gnpy/CORONET_Global_Topology.json`, "utf8");
  const places = JSON.parse(text).elements.filter(({ type }) => type === "Roadm")
    .map(({ metadata: { location } }) => ({ id: location.city, lon: location.longitude, lat: location.latitude }));
  for (const options of [{}, phone]) {
    const page = await open(t, options);
    await upload(page, { "coronet.json": text });
    await assertTrue(page, places);
  }
});

test("the first screen plays the unprotected attack and then its end, until the visitor acts", async (t) => {
  const page = await (await visitor(t)).newPage();
  await page.clock.install();
  await page.goto(sixNodes.url);
  await page.locator("#map-intro .second").waitFor({ state: "attached" });
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 2000));
  await placed(page, 1, 3);
  const shownAt = (time) => page.evaluate((time) => {
    const canvas = document.getElementById("map-canvas");
    canvas.replaceWith(canvas.cloneNode(true)); // an animation that has ended cannot be wound back
    for (const animation of document.getAnimations()) animation.currentTime = time;
    const hasInk = (shape) => getComputedStyle(shape).fillOpacity !== "0" || getComputedStyle(shape).strokeOpacity !== "0";
    const isSeen = (mark) => mark.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && [mark, ...mark.querySelectorAll("*")].some(hasInk);
    const seen = (selector) => [...document.querySelectorAll(selector)].filter(isSeen);
    return [seen("#map-intro .count").map((count) => count.textContent).join(), seen("#map-nodes .equalizer").length, seen("#map-intro .stopper").length];
  }, time);
  assert.deepEqual(await shownAt(1100), ["2", 0, 0]);
  assert.deepEqual(await shownAt(3500), ["2,3,4", 0, 0]);
  assert.deepEqual(await shownAt(7000), ["2,3", 1, 1]);
  await page.keyboard.press("Shift");
  assert.equal(await page.locator(".intro").count(), 0);

  const calm = await open(t, { ...sixNodes, reducedMotion: "reduce" });
  assert.equal(await calm.locator(".intro:visible").count(), 0);
  assert.equal(await calm.locator("#map-nodes .equalizer").evaluate((mark) => getComputedStyle(mark).opacity * getComputedStyle(mark).fillOpacity), 1);
});

test("a node under the pointer or the keyboard gives its load, its cost and maxLAR if it were toggled", async (t) => {
  const page = await open(t, sixNodes);
  await node(page, "4").hover();
  await shows(page, "#map-tip", "4Load: 3 lightpathsCost of an equalizer: 1Without it, maxLAR 3 → 4");
  await node(page, "4").click();
  await shows(page, "#map-tip", "With one here, maxLAR 4 → 3");
  await page.hover("#headline");
  await page.locator("#map-tip .tip").waitFor({ state: "detached" });
  await node(page, "2").focus();
  await shows(page, "#map-spoken", "Load: 3 lightpaths. Cost of an equalizer: 1. With one here, maxLAR stays 4");
  await page.keyboard.press("Escape");
  assert.equal(await page.locator("#map-tip .tip").count(), 0);
});

test("a search finds a node, and gives it the keyboard", async (t) => {
  const page = await open(t, phone);
  await page.click("#find-node");
  await page.keyboard.type("atlantis");
  await shows(page, ".search", "No node has that name.");
  await page.fill("#node-search", "stras");
  assert.deepEqual(await violations(page), []);
  await page.keyboard.press("Enter");
  await shows(page, "#map-tip", /^StrasbourgLoad/);
  await page.keyboard.press("Enter");
  await shows(page, "[data-testid=equalizer-count]", "7");
});

test("the report's map has an inset for a crowd, which names its equalizers", async (t) => {
  const page = await open(t);
  await upload(page, { "crowd.json": crowdedPlan() });
  await shows(page, "#answer", /of 34 nodes.*Proven/);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await shows(page, "#report .inset .labels", "Town");
  await assertEqualizersNamed(page.locator("#report .map-picture"));
});

test("the currency is asked for where costs differ, and reaches the claim and the report", async (t) => {
  const page = await open(t);
  await upload(page, { "priced.json": { ...row(), nodes: row().nodes.map((site) => ({ ...site, cost: 1500 })) } });
  await shows(page, "#answer", /of 4 nodes.*Proven/);
  await page.click("#export");
  await enter(page, "#currency", "1500");
  await shows(page, "#currency-fault", "a sign or a short code");
  await enter(page, "#currency", "CHF");
  await shows(page, "#answer", /at a cost of CHF \d,\d00/);
  assert.deepEqual(await violations(page), []);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await shows(page, "#report .decision", /CHF 1,500.*% of the \d lightpaths, down from/);
});
