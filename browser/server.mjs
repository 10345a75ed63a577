// A static server on loopback, with the faults that real ones have.
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";

export const dist = fileURLToPath(new URL("../dist", import.meta.url));

/** The name of the module's file. */
export const packedName = String(readdirSync(dist).find((name) => name.endsWith(".packed.js")));

/** @type {Record<string, string>} */
const types = {
  ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".mjs": "text/javascript", ".css": "text/css", ".wasm": "application/wasm",
  ".svg": "image/svg+xml", ".png": "image/png", ".webmanifest": "application/manifest+json",
};

/**
 * @typedef {object} Site Its fields may be changed while it runs.
 * @property {string} [prefix] The path that dist/ is served under.
 * @property {Record<string, string>} [redirects] Where a file's name leads, without the query.
 * @property {Record<string, string>} [headers] Sent with every file.
 * @property {Record<string, Record<string, string>>} [fileHeaders] Sent with one file, by its name.
 * @property {Record<string, string | Buffer | Readable | null>} [files] Served in place of those in dist/. Null is a missing file.
 */

/** @param {Site} site */
export async function serve(site = {}) {
  const prefix = site.prefix ?? "/";
  /** @type {string[]} */
  const requested = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(String(request.url), "http://localhost");
    const name = pathname.slice(prefix.length) || "index.html";
    requested.push(name);
    const moved = site.redirects?.[pathname.slice(prefix.length)];
    if (moved) {
      response.writeHead(301, { Location: moved }).end();
      return;
    }
    const own = site.files?.[name];
    const body = own !== undefined ? own : await readFile(join(dist, name)).catch(() => null);
    if (body === null || !`${pathname}/`.startsWith(prefix)) {
      response.writeHead(404).end();
      return;
    }
    response.writeHead(200, { "Content-Type": types[extname(name)] ?? "text/plain", ...site.headers, ...site.fileHeaders?.[name] });
    if (body instanceof Readable) body.pipe(response);
    else response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${prefix}`,
    requested,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
