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
    // An installed app may stay open for weeks.
    document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));
  } catch {
    // Plain HTTP, a private window, or a policy against service workers.
  }
}
