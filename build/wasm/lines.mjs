// Takes the source's file names and line numbers out of Go's table of functions. They are a tenth of the download, and only
// the trace of a crash shows them. It still names the functions. The layout is that of runtime/symtab.go since Go 1.20.
import { Reader } from "../../public/packing/reader.js";

/** The table's magic number, padding, size of an instruction and size of a pointer. */
const signature = Buffer.from([0xf1, 0xff, 0xff, 0xff, 0, 0, 1, 8]);

/** Offsets in the table's header, and in a function's record. */
const header = { functions: 8, units: 40, values: 56, records: 64 };
const record = { stack: 16, files: 20, lines: 24, otherCount: 28, unit: 32, firstLine: 36, others: 44 };

/** @param {Buffer} image The module's memory, which is changed in place. */
export function dropLineNumbers(image) {
  const table = image.indexOf(signature);
  if (table < 0 || table !== image.lastIndexOf(signature)) throw new Error("Go's table of functions has changed; adapt build/wasm/lines.mjs");
  const word = (/** @type {number} */ at) => image.readUInt32LE(at);
  const values = table + word(table + header.values);
  const records = table + word(table + header.records);

  // Go stores equal lists of values once, so one of line numbers may also be a list that the runtime needs.
  const needed = new Set([0]);
  /** @type {Set<number>} */
  const dropped = new Set();
  for (let index = 0; index < word(table + header.functions); index++) {
    const at = records + word(records + 8 * index + 4);
    needed.add(word(at + record.stack));
    for (let other = 0; other < word(at + record.otherCount); other++) needed.add(word(at + record.others + 4 * other));

    dropped.add(word(at + record.files));
    dropped.add(word(at + record.lines));
    for (const field of [record.files, record.lines, record.unit, record.firstLine]) image.writeUInt32LE(0, at + field);
  }

  for (const list of dropped) {
    if (!needed.has(list)) image.fill(0, values + list, endOfList(image, values + list));
  }
  image.fill(0, table + word(table + header.units), values); // the units, and the names of their files
}

/**
 * A list is pairs of a change of value and a distance. A change of zero ends it, unless it is the first.
 * @param {Buffer} image
 * @param {number} at
 */
function endOfList(image, at) {
  const reader = new Reader(image, at);
  reader.number();
  do reader.number();
  while (reader.number() !== 0);
  return reader.at;
}
