// Starts Web Workers. The first is made at once, so that it is up by the time that the module is compiled.
import source from "built:worker";

const script = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

/** @type {Worker | undefined} */
let early;
try {
  early = new Worker(script);
  early.addEventListener("error", () => (early = undefined));
} catch {
  // The page reports it when it asks for a worker itself.
}

/** @param {import("../packing/instance.js").Module} module */
export function startWorker(module) {
  const worker = early ?? new Worker(script);
  early = undefined;
  worker.postMessage(module);
  return worker;
}
