// Makes Go's WebAssembly code repeat itself, so that it compresses to a fifth less, and turns it back.
//
// Three kinds of number differ at every use, but follow from their place: the depth of a branch, the return address
// that each call stores, and the entries of the table by which a function resumes. Each is replaced by its difference
// from what its place predicts. Only the seven value bits of a byte change, so all lengths stay, and both directions
// walk the code alike.
import { Operand, operands } from "./operands.js";
import { codeSection, findSection, Reader } from "./reader.js";

/** A return address is the function's number, counted from this, above 16 bits for the place in it. */
export const firstFunction = 0x1000;

/** @param {Uint8Array} module Is changed in place. */
export const filter = (module) => rewrite(module, false);

/** @param {Uint8Array} module Is changed in place. */
export const unfilter = (module) => rewrite(module, true);

/**
 * @param {Uint8Array} module
 * @param {boolean} back
 */
function rewrite(module, back) {
  const section = findSection(module, codeSection);
  if (!section) return;

  const reader = new Reader(module, section.content);
  const functions = reader.number();
  for (let index = 0; index < functions; index++) {
    const size = reader.number();
    const end = reader.at + size;
    reader.skipLocals();
    rewriteBody(module, reader.at, end, firstFunction + index, back);
    reader.at = end;
  }
}

/**
 * @param {Uint8Array} code
 * @param {number} at
 * @param {number} end
 * @param {number} number The function's, as in its return addresses.
 * @param {boolean} back
 */
function rewriteBody(code, at, end, number, back) {
  let depth = 0;
  let lastPlace = 0;

  while (at < end) {
    const kind = operands[code[at++]];
    if (kind === Operand.nothing) continue;

    if (kind === Operand.oneNumber) {
      at = skip(code, at);
    } else if (kind === Operand.twoNumbers) {
      at = skip(code, skip(code, at));
    } else if (kind === Operand.constant) {
      const next = skip(code, at);
      if (next - at === 5) {
        lastPlace = difference(code, at, lastPlace, back);
        code[at + 2] ^= (number << 2) & 127;
        code[at + 3] ^= (number >> 5) & 127;
        code[at + 4] ^= number >> 12;
      }
      at = next;
    } else if (kind === Operand.opening) {
      depth++;
      at++;
    } else if (kind === Operand.closing) {
      depth--;
    } else if (kind === Operand.branch) {
      swapOutermost(code, at, depth);
      at = skip(code, at);
    } else if (kind === Operand.table) {
      at = rewriteTable(code, at, back);
    } else if (kind === Operand.bulk) {
      at += Operand.bulkSize(code[at]);
    } else if (kind === Operand.fourBytes) {
      at += 4;
    } else if (kind === Operand.eightBytes) {
      at += 8;
    }
  }
}

/**
 * Gives the branches to a function's two outermost labels the same two values at any depth. A swap is its own reverse.
 * @param {Uint8Array} code
 * @param {number} at
 * @param {number} depth
 */
function swapOutermost(code, at, depth) {
  const label = code[at] & 127;
  const mirrored = (depth + 125 - label) & 127;
  if (label >= 126 || mirrored >= 126) setValueBits(code, at, mirrored);
}

/**
 * Returns the table's end.
 * @param {Uint8Array} code
 * @param {number} at
 * @param {boolean} back
 */
function rewriteTable(code, at, back) {
  const reader = new Reader(code, at);
  let last = 0;
  for (let left = reader.number() + 1; left > 0; left--) {
    last = difference(code, reader.at, last, back);
    reader.at = skip(code, reader.at);
  }
  return reader.at;
}

/**
 * Replaces a byte by its difference from the last of its kind, or the reverse. Returns the byte as the code has it.
 * @param {Uint8Array} code
 * @param {number} at
 * @param {number} last
 * @param {boolean} back
 */
function difference(code, at, last, back) {
  const before = code[at];
  setValueBits(code, at, back ? before + last : before - last);
  return back ? code[at] : before;
}

/**
 * @param {Uint8Array} code
 * @param {number} at
 * @param {number} value
 */
function setValueBits(code, at, value) {
  code[at] = (code[at] & 128) | (value & 127);
}

/**
 * Returns the end of a number in LEB128.
 * @param {Uint8Array} code
 * @param {number} at
 */
function skip(code, at) {
  while (code[at] & 128) at++;
  return at + 1;
}
