// A page that embeds Lightfence.
import { ownSite, visitor } from "./visit.mjs";

/**
 * Opens a page of a second origin that holds the markup. Its `heard` lists the messages that it gets.
 * @param {import("node:test").TestContext} t
 * @param {string} markup
 * @param {Parameters<typeof visitor>[1] & Pick<import("./server.mjs").Site, "files"> & { context?: import("playwright-core").BrowserContext }} [options]
 */
export async function host(t, markup, { files, context, ...options } = {}) {
  const script = "window.heard = []; addEventListener('message', (event) => heard.push(event.data));";
  const own = await ownSite({ files: { ...files, "index.html": `<!doctype html><link rel="icon" href="data:,"><script>${script}</script>${markup}` } });
  const page = await (context ?? await visitor(t, options)).newPage();
  await page.goto(own.url);
  return page;
}

/** @param {string} url The site's. */
export const elementScript = (url) => `<script src="${url}lightfence-demo.js"></script>`;
