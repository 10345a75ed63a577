import { chromium } from "playwright-core";

/**
 * Starts the browser that build.sh found, kept from calling home.
 * @param {string[]} flags
 */
export function launch(...flags) {
  const executablePath = process.env.CHROME;
  if (!executablePath) throw new Error("CHROME is not set; run this through ./build.sh, or set it to the path of Chromium");
  return chromium.launch({ executablePath, args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", ...flags] });
}

/** What Playwright turns off to keep the browser quiet and predictable. A second list of features replaces its own. */
const offInPlaywright = [
  "AimEnabled", "AvoidCorsURLLoaderRestartOnRedirect", "AvoidUnnecessaryBeforeUnloadCheckSync", "BlockOriginHeaderModificationOnRedirect",
  "DestroyProfileOnBrowserClose", "DialMediaRouteProvider", "GlobalMediaControls", "HttpsUpgrades", "LensOverlay", "MediaRouter",
  "NetworkTimeServiceQuerying", "OptimizationHints", "PaintHolding", "ThirdPartyStoragePartitioning", "Translate",
];

/** Even without a window, each new profile loads two pages for its address bar, and starts a process for a next tab. */
const unseen = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "SpareRendererForSitePerProcess"];

/** Flags that spare the work which no test looks at. Benchmarks run without them, as a visitor's browser does. */
export const leanFlags = [
  `--disable-features=${[...offInPlaywright, ...unseen].join()}`,
  "--disable-gpu",
  // A test's page lives for seconds, so optimizing pays only for the loops of a search.
  "--js-flags=--wasm-tiering-budget=200000000 --wasm-lazy-validation",
];
