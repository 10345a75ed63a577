// Lets the frames of one page download the module once between them. The browser's cache cannot be relied on for that:
// a host may forbid it, and a sandboxed frame has a cache of its own or none.
//
// Each frame asks its siblings. One that has the module hands it over. Otherwise the first in the page downloads it, and the rest wait.
// Any frame may answer, so what comes is used only if it has the digest that this frame's own page names.
//
// The module is downloaded again by a frame of another document or in a shadow root, when every frame that had it is gone, and by a frame
// that gets no answer in time, as when the one that has the module is busy in another process.
import { sha256 } from "./sha256.js";

/**
 * @typedef {object} Note
 * @property {string} type
 * @property {string} digest Of the module that it is about.
 * @property {number} rank The lowest downloads.
 * @property {boolean} [asks]
 * @property {Blob} [gift] The packed text, or nothing if the download has failed.
 */

const type = "lightfence-module";

/** The rank of a frame that downloads already. */
const downloading = -1;

/** How long a frame waits, in milliseconds: for a first answer, for a further sign of the one that downloads, and in all. */
const patience = { first: 100, further: 2000, total: 120_000 };

const siblings = () => Array.from({ length: window.parent.length }, (_, i) => window.parent[i]);

/**
 * Waits, and then lets the messages that queued meanwhile be heard and answered: a sibling on this thread may have kept it busy.
 * @param {number} milliseconds
 */
async function pause(milliseconds) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));

  // Not further timers, which a frame off the screen gets only once a second.
  const { port1, port2 } = new MessageChannel();
  for (let turn = 0; turn < 3; turn++) {
    port1.postMessage(null);
    await new Promise((resolve) => (port2.onmessage = resolve));
  }
  port1.close();
}

export class Siblings {
  #digest;
  /** The fraction parts two frames that had the same place in the page at different times. */
  #rank = Math.max(0, siblings().indexOf(window)) + Math.random();
  #outranked = false;
  /** The frames that want the same module. @type {Set<Window>} */
  #peers = new Set();
  /** What this frame hands on. @type {Blob | undefined} */
  #own;
  /** @type {(gift: Blob) => void} */
  #receive = () => {};
  /** @type {Promise<Blob>} */
  #gift = new Promise((resolve) => (this.#receive = resolve));

  /** @param {string} digest The SHA-256 of the packed text. */
  constructor(digest) {
    this.#digest = digest;
    window.addEventListener("message", (event) => this.#hear(event));
  }

  /**
   * Gives the packed text: a sibling's, or else that of `download`.
   * @param {() => Promise<string>} download
   */
  async share(download) {
    const gift = await this.#awaitGift();
    this.#rank = downloading;

    const given = gift && (await this.#unwrap(gift));
    if (given) {
      this.#own = new Blob([given]);
      return given;
    }

    try {
      const text = await download();
      this.#own = new Blob([text]);
      return text;
    } finally {
      for (const peer of this.#peers) this.#tell(peer, { gift: this.#own ?? new Blob() });
      if (!this.#own) this.#rank = Infinity;
    }
  }

  /** Gives nothing if it is this frame's turn to download. It asks again and again, since the one that downloads may be removed. */
  async #awaitGift() {
    const deadline = performance.now() + patience.total;
    let wait = patience.first;
    do {
      const others = siblings().filter((sibling) => sibling !== window);
      if (others.length === 0) return undefined;

      this.#outranked = false;
      for (const sibling of others) this.#tell(sibling, { asks: true });
      const gift = await Promise.race([this.#gift, pause(wait)]);
      if (gift) return gift;
      wait = patience.further;
    } while (this.#outranked && performance.now() < deadline);
    return undefined;
  }

  /** @param {Blob} gift */
  async #unwrap(gift) {
    const bytes = new Uint8Array(await gift.arrayBuffer().catch(() => new ArrayBuffer(0)));
    return sha256(bytes) === this.#digest ? new TextDecoder().decode(bytes) : undefined;
  }

  /** @param {MessageEvent<Note>} event */
  #hear({ source, data: note }) {
    if (!source || note?.type !== type || note.digest !== this.#digest) return;
    const peer = /** @type {Window} */ (source);
    this.#peers.add(peer);

    if (note.gift instanceof Blob) this.#receive(note.gift);
    if (note.rank < this.#rank) this.#outranked = true;
    if (note.asks) this.#tell(peer, { gift: this.#own });
  }

  /**
   * @param {Window} frame
   * @param {Pick<Note, "asks" | "gift">} content
   */
  #tell(frame, content) {
    frame.postMessage({ type, digest: this.#digest, rank: this.#rank, ...content }, "*");
  }
}
