import assert from "node:assert/strict";
import { test } from "node:test";
import { backbone } from "../bench/plans.mjs";
import { openPanel } from "./panels.mjs";
import { row } from "./plans.mjs";
import { download, enter, equipped, exportPlan, node, open, placed, shows, site, upload, visitor } from "./visit.mjs";

const saved = (page) => page.evaluate(() => ({ ...localStorage }));

/** Waits until storage holds work with a name and these equalizers. */
function stored(page, name, equalizers) {
  return page.waitForFunction(([name, equalizers]) => Object.values(localStorage).some((text) => {
    const header = JSON.parse(atob(text.split(".")[1].replaceAll("-", "+").replaceAll("_", "/")));
    return header.name === name && String(header.equalizers ?? "") === equalizers;
  }), [name, String(equalizers)]);
}

async function workOnRow(page, name = "Row") {
  await upload(page, { "row.json": row(undefined, name) });
  await placed(page, 2, 2);
  await node(page, "B").click();
  await placed(page, 1, 3);
}

async function shareLink(page) {
  await page.click("#share");
  const link = await page.inputValue("#link");
  await page.keyboard.press("Escape");
  return link;
}

test("work, settings and theme survive a reload", async (t) => {
  const page = await open(t, { serviceWorkers: "allow" });
  await workOnRow(page);
  await stored(page, "Row", ["C"]);
  await page.getByRole("radio", { name: "Budget" }).check();
  await enter(page, "#goal-budget", 0);
  await placed(page, 0, 4);
  await page.click("#theme");
  await page.reload();
  await shows(page, "#answer", "Proven the best for a budget of 0.");
  await shows(page, "#bar", "Row");
  assert.equal(await page.getAttribute("html", "data-theme"), "dark");
});

for (const [state, sabotage] of Object.entries({
  blocked: () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get() { throw new DOMException("denied", "SecurityError"); } });
    }
  },
  full: () => {
    for (let size = 1 << 22, i = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler ${i++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  },
})) {
  test(`${state} storage gives a notice, and the page works on`, async (t) => {
    const page = await (await visitor(t)).newPage();
    await page.addInitScript(sabotage);
    await page.goto(site.url);
    await workOnRow(page);
    await shows(page, "#notice-storage[role=alert]", "not being saved");
    await page.getByRole("button", { name: "Not saved" }).click();
    await shows(page, "dialog", "The open plan is not saved");
    assert.doesNotMatch(await page.textContent("dialog"), /are saved here/);
    await page.keyboard.press("Escape");
    assert.deepEqual((await exportPlan(page)).equalizers, ["C"]);
  });
}

test("two tabs each keep their own work", async (t) => {
  const first = await open(t);
  await workOnRow(first);
  await stored(first, "Row", ["C"]);
  const second = await first.context().newPage();
  await second.goto(site.url);
  await placed(second, 1, 3);
  await node(second, "C").click();
  await node(first, "A").click();
  await stored(second, "Row", []);
  await stored(first, "Row", ["C", "A"]);
  await Promise.all([first.reload(), second.reload()]);
  await placed(first, 2, 3);
  await placed(second, 0, 4);
  await second.click("#saved");
  assert.equal(await second.locator(".saved li").count(), 2);
  await shows(second, ".saved li", /Unlike the one before: with(out)? C, A\./);
  assert.equal(await second.locator(".saved li").filter({ hasText: "open in this tab" }).count(), 1);
});

