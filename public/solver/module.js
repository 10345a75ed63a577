// Unpacks and compiles the module once, away from the caller's thread.
import packed from "built:packed";
import unpacker from "built:unpacker";
import { separator } from "../packing/base85.js";
import { startThread } from "./thread.js";

/** @import { Module } from "../packing/instance.js" */

/** @type {Promise<Module> | undefined} */
let compiling;

/** After a failure, the next call tries again. */
export function compiledModule() {
  compiling ??= Promise.all(packed.split(separator).map(compile)).then(
    ([code, data]) => ({ code, data }),
    (error) => {
      compiling = undefined;
      throw error;
    },
  );
  return compiling;
}

/**
 * @param {string} text
 * @returns {Promise<WebAssembly.Module>}
 */
function compile(text) {
  return new Promise((resolve, reject) => {
    /** @param {WebAssembly.Module | string} outcome The module, or why there is none. */
    const finish = (outcome) => {
      thread.end();
      if (typeof outcome === "string") reject(new Error(outcome));
      else resolve(outcome);
    };
    const thread = startThread(unpacker, { hear: finish, fail: finish });
    thread.post(text);
  });
}
