import assert from "node:assert/strict";
import { test } from "node:test";
import { violations } from "./axe.mjs";
import { host } from "./host.mjs";
import { openPanel, unfold } from "./panels.mjs";
import { download, enter, exportPlan, idle, native, open, placed, shows, site } from "./visit.mjs";

const cells = (page, list) => page.locator(`#${list} tbody tr:not(.spacer)`).evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

test("the slider gives the command line's answers, without flicker, as one step of the history", async (t) => {
  const page = await open(t);
  const plan = await exportPlan(page);
  const paper = await page.locator("#answer").textContent();
  const slider = await unfold(page, "#jam-db");
  await slider.focus();
  const box = await slider.boundingBox();

  await page.evaluate(() => {
    window.blanks = 0;
    const figure = () => document.querySelector("[data-testid=max-lar]").textContent;
    let since = performance.now();
    addEventListener("input", () => (since = performance.now()));
    // Only an answer that takes half a second, as on a busy machine, may leave the figures blank.
    new MutationObserver(() => (window.blanks += figure() === "–" && performance.now() - since < 450))
      .observe(document.querySelector("#headline"), { subtree: true, childList: true, characterData: true });
  });
  await slider.press("ArrowLeft");
  await shows(page, "#answer", /20 dB too strong.*Above 15 dB the noise model no longer holds/);
  assert.equal(await page.evaluate(() => window.blanks), 0);

  assert.deepEqual(await slider.boundingBox(), box);
  await page.mouse.move(box.x + box.width - 12, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 3, box.y + box.height / 2, { steps: 20 });
  await page.mouse.up();
  const dragged = await slider.inputValue();
  assert.ok(dragged > 5 && dragged < 8, dragged);
  await shows(page, "#answer", `a signal ${dragged} dB too strong`);

  const map = await page.locator("#map").boundingBox();
  await slider.fill("10");
  const want = native(["place", "-", "--jam-db", "10"], plan);
  await shows(page, "#answer", new RegExp(`from ${want.unprotected} lightpaths to ${want.maxLAR} .* 10 dB too strong against a margin of 2 dB.*Proven minimum`));
  await shows(page, "#scope", "generated, by first fit");
  assert.deepEqual(await page.locator("#map").boundingBox(), map);
  assert.deepEqual((await exportPlan(page)).equalizers, want.equalizers);

  await page.keyboard.press("Control+z");
  await shows(page, "#answer", paper);
  assert.equal(await slider.getAttribute("aria-valuetext"), "Unlimited, as in the paper");
  await page.keyboard.press("Control+Shift+z");

  await page.locator("#in-band").check();
  await enter(page, "#margin-db", 1.5);
  await enter(page, "#launch-dbm", 1);
  await enter(page, "#isolation-db", 25);
  const tuned = native(["place", "-", ..."--jam-db 10 --margin-db 1.5 --launch-dbm 1 --in-band --isolation-db 25".split(" ")], plan);
  await shows(page, "#answer", new RegExp(`from ${tuned.unprotected} lightpaths to ${tuned.maxLAR} .*isolation of 25 dB.*Proven`));
  await idle(page);
  await page.reload();
  await shows(page, "#answer", /margin of 1.5 dB at a launch power of 1 dBm.*isolation of 25 dB/);
  await placed(page, tuned.equalizers.length, tuned.maxLAR);
});

test("an attack's victims, the power curve and new wavelengths are the command line's", async (t) => {
  const page = await open(t, { url: `${site.url}?example=nsfnet`, hasTouch: true });
  const slider = await unfold(page, "#jam-db");
  await slider.tap();
  const db = await slider.inputValue();
  await shows(page, "#answer", new RegExp(`a signal ${db} dB too strong.*Proven`));
  await page.click("#clear");
  const plan = await exportPlan(page);
  const measure = (...args) => native(["eval", "-", "--jam-db", ...args], plan);
  const { maxLAR } = measure(db);
  await placed(page, 0, maxLAR);

  await openPanel(page, "attack");
  await page.click("#worst-attack");
  await shows(page, "#attack-story", new RegExp(`It hits ${maxLAR} lightpaths.$`));
  await shows(page, "#spectrum svg", /Within the margin of 2 dB.*Jammer/);
  assert.equal(await page.locator("#victim-list table").getAttribute("aria-rowcount"), String(maxLAR));
  const calm = new Map(measure(db).lightpaths.map(({ id, gsnrDb }) => [id, gsnrDb]));
  for (const [id, , before, after] of await cells(page, "victim-list")) {
    assert.equal(before, calm.get(id).toFixed(2));
    assert.ok(before - after > 1.99, `${id} falls from ${before} to ${after}`);
  }
  assert.deepEqual(await violations(page), []);

  await openPanel(page, "power");
  await unfold(page, "#power-list");
  const { unprotected, floor } = measure("8");
  assert.deepEqual((await cells(page, "power-list"))[16], ["8", unprotected, unprotected, floor].map(String));
  await shows(page, "#power-story", /holds the worst attack to the target of \d+ up to/);
  const file = await download(page, "[aria-label='Download power as SVG']");
  assert.match(file.bytes.toString(), /Noise model ends.*Target \d+.*margin of 2 dB/s);
  assert.deepEqual(await violations(page), []);

  await openPanel(page, "wavelengths");
  await page.selectOption("#assign-method", "attack-aware");
  await page.click("#assign");
  await shows(page, "#assignment table", /Lowest GSNR.*Mean GSNR/);
  const assigned = native(["assign", "-", "--method", "attack-aware", "--jam-db", db], plan);
  assert.ok(assigned.maxLAR < maxLAR);
  await shows(page, "#assignment table", `equalizers${maxLAR}${assigned.maxLAR}Lowest`);
  await placed(page, 0, assigned.maxLAR);
});

test("a link without a length is named, to a visitor and to an embedding page, and nothing is lost", async (t) => {
  const page = await host(t, `<iframe sandbox="allow-scripts" width="1000" height="800" src="${site.url}?example=six-node"></iframe>`);
  const frame = page.frameLocator("iframe");
  await placed(frame, 1, 3);
  await (await unfold(frame, "#jam-db")).fill("10");
  await shows(frame, "#notice-change", /length of every link, but .*1.*2.* has none/);
  await frame.getByRole("button", { name: "Use the paper's model" }).click();
  await placed(frame, 1, 3);

  let id = 0;
  const ask = async (message) => {
    await page.evaluate((message) => window[0].postMessage(message, "*"), { ...message, id: ++id });
    return (await page.waitForFunction((id) => window.heard.find((reply) => reply.id === id), id)).jsonValue();
  };
  assert.match((await ask({ type: "lightfence:solve", jamDb: 10 })).message, /length of every link/);
  assert.equal((await ask({ type: "lightfence:equalizers", equalizers: [] })).maxLAR, 4);
  assert.match((await ask({ type: "lightfence:solve", marginDb: 1 })).message, /need jamDb/);

  await ask({ type: "lightfence:load", example: "nsfnet" });
  assert.match((await ask({ type: "lightfence:solve", jamDb: -1 })).message, /cannot be -1 dB/);
  const { plan } = await ask({ type: "lightfence:export" });
  const want = native(["place", "-", "--jam-db", "9.25", "--margin-db", "1"], plan);
  const got = await ask({ type: "lightfence:solve", jamDb: 9.25, marginDb: 1 });
  assert.deepEqual([got.equalizers, got.maxLAR, got.jamDb, got.marginDb, got.optimal], [want.equalizers, want.maxLAR, 9.25, 1, true]);
});
