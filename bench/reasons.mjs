// The table of how often the short reason why no fewer equalizers will do is complete.
import { backbone, seeded } from "./plans.mjs";
import { header, median, row } from "./table.mjs";

/** @import { Plan } from "./plans.mjs" */
/** @import { Run } from "./run.mjs" */
/** @import { Stopwatch } from "./stopwatch.mjs" */

/** @typedef {{ kind: string, ms: number }} Outcome The kind is "short" if the reason is not complete. */

const mostNodes = 50;
const kinds = ["disjoint", "overlapping", "shares", "cases", "short"];

/** Five backbones each of 10, 20, 30, 40 and 50 nodes. */
export const smallBackbones = () => Array.from({ length: 25 }, (_, i) => backbone(10 * (1 + (i % 5)), seeded(1000 + i)));

/**
 * @param {Plan} plan
 * @returns {Plan}
 */
function withCosts(plan) {
  const random = seeded(plan.lightpaths.length);
  return { ...plan, nodes: plan.nodes.map((node) => ({ ...node, cost: 1 + Math.floor(9 * random()) })) };
}

/** @param {Run} run */
export async function reasons({ plans, stopwatch }) {
  const small = plans().filter((plan) => plan.nodes.length <= mostNodes);
  if (small.length === 0) throw new Error(`no plan has up to ${mostNodes} nodes; check the folder and --only`);

  header("Costs", "Plans", "Complete at every target", "Targets", "Disjoint", "Overlapping", "Shares", "Cases", "Not complete", "Median, ms", "Slowest, ms");
  for (const [costs, set] of Object.entries({ "As given": small, "Random, 1 to 9": small.map(withCosts) })) {
    const byPlan = [];
    for (const plan of set) byPlan.push(await everyTarget(stopwatch, plan));

    const complete = byPlan.filter((outcomes) => outcomes.every(({ kind }) => kind !== "short"));
    const all = byPlan.flat();
    const counts = kinds.map((kind) => all.filter((outcome) => outcome.kind === kind).length);
    const times = all.map(({ ms }) => ms);
    row(costs, set.length, complete.length, all.length, ...counts, median(times), Math.max(...times));
  }
}

/**
 * Tries each target that needs an equalizer.
 * @param {Stopwatch} stopwatch
 * @param {Plan} plan
 * @returns {Promise<Outcome[]>}
 */
async function everyTarget(stopwatch, plan) {
  await stopwatch.open(plan);
  const { floor, unprotected } = (await stopwatch.time({ task: "eval" })).response.evaluation;

  const outcomes = [];
  for (let target = floor; target < unprotected; target++) {
    const { equalizers } = (await stopwatch.time({ task: "place", target })).response.placement;
    await stopwatch.open({ ...plan, equalizers });
    const { ms, response } = await stopwatch.time({ task: "argue", target });
    outcomes.push({ kind: response.argument.complete ? response.argument.kind : "short", ms });
  }
  return outcomes;
}
