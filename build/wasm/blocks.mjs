// Finds the basic blocks in a function as Go's assembler lays it out:
//
//   block            leaves the function when its goroutine is switched out (only if it calls)
//     loop           the dispatch: every jump sets local 0 and comes back here
//       block …      one for each basic block
//         br_table   by local 0, which is also the place at which a goroutine resumes
//       end  first basic block  end  second basic block …
//     end
//     unreachable
//   end
import { firstFunction } from "../../public/packing/filter.js";
import { Op } from "./binary.mjs";

/** @import { Instruction } from "./binary.mjs" */

/**
 * @typedef {{ jump: number, conditional: boolean }} Jump To a basic block, by its index.
 * @typedef {{ unwind: number }} Unwind A br or br_if out of the function.
 * @typedef {Instruction | Jump | Unwind} Step
 * @typedef {object} Layout
 * @property {Instruction[]} head Up to and with the dispatch's loop.
 * @property {Step[][]} blocks Each but the last ends in a jump, unless it leaves the function.
 * @property {Instruction[]} tail From the end of the dispatch's loop.
 * @property {number[]} table The basic block of each place.
 * @property {Set<number>} entries The basic blocks at which the function may start or resume.
 */

const place = 0;

/**
 * Gives nothing for a function without jumps, or of any other shape.
 * @param {Instruction[]} code
 * @param {number} index The function's.
 * @returns {Layout | undefined}
 */
export function findBlocks(code, index) {
  const loop = code.findIndex(({ op }) => op === Op.loop);
  let at = loop + 1;
  while (code[at].op === Op.block) at++;
  const count = at - loop - 1;
  const table = code[at + 1]?.labels;
  if (loop < 0 || !table || !is(code[at], Op.localGet, place) || code[at + 2].op !== Op.end) return undefined;
  at += 3;

  const blocks = [];
  const entries = new Set([table[0]]);
  while (blocks.length < count) {
    const block = readBlock(code, at, count - blocks.length - 1, table);
    if (!block) return undefined;
    for (const resumed of resumedPlaces(code.slice(at, block.end), index)) entries.add(table[Math.min(resumed, table.length - 1)]);
    // After a recovered panic, a function resumes at the start of its call of the deferred functions.
    if (block.calls) entries.add(blocks.length);

    const last = blocks.length === count - 1;
    if (!last && runsOn(block.steps)) block.steps.push({ jump: blocks.length + 1, conditional: false });
    blocks.push(block.steps);
    at = block.end + 1;
  }
  return { head: code.slice(0, loop + 1), blocks, tail: code.slice(at - 1), table, entries };
}

/** @type {(instruction: Instruction | undefined, op: number, value: number) => boolean} */
const is = (instruction, op, value) => instruction?.op === op && instruction.value === value;

/** @param {Step[]} steps */
export function runsOn(steps) {
  const last = steps.at(-1);
  if (last && "jump" in last) return last.conditional;
  return !(last && "op" in last && (last.op === Op.return || last.op === Op.unreachable));
}

/**
 * @param {Instruction[]} code
 * @param {number} at
 * @param {number} dispatch The label of the dispatch's loop here.
 * @param {number[]} table
 */
function readBlock(code, at, dispatch, table) {
  /** @type {Step[]} */
  const steps = [];
  let depth = 0;
  let calls = false;
  /** @type {(at: number, depth: number) => boolean} */
  const jumps = (at, depth) => code[at].op === Op.i32Const && is(code[at + 1], Op.localSet, place) && is(code[at + 2], Op.br, dispatch + depth);

  while (depth > 0 || code[at].op !== Op.end) {
    const { op, value } = code[at];
    const branches = op === Op.br || op === Op.brIf;
    if (op === Op.if && jumps(at + 1, depth + 1) && code[at + 4].op === Op.end) {
      steps.push({ jump: table[code[at + 1].value], conditional: true });
      at += 5;
    } else if (jumps(at, depth)) {
      steps.push({ jump: table[code[at].value], conditional: false });
      at += 3;
    } else if (branches && value === dispatch + depth + 1) {
      steps.push({ unwind: op });
      calls ||= depth === 0;
      at++;
    } else if (op === Op.brTable || (branches && value >= depth)) {
      return undefined;
    } else {
      depth += nesting(op);
      steps.push(code[at++]);
    }
  }
  return { steps, calls, end: at };
}

/** @param {number} op */
export function nesting(op) {
  if (op === Op.end) return -1;
  return op === Op.block || op === Op.loop || op === Op.if ? 1 : 0;
}

/**
 * The places in the return addresses that a block stores. The call in a nil check panics, and never returns.
 * @param {Instruction[]} code
 * @param {number} index The function's.
 */
function* resumedPlaces(code, index) {
  let inNilCheck = false;
  for (const [at, { op, value }] of code.entries()) {
    if (nesting(op) !== 0) inNilCheck = op === Op.if && code[at - 1]?.op === Op.i64Eqz;
    if (op === Op.i64Const && Math.floor(value / 0x10000) === firstFunction + index && !inNilCheck) yield value % 0x10000;
  }
}
