// <lightfence-demo>: Lightfence in a sandboxed frame that loads when it nears the screen and takes the height of its content.
// See docs/embedding.md.

const script = /** @type {HTMLScriptElement | null} */ (document.currentScript ?? document.querySelector('script[src*="lightfence-demo.js"]'));

/** @typedef {{ type: string, id?: unknown, height?: number, message?: string }} Reply */

class LightfenceDemo extends HTMLElement {
  #frame = document.createElement("iframe");
  #nearness = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#start(), { rootMargin: "300px" });
  /** @type {Promise<void> | undefined} */
  #started;
  /** @type {Map<unknown, (reply: Reply) => void>} */
  #waiting = new Map();
  #sent = 0;

  connectedCallback() {
    Object.assign(this.style, { display: "block", minHeight: "320px" });
    this.#nearness.observe(this);
    window.addEventListener("message", this.#hear);
  }

  disconnectedCallback() {
    this.#nearness.disconnect();
    window.removeEventListener("message", this.#hear);
    this.#frame.remove();
    this.#started = undefined;
  }

  /**
   * Sends a message, and gives its reply or throws its error.
   * @param {object} message
   */
  async send(message) {
    await this.#start();
    return this.#ask(message);
  }

  /**
   * @param {object} message
   * @returns {Promise<Reply>}
   */
  #ask(message) {
    return new Promise((resolve, reject) => {
      const id = ++this.#sent;
      this.#waiting.set(id, (reply) => (reply.type === "lightfence:error" ? reject(new Error(reply.message)) : resolve(reply)));
      // The sandboxed frame has no origin to name.
      this.#frame.contentWindow?.postMessage({ ...message, id }, "*");
    });
  }

  #start() {
    return (this.#started ??= this.#load());
  }

  async #load() {
    // From a disk, a sandboxed frame may load no further file.
    const page = location.protocol === "file:" ? "lightfence.html" : "index.html";
    const address = new URL(this.getAttribute("src") ?? new URL(page, script?.src), document.baseURI);
    for (const name of ["example", "panels", "theme", "readonly"]) {
      const value = this.getAttribute(name);
      if (value !== null) address.searchParams.set(name, value);
    }
    address.searchParams.set("embed", "1");
    address.searchParams.set("autosize", "1");
    const plan = this.getAttribute("plan");
    if (plan) address.searchParams.set("example", "none");

    const frame = this.#frame;
    Object.assign(frame, { src: address.href, title: this.getAttribute("label") ?? "Lightfence" });
    frame.setAttribute("sandbox", "allow-scripts allow-downloads allow-modals");
    Object.assign(frame.style, { display: "block", width: "100%", height: "560px", border: "1px solid #8886", borderRadius: "8px", boxSizing: "border-box" });
    const loaded = new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));
    this.replaceChildren(frame);
    await loaded;
    if (plan) await this.#open(plan);
  }

  /**
   * The plan is fetched here, because the frame may not.
   * @param {string} url
   */
  async #open(url) {
    try {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
      // The frame itself shows what is wrong with a plan.
      this.#ask({ type: "lightfence:load", text: await response.text() }).catch(() => {});
    } catch (error) {
      const text = `The plan at ${url} could not be fetched: ${/** @type {Error} */ (error).message}.`;
      this.prepend(Object.assign(document.createElement("p"), { role: "alert", textContent: text }));
    }
  }

  #hear = (/** @type {MessageEvent<Reply>} */ { source, data: reply }) => {
    if (!source || source !== this.#frame.contentWindow || typeof reply?.type !== "string") return;
    if (reply.type === "lightfence:resize") this.#frame.style.height = `${Number(reply.height) + 2}px`;
    this.#waiting.get(reply.id)?.(reply);
    this.#waiting.delete(reply.id);
    this.dispatchEvent(new CustomEvent(reply.type, { detail: reply, bubbles: true }));
  };
}

if (!customElements.get("lightfence-demo")) customElements.define("lightfence-demo", LightfenceDemo);
