// Reads and writes the parts of a WebAssembly module that the build changes.
import { operands, Operand } from "../../public/packing/operands.js";
import { Reader } from "../../public/packing/reader.js";

/**
 * @typedef {object} Instruction
 * @property {number} op
 * @property {number} value Its last number, if it has any. A negative constant is not read as such.
 * @property {ArrayLike<number> & Iterable<number>} bytes
 * @property {number[]} [labels] Of a br_table.
 */

export const Op = {
  unreachable: 0x00, block: 0x02, loop: 0x03, if: 0x04, end: 0x0b, br: 0x0c, brIf: 0x0d, brTable: 0x0e, return: 0x0f,
  localGet: 0x20, localSet: 0x21, i32Const: 0x41, i64Const: 0x42, i64Eqz: 0x50, i32Add: 0x6a, i64Add: 0x7c, wrap: 0xa7, extend: 0xad,
};

const noResult = 0x40;

/** The saturating conversions, memory.copy and memory.fill. */
const knownBulk = [0, 1, 2, 3, 4, 5, 6, 7, 10, 11];

/** @type {(n: number) => number[]} */
export const unsigned = (n) => (n < 128 ? [n] : [(n & 127) | 128, ...unsigned(n >> 7)]);

/** A signed LEB128 of a number that is not negative. @type {(n: number) => number[]} */
export const signed = (n) => (n < 64 ? [n] : [(n & 127) | 128, ...signed(n >> 7)]);

/** @param {number} op Of a block or a loop. */
export const opening = (op) => [op, noResult];

/**
 * @param {number} id
 * @param {Uint8Array[]} parts
 */
export function section(id, parts) {
  const body = Buffer.concat(parts);
  return Buffer.concat([Uint8Array.of(id, ...unsigned(body.length)), body]);
}

/**
 * @param {Reader} reader
 * @returns {Instruction}
 */
export function readInstruction(reader) {
  const start = reader.at;
  const op = reader.bytes[reader.at++];
  let value = 0;
  let labels;
  switch (operands[op]) {
    case Operand.unknown:
      throw new Error(`Go uses the opcode ${op}; add it to public/packing/operands.js`);
    case Operand.nothing:
    case Operand.closing:
      break;
    case Operand.table:
      labels = Array.from({ length: reader.number() + 1 }, () => reader.number());
      break;
    case Operand.twoNumbers:
      reader.number();
      value = reader.number();
      break;
    case Operand.fourBytes:
      reader.at += 4;
      break;
    case Operand.eightBytes:
      reader.at += 8;
      break;
    case Operand.bulk:
      if (!knownBulk.includes(reader.bytes[reader.at])) throw new Error("Go uses a new instruction after 0xfc; add it to public/packing/operands.js");
      reader.at += Operand.bulkSize(reader.bytes[reader.at]);
      break;
    default:
      value = reader.number();
  }
  return { op, value, labels, bytes: reader.bytes.subarray(start, reader.at) };
}

/**
 * Gives a code section in which each function's instructions are changed.
 * @param {Uint8Array} content Of the code section.
 * @param {(code: Instruction[], index: number) => number[]} change
 */
export function changeFunctions(content, change) {
  const reader = new Reader(content, 0);
  const count = reader.number();
  /** @type {Uint8Array[]} */
  const parts = [Uint8Array.from(unsigned(count))];
  for (let index = 0; index < count; index++) {
    const size = reader.number();
    const start = reader.at;
    reader.skipLocals();
    const locals = content.subarray(start, reader.at);

    const code = [];
    while (reader.at < start + size) code.push(readInstruction(reader));
    const changed = Uint8Array.from(change(code, index));
    parts.push(Uint8Array.from(unsigned(locals.length + changed.length)), locals, changed);
  }
  return parts;
}
