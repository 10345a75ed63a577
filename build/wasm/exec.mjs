// Runs Go's tests as the page's module runs, rewritten:
//
//   GOOS=js GOARCH=wasm go test -exec "node $PWD/build/wasm/exec.mjs" ./solver/...
//
// QUICK=1 keeps the line numbers, as in the page.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { nodeRunner } from "../toolchain.mjs";
import { imageSection, takeData } from "./data.mjs";
import { trimFunctions } from "./functions.mjs";
import { tighten } from "./tighten.mjs";

const [built, ...args] = process.argv.slice(2);
const program = `${built}.tight`;
const { code, image } = takeData(tighten(readFileSync(built)));
if (!process.env.QUICK) trimFunctions(image);
writeFileSync(program, Buffer.concat([code, imageSection(image)]));

// Go's WebAssembly has room for only a few kilobytes of environment.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => /^(RAPID_SEED|TMPDIR|HOME|PWD)$/.test(name)));
const { status } = spawnSync(process.execPath, ["--stack-size=8192", nodeRunner(), program, ...args], { stdio: "inherit", env });
process.exitCode = status ?? 1;
