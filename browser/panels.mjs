// The way to a panel, for the tests and the benchmarks.

/** @import { Frame, FrameLocator, Page } from "playwright-core" */

/**
 * Opens a panel, through the tab that holds it.
 * @param {Page | Frame | FrameLocator} view
 * @param {string} name As in the URL parameter "panels".
 */
export async function openPanel(view, name) {
  const tab = view.locator(`[role=tab][data-panels~="${name}"]`);
  await tab.click();
  if ((await tab.getAttribute("data-panels")) !== name) await view.locator(`#section-${name}`).click();
}

/**
 * Opens the folds around a control, as a user would, and returns the control.
 * @param {Page | Frame | FrameLocator} view
 * @param {string} selector
 */
export async function unfold(view, selector) {
  const control = view.locator(selector);
  await control.waitFor({ state: "attached" });
  const closed = control.locator("xpath=ancestor::details[not(@open)]/summary");
  while ((await closed.count()) > 0) await closed.first().click();
  return control;
}
