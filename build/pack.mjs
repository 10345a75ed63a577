// Packs the module as text. public/packing/ holds what the page needs to unpack it.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Zstd } from "@hpcc-js/wasm-zstd";
import { separator, toText } from "../public/packing/base85.js";
import { filter } from "../public/packing/filter.js";
import { toColumns } from "../public/packing/tables.js";
import { startDecoder, unpack } from "../public/packing/unpack.js";
import { root } from "./toolchain.mjs";

/** @import { Table } from "../public/packing/tables.js" */

const level = { quick: 3, release: 19 };

/**
 * Zstandard's decoder, as the page carries it. Its package would load it through a data: URL, which a strict policy forbids.
 */
export function packedDecoder() {
  const source = readFileSync(join(root, "node_modules/zstddec/dist/zstddec.mjs"), "utf8");
  const base64 = /"(AGFzbQ[^"]+)"/.exec(source)?.[1];
  if (!base64) throw new Error("zstddec no longer holds its WebAssembly as base64; adapt build/pack.mjs");
  return toText(gzipSync(Buffer.from(base64, "base64"), { level: 9 }));
}

/** @param {{ code: Uint8Array, data: Uint8Array, tables: Table[] }} modules The tables are those in the data. */
export async function pack({ code, data, tables }) {
  return (await packOne("code", code, [])) + separator + (await packOne("data", data, tables));
}

/**
 * @param {string} name
 * @param {Uint8Array} module
 * @param {Table[]} tables
 */
async function packOne(name, module, tables) {
  const filtered = Uint8Array.from(module);
  filter(filtered);
  const text = toText(await compress(name, toColumns(filtered, tables)));

  const unpacked = unpack(text, await startDecoder(packedDecoder()));
  if (Buffer.compare(unpacked, module) !== 0) throw new Error("the packed module does not unpack to the same bytes");
  return text;
}

/**
 * Zstandard is a little larger than xz here, and several times faster to unpack. It is the build's slowest step,
 * so its last result is kept in .cache/. QUICK=1 in the environment trades size for a faster build.
 * @param {string} name
 * @param {Uint8Array} bytes
 */
async function compress(name, bytes) {
  const zstd = await Zstd.load();
  if (process.env.QUICK) return zstd.compress(bytes, level.quick);

  const file = join(root, ".cache", `${name}.packed`);
  const key = createHash("sha256").update(`${zstd.version()} ${level.release}`).update(bytes).digest();
  const last = existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
  // The key comes last, so that a file which was cut short is not taken.
  if (key.equals(last.subarray(-key.length))) return last.subarray(0, -key.length);

  const compressed = zstd.compress(bytes, level.release);
  writeFileSync(file, Buffer.concat([compressed, key]));
  return compressed;
}
