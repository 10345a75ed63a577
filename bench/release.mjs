// The table that sets this checkout beside the latest release, task by task.
import { checkOut } from "./baseline.mjs";
import { Stopwatch } from "./stopwatch.mjs";
import { header, row, summary } from "./table.mjs";

/** @import { Run } from "./run.mjs" */
/** @import { Response } from "./stopwatch.mjs" */

const release = process.env.BASELINE ?? "a019c94";
const turns = 3;

const tasks = {
  "Evaluate in detail": { task: "eval", detail: true },
  Greedy: { task: "place", method: "greedy" },
  GRASP: { task: "place", method: "grasp" },
  Exact: { task: "place" },
  Sweep: { task: "sweep" },
  Stress: { task: "stress" },
  "Place for all cuts": { task: "place", scenarios: { cuts: true } },
  "Evaluate in-band": { task: "eval", inBand: true },
  "Place in-band": { task: "place", inBand: true },
};

/**
 * The costs that a response proves, or nothing if it proves not all of them.
 * @param {Response} response
 */
function provenCosts({ placement, points }) {
  const answers = points ?? (placement ? [placement] : []);
  return answers.every((answer) => answer.optimal) ? answers.map((answer) => answer.cost).join() : "";
}

/**
 * The two take turns, and each one's best median counts.
 * @param {Run} run
 */
export async function releases({ stopwatch, plans, limit, seconds }) {
  const earlier = new Stopwatch(checkOut(release));
  /** @type {Record<string, number[]>} */
  const ratios = {};
  header("Plan", "Task", `${release}, ms`, "Now, ms", "Ratio");
  try {
    for (const plan of plans()) {
      await Promise.all([earlier.open(plan), stopwatch.open(plan)]);
      for (const [name, request] of Object.entries(tasks)) {
        let [before, now] = [Infinity, Infinity];
        for (let turn = 0; turn < turns; turn++) {
          const theirs = await earlier.time({ ...request, timeLimit: limit }, { seconds });
          const ours = await stopwatch.time({ ...request, timeLimit: limit }, { seconds });
          const costs = [theirs.response, ours.response].map(provenCosts);
          if (costs.every(Boolean) && costs[0] !== costs[1]) throw new Error(`${plan.name}, ${name}: ${release} proves ${costs[0]}, and now ${costs[1]}`);
          before = Math.min(before, theirs.ms);
          now = Math.min(now, ours.ms);
        }
        row(plan.name, name, before, now, now / before);
        (ratios[name] ??= []).push(now / before);
      }
    }
  } finally {
    earlier.close();
  }
  summary(`The time now over that of ${release}:`, "Task", ratios);
}
