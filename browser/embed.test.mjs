import assert from "node:assert/strict";
import { test } from "node:test";
import { host } from "./host.mjs";
import { row } from "./plans.mjs";
import { documentedPolicy } from "./policy.mjs";
import { node, open, ownSite, placed, shows, site, visitor } from "./visit.mjs";

const frame = (query, url = site.url, sandbox = "allow-scripts") => `<iframe sandbox="${sandbox}" width="1000" height="600" src="${url}?${query}"></iframe>`;

async function ask(page, message) {
  const id = await page.evaluate((message) => {
    const id = crypto.randomUUID();
    window[0].postMessage({ ...message, id }, "*");
    return id;
  }, message);
  return (await page.waitForFunction((id) => window.heard.find((reply) => reply.id === id), id)).jsonValue();
}

test("a sandboxed frame on another origin loads, solves and answers", async (t) => {
  const page = await host(t, frame("example=six-node"));
  const loaded = await ask(page, { type: "lightfence:load", plan: row() });
  assert.deepEqual(loaded, {
    type: "lightfence:result", version: 1, id: loaded.id, name: "Row", equalizers: ["B", "C"], cost: 2, maxLAR: 2, unprotected: 4, congestion: 2, optimal: true,
  });
  assert.ok(await page.evaluate(() => window.heard.some((reply) => reply.type === "lightfence:ready")));
  assert.equal((await ask(page, { type: "lightfence:solve", budget: 1 })).maxLAR, 3);
  assert.equal((await ask(page, { type: "lightfence:equalizers", equalizers: ["A"] })).maxLAR, 4);
  assert.deepEqual((await ask(page, { type: "lightfence:export" })).plan.equalizers, ["A"]);
  for (const [message, reason] of [
    [{ type: "lightfence:solve", target: 1 }, /fibre/],
    [{ type: "lightfence:solve", target: "low" }, /wrong type/],
    [{ type: "lightfence:load", text: "{" }, /The message/],
    [{ type: "lightfence:dance" }, /no message of the type/],
  ]) {
    assert.match((await ask(page, message)).message, reason);
  }
  await node(page.frameLocator("iframe"), "B").click();
  await page.waitForFunction(() => window.heard.some((reply) => !reply.id && String(reply.equalizers) === "A,B"));
});

test("a frame answers only its parent", async (t) => {
  const page = await host(t, `${frame("example=six-node")}<iframe srcdoc="sibling"></iframe>`);
  await placed(page.frameLocator("iframe >> nth=0"), 1, 3);
  await page.frames()[2].evaluate(() => parent[0].postMessage({ type: "lightfence:load", example: "nsfnet", id: "sibling" }, "*"));
  assert.equal((await ask(page, { type: "lightfence:export" })).plan.nodes.length, 6);
  assert.equal(await page.evaluate(() => window.heard.some((reply) => reply.id === "sibling")), false);
});

test("the address chooses plan, panels, theme and read-only", async (t) => {
  const own = await ownSite({ files: { "row.json": JSON.stringify(row()) } });
  const page = await host(t, frame("plan=row.json&panels=tradeoff,attack,edit&theme=dark&readonly", own.url, "allow-scripts allow-same-origin"));
  const inner = page.frameLocator("iframe");
  await placed(inner, 2, 2);
  assert.deepEqual(await inner.getByRole("tab").allTextContents(), ["Trade-off", "Attack"]);
  assert.equal(await inner.locator("html").getAttribute("data-theme"), "dark");
  await node(inner, "B").click({ force: true });
  assert.deepEqual((await ask(page, { type: "lightfence:export" })).plan.equalizers, ["B", "C"]);
});

test("a plan on another origin is not fetched", async (t) => {
  const other = await ownSite();
  const page = await open(t, { url: `${site.url}?plan=${other.url}plan.json` });
  await shows(page, "[role=alert]", "another site");
  assert.deepEqual(other.requested, []);
});

test("the copied embed code shows the plan; embeds are independent and leave saved work alone", async (t) => {
  const author = await open(t, { url: `${site.url}?example=six-node` });
  await node(author, "2").click();
  await placed(author, 2, 3);
  await author.click("#share");
  const code = await author.inputValue("#embed");
  const saved = () => author.evaluate(() => ({ ...localStorage }));
  const before = await saved();
  assert.equal(Object.keys(before).length, 1);

  const page = await host(t, `${code}<iframe width="1000" height="600" src="${site.url}"></iframe>`, { context: author.context() });
  const [first, second] = [0, 1].map((i) => page.frameLocator(`iframe >> nth=${i}`));
  await shows(second, "#answer", "of 28 nodes");
  await node(second, "Oslo").click();
  await shows(second, "#answer", /For a target of \d+, the proven minimum is/);
  await placed(first, 2, 3);
  assert.deepEqual(await saved(), before);
});

test("the element loads lazily, fetches its plan and takes the height of its content", async (t) => {
  const markup = `<script src="${site.url}lightfence-demo.js"></script><div style="height:3000px"></div><lightfence-demo plan="row.json"></lightfence-demo>`;
  const page = await host(t, markup, { files: { "row.json": JSON.stringify(row()) }, viewport: { width: 500, height: 700 } });
  assert.equal(await page.locator("iframe").count(), 0);
  await page.locator("lightfence-demo").scrollIntoViewIfNeeded();
  await placed(page.frameLocator("iframe"), 2, 2);
  await page.frames()[1].waitForFunction(() => innerHeight > 700 && Math.abs(innerHeight - document.getElementById("app").offsetHeight) <= 1);
});

test("the sample host page steers its figure", async (t) => {
  const page = await (await visitor(t)).newPage();
  await page.goto(`${site.url}embed-example.html`);
  await placed(page.frameLocator("#small iframe"), 1, 3);
  await page.getByLabel("Budget").fill("1");
  await page.getByRole("button", { name: "Solve" }).click();
  await shows(page, "output", /^maxLAR \d+ with \w+$/);
});

test("the documented Content-Security-Policy is enough, and a stricter one explains itself", async (t) => {
  const headers = {};
  const own = await ownSite({ headers });
  const policy = documentedPolicy(own.url);
  headers["Content-Security-Policy"] = policy;
  await open(t, { url: own.url });
  await placed((await host(t, frame("example=six-node", own.url))).frameLocator("iframe"), 1, 3);

  for (const [needed, advice] of [[" 'wasm-unsafe-eval'", "WebAssembly is blocked"], ["worker-src 'self' blob:", "worker-src blob:"]]) {
    headers["Content-Security-Policy"] = policy.replace(needed, "");
    const page = await host(t, frame("", own.url), { expected: /Content Security Policy/ });
    await shows(page.frameLocator("iframe"), "[role=alert]", advice);
  }
});

test("a frame without scripts explains itself", async (t) => {
  const page = await host(t, frame("", site.url, ""), { expected: /sandboxed/ });
  await shows(page.frameLocator("iframe"), "#start-help", "allow-scripts");
  assert.match(await page.frameLocator("iframe").locator("#start-help").innerText(), /^Scripts are turned off.*allow-scripts\.\s*$/);
});
