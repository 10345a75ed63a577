// Writes solver/testdata/optima: small plans, and their optima by HiGHS. Run it as "node bench/optima/write.mjs".
import { existsSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { solve } from "../highs.mjs";
import { allCuts, inBand, reference, referenceTool, sharedFibres } from "./models.mjs";
import { plans } from "./plans.mjs";

/** @import { Problem } from "./models.mjs" */

const path = (/** @type {string} */ name) => fileURLToPath(new URL(`../../solver/testdata/optima/${name}.json`, import.meta.url));

/** One entry of a list on each line. @param {unknown[]} list */
const lines = (list) => `[\n${list.map((entry) => JSON.stringify(entry)).join(",\n")}\n]`;

/**
 * The least cost for the floor, and for targets up to half of the way from there to the unprotected maxLAR.
 * @param {string} plan
 * @param {object} options
 * @param {Problem} problem
 */
function known(plan, options, { figures, lp }) {
  const targets = new Set([0, 0.1, 0.25, 0.5].map((share) => figures.floor + Math.floor(share * (figures.unprotected - figures.floor))));
  const optima = [...targets].map((target) => {
    const { cost, optimal } = solve(lp(target), 600);
    if (!optimal) throw new Error(`HiGHS proves no optimum for ${plan} with ${JSON.stringify(options)} and the target ${target}`);
    return { target, cost: Number(cost.toFixed(6)) };
  });
  return { plan, options, ...figures, optima };
}

for (const [name, { nodes, links, lightpaths, format, version }] of Object.entries(plans)) {
  const lists = Object.entries({ nodes, links, lightpaths }).map(([key, list]) => `"${key}": ${lines(list)}`);
  writeFileSync(path(name), `{"format": "${format}", "version": ${version}, "name": "${name}",\n${lists.join(",\n")}}\n`);
}

const own = /** @type {const} */ (["backbone", "priced"]).flatMap((name) => [
  known(name, {}, sharedFibres(plans[name])),
  known(name, { scenarios: { cuts: true } }, allCuts(plans[name])),
  known(name, { inBand: true }, inBand(plans[name])),
]);
writeFileSync(path("expected"), `${lines([...own, known("torus", {}, sharedFibres(plans.torus))])}\n`);

/** @type {[plan: string, options: Record<string, number | boolean>][]} */
const furtherModels = [
  ["backbone", { jamDb: 10 }],
  ["priced", { jamDb: 13, marginDb: 3, launchDbm: -1, inBand: true }],
  ["protected", {}],
  ["protected", { keepProtection: true }],
  ["protected", { keepProtection: true, inBand: true, jamDb: 12, isolationDb: 30 }],
];
if (existsSync(referenceTool)) {
  writeFileSync(path("expected-models"), `${lines(furtherModels.map(([name, options]) => known(name, options, reference(path(name), options))))}\n`);
} else {
  console.log("expected-models.json stays as it is, since its models come from ../shared/tools/harm.py.");
}
