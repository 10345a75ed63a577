// Compiles the WebAssembly module that the page and its workers run, and splits it into its code and its data.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataSection, findSection, Reader } from "../public/packing/reader.js";
import { coastlines } from "./coastlines.mjs";
import { go, root, versionName, wasmTarget } from "./toolchain.mjs";
import { Op, section, unsigned } from "./wasm/binary.mjs";
import { tighten } from "./wasm/tighten.mjs";

const customSection = 0;
const importSection = 2;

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

/** @param {string} text */
const name = (text) => Uint8Array.of(...unsigned(text.length), ...Buffer.from(text));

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
  if (mode !== 0 || opcode !== Op.i32Const || last !== Op.end) throw new Error("a data segment has no constant address; adapt build/module.mjs");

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
  const whole = tighten(compile());
  const found = findSection(whole, dataSection);
  if (!found) throw new Error("the module has no data; adapt build/module.mjs");
  const image = memoryImage(new Reader(whole, found.content));

  const preamble = whole.subarray(0, 8);
  const memoryOfAnySize = Uint8Array.of(2, 0, 0);
  const oneSegmentAtZero = Uint8Array.of(1, 0, Op.i32Const, 0, Op.end, ...unsigned(image.length));
  return {
    code: Buffer.concat([whole.subarray(0, found.start), whole.subarray(found.end)]),
    data: Buffer.concat([
      preamble,
      section(importSection, [Uint8Array.of(1), name("code"), name("mem"), memoryOfAnySize]),
      section(dataSection, [oneSegmentAtZero, image]),
      section(customSection, [name("land"), Buffer.from(coastlines())]),
    ]),
  };
}
