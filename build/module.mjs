// Compiles the WebAssembly module that the page and its workers run.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataSection, findSection, Reader } from "../public/packing/reader.js";
import { coastlines } from "./coastlines.mjs";
import { go, root, versionName, wasmTarget } from "./toolchain.mjs";

const customSection = 0;
const i32Const = 0x41;
const end = 0x0b;

function compile() {
  const output = join(root, ".cache", "lightfence.wasm");
  // Inlining makes the components and most readers much larger and no faster. The scanners below the readers gain from it.
  const plain = ["./ui/...", "./wasm/...", "./internal/...", "maragu.dev/...", "./solver", "./solver/internal/format/..."];
  const scanners = ["charset", "draft", "jsondoc", "planfile", "xmldoc"].map((name) => `./solver/internal/format/${name}`);
  const inlining = [...plain.map((packages) => `-gcflags=${packages}=-l`), ...scanners.map((packages) => `-gcflags=${packages}=`)];
  const linking = `-ldflags=-s -w -X github.com/lightfence/lightfence/ui.version=${versionName}`;
  go(["build", "-trimpath", "-buildvcs=false", linking, ...inlining, "-o", output, "./wasm"], wasmTarget);
  return readFileSync(output);
}

/** @type {(n: number) => number[]} */
const leb128 = (n) => (n < 128 ? [n] : [(n & 127) | 128, ...leb128(n >> 7)]);

/**
 * @param {number} id
 * @param {Uint8Array[]} parts
 */
function section(id, ...parts) {
  const body = Buffer.concat(parts);
  return Buffer.concat([Uint8Array.of(id, ...leb128(body.length)), body]);
}

/**
 * Go leaves out runs of zeros by splitting its data into up to 100,000 segments. One segment compresses better, and starts faster.
 * @param {Uint8Array} module
 */
export function joinData(module) {
  const data = findSection(module, dataSection);
  const reader = new Reader(module, data.content);
  const segments = Array.from({ length: reader.number() }, () => readSegment(reader));

  const image = new Uint8Array(segments.reduce((size, { address, bytes }) => Math.max(size, address + bytes.length), 0));
  for (const { address, bytes } of segments) image.set(bytes, address);

  const oneSegmentAtZero = Uint8Array.of(1, 0, i32Const, 0, end, ...leb128(image.length));
  return Buffer.concat([module.subarray(0, data.start), section(dataSection, oneSegmentAtZero, image), module.subarray(data.end)]);
}

/** @param {Reader} reader */
function readSegment(reader) {
  const mode = reader.number();
  const opcode = reader.number();
  const address = reader.number();
  const last = reader.number();
  if (mode !== 0 || opcode !== i32Const || last !== end) throw new Error("a data segment has no constant address; adapt build/module.mjs");

  const size = reader.number();
  const bytes = reader.bytes.subarray(reader.at, reader.at + size);
  reader.at += size;
  return { address, bytes };
}

/** The coastlines travel inside the module, to be compressed with it. */
export function buildModule() {
  const name = Buffer.from("land");
  const land = section(customSection, Uint8Array.of(name.length), name, Buffer.from(coastlines()));
  return Buffer.concat([joinData(compile()), land]);
}
