// Orders a function's basic blocks so that its loops can be WebAssembly's own.
//
// Such a loop is entered at its head only. A goroutine resumes after any call, so these are the loops without calls.

/**
 * @typedef {object} Unit A basic block, or a loop.
 * @property {number} head The basic block by which it is entered.
 * @property {Unit[]} [body] Of a loop: in an order in which every jump goes forward, or to the head of a loop around it.
 */

/**
 * @param {number[][]} successors Of each basic block.
 * @param {Set<number>} entries
 * @returns {Unit[]} In Go's own order, in which a jump may still go back.
 */
export function arrange(successors, entries) {
  const all = successors.map((_, block) => block);
  /** @type {number[][]} */
  const predecessors = all.map(() => []);
  for (const block of all) for (const next of successors[block]) predecessors[next].push(block);

  /** @param {number[]} members */
  function waysIn(members) {
    const inside = new Set(members);
    return members.filter((block) => entries.has(block) || predecessors[block].some((from) => !inside.has(from)));
  }

  /**
   * Gives nothing if the component, or a cycle in it, has several ways in.
   * @param {number[]} members
   * @returns {Unit | undefined}
   */
  function unit(members) {
    if (members.length === 1 && !successors[members[0]].includes(members[0])) return { head: members[0] };

    const doors = waysIn(members);
    if (doors.length !== 1) return undefined;

    const [head] = doors;
    const rest = components(members.filter((block) => block !== head), successors).map(unit);
    if (rest.includes(undefined)) return undefined;
    return { head, body: [{ head }, .../** @type {Unit[]} */ (rest)] };
  }

  /**
   * A cycle with several ways in keeps using the dispatch, but the cycles inside it may still be loops.
   * @param {number[]} blocks
   * @returns {Unit[]}
   */
  function outermost(blocks) {
    return components(blocks, successors).flatMap((members) => {
      const whole = unit(members);
      if (whole) return [whole];

      const doors = waysIn(members);
      const opened = new Set(doors.length > 0 ? doors : members);
      return [...[...opened].map((head) => ({ head })), ...outermost(members.filter((block) => !opened.has(block)))];
    });
  }

  return outermost(all).sort((a, b) => a.head - b.head);
}

/**
 * The strongly connected components of some blocks, by Tarjan's method. Every jump between two of them goes forward.
 * @param {number[]} blocks
 * @param {number[][]} successors
 */
function components(blocks, successors) {
  const waiting = new Set(blocks);
  /** @type {Map<number, number>} */
  const seen = new Map();
  /** @type {number[]} */
  const stack = [];
  /** @type {number[][]} */
  const found = [];

  /** @type {(block: number) => number} */
  function visit(block) {
    const own = stack.length;
    let lowest = own;
    seen.set(block, own);
    stack.push(block);
    for (const next of successors[block]) {
      if (waiting.has(next)) lowest = Math.min(lowest, seen.get(next) ?? visit(next));
    }
    if (lowest === own) {
      const component = stack.splice(own);
      for (const member of component) waiting.delete(member);
      found.push(component.sort((a, b) => a - b));
    }
    return lowest;
  }

  for (const block of blocks.toReversed()) if (waiting.has(block)) visit(block);
  return found.reverse();
}
