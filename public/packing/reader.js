// Walks the binary format of a WebAssembly module.

export const codeSection = 10;
export const dataSection = 11;

export class Reader {
  /**
   * @param {Uint8Array} bytes
   * @param {number} at
   */
  constructor(bytes, at) {
    this.bytes = bytes;
    this.at = at;
  }

  /** Reads an integer in LEB128, which must not be negative. */
  number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte & 127) * scale;
      if (!(byte & 128)) return value;
    }
  }

  /** Steps over the declarations with which a function begins. */
  skipLocals() {
    for (let groups = this.number(); groups > 0; groups--) {
      this.number();
      this.at++;
    }
  }
}

/**
 * Where a section begins, where its content does, and where both end.
 * @param {Uint8Array} module
 * @param {number} id
 */
export function findSection(module, id) {
  const reader = new Reader(module, 8);
  while (reader.at < module.length) {
    const start = reader.at++;
    const size = reader.number();
    const content = reader.at;
    reader.at += size;
    if (module[start] === id) return { start, content, end: reader.at };
  }
  return undefined;
}
