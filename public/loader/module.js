// Makes the compiled WebAssembly module from its packed text.
import source from "built:unpacker";
import { packedText, singleFile } from "./download.js";
import { showProgress } from "./progress.js";

const workersBlocked = "The browser did not let it start a Web Worker. If the page has a Content-Security-Policy, it needs worker-src blob:.";

/** The smallest module there is: the magic number and the version. */
const emptyModule = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

/** @returns {Promise<{ module: WebAssembly.Module, singleFile: boolean }>} */
export async function compileModule() {
  const unpacker = startUnpacker();
  const [, text] = await Promise.all([checkWebAssembly(), packedText()]);
  showProgress(1);
  return { module: await unpacker(text), singleFile };
}

async function checkWebAssembly() {
  if (typeof WebAssembly !== "object") {
    throw new Error("This browser has WebAssembly turned off. Turn it on for this page, or use a current Firefox, Chrome, Edge or Safari.");
  }
  await WebAssembly.compile(emptyModule).catch(() => {
    throw new Error("WebAssembly is blocked here. If the page has a Content-Security-Policy, its script-src needs 'wasm-unsafe-eval'.");
  });
}

/**
 * Starts the worker before the text is there, so that it is up by then.
 * @returns {(text: string) => Promise<WebAssembly.Module>}
 */
function startUnpacker() {
  /** @type {Worker | undefined} */
  let worker;
  /** The module, or why there is none. @type {Promise<WebAssembly.Module | string>} */
  const outcome = new Promise((resolve) => {
    worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
    worker.onmessage = ({ data }) => resolve(data);
    worker.onmessageerror = () => resolve(workersBlocked);
    worker.onerror = () => resolve(workersBlocked);
  }).catch(() => workersBlocked);

  return async (text) => {
    worker?.postMessage(text);
    const module = await outcome;
    worker?.terminate();
    if (typeof module === "string") throw new Error(module);
    return module;
  };
}
