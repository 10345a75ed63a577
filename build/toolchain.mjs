// The Go toolchain, as the build scripts use it.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const wasmTarget = { GOOS: "js", GOARCH: "wasm" };

/**
 * Runs go in the project, and returns what it prints.
 * @param {string[]} args
 * @param {Record<string, string>} [settings] Environment variables.
 */
export function go(args, settings = {}) {
  return execFileSync("go", args, { cwd: root, env: { ...process.env, ...settings }, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}

/** The script with which Node runs a program that Go built as WebAssembly. */
export const nodeRunner = () => join(go(["env", "GOROOT"]), "lib", "wasm", "wasm_exec_node.js");

function describe() {
  try {
    return execFileSync("git", ["describe", "--tags", "--always", "--dirty"], { cwd: root, encoding: "utf8", stdio: "pipe" }).trim();
  } catch {
    return "unversioned"; // the source came without its history
  }
}

/** What the command line and the page's About call this build. */
export const versionName = process.env.VERSION ?? describe();
