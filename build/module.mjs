// Compiles the WebAssembly module that the page and its workers run, and splits it into its code and its data.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { coastlines } from "./coastlines.mjs";
import { go, root, versionName, wasmTarget } from "./toolchain.mjs";
import { section, unsigned } from "./wasm/binary.mjs";
import { imageSection, takeData } from "./wasm/data.mjs";
import { trimFunctions } from "./wasm/functions.mjs";
import { tighten } from "./wasm/tighten.mjs";

const customSection = 0;
const importSection = 2;

export function compile() {
  const output = join(root, ".cache", "lightfence.wasm");
  // Inlining makes the components and most readers much larger and no faster. The scanners below the readers gain from it.
  const plain = ["./ui/...", "./wasm/...", "./internal/...", "maragu.dev/...", "./solver", "./solver/internal/format/..."];
  const scanners = ["charset", "draft", "jsondoc", "planfile", "xmldoc"].map((name) => `./solver/internal/format/${name}`);
  const inlining = [...plain.map((packages) => `-gcflags=${packages}=-l`), ...scanners.map((packages) => `-gcflags=${packages}=`)];
  const linking = `-ldflags=-s -w -X github.com/lightfence/lightfence/ui.version=${versionName}`;
  go(["build", "-trimpath", "-buildvcs=false", linking, ...inlining, "-o", output, "./wasm"], wasmTarget);
  return readFileSync(output);
}

/** @param {string} text */
const name = (text) => Uint8Array.of(...unsigned(text.length), ...Buffer.from(text));

/**
 * The data is a module of its own, which fills the memory of the code's. So the two are unpacked side by side,
 * and the code is compiled while the data still downloads. The coastlines travel with the data, to be compressed with it.
 * NO_REWRITE=1 in the environment leaves Go's output as it is, with its data inside.
 * @param {(module: Uint8Array) => Uint8Array} [rewrite]
 */
export function buildModules(rewrite = tighten) {
  const { code, image } = process.env.NO_REWRITE ? { code: compile(), image: undefined } : takeData(rewrite(compile()));
  const tables = image && !process.env.QUICK ? trimFunctions(image) : [];
  const preamble = code.subarray(0, 8);
  const memoryOfAnySize = Uint8Array.of(2, 0, 0);
  const data = Buffer.concat([
    preamble,
    section(importSection, [Uint8Array.of(1), name("code"), name("mem"), memoryOfAnySize]),
    section(customSection, [name("land"), Buffer.from(coastlines())]),
    ...(image ? [imageSection(image)] : []),
  ]);
  const imageStart = data.length - (image?.length ?? 0);
  return { code, data, tables: tables.map((table) => ({ ...table, start: imageStart + table.start })) };
}
