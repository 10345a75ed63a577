import { join } from "node:path";
import { build } from "esbuild";
import { go, root } from "./toolchain.mjs";

/**
 * Bundles a script or stylesheet of public/.
 * @param {string} entry
 * @param {Record<string, unknown>} [built] The values that it imports as "built:name".
 * @param {"iife" | "esm"} [format]
 */
export async function bundle(entry, built = {}, format = "iife") {
  /** @type {import("esbuild").Plugin} */
  const supply = {
    name: "built",
    setup(bundler) {
      bundler.onResolve({ filter: /^go-runtime$/ }, () => ({ path: join(go(["env", "GOROOT"]), "lib", "wasm", "wasm_exec.js") }));
      bundler.onResolve({ filter: /^built:/ }, ({ path }) => ({ path: path.replace("built:", ""), namespace: "built" }));
      bundler.onLoad({ filter: /./, namespace: "built" }, ({ path }) => ({ contents: JSON.stringify(built[path]), loader: "json" }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: [join(root, "public", entry)], format, bundle: true, minify: true, write: false, legalComments: "none",
    target: ["chrome111", "firefox121", "safari16.4"], plugins: [supply],
  });
  return outputFiles[0].text;
}
