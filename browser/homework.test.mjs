import assert from "node:assert/strict";
import { test } from "node:test";
import { violations } from "./axe.mjs";
import { openPanel } from "./panels.mjs";
import { download, enter, equipped, exportPlan, node, open, placed, shows, site, upload, visitor } from "./visit.mjs";

const focused = (page) => page.evaluate(() => document.activeElement.id);

async function linkIn(page, selector) {
  await page.waitForFunction((field) => document.querySelector(field)?.value, selector);
  return page.inputValue(selector);
}

async function lecturer(t) {
  const page = await open(t, { url: `${site.url}?example=six-node` });
  await openPanel(page, "teach");
  await page.fill("#exercise-words", "Week 3: <b>protect</b> it");
  await page.click("#pose");
  await shows(page, "#exercise-title", "Bring maxLAR down to 3");
  return page;
}

async function student(t, url) {
  const page = await (await visitor(t)).newPage();
  await page.goto(url);
  await shows(page, "#exercise-standing", "maxLAR is 4 with 0 equalizers");
  return page;
}

test("an impossible exercise is refused, and the lecturer's text stays", async (t) => {
  const page = await open(t, { url: `${site.url}?example=six-node` });
  await openPanel(page, "teach");
  await page.fill("#exercise-words", "Week 3");
  await enter(page, "#exercise-target", 2);
  await page.click("#pose");
  await shows(page, "#panel .fault", "use 3 or more");
  assert.equal(await page.inputValue("#exercise-words"), "Week 3");
  assert.deepEqual(await violations(page), []);
});

test("an exercise opens unsolved and locked, gives hints in steps, and survives a reload", async (t) => {
  const page = await student(t, await linkIn(await lecturer(t), "#handout-link"));
  await shows(page, "#exercise-text", "Week 3: <b>protect</b> it");
  await shows(page, "#panel", "not for exams");
  for (const panel of ["place", "tradeoff", "methods", "grasp", "study", "edit", "routes"]) {
    await openPanel(page, panel);
    await shows(page, "#panel", "hidden until you ask");
    assert.deepEqual(await equipped(page), []);
  }
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await shows(page, "#report", "Week 3");
  assert.doesNotMatch(await page.textContent("#report"), /Install|Proven|next step/);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await page.click("#to-exercise");
  assert.equal(await focused(page), "exercise-title");

  await node(page, "2").click();
  await placed(page, 1, 4);
  await page.click("#hint");
  await shows(page, "#exercise-help", "The worst attack left is on LP1");
  assert.doesNotMatch(await page.textContent("#exercise-help"), /Hint 2/);
  await page.click("#hint");
  await shows(page, "#exercise-help", "it needs an equalizer at 4");
  assert.deepEqual(await violations(page), []);

  await page.reload();
  await shows(page, "#exercise-help", "it needs an equalizer at 4");
  assert.deepEqual(await equipped(page), ["2"]);
  await node(page, "4").click();
  await page.click("#check");
  await shows(page, "#exercise-help", "there is a better placement");
  await page.click("#hint");
  await shows(page, "#exercise-help", "superfluous");
  await page.click("#hint");
  await shows(page, "#exercise-help", "Take away the one at 2");
  await node(page, "2").click();
  await page.click("#check");
  await shows(page, "#exercise-help", "Solved.");

  await page.click("#why-not-fewer");
  await shows(page, "#argument-list", "LP1");
  await page.click("#to-hand-in");
  assert.equal(await focused(page), "student");
  assert.deepEqual(await violations(page), []);
  await page.click("#next-exercise");
  await shows(page, "#bar", "Exercise 1");
});

