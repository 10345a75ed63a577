// Builds the solver for JavaScript, and through it checks that the packed module answers as the native solver does.
import { execFileSync, spawnSync } from "node:child_process";
import { isDeepStrictEqual } from "node:util";
import { bundle } from "./bundle.mjs";
import { packedDecoder } from "./pack.mjs";
import { go, root } from "./toolchain.mjs";

/** A wrong jump may loop for ever. The check takes a second or two. */
const patience = 300_000;

/** Reads the solver and its requests from the input, so that a crash or an endless loop stays outside the build. */
const answering = `
import { json } from "node:stream/consumers";
const { script, requests } = await json(process.stdin);
const { solve } = await import("data:text/javascript;base64," + Buffer.from(script).toString("base64"));
try {
  const responses = [];
  for (const request of requests) responses.push(await solve(request));
  console.log("\\n" + JSON.stringify(responses));
} catch (error) {
  console.error(error.message);
  process.exit(1);
}`;

/**
 * The solver's files, by their names in dist/.
 * @param {string} packed The module.
 * @param {string} notices They go into the script, which is copied alone.
 */
export async function buildSolver(packed, notices) {
  const unpacker = await bundle("unpacker.js", { decoder: packedDecoder() });
  const script = await bundle("solver/main.js", { packed, unpacker, worker: await bundle("worker.js") }, "esm");
  checkAnswers(script);
  return { "lightfence.mjs": `${script}/*!\n${notices.replaceAll("*/", "* /")}*/\n`, "lightfence.d.mts": `${go(["run", "./build/types"])}\n` };
}

/**
 * What solver.Do responds natively.
 * @param {object[]} requests
 * @returns {any[]}
 */
export function nativeAnswers(requests) {
  return JSON.parse(execFileSync("go", ["run", "./build/answer"], { cwd: root, input: JSON.stringify(requests), encoding: "utf8", maxBuffer: Infinity }));
}

/** Short work for the reader, each search and each attack model. */
function sampleRequests() {
  const example = { task: "example", name: "nsfnet" };
  const [{ plan }] = nativeAnswers([example]);
  return [
    example,
    { task: "read", files: [{ name: "routes.csv", data: btoa("route\nA-B-C\nA-B\nB-C\n") }] },
    { task: "place", plan, scenarios: { cuts: true } },
    { task: "sweep", plan, inBand: true },
    { task: "place", plan, jamDb: 10, method: "grasp", grasp: { iterations: 5 } },
    { task: "design", plan, routing: { effort: 0.01 }, workers: 1 },
  ];
}

/** @param {string} script */
function checkAnswers(script) {
  const requests = sampleRequests();
  const input = JSON.stringify({ script, requests });
  const run = spawnSync(process.execPath, ["--input-type=module", "--eval", answering], { input, encoding: "utf8", timeout: patience, maxBuffer: Infinity });
  if (run.status !== 0) throw wrongModule(`failed on an example: ${run.error?.message ?? `${run.stdout.slice(0, 500)}${run.stderr.slice(0, 500)}`.trim()}`);

  const responses = JSON.parse(String(run.stdout.trim().split("\n").at(-1)));
  nativeAnswers(requests).forEach((native, i) => {
    const keys = Object.keys({ ...native, ...responses[i] }).filter((key) => !isDeepStrictEqual(native[key], responses[i][key]));
    if (keys.length > 0) throw wrongModule(`answers the task "${requests[i].task}" otherwise than the native solver, in ${keys.join(" and ")}`);
  });
}

/** @param {string} fault */
function wrongModule(fault) {
  const advice = process.env.NO_REWRITE
    ? "NO_REWRITE is set, so the cause is not in build/wasm/. Look for Go code that behaves differently as WebAssembly."
    : "Run NO_REWRITE=1 ./build.sh, which leaves Go's output as it is. If that passes, an assumption in build/wasm/ no longer holds.";
  return new Error(`The packed module ${fault}\n${advice}`);
}
