import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fromText, toText } from "../public/packing/base85.js";
import { codeSection, findSection } from "../public/packing/reader.js";
import { toColumns, toRows } from "../public/packing/tables.js";
import { go, root, wasmTarget } from "./toolchain.mjs";
import { changeFunctions, Op } from "./wasm/binary.mjs";
import { arrange } from "./wasm/loops.mjs";

const exec = join(root, "build/wasm/exec.mjs");

function count(module, wanted) {
  const { content, end } = findSection(module, codeSection);
  let found = 0;
  changeFunctions(module.subarray(content, end), (code) => {
    found += code.filter(wanted).length;
    return [];
  });
  return found;
}

test("a rewritten program prints what the native one does, with most of its jumps direct", () => {
  const built = join(root, ".cache", "flow.wasm");
  go(["build", "-o", built, "./build/testdata/flow"], wasmTarget);
  assert.equal(execFileSync(process.execPath, [exec, built], { encoding: "utf8" }).trim(), go(["run", "./build/testdata/flow"]));

  assert.ok(readFileSync(built).includes("testdata/flow/main.go"));
  assert.ok(process.env.QUICK || !readFileSync(`${built}.tight`).includes("testdata/flow/main.go"));

  const setsPlace = ({ op, value }) => op === Op.localSet && value === 0;
  assert.ok(count(readFileSync(`${built}.tight`), setsPlace) < count(readFileSync(built), setsPlace) / 4);
});

test("the tests of the search and of the radius pass as rewritten WebAssembly", () => {
  const packages = ["hitting", "radius"].map((name) => `./solver/internal/${name}`);
  const printed = go(["test", "-count=1", "-short", "-exec", `"${process.execPath}" "${exec}"`, ...packages], wasmTarget);
  assert.equal(printed.match(/^ok /gm).length, packages.length);
});

test("only a cycle with one way in becomes a loop", () => {
  const rotated = [[2], [2], [1, 3], []];
  assert.deepEqual(arrange(rotated, new Set([0])), [{ head: 0 }, { head: 2, body: [{ head: 2 }, { head: 1 }] }, { head: 3 }]);
  assert.deepEqual(arrange(rotated, new Set([0, 1])), [{ head: 0 }, { head: 1 }, { head: 2 }, { head: 3 }]);

  const resumedAroundALoop = [[1], [2], [2, 3], [1]];
  assert.deepEqual(arrange(resumedAroundALoop, new Set([0, 3])), [{ head: 0 }, { head: 1 }, { head: 2, body: [{ head: 2 }] }, { head: 3 }]);
});

test("bytes of any length come back from their text, and no changed or shortened text is taken", () => {
  for (let length = 0; length < 12; length++) {
    const bytes = Uint8Array.from({ length }, (_, i) => 255 - 37 * i);
    const text = toText(bytes);
    assert.deepEqual(fromText(text), bytes);
    assert.doesNotMatch(text, /[<"'\\&{}$`\s]/);

    for (let at = 0; at < text.length; at++) {
      assert.throws(() => fromText(text.slice(0, at)), /checksum/);
      assert.throws(() => fromText(text.slice(0, at) + (text[at] === "a" ? "b" : "a") + text.slice(at + 1)), /checksum/);
    }
  }
});

test("tables come back from their columns, at any offset and with any numbers", () => {
  const numbers = Int32Array.of(0, -1, 7, 0x7fffffff, 7, -0x80000000, 3, 0x7fffffff, 0x7ffffffe, 0, 9, 1);
  const module = Uint8Array.of(1, ...new Uint8Array(numbers.buffer), 2, 3);
  for (const tables of [[], [{ start: 1, rows: 6, columns: 2 }], [{ start: 1, rows: 2, columns: 3 }, { start: 25, rows: 6, columns: 1 }]]) {
    const stored = toColumns(module, tables);
    assert.equal(Buffer.compare(stored.subarray(0, module.length), module) !== 0, tables.length > 0);
    assert.deepEqual(toRows(stored), module);
  }
});
