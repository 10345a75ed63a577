import { downloaded } from "./download.js";

/**
 * Installs the service worker where the browser allows one. Elsewhere the page works as before, but not offline.
 * @param {(apply: () => void) => void} offer Is called when a new version is complete and waits.
 */
export async function keepOffline(offer) {
  try {
    const { serviceWorker } = navigator;
    await handOver().catch(() => {}); // the service worker then fetches the module itself
    const registration = await serviceWorker.register("service-worker.js");
    const offerWaiting = () => {
      if (!registration.waiting || !registration.active) return;
      offer(() => {
        // Another tab may have let the new version in already.
        if (!registration.waiting) location.reload();
        serviceWorker.addEventListener("controllerchange", () => location.reload());
        registration.waiting?.postMessage("take over");
      });
    };
    const watch = () => registration.installing?.addEventListener("statechange", offerWaiting);
    registration.addEventListener("updatefound", watch);
    watch();
    offerWaiting();
    document.addEventListener("click", downloadFromCache);
    // Another app on the origin may have deleted the copy.
    const check = () => registration.active?.postMessage("check");
    check();
    // An installed app may stay open for weeks.
    document.addEventListener("visibilitychange", () => {
      check();
      if (!document.hidden) registration.update().catch(() => {});
    });
  } catch {
    // Plain HTTP, a private window, or a policy against service workers.
  }
}

/** Leaves the module where the service worker looks first, because a host may forbid the browser's own cache to keep it. */
async function handOver() {
  for (const [name, source] of downloaded) {
    downloaded.delete(name);
    if (await caches.match(name, { ignoreVary: true })) continue;
    const cache = await caches.open(`lightfence ${new URL(".", location.href)} download`);
    await cache.put(name, new Response(source, { headers: { "Content-Type": "text/javascript" } }));
  }
}

/**
 * A download link goes past the service worker, so its file is fetched first.
 * @param {MouseEvent} event
 */
async function downloadFromCache(event) {
  const link = event.target;
  if (!(link instanceof HTMLAnchorElement && link.download && navigator.serviceWorker.controller)) return;
  event.preventDefault();
  const href = await fetch(link.href).then((response) => response.blob()).then(URL.createObjectURL, () => link.href);
  Object.assign(document.createElement("a"), { href, download: link.download }).click();
}
