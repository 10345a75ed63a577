// Messages to and from the page that embeds this one, as JSON text.
import { ping } from "../element/ping.js";
import { inElement } from "../element/query.js";

export const framed = window.parent !== window;

/** Messages that came before the module was running. @type {string[]} */
const early = [];

/** @type {(message: string) => unknown} */
let listener = (message) => early.push(message);

/** The ids of the commands that await their reply, which the module gives in order. @type {unknown[]} */
const unanswered = [];

/** Why no command can be carried out any more. @type {string | undefined} */
let failure;

// Unasked, because the module may keep this thread busy for longer than the element waits for a first sign.
if (inElement()) post({ type: ping });

window.addEventListener("message", ({ source, data }) => {
  if (!framed || source !== window.parent || typeof data?.type !== "string") return;
  if (data.type === ping) post({ type: ping });
  else if (data.type.startsWith("lightfence:")) takeCommand(data);
});

/** @param {{ type: string, id?: unknown, bytes?: unknown }} command */
function takeCommand(command) {
  const hasReply = command.type !== "lightfence:stop";
  if (failure) {
    if (hasReply) postError(failure, command.id);
    return;
  }

  let text;
  try {
    text = JSON.stringify({ ...command, bytes: inBase64(command.bytes) });
  } catch {
    postError("a message must hold only what JSON can", command.id);
    return;
  }

  if (hasReply && command.id !== undefined) unanswered.push(command.id);
  listener(text);
}

/**
 * JSON has no bytes. Any other value is left for the module to judge.
 * @param {unknown} value
 */
function inBase64(value) {
  const view = value instanceof ArrayBuffer ? new DataView(value) : value;
  if (!ArrayBuffer.isView(view)) return value;

  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  const mostArguments = 8192;
  let text = "";
  for (let at = 0; at < bytes.length; at += mostArguments) text += String.fromCharCode(...bytes.subarray(at, at + mostArguments));
  return btoa(text);
}

/** @param {(message: string) => void} hear */
export function hearParent(hear) {
  listener = hear;
  queueMicrotask(() => early.splice(0).forEach((message) => hear(message)));
}

/** @param {string} text */
export function tellParent(text) {
  const message = JSON.parse(text);
  if ("id" in message) unanswered.shift();
  post(message);
}

/**
 * Says that the module cannot run, and gives that as the reply to every command, waiting or yet to come.
 * @param {string} reason
 */
export function refuseParent(reason) {
  failure = reason;
  postError(reason);
  for (const id of unanswered.splice(0)) postError(reason, id);
}

/**
 * @param {string} message
 * @param {unknown} [id]
 */
function postError(message, id) {
  const error = { type: "lightfence:error", version: 1, message };
  post(id === undefined ? error : { ...error, id });
}

/**
 * Names no origin: any site may embed the page, and hears only of what its own frame shows.
 * @param {object} message
 */
function post(message) {
  if (framed) window.parent.postMessage(message, "*");
}
