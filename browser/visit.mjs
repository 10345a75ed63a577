// What every browser test needs: a visitor, and the few things that visitors do.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { after } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { launch, leanFlags } from "./chromium.mjs";
import { patience } from "./patience.mjs";
import { serve } from "./server.mjs";

/** @import { TestContext } from "node:test" */
/** @import { BrowserContextOptions, Frame, FrameLocator, Page } from "playwright-core" */
/** @typedef {Page | Frame | FrameLocator} View */

// The name stands for a host without HTTPS. It leads to loopback, which the browser then does not trust.
export const plainHost = "lightfence.test";
export const browser = await launch(...leanFlags, `--host-resolver-rules=MAP ${plainHost} 127.0.0.1`);
/** @type {(() => void)[]} */
const closings = [];
after(async () => {
  await browser.close();
  for (const close of closings) close();
});

/**
 * Starts a server that outlives the browser, since a page may still ask for its icon after its test has ended.
 * @param {import("./server.mjs").Site} [options]
 */
export async function ownSite(options) {
  const server = await serve(options);
  closings.push(server.close);
  return server;
}

export const site = await ownSite();

const path = (/** @type {string} */ relative) => fileURLToPath(new URL(relative, import.meta.url));

export const shared = path("../../shared");
export const needsShared = { skip: !existsSync(shared) && "../shared is absent" };

/**
 * Opens a fresh profile for one test, which fails if a page throws, logs an error or asks another host for anything.
 * @param {TestContext} t
 * @param {BrowserContextOptions & { expected?: RegExp }} [options] Errors that match `expected` are the test's own doing.
 */
export async function visitor(t, { expected, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(patience);
  /** @type {string[]} */
  const faults = [];
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (protocol.startsWith("http") && hostname !== "127.0.0.1" && hostname !== plainHost) faults.push(`a request for ${request.url()}`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults.filter((fault) => !expected?.test(fault)), []);
  });
  return context;
}

/**
 * Opens the page and waits for its first answer. Making the offline copy is a sixth of a short test,
 * so the common site makes none unless `serviceWorkers` is "allow". A test's own site does.
 * @param {TestContext} t
 * @param {Parameters<typeof visitor>[1] & { url?: string }} [options]
 */
export async function open(t, { url = site.url, ...options } = {}) {
  const context = await visitor(t, options);
  if (url.startsWith(site.url) && !options.serviceWorkers) await context.addInitScript("delete Navigator.prototype.serviceWorker; delete window.caches;");
  const page = await context.newPage();
  await page.goto(url);
  await running(page);
  await shows(page, "#answer", "Proven");
  return page;
}

/**
 * Waits until the module has taken the page over.
 * @param {View} view
 */
export const running = (view) => view.locator("html[data-running]").waitFor({ state: "attached" });

/**
 * Waits until an element holds a text. The first screen does not count, since it only looks like the page.
 * @param {View} view
 * @param {string} selector
 * @param {string | RegExp} text
 */
export async function shows(view, selector, text) {
  try {
    const live = view.locator(":not(html:not([data-running]) .app *)");
    await view.locator(selector).and(live).filter({ hasText: text }).first().waitFor({ state: "attached" });
  } catch (cause) {
    throw new Error(`${selector} never showed ${text}, but ${JSON.stringify(await view.locator(selector).allTextContents())}`, { cause });
  }
}

/**
 * Waits for the current placement's numbers.
 * @param {View} view
 * @param {number} equalizers
 * @param {number} maxLAR
 */
export const placed = (view, equalizers, maxLAR) => shows(view, "#headline dl", new RegExp(`placed${equalizers}maxLAR\\D+${maxLAR}Congestion`));

/** @param {View} view */
export async function figures(view) {
  const read = async (/** @type {string} */ id) => Number(await view.getByTestId(id).textContent());
  return { equalizers: await read("equalizer-count"), maxLAR: await read("max-lar") };
}

/** @param {View} view */
export const idle = (view) => view.locator("#progress[hidden]").waitFor({ state: "attached" });

/**
 * Waits for what no locator can see.
 * @param {() => boolean | Promise<boolean>} holds
 * @param {string} fault
 */
export async function until(holds, fault) {
  for (let waited = 0; !(await holds()); waited += 100) {
    assert.ok(waited < patience, fault);
    await sleep(100);
  }
}

/**
 * Waits until the page is down to the two workers that it keeps.
 * @param {Page} page
 */
export const spareWorkersEnd = (page) => until(() => page.workers().length <= 2, "more than two workers are still there");

/**
 * @param {View} view
 * @param {string} name
 */
export const node = (view, name) => view.locator("#map-nodes").getByRole("button", { name, exact: true });

/** @param {View} view */
export const equipped = async (view) => (await view.locator(".node:has(.equalizer) > title").allTextContents()).sort();

/**
 * @param {Page} page
 * @param {Record<string, string | object>} files By name. An object is written as JSON.
 */
export const upload = (page, files) => page.setInputFiles("input[type=file]", payloads(files));

/**
 * Presses a button that asks for files, and chooses them.
 * @param {Page} page
 * @param {string} selector
 * @param {Record<string, string | object>} files
 */
export async function pick(page, selector, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.click(selector)]);
  await chooser.setFiles(payloads(files));
}

/** @param {Record<string, string | object>} files */
function payloads(files) {
  return Object.entries(files).map(([name, content]) => (
    { name, mimeType: "text/plain", buffer: Buffer.from(typeof content === "string" ? content : JSON.stringify(content)) }));
}

/**
 * Types into a field and presses Enter.
 * @param {View} view
 * @param {string} selector
 * @param {string | number} text
 */
export async function enter(view, selector, text) {
  await view.locator(selector).fill(String(text));
  await view.locator(selector).press("Enter");
}

/**
 * Clicks, and returns the file that the page then offers.
 * @param {Page} page
 * @param {string} selector
 */
export async function download(page, selector) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** @param {Page} page */
export async function exportPlan(page) {
  await page.click("#export");
  return JSON.parse((await download(page, "#export-plan")).bytes.toString());
}

/**
 * Runs the native command line, and returns what it prints.
 * @param {string[]} args
 * @param {object} [plan] Its standard input.
 */
export function nativeText(args, plan) {
  return execFileSync(path("../.cache/lightfence"), args, { input: plan && JSON.stringify(plan), encoding: "utf8", stdio: "pipe" });
}

/** @type {(args: string[], plan?: object) => any} */
export const native = (args, plan) => JSON.parse(nativeText([...args, "--json"], plan));
