// Builds the static site and the single file into dist/.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.mjs";
import { firstScreen } from "./firstscreen.mjs";
import { goNotices, scriptNotices } from "./licences.mjs";
import { buildModules } from "./module.mjs";
import { pack, packedDecoder } from "./pack.mjs";
import { checkSize } from "./size.mjs";
import { buildSolver } from "./solver.mjs";
import { root, wasmTarget } from "./toolchain.mjs";

/** @typedef {string | Uint8Array} Content */

const dist = join(root, "dist");
const read = (/** @type {string} */ path) => readFileSync(join(root, path));
const sha256 = (/** @type {Content} */ content) => createHash("sha256").update(content).digest();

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

const packed = await pack(buildModules());
const packedScript = `document.currentScript.dataset.packed="${packed}";\n`;
const style = await bundle("style/main.css");
const unpacker = await bundle("unpacker.js", { decoder: packedDecoder() });
const loader = await bundle("loader/main.js", { unpacker, worker: await bundle("worker.js") });
const notices = `${goNotices("./wasm", wasmTarget)}\n\n${scriptNotices()}`;
const early = await bundle("early/main.js");
const shell = read("index.html").toString().replace("<!-- first screen -->", firstScreen);

const names = {
  style: addHashed("css", style),
  early: addHashed("early.js", early),
  loader: addHashed("js", loader),
  packed: addHashed("packed.js", packedScript),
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
    .replace("<!-- scripts -->", () => [...scripts, licences].join("\n"));
}

files.set("index.html", page(
  [
    '<link rel="icon" href="icon.svg">',
    '<link rel="apple-touch-icon" href="icon-192.png">',
    '<link rel="manifest" href="manifest.webmanifest">',
    `<link rel="stylesheet" href="${names.style}">`,
  ],
  [
    `<script src="${names.early}"></script>`,
    `<script src="${names.loader}" data-packed="${names.packed}" data-size="${packedScript.length}" data-digest="${sha256(packed).toString("hex")}"></script>`,
  ],
));
files.set("lightfence.html", page(
  [`<link rel="icon" href="data:image/svg+xml;base64,${read("public/icons/icon.svg").toString("base64")}">`, `<style>${style}</style>`],
  [`<script>${early}</script>`, `<script>${loader}</script>`, `<script id="packed-module" type="text/plain">${packed}</script>`],
));

// The offline copy makes the single file from its shell and the site's module, so that a visit downloads the module once.
const [before, after] = String(files.get("lightfence.html")).split(packed);
files.set("lightfence-shell.txt", before + after);
const singleFile = {
  name: "lightfence.html",
  shell: { name: "lightfence-shell.txt", gap: Buffer.byteLength(before) },
  module: { name: names.packed, start: packedScript.indexOf(packed), size: packed.length },
};
const offline = [...files].filter(([name]) => name !== singleFile.name);
const digests = Object.fromEntries(offline.map(([name, content]) => [name, sha256(content).toString("base64")]));
files.set("service-worker.js", await bundle("service-worker.js", { release: { version, digests, singleFile } }));
for (const [name, content] of Object.entries(await buildSolver(packed, notices))) files.set(name, content);
files.set("lightfence-demo.js", await bundle("lightfence-demo.js"));
files.set("embed-example.html", read("public/embed-example.html"));

// The folder itself stays, for a server that is running in it.
mkdirSync(dist, { recursive: true });
for (const name of readdirSync(dist)) rmSync(join(dist, name), { recursive: true });
for (const [name, content] of files) writeFileSync(join(dist, name), content);
console.log(`Built dist/. ${checkSize(readFileSync(join(dist, "lightfence.html")).length)}`);
