// For tests: a user's project outside the checkout, with the npm package installed from its tarball.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { packForNpm } from "./npm.mjs";

export const project = mkdtempSync(join(tmpdir(), "lightfence-user-"));
after(() => rmSync(project, { recursive: true }));

/**
 * Writes a file into the project, and returns its path.
 * @param {string} name
 * @param {string} content
 */
export function write(name, content) {
  writeFileSync(join(project, name), content);
  return join(project, name);
}

write("package.json", '{ "type": "module" }');
execFileSync("npm", ["install", "--offline", "--no-audit", "--no-fund", packForNpm(project)], { cwd: project });
