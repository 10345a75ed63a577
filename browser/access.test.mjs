import assert from "node:assert/strict";
import { test } from "node:test";
import { violations } from "./axe.mjs";
import { openPanel, unfold } from "./panels.mjs";
import { row } from "./plans.mjs";
import { enter, idle, node, open, pick, placed, shows, site, upload } from "./visit.mjs";

const sixNodes = `${site.url}?example=six-node`;

/** Brings up each thing that the page can show, and has it checked. */
async function tour(page, check) {
  // A bare word is a panel to open.
  const step = async (name, ...selectors) => {
    for (const selector of selectors) await (selector.startsWith("#") ? page.click(selector) : openPanel(page, selector));
    await idle(page);
    await check(name);
  };
  await step("place", "#model-options summary", "#scenario-options summary", "#method-options summary", "#reason-list tbody button");
  await step("attack", "attack", "#worst-attack");
  await step("trade-off", "tradeoff");
  await step("large trade-off", "#large-curve");
  await step("stress", "stress");
  await step("one cut", "#scenario-list tbody button");
  await enter(page, "#draws", 2);
  await pick(page, "#scenario-files", { [`${"long-name-".repeat(9)}.txt`]: "Paris > Lyon\nParis > Lyon > Zurich\n", "bad.txt": "Paris > Lyon > Atlantis\n" });
  await page.locator("#scenario-files-news [role=alert]").waitFor();
  await step("holding", "#hold-cuts", "#hold-traffic", "#limit-normal");
  await step("holding, place", "place", "#scenario-options summary");
  await step("holding, trade-off", "#hold-traffic", "tradeoff");
  await openPanel(page, "place");
  await (await unfold(page, "#hold-cuts")).uncheck();
  await step("methods", "methods");
  await step("GRASP", "grasp", "#replay", "#step-on");
  await step("routes", "routes", "#route-settings summary", "#route");
  await openPanel(page, "wavelengths");
  await page.click("#assign");
  await page.locator(".occupancy").waitFor();
  await page.locator("#spare-list").waitFor();
  await step("wavelengths");
  await openPanel(page, "study");
  await enter(page, "#cases", 1);
  await step("study", "#study");
  await step("nodes", "edit", "#node-list tbody button");
  await step("links", "#edit-kind [value=links]", "#link-list tbody button");
  await step("lightpaths", "#edit-kind [value=lightpaths]", "#route-list tbody button");
  await step("lesson", "learn");
  for (const number of [1, 2, 3, 4, 5, 6, 7]) await step(`lesson ${number}`, "#lesson-on");
  await upload(page, { [`${"long-name-".repeat(9)}.json`]: row(["A", "B", "C", "D"].map((letter) => letter.repeat(60)), "n".repeat(90)) });
  await placed(page, 2, 2);
  await upload(page, { "bad.json": "{" });
  await page.locator("#notice-refusal").waitFor();
  await step("notices", "attack", "#worst-attack");
  for (const dialog of ["paste", "examples", "saved", "export", "share"]) {
    await step(dialog, `#${dialog}`);
    await page.keyboard.press("Escape");
  }
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe-core finds no violation, ${colorScheme}`, async (t) => {
    const page = await open(t, { colorScheme, reducedMotion: "reduce" });
    await tour(page, async (name) => assert.deepEqual(await violations(page), [], name));
    await page.goto(`${site.url}?embed&readonly`);
    await shows(page, "#answer", "Proven");
    assert.deepEqual(await violations(page), [], "embedded");
  });
}

test("nothing scrolls sideways at 360 px, even in a wider font than this machine's", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 720 }, hasTouch: true });
  await page.addStyleTag({ content: "* { letter-spacing: 0.06em !important; }" });
  assert.deepEqual(await violations(page), []);
  await tour(page, async (name) => {
    const widths = await page.evaluate(() => [document.documentElement, document.querySelector("dialog")].map((box) => box.scrollWidth - box.clientWidth));
    assert.deepEqual(widths, [0, 0], name);
  });
  assert.deepEqual(await violations(page), []);
});

test("the keyboard reaches the map, the tabs, the lists and the dialogs, and the result is announced", async (t) => {
  const page = await open(t, { url: sixNodes });
  const focused = () => page.evaluate(() => document.activeElement.getAttribute("aria-label") ?? document.activeElement.textContent);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (name) => {
    for (let presses = 0; (await focused()) !== name; presses++) {
      assert.ok(presses < 40, `Tab never reaches ${name}`);
      await press("Tab");
    }
  };
  await page.evaluate(() => (window.announcer = document.querySelector("#answer[role=status]")));
  await tabTo("Export");
  await press("Enter");
  await page.locator("dialog[open]").waitFor();
  await press("Escape");
  assert.equal(await focused(), "Export");

  await tabTo("1");
  await press("PageDown", "ArrowRight", "Enter");
  await placed(page, 0, 4);
  assert.equal(await focused(), "4");
  assert.match(await page.evaluate(() => window.announcer.isConnected && window.announcer.textContent), /hits 4 lightpaths/);

  await node(page, "2").focus();
  await press("Enter");
  await node(page, "4").dispatchEvent("click");
  await placed(page, 2, 3);

  await tabTo("Protect");
  await press("ArrowDown");
  await tabTo(await page.textContent("#lightpath-list-button-0"));
  for (let row = 0; row < 5 && (await focused()) !== "LP3"; row++) await press("ArrowDown");
  await press("Space");
  await shows(page, "#attack-story", "enters LP3");
  assert.equal(await focused(), "LP3");
});

test("a finger toggles a node from beside it, and two fingers zoom", async (t) => {
  const page = await open(t, { url: sixNodes, viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });
  const { x, y, width, height } = await node(page, "4").boundingBox();
  await page.touchscreen.tap(x + width + 3, y + height / 2);
  await placed(page, 0, 4);

  const span = async () => (await node(page, "4").boundingBox()).x - (await node(page, "2").boundingBox()).x;
  const before = await span();
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, gap) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints: gap ? [{ x: 195 - gap, y, id: 1 }, { x: 195 + gap, y, id: 2 }] : [] });
  await touch("touchStart", 40);
  for (const gap of [50, 65, 80]) await touch("touchMove", gap);
  await touch("touchEnd");
  await page.locator('[data-holds-touch="true"]').waitFor();
  assert.ok((await span()) > before * 1.5);
  await placed(page, 0, 4);
});

test("on a phone, the figures and the map stay in view beside the controls", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 740 }, hasTouch: true });
  await page.click("#clear");
  for (const selector of ["[data-testid=max-lar]", "#map-canvas", "#clear"]) {
    const { y, height } = await page.locator(selector).boundingBox();
    assert.ok(y >= 0 && y + height <= 740, selector);
  }
});

test("a long table is one stop of the Tab key, and the arrows move through it", async (t) => {
  const page = await open(t);
  await openPanel(page, "attack");
  const rows = Number(await page.getAttribute("#lightpath-list table", "aria-rowcount"));
  const focusedRow = () => page.evaluate(() => Number(document.activeElement.closest("#lightpath-list tr")?.ariaRowIndex ?? 0));
  await page.locator("#lightpath-list tbody button").first().focus();
  for (const [key, expected] of [["ArrowDown", 3], ["PageDown", 11], ["End", rows], ["ArrowUp", rows - 1], ["Tab", 0], ["Shift+Tab", rows - 1], ["Home", 2], ["Tab", 0]]) {
    await page.keyboard.press(key);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    assert.equal(await focusedRow(), expected, key);
  }
});

test("on a phone nothing covers the legend or the tabs, and the bar's buttons are labelled", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 740 }, hasTouch: true });
  const widths = await page.locator("#bar .button span").evaluateAll((labels) => labels.map((label) => label.offsetWidth));
  assert.ok(widths.length >= 10 && Math.min(...widths) > 15, String(widths));

  const onTop = (selector) => page.locator(selector).evaluate((element) => {
    const { x, y, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + 20, y + height / 2));
  });
  await page.evaluate(() => scrollTo(0, 1e4));
  assert.deepEqual([await onTop("#map-legend"), await onTop("#rail")], [true, true]);
  await page.getByRole("tab", { name: "Attack" }).click();
  assert.deepEqual([await onTop("#sections"), await onTop("#panel-title")], [true, true]);
});

test("on a phone on its side the map has most of the height", async (t) => {
  const page = await open(t, { hasTouch: true });
  for (const [width, height] of [[844, 390], [667, 375]]) {
    await page.setViewportSize({ width, height });
    const [map, panel] = [await page.locator("#map-canvas").boundingBox(), await page.locator("#panel").boundingBox()];
    assert.ok(map.height > 0.65 * height && map.height < height, `${map.height} of ${height}`);
    assert.ok(panel.x >= map.x + map.width);
  }
});

test("nothing is animated for those who ask for reduced motion", async (t) => {
  const page = await open(t);
  const duration = () => page.locator("#progress").evaluate((element) => getComputedStyle(element).animationDuration);
  assert.notEqual(await duration(), "0s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  assert.equal(await duration(), "0s");
});
