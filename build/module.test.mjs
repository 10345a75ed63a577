// The build's check of the packed module, and the switch that it names.
import assert from "node:assert/strict";
import { test } from "node:test";
import { codeSection, findSection } from "../public/packing/reader.js";
import { buildModules, compile } from "./module.mjs";
import { pack } from "./pack.mjs";
import { buildSolver } from "./solver.mjs";
import { changeFunctions, Op, section } from "./wasm/binary.mjs";

process.env.QUICK = "1";
delete process.env.NO_REWRITE;

const [f64Abs, f64Sqrt] = [0x99, 0x9f];

/** A rewrite that puts another instruction in place of each square root. The module stays valid, and Go's runtime starts. */
const replacingRoots = (replacement) => (module) => {
  const { start, content, end } = findSection(module, codeSection);
  const functions = changeFunctions(module.subarray(content, end), (code) => {
    const changed = [];
    for (const { op, bytes } of code) changed.push(...(op === f64Sqrt ? [replacement] : bytes));
    return changed;
  });
  return Buffer.concat([module.subarray(0, start), section(codeSection, functions), module.subarray(end)]);
};

const finish = async (modules) => buildSolver(await pack(modules), "");

test("a rewrite that changes an answer fails the build, which names the switch", async () => {
  await assert.rejects(finish(buildModules(replacingRoots(f64Abs))), /otherwise than the native solver[^]*NO_REWRITE=1 \.\/build\.sh/);
});

test("so does a rewrite that crashes", async () => {
  await assert.rejects(finish(buildModules(replacingRoots(Op.unreachable))), /failed on an example: .*unreachable[^]*NO_REWRITE=1 \.\/build\.sh/);
});

test("with the switch, the module is Go's own and passes the check", async (t) => {
  process.env.NO_REWRITE = "1";
  t.after(() => delete process.env.NO_REWRITE);

  const modules = buildModules(replacingRoots(Op.unreachable));
  assert.ok(compile().equals(modules.code));
  assert.ok((await finish(modules))["lightfence.mjs"]);
});
