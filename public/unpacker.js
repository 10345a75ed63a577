// Unpacks and compiles the module inside a Web Worker, so that the page can draw and listen meanwhile.
import packedDecoder from "built:decoder";
import { startDecoder, unpack } from "./packing/unpack.js";

const decoder = startDecoder(packedDecoder);

/** @param {string} text */
async function compile(text) {
  const zstandard = await decoder;
  try {
    return new WebAssembly.Module(unpack(text, zstandard));
  } catch (cause) {
    // Anything else is the browser's refusal, such as a lack of memory.
    if (cause instanceof RangeError || cause instanceof WebAssembly.CompileError) throw cause;
    throw new Error("This copy is damaged or incomplete. Download it again.", { cause });
  }
}

self.addEventListener("message", (/** @type {MessageEvent<string>} */ { data: text }) => {
  compile(text).then(
    (module) => self.postMessage(module),
    (/** @type {Error} */ error) => self.postMessage(error.message),
  );
});
