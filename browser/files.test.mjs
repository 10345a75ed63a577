import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { violations } from "./axe.mjs";
import { openPanel } from "./panels.mjs";
import { row } from "./plans.mjs";
import { download, exportPlan, needsShared, node, open, placed, shared, shows, upload } from "./visit.mjs";

const links = "from;to;km\nA;B;1,5\nB;C;2\nC;D;3\n";
const routes = "route\nA > B > C > D\nA > B\nB > C\nC > D\n";
const demands = "source,destination,volume\nA,D,5\nA,C,2\n";

test("pasted routes are enough", async (t) => {
  const page = await open(t);
  await page.click("#paste");
  await page.fill("#pasted", routes);
  await page.click("#read-pasted");
  await placed(page, 2, 2);
});

test("text pasted anywhere on the page is read", async (t) => {
  const page = await open(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate((text) => navigator.clipboard.writeText(text), routes);
  await page.keyboard.press("Control+v");
  await placed(page, 2, 2);
});

test("files give the same plan together, or one after the other in any order", async (t) => {
  const files = { "links.csv": links, "routes.csv": routes };
  for (const batches of [[["routes.csv", "links.csv"]], [["links.csv"], ["routes.csv"]], [["routes.csv"], ["links.csv"]]]) {
    const page = await open(t);
    for (const names of batches) {
      await upload(page, Object.fromEntries(names.map((name) => [name, files[name]])));
      if (names !== batches[0]) await page.click("#destination-add");
      await shows(page, "#notice-open", names[0]);
    }
    await placed(page, 2, 2);
    const plan = await exportPlan(page);
    assert.deepEqual([plan.links.map((link) => link.km), plan.lightpaths.length], [[1.5, 2, 3], 4]);
  }
});

test("a first visitor's routes make a plan of their own, and a network that they do not fit opens as new", async (t) => {
  const page = await open(t);
  await upload(page, { "routes.csv": "route\nParis > Lyon > Zurich\nLyon > Zurich\nZurich > Chur\n" });
  await shows(page, "#bar", "4 nodes, 3 links, 3 lightpaths");

  await upload(page, { "links.csv": "from,to,km\nParis,Lyon,400\nLyon,Zurich,350\n" });
  await shows(page, "dialog", /cannot join the open plan.*Chur/);
  assert.deepEqual(await violations(page), []);
  await page.getByRole("button", { name: "Open as new" }).click();
  await shows(page, "#bar", "3 nodes, 2 links");
  await page.click("#undo");
  await shows(page, "#bar", "4 nodes, 3 links, 3 lightpaths");
});

test("a refusal offers the template, whose files open without a question", async (t) => {
  const page = await open(t);
  await upload(page, { "bad.json": "{" });
  const take = async (label) => {
    const { name, bytes } = await download(page, `#notice-refusal [aria-label="Template: ${label}"]`);
    return { name, mimeType: "application/octet-stream", buffer: bytes };
  };
  const sets = [[await take("Workbook")], [await take("nodes.csv"), await take("links.csv"), await take("routes.csv")]];
  for (const files of sets) {
    await page.setInputFiles("input[type=file]", files);
    await shows(page, "#notice-open", files[0].name);
    await shows(page, "#bar", "4 lightpaths");
    assert.equal(await page.locator("dialog[open], #notice-inferred").count(), 0);
  }
});

test("a slip in a name is pointed out, and one click merges it", async (t) => {
  const page = await open(t);
  await upload(page, { "circuits.csv": "route\nBern > Basel\nBasel > Bern\nBern > Bsael\n" });
  await shows(page, "#notice-open .caveats", /Bsael.*Basel/);
  await page.getByRole("button", { name: "Merge “Bsael” into “Basel”" }).click();
  await shows(page, "#bar", "2 nodes, 1 link, 3 lightpaths");
});

test("demands wait for their network", async (t) => {
  const page = await open(t);
  await upload(page, { "demands.csv": demands });
  await shows(page, "#notice-refusal", "Now open the network");
  await upload(page, { "links.csv": links });
  await shows(page, "#notice-open", "4 nodes, 3 links, 2 demands");
});

test("an ambiguous file is asked about, and read as answered", async (t) => {
  const page = await open(t);
  await upload(page, { "pairs.txt": "A-B\nB-C\nC-D\n" });
  await shows(page, "dialog", "How should this file be read?");
  await page.getByRole("button", { name: "Routes of lightpaths" }).click();
  await page.click("#preview-confirm");
  await shows(page, "#bar", "4 nodes, 3 links, 3 lightpaths");
});

test("hostile names stay text in the page and in its exports", async (t) => {
  const page = await open(t);
  const [markup, formula] = ["<img src=x onerror=alert(1)>", "=1+1"];
  await upload(page, { "<b>.json": row([markup, formula, "</svg>&amp;", '"\'>'], `${markup}</title>`) });
  await placed(page, 2, 2);
  await node(page, markup).click();
  for (const name of await page.getByRole("tab").evaluateAll((tabs) => tabs.flatMap((tab) => tab.dataset.panels.split(" ")))) {
    await openPanel(page, name);
    assert.equal(await page.locator("img, b").count(), 0);
  }
  await shows(page, "#bar", `${markup}</title>`);
  await page.click("#export");
  const picture = (await download(page, "#export-svg")).bytes.toString();
  assert.ok(picture.includes("&lt;img") && !picture.includes("<img"));
  await page.click("#export");
  assert.doesNotMatch((await download(page, "#export-nodes-csv")).bytes.toString(), /(^|,)"?=/m);
});

test("a file past the size limit is refused", async (t) => {
  const page = await open(t);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(Array(200).fill(new Blob(["A,B\n".repeat(250_000)])), "huge.csv"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await shows(page, "[role=alert]", /huge\.csv.*MB/);
  await shows(page, "#bar", "28 nodes");
});

test("every network of the corpus opens with its counts and gets an answer", needsShared, async (t) => {
  const page = await open(t);
  const [header, ...rows] = readFileSync(`${shared}/corpus/expected.tsv`, "utf8").trim().split("\n").map((line) => line.split("\t"));
  const networks = rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]]))).filter((file) => file.nodes > 0 && file.links > 0);
  assert.ok(networks.length > 20);
  for (const { file, nodes, links } of networks) {
    await page.setInputFiles("input[type=file]", `${shared}/corpus/${file}`);
    await shows(page, "#notice-open", file.split("/").at(-1));
    await shows(page, "#bar", `${nodes} nodes, ${links} link`);
    await shows(page, "#answer", "worst attack");
  }
});
