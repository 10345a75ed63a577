import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { elementScript, host } from "./host.mjs";
import { patience } from "./patience.mjs";
import { row } from "./plans.mjs";
import { packedName } from "./server.mjs";
import { ownSite, placed, shows, site } from "./visit.mjs";

// A call that never settles must fail its test, and not hang it.
const limit = { timeout: 4 * patience };

const sixNodes = '<lightfence-demo example="six-node"></lightfence-demo>';

/** The page has `demo`, the first element, and `outcome`, which turns a rejection into its message. */
async function withElement(t, markup, { url = site.url, ...options } = {}) {
  const script = 'window.demo = document.querySelector("lightfence-demo"); window.outcome = (call) => call.catch((error) => error.message);';
  return host(t, `${elementScript(url)}${markup}<script>${script}</script>`, options);
}

const send = (page, message) => page.evaluate((message) => window.outcome(window.demo.send(message)), message);
const nodeIDs = async (page) => (await send(page, { type: "lightfence:export" })).plan.nodes.map((node) => node.id).sort();

const cities = ["Aarau", "Bürn", "Börn", "Chur"].sort();
const links = [["from", "to"], ["Bürn", "Aarau"], ["Börn", "Chur"], ["Aarau", "Chur"]];
const csv = links.map((link) => `${link.join()}\n`).join("");

function workbook(rows) {
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  return Buffer.from(zipSync({
    "xl/workbook.xml": strToU8('<workbook xmlns:r="r"><sheets><sheet name="Links" r:id="one"/></sheets></workbook>'),
    "xl/_rels/workbook.xml.rels": strToU8('<Relationships><Relationship Id="one" Type="/worksheet" Target="links.xml"/></Relationships>'),
    "xl/links.xml": strToU8(`<worksheet><sheetData>${rows.map((cells) => `<row>${cells.map(cell).join("")}</row>`).join("")}</sheetData></worksheet>`),
  }));
}

for (const [kind, file] of Object.entries({
  "Windows-1252": Buffer.from(csv, "latin1"),
  "UTF-16": Buffer.from(`\uFEFF${csv}`, "utf16le"),
  "UTF-8 with a byte order mark": Buffer.from(`\uFEFF${csv}`),
  "a workbook": workbook(links),
})) {
  test(`the element's plan keeps its names in ${kind}`, limit, async (t) => {
    const page = await withElement(t, '<lightfence-demo plan="file"></lightfence-demo>', { files: { file } });
    assert.deepEqual(await nodeIDs(page), cities);
  });
}

test("a load takes bytes in any view, and refuses text that has lost letters", limit, async (t) => {
  const page = await withElement(t, sixNodes);
  const bytes = Buffer.from(csv, "latin1");
  await page.evaluate((bytes) => {
    const view = Uint8Array.of(0, ...bytes, 0).subarray(1, -1);
    const call = window.demo.send({ type: "lightfence:load", bytes: view });
    view.fill(0);
    return call;
  }, [...bytes]);
  assert.deepEqual(await nodeIDs(page), cities);

  // This is what the element of earlier releases sends.
  assert.match(await send(page, { type: "lightfence:load", text: bytes.toString("utf8") }), /lost letters.*as bytes/);
  await shows(page.frameLocator("iframe"), "[role=alert]", "lost letters");
  assert.deepEqual(await nodeIDs(page), cities);
  assert.equal((await send(page, { type: "lightfence:load", text: JSON.stringify(row()) })).maxLAR, 2);
});

test("send settles for stop and for every message that is wrong", limit, async (t) => {
  const page = await withElement(t, sixNodes);
  assert.equal((await send(page, { type: "lightfence:solve" })).maxLAR, 3);
  assert.equal(await send(page, { type: "lightfence:stop" }), undefined);

  for (const message of [undefined, "solve", {}, { type: "solve" }]) assert.match(await send(page, message), /begins with "lightfence:"/);
  assert.match(await send(page, { type: "lightfence:dance" }), /no message of the type/);
  assert.match(await send(page, { type: "lightfence:solve", seed: 1n }), /only what JSON can/);
  assert.match(await page.evaluate(() => window.outcome(window.demo.send({ type: "lightfence:solve", seed() {} }))), /could not be cloned/);
  assert.match(await page.evaluate(() => window.outcome(window.demo.send({ type: "lightfence:load", bytes: new Blob(["A,B"]) }))), /wrong type/);
});

test("send settles whatever happens to the element meanwhile", limit, async (t) => {
  const page = await withElement(t, `${sixNodes}<aside></aside>`);
  const solveWhile = (action) => page.evaluate(`{
    const call = outcome(demo.send({ type: "lightfence:solve" }));
    const aside = document.querySelector("aside");
    ${action};
    call.then((reply) => reply.maxLAR ?? reply);
  }`);

  assert.match(await solveWhile("aside.append(demo)"), /moved or removed/, "while its frame loads");
  assert.equal(await solveWhile('demo.setAttribute("example", "nsfnet"); demo.hidden = true'), 3);
  assert.equal(await solveWhile('demo.setAttribute("example", "six-node"); demo.hidden = false'), 3);
  assert.equal(await solveWhile("document.body.moveBefore(demo, aside)"), 3);
  assert.match(await solveWhile("demo.remove()"), /moved or removed/, "while its frame runs");
  assert.match(await solveWhile(""), /not in a page/);
  assert.equal(await solveWhile("aside.append(demo)"), 3, "it is added straight after the call");
});

