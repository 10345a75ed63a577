import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { patience } from "../patience.mjs";
import { row } from "../plans.mjs";
import { documentedPolicy } from "../policy.mjs";
import { dist, packedName, serve } from "../server.mjs";
import { startFirefox } from "./firefox.mjs";
import { eventually, Programs } from "./process.mjs";
import { startWebKit } from "./webkit.mjs";

const limit = { timeout: 4 * patience };

async function server(t, options) {
  const own = await serve(options);
  t.after(own.close);
  return own;
}

/** Serves the site under the documented policy, or under what `change` makes of it. */
async function guardedSite(t, change = (policy) => policy) {
  const headers = { "Cache-Control": "no-store" };
  const site = await server(t, { headers });
  headers["Content-Security-Policy"] = change(documentedPolicy(site.url), new URL(site.url).origin);
  return site;
}

/** Serves, on another origin, a page with the element's script and some markup. */
function host(t, site, markup, files) {
  const page = `<!doctype html><script src="${site.url}lightfence-demo.js"></script>${markup}`;
  return server(t, { files: { ...files, "index.html": page } });
}

async function open(t, start, url) {
  const programs = new Programs();
  t.after(() => programs.end());
  const deadEnd = await server(t, { prefix: "/nothing/" });
  const driver = await start(programs, Number(new URL(deadEnd.url).port));
  await driver.visit(url);
  return driver;
}

/** Waits until an element shows a pattern, and returns its text. */
function shows(driver, selector, pattern) {
  return eventually(`${pattern} in ${selector}`, async () => {
    const text = await driver.run(`return document.querySelector("${selector}").innerText`);
    assert.match(text, pattern);
    return text;
  });
}

/** The first screen may be drawn at build time, so only the answer for a dropped plan shows that the module runs. */
async function solvesDroppedPlan(driver) {
  await shows(driver, "html[data-running] #answer", /8 of 28 nodes.*Proven/s);
  await driver.run(`
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([JSON.stringify(${JSON.stringify(row())})], "row.json"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));`);
  await shows(driver, "#answer", /2 of 4 nodes.*from 4 lightpaths to 2.*Proven/s);
}

/** Sends a message to every element, and returns what each answers. */
async function askAll(driver, message) {
  await driver.run(`
    const asked = [...document.querySelectorAll("lightfence-demo")].map((demo) => demo.send(${JSON.stringify(message)}).catch(String));
    Promise.all(asked).then((replies) => { document.body.dataset.replies = JSON.stringify(replies); });`);
  return JSON.parse(await eventually("the replies", () => driver.run("return document.body.dataset.replies")));
}

for (const [engine, start] of Object.entries({ WebKit: startWebKit, Firefox: startFirefox })) {
  test(`${engine}: the site starts and solves`, limit, async (t) => {
    const site = await guardedSite(t);
    await solvesDroppedPlan(await open(t, start, site.url));
  });

  test(`${engine}: the single file starts and solves from a disk`, limit, async (t) => {
    await solvesDroppedPlan(await open(t, start, pathToFileURL(`${dist}/lightfence.html`).href));
  });

  test(`${engine}: a sandboxed embed starts and solves under the documented policy`, limit, async (t) => {
    const site = await guardedSite(t);
    const page = await host(t, site, '<lightfence-demo plan="row.json"></lightfence-demo>', { "row.json": JSON.stringify(row()) });
    const driver = await open(t, start, page.url);

    const [reply] = await askAll(driver, { type: "lightfence:solve", target: 2 });
    assert.deepEqual([reply.equalizers, reply.maxLAR, reply.optimal], [["B", "C"], 2, true], JSON.stringify(reply));
    await driver.enterFrame(0);
    await shows(driver, "#answer", /2 of 4 nodes.*Proven/s);
  });

  test(`${engine}: the solver for JavaScript answers from another origin`, limit, async (t) => {
    const site = await server(t, { headers: { "Access-Control-Allow-Origin": "*" } });
    const page = `<!doctype html><output></output><script type="module">
      import { solve } from "${site.url}lightfence.mjs";
      const { plan } = await solve({ task: "example" });
      const { claim } = await solve({ task: "place", plan });
      document.querySelector("output").append(claim.cost + " " + claim.proven);
    </script>`;
    await shows(await open(t, start, (await server(t, { files: { "index.html": page } })).url), "output", /^8 true$/);
  });

  test(`${engine}: two embeds download the module once, and a hidden one answers`, limit, async (t) => {
    const site = await guardedSite(t);
    const page = await host(t, site, '<lightfence-demo example="six-node"></lightfence-demo><lightfence-demo example="six-node" hidden></lightfence-demo>');
    const replies = await askAll(await open(t, start, page.url), { type: "lightfence:solve" });

    assert.deepEqual(replies.map((reply) => reply.maxLAR ?? reply), [3, 3]);
    assert.equal(site.requested.filter((name) => name === packedName).length, 1);
  });
}

test("WebKit: a sandboxed frame under a policy with only 'self' says to name the origin", limit, async (t) => {
  const site = await guardedSite(t, (policy, origin) => policy.replaceAll(origin, ""));
  const page = await host(t, site, `<iframe sandbox="allow-scripts" width="800" height="500" src="${site.url}"></iframe>`);
  const driver = await open(t, startWebKit, page.url);

  await driver.enterFrame(0);
  const advice = await shows(driver, "body", /Content-Security-Policy.*origin/s);
  assert.doesNotMatch(advice, /allow-scripts/);
});
