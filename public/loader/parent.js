// Messages to and from the page that embeds this one, as JSON text.

export const framed = window.parent !== window;

/** Messages that came before the module was running. @type {string[]} */
const early = [];

/** @type {(message: string) => unknown} */
let listener = (message) => early.push(message);

window.addEventListener("message", (event) => {
  if (!framed || event.source !== window.parent || typeof event.data?.type !== "string") return;
  try {
    listener(JSON.stringify(event.data));
  } catch {
    tellParent(JSON.stringify({ type: "lightfence:error", version: 1, message: "a message must hold only what JSON can" }));
  }
});

/** @param {(message: string) => void} hear */
export function hearParent(hear) {
  listener = hear;
  queueMicrotask(() => early.splice(0).forEach((message) => hear(message)));
}

/**
 * Names no origin: any site may embed the page, and hears only of what its own frame shows.
 * @param {string} message
 */
export function tellParent(message) {
  if (framed) window.parent.postMessage(JSON.parse(message), "*");
}
