// The solver for JavaScript in Node, installed from its tarball. browser/solver.test.mjs has it in pages.
import assert from "node:assert/strict";
import { execFile, spawnSync } from "node:child_process";
import { getEventListeners } from "node:events";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { project, write } from "./installed.mjs";
import { npmVersion } from "./npm.mjs";
import { nativeAnswers } from "./solver.mjs";
import { root } from "./toolchain.mjs";

const { solve, SolverError } = await import(pathToFileURL(write("solver.js", 'export * from "lightfence";')));

const { plan } = await solve({ task: "example", name: "nsfnet" });
const routes = "route\nŁódź-B-C\nŁódź-B\nB-C\n";
const base64 = Buffer.from(routes).toString("base64");
const endless = { task: "design", plan, routing: { effort: 1000 } };

const requests = [
  { task: "example", name: "nsfnet" },
  { task: "read", files: [{ name: "routes.csv", data: base64 }] },
  { task: "eval", plan, detail: true, jamDb: 8 },
  { task: "place", plan, budget: 2, inBand: true },
  { task: "place", plan, target: 1000, cases: 3 },
  { task: "place", plan, scenarios: { cuts: true, plans: [plan] } },
  { task: "sweep", plan },
  { task: "stress", plan },
  { task: "explain", plan: { ...plan, equalizers: [plan.nodes[3].id] } },
  { task: "export", plan, format: "plan-gzip" },
  { task: "assign", plan },
  { task: "design", plan, routing: { effort: 0.02 }, workers: 2 },
  { task: "study", plan, cases: 2, routing: { effort: 0.01 }, grasp: { iterations: 3 } },
];
const native = nativeAnswers(requests);

/** Runs Node in the project. It fails if Node does not exit by itself. */
const node = async (...args) => (await promisify(execFile)(process.execPath, args, { cwd: project, timeout: 300_000 })).stdout.trim();

test("more solves at once than there are workers give the native answers", async () => {
  assert.deepEqual(await Promise.all(requests.map((request) => solve(request))), native);
});

test("a file reads alike as text, as bytes of any kind and as base64", async () => {
  const padded = new TextEncoder().encode(`--${routes}--`);
  const contents = [{ text: routes }, { data: Buffer.from(routes) }, { data: padded.subarray(2, -2) }, { data: padded.slice(2, -2).buffer }, { data: new Blob([routes]) }];
  for (const file of [...contents.map((content) => ({ name: "routes.csv", ...content })), new File([routes], "routes.csv")]) {
    assert.deepEqual(await solve({ task: "read", files: [file] }), native[1]);
  }

  const { stress } = await solve({ task: "stress", plan: native[1].plan, scenarios: { files: [{ name: "other.csv", text: "route\nB-C\n" }] } });
  assert.deepEqual(stress.scenarios.map(({ maxLAR }) => maxLAR), [1]);
});

test("a request may be changed as soon as it is sent", async () => {
  const request = structuredClone(requests[3]);
  const answer = solve(request);
  request.plan.lightpaths.length = 1;
  assert.deepEqual(await answer, native[3]);
});

test("an abort gives the last answer that was reported, and other solves go on beside it", async () => {
  const stop = new AbortController();
  const reported = [];
  let answer;
  await new Promise((begun) => {
    answer = solve(endless, { signal: stop.signal, onProgress: ({ best }) => best && begun(reported.push(best)) });
  });
  assert.deepEqual(await solve(requests[3]), native[3]);

  stop.abort();
  const last = reported.at(-1);
  const response = await answer;
  assert.deepEqual(response, { ...last, stopped: true });
  assert.equal(response.claim.routes, "found");
  assert.equal((await solve({ task: "eval", plan: response.plan })).evaluation.maxLAR, response.placement.maxLAR);
  assert.equal(reported.at(-1), last);
  assert.deepEqual(getEventListeners(stop.signal, "abort"), []);
});

test("an aborted search claims only what the whole search confirms", async () => {
  const germany = (await solve({ task: "example", name: "germany50" })).plan;
  const abortedAtOnce = (request) => {
    const stop = new AbortController();
    return solve(request, { signal: stop.signal, onProgress: ({ best }) => best && stop.abort() });
  };

  const budget = { task: "place", plan: germany, budget: 5 };
  const [early, whole] = [await abortedAtOnce(budget), await solve(budget)];
  assert.ok(early.stopped && early.claim.target > whole.claim.target);
  assert.deepEqual([early.claim.proven, early.placement.optimal, whole.claim.proven], [false, false, true]);

  const curve = await abortedAtOnce(requests[6]);
  assert.ok(curve.stopped && !curve.claim.complete && native[6].claim.complete);
  for (const { maxLAR, cost } of curve.points.filter((point) => point.optimal)) {
    assert.ok(native[6].points.some((point) => point.maxLAR === maxLAR && point.cost === cost));
  }
});

test("an abort before any answer gives the one that needs no time", async () => {
  const stop = new AbortController();
  const answers = [solve(endless, { signal: AbortSignal.abort() }), solve(endless, { signal: stop.signal })];
  setImmediate(() => stop.abort());
  for (const { stopped, plan, placement } of await Promise.all(answers)) {
    assert.ok(stopped);
    assert.equal((await solve({ task: "eval", plan })).evaluation.maxLAR, placement.maxLAR);
  }
});

