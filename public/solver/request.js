// Turns a caller's request into the JSON that solver.Request reads.
import { badInput } from "./error.js";

/** @typedef {{ name?: string, answers?: object, data?: any, text?: unknown, arrayBuffer?: unknown }} InputFile */

/**
 * Copies the request before it first waits, so that the caller may go on to change it.
 * @param {any} request
 * @returns {Promise<{ task: string }>}
 */
export async function asJSON(request) {
  if (typeof request?.task !== "string") throw badInput('a request is an object with a task, such as { task: "example" }');

  const { files, scenarios } = request;
  const copy = JSON.parse(stringify({ ...request, files: undefined, scenarios: scenarios?.files ? { ...scenarios, files: undefined } : scenarios }));
  const [own, others] = await Promise.all([encodeFiles(files), encodeFiles(scenarios?.files)]);
  if (own) copy.files = own;
  if (others) copy.scenarios.files = others;
  return copy;
}

/** @param {object} request */
function stringify(request) {
  try {
    return JSON.stringify(request, (key, value) => {
      // JSON would make it null, which stands for the default.
      if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${key} is ${value}; use a finite number, or leave it out`);
      return value;
    });
  } catch (error) {
    throw badInput(`the request is not JSON: ${/** @type {Error} */ (error).message}`);
  }
}

/** @param {any} files */
async function encodeFiles(files) {
  if (!files) return undefined;
  if (typeof files !== "object" || !(Symbol.iterator in files)) throw badInput("files is a list, such as [{ name, text }]");

  return Promise.all(Array.from(files, async (file) => ({ name: file?.name, answers: file?.answers, data: await base64Of(file ?? {}) })));
}

/**
 * Blobs and buffers are known by their members, since those of another frame fail instanceof.
 * @param {InputFile} file
 */
async function base64Of(file) {
  const content = file.arrayBuffer ? file : file.data;
  const name = JSON.stringify(file.name ?? "");
  if (content?.arrayBuffer) {
    const bytes = await content.arrayBuffer().catch((/** @type {Error} */ error) => {
      throw badInput(`the file ${name} cannot be read: ${error.message}`);
    });
    return toBase64(new Uint8Array(bytes));
  }
  if (ArrayBuffer.isView(content)) return toBase64(new Uint8Array(content.buffer, content.byteOffset, content.byteLength));
  if (content?.byteLength >= 0) return toBase64(new Uint8Array(content));
  if (typeof file.text === "string") return toBase64(new TextEncoder().encode(file.text));
  if (typeof content === "string" && content.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(content)) return content;
  throw badInput(`the file ${name} has neither bytes nor base64 as its data; give its text as { name, text }, or its bytes as { name, data }`);
}

/** @param {Uint8Array} bytes */
function toBase64(bytes) {
  const mostArguments = 8192;
  let binary = "";
  for (let at = 0; at < bytes.length; at += mostArguments) binary += String.fromCharCode(...bytes.subarray(at, at + mostArguments));
  return btoa(binary);
}
