// The table of what backups take in time, against a joint design of the same plan.
import { Stopwatch } from "./stopwatch.mjs";
import { header, row } from "./table.mjs";

/** @import { Run } from "./run.mjs" */

/**
 * Each plan gets its exact placement, and then a backup for every lightpath.
 * @param {Run} run
 */
export async function protect({ plans, limit, seconds }) {
  header("Plan", "Method", "Exposed", "maxLAR", "Protect, ms", "Design, ms", "Ratio");
  for (const plan of plans()) {
    const stopwatch = new Stopwatch();
    try {
      await stopwatch.open(plan);
      const design = await stopwatch.time({ task: "design", timeLimit: limit }, { seconds });
      const { equalizers } = (await stopwatch.time({ task: "place", timeLimit: limit })).response.placement;
      await stopwatch.open(Object.assign({}, plan, { equalizers }));
      for (const method of ["shortest", "attack-aware"]) {
        const { ms, response } = await stopwatch.time({ task: "protect", routing: { method }, timeLimit: limit }, { seconds });
        row(plan.name, method, String(response.exposure?.exposed.length ?? 0), String(response.backups.maxLAR), ms, design.ms, ms / design.ms);
      }
    } finally {
      stopwatch.close();
    }
  }
}
