// Gets the WebAssembly module in whichever way this page allows.
import { XzReadableStream } from "xz-decompress";

const script = /** @type {HTMLScriptElement} */ (document.currentScript);

/** The smallest module there is: the magic number and the version. */
const emptyModule = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

/** @returns {Promise<{ module: WebAssembly.Module, singleFile: boolean }>} */
export async function compileModule() {
  await checkWebAssembly();
  const inline = document.getElementById("packed-module")?.textContent;
  if (inline) return { module: await unpack(inline), singleFile: true };
  // A page without an origin, on a disk or in a sandboxed frame, may load scripts but not fetch.
  const canFetch = location.protocol !== "file:" && window.origin !== "null";
  const fetched = canFetch && (await fetchModule().catch(() => null));
  return { module: fetched || (await unpack(await loadPacked())), singleFile: false };
}

async function checkWebAssembly() {
  if (typeof WebAssembly !== "object") {
    throw new Error("This browser has WebAssembly turned off. Turn it on for this page, or use a current Firefox, Chrome, Edge or Safari.");
  }
  await WebAssembly.compile(emptyModule).catch(() => {
    throw new Error("WebAssembly is blocked here. If the page has a Content-Security-Policy, its script-src needs 'wasm-unsafe-eval'.");
  });
}

async function fetchModule() {
  const response = await fetch(String(script.dataset.module));
  // Compiling from the stream is faster, but allowed only with the right MIME type.
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** @returns {Promise<string>} */
function loadPacked() {
  return new Promise((resolve, reject) => {
    const source = String(script.dataset.packed);
    const loader = Object.assign(document.createElement("script"), { src: source });
    loader.onload = () => resolve(String(loader.dataset.packed));
    loader.onerror = () => reject(new Error(`The file ${source} could not be loaded. Check the connection, and that the whole folder is on the server.`));
    document.head.append(loader);
  });
}

/** @param {string} base64 */
async function unpack(base64) {
  try {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    const stream = new XzReadableStream(new Blob([bytes]).stream());
    return await WebAssembly.compileStreaming(new Response(stream, { headers: { "Content-Type": "application/wasm" } }));
  } catch (cause) {
    throw new Error("This copy is damaged or incomplete. Download it again.", { cause });
  }
}
