import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { backbone, torus } from "../bench/plans.mjs";
import { openPanel, unfold } from "./panels.mjs";
import { row } from "./plans.mjs";
import { enter, equipped, exportPlan, figures, idle, native, needsShared, node, open, placed, shared, shows, site, upload, visitor } from "./visit.mjs";

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(([name, text]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  }, [name, text]);
  await page.dispatchEvent("#map", "drop", { dataTransfer });
}

test("it opens on the example, with the native build's proven answer", async (t) => {
  const page = await open(t);
  const expected = native(["place", "--example", "nobel-eu"]);
  assert.deepEqual(await figures(page), { equalizers: expected.equalizers.length, maxLAR: expected.maxLAR });
  assert.deepEqual(await equipped(page), expected.equalizers.sort());
  await idle(page);
  await openPanel(page, "methods");
  assert.match(await page.innerText(".comparison"), /Greedy\s+\d+.*\n.*GRASP\s+\d+.*\n.*Exact\s+\d+.*proven/);
});

test("the first screen folds its options, says what is chosen, and starts the lesson in one click", async (t) => {
  const page = await open(t);
  const lines = () => page.locator("#place-options summary").allTextContents();
  assert.deepEqual(await lines(), ["Attack model Shared fibres", "Scenarios Normal operation only", "Method Exact, with a proof"]);
  assert.doesNotMatch(await page.innerText("#app"), /crosstalk|GRASP|\bcuts\b/i);

  await (await unfold(page, "#in-band")).check();
  await (await unfold(page, "[data-testid=hold-cuts]")).check();
  await (await unfold(page, "#method [value=greedy]")).check();
  await shows(page, "[data-testid=claim]", /after any single cut.*in-band crosstalk/);
  await shows(page, "#place-options summary", "Greedy");
  assert.deepEqual(await lines(), ["Attack model Fibres and in-band crosstalk", "Scenarios Any single cut", "Method Greedy, the quickest"]);

  await page.click("#start-lesson");
  await shows(page, "#panel", "Step 1 of");
});

test("a dropped plan is solved", async (t) => {
  const page = await open(t);
  await drop(page, "row.json", JSON.stringify(row()));
  await shows(page, "#answer", "Equalizers at 2 of 4 nodes lower the worst attack from 4 lightpaths to 2 on these routes. Proven minimum. Fewer cannot do this.");
  await shows(page, "#notice-open", "4 nodes, 3 links, 4 lightpaths");
});

test("the AT&T plan falls from 95 to 20 with 29 equalizers", needsShared, async (t) => {
  const page = await open(t);
  await drop(page, "rwa-att.json", readFileSync(`${shared}/instances/rwa-att.json`, "utf8"));
  await shows(page, "#answer", /^Equalizers at 29 of \d+ nodes lower the worst attack from 95 lightpaths to 20 on these routes\. Proven minimum\./);
});

test("a file chosen before the module has started is opened", async (t) => {
  const page = await (await visitor(t, { serviceWorkers: "block" })).newPage();
  const held = new Promise((resolve) => page.route("**/*.packed.js", resolve));
  await page.goto(site.url);
  await upload(page, { "row.json": row() });
  await (await held).continue();
  await placed(page, 2, 2);
});

test("GRASP gives the native build's answer for the same seed", async (t) => {
  const page = await open(t);
  const plan = backbone(120);
  await upload(page, { "backbone.json": plan });
  await shows(page, "#bar", "120 nodes");
  await (await unfold(page, "#method [value=grasp]")).check();
  const answers = new Set();
  for (const seed of [7, 8]) {
    const expected = native(["place", "-", "--method", "grasp", "--seed", String(seed)], plan);
    await enter(page, "#seed", seed);
    await idle(page);
    await placed(page, expected.equalizers.length, expected.maxLAR);
    assert.deepEqual(await equipped(page), expected.equalizers.sort());
    answers.add(expected.equalizers.join());
  }
  assert.equal(answers.size, 2, "the seed must matter on this plan");
});

test("clicking a node toggles its equalizer, and the plan file keeps it", async (t) => {
  const page = await open(t, { url: `${site.url}?example=six-node` });
  await placed(page, 1, 3);
  for (const [name, count, maxLAR] of [["4", 0, 4], ["2", 1, 4], ["4", 2, 3]]) {
    await node(page, name).click();
    await placed(page, count, maxLAR);
  }
  assert.doesNotMatch(await page.textContent("#answer"), /Proven minimum/);
  assert.deepEqual((await exportPlan(page)).equalizers, ["2", "4"]);
});

test("a target and a budget are met, and one below the floor is refused with its reason", async (t) => {
  const page = await open(t);
  await upload(page, { "row.json": row() });
  await placed(page, 2, 2);
  await enter(page, "#goal-target", 3);
  await placed(page, 1, 3);
  await enter(page, "#goal-target", 1);
  await shows(page, "#panel [role=alert]", "fibre");
  await shows(page, "#answer", "no new one could be made");
  await placed(page, 1, 3);
  await page.getByRole("button", { name: "Use a target of 2" }).click();
  await placed(page, 2, 2);
  await enter(page, "#goal-target", 2.5);
  await shows(page, "#goal-target-fault", "Use a whole number.");
  await page.getByRole("radio", { name: "Budget" }).check();
  await enter(page, "#goal-budget", 0);
  await placed(page, 0, 4);
  await shows(page, "#answer", "Proven the best for a budget of 0.");
});

test("a bad file is named with its fault, and the open plan stays", async (t) => {
  const page = await open(t);
  const before = await exportPlan(page);
  const bad = row();
  bad.lightpaths[1].route = ["A", "Z"];
  await upload(page, { "bad.json": bad });
  await shows(page, "[role=alert]", /bad\.json.*"Z"/);
  assert.deepEqual(await exportPlan(page), before);
});

test("Stop ends a long search and keeps its best answer", async (t) => {
  const page = await open(t);
  const plan = torus(12, 14);
  const { congestion } = native(["eval", "-"], plan);
  await upload(page, { "torus.json": plan });
  await shows(page, "#bar", "168 nodes");
  await enter(page, "#goal-target", congestion * 2);
  await shows(page, "#progress", /Exact.*Best so far/);
  await openPanel(page, "methods");
  await shows(page, ".comparison", /Greedy\d.*GRASP\d.*running/);
  await page.click("#stop");
  assert.equal(await page.isHidden("#progress"), true);
  await shows(page, "#answer", /Not proven minimal\. It takes at least \d+ equalizers/);
  const kept = await exportPlan(page);
  assert.ok(kept.equalizers.length > 0);
  assert.ok(native(["eval", "-"], kept).maxLAR <= congestion * 2);
});

for (const [how, kill] of Object.entries({
  throws: () => void setTimeout(() => { throw new Error("killed by the test"); }),
  "is closed without a word": () => void setTimeout(() => self.close()),
})) {
  test(`a worker that ${how} is replaced, with a message`, async (t) => {
    const page = await open(t, { url: `${site.url}?example=six-node`, expected: /killed by the test/ });
    await idle(page);
    await page.locator("#reason-list").waitFor();
    await Promise.all(page.workers().map((worker) => Promise.all([worker.waitForEvent("close"), worker.evaluate(kill)])));
    await node(page, "4").click();
    await shows(page, "#notice-worker", "replaced");
    await placed(page, 0, 4);
  });
}
