/**
 * Installs the service worker where the browser allows one. Elsewhere the page works as before, but not offline.
 * @param {(apply: () => void) => void} offer Is called when a new version is complete and waits.
 */
export async function keepOffline(offer) {
  try {
    const { serviceWorker } = navigator;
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
    // An installed app may stay open for weeks.
    document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));
  } catch {
    // Plain HTTP, a private window, or a policy against service workers.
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
