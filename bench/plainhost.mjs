// A host that neither compresses nor lets anything be cached, behind one link that all requests share.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "../browser/server.mjs";

const packet = 16_384;

/**
 * @param {string} folder
 * @param {number} bitsPerSecond
 */
export async function plainHost(folder, bitsPerSecond) {
  let sent = 0;
  let freeAt = 0;

  /** @param {Buffer} bytes */
  async function* send(bytes) {
    for (let at = 0; at < bytes.length; at += packet) {
      const part = bytes.subarray(at, at + packet);
      // A timer that fires a little late must not slow the link.
      freeAt = Math.max(freeAt, performance.now() - 5) + (8000 * part.length) / bitsPerSecond;
      const wait = freeAt - performance.now();
      if (wait > 0) await sleep(wait);
      sent += part.length;
      yield part;
    }
  }

  const files = {};
  for (const name of readdirSync(folder)) {
    const bytes = readFileSync(join(folder, name));
    Object.defineProperty(files, name, { get: () => Readable.from(send(bytes)) });
  }
  const { url, close, requested } = await serve({ files });
  return { url, close, requested, bytesSent: () => sent };
}
