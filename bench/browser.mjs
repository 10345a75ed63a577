// A new browser for each measurement, with a stopwatch in its page.
import { launch } from "../browser/chromium.mjs";

/** @import { Browser, Page } from "playwright-core" */

/** Runs in the page. `shown` gives the time at which a frame first shows what is awaited. */
function installStopwatch() {
  /** @type {(selector: string, pattern: string) => Promise<number>} */
  const shown = (selector, pattern) => new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const element = document.querySelector(selector);
      if (!element || !new RegExp(pattern).test(element.textContent ?? "")) return;
      observer.disconnect();

      const afterFrame = () => requestAnimationFrame(() => {
        if (document.querySelector(selector)?.checkVisibility({ visibilityProperty: true })) setTimeout(() => resolve(performance.now()));
        else afterFrame();
      });
      afterFrame();
    });
    observer.observe(document, { subtree: true, childList: true, characterData: true });
  });
  Object.assign(window, { shown, firstAnswer: shown("#answer", "Proven") });
}

/**
 * Measures in a new browser, so that no code is cached.
 * @template T
 * @param {(page: Page, browser: Browser) => Promise<T>} measure
 */
export async function inNewBrowser(measure) {
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(600_000);
    await page.addInitScript(installStopwatch);
    await page.waitForTimeout(1000); // the browser's own start is not the page's
    return await measure(page, browser);
  } finally {
    await browser.close();
  }
}
