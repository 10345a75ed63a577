// What follows each opcode that Go uses.

export const Operand = {
  nothing: 0, opening: 1, closing: 2, branch: 3, table: 4, constant: 5,
  oneNumber: 6, twoNumbers: 7, fourBytes: 8, eightBytes: 9, bulk: 10, unknown: 11,
  /**
   * The bytes after the prefix 0xfc: the instruction's number, and the memories of memory.copy and memory.fill.
   * @param {number} instruction
   */
  bulkSize: (instruction) => ({ 10: 3, 11: 2 })[instruction] ?? 1,
};

export const operands = new Uint8Array(256).fill(Operand.unknown);
for (const op of [0x00, 0x01, 0x05, 0x0f, 0x1a, 0x1b]) operands[op] = Operand.nothing; // unreachable, nop, else, return, drop, select
operands.fill(Operand.nothing, 0x45, 0xc5); // arithmetic
operands.fill(Operand.opening, 0x02, 0x05); // block, loop, if
operands[0x0b] = Operand.closing;
operands.fill(Operand.branch, 0x0c, 0x0e); // br, br_if
operands[0x0e] = Operand.table;
operands[0x10] = Operand.oneNumber; // call
operands[0x11] = Operand.twoNumbers; // call_indirect
operands.fill(Operand.oneNumber, 0x20, 0x25); // locals and globals
operands.fill(Operand.twoNumbers, 0x28, 0x3f); // loads and stores
operands.fill(Operand.oneNumber, 0x3f, 0x42); // memory.size, memory.grow, i32.const
operands[0x42] = Operand.constant; // i64.const
operands[0x43] = Operand.fourBytes;
operands[0x44] = Operand.eightBytes;
operands[0xfc] = Operand.bulk;
