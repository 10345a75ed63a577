// Runs before the module has come: shows the first screen if it is this visitor's, and keeps what they do meanwhile.
import { endProgress, showProgress } from "../loader/progress.js";
import { acceptDrops, keepPasted, picker } from "./files.js";
import { forget, inTextField, keep, keptKinds, repeat } from "./kept.js";
import { endIntro, release, show, splash, standing, unpack, withdraw } from "./screen.js";
import { chosenTheme, embedded, getsExample, reloaded } from "./visitor.js";

const root = document.documentElement;
const note = /** @type {HTMLElement} */ (document.getElementById("waiting"));
const theme = chosenTheme();
const listening = new AbortController();

let wanted = getsExample();
let loaderRuns = false;

/**
 * @param {string[]} kinds
 * @param {(event: Event) => void} hear
 */
function listen(kinds, hear) {
  for (const kind of kinds) window.addEventListener(kind, hear, { capture: true, signal: listening.signal });
}

/**
 * Takes the example away, because something else will open.
 * @param {string} [waiting] What to tell the visitor meanwhile.
 */
function giveWay(waiting = "") {
  wanted = false;
  withdraw();
  forget();
  note.textContent = waiting;
}

/** @param {Event} event */
function hearInput(event) {
  const target = /** @type {Element} */ (event.target);
  if (target === picker) {
    if (event.type === "change" && picker.files?.length) giveWay("Your file will open in a moment.");
  } else if (event.type === "click" && target.closest("#open")) {
    picker.click(); // a browser opens it only during a click
  } else if (keep(event)) {
    note.textContent = "Noted. Still loading…";
  }
}

/** @param {Event} event */
function hearPaste(event) {
  const { clipboardData, target } = /** @type {ClipboardEvent} */ (event);
  if (embedded || !clipboardData || inTextField(/** @type {Element} */ (target))) return;
  event.stopPropagation(); // the module may be listening already
  keepPasted(clipboardData);
}

async function showFirstScreen() {
  const drawn = await unpack();
  if (!wanted) return;
  const dark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  show(drawn, { dark, still: reloaded() });
}

function stop() {
  wanted = false;
  listening.abort();
  release();
  endProgress();
  note.remove();
}

if (theme) root.dataset.theme = theme;
acceptDrops();
showProgress(0);

listen(keptKinds, hearInput);
listen(["paste"], hearPaste);
listen(["pointerdown", "keydown", "wheel", "click"], endIntro);
listen(["hashchange", "storage"], () => wanted && !getsExample() && giveWay());
// The splash says what to do if the loader is missing.
listen(["load"], ({ target }) => target === document && !loaderRuns && giveWay());
if (wanted) showFirstScreen().catch(() => giveWay());

window.lightfenceEarly = {
  firstScreen: standing,
  loading() {
    loaderRuns = true;
    splash.querySelector("#start-help")?.remove();
  },
  running() {
    stop();
    repeat();
    root.dataset.running = "";
  },
  failed() {
    giveWay();
    stop();
    delete root.dataset.running;
  },
};
