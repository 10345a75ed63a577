// <lightfence-demo>: Lightfence in a sandboxed frame that loads when it nears the screen and takes the height of its content.
// See docs/embedding.md.
import { Conversation } from "./element/conversation.js";
import { namePrefix } from "./element/query.js";

/** @import { Message } from "./element/conversation.js" */

const script = /** @type {HTMLScriptElement | null} */ (document.currentScript ?? document.querySelector('script[src*="lightfence-demo.js"]'));

/** An element that waits is as high as a new frame, or those below it would seem nearer to the screen than they will be. */
const firstHeight = "560px";

// Unlike an inline style, these rules give way to the host page's own.
const sheet = new CSSStyleSheet();
sheet.replaceSync(`
  :host { display: block }
  :host([hidden]:not([hidden="until-found" i])) { display: none }
  slot { display: block; min-height: ${firstHeight} }
  slot.started { min-height: 0 }
`);

/**
 * The message that opens a file. Bytes that are plain UTF-8 go as text, which loses nothing and which an older frame takes too.
 * @param {ArrayBuffer} bytes
 * @returns {Message}
 */
function loadMessage(bytes) {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const content = text.includes("\uFFFD") ? { bytes } : { text };
  return { type: "lightfence:load", ...content };
}

class LightfenceDemo extends HTMLElement {
  #slot = document.createElement("slot");
  #nearness = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#start(), { rootMargin: "300px" });
  /** @type {Conversation | undefined} */
  #conversation;
  /** @type {Promise<void> | undefined} */
  #grace;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "closed" });
    root.adoptedStyleSheets = [sheet];
    root.append(this.#slot);
  }

  connectedCallback() {
    this.#nearness.observe(this);
  }

  disconnectedCallback() {
    this.#nearness.disconnect();
    if (!this.#conversation) return;

    this.#conversation.end("The element was moved or removed before Lightfence answered, which ends its frame. Send the message again once it is in place.");
    this.#conversation = undefined;
    this.#slot.classList.remove("started");
    this.replaceChildren();
  }

  /** moveBefore() keeps a frame alive, and with this method it calls neither of the two above. */
  connectedMoveCallback() {}

  /**
   * Sends a message, and gives its reply or throws its error.
   * @param {Message} message
   */
  async send(message) {
    if (typeof message?.type !== "string" || !message.type.startsWith("lightfence:")) {
      throw new Error('A message is an object whose type begins with "lightfence:", such as { type: "lightfence:solve" }.');
    }

    // The caller may be about to add the element to the page. Later messages wait too, to stay in order.
    if (!this.isConnected) this.#grace ??= new Promise((resolve) => setTimeout(resolve));
    if (this.#grace) {
      await this.#grace;
      this.#grace = undefined;
    }

    if (message.type === "lightfence:stop" && !this.#conversation) return undefined;
    if (!this.isConnected) throw new Error("The element is not in a page, so it has no frame to ask. Add it first.");
    return this.#start().ask(message);
  }

  #start() {
    if (this.#conversation) return this.#conversation;

    const frame = document.createElement("iframe");
    const address = this.#address();
    Object.assign(frame, { src: address.href, name: namePrefix + address.searchParams, title: this.getAttribute("label") ?? "Lightfence" });
    frame.setAttribute("sandbox", "allow-scripts allow-downloads allow-modals");
    Object.assign(frame.style, { display: "block", width: "100%", height: firstHeight, border: "1px solid #8886", borderRadius: "8px", boxSizing: "border-box" });

    this.#conversation = new Conversation(frame, this.#fetchPlan(), (message) => {
      if (message.type === "lightfence:resize") frame.style.height = `${Number(message.height) + 2}px`;
      this.dispatchEvent(new CustomEvent(message.type, { detail: message, bubbles: true }));
    });
    this.#slot.classList.add("started");
    this.replaceChildren(frame);
    return this.#conversation;
  }

  #address() {
    // From a disk, a sandboxed frame may load no further file.
    const page = location.protocol === "file:" ? "lightfence.html" : "index.html";
    const address = new URL(this.getAttribute("src") ?? new URL(page, script?.src), document.baseURI);
    for (const name of ["example", "panels", "theme", "readonly"]) {
      const value = this.getAttribute(name);
      if (value !== null) address.searchParams.set(name, value);
    }

    address.searchParams.set("embed", "1");
    address.searchParams.set("autosize", "1");
    if (this.getAttribute("plan")) address.searchParams.set("example", "none");
    return address;
  }

  /** The plan is fetched here, because the frame may not. The frame itself shows what is wrong inside it. */
  async #fetchPlan() {
    const url = this.getAttribute("plan");
    if (!url) return undefined;

    try {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
      const bytes = await response.arrayBuffer();
      if (bytes.byteLength === 0) throw new Error("the file is empty");
      return loadMessage(bytes);
    } catch (error) {
      const text = `The plan at ${url} could not be fetched: ${/** @type {Error} */ (error).message}.`;
      this.querySelector(":scope > [role=alert]")?.remove();
      this.prepend(Object.assign(document.createElement("p"), { role: "alert", textContent: text }));
      return undefined;
    }
  }
}

if (!customElements.get("lightfence-demo")) customElements.define("lightfence-demo", LightfenceDemo);
