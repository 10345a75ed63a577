// Go works out an address on its stack in 64 bits, and then cuts it to 32. The same sum in 32 bits is shorter and faster.
import { Op, signed } from "./binary.mjs";

/** @import { Instruction } from "./binary.mjs" */

/** @param {Instruction[]} code */
export function narrowAddresses(code) {
  /** @type {Instruction[]} */
  const narrowed = [];
  for (let at = 0; at < code.length; at++) {
    const [first, second, third, fourth] = [code[at], code[at + 1], code[at + 2], code[at + 3]];
    if (first.op === Op.extend && second.op === Op.wrap) {
      at += 1;
    } else if (first.op === Op.extend && isOffset(second) && third.op === Op.i64Add && fourth.op === Op.wrap) {
      narrowed.push({ op: Op.i32Const, value: second.value, bytes: [Op.i32Const, ...signed(second.value)] });
      narrowed.push({ op: Op.i32Add, value: 0, bytes: [Op.i32Add] });
      at += 3;
    } else {
      narrowed.push(first);
    }
  }
  return narrowed;
}

/**
 * A constant of at most 28 bits that is not negative.
 * @param {Instruction} instruction
 */
const isOffset = ({ op, bytes }) => op === Op.i64Const && bytes.length <= 5 && bytes[bytes.length - 1] < 64;
