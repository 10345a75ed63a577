// Builds the static site and the single file into dist/.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sevenZip from "7z-wasm";
import { build } from "esbuild";
import { coastlines } from "./coastlines.mjs";
import { goNotices, scriptNotices } from "./licences.mjs";
import { go, root, versionName, wasmTarget } from "./toolchain.mjs";

/** @typedef {string | Uint8Array} Content */

const dist = join(root, "dist");
const read = (/** @type {string} */ path) => readFileSync(join(root, path));
const sha256 = (/** @type {Content} */ content) => createHash("sha256").update(content).digest();

function compile() {
  const output = join(root, ".cache", "lightfence.wasm");
  // Inlining makes the components and most readers much larger and no faster. The scanners below the readers gain from it.
  const plain = ["./ui/...", "./wasm/...", "./internal/...", "maragu.dev/...", "./solver", "./solver/internal/format/..."];
  const scanners = ["charset", "draft", "jsondoc", "planfile", "xmldoc"].map((name) => `./solver/internal/format/${name}`);
  const inlining = [...plain.map((packages) => `-gcflags=${packages}=-l`), ...scanners.map((packages) => `-gcflags=${packages}=`)];
  const linking = `-ldflags=-s -w -X github.com/lightfence/lightfence/ui.version=${versionName}`;
  go(["build", "-trimpath", "-buildvcs=false", linking, ...inlining, "-o", output, "./wasm"], wasmTarget);
  return readFileSync(output);
}

/**
 * A section of a WebAssembly module that holds named text.
 * @param {string} name
 * @param {string} text
 */
function customSection(name, text) {
  /** @type {(n: number) => number[]} */
  const leb128 = (n) => (n < 128 ? [n] : [(n & 127) | 128, ...leb128(n >> 7)]);
  const body = Buffer.concat([Uint8Array.from(leb128(name.length)), Buffer.from(name + text)]);
  return Buffer.concat([Uint8Array.of(0, ...leb128(body.length)), body]);
}

/**
 * Compresses with xz and encodes as base64. With gzip, the single file would be a third larger.
 * QUICK=1 in the environment trades size for a faster build.
 * @param {Uint8Array} bytes
 */
async function pack(bytes) {
  const archiver = await /** @type {import("7z-wasm").SevenZipModuleFactory} */ (/** @type {unknown} */ (sevenZip))({ print() {} });
  archiver.FS.writeFile("module", bytes);
  archiver.callMain(["a", "-txz", process.env.QUICK ? "-mx=1" : "-mx=9", "-mcrc=4", "module.xz", "module"]);
  return Buffer.from(archiver.FS.readFile("module.xz")).toString("base64");
}

/**
 * Bundles a script or stylesheet of public/.
 * @param {string} entry
 * @param {Record<string, unknown>} [built] The values that it imports as "built:name".
 */
async function bundle(entry, built = {}) {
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
    entryPoints: [join(root, "public", entry)], bundle: true, minify: true, write: false, legalComments: "none",
    target: ["chrome111", "firefox121", "safari16.4"], plugins: [supply],
  });
  return outputFiles[0].text;
}

/** @type {Map<string, Content>} */
const files = new Map();

/**
 * Adds a file under a name that changes with its content, so that no cache can mix two versions.
 * @param {string} extension
 * @param {Content} content
 */
function addHashed(extension, content) {
  const name = `lightfence-${sha256(content).toString("hex").slice(0, 10)}.${extension}`;
  files.set(name, content);
  return name;
}

// The coastlines travel inside the module, to be compressed with it.
const module = Buffer.concat([compile(), customSection("land", coastlines())]);
const packed = await pack(module);
const style = await bundle("style/main.css");
const loader = await bundle("loader/main.js", { worker: await bundle("worker.js") });
const notices = `${goNotices("./wasm", wasmTarget)}\n\n${scriptNotices()}`;
const shell = read("index.html").toString();

const names = {
  style: addHashed("css", style),
  loader: addHashed("js", loader),
  module: addHashed("wasm", module),
  packed: addHashed("packed.js", `document.currentScript.dataset.packed="${packed}";\n`),
};
for (const name of readdirSync(join(root, "public", "icons"))) files.set(name, read(`public/icons/${name}`));
files.set("manifest.webmanifest", read("public/manifest.webmanifest"));
files.set("LICENSES.txt", notices);
const version = sha256(shell + [...files.values()].map((content) => sha256(content).toString("hex")).join()).toString("hex").slice(0, 16);

/**
 * @param {string[]} head
 * @param {string[]} scripts
 */
function page(head, scripts) {
  const licences = `<script id="licence-notices" type="text/plain">\n${notices}</script>`;
  return shell
    .replace("<!-- head -->", () => [`<meta name="version" content="${version}">`, ...head].join("\n"))
    .replace("<!-- scripts -->", () => [licences, ...scripts].join("\n"));
}

files.set("index.html", page(
  [
    '<link rel="icon" href="icon.svg">',
    '<link rel="apple-touch-icon" href="icon-192.png">',
    '<link rel="manifest" href="manifest.webmanifest">',
    `<link rel="stylesheet" href="${names.style}">`,
  ],
  [`<script src="${names.loader}" data-module="${names.module}" data-packed="${names.packed}"></script>`],
));
files.set("lightfence.html", page(
  [`<link rel="icon" href="data:image/svg+xml;base64,${read("public/icons/icon.svg").toString("base64")}">`, `<style>${style}</style>`],
  [`<script id="packed-module" type="text/plain">${packed}</script>`, `<script>${loader}</script>`],
));

// The packed module serves only pages that can have no service worker.
const offline = [...files].filter(([name]) => name !== names.packed);
const digests = Object.fromEntries(offline.map(([name, content]) => [name, sha256(content).toString("base64")]));
files.set("service-worker.js", await bundle("service-worker.js", { release: { version, digests } }));
files.set("lightfence-demo.js", await bundle("lightfence-demo.js"));
files.set("embed-example.html", read("public/embed-example.html"));

// The folder itself stays, for a server that is running in it.
mkdirSync(dist, { recursive: true });
for (const name of readdirSync(dist)) rmSync(join(dist, name), { recursive: true });
for (const [name, content] of files) writeFileSync(join(dist, name), content);
console.log(`Built dist/. The single file dist/lightfence.html is ${(readFileSync(join(dist, "lightfence.html")).length / 1e6).toFixed(2)} MB.`);
