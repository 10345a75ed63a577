// Compiles the WebAssembly module that the page and its workers run, and splits it into its code and its data.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataSection, findSection, Reader } from "../public/packing/reader.js";
import { coastlines } from "./coastlines.mjs";
import { go, root, versionName, wasmTarget } from "./toolchain.mjs";

const customSection = 0;
const importSection = 2;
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

/** @param {string} text */
const name = (text) => Uint8Array.of(...leb128(text.length), ...Buffer.from(text));

/**
 * Go leaves out runs of zeros by splitting its data into up to 100,000 segments. One image compresses better, and starts faster.
 * @param {Reader} reader At the content of the data section.
 */
function memoryImage(reader) {
  const segments = Array.from({ length: reader.number() }, () => readSegment(reader));
  const image = new Uint8Array(segments.reduce((size, { address, bytes }) => Math.max(size, address + bytes.length), 0));
  for (const { address, bytes } of segments) image.set(bytes, address);
  return image;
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

/**
 * The data is a module of its own, which fills the memory of the code's. So the two are unpacked side by side,
 * and the code is compiled while the data still downloads. The coastlines travel with the data, to be compressed with it.
 */
export function buildModules() {
  const whole = compile();
  const found = findSection(whole, dataSection);
  if (!found) throw new Error("the module has no data; adapt build/module.mjs");
  const image = memoryImage(new Reader(whole, found.content));

  const preamble = whole.subarray(0, 8);
  const memoryOfAnySize = Uint8Array.of(2, 0, 0);
  const oneSegmentAtZero = Uint8Array.of(1, 0, i32Const, 0, end, ...leb128(image.length));
  return {
    code: Buffer.concat([whole.subarray(0, found.start), whole.subarray(found.end)]),
    data: Buffer.concat([
      preamble,
      section(importSection, Uint8Array.of(1), name("code"), name("mem"), memoryOfAnySize),
      section(dataSection, oneSegmentAtZero, image),
      section(customSection, name("land"), Buffer.from(coastlines())),
    ]),
  };
}
