// Walks the tutorial's steps in the page. With PICTURES=1 it also draws the manual's pictures anew.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { openPanel } from "./panels.mjs";
import { enter, equipped, idle, node, open, placed, shows, upload } from "./visit.mjs";

const inDocs = (name) => fileURLToPath(new URL(`../docs/${name}`, import.meta.url));
const read = (name) => readFileSync(inDocs(name), "utf8");

async function picture(page, name) {
  if (!process.env.PICTURES) return;
  await idle(page);
  await page.mouse.move(0, 0);
  await page.screenshot({ path: inDocs(name), animations: "disabled" });
}

test("the page says what the tutorial quotes, step by step", async (t) => {
  const quotes = [...read("tutorial.md").matchAll(/^> (.*)/gm)].map((match) => match[1]);
  const page = await open(t, { reducedMotion: "reduce" });
  const says = () => shows(page, "[data-testid=claim]", quotes.shift());
  await picture(page, "screenshot.png");

  await upload(page, Object.fromEntries(["circuits.csv", "ireland.csv", "sites.csv"].map((name) => [name, read(`tutorial/${name}`)])));
  await says();
  await picture(page, "tutorial/placement.png");
  await page.click("#why-not-fewer");
  await shows(page, "#argument", "costs less than 140");
  await page.click("#why-not-fewer");
  for (const name of ["Athlone", "Dublin", "Dundalk", "Limerick"]) await node(page, new RegExp(`^${name}`)).click();
  await placed(page, 0, 13);
  await openPanel(page, "attack");
  await page.click("#worst-attack");
  await shows(page, "#panel", "C02");
  await picture(page, "tutorial/attack.png");

  await openPanel(page, "place");
  await page.locator("#goal-kind [value=budget]").check();
  await enter(page, "#goal-budget", 120);
  await says();
  assert.match((await equipped(page)).join(), /^Athlone.*,Dublin/);
  await openPanel(page, "tradeoff");
  await shows(page, "#panel", "Exact: maxLAR 6 for 90");
  await picture(page, "tutorial/tradeoff.png");

  await openPanel(page, "stress");
  await shows(page, "#panel", "from 6 to 8 after the cut of Waterford – Dublin");
  await picture(page, "tutorial/stress.png");
  await page.getByTestId("hold-cuts").check();
  await says();
  assert.match((await equipped(page)).join(), /^Athlone.*,Dublin.*,Limerick/);
  assert.deepEqual(quotes, []);

  await page.evaluate(() => (window.print = () => dispatchEvent(new Event("beforeprint"))));
  await page.keyboard.press("Control+p");
  await shows(page, "#report .decision", /^Install 3 equalizers/);
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 780, height: 980 });
  await page.evaluate(() => (document.body.style.padding = "30px")); // the paper's margin
  await picture(page, "tutorial/report.png");
});
