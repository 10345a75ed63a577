// Packs the solver for JavaScript as an npm package.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root, versionName } from "./toolchain.mjs";

const sources = {
  "lightfence.mjs": "dist/lightfence.mjs",
  "lightfence.d.mts": "dist/lightfence.d.mts",
  "LICENSES.txt": "dist/LICENSES.txt",
  LICENSE: "LICENSE",
  "README.md": "docs/javascript.md",
};

/**
 * npm needs a semantic version. Any other name, such as a commit's, becomes a pre-release of 0.0.0.
 * @param {string} name
 */
export function npmVersion(name) {
  return /^v?(\d+\.\d+\.\d+(-[0-9A-Za-z.-]+)?)$/.exec(name)?.[1] ?? `0.0.0-build-${name.replace(/[^0-9A-Za-z]+/g, "-")}`;
}

const manifest = {
  name: "lightfence",
  version: npmVersion(versionName),
  description: "Measures jamming attacks in optical networks and places power equalizers, in browsers and in Node",
  license: "MIT",
  type: "module",
  main: "./lightfence.mjs",
  types: "./lightfence.d.mts",
  exports: { ".": { types: "./lightfence.d.mts", default: "./lightfence.mjs" }, "./lightfence.mjs": "./lightfence.mjs", "./package.json": "./package.json" },
  sideEffects: false,
  engines: { node: ">=20.16" },
};

/**
 * Writes the tarball into a folder, and returns its path.
 * @param {string} destination
 */
export function packForNpm(destination) {
  const folder = mkdtempSync(join(tmpdir(), "lightfence-npm-"));
  try {
    for (const [name, source] of Object.entries(sources)) copyFileSync(join(root, source), join(folder, name));
    writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
    execFileSync("npm", ["pack", "--offline", "--loglevel=error", "--pack-destination", destination], { cwd: folder });
  } finally {
    rmSync(folder, { recursive: true });
  }
  return join(destination, `${manifest.name}-${manifest.version}.tgz`);
}
