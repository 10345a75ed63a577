// Stores tables of 32-bit numbers column by column, where they compress far better, and turns them back.
//
// Most columns count upwards, or point into a pool that grows row by row. So a number that reaches the highest
// before it in its column is stored by how far it is above that.

/** @typedef {{ start: number, rows: number, columns: number }} Table */

/**
 * @param {Uint8Array} bytes Are changed in place.
 * @param {Table} table
 * @param {boolean} back From columns to rows.
 */
function transpose(bytes, { start, rows, columns }, back) {
  const source = new Int32Array(rows * columns);
  new Uint8Array(source.buffer).set(bytes.subarray(start, start + source.byteLength));
  const target = new Int32Array(source.length);

  for (let column = 0; column < columns; column++) {
    let highest = 0;
    for (let row = 0; row < rows; row++) {
      const inRows = row * columns + column;
      const inColumns = column * rows + row;
      const number = source[back ? inColumns : inRows];
      // Mirrors the numbers from the highest upwards among themselves, which is its own reverse.
      const mirrored = number >= highest ? 0x7fffffff - number + highest : number;
      target[back ? inRows : inColumns] = mirrored;
      if (number >= highest) highest = back ? mirrored : number;
    }
  }
  bytes.set(new Uint8Array(target.buffer), start);
}

/**
 * Transposes a module's tables, and says after its end where they are: three numbers for each, and then how many there are.
 * @param {Uint8Array} module
 * @param {Table[]} tables
 */
export function toColumns(module, tables) {
  const list = Uint32Array.of(...tables.flatMap(({ start, rows, columns }) => [start, rows, columns]), tables.length);
  const bytes = new Uint8Array(module.length + list.byteLength);
  bytes.set(module);
  bytes.set(new Uint8Array(list.buffer), module.length);
  for (const table of tables) transpose(bytes, table, false);
  return bytes;
}

/**
 * Gives the module.
 * @param {Uint8Array} bytes Are changed in place.
 */
export function toRows(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let end = bytes.length;
  const previous = () => view.getUint32((end -= 4), true);
  for (let left = previous(); left > 0; left--) transpose(bytes, { columns: previous(), rows: previous(), start: previous() }, true);
  return bytes.subarray(0, end);
}
