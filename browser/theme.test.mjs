import assert from "node:assert/strict";
import { test } from "node:test";
import { site, visitor } from "./visit.mjs";

const [light, dark] = ["rgb(255, 255, 255)", "rgb(21, 27, 34)"];

test("a chosen theme wins over the system's, and paper is always light", async (t) => {
  const page = await (await visitor(t)).newPage();
  await page.goto(`${site.url}?example=none`);

  for (const [media, colorScheme, theme, want] of [
    ["screen", "light", "", light], ["screen", "dark", "", dark],
    ["screen", "light", "dark", dark], ["screen", "dark", "light", light],
    ["print", "dark", "", light], ["print", "dark", "dark", light],
  ]) {
    await page.emulateMedia({ media, colorScheme });
    const paper = await page.evaluate((theme) => {
      document.documentElement.dataset.theme = theme;
      return getComputedStyle(document.body).backgroundColor;
    }, theme);
    assert.equal(paper, want, `${media}, ${colorScheme} system, theme "${theme}"`);
  }
});
