// Turns the packed text back into the module. build/pack.mjs does the reverse.
import { fromText } from "./base85.js";
import { unfilter } from "./filter.js";
import { toRows } from "./tables.js";

/**
 * @typedef {object} Zstandard The reference decoder, compiled to WebAssembly.
 * @property {WebAssembly.Memory} memory
 * @property {(size: number) => number} malloc
 * @property {(source: number, size: number) => bigint} ZSTD_findDecompressedSize
 * @property {(target: number, room: number, source: number, size: number) => number} ZSTD_decompress
 */

/**
 * @param {string} text The decoder, with gzip and as text.
 * @returns {Promise<Zstandard>}
 */
export async function startDecoder(text) {
  // Not through a Blob, which WebKit cannot read in a worker of a page on a disk.
  const stream = new Response(fromText(text)).body?.pipeThrough(new DecompressionStream("gzip"));
  const bytes = await new Response(stream).arrayBuffer();
  const { instance } = await WebAssembly.instantiate(bytes, { env: { emscripten_notify_memory_growth() {} } });
  return /** @type {Zstandard} */ (/** @type {unknown} */ (instance.exports));
}

/**
 * The result lies in the decoder's memory, which saves a copy.
 * @param {string} text
 * @param {Zstandard} decoder
 */
export function unpack(text, decoder) {
  const packed = fromText(text);
  const source = allocate(decoder, packed.length);
  new Uint8Array(decoder.memory.buffer).set(packed, source);

  const size = Number(decoder.ZSTD_findDecompressedSize(source, packed.length));
  const target = allocate(decoder, size);
  if (decoder.ZSTD_decompress(target, size, source, packed.length) !== size) throw new Error("Zstandard could not decode it");

  const module = toRows(new Uint8Array(decoder.memory.buffer, target, size));
  unfilter(module);
  return module;
}

/**
 * @param {Zstandard} decoder
 * @param {number} size
 */
function allocate(decoder, size) {
  const address = decoder.malloc(size);
  if (address === 0) throw new RangeError("There is not enough memory. Close some tabs, and reload the page.");
  return address;
}
