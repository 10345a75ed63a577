// Gathers the licence notices of everything that goes into a built file.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { go, root } from "./toolchain.mjs";

/**
 * @param {string} name
 * @param {string} text
 */
const notice = (name, text) => `${name}\n${"=".repeat(name.length)}\n\n${text.trim()}\n`;

/** @param {string} folder */
function licenceIn(folder) {
  const file = readdirSync(folder).find((name) => /^(licen[cs]e|copying)/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file; add its notice to build/licences.mjs`);
  return readFileSync(join(folder, file), "utf8");
}

/**
 * The notices of the project, of Go, and of each module that a Go program imports.
 * @param {string} program
 * @param {Record<string, string>} target
 */
export function goNotices(program, target) {
  const listed = go(["list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}", program], target);
  const modules = [...new Set(listed.split("\n").filter(Boolean))].sort().map((line) => line.split("\t"));
  const toolchain = go(["env", "GOROOT"]);
  return [
    notice("Lightfence", licenceIn(root)),
    notice("Go", goLicence(toolchain)),
    ...modules.map(([path, folder]) => notice(path, licenceIn(folder))),
  ].join("\n\n");
}

/** @param {string} toolchain */
function goLicence(toolchain) {
  try {
    return licenceIn(toolchain);
  } catch {
    // Package managers move the file. The Go Authors' other modules have the same one.
    return licenceIn(go(["list", "-m", "-f", "{{.Dir}}", "golang.org/x/text"]));
  }
}

/** The notices of the npm packages in the page. */
export function scriptNotices() {
  const folder = (/** @type {string} */ name) => join(root, "node_modules", name);
  return [
    notice("idiomorph", licenceIn(folder("idiomorph"))),
    notice("world-atlas, from Natural Earth's public-domain data", licenceIn(folder("world-atlas"))),
    notice("zstddec, with Zstandard", licenceIn(folder("zstddec"))),
  ].join("\n\n");
}
