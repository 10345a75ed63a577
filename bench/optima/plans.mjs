// The small plans whose optima the tests know.
import { backbone, seeded, torus } from "../plans.mjs";

/** @import { Link, Plan } from "../plans.mjs" */

/**
 * @param {Link} link
 * @param {string} a
 * @param {string} b
 */
const joins = ({ from, to }, a, b) => (from === a && to === b) || (from === b && to === a);

/**
 * The first link of each hop.
 * @param {Link[]} links
 * @param {string[]} route
 */
export const linksAlong = (links, route) => route.slice(1).map((to, hop) => /** @type {Link} */ (links.find((link) => joins(link, route[hop], to))));

/**
 * The route with the fewest hops, with ties by length, or nothing if the links do not join the ends.
 * @param {Link[]} links
 * @param {string[]} ends A route between them.
 */
export function shortestRoute(links, ends) {
  const reached = new Map([[ends[0], { route: [ends[0]], km: 0 }]]);
  for (const [node, { route, km }] of reached) {
    for (const link of links.filter(({ from, to }) => from === node || to === node)) {
      const next = link.from === node ? link.to : link.from;
      const [known, further] = [reached.get(next), { route: [...route, next], km: km + (link.km ?? 0) }];
      if (!known || (known.route.length === further.route.length && further.km < known.km)) reached.set(next, further);
    }
  }
  return reached.get(ends[ends.length - 1])?.route;
}

/**
 * The lengths have three decimals, so that no two routes tie.
 * @param {Plan} plan
 */
function withLengths(plan) {
  const random = seeded(plan.links.length);
  for (const link of plan.links) link.km = Math.round(60_000 + 500_000 * random()) / 1000;
  return plan;
}

/**
 * First fit, in the plan's order.
 * @param {Plan} plan
 */
function withWavelengths(plan) {
  const lit = new Set();
  for (const lightpath of plan.lightpaths) {
    const { route, links } = lightpath;
    const channels = (/** @type {number} */ wavelength) => route.slice(1).map((to, hop) => [route[hop], to, links?.[hop], wavelength].join());
    lightpath.wavelength = 0;
    while (channels(lightpath.wavelength).some((channel) => lit.has(channel))) lightpath.wavelength++;
    for (const channel of channels(lightpath.wavelength)) lit.add(channel);
  }
  return plan;
}

/** @param {Plan} plan */
function withPricesAndSites(plan) {
  const random = seeded(plan.nodes.length);
  plan.nodes.forEach((node, v) => {
    node.cost = (2 + Math.floor(35 * random())) / 4;
    if (v % 13 === 5) node.site = "installed";
    if (v % 13 === 9) node.site = "forbidden";
  });
  return plan;
}

/**
 * Keeps every other lightpath, and gives a third of those a backup on other links.
 * @param {Plan} plan
 */
function withBackups(plan) {
  const working = plan.lightpaths.filter((_, i) => i % 2 === 0).map(({ route }, i) => ({ id: `W${i}`, route }));
  const backups = working.filter((_, i) => i % 3 === 0).flatMap(({ id, route }) => {
    const used = linksAlong(plan.links, route);
    const other = shortestRoute(plan.links.filter((link) => !used.includes(link)), route);
    return other ? [{ id: `${id}b`, route: other, protects: id }] : [];
  });
  return { ...plan, version: 2, lightpaths: [...working, ...backups] };
}

/**
 * Doubles every third link. Every other lightpath takes the second of a pair.
 * @param {Plan} plan
 */
function withParallelLinks(plan) {
  plan.links.forEach((link, i) => (link.id = `L${i}`));
  const twins = new Map(plan.links.filter((_, i) => i % 3 === 0).map((link) => [link, { ...link, id: `${link.id}b`, km: Math.round(Number(link.km)) + 40 }]));
  plan.lightpaths.forEach((lightpath, i) => {
    lightpath.links = linksAlong(plan.links, lightpath.route).map((link) => String((i % 2 ? twins.get(link) ?? link : link).id));
  });
  return { ...plan, version: 2, links: [...plan.links, ...twins.values()] };
}

export const plans = {
  backbone: withWavelengths(withLengths(backbone(24))),
  priced: withPricesAndSites(withWavelengths(withLengths(backbone(32)))),
  torus: torus(5, 4),
  protected: withWavelengths(withParallelLinks(withBackups(withLengths(backbone(22))))),
};
