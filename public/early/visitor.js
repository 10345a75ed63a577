// What can be known of a visit before the module runs. In doubt, it is not one that gets the first screen.
import { query } from "../element/query.js";

const ownPrefix = "lightfence:";
const themeKey = "lightfence:theme";

const parameters = new URLSearchParams(query());
export const embedded = window.parent !== window || parameters.has("embed");

/** The theme that the address or the visitor has chosen, or null. */
export function chosenTheme() {
  const asked = parameters.get("theme");
  if (asked === "light" || asked === "dark") return asked;
  try {
    return embedded ? null : localStorage.getItem(themeKey);
  } catch {
    return null;
  }
}

/** @param {Storage} storage */
const holdsWork = (storage) => Object.keys(storage).some((key) => key.startsWith(ownPrefix) && key !== themeKey && storage.getItem(key));

/** Whether the module will open the example, with every setting as it comes. */
export function getsExample() {
  const onlyTheme = [...parameters].every(([name, value]) => name === "theme" && ["light", "dark", "auto"].includes(value));
  if (embedded || !onlyTheme || location.hash) return false;
  try {
    return !holdsWork(localStorage) && !holdsWork(sessionStorage);
  } catch {
    return false;
  }
}

export function reloaded() {
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return navigation?.type === "reload";
}
