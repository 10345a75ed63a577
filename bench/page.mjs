// Measures the built page in Chromium: its size, its start, its response to clicks, its long jobs and its memory.
import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { rounds } from "../browser/endurance.mjs";
import { openPanel, unfold } from "../browser/panels.mjs";
import { dist } from "../browser/server.mjs";
import { inNewBrowser } from "./browser.mjs";
import { backbone } from "./plans.mjs";
import { startTable } from "./start.mjs";
import { header, median, row } from "./table.mjs";

/** @import { Browser, Page } from "playwright-core" */

const singleFile = join(dist, "lightfence.html");

/** @param {Page} page */
const rest = async (page) => {
  await page.locator("#progress[hidden]").waitFor({ state: "attached" });
  await page.waitForTimeout(300);
};

/**
 * Measures in the single file, once it has started.
 * @template T
 * @param {(page: Page, browser: Browser) => Promise<T>} measure
 */
function fresh(measure) {
  return inNewBrowser(async (page, browser) => {
    await page.goto(pathToFileURL(singleFile).href);
    await page.locator("html[data-running] #answer").filter({ hasText: "Proven" }).waitFor();
    await rest(page);
    return measure(page, browser);
  });
}

/**
 * Milliseconds from a click, a move of the jammer's slider or the drop of a plan, until an element shows a pattern.
 * @param {Page} page
 * @param {{ click: string } | { slide: number } | { drop: object }} action
 * @param {string} selector
 * @param {string} pattern
 * @returns {Promise<number>}
 */
function time(page, action, selector, pattern) {
  return page.evaluate(async ({ action, selector, pattern }) => {
    const dataTransfer = new DataTransfer();
    if ("drop" in action) dataTransfer.items.add(new File([JSON.stringify(action.drop)], "plan.json"));
    const [end, start] = [Reflect.get(window, "shown")(selector, pattern), performance.now()];
    if ("drop" in action) dispatchEvent(new DragEvent("drop", { dataTransfer }));
    else if ("slide" in action) Object.assign(document.querySelector("#jam-db") ?? new EventTarget(), { value: action.slide }).dispatchEvent(new Event("input"));
    else document.querySelector(action.click)?.dispatchEvent(new MouseEvent("click"));
    return (await end) - start;
  }, { action, selector, pattern });
}

/**
 * The times to take 15 equalizers away, or to put them back.
 * @param {Page} page
 */
async function toggles(page) {
  const times = [];
  const ids = await page.locator('.node[aria-pressed="true"]').evaluateAll((nodes) => nodes.map((node) => node.id));
  for (let click = 0; click < 15; click++) {
    const count = click % 2 ? ids.length : ids.length - 1;
    times.push(await time(page, { click: `#${ids[(click >> 1) % ids.length]}` }, "[data-testid=equalizer-count]", `^${count}$`));
    await rest(page);
  }
  return times;
}

/**
 * The times of 15 steps of the jammer's slider, from 6 dB up, each until its placement is proven.
 * @param {Page} page
 */
async function slides(page) {
  const times = [];
  await unfold(page, "#jam-db");
  for (let db = 6; times.length < 15; db += 0.5) {
    times.push(await time(page, { slide: db }, "#answer", `signal ${db} dB too strong.*Proven`));
    await rest(page);
    await rest(page); // the other methods and the cuts wait until the slider has rested
  }
  return times;
}

/**
 * The resident memory of the page's process, workers included, in MB. Only Linux tells it.
 * @param {Browser} browser
 * @param {"VmRSS" | "VmHWM"} figure The present or the peak.
 */
async function memory(browser, figure) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const files = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`).filter((file) => existsSync(file));
  return Math.max(0, ...files.map((file) => Number(new RegExp(`${figure}:\\s*(\\d+)`).exec(readFileSync(file, "utf8"))?.[1]) / 1000));
}

/**
 * @param {string} name
 * @param {number[]} values
 */
const report = (name, values) => row(name, median(values), Math.max(...values));

/**
 * @param {string} name
 * @param {number} runs
 * @param {(page: Page) => Promise<number>} measure
 */
async function repeat(name, runs, measure) {
  const values = [];
  while (values.length < runs) values.push(await fresh(measure));
  report(name, values);
}

const large = backbone(500);
const solved = "of 500 nodes.*Proven";

/** @type {Record<string, () => Promise<void>>} */
const tables = {
  start: startTable,
  async response() {
    header("Milliseconds", "Median", "Slowest");
    await repeat("A dropped plan of 100 nodes, proven", 3, (page) => time(page, { drop: backbone(100) }, "#answer", "of 100 nodes.*Proven"));
    await repeat("A bare topology of 500 nodes, routed and proven", 3, (page) => time(page, { drop: { ...large, lightpaths: [] } }, "#answer", solved));
    report("Toggling a node of 28", await fresh(toggles));
    report("Toggling a node of 500", await fresh(async (page) => {
      await time(page, { drop: large }, "#answer", solved);
      await rest(page);
      return toggles(page);
    }));
  },
  async slider() {
    header("Milliseconds", "Median", "Slowest");
    const [toggled, slid] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
    for (let turn = 0; turn < 3; turn++) {
      toggled.push(...await fresh(toggles));
      slid.push(...await fresh(slides));
    }
    report("Toggling a node of 28", toggled);
    report("A step of the jammer's slider, 28 nodes", slid);
  },
  async searches() {
    header("Milliseconds", "Median", "Slowest");
    await repeat("Joint design, 28 nodes", 3, async (page) => {
      await openPanel(page, "routes");
      return time(page, { click: "#design" }, "#answer", "for the routes found");
    });
    await repeat("The whole study, 28 nodes", 1, async (page) => {
      await openPanel(page, "study");
      return time(page, { click: "#study" }, "#findings", "12 traffic cases.*table1");
    });
  },
  async memory() {
    header("Memory of the page's process", "MB");
    await fresh(async (page, browser) => {
      await time(page, { drop: large }, "#answer", solved);
      await openPanel(page, "routes");
      await page.click("#design");
      await rest(page);
      row("Peak in a joint design of 500 nodes", await memory(browser, "VmHWM"));
    });
    await fresh(async (page, browser) => {
      for (let done = 0; done < 200; done += 40) {
        const wrong = await rounds(page, done, 40);
        if (wrong.length > 0) throw new Error(`a late answer was shown: ${wrong[0]}`);
        await page.waitForTimeout(4000); // Chromium gives a stopped worker two seconds to end
        await page.requestGC();
        row(`After ${done + 40} rounds of load, solve and Stop`, await memory(browser, "VmRSS"));
      }
    });
  },
};

const chosen = process.argv.slice(2);
if (chosen.some((name) => !(name in tables))) throw new Error(`the tables are ${Object.keys(tables).join(", ")}`);
console.log(`${cpus().length} cores, ${cpus()[0].model}.`);
for (const name of chosen.length ? chosen : Object.keys(tables)) {
  console.log();
  await tables[name]();
}
