// Runs Lightfence as WebAssembly, in a process of its own, and times it from the inside.
import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { go, nodeRunner, root, wasmTarget } from "../build/toolchain.mjs";
import { tighten } from "../build/wasm/tighten.mjs";

/** @import { Plan } from "./plans.mjs" */
/** @import { Model } from "./model.mjs" */

/**
 * @typedef {{ maxLAR: number, cost: number, equalizers: string[], optimal: boolean }} Point
 * @typedef {Point & { target: number, lowerBound: number }} Placement
 * @typedef {object} Response The fields of solver.Response that the benchmark reads.
 * @property {Plan} plan
 * @property {Placement} placement
 * @property {Point[]} points
 * @property {{ floor: number, unprotected: number }} evaluation
 * @property {{ complete: boolean, kind: string }} argument
 * @property {{ maxLAR: number }} backups
 * @property {{ exposed: object[] }} [exposure]
 * @property {{ data: string }[]} files
 * @property {{ lowerBound: number, outcome: string }} certificate
 * @typedef {object} Timing
 * @property {number} ms The median time.
 * @property {number} mb The peak memory of the process so far.
 * @property {Response} response
 * @property {number} cost The result of a search alone.
 * @property {number} branches Those that a search alone made.
 * @property {number} cuts Likewise.
 * @property {number} firstMs The median time to the first answer, if progress was asked for.
 * @property {{ ms: number, cost: number, bound: number }[]} news Each better answer, if asked for.
 */

const cache = join(root, ".cache", "bench");

/** @type {Set<string>} */
const programs = new Set();

/**
 * Builds the stopwatch of a source folder, once.
 * @param {string} source
 * @param {boolean} native
 */
function build(source, native) {
  const program = join(cache, `stopwatch-${basename(source)}${native ? "" : ".wasm"}`);
  if (programs.has(program)) return program;
  mkdirSync(cache, { recursive: true });
  rmSync(program, { force: true }); // or Go might take the rewritten module for its own, and up to date
  go(["build", "-C", source, "-o", program, "./solver/internal/stopwatch"], native ? {} : wasmTarget);
  if (!native) writeFileSync(program, tighten(readFileSync(program)));
  programs.add(program);
  return program;
}

export class Stopwatch {
  /** @type {string[]} */
  static #flags = [];

  /** Switches the clocks of this process, and of every later stopwatch. */
  static async countProcessorTime() {
    const clock = new URL("cpuclock.mjs", import.meta.url).href;
    Stopwatch.#flags = ["--import", clock];
    await import(clock);
  }

  static #native = false;

  /** Makes every later stopwatch run native code. */
  static runNatively() {
    Stopwatch.#native = true;
  }

  #process;
  #answers;

  /** @param {string} [source] The folder of the source to time. */
  constructor(source = root) {
    const built = build(source, Stopwatch.#native);
    const [program, ...args] = Stopwatch.#native ? [built] : [process.execPath, ...Stopwatch.#flags, nodeRunner(), built];
    // Go's WebAssembly has room for only a few kilobytes of environment, and needs none.
    this.#process = spawn(program, args, { stdio: ["pipe", "pipe", "inherit"], env: {} });
    this.#answers = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
  }

  /**
   * Reads the plan that later requests are about.
   * @param {Plan} plan
   */
  open(plan) {
    const file = join(cache, `plan-${this.#process.pid}.json`);
    writeFileSync(file, JSON.stringify(plan));
    return this.#order({ read: file }).finally(() => rmSync(file));
  }

  /**
   * Times solver.Do from the parsed plan to the checked answer.
   * @param {object} request
   * @param {{ seconds?: number, listen?: boolean }} [how] How long to repeat it for, and whether to hear its progress.
   */
  time(request, how = {}) {
    return this.#order({ request, ...how });
  }

  /**
   * Times the hitting-set search alone.
   * @param {Model} model
   * @param {number} seconds
   */
  search(model, seconds) {
    return this.#order({ search: model, seconds });
  }

  close() {
    this.#process.stdin.end();
  }

  /**
   * @param {object} order
   * @returns {Promise<Timing>}
   */
  async #order(order) {
    this.#process.stdin.write(JSON.stringify(order) + "\n");
    const line = await this.#answers.next();
    if (line.done) throw new Error("the stopwatch ended without an answer");
    const answer = JSON.parse(line.value);
    if (answer.error) throw new Error(answer.error);
    return answer;
  }
}
