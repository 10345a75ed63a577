// The element's side of the messages with one frame. Every question ends: with its reply, or with the reason why none will come.
import { ping } from "./ping.js";

/** @typedef {{ type: string } & Record<string, unknown>} Message */

/** The seconds of silence that are allowed to a page that has loaded and never spoken, and to any other. */
const patience = { stranger: 15, usual: 60 };

/** The milliseconds after which a page that has loaded without a word is taken not to have found its scripts. */
const firstSign = 1000;

const silent = "Lightfence's frame does not answer. Check its address, that the whole folder is on the server, and that no Content-Security-Policy or Cross-Origin-Resource-Policy blocks it.";
const reloaded = "Lightfence's frame was reloaded before it answered. Send the message again.";

export class Conversation {
  #frame;
  #opening;
  #announce;

  /** @type {Map<unknown, { resolve: (reply?: Message) => void, reject: (error: unknown) => void }>} */
  #questions = new Map();
  #lastID = 0;
  /** Is fulfilled when the frame can take messages. @type {Promise<void>} */
  #prepared;
  /** Why the frame will never answer. @type {string | undefined} */
  #failure;

  #loaded = false;
  #ready = false;
  #echoes = false;
  #silentSeconds = 0;
  /** @type {number | undefined} */
  #watch;

  /**
   * @param {HTMLIFrameElement} frame One that has yet to load.
   * @param {Promise<Message | undefined>} opening A message that goes before all others, each time that the frame loads.
   * @param {(message: Message) => void} announce Gets what the frame says.
   */
  constructor(frame, opening, announce) {
    this.#frame = frame;
    this.#opening = opening;
    this.#announce = announce;
    window.addEventListener("message", this.#hear);

    this.#prepared = this.#arrive().then(() => {
      frame.addEventListener("load", () => this.#beginAgain());
      return this.#prepare();
    });
  }

  /**
   * Waits for the frame's page. Some hosts redirect "folder/index.html" to "folder", where it cannot find its scripts.
   * It then stays silent, and is loaded again as "folder/".
   */
  async #arrive() {
    const load = () => new Promise((resolve) => this.#frame.addEventListener("load", resolve, { once: true }));
    await load();

    const folder = new URL(this.#frame.src);
    if (this.#echoes || folder.protocol === "file:" || !folder.pathname.endsWith("/index.html")) return;
    this.#post({ type: ping });
    await new Promise((resolve) => setTimeout(resolve, firstSign));
    if (this.#echoes) return;

    folder.pathname = folder.pathname.slice(0, -"index.html".length);
    this.#frame.contentWindow?.location.replace(folder);
    await load();
  }

  /**
   * Gives the reply to a message. "lightfence:stop" has none, and is done once it is on its way.
   * @param {Message} message
   * @returns {Promise<Message | undefined>}
   */
  ask(message) {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw new Error(this.#failure);
      const id = this.#nextID();
      // A copy, because the caller may reuse its bytes while the frame loads.
      const copy = structuredClone({ ...message, id });

      this.#questions.set(id, { resolve, reject });
      this.#watch ??= setInterval(() => this.#checkLife(), 1000);
      this.#prepared
        .then(() => {
          if (!this.#questions.has(id)) return;
          this.#post(copy);
          if (copy.type === "lightfence:stop") this.#take(id)?.resolve();
        })
        .catch((error) => this.#take(id)?.reject(error));
    });
  }

  /** @param {string} reason */
  end(reason) {
    window.removeEventListener("message", this.#hear);
    this.#rejectAll(reason);
  }

  async #prepare() {
    this.#loaded = true;
    this.#silentSeconds = 0;
    this.#post({ type: ping });

    const opening = await this.#opening;
    if (opening) this.#post({ ...opening, id: this.#nextID() });
  }

  #beginAgain() {
    this.#rejectAll(reloaded);
    this.#failure = undefined;
    this.#prepared = this.#prepare();
  }

  #nextID() {
    this.#lastID++;
    return this.#lastID;
  }

  /** @param {Message} message */
  #post(message) {
    // The sandboxed frame has no origin to name.
    this.#frame.contentWindow?.postMessage(message, "*");
  }

  /**
   * Takes a question off the list, to be settled.
   * @param {unknown} id
   */
  #take(id) {
    const question = this.#questions.get(id);
    this.#questions.delete(id);
    if (this.#questions.size === 0) {
      clearInterval(this.#watch);
      this.#watch = undefined;
      this.#silentSeconds = 0;
    }
    return question;
  }

  /** @param {string} reason */
  #rejectAll(reason) {
    for (const id of this.#questions.keys()) this.#take(id)?.reject(new Error(reason));
  }

  /** A frame that is missing, blocked or has crashed gives no sign of it. A search may take any time, so it is the echo that is awaited. */
  #checkLife() {
    const olderRelease = this.#ready && !this.#echoes;
    this.#post({ type: ping });
    if (olderRelease) return;

    this.#silentSeconds++;
    const stranger = this.#loaded && !this.#echoes;
    if (this.#silentSeconds > (stranger ? patience.stranger : patience.usual)) this.#rejectAll(silent);
  }

  #hear = (/** @type {MessageEvent<Message>} */ { source, data: message }) => {
    if (!source || source !== this.#frame.contentWindow || typeof message?.type !== "string") return;
    this.#silentSeconds = 0;
    if (message.type === ping) {
      this.#echoes = true;
      return;
    }

    if (message.type === "lightfence:ready") this.#ready = true;
    if (message.type !== "lightfence:error") {
      this.#take(message.id)?.resolve(message);
    } else if (this.#ready || message.id !== undefined) {
      this.#take(message.id)?.reject(new Error(String(message.message)));
    } else {
      this.#failure = String(message.message);
      this.#rejectAll(this.#failure);
    }
    this.#announce(message);
  };
}
