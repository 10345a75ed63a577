// Keeps one whole version of the site for use offline. A new version takes over only when it is complete and the user agrees.
import release from "built:release";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Several copies of the site may share an origin.
const prefix = `lightfence ${scope} `;
const cacheName = prefix + release.version;

/** @param {ArrayBuffer} bytes */
async function digest(bytes) {
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))));
}

/**
 * Reads a response, unless it is of another version, as a server gives in the middle of an upload.
 * @param {string} name
 * @param {Response | undefined} response
 */
async function ifOwn(name, response) {
  if (!response?.ok) return undefined;
  const bytes = await response.arrayBuffer();
  // Hosts add their own markup to pages, so a page is known by the version that it states.
  const isOwn = name.endsWith(".html") ? new TextDecoder().decode(bytes).includes(release.version) : (await digest(bytes)) === release.digests[name];
  return isOwn ? new Response(bytes, { headers: response.headers }) : undefined;
}

/**
 * Takes a file from the page's download or from an earlier version where it can, and else from the server.
 * @param {string} name
 */
async function obtain(name) {
  const stored = await ifOwn(name, await caches.match(name, { ignoreVary: true }));
  const response = stored ?? (await ifOwn(name, await fetch(name, { cache: "no-cache" })));
  if (!response) throw new Error(`${name} is not of version ${release.version}`);
  return response;
}

/** @param {string} name */
const kept = (name) => caches.match(name, { cacheName, ignoreVary: true });

/** Stores the files that are missing: all of them, or none. */
async function fill() {
  const names = Object.keys(release.digests);
  const present = await Promise.all(names.map(kept));
  const missing = names.filter((_, i) => !present[i]);
  if (missing.length === 0) return;

  const responses = await Promise.all(missing.map(obtain));
  const cache = await caches.open(cacheName);
  await Promise.all(missing.map((name, i) => cache.put(name, responses[i])));
  await caches.delete(`${prefix}download`);
}

/** @type {Promise<void> | undefined} */
let repairing;

/** A repair that fails, as it does offline, is tried again at the next check. */
function repair() {
  repairing ??= fill().catch(() => {}).finally(() => (repairing = undefined));
  return repairing;
}

async function singleFile() {
  const { shell, module } = release.singleFile;
  const [page, script] = await Promise.all([shell.name, module.name].map(async (name) => (await kept(name))?.blob()));
  if (!page || !script) return undefined;

  const parts = [page.slice(0, shell.gap), script.slice(module.start, module.start + module.size), page.slice(shell.gap)];
  return new Response(new Blob(parts), { headers: { "Content-Type": "text/html; charset=utf-8" } });
}

async function activate() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(fill()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(event.data === "check" ? repair() : worker.skipWaiting()));
worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const name = address.slice(scope.length) || "index.html";
  const isSingleFile = name === release.singleFile.name;
  if (event.request.method !== "GET" || !address.startsWith(scope)) return;
  if (!isSingleFile && !Object.hasOwn(release.digests, name)) return;

  const own = isSingleFile ? singleFile() : kept(name);
  event.respondWith(own.then((response) => response ?? fetch(event.request)));
});
