// Counts what a page with five embeds downloads and starts. The site is on a plain host, of another origin than the page.
import { serve } from "../browser/server.mjs";
import { inNewBrowser } from "./browser.mjs";
import { plainHost } from "./plainhost.mjs";

/** @import { Page } from "playwright-core" */

/**
 * @typedef {object} Traffic
 * @property {number} started The frames.
 * @property {number} downloads Those of the module.
 * @property {number} megabytes Of all the site's files.
 */

const embed = '<lightfence-demo example="six-node" panels="none"></lightfence-demo>';

const layouts = {
  /** A screen of text follows each embed. */
  article: `${embed}<div style="height: 100vh"></div>`.repeat(5),
  /** All are on the screen at the same moment. */
  row: `<div style="display: grid; grid-template-columns: repeat(5, 1fr)">${embed.repeat(5)}</div>`,
};

/**
 * Waits until every embed that has started shows its answer.
 * @param {Page} page
 */
async function awaitAnswers(page) {
  const frames = page.locator("iframe");
  await frames.first().waitFor();
  for (let i = 0; i < (await frames.count()); i++) {
    await frames.nth(i).contentFrame().locator("#answer", { hasText: /of 6 nodes.*Proven/ }).waitFor({ state: "attached" });
  }
}

/**
 * Gives the traffic when the page has opened, and when the visitor has scrolled to each embed.
 * @param {string} folder A built site.
 * @param {keyof typeof layouts} layout
 * @returns {Promise<{ opened: Traffic, read: Traffic }>}
 */
export async function measureEmbeds(folder, layout) {
  const site = await plainHost(folder, Infinity);
  const host = await serve({ files: { "index.html": `<!doctype html><script src="${site.url}lightfence-demo.js"></script>${layouts[layout]}` } });

  /** @param {Page} page */
  const traffic = async (page) => ({
    started: await page.locator("iframe").count(),
    downloads: site.requested.filter((name) => /\.(packed\.js|wasm)$/.test(name)).length,
    megabytes: site.bytesSent() / 1e6,
  });

  try {
    return await inNewBrowser(async (page) => {
      await page.goto(host.url);
      await awaitAnswers(page);
      const opened = await traffic(page);

      for (const element of await page.locator("lightfence-demo").all()) {
        await element.scrollIntoViewIfNeeded();
        await element.locator("iframe").waitFor();
      }
      await awaitAnswers(page);
      return { opened, read: await traffic(page) };
    });
  } finally {
    host.close();
    site.close();
  }
}