test("a link that is opened again offers the attempt, and an empty hand-in is asked about", async (t) => {
  const link = await linkIn(await lecturer(t), "#handout-link");
  const first = await student(t, link);
  await node(first, "4").click();
  await first.waitForFunction(() => sessionStorage.getItem("lightfence:own"));

  const page = await first.context().newPage();
  await page.goto(link);
  await shows(page, "#notice-attempt", "under way, with 1 equalizer");
  await page.click("#hand-in summary");
  await page.fill("#student", "Kim");
  await shows(page, "#hand-in-question", "Your answer is empty");
  assert.equal(await page.inputValue("#hand-in-link"), "");
  assert.deepEqual(await violations(page), []);
  await page.click("#hand-in-anyway");
  assert.match(await linkIn(page, "#hand-in-link"), /#share=/);

  await page.getByRole("button", { name: "Go on with it" }).click();
  await shows(page, "#exercise-standing", "That meets the target");
  assert.deepEqual(await equipped(page), ["4"]);
});

test("links and files are marked in one table, and in a CSV whose names stay text", async (t) => {
  const teacher = await lecturer(t);
  const page = await student(t, await linkIn(teacher, "#handout-link"));
  await node(page, "4").click();
  await page.click("#hand-in summary");
  await page.fill("#student", "=1+1 <i>");
  const link = await linkIn(page, "#hand-in-link");
  await node(page, "2").click();
  await page.fill("#student", "Second");
  const file = JSON.parse((await download(page, "#hand-in-file")).bytes.toString());

  await teacher.fill("#handed-links", `Mine is at (${link}).\n${link.slice(0, -9)}`);
  await teacher.click("#mark-links");
  await upload(teacher, { "a.json": file, "b.json": { ...file, equalizers: [], lightpaths: file.lightpaths.slice(0, 1) }, "c.json": "{" });
  await shows(teacher, "#marks-summary", "5 hand-ins: 2 valid, 1 of them optimal");
  await shows(teacher, "#marks tbody", /=1\+1 <i>.*Optimal.*Not readable.*Second.*Valid2 \(\+1\).*Not valid.*Network.*c\.json.*Not readable/);
  assert.deepEqual(await violations(teacher), []);

  await teacher.reload();
  await shows(teacher, "#scope", "An exercise");
  await openPanel(teacher, "teach");
  await shows(teacher, "#marks-summary", "5 hand-ins");

  const lines = (await download(teacher, "#marks-csv")).bytes.toString().trim().split("\n");
  assert.equal(lines.length, 6);
  assert.equal(lines[1], `'=1+1 <i>,"Pasted text, link 1",yes,yes,1,1,3,3,yes,no,no,4,`);
});

test("an exercise works from its file and in its embed", async (t) => {
  const teacher = await lecturer(t);
  const file = (await download(teacher, "#handout-file")).bytes.toString();
  assert.deepEqual(JSON.parse(file).exercise, { text: "Week 3: <b>protect</b> it", target: 3 });
  const page = await open(t);
  await upload(page, { "homework.json": file });
  await shows(page, "#exercise-standing", "maxLAR is 4 with 0 equalizers");

  await page.goto(`${site.url}embed-example.html`);
  await page.evaluate((code) => (document.body.innerHTML = code), await linkIn(teacher, "#handout-embed"));
  const frame = page.frameLocator("iframe");
  await node(frame, "4").click();
  await shows(frame, "#exercise-standing", "That meets the target");
  await frame.locator("#hand-in summary").click();
  await frame.locator("#student").fill("Kim");
  await frame.locator("#copy-hand-in-link:not([aria-disabled])").waitFor();
  assert.match(await frame.locator("#hand-in-link").inputValue(), /#share=/);
});

test("a seed gives the same exercise in the browser as natively, and starting it keeps the focus", async (t) => {
  const page = await open(t);
  await openPanel(page, "exercise");
  await enter(page, "#exercise-seed", 7);
  await page.locator("#invent").press("Enter");
  await shows(page, "#exercise-standing", "with 0 equalizers");
  assert.equal(await focused(page), "exercise-title");
  const routes = (await exportPlan(page)).lightpaths.map(({ route }) => route.join(""));
  assert.equal(routes.join(" "), "FBCD KJI LKJF KJF BCGK DHL LHG IJKL FBA LHD FEI ABCDH"); // as in solver/exercise_test.go
});

test("the presenter's view fits 1280×720 in large type", async (t) => {
  const page = await open(t, { url: `${site.url}?present=1`, viewport: { width: 1280, height: 720 } });
  const size = () => page.locator("#answer").evaluate((answer) => parseFloat(getComputedStyle(answer).fontSize));
  const large = await size();
  assert.ok(large >= 21, `the headline has ${large} px`);
  assert.deepEqual(await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]), [1280, 720]);
  assert.deepEqual(await violations(page), []);
  const { x, y, width, height } = await node(page, "Athens").boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await page.locator('#map-nodes [aria-label="Athens"][aria-pressed="true"]').waitFor();
  await page.click("#present-panel");
  assert.ok(await page.locator("#panel").isHidden());
  assert.equal(Math.round((await page.locator("#map").boundingBox()).height), 720);
  await page.click("#present-end");
  assert.ok((await size()) < large);
});

test("a budget is set, and the answer keeps to it whatever goal is tried afterwards", async (t) => {
  const page = await open(t);
  await openPanel(page, "teach");
  await page.locator("#exercise-kind").getByLabel("Budget").check();
  await enter(page, "#exercise-budget", 3);
  await page.click("#pose");
  await shows(page, "#exercise-title", "as low as you can with 3 equalizers");
  await openPanel(page, "exercise");
  await page.click("#reveal");
  await shows(page, "#exercise-help", /An optimum reaches maxLAR \d+ with 3 equalizers/);
  const answer = await page.textContent("#exercise-help");

  await openPanel(page, "place");
  await enter(page, "#goal-budget", 5);
  await shows(page, "#answer", /at 5 of 28.*Proven/);
  await openPanel(page, "exercise");
  await shows(page, "#exercise-standing", "over the budget");
  assert.equal(await page.textContent("#exercise-help"), answer);
});
