// Runs a script in a Web Worker or in one of Node's worker threads. The script is text, so that
// neither a bundler nor another origin comes between this file and its workers.

/**
 * @typedef {object} Thread
 * @property {(message: unknown) => void} post
 * @property {() => void} end
 * @property {(busy: boolean) => void} setBusy Node exits when no thread is busy.
 * @typedef {{ hear: (message: any) => void, fail: (reason: string) => void }} Listener
 */

/** Not an import, which bundlers would try to resolve for the browser. @type {((name: string) => any) | undefined} */
const nodeModule = /** @type {any} */ (globalThis).process?.getBuiltinModule;

/** Gives Node's thread the part of a Web Worker's scope that the scripts use. The idle listener keeps it alive. */
const webScope = `import { parentPort } from "node:worker_threads";
globalThis.self = globalThis;
self.addEventListener = (...args) => parentPort.addEventListener(...args);
self.postMessage = (message) => parentPort.postMessage(message);
parentPort.on("message", () => {});
`;

/** @returns {number} */
export const countCores = () => nodeModule?.("node:os").availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;

/**
 * @param {string} script
 * @param {Listener} listener
 * @returns {Thread}
 */
export function startThread(script, { hear, fail }) {
  if (nodeModule) {
    const address = new URL(`data:text/javascript,${encodeURIComponent(webScope + script)}`);
    // The flags of the caller's process, such as --import, are not meant for this thread.
    const worker = new (nodeModule("node:worker_threads").Worker)(address, { execArgv: [] });
    worker.on("message", hear);
    worker.on("error", (/** @type {Error} */ error) => fail(error.message));
    return { post: (message) => worker.postMessage(message), end: () => worker.terminate(), setBusy: (busy) => (busy ? worker.ref() : worker.unref()) };
  }

  const worker = new Worker(addressOf(script));
  worker.onmessage = ({ data }) => hear(data);
  worker.onmessageerror = () => fail("a message was lost");
  worker.onerror = (event) => {
    event.preventDefault();
    fail(event.message ?? "the browser refused it");
  };
  return { post: (message) => worker.postMessage(message), end: () => worker.terminate(), setBusy() {} };
}

/** @type {Map<string, string>} */
const addresses = new Map();

/** @param {string} script */
function addressOf(script) {
  const address = addresses.get(script) ?? URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  addresses.set(script, address);
  return address;
}