test("an error has its kind, and the next solve works", async () => {
  const cyclic = { task: "eval" };
  cyclic.plan = cyclic;
  for (const [request, message, options] of [
    [undefined, /an object with a task/],
    [{ task: "fly" }, /no task "fly"/],
    [{ task: "place" }, /has no plan/],
    [{ task: "place", plan, budgt: 2 }, /unknown field "budgt"/],
    [{ task: "place", plan, budget: "2" }, /budget cannot take this string/],
    [{ task: "place", plan, budget: NaN }, /budget is NaN/],
    [{ task: "design", plan, workers: -1 }, /-1 workers/],
    [{ task: "eval", plan: { nodes: [{ id: "A" }], lightpaths: [{ route: ["A", "Z"] }] } }, /no node "Z"/],
    [cyclic, /not JSON/],
    [{ task: "read", files: [{ name: "a.csv", data: routes }] }, /"a.csv".*\{ name, text \}/],
    [{ task: "read", files: { name: "a.csv", text: routes } }, /files is a list/],
    [{ task: "example" }, /AbortSignal/, { signal: new AbortController() }],
  ]) {
    await assert.rejects(solve(request, options), { name: "SolverError", kind: "bad-input", message });
  }

  const error = await solve({ task: "place", plan, target: 1 }).catch((error) => error);
  assert.ok(error instanceof SolverError && error instanceof Error);
  assert.equal(error.kind, "impossible");
  assert.ok((await solve({ task: "place", plan, target: error.advice.enough })).claim.proven);
});

test("what onProgress throws ends the solve", async () => {
  await assert.rejects(solve(endless, { onProgress: () => assert.fail("from the listener") }), /from the listener/);
});

test("the manual's samples print what they say, and Node exits after each", async () => {
  const samples = [...readFileSync(join(root, "docs/javascript.md"), "utf8").matchAll(/```js\n([^]*?)```/g)].map((match) => match[1]);
  assert.equal(samples.length, 3);
  for (const sample of samples) assert.equal(await node(write("sample.js", sample)), /console\.log.* \/\/ (.*)/.exec(sample)[1]);
});

test("the file works alone, from CommonJS, and adds no globals", async () => {
  copyFileSync(join(root, "dist/lightfence.mjs"), join(project, "copy.mjs"));
  const script = `const before = Object.keys(globalThis).join();
    import("./copy.mjs").then(({ solve }) => solve({ task: "example" })).then(({ plan }) => console.log(plan.nodes.length, before === Object.keys(globalThis).join()));`;
  assert.equal(await node(write("alone.cjs", script)), "28 true");
  assert.match(readFileSync(join(project, "copy.mjs"), "utf8"), /The Go Authors/);
});

test("the types take right uses and real responses, and refuse each wrong use", () => {
  const head = `import { solve, SolverError, type Plan, type Request, type Response } from "lightfence";\ndeclare const plan: Plan;\n`;
  write("right.ts", `${head}
    const requests: Request[] = ${JSON.stringify(requests)};
    const responses: Response[] = ${JSON.stringify(native)};
    await solve({ task: "read", files: [{ name: "a", text: "" }, { name: "b", data: new Uint8Array() }, new File([], "c"), ...(responses[0].files ?? [])] });
    const { placement } = await solve({ task: "place", plan, method: "grasp" }, { signal: AbortSignal.timeout(1), onProgress: ({ best }) => best?.claim?.sites.nodes });
    const ids: string[] | undefined = placement?.equalizers;
    await solve(requests[0]).catch((error) => error instanceof SolverError && error.kind === "impossible" && error.advice?.enough.toFixed() + error.message);`);
  const wrong = [
    'solve({ task: "plaice", plan });',
    "solve({ plan });",
    'solve({ task: "place", plan, budget: "3" });',
    'solve({ task: "place", plan, budgt: 3 });',
    'solve({ task: "place", plan, scenarios: { restoration: "fast" } });',
    'solve({ task: "read", files: [{ name: "a" }] });',
    '(await solve({ task: "place", plan })).placement.cost;',
    '(await solve({ task: "place", plan })).notes?.[0].kind === "remarque";',
  ];
  write("wrong.ts", head + wrong.join("\n"));
  write("tsconfig.json", JSON.stringify({ compilerOptions: { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: [] }, include: ["*.ts"] }));

  const { stdout } = spawnSync(join(root, "node_modules/.bin/tsc"), ["--pretty", "false"], { cwd: project, encoding: "utf8" });
  const places = new Set(stdout.match(/^\S+\(\d+/gm));
  assert.deepEqual([...places], wrong.map((_, i) => `wrong.ts(${i + 3}`), stdout.slice(0, 3000));
});

test("the types carry Go's comments", () => {
  const types = readFileSync(join(project, "node_modules/lightfence/lightfence.d.mts"), "utf8");
  assert.match(types, /\/\*\* `seed` fixes every random choice\..*\*\/\n {2}seed\?: number;/);
  assert.match(types, /- `"forbidden"`: cannot take an equalizer/);
});

test("every name of a build gives npm a version", () => {
  assert.deepEqual(["v1.2.3", "1.2.3-4-gabc-dirty", "0123abc", "my build"].map(npmVersion), ["1.2.3", "1.2.3-4-gabc-dirty", "0.0.0-build-0123abc", "0.0.0-build-my-build"]);
});
