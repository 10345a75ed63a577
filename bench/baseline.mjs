// Checks out an earlier commit, to measure it in the same run.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../build/toolchain.mjs";

/**
 * Returns the folder of a commit's source, which is kept for the next run.
 * @param {string} commit
 */
export function checkOut(commit) {
  const hash = execFileSync("git", ["rev-parse", "--verify", `${commit}^{commit}`], { cwd: root, encoding: "utf8" }).trim();
  const folder = join(root, ".cache", `site-${hash}`);
  if (!existsSync(join(folder, "tsconfig.json"))) {
    mkdirSync(folder, { recursive: true });
    const archive = execFileSync("git", ["archive", hash], { cwd: root, maxBuffer: Infinity });
    execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  }
  return folder;
}

/**
 * Returns the folder of a commit's built site.
 * @param {string} commit
 */
export function buildBaseline(commit) {
  const folder = checkOut(commit);
  const dist = join(folder, "dist");
  if (!existsSync(join(dist, "embed-example.html"))) execFileSync("./build.sh", { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  return dist;
}
