// The tables that set the exact method beside HiGHS.
import * as highs from "./highs.mjs";
import { Attacks } from "./model.mjs";
import { backbone, isLarge, seeded, withCostsAndSites } from "./plans.mjs";
import { header, row, summary } from "./table.mjs";

/** @import { Run } from "./run.mjs" */
/** @import { Placement } from "./stopwatch.mjs" */

/**
 * Throws unless a placement reaches its target, and neither solver's bound is above the other's cost.
 * @param {string} name
 * @param {Attacks} attacks
 * @param {Placement} ours
 * @param {ReturnType<typeof highs.solve>} theirs
 */
function crossCheck(name, attacks, ours, theirs) {
  /** @type {(bound: number, cost: number) => boolean} */
  const above = (bound, cost) => bound > cost && !highs.sameCost(bound, cost);
  const chosen = attacks.nodes.filter((node) => ours.equalizers.includes(node.id) && !node.site);
  const cost = chosen.reduce((sum, node) => sum + (node.cost || 1), 0);
  const maxLAR = attacks.maxLAR(chosen.map((node) => node.id));
  if (maxLAR !== ours.maxLAR || maxLAR > ours.target || !highs.sameCost(cost, ours.cost)) {
    throw new Error(`${name}: ${JSON.stringify(ours)} has maxLAR ${maxLAR} and cost ${cost}`);
  }
  if (above(ours.lowerBound, theirs.cost) || above(theirs.optimal ? theirs.cost : theirs.bound, cost)) {
    throw new Error(`${name}: Lightfence gives ${JSON.stringify(ours)}, but HiGHS ${JSON.stringify(theirs)}`);
  }
}

/**
 * Runs both solvers until their WebAssembly is fully compiled.
 * @param {Run} run
 */
async function warmUp({ stopwatch }) {
  const plan = backbone(120);
  const attacks = new Attacks(plan);
  await stopwatch.open(plan);
  for (const target of attacks.targets()) {
    highs.time(attacks.model(target), 60, 0.5);
    await stopwatch.time({ task: "place", target }, { seconds: 0.3 });
  }
}

/**
 * Yields each plan's targets, with the plan open in the stopwatch.
 * @param {Run} run
 */
async function* problems(run) {
  const plans = run.plans();
  await warmUp(run);
  for (const plan of plans) {
    await run.stopwatch.open(plan);
    const attacks = new Attacks(plan);
    for (const target of attacks.targets()) yield { name: plan.name, attacks, target, model: attacks.model(target) };
  }
}

/** @param {Run} run */
export async function versus(run) {
  const { stopwatch, limit, seconds } = run;
  const [whole, alone] = /** @type {number[][]} */ ([[], []]);
  header("Plan", "Target", "Cost", "HiGHS, ms", "Lightfence, ms", "Ratio", "Search alone, ms", "Ratio");
  for await (const { name, attacks, target, model } of problems(run)) {
    const theirs = highs.time(model, limit, seconds);
    const ours = await stopwatch.time({ task: "place", target, timeLimit: limit }, { seconds });
    const { placement } = ours.response;
    crossCheck(name, attacks, placement, theirs);
    if (!theirs.optimal || !placement.optimal) {
      row(name, target, placement.cost, theirs.optimal ? theirs.ms : "not proven", placement.optimal ? ours.ms : "not proven", "", "", "");
      continue;
    }
    const search = await stopwatch.search(model, seconds);
    if (!highs.sameCost(search.cost, placement.cost)) throw new Error(`${name}: the search alone gives ${search.cost} at target ${target}`);
    whole.push(theirs.ms / ours.ms);
    alone.push(theirs.ms / search.ms);
    row(name, target, placement.cost, theirs.ms, ours.ms, theirs.ms / ours.ms, search.ms, theirs.ms / search.ms);
  }
  summary(`HiGHS's time over ours, on the ${whole.length} rows that both proved:`, "Timed", { "Plan to checked answer": whole, "Search alone": alone });
}

/**
 * A random plan, with a target that is more often near its floor. A large plan gets the floor, where its model is largest.
 * @param {number} seed
 */
function randomCase(seed) {
  const plan = withCostsAndSites(seed);
  const attacks = new Attacks(plan);
  const targets = attacks.targets();
  const share = isLarge(seed) ? 0 : seeded(-seed)() ** 2;
  return { plan, attacks, target: targets[0] + Math.round(share * (targets[targets.length - 1] - targets[0])) };
}

/** @param {Run} run */
export async function agree({ stopwatch, limit, count }) {
  const total = { proven: 0, branched: 0, cut: 0, large: 0, ours: 0, theirs: 0 };
  header("Plans that agree", "Proven by both", "Of those, with branches", "With cuts", "Large", "Lightfence, s", "HiGHS, s");
  for (let seed = 1; seed <= count; seed++) {
    const { plan, attacks, target } = randomCase(seed);
    const model = attacks.model(target);
    await stopwatch.open(plan);
    const ours = await stopwatch.time({ task: "place", target, timeLimit: limit });
    const theirs = highs.solve(highs.toLP(model), limit);
    const { placement } = ours.response;
    crossCheck(`random plan ${seed}`, attacks, placement, theirs);
    total.ours += ours.ms;
    total.theirs += theirs.ms;

    if (theirs.optimal && placement.optimal) {
      // Only the search alone tells how it went.
      const search = await stopwatch.search(model, 0);
      if (!highs.sameCost(search.cost, theirs.cost)) throw new Error(`random plan ${seed}: the search alone gives ${search.cost}, but HiGHS ${theirs.cost}`);
      total.proven++;
      total.branched += Number(search.branches > 0);
      total.cut += Number(search.cuts > 0);
      total.large += Number(isLarge(seed));
    }

    if (seed % 1000 === 0 || seed === count) {
      row(seed, total.proven, total.branched, total.cut, total.large, total.ours / 1000, total.theirs / 1000);
    }
  }
}
