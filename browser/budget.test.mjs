import assert from "node:assert/strict";
import { test } from "node:test";
import { violations } from "./axe.mjs";
import { openPanel } from "./panels.mjs";
import { row } from "./plans.mjs";
import { enter, equipped, exportPlan, idle, native, node, open, placed, shows, upload } from "./visit.mjs";

const nobel = ["--example", "nobel-eu"];

async function aim(page, kind, amount) {
  await page.locator(`#goal-kind [value=${kind}]`).check();
  await enter(page, `#goal-${kind}`, amount);
}

test("a budget outlasts a table of sites and new routes, and the sites left unpriced are named", async (t) => {
  const page = await open(t);
  await aim(page, "budget", "60,000");
  await upload(page, { "sites.csv": "node,cost\nParis,50000\nBerlin,25000\n" });
  await shows(page, "#scope", "A cost of 1 is assumed for 26 unpriced sites.");
  await shows(page, "#answer", "Proven the best for a budget of 60,000.");
  assert.equal(await page.inputValue("#goal-budget"), "60,000");
  assert.deepEqual(await violations(page), []);

  await enter(page, "#default-cost", "2,5");
  await shows(page, "#default-cost-fault", "point for decimals");
  await enter(page, "#default-cost", "20 000");
  await page.locator("#unpriced").waitFor({ state: "detached" });
  const plan = await exportPlan(page);
  assert.equal(plan.nodes.filter((site) => site.cost === 20000).length, 26);
  const expected = native(["place", "-", "--budget", "60000"], plan);
  await placed(page, expected.equalizers.length, expected.maxLAR);

  await node(page, /^Paris/).click();
  await shows(page, "#answer", `That is ${(expected.cost - 10000).toLocaleString("en")} over the budget of 60,000.`);

  await openPanel(page, "routes");
  await page.selectOption("#routing", "k-shortest");
  await page.click("#route");
  await page.locator("#rerouting").waitFor();
  await shows(page, "#answer", "Proven the best for a budget of 60,000.");
  assert.ok(native(["eval", "-"], await exportPlan(page)).cost <= 60000);
});

test("a target outlasts a table of sites, and the page says when new routes end it", async (t) => {
  const page = await open(t);
  await enter(page, "#goal-target", 50);
  await upload(page, { "sites.csv": "node,cost\nParis,5\nBerlin,2\n" });
  await shows(page, "#scope", "unpriced");
  assert.equal(await page.inputValue("#goal-target"), "50");
  await openPanel(page, "routes");
  await page.selectOption("#routing", "k-shortest");
  await page.click("#route");
  await shows(page, "#notice-goal", "no longer for a target of 50");
});

test("a count gives the lowest maxLAR of so many equalizers whatever they cost, and states the cost", async (t) => {
  const page = await open(t);
  const plan = await exportPlan(page);
  const expected = native(["place", ...nobel, "--budget", "3"]);
  plan.nodes = plan.nodes.map((site) => ({ ...site, cost: expected.equalizers.includes(site.id) ? 90000 : 1000 }));
  await upload(page, { "priced.json": { ...plan, equalizers: [] } });
  await shows(page, "#answer", "at a cost of");
  await aim(page, "count", 3);
  await shows(page, "#answer", "Proven the best for at most 3 new equalizers.");
  await idle(page);
  await placed(page, 3, expected.maxLAR);
  const { cost } = native(["eval", "-"], await exportPlan(page));
  await shows(page, "#answer", `at a cost of ${cost.toLocaleString("en")},`);

  await page.reload();
  await shows(page, "#answer", "Proven the best for at most 3 new equalizers.");
  await openPanel(page, "methods");
  await shows(page, ".comparison", `Exact${cost.toLocaleString("en")}`);
});

test("several nodes get a cost and a site in one step", async (t) => {
  const page = await open(t);
  await upload(page, { "row.json": row() });
  await placed(page, 2, 2);
  const sites = async () => (await exportPlan(page)).nodes.map(({ cost, site }) => `${cost ?? ""}${site ?? ""}`);
  await openPanel(page, "edit");
  await node(page, /^B/).click();
  await enter(page, "#node-cost", 7);
  await node(page, /^C/).click({ modifiers: ["Shift"] });
  await page.locator("#several-sites [placeholder='they differ']").waitFor();
  await enter(page, "#node-cost", "12,500");
  await shows(page, "#answer", "at a cost of 25,000");
  assert.deepEqual(await violations(page), []);

  await page.getByRole("radio", { name: "Installed" }).check();
  await placed(page, 0, 2);
  assert.deepEqual(await sites(), ["", "12500installed", "12500installed", ""]);
  await page.click("#undo");
  assert.deepEqual(await sites(), ["", "12500", "12500", ""]);
});

test("the trade-off chart grows to the map's size, and its points still load", async (t) => {
  const page = await open(t);
  await upload(page, { "row.json": row() });
  await placed(page, 2, 2);
  const map = await page.locator("#map").boundingBox();
  await openPanel(page, "tradeoff");
  await page.check("#large-curve");
  await idle(page);
  const chart = await page.locator("#cover .chart").boundingBox();
  assert.ok(chart.width > 0.9 * map.width && chart.height > 0.9 * map.height);
  await page.locator("#cover .tone-exact .point").first().click();
  await placed(page, 0, 4);
  await openPanel(page, "place");
  assert.equal(await page.isVisible("#map-canvas"), true);
  assert.deepEqual(await equipped(page), []);
});

test("the report leads with the decision, and gives the next step and the worst cut", async (t) => {
  const page = await open(t);
  const expected = native(["place", ...nobel, "--budget", "3"]);
  const next = native(["sweep", ...nobel]).points.find((point) => point.maxLAR < expected.maxLAR);
  await aim(page, "budget", 3);
  await placed(page, 3, expected.maxLAR);
  const { worstMaxLAR } = native(["stress", "-", "--cuts"], await exportPlan(page));

  await page.evaluate(() => (window.print = () => dispatchEvent(new Event("beforeprint"))));
  await page.keyboard.press("Control+p");
  await shows(page, "#report .decision", /^Install 3 equalizers\.At: /);
  const text = await page.textContent("#report");
  assert.ok(text.includes(`For ${next.cost} equalizers in all, ${next.cost - 3} more than now, maxLAR falls from ${expected.maxLAR} to ${next.maxLAR}.`), text);
  assert.ok(text.includes(`maxLAR rises from ${expected.maxLAR} to ${worstMaxLAR}.`), text);
  assert.doesNotMatch(text, /\d ms/);
  assert.equal(await page.locator("#report .chart").count(), 1);
});
