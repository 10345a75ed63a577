// Gets the packed module in whichever way this page allows.
import { separator } from "../packing/base85.js";
import { framed } from "./parent.js";
import { showProgress } from "./progress.js";
import { Siblings } from "./siblings.js";

const script = /** @type {HTMLScriptElement} */ (document.currentScript);

/** The site's loader names the module's file. The single file has the module inside. */
export const singleFile = script.dataset.packed === undefined;

/** The file that was fetched, until the offline copy takes it. @type {Map<string, string>} */
export const downloaded = new Map();

/**
 * @param {(code: string) => unknown} onCode Gets the first half of the text, where that is there long before the second.
 * @returns {Promise<string>}
 */
export async function packedText(onCode) {
  if (singleFile) return readInline();
  return framed ? new Siblings(String(script.dataset.digest)).share(() => download(onCode)) : download(onCode);
}

/** @param {(code: string) => unknown} onCode */
async function download(onCode) {
  // A page without an origin, on a disk or in a sandboxed frame, may load scripts but not fetch.
  const canFetch = location.protocol !== "file:" && window.origin !== "null";
  const fetched = canFetch && (await fetchPacked(onCode).catch(() => ""));
  return fetched || loadPacked();
}

async function readInline() {
  if (document.readyState === "loading") {
    await new Promise((resolve) => document.addEventListener("readystatechange", resolve, { once: true }));
  }
  const element = document.getElementById("packed-module");
  const text = element?.textContent?.trim() ?? "";
  element?.remove();
  return text;
}

/**
 * Fetches the script as text, which unlike running it can show progress.
 * @param {(code: string) => unknown} onCode
 */
async function fetchPacked(onCode) {
  const name = String(script.dataset.packed);
  const response = await fetch(name);
  if (!response.ok || !response.body) return "";

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let source = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    source += chunk.value;
    // Not the response's length, which is another where the host compresses.
    showProgress(source.length / Number(script.dataset.size));
    if (chunk.value.includes(separator)) onCode(source.slice(source.indexOf('"') + 1, source.indexOf(separator)));
  }

  downloaded.set(name, source);
  return source.slice(source.indexOf('"') + 1, source.lastIndexOf('"'));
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
