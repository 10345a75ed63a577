// Starts the page's compiled module inside a Web Worker. Package wasm/worker does the rest.
import "go-runtime";
import { instantiate } from "./packing/instance.js";

/** @import { Module } from "./packing/instance.js" */

/** @param {string} reason */
const die = (reason) => self.postMessage({ kind: "died", body: reason });

self.addEventListener("message", async (/** @type {MessageEvent<Module>} */ { data: module }) => {
  try {
    const go = new Go();
    go.exit = (code) => die(`exit status ${code}`);
    await go.run(await instantiate(module, go.importObject));
  } catch (error) {
    die(String(error));
  }
}, { once: true });
