import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { test } from "node:test";
import { sha256 } from "../public/loader/sha256.js";
import { elementScript, host } from "./host.mjs";
import { packedName } from "./server.mjs";
import { ownSite, placed, plainHost, until } from "./visit.mjs";

const embed = '<lightfence-demo example="six-node" panels="none"></lightfence-demo>';
const inRow = (markup) => `<div style="display: grid; grid-auto-flow: column; grid-auto-columns: 1fr">${markup}</div>`;
const solved = (page, index) => placed(page.frameLocator(`iframe >> nth=${index}`), 1, 3);

/** A site on plain HTTP that lets nothing be cached, and sends no CORS headers. */
async function uncachedSite(files) {
  const { url, requested } = await ownSite({ files, headers: { "Cache-Control": "no-store" } });
  return { url: url.replace("127.0.0.1", plainHost), downloads: () => requested.filter((name) => name === packedName).length };
}

test("the digest is SHA-256, at every length around a block's end", () => {
  for (const length of [...Array(200).keys(), 1_000_000]) {
    const bytes = Uint8Array.from({ length }, (_, i) => i * 131 + length);
    assert.equal(sha256(bytes), createHash("sha256").update(bytes).digest("hex"), `${length} bytes`);
  }
});

for (const [kind, markup] of Object.entries({
  "elements": (url) => elementScript(url) + inRow(embed.repeat(5)),
  "frames without a sandbox": (url) => inRow(`<iframe src="${url}?example=six-node&panels=none"></iframe>`.repeat(5)),
})) {
  test(`five ${kind} on the screen at once download the module once`, async (t) => {
    const site = await uncachedSite();
    const page = await host(t, markup(site.url));
    for (let index = 0; index < 5; index++) await solved(page, index);
    assert.equal(site.downloads(), 1);
  });
}

test("only embeds near the screen start, and later ones download no module", async (t) => {
  const site = await uncachedSite();
  const page = await host(t, elementScript(site.url) + embed.repeat(5), { viewport: { width: 1280, height: 720 } });
  await solved(page, 1);
  assert.equal(await page.locator("iframe").count(), 2);

  const far = page.locator("lightfence-demo").last();
  assert.equal((await far.evaluate((demo) => demo.send({ type: "lightfence:solve" }))).maxLAR, 3);
  assert.equal(await page.locator("iframe").count(), 3);
  assert.equal(site.downloads(), 1);
});

test("another frame downloads when the one that did is removed", async (t) => {
  const stalled = new PassThrough();
  const firstAsked = once(stalled, "resume");
  const files = { [packedName]: stalled };
  const site = await uncachedSite(files);
  const page = await host(t, elementScript(site.url));
  const addEmbed = () => page.evaluate((embed) => document.body.insertAdjacentHTML("afterbegin", embed), embed);
  await addEmbed();
  await firstAsked;
  delete files[packedName];

  // A frame asks a second time only if it has chosen to wait for the one that downloads.
  const [downloading] = page.mainFrame().childFrames();
  await downloading.evaluate("window.asked = 0; addEventListener('message', ({ data }) => data.asks && asked++)");
  await addEmbed();
  await page.frameLocator("iframe >> nth=0").locator("#loading:not([hidden])").waitFor({ state: "attached" });
  await until(() => downloading.evaluate("asked >= 2"), "the second frame does not wait for the first");
  assert.equal(site.downloads(), 1);
  await page.locator("lightfence-demo").last().evaluate((demo) => demo.remove());
  await solved(page, 0);
  assert.equal(site.downloads(), 2);
});

test("a module from a sibling is not used unless it has the site's digest", async (t) => {
  const site = await uncachedSite();
  const answer = "onmessage = ({ source, data }) => { top.offers++; source.postMessage({ ...data, asks: false, rank: -1, gift: new Blob(['another module']) }, '*') }";
  const page = await host(t, `<script>offers = 0</script><iframe srcdoc="<script>${answer}</script>"></iframe>`);

  await page.evaluate((url) => document.body.append(Object.assign(document.createElement("iframe"), { src: `${url}?example=six-node` })), site.url);
  await solved(page, 1);
  assert.ok(await page.evaluate("offers > 0"));
  assert.equal(site.downloads(), 1);
});
