// Starts the WebAssembly module, and hands it the few things that are JavaScript's to do.
import "go-runtime";
import { query } from "../element/query.js";
import { instantiate } from "../packing/instance.js";
import { clearFragment, enterDialog } from "./history.js";
import { compileModule } from "./module.js";
import { keepOffline } from "./offline.js";
import { framed, hearParent, refuseParent, tellParent } from "./parent.js";
import { patch } from "./patch.js";
import { toPNG } from "./png.js";
import { startFirstWorker, startWorker } from "./workers.js";

/**
 * Takes the place of the page when it cannot run.
 * @param {string} message
 */
function explain(message) {
  window.lightfenceEarly?.failed();

  const main = document.createElement("main");
  const title = Object.assign(document.createElement("h1"), { textContent: "Lightfence" });
  const text = Object.assign(document.createElement("p"), { textContent: message, role: "alert" });
  main.append(title, text);
  const splash = Object.assign(document.createElement("div"), { id: "app", className: "splash" });
  splash.append(main);
  document.getElementById("app")?.replaceWith(splash);
  refuseParent(message);
}

async function start() {
  if (!window.lightfenceEarly) throw new Error("One of its scripts is missing. Check the connection, and that the whole folder is on the server.");
  const { loading, firstScreen, running } = window.lightfenceEarly;
  loading();

  const { module, singleFile } = await compileModule();
  startFirstWorker(module);
  const land = new TextDecoder().decode(WebAssembly.Module.customSections(module.data, "land")[0]);
  Object.assign(globalThis, {
    lightfence: {
      singleFile, land, framed, hearParent, tellParent, patch, toPNG, clearFragment, enterDialog, firstScreen, running,
      query: query(),
      startWorker: () => startWorker(module),
      keepOffline: singleFile ? () => {} : keepOffline,
    },
  });
  const go = new Go();
  await go.run(await instantiate(module, go.importObject));
  explain("Lightfence has stopped, perhaps for lack of memory. Reload the page: it opens your work as it was last saved.");
}

start().catch((/** @type {Error} */ error) => explain(`Lightfence could not start. ${error.message}`));
