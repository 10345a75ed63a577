// Packs the built site, the single file, the npm package and the command line into release/.
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { zipSync } from "fflate";
import { goNotices } from "./licences.mjs";
import { packForNpm } from "./npm.mjs";
import { go, root, versionName } from "./toolchain.mjs";

const release = join(root, "release");
const systems = { linux: "linux", macos: "darwin", windows: "windows" };

/**
 * The files of a folder and its subfolders, by their path in an archive.
 * @param {string} folder
 * @param {string} prefix
 */
function contents(folder, prefix) {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join(root, folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [prefix + name.replaceAll(sep, "/"), readFileSync(join(root, folder, name))]));
}

/**
 * Writes a zip file that unpacks into a folder of its own name.
 * @param {string} edition
 * @param {Record<string, Uint8Array>} files
 */
function archive(edition, files) {
  const folder = `lightfence-${versionName}-${edition}`;
  const unix = 3;
  const entries = Object.entries(files).map(([name, bytes]) => {
    const mode = name === "lightfence" ? 0o100755 : 0o100644;
    return [`${folder}/${name}`, [bytes, { os: unix, attrs: mode << 16 }]];
  });
  writeFileSync(join(release, `${folder}.zip`), zipSync(Object.fromEntries(entries)));
}

rmSync(release, { recursive: true, force: true });
mkdirSync(release);
copyFileSync(join(root, "dist", "lightfence.html"), join(release, "lightfence.html"));
packForNpm(release);
archive("site", contents("dist", ""));
for (const [system, GOOS] of Object.entries(systems)) {
  for (const GOARCH of ["amd64", "arm64"]) {
    const [target, output] = [{ GOOS, GOARCH, CGO_ENABLED: "0" }, join(root, ".cache", "packed-command")];
    go(["build", "-trimpath", `-ldflags=-s -w -X main.version=${versionName}`, "-o", output, "./cmd/lightfence"], target);
    archive(`${system}-${GOARCH}`, {
      [GOOS === "windows" ? "lightfence.exe" : "lightfence"]: readFileSync(output),
      "README.md": readFileSync(join(root, "README.md")),
      "CHANGELOG.md": readFileSync(join(root, "CHANGELOG.md")),
      "LICENSES.txt": Buffer.from(goNotices("./cmd/lightfence", target)),
      ...contents("docs", "docs/"),
      // Where "lightfence serve" looks for the page.
      ...contents("dist", "dist/"),
    });
  }
}
const sums = readdirSync(release).map((name) => `${createHash("sha256").update(readFileSync(join(release, name))).digest("hex")}  ${name}\n`);
writeFileSync(join(release, "SHA256SUMS"), sums.join(""));
console.log(`Packed into release/: ${readdirSync(release).join(", ")}`);
