// The attack models from their definitions. None shares anything with the solver.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { toLP } from "../highs.mjs";
import { Attacks } from "../model.mjs";
import { linksAlong, shortestRoute } from "./plans.mjs";

/** @import { Plan } from "../plans.mjs" */

/**
 * @typedef {object} Problem
 * @property {{ unprotected: number, floor: number, afterCuts?: number[] }} figures
 * @property {(target: number) => string} lp The placement model.
 */

/** @param {Plan} plan */
const allowed = (plan) => plan.nodes.filter((node) => node.site !== "forbidden").map((node) => node.id);

/**
 * One placement for a plan and its scenarios, in the paper's model.
 * @param {Plan[]} plans
 * @returns {Problem}
 */
export function sharedFibres(...plans) {
  const all = plans.map((plan) => new Attacks(plan));
  const worst = (/** @type {string[]} */ equalizers) => Math.max(...all.map((attacks) => attacks.maxLAR(equalizers)));
  return {
    figures: { unprotected: worst([]), floor: worst(allowed(plans[0])) },
    lp(target) {
      const models = all.map((attacks) => attacks.model(target));
      return toLP({ cost: models[0].cost, rows: models.flatMap((model) => model.rows) });
    },
  };
}

/**
 * Every single cut, with shortest restoration.
 * @param {Plan} plan
 * @returns {Problem}
 */
export function allCuts(plan) {
  const cuts = plan.links.map((cut) => {
    const links = plan.links.filter((link) => link !== cut);
    const routes = plan.lightpaths.map(({ route }) => (linksAlong(plan.links, route).includes(cut) ? shortestRoute(links, route) : route));
    return { ...plan, links, lightpaths: routes.flatMap((route) => (route ? [{ route }] : [])) };
  });
  const { figures, lp } = sharedFibres(plan, ...cuts);
  return { figures: { ...figures, afterCuts: cuts.map((cut) => new Attacks(cut).maxLAR([])) }, lp };
}

/**
 * Lists every stretch of switches and fibres, with the lightpaths that a signal hits there.
 * @param {Plan} plan
 * @returns {Problem}
 */
export function inBand(plan) {
  const runs = plan.lightpaths.map(({ route, wavelength }) => route.flatMap((id, hop) => [
    ...(hop > 0 ? [{ name: `${route[hop - 1]} to ${id}`, nodes: [] }] : []),
    { name: `${id} on ${wavelength}`, nodes: plan.nodes.filter((node) => node.id === id) },
  ]));
  const stretches = runs.flatMap((run) => run.flatMap((_, first) => run.slice(first).map((_, length) => {
    const places = run.slice(first, first + length + 1);
    const hit = runs.filter((other) => other.some(({ name }) => places.some((place) => place.name === name)));
    const nodes = places.flatMap((place) => place.nodes);
    return { radius: hit.length, shielded: nodes.some((node) => node.site === "installed"), row: nodes.filter((node) => !node.site) };
  }))).filter(({ shielded }) => !shielded);

  const widest = (/** @type {typeof stretches} */ some) => Math.max(...some.map(({ radius }) => radius));
  return {
    figures: { unprotected: widest(stretches), floor: widest(stretches.filter(({ row }) => row.length === 0)) },
    lp: (target) => toLP({
      cost: plan.nodes.map((node) => node.cost ?? 1),
      rows: stretches.filter(({ radius }) => radius > target).map(({ row }) => [...new Set(row)].map((node) => plan.nodes.indexOf(node))),
    }),
  };
}

export const referenceTool = fileURLToPath(new URL("../../../shared/tools/harm.py", import.meta.url));

/**
 * Power levels, backups and parallel links, by the reference tool beside the checkout.
 * @param {string} file
 * @param {Record<string, number | boolean>} options Those of a request.
 * @returns {Problem}
 */
export function reference(file, options) {
  const flags = Object.entries(options).map(([key, value]) => `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}${value === true ? "" : `=${value}`}`);
  const run = (/** @type {string[]} */ ...more) => execFileSync("python3", ["-B", referenceTool, file, ...flags, ...more], { encoding: "utf8" });
  const { unprotected, floor } = JSON.parse(run());
  return { figures: { unprotected, floor }, lp: (target) => run(`--lp=${target}`) };
}
