// Cuts Go's table of functions down to what a running program needs. The rest only adds detail to the trace of a crash:
// files, lines, arguments, inlined calls and type parameters. The layout is that of runtime/symtab.go in Go 1.26.
//
// One thing changes beyond traces. recover counts the calls up to the panic, inlined ones included, so it may now
// stop a panic from a call too deep, where Go would have it return nil. A function with recover is never inlined itself.
import { Reader } from "../../public/packing/reader.js";

/** @import { Table } from "../../public/packing/tables.js" */

/** The table's magic number, padding, size of an instruction and size of a pointer. */
const signature = Buffer.from([0xf1, 0xff, 0xff, 0xff, 0, 0, 1, 8]);

/** Offsets in the table's header, and in the runtime's moduledata, which points to it. */
const header = { functions: 8, names: 32, units: 40, values: 56, index: 64 };
const moduleData = { buckets: 152, objects: 320, end: 328 };
const bucketWords = 5;

/**
 * The words of a function's record. Go gives each as many lists of values (pcdata) and objects (funcdata) as it has.
 * Here all have two and five, so that the records are the rows of a table.
 */
const field = { entry: 0, name: 1, args: 2, deferReturn: 3, stackSizes: 4, listCount: 7, flags: 10, lists: 11 };
const kept = { lists: 2, objects: 5 };
const recordWords = field.lists + kept.lists + kept.objects;

/** Of the lists and objects, by their numbers in internal/abi: what the collector and deferred calls read. */
const stackMapList = 1;
const neededObjects = [0, 1, 2, 4];

/** Go 1.26 has these many for WebAssembly. A further kind may be one that the runtime needs. */
const known = { lists: 4, objects: 8 };
const noObject = -1;

const changed = () => new Error("Go's table of functions has changed; adapt build/wasm/functions.mjs");

/**
 * @param {Buffer} image The module's memory, which is changed in place.
 * @returns {Table[]} Where it now holds tables of numbers.
 */
export function trimFunctions(image) {
  const parts = findParts(image);
  const functions = Array.from({ length: parts.count }, (_, i) => readFunction(image, parts.index + image.readUInt32LE(parts.index + 8 * i + 4)));
  const old = Buffer.from(image);
  const records = parts.index + image.readUInt32LE(parts.index + 4);
  if (records + 4 * recordWords * parts.count > parts.objects) throw changed();
  image.fill(0, parts.names, parts.index).fill(0, records, parts.buckets);

  const rows = functions.map(({ words }) => blankRecord(words));
  /** @type {(column: number, offsetOf: (each: typeof functions[0]) => number) => void} */
  const fillColumn = (column, offsetOf) => functions.forEach((each, i) => (rows[i][column] = offsetOf(each)));

  const addName = pool(image, parts.names, parts.units);
  fillColumn(field.name, ({ words }) => addName(shortName(old, parts.names + words[field.name])));

  const addList = pool(image, parts.values + 1, parts.index);
  const moveList = (/** @type {number} */ list) => (list ? 1 + addList(old.subarray(parts.values + list, endOfList(old, parts.values + list))) : 0);
  fillColumn(field.stackSizes, ({ words }) => moveList(words[field.stackSizes]));
  fillColumn(field.lists + stackMapList, ({ lists }) => moveList(lists[stackMapList]));

  const objectAt = slices(old.subarray(parts.objects, parts.buckets), functions.flatMap(({ objects }) => objects));
  const addObject = pool(image, parts.objects, parts.buckets);
  for (const kind of neededObjects) {
    fillColumn(field.lists + kept.lists + kind, ({ objects }) => ((objects[kind] ?? noObject) === noObject ? noObject : addObject(objectAt(objects[kind]))));
  }

  rows.forEach((row, i) => {
    const at = records + row.byteLength * i;
    image.set(new Uint8Array(row.buffer), at);
    image.writeUInt32LE(at - parts.index, parts.index + 8 * i + 4);
  });
  return [
    { start: parts.index, rows: parts.count, columns: 2 },
    { start: records, rows: parts.count, columns: recordWords },
    { start: parts.buckets, rows: Math.floor((parts.end - parts.buckets) / (4 * bucketWords)), columns: bucketWords },
  ];
}

/**
 * The addresses of the table's parts, which follow each other in this order.
 * @param {Buffer} image
 */
function findParts(image) {
  const table = findOnly(image, signature);
  const part = (/** @type {number} */ offset) => table + image.readUInt32LE(table + offset);
  const module = findOnly(image, Buffer.from(BigUint64Array.of(BigInt(table), BigInt(part(header.names))).buffer));
  const pointer = (/** @type {number} */ offset) => image.readUInt32LE(module + offset);
  const parts = {
    names: part(header.names), units: part(header.units), values: part(header.values), index: part(header.index),
    objects: pointer(moduleData.objects), buckets: pointer(moduleData.buckets), end: pointer(moduleData.end),
  };
  if (Object.values(parts).some((address, i, all) => address < all[i - 1])) throw changed();
  return { ...parts, count: image.readUInt32LE(table + header.functions) };
}

/** @type {(image: Buffer, bytes: Buffer) => number} */
function findOnly(image, bytes) {
  const at = image.indexOf(bytes);
  if (at < 0 || at !== image.lastIndexOf(bytes)) throw changed();
  return at;
}

/**
 * @param {Buffer} image
 * @param {number} at
 */
function readFunction(image, at) {
  /** @type {(first: number, length: number) => number[]} */
  const read = (first, length) => Array.from({ length }, (_, i) => image.readInt32LE(at + 4 * (first + i)));
  const words = read(0, field.lists);
  const lists = read(field.lists, words[field.listCount]);
  const objects = read(field.lists + lists.length, words[field.flags] >>> 24);
  if (lists.length > known.lists || objects.length > known.objects) throw changed();
  return { words, lists, objects };
}

/**
 * A record with the numbers of the old one, and no list or object yet.
 * @param {number[]} words
 */
function blankRecord(words) {
  const row = new Int32Array(recordWords).fill(noObject, field.lists + kept.lists);
  for (const same of [field.entry, field.args, field.deferReturn]) row[same] = words[same];
  row[field.listCount] = kept.lists;
  row[field.flags] = (words[field.flags] & 0xffffff) | (kept.objects << 24);
  return row;
}

/**
 * Fills a part of the image from its start, with each piece once.
 * @param {Buffer} image
 * @param {number} start
 * @param {number} end
 * @returns {(piece: Buffer) => number} Gives the piece's offset from the start.
 */
function pool(image, start, end) {
  /** @type {Map<string, number>} */
  const offsets = new Map();
  let size = 0;
  return (piece) => {
    const key = piece.toString("latin1");
    if (!offsets.has(key)) {
      if (start + size + piece.length > end) throw changed();
      image.set(piece, start + size);
      offsets.set(key, size);
      size += piece.length;
    }
    return Number(offsets.get(key));
  };
}

/**
 * A function's name as a trace prints it, with its closing zero.
 * @param {Buffer} image
 * @param {number} at
 */
function shortName(image, at) {
  const name = image.toString("latin1", at, image.indexOf(0, at) + 1);
  return Buffer.from(name.replace(/\[.{4,}\]/s, "[...]"), "latin1");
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

/**
 * Objects state no size, so each is taken to reach up to the next.
 * @param {Buffer} bytes
 * @param {number[]} starts
 */
function slices(bytes, starts) {
  const sorted = [...new Set(starts)].sort((a, b) => a - b);
  const ends = new Map(sorted.map((start, i) => [start, sorted[i + 1]]));
  return (/** @type {number} */ start) => bytes.subarray(start, ends.get(start));
}
