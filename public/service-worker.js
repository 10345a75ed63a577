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
 * Fetches a file, and refuses one of another version, as a server gives in the middle of an upload.
 * @param {string} name
 */
async function fetchOwn(name) {
  const response = await fetch(name, { cache: "no-cache" });
  const bytes = await response.arrayBuffer();
  // Hosts add their own markup to pages, so a page is known by the version that it states.
  const isOwn = name.endsWith(".html") ? new TextDecoder().decode(bytes).includes(release.version) : (await digest(bytes)) === release.digests[name];
  if (!response.ok || !isOwn) throw new Error(`${name} is not of version ${release.version}`);
  return new Response(bytes, { headers: response.headers });
}

async function install() {
  const names = Object.keys(release.digests);
  const responses = await Promise.all(names.map(fetchOwn));
  const cache = await caches.open(cacheName);
  await Promise.all(names.map((name, i) => cache.put(name, responses[i])));
}

async function activate() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const name = address.slice(scope.length) || "index.html";
  if (event.request.method !== "GET" || !address.startsWith(scope) || !Object.hasOwn(release.digests, name)) return;
  event.respondWith(caches.match(name, { cacheName, ignoreVary: true }).then((kept) => kept ?? fetch(event.request)));
});
