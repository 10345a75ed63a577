import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { createGzip } from "node:zlib";
import { openPanel } from "./panels.mjs";
import { row } from "./plans.mjs";
import { dist, packedName } from "./server.mjs";
import { download, idle, node, open, ownSite, placed, plainHost, shows, site, until, upload, visitor } from "./visit.mjs";

const built = (name) => readFileSync(join(dist, name), "utf8");
const version = (page) => page.getAttribute("meta[name=version]", "content");
const keptOffline = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
const cached = (page) => page.evaluate(async () => {
  const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
  const requests = await Promise.all(stores.map((store) => store.keys()));
  return requests.flat().map(({ url }) => url).sort();
});

test("the single file does everything from a disk, with the network off", async (t) => {
  const stick = mkdtempSync(join(tmpdir(), "lightfence stick "));
  t.after(() => rmSync(stick, { recursive: true }));
  copyFileSync(join(dist, "lightfence.html"), join(stick, "copy.html"));
  const page = await open(t, { url: pathToFileURL(join(stick, "copy.html")).href, offline: true });
  await upload(page, { "row.json": row() });
  await placed(page, 2, 2);
  await openPanel(page, "study");
  await page.fill("#cases", "2");
  await page.click("#study");
  await idle(page);
  await shows(page, "#findings", "Means over 2 traffic cases");
  await page.click("#export");
  assert.equal((await download(page, "#export-png")).name, "map.png");
  await page.reload();
  await placed(page, 2, 2);
});

test("the site's folder and its embeds work from a disk too", async (t) => {
  const page = await open(t, { url: pathToFileURL(join(dist, "index.html")).href, offline: true, expected: /manifest|ERR_FAILED/ });
  await page.goto(pathToFileURL(join(dist, "embed-example.html")).href);
  await placed(page.frameLocator("#small iframe"), 1, 3);
});

test("under a sub-path, the site installs, reloads with its server gone, and still offers the single file", async (t) => {
  const own = await ownSite({ prefix: "/courses/optical/" });
  const page = await open(t, { url: own.url, expected: /ERR_INTERNET_DISCONNECTED/ });
  await keptOffline(page);
  const devtools = await page.context().newCDPSession(page);
  const manifest = await devtools.send("Page.getAppManifest");
  assert.deepEqual(manifest.errors, []);
  assert.equal(manifest.manifest.startUrl, own.url);
  own.close();
  await page.context().setOffline(true);
  await page.reload();
  await shows(page, "#answer", "Proven");
  await page.goto(`${own.url}index.html?example=six-node`);
  await placed(page, 1, 3);
  await page.click("#export");
  assert.equal((await download(page, "#offline-copy")).bytes.toString(), built("lightfence.html"));
});

test("a new version is offered only when whole, and takes over only when the user agrees", async (t) => {
  const files = {};
  const own = await ownSite({ files });
  const page = await open(t, { url: `${own.url}?example=six-node`, expected: /is not of version/ });
  await keptOffline(page);
  await node(page, "2").click();
  await placed(page, 2, 3);
  const old = await version(page);
  const release = (name) => (files[name] = built(name).replaceAll(old, "0123456789abcdef"));
  const update = () => page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.getRegistration()).update();
    return new Promise((resolve) => (installing.onstatechange = () => resolve(installing.state)));
  });

  release("service-worker.js");
  assert.equal(await update(), "redundant");
  assert.equal(await page.locator("#notice-update").count(), 0);

  release("index.html");
  assert.equal(await update(), "installed");
  await page.reload();
  await shows(page, "#notice-update", "A new version");
  assert.equal(await version(page), old);

  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Reload" }).click()]);
  await placed(page, 2, 3);
  assert.equal(await version(page), "0123456789abcdef");
  assert.equal((await page.evaluate(() => caches.keys())).length, 1);
});

test("it works over plain HTTP, where there is no service worker or clipboard", async (t) => {
  const page = await open(t, { url: site.url.replace("127.0.0.1", plainHost) });
  assert.equal(await page.evaluate(() => "serviceWorker" in navigator), false);
  await page.click("#share");
  await page.click("#copy-link");
  await shows(page, "dialog", "copy it with the keyboard");
  assert.equal(await page.evaluate(() => document.activeElement.selectionEnd), (await page.inputValue("#link")).length);
});

