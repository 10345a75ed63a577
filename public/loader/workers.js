// Starts Web Workers. The first is made at once, so that it is up by the time that the module is compiled.
import source from "built:worker";

/** @import { Module } from "../packing/instance.js" */

const script = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/** @type {Worker | undefined} */
let early;
try {
  early = new Worker(script);
  early.addEventListener("error", () => (early = undefined));
} catch {
  // The page reports it when it asks for a worker itself.
}

/** What the first worker has said before the page listens. @type {unknown[]} */
const unheard = [];

/**
 * Lets the first worker start Go while the page does, and not afterwards.
 * @param {Module} module
 */
export function startFirstWorker(module) {
  if (!early) return;
  early.onmessage = ({ data }) => unheard.push(data);
  early.postMessage(module);
}

/** @param {Module} module */
export function startWorker(module) {
  const first = early;
  early = undefined;
  if (!first) {
    const worker = new Worker(script);
    worker.postMessage(module);
    return worker;
  }

  first.onmessage = null;
  queueMicrotask(() => unheard.forEach((data) => first.dispatchEvent(new MessageEvent("message", { data }))));
  return first;
}
