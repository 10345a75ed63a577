// Keeps what the visitor does to the first screen, and does it again when the module listens.

/**
 * @typedef {object} Act
 * @property {Event} event
 * @property {Element} target The element whose handler the event is for.
 * @property {DOMRect} box Where that element was. The page may scroll before the act is repeated.
 * @property {{ value: string, checked: boolean }} [entry] What a field held.
 */

/** @type {Act[]} */
const acts = [];

export const keptKinds = ["pointerdown", "pointerup", "pointercancel", "click", "keydown", "input", "change"];

/** Keys that do nothing in a component. */
const idleKeys = ["Tab", "Shift", "Control", "Alt", "Meta"];

/** @param {Element} origin */
export const inTextField = (origin) => origin.matches("textarea, input:not([type=radio], [type=checkbox], [type=file], [type=range])");

/**
 * The element that the module would hand an event to, or null.
 * @param {Event} event
 */
function recipient(event) {
  const origin = /** @type {Element} */ (event.target);
  if (event.type === "input") return inTextField(origin) ? origin : null;
  if (event instanceof PointerEvent && event.button > 0) return null;
  if (event instanceof KeyboardEvent) {
    if (idleKeys.includes(event.key)) return null;
    if (event.ctrlKey || event.metaKey) return /^[pyz]$/i.test(event.key) && !inTextField(origin) ? document.body : null;
  }
  return origin.closest(`[data-on-${event.type}]`);
}

/**
 * Whether the module would keep a key from the browser, which scrolls or prints with it.
 * @param {KeyboardEvent} event
 */
function takesKey({ key, ctrlKey, metaKey, target }) {
  return ctrlKey || metaKey || /^Arrow|^Page|^Home$|^End$/.test(key) || (key === " " && target instanceof SVGElement);
}

/**
 * Keeps an event if it is for the module, and reports whether the visitor now waits for something.
 * @param {Event} event
 */
export function keep(event) {
  const target = recipient(event);
  if (!target) return false;

  const { value, checked } = /** @type {HTMLInputElement} */ (target);
  const isEntry = event.type === "input" || event.type === "change";
  acts.push({ event, target, box: target.getBoundingClientRect(), entry: isEntry ? { value, checked } : undefined });
  if (event instanceof KeyboardEvent && takesKey(event)) event.preventDefault();

  const waits = ["click", "keydown", "change"].includes(event.type);
  if (waits) target.closest("label, button, input, select, tr, .node")?.classList.add("kept");
  return waits;
}

export function forget() {
  acts.length = 0;
}

/**
 * A new event like the act's, at the same place in its target.
 * @param {Act} act
 * @param {string} type
 */
function copy({ event, target, box }, type) {
  if (event instanceof KeyboardEvent) return new KeyboardEvent(type, event);
  if (!(event instanceof MouseEvent)) return new Event(type, { bubbles: true });

  const now = target.getBoundingClientRect();
  const { pointerId, shiftKey, ctrlKey, metaKey, clientX, clientY } = /** @type {PointerEvent} */ (event);
  return new PointerEvent(type, {
    bubbles: true, pointerId, shiftKey, ctrlKey, metaKey, clientX: clientX - box.x + now.x, clientY: clientY - box.y + now.y,
  });
}

/** @param {Event} event */
const byKeyboard = (event) => event instanceof KeyboardEvent || (event.type === "click" && /** @type {MouseEvent} */ (event).detail === 0);

/** An act whose target an earlier one has taken off the page reaches no handler. */
export function repeat() {
  /** Where the keyboard would have been, had the earlier keys moved it in time. @type {Map<EventTarget | null, Element>} */
  const movedTo = new Map();

  for (const act of acts.splice(0)) {
    const { event, entry } = act;
    const target = (byKeyboard(event) && movedTo.get(event.target)) || act.target;
    const field = /** @type {HTMLInputElement} */ (target);
    // Setting a value again would keep the browser from reporting the change when the visitor ends it.
    if (entry && field.value !== entry.value && !(event.type === "input" && field === document.activeElement)) field.value = entry.value;
    if (entry) field.checked = entry.checked;

    const focused = document.activeElement;
    if (event.type === "pointerup") target.dispatchEvent(copy(act, "pointermove"));
    target.dispatchEvent(copy(act, event.type));
    if (document.activeElement && document.activeElement !== focused) movedTo.set(event.target, document.activeElement);
  }
}
