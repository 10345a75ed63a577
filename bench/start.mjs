// Measures a first visit against an earlier commit's, in turns, so that both meet the same machine.
import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { dist } from "../browser/server.mjs";
import { buildBaseline } from "./baseline.mjs";
import { inNewBrowser } from "./browser.mjs";
import { measureEmbeds } from "./embeds.mjs";
import { plainHost } from "./plainhost.mjs";
import { backbone } from "./plans.mjs";
import { header, median, row } from "./table.mjs";

/** @import { Page } from "playwright-core" */
/** @typedef {(page: Page, url: string) => Promise<number>} Visit Gives milliseconds from the navigation. */

const baseline = process.env.BASELINE ?? "a019c94";
const slowLink = 10e6;

/** @type {Visit} */
async function firstAnswer(page, url) {
  await page.goto(url);
  const shown = await page.evaluate(() => Reflect.get(window, "firstAnswer"));
  // The first frame of a page can reach the screen well after its scripts have seen it.
  const painted = await page.evaluate(() => new Promise((resolve) => {
    new PerformanceObserver((list) => resolve(list.getEntries()[0].startTime)).observe({ type: "paint", buffered: true });
  }));
  return Math.max(shown, painted);
}

/**
 * Clicks an equalizer as soon as the answer is on screen, and waits until it is gone from the count.
 * @type {Visit}
 */
async function firstClick(page, url) {
  await page.addInitScript(() => Reflect.set(window, "measured", Reflect.get(window, "firstAnswer").then(() => {
    const count = "[data-testid=equalizer-count]";
    const fewer = Reflect.get(window, "shown")(count, `^${Number(document.querySelector(count)?.textContent) - 1}$`);
    document.querySelector('.node[aria-pressed="true"]')?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    return fewer;
  })));
  await page.goto(url);
  return page.evaluate("measured");
}

/** @type {Visit} */
async function droppedPlan(page, url) {
  await page.addInitScript((plan) => {
    Reflect.set(window, "measured", Reflect.get(window, "shown")("#answer", "of 100 nodes.*Proven"));
    addEventListener("DOMContentLoaded", () => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([plan], "plan.json"));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    });
  }, JSON.stringify(backbone(100)));
  await page.goto(url);
  return page.evaluate("measured");
}

/** @type {(visit: Visit) => (folder: string) => Promise<number>} */
const fromDisk = (visit) => (folder) => inNewBrowser((page) => visit(page, pathToFileURL(join(folder, "lightfence.html")).href));

/**
 * @param {string} folder
 * @param {number} bitsPerSecond
 * @param {(page: Page, host: Awaited<ReturnType<typeof plainHost>>) => Promise<number>} measure
 */
async function atHost(folder, bitsPerSecond, measure) {
  const host = await plainHost(folder, bitsPerSecond);
  try {
    return await inNewBrowser((page) => measure(page, host));
  } finally {
    host.close();
  }
}

/** @type {(visit: Visit, bitsPerSecond: number) => (folder: string) => Promise<number>} */
const fromHost = (visit, bitsPerSecond) => (folder) => atHost(folder, bitsPerSecond, (page, host) => visit(page, host.url));

/** @param {string} folder */
const firstVisitSize = (folder) => atHost(folder, Infinity, async (page, host) => {
  await page.goto(host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  await page.waitForTimeout(1000);
  return host.bytesSent() / 1e6;
});

/** @param {string} folder */
const singleFileSize = async (folder) => statSync(join(folder, "lightfence.html")).size / 1e6;

export async function startTable() {
  const earlier = buildBaseline(baseline);

  /**
   * @param {string} name
   * @param {number} runs
   * @param {(folder: string) => Promise<number>} measure
   */
  async function compare(name, runs, measure) {
    const before = [];
    const now = [];
    while (now.length < runs) {
      before.push(await measure(earlier));
      now.push(await measure(dist));
    }
    row(name, median(now), median(before), median(now) / median(before));
  }

  header("A first visit", "Now", baseline, "Ratio");
  await compare("Single file: first answer on screen, ms", 7, fromDisk(firstAnswer));
  await compare("Single file: a click at once answered, ms", 5, fromDisk(firstClick));
  await compare("Single file: a plan dropped at once proven, ms", 7, fromDisk(droppedPlan));
  await compare("Fast host: first answer on screen, ms", 5, fromHost(firstAnswer, Infinity));
  await compare("10 Mbit/s: a click at once answered, ms", 3, fromHost(firstClick, slowLink));
  await compare("Downloaded, offline copy included, MB", 1, firstVisitSize);
  await compare("The single file, MB", 1, singleFileSize);

  const [before, now] = [await measureEmbeds(earlier, "article"), await measureEmbeds(dist, "article")];
  row("Five embeds in an article: started on opening", now.opened.started, before.opened.started, "");
  row("Five embeds, read through: downloads of the module", now.read.downloads, before.read.downloads, "");
  row("Five embeds, read through: MB", now.read.megabytes, before.read.megabytes, now.read.megabytes / before.read.megabytes);
}