test("a share link carries plan and settings, and overwrites nothing", async (t) => {
  const sender = await open(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await upload(sender, { "row.json": row(["Å", "B & #1", "C", "D"], "Sent") });
  await placed(sender, 2, 2);
  await enter(sender, "#goal-target", 3);
  await placed(sender, 1, 3);
  await sender.click("#share");
  await sender.click("#copy-link");
  await shows(sender, "dialog", "Copied.");
  const link = await sender.evaluate(() => navigator.clipboard.readText());
  await sender.keyboard.press("Escape");

  const receiver = await open(t);
  await workOnRow(receiver, "Mine");
  await stored(receiver, "Mine", ["C"]);
  const before = await saved(receiver);
  for (const page of [await receiver.context().newPage(), receiver]) {
    await page.goto(link);
    await shows(page, "#bar", "Sent");
    assert.equal(await page.inputValue("#goal-target"), "3");
    assert.deepEqual(await exportPlan(page), await exportPlan(sender));
  }
  await node(receiver, "D").click();
  await stored(receiver, "Sent", [...await equipped(sender), "D"]);
  const after = await saved(receiver);
  for (const key in before) assert.equal(after[key], before[key]);
});

test("a share link opens with the punctuation that followed it in a sentence", async (t) => {
  const page = await open(t);
  await workOnRow(page);
  const link = await shareLink(page);
  for (const ending of [").", ".", ">,", "”", "_!"]) {
    const tab = await (await visitor(t)).newPage();
    await tab.goto(link + ending);
    await placed(tab, 1, 3);
  }
});

test("Back closes a dialog, and leaves the site only when none is open", async (t) => {
  const sender = await open(t);
  await workOnRow(sender);
  const page = await (await visitor(t)).newPage();
  await page.goto(await shareLink(sender));
  await placed(page, 1, 3);
  await shareLink(page);
  await node(page, "C").click();
  await page.waitForURL(site.url);

  await page.click("#export");
  await page.evaluate(() => history.back());
  await page.locator("dialog[open]").waitFor({ state: "detached" });
  assert.equal(page.url(), site.url);
  await placed(page, 0, 4);

  await shareLink(page);
  await page.evaluate(() => history.back());
  await page.waitForURL("about:blank");
});

test("a damaged or newer link says so, and the saved work stays", async (t) => {
  const page = await open(t);
  await workOnRow(page);
  const link = await shareLink(page);
  const before = await saved(page);
  for (const [damaged, reason] of [[link.slice(0, -30), "cut short"], [link.replace("share=1.", "share=9."), "newer Lightfence"]]) {
    const tab = await page.context().newPage();
    await tab.goto(damaged);
    await shows(tab, "[role=alert]", reason);
    await shows(tab, "#answer", "Proven");
    assert.deepEqual(await saved(tab), before);
  }
});

test("a plan too large for a link is offered as a file", async (t) => {
  const page = await open(t);
  await upload(page, { "large.json": backbone(300) });
  await shows(page, "#bar", "300 nodes");
  await page.click("#share");
  await shows(page, "dialog", "too large for a link");
  assert.equal(JSON.parse((await download(page, "#share-file")).bytes).lightpaths.length, 3000);
});

test("the map and the charts export as SVG and PNG, the tables as CSV", async (t) => {
  const page = await open(t, { colorScheme: "dark" });
  const exported = async (selector) => {
    if (selector.startsWith("#export")) await page.click("#export");
    return (await download(page, selector)).bytes;
  };
  const textOfSVG = (bytes) => page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, "image/svg+xml");
    return picture.querySelector("parsererror") ? "malformed" : picture.documentElement.textContent;
  }, bytes.toString());
  const widthOfPNG = (bytes) => (bytes.subarray(1, 4).toString() === "PNG" ? bytes.readUInt32BE(16) : 0);

  const map = await exported("#export-svg");
  assert.match(await textOfSVG(map), /Paris.*Equalizer.*Network: nobel-eu/);
  assert.equal(widthOfPNG(await exported("#export-png")), 2 * Number(/ width="(\d+)"/.exec(map.toString())[1]));
  assert.match((await exported("#export-nodes-csv")).toString(), /^Paris,/m);
  assert.equal((await exported("#export-links-csv")).toString().trim().split("\n").length, 42);
  await openPanel(page, "attack");
  assert.match(await textOfSVG(await exported('[aria-label="Download histogram as SVG"]')), /Attack radius before and after/);
  assert.equal(widthOfPNG(await exported('[aria-label="Download histogram as PNG"]')), 1120);
});

test("the report prints on one page, whatever the plan's size", async (t) => {
  const page = await open(t);
  await page.evaluate(() => addEventListener("beforeprint", () => (window.printed = document.getElementById("report").textContent)));
  await upload(page, { "large.json": backbone(300) });
  await shows(page, "#answer", "of 300 nodes");
  for (const format of ["A4", "Letter"]) {
    const pdf = (await page.pdf({ format })).toString("latin1");
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1);
  }
  assert.match(await page.evaluate(() => window.printed), /Equalizer placement.*Install \d+ equalizers.*of 300 nodes.*The next step/);
});

test("the report leaves room on A4 and on Letter, with long names and costs in a wide font", async (t) => {
  const page = await open(t);
  const plan = { ...backbone(300), name: "WIDE NAME ".repeat(30), source: "WIDE SOURCE ".repeat(80) };
  plan.nodes = plan.nodes.map((node, i) => ({ ...node, label: `WARSZAWA ${i}`, cost: 12000.5, site: ["installed", "forbidden"][i % 15] }));
  await upload(page, { "long.json": plan });
  await shows(page, "#answer", "of 300 nodes");
  await page.addStyleTag({ content: "* { letter-spacing: 0.06em !important; }" });
  await page.emulateMedia({ media: "print" });

  const pixels = (millimetres) => Math.round((millimetres / 25.4) * 96);
  const betweenMargins = { A4: [182, 269], Letter: [188, 251] };
  for (const [format, [width, height]] of Object.entries(betweenMargins)) {
    await page.setViewportSize({ width: pixels(width), height: pixels(height) });
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    const last = await page.locator("#report > :last-child").boundingBox();
    const spare = pixels(height) - (last.y + last.height);
    assert.ok(spare > pixels(6), `${format} has ${spare} pixels to spare`);
    assert.equal((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length, 1, format);
  }
});
