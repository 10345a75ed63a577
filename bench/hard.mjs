// The three hard cases: a torus, a plan of 5,000 nodes, and a long sweep.
import { Attacks } from "./model.mjs";
import { backbone, readPlans, torus } from "./plans.mjs";
import { Stopwatch } from "./stopwatch.mjs";
import { header, row } from "./table.mjs";

/** @import { Plan } from "./plans.mjs" */
/** @import { Run } from "./run.mjs" */

/**
 * Returns a published plan from the folder, or a generated stand-in if there is no folder.
 * @param {string | undefined} folder
 * @param {string} name
 * @param {() => Plan} generate
 */
function published(folder, name, generate) {
  if (!folder) return generate();
  const plan = readPlans(folder).find((candidate) => candidate.name === name);
  if (!plan) throw new Error(`${folder} has no ${name}.json; leave the folder out to measure a generated stand-in`);
  return plan;
}

/**
 * A third of the way from the floor to the unprotected maxLAR, where a torus is hardest.
 * @param {Plan} plan
 */
function hardestTarget(plan) {
  const attacks = new Attacks(plan);
  const [floor] = attacks.targets();
  return floor + Math.floor(0.33 * (attacks.maxLAR([]) - floor));
}

/**
 * @param {Stopwatch} stopwatch
 * @param {Plan} plan
 * @param {number} timeLimit
 * @param {number} [target] The default is the floor.
 */
async function place(stopwatch, plan, timeLimit, target) {
  await stopwatch.open(plan);
  const { response, news, ms } = await stopwatch.time({ task: "place", target, timeLimit }, { listen: true });

  const { placement } = response;
  const foundMs = news.find((best) => best.cost === placement.cost)?.ms ?? ms;
  const boundMs = news.find((best) => best.bound === placement.lowerBound)?.ms ?? ms;
  row(plan.name, placement.target, placement.cost, foundMs, placement.lowerBound, boundMs, ms);
}

/**
 * @param {Stopwatch} stopwatch
 * @param {Plan} plan
 * @param {number} timeLimit
 */
async function sweep(stopwatch, plan, timeLimit) {
  await stopwatch.open(plan);
  const { response, ms } = await stopwatch.time({ task: "sweep", timeLimit }, { listen: true });

  const proven = response.points.filter((point) => point.optimal);
  row(plan.name, "all", `${response.points.length} points`, "", `${proven.length} proven`, "", ms);
}

/**
 * Each case is one cold run in a new process. The torus gets the limit, and the others a third of it.
 * @param {Run} run
 */
export async function hard({ folder, wanted, limit }) {
  /** @type {Record<string, (stopwatch: Stopwatch) => Promise<void>>} */
  const cases = {
    torus(stopwatch) {
      const plan = published(folder, "rwa-z-8x13-20", () => torus(8, 13));
      return place(stopwatch, plan, limit, hardestTarget(plan));
    },
    large: (stopwatch) => place(stopwatch, backbone(5000), limit / 3),
    sweep: (stopwatch) => sweep(stopwatch, published(folder, "rwa-y-3-100-1", () => torus(8, 9)), limit / 3),
  };
  const chosen = Object.keys(cases).filter(wanted);
  if (chosen.length === 0) throw new Error(`--only names no hard case; choose from ${Object.keys(cases).join(", ")}`);

  header("Plan", "Target", "Cost", "Found after, ms", "Bound", "Reached after, ms", "Ended after, ms");
  for (const name of chosen) {
    const stopwatch = new Stopwatch();
    try {
      await cases[name](stopwatch);
    } finally {
      stopwatch.close();
    }
  }
}