test("a frame that is reloaded ends its calls, and gets its plan again", limit, async (t) => {
  const files = { "row.json": JSON.stringify(row()) };
  const own = await ownSite({ files: { "mute.html": "<!doctype html>" } });
  const page = await withElement(t, `<lightfence-demo src="${own.url}mute.html" plan="row.json"></lightfence-demo>`, { files });
  await page.frameLocator("iframe").locator("body").waitFor({ state: "attached" });
  await page.frames()[1].waitForLoadState();

  const reason = await page.evaluate((url) => {
    const call = window.outcome(window.demo.send({ type: "lightfence:export" }));
    document.querySelector("iframe").src = `${url}?example=none`;
    return call;
  }, own.url);
  assert.match(reason, /was reloaded/);
  assert.deepEqual(await nodeIDs(page), ["A", "B", "C", "D"]);
});

test("when the frame cannot start, every call says why", limit, async (t) => {
  const own = await ownSite({ files: { [packedName]: null } });
  const plain = `<iframe sandbox="allow-scripts" src="${own.url}" onload="contentWindow.postMessage({ type: 'lightfence:export', id: 'early' }, '*')"></iframe>`;
  const page = await withElement(t, sixNodes + plain, { url: own.url, expected: /404/ });

  for (const type of ["lightfence:solve", "lightfence:export"]) assert.match(await send(page, { type }), /could not start.*could not be loaded/);
  await page.waitForFunction(() => window.heard.some(({ id, message }) => id === "early" && message.includes("could not start")));
});

for (const [kind, { prefix, redirects, src, expected }] of Object.entries({
  "index.html to the root": { redirects: { "index.html": "/" } },
  "index.html to its folder": { prefix: "/docs/lf/", redirects: { "index.html": "/docs/lf/" } },
  "index.html to its folder without the slash": { prefix: "/docs/lf/", redirects: { "index.html": "/docs/lf" }, expected: /404|ERR_/ },
  "the single file to another name": { redirects: { "app.html": "/lightfence.html" }, src: "app.html" },
})) {
  test(`the element starts with its attributes where the host redirects ${kind} and drops the query`, limit, async (t) => {
    const own = await ownSite({ prefix, redirects });
    const markup = `<lightfence-demo example="six-node" panels="attack" theme="dark" ${src ? `src="${own.url}${src}"` : ""}></lightfence-demo>`;
    const page = await withElement(t, markup, { url: own.url, expected });
    assert.deepEqual(await nodeIDs(page), [..."123456"]);
    const frame = page.frameLocator("iframe");
    await shows(frame, "#panel-title", "Explore an attack");
    assert.equal(await frame.locator("html").getAttribute("data-theme"), "dark");
    await frame.locator(".app.autosize").waitFor();
  });
}

test("a sandboxed frame needs a Cross-Origin-Resource-Policy of cross-origin, and says so", limit, async (t) => {
  const headers = { "Cross-Origin-Resource-Policy": "cross-origin" };
  const own = await ownSite({ headers, fileHeaders: { "lightfence-demo.js": { ...headers } } });
  assert.deepEqual(await nodeIDs(await withElement(t, sixNodes, { url: own.url })), [..."123456"]);

  headers["Cross-Origin-Resource-Policy"] = "same-origin";
  const blocked = await withElement(t, sixNodes, { url: own.url, expected: /ERR_BLOCKED_BY_RESPONSE/ });
  assert.match(await send(blocked, { type: "lightfence:export" }), /does not answer.*Cross-Origin-Resource-Policy/);
  await shows(blocked.frameLocator("iframe"), "#start-help", "Cross-Origin-Resource-Policy");
});

test("a call to a frame that is not Lightfence ends", limit, async (t) => {
  const page = await withElement(t, `<lightfence-demo src="${site.url}LICENSES.txt"></lightfence-demo>`);
  assert.match(await send(page, { type: "lightfence:export" }), /does not answer/);
});

test("a hidden element takes no room and waits, unless it is asked", limit, async (t) => {
  const page = await withElement(t, `<style>.closed { display: none }</style>
    <lightfence-demo example="six-node" hidden></lightfence-demo>
    <lightfence-demo example="six-node" class="closed"></lightfence-demo>
    <lightfence-demo example="six-node" style="display: none"></lightfence-demo>`);
  assert.equal((await send(page, { type: "lightfence:solve" })).maxLAR, 3);
  assert.equal(await page.locator("iframe").count(), 1);
  assert.equal(await page.evaluate(() => document.body.offsetHeight), 0);

  await page.evaluate(() => (window.demo.hidden = false));
  await page.frameLocator("iframe").locator("#map-nodes").waitFor();
  await placed(page.frameLocator("iframe"), 1, 3);
});
