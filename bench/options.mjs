// The tables of what an option costs in time: in-band crosstalk, power levels, or keeping protection.
import { Stopwatch } from "./stopwatch.mjs";
import { header, row, summary } from "./table.mjs";

/** @import { Plan } from "./plans.mjs" */
/** @import { Run } from "./run.mjs" */

const tasks = {
  Evaluate: { task: "eval" },
  Place: { task: "place" },
  Stress: { task: "stress" },
  "Place for all cuts": { task: "place", scenarios: { cuts: true } },
};

/** @param {Run} run */
export const inband = (run) => compare(run, "in-band crosstalk", { inBand: true });

/** @param {Run} run */
export const power = (run) => compare(run, "power levels at 10 dB", { jamDb: 10 }, withLengths);

/** @param {Run} run */
export const keep = (run) => compare(run, "protection kept", { keepProtection: true }, withBackups);

/**
 * Gives each link without a length that of a usual one in a backbone.
 * @param {Stopwatch} stopwatch
 * @param {Plan} plan
 */
async function withLengths(stopwatch, plan) {
  await stopwatch.open({ ...plan, links: plan.links.map((link) => ({ km: 300, ...link })) });
}

/**
 * Gives three in ten lightpaths their shortest backup, unless the plan has some.
 * @param {Stopwatch} stopwatch
 * @param {Plan} plan
 */
async function withBackups(stopwatch, plan) {
  if (plan.lightpaths.some((lightpath) => "protects" in lightpath)) return;
  const lightpaths = [...plan.lightpaths.keys()].filter((position) => position % 10 < 3);
  const { response } = await stopwatch.time({ task: "protect", lightpaths, routing: { method: "shortest" } });
  await stopwatch.open(response.plan);
}

/**
 * Each plan gets a new process, so that its memory is its own.
 * @param {Run} run
 * @param {string} name
 * @param {object} option
 * @param {typeof withBackups} [prepare]
 */
async function compare({ plans, limit, seconds }, name, option, prepare) {
  header("Plan", "Task", "Without, ms", "With, ms", "Ratio", "Proven", "Peak memory, MB");
  /** @type {Record<string, number[]>} */
  const ratios = {};
  for (const plan of plans()) {
    const stopwatch = new Stopwatch();
    try {
      await stopwatch.open(plan);
      await prepare?.(stopwatch, plan);
      for (const [task, request] of Object.entries(tasks)) {
        if ("keepProtection" in option && request.task !== "place") continue; // the other tasks keep no rule
        const plain = await stopwatch.time({ ...request, timeLimit: limit }, { seconds });
        const { ms, mb, response } = await stopwatch.time({ ...request, timeLimit: limit, ...option }, { seconds });
        const proven = response.placement?.optimal ? "yes" : "no";
        row(plan.name, task, plain.ms, ms, ms / plain.ms, request.task === "place" ? proven : "", mb);
        ratios[task] ??= [];
        ratios[task].push(ms / plain.ms);
      }
    } finally {
      stopwatch.close();
    }
  }
  summary(`The time with ${name} over that without:`, "Task", ratios);
}
