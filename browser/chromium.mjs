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
