// Small plans whose answers can be worked out by eye.

/**
 * Four nodes in a row, with one lightpath along them all and one on each link.
 * Congestion is 2. maxLAR is 4 with no equalizer, 3 with one at the second or third node, and 2 with both.
 * @param {string[]} ids
 */
export function row(ids = ["A", "B", "C", "D"], name = "Row") {
  const links = ids.slice(1).map((to, i) => ({ from: ids[i], to }));
  const routes = [ids, ...links.map(({ from, to }) => [from, to])];
  return { format: "lightfence", version: 1, name, nodes: ids.map((id) => ({ id })), links, lightpaths: routes.map((route) => ({ route })) };
}
