// Makes the compiled WebAssembly module from its packed text.
import source from "built:unpacker";
import { separator } from "../packing/base85.js";
import { packedText, singleFile } from "./download.js";
import { showProgress } from "./progress.js";

/** @import { Module } from "../packing/instance.js" */

const workersBlocked = "The browser did not let it start a Web Worker. If the page has a Content-Security-Policy, it needs worker-src blob:.";

/** The smallest module there is: the magic number and the version. */
const emptyModule = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

/** @returns {Promise<{ module: Module, singleFile: boolean }>} */
export async function compileModule() {
  const compileCode = startUnpacker();
  const compileData = startUnpacker();
  const [, text] = await Promise.all([checkWebAssembly(), packedText(compileCode)]);
  showProgress(1);

  const [packedCode, packedData = ""] = text.split(separator);
  const [code, data] = await Promise.all([compileCode(packedCode), compileData(packedData)]);
  if (typeof code === "string") throw new Error(code);
  if (typeof data === "string") throw new Error(data);
  return { module: { code, data }, singleFile };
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
 * Starts a worker before its text is there, so that it is up by then. Only the first text that it is given counts.
 * @returns {(text: string) => Promise<WebAssembly.Module | string>} Gives the module, or why there is none.
 */
function startUnpacker() {
  /** @type {Worker | undefined} */
  let worker;
  /** @type {Promise<WebAssembly.Module | string>} */
  const outcome = new Promise((resolve) => {
    worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
    worker.onmessage = ({ data }) => resolve(data);
    worker.onmessageerror = () => resolve(workersBlocked);
    worker.onerror = () => resolve(workersBlocked);
  }).catch(() => workersBlocked).finally(() => worker?.terminate());

  let given = false;
  return (text) => {
    if (!given) worker?.postMessage(text);
    given = true;
    return outcome;
  };
}
