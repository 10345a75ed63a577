// Drives Firefox through Marionette, the protocol that is built into it. Debian has no geckodriver.
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { eventually } from "./process.mjs";

/** @param {number} proxyPort */
const preferences = (proxyPort) => ({
  "marionette.port": 0,
  // Firefox calls home in more ways than there are switches. So it may look up no name, and all but loopback goes to a proxy that refuses.
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": proxyPort,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": proxyPort,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
});

/**
 * Each packet is its length in bytes, a colon, and JSON.
 * @param {import("node:net").Socket} socket
 */
async function* packets(socket) {
  let unread = Buffer.alloc(0);
  for await (const chunk of socket) {
    unread = Buffer.concat([unread, chunk]);
    while (unread.includes(":")) {
      const start = unread.indexOf(":") + 1;
      const end = start + parseInt(unread.toString("utf8", 0, start));
      if (end > unread.length) break;
      yield JSON.parse(unread.toString("utf8", start, end));
      unread = unread.subarray(end);
    }
  }
}

/** @type {import("./driver.js").Start} */
export async function startFirefox(programs, deadEnd) {
  const profile = programs.home;
  const lines = Object.entries(preferences(deadEnd)).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));
  await programs.start("firefox-esr", ["--headless", "--marionette", "--no-remote", "--profile", profile], { MOZ_CRASHREPORTER_DISABLE: "1" });

  const port = await eventually("Firefox's port", () => Number(readFileSync(join(profile, "MarionetteActivePort"), "utf8")));
  const socket = connect(port, "127.0.0.1");
  await once(socket, "connect");
  const replies = packets(socket);
  await replies.next(); // its greeting

  let sent = 0;
  /** @type {(name: string, parameters: object) => Promise<any>} */
  const command = async (name, parameters) => {
    sent++;
    const packet = JSON.stringify([0, sent, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(packet)}:${packet}`);
    const reply = await replies.next();
    if (reply.done) throw new Error("Firefox has ended");
    const [, , fault, result] = reply.value;
    if (fault) throw new Error(`${fault.error}: ${fault.message}`);
    return result?.value;
  };

  await command("NewSession", {});
  return {
    visit: (url) => command("Navigate", { url }),
    enterFrame: (id) => command("SwitchToFrame", { id }),
    run: (script) => command("ExecuteScript", { script, args: [] }),
  };
}
