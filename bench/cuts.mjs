// The table of placements that hold after every single cut.
import * as highs from "./highs.mjs";
import { Stopwatch } from "./stopwatch.mjs";
import { header, row, summary } from "./table.mjs";

/** @import { Plan } from "./plans.mjs" */
/** @import { Run } from "./run.mjs" */

/** @typedef {{ plain: number[], highs: number[] }} Ratios */

const scenarios = { cuts: true };

/**
 * Each plan gets a new process, so that its memory is its own.
 * @param {Run} run
 */
export async function cuts(run) {
  header("Plan", "Cuts", "Normal target", "Target", "Cost", "Plain, ms", "All cuts, ms", "Ratio", "Peak memory, MB", "Rows", "HiGHS, ms", "Stress, ms");
  /** @type {Ratios} */
  const ratios = { plain: [], highs: [] };
  for (const plan of run.plans()) {
    const stopwatch = new Stopwatch();
    try {
      await measure(plan, { ...run, stopwatch }, ratios);
    } finally {
      stopwatch.close();
    }
  }
  summary("The time of a proven placement for all cuts:", "Over that of", { "A plain placement": ratios.plain, "HiGHS on the finished model": ratios.highs });
}

/**
 * @param {Plan} plan
 * @param {Run} run
 * @param {Ratios} ratios Gets those of the plan's rows.
 */
async function measure(plan, { stopwatch, limit }, ratios) {
  // Longer than in the other tables, since a new process has yet to compile its WebAssembly.
  const how = { seconds: 1 };
  await stopwatch.open(plan);
  const placePlainly = () => stopwatch.time({ task: "place", timeLimit: limit }, how);
  const first = await placePlainly();

  // The export of a model takes more memory than the search, so all searches come first.
  const searches = [];
  for (const normalTarget of [0, first.response.placement.target]) {
    searches.push({ normalTarget, ...(await stopwatch.time({ task: "place", scenarios, normalTarget, timeLimit: limit }, how)) });
  }
  // A slow start would flatter the ratio, so the plain placement gets a second chance.
  const plainMs = Math.min(first.ms, (await placePlainly()).ms);
  const stress = await stopwatch.time({ task: "stress", scenarios }, how);

  for (const { normalTarget, response, ms, mb } of searches) {
    const { target, cost, optimal } = response.placement;
    const exported = await stopwatch.time({ task: "export", format: "lp", scenarios, normalTarget });
    const lp = atob(exported.response.files[0].data);
    const theirs = highs.timeLP(lp, limit, how.seconds);
    if (optimal && theirs.optimal && !highs.sameCost(cost, theirs.cost)) {
      throw new Error(`${plan.name}: Lightfence gives ${cost} for all cuts, but HiGHS ${theirs.cost}`);
    }
    if (optimal) ratios.plain.push(ms / plainMs);
    if (optimal && theirs.optimal) ratios.highs.push(ms / theirs.ms);
    const ours = optimal ? [ms, ms / plainMs] : ["not proven", ""];
    const rows = lp.split("\n stretch").length - 1;
    row(plan.name, plan.links.length, normalTarget || "", target, cost, plainMs, ...ours, mb, rows, theirs.optimal ? theirs.ms : "not proven", stress.ms);
  }
}
