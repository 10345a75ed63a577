import assert from "node:assert/strict";
import { test } from "node:test";
import { backbone } from "../bench/plans.mjs";
import { violations } from "./axe.mjs";
import { openPanel } from "./panels.mjs";
import { download, enter, equipped, figures, idle, native, node, open, placed, shows, site, upload } from "./visit.mjs";

const sixNodes = { url: `${site.url}?example=six-node` };

test("the explorer follows an attack from where it enters to what stops it", async (t) => {
  const page = await open(t, sixNodes);
  await openPanel(page, "attack");
  await page.locator("#lightpath-list").getByRole("button", { name: "LP1" }).click();
  await shows(page, "#attack-story", "The signal enters LP1 on the fibre 1 → 2, and runs over 2 fibres until the equalizer at 4 stops it. It hits 3 lightpaths.");
  assert.equal(await page.locator("#map-scene .run, #map-scene .victims, #map-scene .stopper").count(), 3);
  await page.selectOption("#entry", { label: "4 → 6" });
  await shows(page, "#attack-story", "to the lightpath's end at 6. It hits 2 lightpaths.");
  await page.getByLabel("List only the lightpaths that it hits").check();
  assert.deepEqual((await page.locator("#lightpath-list tbody th").allTextContents()).sort(), ["LP1", "LP4"]);
  await node(page, "4").click();
  await placed(page, 0, 4);
  await page.click("#worst-attack");
  await shows(page, "#attack-story", "It hits 4 lightpaths.");
  assert.ok(await page.getByRole("img", { name: "Attack radius before and after" }).isVisible());
});

test("the table of lightpaths sorts, and draws only the rows in view", async (t) => {
  const page = await open(t);
  await upload(page, { "backbone.json": backbone(100) });
  await shows(page, "#bar", "1000 lightpaths");
  await openPanel(page, "attack");
  const list = page.locator("#lightpath-list");
  await list.waitFor();
  assert.equal(Number(await list.locator("tbody tr[id] td:last-child").first().textContent()), (await figures(page)).maxLAR);
  await list.getByRole("button", { name: "Name" }).click();
  assert.deepEqual((await list.locator("tbody th").allTextContents()).slice(0, 3), ["LP1", "LP2", "LP3"]);
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await list.getByRole("button", { name: "LP1000" }).click();
  await shows(page, "#attack-story", "enters LP1000");
  assert.ok((await list.locator("tr").count()) < 30);
});

test("each equalizer gives its reason", async (t) => {
  const page = await open(t, sixNodes);
  await page.locator("#reason-list").getByRole("button", { name: "4" }).click();
  await shows(page, "#reasons", "Without 4, a signal that enters LP1 at 1 hits 4 lightpaths. That exceeds the target of 3.");
  await page.locator("#map-scene .run").waitFor({ state: "attached" });
  await node(page, "2").click();
  await page.locator("#reason-list").getByRole("button", { name: "2" }).click();
  await shows(page, "#reasons", "this equalizer is superfluous");
});

test("a point of the trade-off curve loads its placement", async (t) => {
  const page = await open(t);
  const { points } = native(["sweep", "--example", "nobel-eu"]);
  await openPanel(page, "tradeoff");
  await idle(page);
  for (const tone of ["greedy", "grasp"]) assert.ok((await page.locator(`#panel .tone-${tone} .point`).count()) > 2);
  assert.equal(await page.locator("#panel .tone-exact .point").count(), points.length);
  await page.locator("#panel .tone-exact .point").nth(2).click();
  await placed(page, points[2].cost, points[2].maxLAR);
  assert.deepEqual(await equipped(page), points[2].equalizers.sort());
  const csv = await download(page, '[aria-label="Download the listed points as CSV"]');
  assert.equal(csv.bytes.toString().trim().split("\n").length, points.length + 1);
});

test("an iteration of GRASP replays to GRASP's answer", async (t) => {
  const page = await open(t);
  const expected = native(["place", "--example", "nobel-eu", "--method", "grasp"]);
  await openPanel(page, "grasp");
  await page.getByRole("img", { name: "GRASP's progress" }).waitFor();
  await page.click("#replay");
  await shows(page, "#step-story", /Step 1 of \d+, construction\. From the candidate list/);
  assert.equal((await equipped(page)).length, 1);
  const steps = Number(/of (\d+)/.exec(await page.textContent("#step-story"))[1]);
  await page.fill("#step", String(steps - 1));
  await page.click("#step-on");
  await shows(page, "#step-story", "local search");
  assert.deepEqual(await equipped(page), expected.equalizers.sort());
  await enter(page, "#iteration", 1);
  await shows(page, "#map-tools", "iteration 1: 1 equalizer");
});

