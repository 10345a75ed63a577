// Runs jobs on workers, which it starts and ends. Package wasm/protocol describes their messages.
import script from "built:worker";
import { compiledModule } from "./module.js";
import { countCores, startThread } from "./thread.js";

/**
 * @typedef {object} Job
 * @property {object} order A "solve" message.
 * @property {(message: any) => void} hear Gets its "progress" and "done" messages.
 * @property {(reason: string) => void} fail
 * @property {Job} [parent] The job that this is a part of.
 */

/** So many jobs run at once, not counting their parts. Further ones wait. */
const mostJobs = 8;
/** A worker past this size is replaced, because WebAssembly's memory never shrinks. */
const maxMemory = 200 << 20;
/** All idle workers but one end after so many milliseconds. */
const lingering = 2000;

const startAdvice = "it needs a current browser or Node.js 20.16, and a Content-Security-Policy must allow worker-src blob: and script-src 'wasm-unsafe-eval'";

/** @type {Job[]} */
let queue = [];
/** @type {Set<PoolWorker>} */
const workers = new Set();
let starting = false;

/** How many parts of a job may run at once. */
export const cores = () => Math.min(mostJobs, countCores());

/** @param {Job} job */
export function submit(job) {
  queue.push(job);
  dispatch();
}

/**
 * Ends the workers of a job and of its parts, which is the only way to stop a busy one.
 * @param {Job} job
 */
export function cancel(job) {
  const belongs = (/** @type {Job | undefined} */ other) => other === job || other?.parent === job;
  queue = queue.filter((other) => !belongs(other));
  for (const worker of workers) {
    if (belongs(worker.job)) worker.end();
  }
  dispatch();
}

function nextJob() {
  const running = [...workers].filter(({ job }) => job && !job.parent).length;
  return queue.find((job) => job.parent || running < mostJobs);
}

/** Starts one worker at a time. Jobs stay in the queue meanwhile, for whichever is free first. */
function dispatch() {
  for (let job = nextJob(); job; job = nextJob()) {
    const idle = [...workers].find((worker) => !worker.job);
    if (!idle) {
      if (!starting) addWorker();
      return;
    }
    queue.splice(queue.indexOf(job), 1);
    idle.begin(job);
  }
}

async function addWorker() {
  starting = true;
  try {
    const worker = new PoolWorker(await compiledModule());
    await worker.ready;
    workers.add(worker);
    worker.rest();
  } catch (error) {
    // Another try would fail alike.
    for (const job of queue.splice(0)) job.fail(`the solver's worker did not start (${/** @type {Error} */ (error).message}); ${startAdvice}`);
  }
  starting = false;
  dispatch();
}

class PoolWorker {
  /** @type {Job | undefined} */
  job;
  #thread;
  #ended = false;
  /** @type {any} */
  #timer;
  /** @type {{ resolve: (value?: unknown) => void, reject: (error: Error) => void }} */
  #start = { resolve() {}, reject() {} };
  ready = new Promise((resolve, reject) => (this.#start = { resolve, reject }));

  /** @param {import("../packing/instance.js").Module} module */
  constructor(module) {
    this.#thread = startThread(script, { hear: (message) => this.#hear(message), fail: (reason) => this.#die(reason) });
    this.#thread.post(module);
  }

  /** @param {Job} job */
  begin(job) {
    clearTimeout(this.#timer);
    this.job = job;
    this.#thread.setBusy(true);
    this.#thread.post(job.order);
  }

  rest() {
    this.job = undefined;
    this.#thread.setBusy(false);
    this.#timer = setTimeout(() => [...workers].some((other) => other !== this && !other.job) && this.end(), lingering);
    this.#timer.unref?.();
  }

  end() {
    clearTimeout(this.#timer);
    this.#ended = true;
    this.#thread.end();
    workers.delete(this);
  }

  /** @param {any} message */
  #hear(message) {
    const { job } = this;
    if (this.#ended) return; // Node still delivers what the worker had sent
    switch (message.kind) {
      case "ready":
        return this.#start.resolve();
      case "died":
        return this.#die(message.body);
      case "delegate":
        return submit(this.#part(message));
      case "progress":
        return job?.hear(message);
      case "done":
        if (message.memory > maxMemory) this.end();
        else this.rest();
        job?.hear(message);
        return dispatch();
    }
  }

  /**
   * The job that a "delegate" message asks for. Its answers go back unread.
   * @param {{ part: number, body: Uint8Array, bulk?: Uint8Array }} message
   * @returns {Job}
   */
  #part({ part, body, bulk }) {
    const parent = /** @type {Job} */ (this.job);
    const hear = (/** @type {unknown} */ news) => this.#thread.post({ kind: "part-news", part, body: news });
    return { order: { kind: "solve", body, bulk }, parent, hear, fail: parent.fail };
  }

  /** @param {string} reason */
  #die(reason) {
    if (this.#ended) return;
    this.end();
    this.#start.reject(new Error(reason));
    this.job?.fail(`the worker died (${reason}), perhaps for lack of memory; try again, or use the command line for a plan this large`);
  }
}
