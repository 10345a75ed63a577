// Builds the site of an earlier commit, to measure it in the same run.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../build/toolchain.mjs";

/**
 * Returns the folder of the built site, which is kept for the next run.
 * @param {string} commit
 */
export function buildBaseline(commit) {
  const hash = execFileSync("git", ["rev-parse", "--verify", `${commit}^{commit}`], { cwd: root, encoding: "utf8" }).trim();
  const folder = join(root, ".cache", `site-${hash}`);
  const dist = join(folder, "dist");
  if (existsSync(join(dist, "embed-example.html"))) return dist;

  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", hash], { cwd: root, maxBuffer: Infinity });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  execFileSync("./build.sh", { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  return dist;
}
