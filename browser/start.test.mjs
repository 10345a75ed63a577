// The first screen: who gets it, that the module takes it over unnoticed, and that nothing done to it is lost.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { dist } from "./server.mjs";
import { unfold } from "./panels.mjs";
import { enter, equipped, figures, native, node, open, ownSite, pick, placed, running, shows, site, visitor } from "./visit.mjs";

const singleFile = pathToFileURL(join(dist, "lightfence.html")).href;
const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; style-src 'self'; "
  + "img-src 'self' blob:; connect-src 'self'; manifest-src 'self'";
const line = "route\nA > B > C > D\nA > B\nC > D\nB > C > D\n";

/** Runs in the page. It holds the module back, and notes whether an answer was ever in the document without it. */
function holdModule() {
  const { instantiate } = WebAssembly;
  const released = new Promise((resolve, reject) => Object.assign(window, { letRun: resolve, letFail: reject }));
  released.catch(() => {}); // it may fail before the loader asks
  WebAssembly.instantiate = (...args) => released.then(() => instantiate(...args));

  window.answers = [];
  new MutationObserver(() => {
    const text = document.getElementById("answer")?.textContent;
    if (text && text !== window.answers.at(-1)) window.answers.push(text);
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

async function heldIn(context, url = site.url) {
  const page = await context.newPage();
  await page.addInitScript(holdModule);
  await page.goto(url);
  return page;
}

async function firstScreen(t, { url, prepare, ...options } = {}) {
  const context = await visitor(t, options);
  if (prepare) await context.addInitScript(prepare);
  const page = await heldIn(context, url);
  await page.locator("#land[d^=M]").waitFor({ state: "attached" });
  return page;
}

async function letRun(view) {
  await view.evaluate("letRun()");
  await running(view);
}

const answers = (view) => view.evaluate("answers");

function drop(page, name, text) {
  return page.evaluate(([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, [name, text]);
}

/** Counts the pixels that differ by more than the smoothing of an edge does. */
function differingPixels(page, ...screenshots) {
  return page.evaluate(async (pictures) => {
    const [a, b] = await Promise.all(pictures.map(async (base64) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height).data;
    }));
    let count = Math.abs(a.length - b.length);
    for (let at = 0; at < a.length; at += 4) {
      if ([0, 1, 2].some((colour) => Math.abs(a[at + colour] - b[at + colour]) > 12)) count++;
    }
    return count;
  }, screenshots.map((bytes) => bytes.toString("base64")));
}

/** Runs in the page. It stops the opening scene in its first act, and the module's timer for the scene's end. */
function freezeScene() {
  new MutationObserver((_, observer) => {
    if (!document.getElementById("land")?.getAttribute("d")) return;
    observer.disconnect();
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = 2000;
    }
    window.scene = document.getAnimations();
  }).observe(document, { subtree: true, childList: true });

  const { setTimeout } = window;
  window.setTimeout = (run, delay) => (delay > 5000 ? 0 : setTimeout(run, delay));

  window.shifts = [];
  new PerformanceObserver((list) => window.shifts.push(...list.getEntries().map(({ value }) => value))).observe({ type: "layout-shift" });
}

for (const [width, height, options] of [
  [360, 740, { colorScheme: "dark" }],
  [360, 560, { reducedMotion: "reduce", url: singleFile }],
  [740, 360, {}],
  [820, 1100, { colorScheme: "dark", url: `${site.url}?theme=light` }],
  [1280, 800, { url: singleFile }],
  [1920, 1080, { reducedMotion: "reduce", url: `${site.url}?theme=dark` }],
]) {
  test(`the module takes the first screen over without a change at ${width} by ${height}`, async (t) => {
    const page = await firstScreen(t, { viewport: { width, height }, prepare: freezeScene, ...options });
    assert.equal(await page.evaluate("scene.length > 0"), !options.reducedMotion);
    assert.ok(await page.locator("#loading").isVisible());
    const title = await page.title();
    const before = await page.screenshot({ style: "#loading { display: none }" });

    await letRun(page);
    const changed = await differingPixels(page, before, await page.screenshot());
    assert.ok(changed <= 10, `${changed} pixels changed`); // a far coast gets its finer bends
    assert.deepEqual(await page.evaluate("shifts"), []);
    assert.ok(await page.evaluate("document.getAnimations().length === scene.length && document.getAnimations().every((a) => scene.includes(a))"));
    assert.equal(await page.title(), title);
    assert.equal(await page.locator("#loading").count(), 0);

    const [answer, ...others] = await answers(page);
    assert.match(answer, /of 28 nodes.*Proven/);
    assert.deepEqual(others, []);
  });
}

test("the first screen has the solver's figures, also under the documented policy", async (t) => {
  const strict = await ownSite({ headers: { "Content-Security-Policy": policy } });
  const page = await firstScreen(t, { url: strict.url });
  const { equalizers, maxLAR } = native(["place", "--example", "nobel-eu"]);
  assert.deepEqual(await figures(page), { equalizers: equalizers.length, maxLAR });
  await letRun(page);
});

test("an opening scene that is over is not played again, nor after a reload", async (t) => {
  const page = await firstScreen(t, { prepare: freezeScene });
  await page.evaluate("document.getAnimations().forEach((animation) => animation.finish())");
  await page.locator(".intro").first().waitFor({ state: "detached" });
  await letRun(page);
  assert.equal(await page.locator(".intro").count(), 0);

  await page.reload();
  await page.locator("#land[d^=M]").waitFor({ state: "attached" });
  assert.equal(await page.locator(".intro").count(), 0);
});

test("focus, scroll, an open section and half a number outlast the takeover", async (t) => {
  const page = await firstScreen(t);
  await unfold(page, "#grasp-list");
  await page.locator("#grasp-list").pressSequentially("1");
  const scrolled = () => page.locator("#panel").evaluate((panel) => panel.scrollTop);
  const before = await scrolled();
  assert.ok(before > 0);

  await letRun(page);
  assert.equal(await scrolled(), before);
  await page.keyboard.type("2\n");
  await page.locator("#undo:enabled").waitFor();
  assert.equal(await page.inputValue("#grasp-list"), "12");
});

test("the map leaves its sheet without moving a node, and clicks find their nodes on it and off it", async (t) => {
  const page = await firstScreen(t, { viewport: { width: 1366, height: 660 } });
  await letRun(page);
  const centre = async (name) => {
    const { x, y, width, height } = await node(page, name).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const athens = await centre("Athens");
  await page.mouse.click(...athens);
  await page.locator('.node[aria-label="Athens"][aria-pressed="true"]').waitFor();

  await page.mouse.move(100, 400);
  await page.mouse.down();
  await page.mouse.move(130, 380);
  await page.mouse.up();
  await page.locator("#map-canvas:not([viewBox])").waitFor();
  const [x, y] = await centre("Athens");
  assert.ok(Math.hypot(x - 30 - athens[0], y + 20 - athens[1]) < 1, `Athens went from ${athens} to ${[x, y]}`);

  await page.mouse.click(x, y);
  await page.locator('.node[aria-label="Athens"][aria-pressed="false"]').waitFor();
});

test("early clicks on a node, a tab and a button wait visibly, and are then done in their order", async (t) => {
  const page = await firstScreen(t, { viewport: { width: 360, height: 560 } });
  const before = await equipped(page);
  await node(page, "Athens").click();
  await shows(page, "#waiting", "Still loading");
  await page.click("#tab-attack");
  await page.click("#examples");
  assert.equal(await page.locator(".kept").count(), 3);

  await letRun(page);
  await shows(page, "dialog[open]", "NSFNET");
  assert.equal(await page.getAttribute("#tab-attack", "aria-selected"), "true");
  assert.deepEqual(await equipped(page), [...before, "Athens"].sort());
  assert.equal(await page.locator(".kept, #waiting").count(), 0);
});

test("early keys follow the focus that they move", async (t) => {
  const page = await firstScreen(t);
  await page.focus("#node-0");
  for (const key of ["PageDown", "PageDown", "Enter"]) await page.keyboard.press(key);
  const was = await page.getAttribute("#node-2", "aria-pressed");

  await letRun(page);
  await page.locator(`#node-2:focus:not([aria-pressed="${was}"])`).waitFor();
});

test("an early number, choice and menu are taken", async (t) => {
  const page = await firstScreen(t);
  await enter(page, "#goal-target", 50);
  await (await unfold(page, "[name=method][value=greedy]")).check();
  await page.selectOption("#greedy-function", "2");

  await letRun(page);
  const { equalizers, maxLAR } = native(["place", "--example", "nobel-eu", "--target", "50", "--method", "greedy", "--greedy-function", "2"]);
  await placed(page, equalizers.length, maxLAR);
  assert.equal(await page.inputValue("#goal-target"), "50");
  assert.equal(await page.inputValue("#greedy-function"), "2");
  assert.ok(await page.isChecked("[name=method][value=greedy]"));
});

const paste = (page, pasted) => page.evaluate((text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
}, pasted);

for (const [how, give] of Object.entries({
  dropped: (page) => drop(page, "line.csv", line),
  chosen: (page) => pick(page, "#open", { "line.csv": line }),
  pasted: (page) => paste(page, line),
})) {
  test(`a plan that is ${how} early takes the first screen away, and is opened and saved`, async (t) => {
    const page = await firstScreen(t);
    await give(page);
    await shows(page, "#waiting", "will open in a moment");
    assert.equal(await page.locator("#answer").count(), 0);

    await letRun(page);
    await shows(page, "#answer", /of 4 nodes.*Proven/);
    assert.deepEqual((await answers(page)).slice(1).filter((answer) => answer.includes("28 nodes")), []);
    await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.startsWith("lightfence:work:")));
  });
}

test("a network and its demands that are pasted early are read together", async (t) => {
  const page = await firstScreen(t);
  await paste(page, "source,target,km\nA,B,100\nB,C,120\nC,A,90\n");
  await paste(page, "source,target,lightpaths\nA,B,2\nA,C,1\n");
  await letRun(page);
  await shows(page, "#summary", /3 nodes.* 3 demands/);
});

test("demands that are dropped early go to the example that was on screen", async (t) => {
  const page = await firstScreen(t);
  await drop(page, "demands.csv", "source,target,lightpaths\nOslo,Athens,2\nDublin,Warsaw,1\n");
  await letRun(page);
  await shows(page, "#summary", /28 nodes.* 3 demands/);
});

async function assertNoFirstScreen(view) {
  assert.ok(await view.locator("#starting").isVisible());
  assert.ok(await view.locator("#loading").isVisible());
  assert.deepEqual(await answers(view), []);
}

test("an address that asks for anything else gets no first screen", async (t) => {
  const page = await heldIn(await visitor(t), "about:blank");
  for (const rest of ["?example=nsfnet", "?plan=a.json", "?embed", "?readonly", "?panels=attack", "?present", "?theme=pink", "?unknown", "#share=1.a"]) {
    await page.goto(site.url + rest);
    await assertNoFirstScreen(page);
  }
});

test("a frame gets no first screen", async (t) => {
  const host = await ownSite({ files: { "host.html": '<link rel="icon" href="icon.svg"><iframe src="index.html"></iframe>' } });
  const page = await heldIn(await visitor(t), `${host.url}host.html`);
  await assertNoFirstScreen(page.frames()[1]);
});

test("saved work gets no first screen, and takes away one that stands in another tab", async (t) => {
  const page = await open(t);
  const waiting = await heldIn(page.context());
  await waiting.locator("#answer").waitFor();

  await node(page, "Athens").click();
  await waiting.locator("#starting").waitFor();
  await assertNoFirstScreen(await heldIn(page.context()));
});

for (const [what, prepare] of Object.entries({
  "a lesson under way": () => location.host && sessionStorage.setItem("lightfence:lesson", "2"),
  "storage that cannot be read": () => Object.defineProperty(window, "localStorage", { get() { throw new Error("refused"); } }),
})) {
  test(`${what} gets no first screen`, async (t) => {
    const context = await visitor(t);
    await context.addInitScript(prepare);
    await assertNoFirstScreen(await heldIn(context));
  });
}

test("a failed start takes the first screen's place", async (t) => {
  const page = await firstScreen(t);
  await page.evaluate('letFail(new Error("There is no memory."))');
  await shows(page, "[role=alert]", "could not start. There is no memory.");
  assert.equal(await page.locator("#answer, #loading").count(), 0);
});

test("without scripts, or without the loader, the help shows and no answer", async (t) => {
  const loader = readdirSync(dist).find((name) => /^lightfence-\w{10}\.js$/.test(name));
  const incomplete = await ownSite({ files: { [loader]: null } });
  for (const [url, options] of [[singleFile, { javaScriptEnabled: false }], [incomplete.url, { expected: /404/ }]]) {
    const page = await (await visitor(t, options)).newPage();
    await page.goto(url);
    await page.locator("#start-help").waitFor();
    assert.equal(await page.locator("#answer").count(), 0);
  }
});