test("a first visit downloads the module once, even where nothing may be cached", async (t) => {
  const own = await ownSite({ headers: { "Cache-Control": "no-store" } });
  const page = await open(t, { url: own.url });
  await keptOffline(page);
  await page.click("#export");
  assert.equal((await download(page, "#offline-copy")).bytes.toString(), built("lightfence.html"));
  assert.deepEqual(own.requested.filter((name) => name === packedName || name === "lightfence.html" || name.endsWith(".mjs")), [packedName]);
});

for (const [what, remove] of [
  ["the whole cache", async () => Promise.all((await caches.keys()).map((name) => caches.delete(name)))],
  ["one file of the cache", async () => (await caches.open((await caches.keys())[0])).delete("index.html")],
]) {
  test(`offline use comes back after another app deletes ${what}`, async (t) => {
    const own = await ownSite();
    const page = await open(t, { url: own.url, expected: /ERR_INTERNET_DISCONNECTED/ });
    await keptOffline(page);
    const whole = await cached(page);
    await page.evaluate(remove);
    assert.notDeepEqual(await cached(page), whole);

    await page.reload();
    await until(async () => isDeepStrictEqual(await cached(page), whole), "the cache was not filled again");
    own.close();
    await page.context().setOffline(true);
    await page.goto(`${own.url}?example=six-node`);
    await placed(page, 1, 3);
  });
}

test("the module's progress is shown while it comes, from a host that compresses too", async (t) => {
  const text = built(packedName);
  const half = Math.floor(text.length / 2);
  const halves = createGzip();
  halves.write(text.slice(0, half));
  halves.flush();
  const own = await ownSite({ files: { [packedName]: halves }, fileHeaders: { [packedName]: { "Content-Encoding": "gzip" } } });
  const page = await (await visitor(t, { serviceWorkers: "block" })).newPage();
  await page.goto(`${own.url}?example=six-node`);
  await page.waitForFunction(() => Math.abs(document.getElementById("loading").value - 0.5) < 0.02);
  assert.ok(await page.isVisible("#loading"));

  halves.end(text.slice(half));
  await placed(page, 1, 3);
  assert.equal(await page.locator("#loading").count(), 0);
});

test("a module that is cut short or changed explains itself", async (t) => {
  const whole = built("lightfence.html");
  const middle = Math.floor(whole.length / 2);
  const files = {
    "short.html": whole.slice(0, middle),
    "changed.html": whole.slice(0, middle) + (whole[middle] === "a" ? "b" : "a") + whole.slice(middle + 1),
    [packedName]: built(packedName).slice(0, middle),
  };
  const own = await ownSite({ files });
  const page = await (await visitor(t, { expected: /SyntaxError/ })).newPage();
  for (const name of ["short.html", "changed.html", "index.html"]) {
    await page.goto(own.url + name);
    await shows(page, "[role=alert]", "damaged or incomplete");
  }
});

test("the single file survives Windows line ends", async (t) => {
  const own = await ownSite({ files: { "copy.html": built("lightfence.html").replaceAll("\n", "\r\n") } });
  await placed(await open(t, { url: `${own.url}copy.html?example=six-node` }), 1, 3);
});

test("a missing module explains itself", async (t) => {
  const own = await ownSite({ files: { [packedName]: null } });
  const page = await (await visitor(t, { expected: /404/ })).newPage();
  await page.goto(own.url);
  await shows(page, "[role=alert]", "could not be loaded");
});

test("the built files carry their dependencies' licence notices", async (t) => {
  const page = await open(t, { serviceWorkers: "allow" });
  await page.click("#export");
  const offered = (await download(page, "#licences")).bytes.toString();
  for (const text of [offered, built("LICENSES.txt"), built("lightfence.html")]) {
    for (const name of ["The Go Authors", "gomponents", "safejs", "idiomorph", "Natural Earth", "Zstandard"]) assert.ok(text.includes(name), name);
  }
});
