// Go leaves out runs of zeros by splitting its data into up to 100,000 segments. One image compresses better, and starts faster.
import { dataSection, findSection, Reader } from "../../public/packing/reader.js";
import { Op, section, unsigned } from "./binary.mjs";

/**
 * Parts a module into its code and the image of its memory.
 * @param {Uint8Array} module
 */
export function takeData(module) {
  const found = findSection(module, dataSection);
  if (!found) throw new Error("the module has no data");

  const reader = new Reader(module, found.content);
  const segments = Array.from({ length: reader.number() }, () => readSegment(reader));
  const image = Buffer.alloc(segments.reduce((size, { address, bytes }) => Math.max(size, address + bytes.length), 0));
  for (const { address, bytes } of segments) image.set(bytes, address);

  return { code: Buffer.concat([module.subarray(0, found.start), module.subarray(found.end)]), image };
}

/** @param {Uint8Array} image */
export function imageSection(image) {
  const oneSegmentAtZero = Uint8Array.of(1, 0, Op.i32Const, 0, Op.end, ...unsigned(image.length));
  return section(dataSection, [oneSegmentAtZero, image]);
}

/** @param {Reader} reader */
function readSegment(reader) {
  const mode = reader.number();
  const opcode = reader.number();
  const address = reader.number();
  const last = reader.number();
  if (mode !== 0 || opcode !== Op.i32Const || last !== Op.end) throw new Error("a data segment has no constant address; adapt build/wasm/data.mjs");

  const size = reader.number();
  const bytes = reader.bytes.subarray(reader.at, reader.at + size);
  reader.at += size;
  return { address, bytes };
}
