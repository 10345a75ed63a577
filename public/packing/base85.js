// Bytes as text that may stand in a script element or a string, and is a sixteenth shorter than base64.
// Every four bytes become five characters. The first word is the length in bytes, and the last a checksum.

/** Printable ASCII, without what HTML, JavaScript strings and template languages give a meaning. */
const alphabet = "!#%()*+,-./0123456789:;=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz|~";

/** Stands between two such texts. */
export const separator = "&";

/** @param {number} bytes */
const wordsFor = (bytes) => Math.ceil(bytes / 4) + 2;

/** @param {Uint32Array} words */
function checksum(words) {
  let sum = 1;
  for (let i = 0; i < words.length; i++) sum = Math.imul(sum ^ words[i], 0x01000193);
  return sum >>> 0;
}

/** @param {Uint8Array} bytes */
export function toText(bytes) {
  const words = new Uint32Array(wordsFor(bytes.length));
  words[0] = bytes.length;
  new Uint8Array(words.buffer).set(bytes, 4);
  words[words.length - 1] = checksum(words.subarray(0, -1));

  const text = new Uint8Array(5 * words.length);
  words.forEach((word, i) => {
    for (let place = 4; place >= 0; place--) {
      text[5 * i + place] = alphabet.charCodeAt(word % 85);
      word = Math.floor(word / 85);
    }
  });
  return new TextDecoder().decode(text);
}

/**
 * Throws if the text is cut short or changed.
 * @param {string} text
 */
export function fromText(text) {
  const digits = new Uint8Array(256);
  for (let digit = 0; digit < 85; digit++) digits[alphabet.charCodeAt(digit)] = digit;

  const codes = new TextEncoder().encode(text);
  const words = new Uint32Array(Math.floor(codes.length / 5));
  for (let i = 0, at = 0; i < words.length; i++, at += 5) {
    const high = ((digits[codes[at]] * 85 + digits[codes[at + 1]]) * 85 + digits[codes[at + 2]]) * 85 + digits[codes[at + 3]];
    words[i] = Math.imul(high, 85) + digits[codes[at + 4]];
  }

  const isWhole = words.length === wordsFor(words[0]) && words.at(-1) === checksum(words.subarray(0, -1));
  if (!isWhole) throw new Error("the length or the checksum is wrong");
  return new Uint8Array(words.buffer, 4, words[0]);
}
