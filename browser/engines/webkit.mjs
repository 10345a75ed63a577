// Drives WebKitGTK through WebDriver, on a display that nobody sees.
import { once } from "node:events";
import { patience } from "../patience.mjs";
import { serve } from "../server.mjs";
import { eventually } from "./process.mjs";

/** The driver cannot choose a port itself. */
async function freePort() {
  const server = await serve();
  server.close();
  return new URL(server.url).port;
}

/**
 * @param {string} url
 * @param {object} [body]
 */
async function request(url, body) {
  const response = await fetch(url, { method: body ? "POST" : "GET", body: JSON.stringify(body), signal: AbortSignal.timeout(patience) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** @type {import("./driver.js").Start} */
export async function startWebKit(programs) {
  const screen = await programs.start("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"]);
  const [display] = await once(screen.stdout, "data");

  const port = await freePort();
  await programs.start("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
    DISPLAY: `:${String(display).trim()}`,
    // There is no graphics card, and no desktop to talk to.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1", GSETTINGS_BACKEND: "memory", DBUS_SESSION_BUS_ADDRESS: "disabled:",
  });
  const driver = `http://127.0.0.1:${port}`;
  await eventually("WebKit's driver", () => request(`${driver}/status`));

  const { sessionId } = await request(`${driver}/session`, { capabilities: {} });
  const session = `${driver}/session/${sessionId}`;
  return {
    visit: (url) => request(`${session}/url`, { url }),
    enterFrame: (id) => request(`${session}/frame`, { id }),
    run: (script) => request(`${session}/execute/sync`, { script, args: [] }),
  };
}
