// The table of what counting in-band crosstalk costs in time.
import { Stopwatch } from "./stopwatch.mjs";
import { header, row, summary } from "./table.mjs";

/** @import { Run } from "./run.mjs" */

const tasks = {
  Evaluate: { task: "eval" },
  Place: { task: "place" },
  Stress: { task: "stress" },
  "Place for all cuts": { task: "place", scenarios: { cuts: true } },
};

/**
 * Each plan gets a new process, so that its memory is its own.
 * @param {Run} run
 */
export async function inband({ plans, limit, seconds }) {
  header("Plan", "Task", "Fibres alone, ms", "In-band, ms", "Ratio", "Proven", "Peak memory, MB");
  /** @type {Record<string, number[]>} */
  const ratios = {};
  for (const plan of plans()) {
    const stopwatch = new Stopwatch();
    try {
      await stopwatch.open(plan);
      for (const [name, request] of Object.entries(tasks)) {
        const plain = await stopwatch.time({ ...request, timeLimit: limit }, { seconds });
        const { ms, mb, response } = await stopwatch.time({ ...request, timeLimit: limit, inBand: true }, { seconds });
        const proven = response.placement?.optimal ? "yes" : "no";
        row(plan.name, name, plain.ms, ms, ms / plain.ms, request.task === "place" ? proven : "", mb);
        ratios[name] ??= [];
        ratios[name].push(ms / plain.ms);
      }
    } finally {
      stopwatch.close();
    }
  }
  summary("The time with in-band crosstalk over that without:", "Task", ratios);
}
