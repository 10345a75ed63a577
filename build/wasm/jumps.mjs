// Turns the jumps in Go's WebAssembly into WebAssembly's own branches and loops.
//
// Go sends every jump through one table at the top of its function, because a goroutine may resume anywhere. That is slow
// to run and slow to compile. Here only a resumed goroutine, and a jump back in a loop with calls, still use the table.
import { Op, opening, signed, unsigned } from "./binary.mjs";
import { nesting, runsOn } from "./blocks.mjs";
import { arrange } from "./loops.mjs";

/** @import { Layout, Step } from "./blocks.mjs" */
/** @import { Unit } from "./loops.mjs" */

/** @typedef {number | "dispatch" | "unwind" | "trap" | "other"} Label A number is the basic block that a branch to it reaches. */

/** @param {Layout} layout */
export function directJumps(layout) {
  const { blocks, table } = layout;
  const successors = blocks.map((steps) => steps.flatMap((step) => ("jump" in step ? [step.jump] : [])));
  const units = arrange(successors, layout.entries);
  const order = flatten(units);
  const { dispatched, targets } = findTargets(layout, units, order);

  /** @type {number[]} */
  const out = [];
  /** Innermost last. @type {Label[]} */
  const labels = ["unwind", "dispatch"];
  /** @param {Label} label */
  const depthOf = (label) => unsigned(labels.length - 1 - labels.lastIndexOf(label));

  /** @type {(op: number, label: Label) => void} */
  function open(op, label) {
    out.push(...opening(op));
    labels.push(label);
  }

  function close() {
    out.push(Op.end);
    labels.pop();
  }

  /** @type {(target: number, conditional: boolean) => void} */
  function writeJump(target, conditional) {
    const direct = labels.includes(target);
    // Local 0 is read by the dispatch alone, so it may be set for a jump that is not taken.
    if (!direct) out.push(Op.i32Const, ...signed(table.indexOf(target)), Op.localSet, 0);
    out.push(conditional ? Op.brIf : Op.br, ...depthOf(direct ? target : "dispatch"));
  }

  /** @param {number} block */
  function writeBlock(block) {
    for (const step of withoutFallThrough(blocks[block], order[order.indexOf(block) + 1])) {
      if ("jump" in step) {
        writeJump(step.jump, step.conditional);
      } else if ("unwind" in step) {
        out.push(step.unwind, ...depthOf("unwind"));
      } else {
        out.push(...step.bytes);
        if (nesting(step.op) > 0) labels.push("other");
        if (nesting(step.op) < 0) labels.pop();
      }
    }
    // Go's last block runs on into a trap, and need not be the last here.
    if (runsOn(blocks[block])) out.push(Op.unreachable);
  }

  /** @param {Unit[]} level */
  function openLevel(level) {
    for (const { head } of level.toReversed()) if (targets.has(head)) open(Op.block, head);
  }

  /** @param {Unit[]} level */
  function writeLevel(level) {
    for (const { head, body } of level) {
      if (targets.has(head)) close();
      if (!body) {
        writeBlock(head);
        continue;
      }
      open(Op.loop, head);
      openLevel(body.slice(1));
      writeBlock(head);
      writeLevel(body.slice(1));
      close();
    }
  }

  for (const { bytes } of layout.head) out.push(...bytes);
  openLevel(units);
  open(Op.block, "trap");
  out.push(Op.localGet, 0, Op.brTable, ...unsigned(table.length - 1));
  for (const block of table) out.push(...depthOf(dispatched.has(block) ? block : "trap"));
  close();
  out.push(Op.unreachable);
  writeLevel(units);
  for (const { bytes } of layout.tail) out.push(...bytes);
  return out;
}

/** @type {(units: Unit[]) => number[]} */
const flatten = (units) => units.flatMap(({ head, body }) => (body ? flatten(body) : [head]));

/**
 * @param {Step[]} steps
 * @param {number | undefined} next The basic block that is written after them.
 */
function withoutFallThrough(steps, next) {
  const last = steps.at(-1);
  const fallsThrough = last && "jump" in last && !last.conditional && last.jump === next;
  return fallsThrough ? steps.slice(0, -1) : steps;
}

/**
 * Finds the basic blocks that the dispatch must reach, and those that need a label before them.
 * @param {Layout} layout
 * @param {Unit[]} units
 * @param {number[]} order
 */
function findTargets({ blocks, entries }, units, order) {
  const position = new Map(order.map((block, i) => [block, i]));
  const dispatched = new Set(entries);
  const targets = new Set(entries);

  /** @type {(level: Unit[], heads: number[]) => void} */
  function walk(level, heads) {
    for (const { head, body } of level) {
      if (body) {
        walk(body, [...heads, head]);
        continue;
      }
      const here = Number(position.get(head));
      for (const step of withoutFallThrough(blocks[head], order[here + 1])) {
        if (!("jump" in step) || heads.includes(step.jump)) continue;
        targets.add(step.jump);
        if (Number(position.get(step.jump)) <= here) dispatched.add(step.jump);
      }
    }
  }

  walk(units, []);
  return { dispatched, targets };
}
