// Rewrites a module that Go built into one that does the same, and starts and runs faster.
import { codeSection, findSection } from "../../public/packing/reader.js";
import { narrowAddresses } from "./addresses.mjs";
import { changeFunctions, section } from "./binary.mjs";
import { findBlocks } from "./blocks.mjs";
import { directJumps } from "./jumps.mjs";

/** @param {Uint8Array} module */
export function tighten(module) {
  const found = findSection(module, codeSection);
  if (!found) throw new Error("the module has no code");

  const { start, content, end } = found;
  const functions = changeFunctions(module.subarray(content, end), (original, index) => {
    const code = narrowAddresses(original);
    const layout = findBlocks(code, index);
    return layout ? directJumps(layout) : code.flatMap(({ bytes }) => [...bytes]);
  });
  return Buffer.concat([module.subarray(0, start), section(codeSection, functions), module.subarray(end)]);
}
