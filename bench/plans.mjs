// The plans to measure: those of a folder, or generated ones.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/**
 * @typedef {{ id: string, cost?: number, site?: string }} Node
 * @typedef {{ from: string, to: string, id?: string, km?: number }} Link
 * @typedef {object} Plan
 * @property {string} format
 * @property {number} version
 * @property {string} name
 * @property {Node[]} nodes
 * @property {Link[]} links
 * @property {{ route: string[], links?: string[], wavelength?: number }[]} lightpaths
 * @property {string[]} [equalizers]
 * @typedef {() => number} Random Uniform on [0, 1).
 * @typedef {[from: number, to: number, length: number]} Edge
 */

/**
 * Reads the routed plan files of a folder, each named after its file.
 * @param {string} folder
 * @returns {Plan[]}
 */
export function readPlans(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".json"))
    .sort()
    .map((file) => ({ ...JSON.parse(readFileSync(join(folder, file), "utf8")), name: basename(file, ".json") }))
    .filter((plan) => plan.format === "lightfence" && plan.lightpaths?.length > 0);
}

/**
 * Marsaglia's xorshift generator.
 * @param {number} seed
 * @returns {Random}
 */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/**
 * A Gabriel graph on random points, which resembles a real backbone, with 10 lightpaths from each node.
 * @param {number} size
 * @param {Random} random
 */
export function backbone(size, random = seeded(size)) {
  const points = Array.from({ length: size }, () => [random(), random()]);
  /** @type {(a: number, b: number) => number} */
  const squared = (a, b) => (points[a][0] - points[b][0]) ** 2 + (points[a][1] - points[b][1]) ** 2;
  /** @type {Edge[]} */
  const links = [];
  const all = points.map((_, v) => v);
  for (const a of all) {
    // A point that rules a link out is nearer to each end than the other end is.
    const near = all.filter((b) => b !== a && squared(a, b) < 20 / size);
    for (const b of near) {
      if (a < b && !near.some((c) => squared(a, c) + squared(c, b) < squared(a, b))) links.push([a, b, Math.sqrt(squared(a, b))]);
    }
  }
  return routed(`backbone-${size}`, size, links, 10, random);
}

/**
 * A grid that wraps around, with 19 lightpaths from each node. Its even load is the hard case for a proof.
 * @param {number} width
 * @param {number} height
 * @param {Random} random
 */
export function torus(width, height, random = seeded(width)) {
  /** @type {Edge[]} */
  const links = [];
  for (let v = 0; v < width * height; v++) {
    links.push([v, v - (v % width) + ((v + 1) % width), 1], [v, (v + width) % (width * height), 1]);
  }
  return routed(`torus-${width}x${height}`, width * height, links, 19, random);
}

/**
 * Sends lightpaths from each node to random others, along shortest paths. Each source sees
 * the lengths stretched by up to a half, so that routes part and meet again as real ones do.
 * @param {string} name
 * @param {number} size
 * @param {Edge[]} links
 * @param {number} perNode
 * @param {Random} random
 * @returns {Plan}
 */
function routed(name, size, links, perNode, random) {
  const nodes = Array.from({ length: size }, (_, v) => ({ id: `N${v}` }));
  /** @type {[to: number, length: number][][]} */
  const out = nodes.map(() => []);
  for (const [a, b, length] of links) {
    out[a].push([b, length]);
    out[b].push([a, length]);
  }
  const lightpaths = nodes.flatMap((_, source) => {
    const { reached, previous } = shortestPaths(out, source, random);
    return Array.from({ length: Math.min(perNode, reached.length) }, () => {
      const route = [];
      for (let [v] = reached.splice(Math.floor(random() * reached.length), 1); v >= 0; v = previous[v]) route.push(nodes[v].id);
      return { route: route.reverse() };
    });
  });
  return { format: "lightfence", version: 1, name, nodes, links: links.map(([a, b]) => ({ from: nodes[a].id, to: nodes[b].id })), lightpaths };
}

/**
 * Dijkstra's method. The frontier of a planar graph is short enough to scan.
 * @param {[to: number, length: number][][]} out
 * @param {number} source
 * @param {Random} random
 */
function shortestPaths(out, source, random) {
  const distance = new Float64Array(out.length).fill(Infinity);
  const previous = new Int32Array(out.length).fill(-1);
  const reached = [];
  distance[source] = 0;
  for (const frontier = [source]; frontier.length > 0; ) {
    let nearest = 0;
    for (let i = 1; i < frontier.length; i++) if (distance[frontier[i]] < distance[frontier[nearest]]) nearest = i;
    const v = frontier[nearest];
    frontier[nearest] = frontier[frontier.length - 1];
    frontier.pop();
    if (v !== source) reached.push(v);
    for (const [to, length] of out[v]) {
      const through = distance[v] + length * (1 + random() / 2);
      if (through >= distance[to]) continue;
      if (distance[to] === Infinity) frontier.push(to);
      distance[to] = through;
      previous[to] = v;
    }
  }
  return { reached, previous };
}

/** @type {((random: Random) => number)[]} */
const priceLists = [
  () => 1,
  (random) => 1 + Math.floor(9 * random()),
  (random) => Math.round(10 + 290 * random()) / 100,
  (random) => (1 + Math.floor(6 * random())) / 3,
  (random) => 0.5 + random(),
  (random) => [0.01, 0.7, 1, 35, 2500][Math.floor(5 * random())],
];

/**
 * Whether a seed's random plan is one of the few that are large enough to need cuts.
 * @param {number} seed
 */
export const isLarge = (seed) => seed % 199 === 0;

/**
 * @param {number} seed
 * @param {Random} random
 */
function randomNetwork(seed, random) {
  if (isLarge(seed)) return backbone(450 + Math.floor(151 * random()), random);
  return seed % 23 ? backbone(25 + Math.floor(66 * random()), random) : torus(7, 6 + Math.floor(3 * random()), random);
}

/**
 * A backbone of 25 to 90 nodes, one time in 23 a torus, and one time in 199 a backbone of 450 to 600 nodes.
 * It has one of six kinds of costs, and often installed and forbidden nodes.
 * @param {number} seed
 */
export function withCostsAndSites(seed) {
  const random = seeded(seed);
  const plan = randomNetwork(seed, random);
  const restricted = random() < 0.25 ? 0 : 0.2 * random();
  for (const node of plan.nodes) {
    node.cost = priceLists[seed % priceLists.length](random);
    if (random() < restricted) node.site = random() < 0.5 ? "installed" : "forbidden";
  }
  return plan;
}
