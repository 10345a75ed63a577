// The solver for JavaScript in pages. build/solver.test.mjs tests its contract, in Node.
import assert from "node:assert/strict";
import { test } from "node:test";
import { build } from "esbuild";
import { write } from "../build/installed.mjs";
import { nativeAnswers } from "../build/solver.mjs";
import { ownSite, visitor } from "./visit.mjs";

const example = { task: "example", name: "nsfnet" };
const [{ plan }] = nativeAnswers([example]);

/** Opens a page whose script sets `solve`. */
async function pageWith(t, script, { headers, expected } = {}) {
  const files = { "index.html": '<link rel="icon" href="data:,"><input type="file"><script type="module" src="app.js"></script>', "app.js": script };
  const page = await (await visitor(t, { expected })).newPage();
  await page.goto((await ownSite({ files, headers })).url);
  return page;
}

const importing = (address) => `import { solve } from "${address}"; window.solve = solve;`;

test("a bundled page gets the native answers, reads a chosen file, and aborts", async (t) => {
  const { outputFiles, warnings } = await build({ entryPoints: [write("app.js", importing("lightfence"))], bundle: true, minify: true, write: false });
  assert.deepEqual(warnings, []);
  const page = await pageWith(t, outputFiles[0].text);

  const requests = [example, { task: "place", plan, scenarios: { cuts: true } }, { task: "design", plan, routing: { effort: 0.02 }, workers: 2 }];
  const buffer = Buffer.from("route\nA-B-C\nA-B\nB-C\n");
  const native = nativeAnswers([...requests, { task: "read", files: [{ name: "routes.csv", data: buffer.toString("base64") }] }]);
  await page.setInputFiles("input", { name: "routes.csv", mimeType: "text/csv", buffer });
  const answers = await page.evaluate((requests) => {
    const reading = { task: "read", files: document.querySelector("input").files };
    return Promise.all([...requests, reading].map((request) => window.solve(request)));
  }, requests);
  assert.deepEqual(answers, native);

  const { last, response } = await page.evaluate(async (plan) => {
    const stop = new AbortController();
    let last;
    const onProgress = ({ best }) => (last = best) && stop.abort();
    return { response: await window.solve({ task: "design", plan, routing: { effort: 1000 } }, { signal: stop.signal, onProgress }), last };
  }, plan);
  assert.deepEqual(response, { ...last, stopped: true });
});

test("the file works from another origin, under the policy that the manual names", async (t) => {
  const other = await ownSite({ headers: { "Access-Control-Allow-Origin": "*" } });
  const policy = `default-src 'none'; img-src data:; script-src 'self' ${other.url} 'wasm-unsafe-eval'; worker-src blob:`;
  const page = await pageWith(t, importing(`${other.url}lightfence.mjs`), { headers: { "Content-Security-Policy": policy } });

  assert.deepEqual(await page.evaluate(async (request) => (await window.solve(request)).plan, example), plan);
  assert.deepEqual(other.requested, ["lightfence.mjs"]);
});

for (const policy of ["worker-src 'none'", "script-src 'self'; worker-src blob:"]) {
  test(`the policy ${policy} gets an error that says what to allow`, async (t) => {
    const page = await pageWith(t, importing("./lightfence.mjs"), { headers: { "Content-Security-Policy": policy }, expected: /Content Security Policy/ });
    const said = await page.evaluate((request) => window.solve(request).catch(({ kind, message }) => `${kind}: ${message}`), example);
    assert.match(said, /^impossible: .*worker-src blob: and script-src 'wasm-unsafe-eval'/);
  });
}