test("the lesson's claims hold, and its challenge is compared with the optimum", async (t) => {
  const page = await open(t);
  const optimum = await equipped(page);
  await openPanel(page, "learn");
  await page.click("#lesson-on");
  await shows(page, "#headline", "6 nodes and 4 lightpaths");
  const finds = (text) => shows(page, "#lesson-finding", text);
  const next = async () => {
    await page.locator("#lesson-task[data-done]").waitFor();
    await page.click("#lesson-on");
  };
  const clickBetween = async (...names) => {
    const [a, b] = await Promise.all(names.map((name) => node(page, name).boundingBox()));
    await page.mouse.click((a.x + b.x + a.width) / 2, (a.y + b.y + a.height) / 2);
  };

  assert.equal(await page.getByTestId("strand").count(), 4);
  await clickBetween("1", "2");
  await finds("carries 2 lightpaths. Another carries more.");
  for (const name of "42") await node(page, name).press("Enter");
  await finds("The fibre 2 → 4 carries 3 lightpaths.");
  await next();
  await shows(page, "#panel", /Gain competition.*Crosstalk/);
  await clickBetween("3", "4");
  await finds(/enters LP4.*It hits 2 lightpaths/);
  await node(page, "1").click();
  await finds("it hits 4");
  await next();
  await node(page, "3").click();
  await finds("gets past");
  await node(page, "2").click();
  await finds("Stopped at node 2. The attack now hits 2 lightpaths");
  await next();
  await finds("maxLAR is 4: a jammer who enters LP1 on the fibre 2 → 4");
  await node(page, "4").click();
  await next();
  await finds("maxLAR is 3 with 2 equalizers");
  await node(page, "2").click();
  await finds("Node 4 alone is enough");
  await next();
  await shows(page, ".badge", "LP4 λ1");
  await node(page, "3").click();
  await finds("LP4 is still hit");
  await node(page, "2").click();
  await finds("could enter behind it");
  await node(page, "2").click();
  await node(page, "4").click();
  await finds("LP4 is safe");
  await next();
  await finds("The signal hits 1 lightpath");
  await page.locator("#jam-db").fill("15");
  await finds("The signal hits 4 lightpaths");
  await next();
  await shows(page, "#headline", "12 nodes and 12 lightpaths");
  for (const name of "EGJB") await node(page, name).press("Enter");
  await finds("with 4 equalizers, but fewer can do it");
  await node(page, "B").press("Enter");
  await next();
  await page.click("#why-not-fewer");
  await finds("Each attack needs an equalizer of its own");
  const stoppers = (await page.locator("#argument-list tbody tr td:nth-child(2)").allTextContents()).map((text) => text.match(/\b[A-L]\b/g));
  assert.equal(stoppers.length, (await equipped(page)).length);
  assert.equal(new Set(stoppers.flat()).size, stoppers.flat().length, "no node stops two of them");
  assert.equal(await page.locator("#map-argument .stretch").count(), stoppers.length);
  assert.deepEqual(await violations(page), []);
  await next();
  await shows(page, "#lesson-recap", /jamming signal.*equalizer.*maxLAR.*congestion/);
  assert.deepEqual(await violations(page), []);

  await page.click("#challenge");
  await shows(page, "#exercise-standing", "with 0 equalizers");
  assert.equal(await page.evaluate(() => document.activeElement.id), "exercise-title");
  await page.click("#reveal");
  await shows(page, "#exercise-help", new RegExp(`An optimum reaches maxLAR \\d+ with ${optimum.length} equalizers`));
  assert.equal(await page.locator("#map-scene .choice circle").count(), optimum.length);
  for (const name of optimum) await node(page, name).click();
  await shows(page, "#exercise-standing", `with ${optimum.length} equalizers`);
  await page.click("#check");
  await shows(page, "#exercise-help", "Solved.");
});

test("the lesson's step survives a reload, and the reader's own plan comes back", async (t) => {
  const page = await open(t);
  await node(page, "Oslo").click();
  await shows(page, "[data-testid=equalizer-count]", "9");
  const own = await equipped(page);
  await page.waitForFunction(() => sessionStorage.getItem("lightfence:own"));
  await openPanel(page, "learn");
  for (let step = 0; step < 4; step++) await page.click("#lesson-on");
  await placed(page, 1, 4);
  await node(page, "4").click();
  await placed(page, 2, 3);
  await page.reload();
  await shows(page, "#panel", "Step 4 of");
  await placed(page, 1, 4);
  await page.click("#lesson-end");
  await shows(page, "[data-testid=equalizer-count]", "9");
  assert.deepEqual(await equipped(page), own);
});

test("on a phone the lesson's task covers no node, and nothing covers a node's tip", async (t) => {
  const page = await open(t, { viewport: { width: 360, height: 740 } });
  await openPanel(page, "learn");
  await page.click("#lesson-on");
  await shows(page, "#map-task", "Click the fibre");
  const [task, canvas] = [await page.locator("#map-task").boundingBox(), await page.locator("#map-canvas").boundingBox()];
  assert.ok(task.y + task.height <= canvas.y + 0.5);

  await openPanel(page, "edit");
  await page.locator("#map-tools .caption").waitFor();
  await node(page, "Hamburg").focus();
  await shows(page, "#map-tip", "Hamburg");
  await page.addStyleTag({ content: "#map-tip *, #map-tools * { pointer-events: auto }" });
  assert.deepEqual(await page.evaluate(() => {
    const [tip, caption] = ["#map-tip rect", "#map-tools .caption"].map((selector) => document.querySelector(selector).getBoundingClientRect());
    const shared = document.elementsFromPoint(Math.max(tip.left, caption.left) + 8, Math.max(tip.top, caption.top) + 4);
    return [...new Set(shared.map((element) => element.closest("#map-tip, #map-tools")?.id).filter(Boolean))];
  }), ["map-tip", "map-tools"]);
});
