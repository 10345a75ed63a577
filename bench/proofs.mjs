// The table of what a certificate takes.
import { Attacks } from "./model.mjs";
import { seeded } from "./plans.mjs";
import { header, row } from "./table.mjs";

/** @import { Plan } from "./plans.mjs" */
/** @import { Run } from "./run.mjs" */

/**
 * A copy with costs in cents or in thirds, and every twentieth node installed.
 * @param {Plan} plan
 * @param {number} parts
 * @returns {Plan}
 */
function priced(plan, parts) {
  const random = seeded(parts);
  const nodes = plan.nodes.map((node, v) => ({ ...node, cost: Math.ceil(3 * parts * (1 - random())) / parts, ...(v % 20 === 19 && { site: "installed" }) }));
  return { ...plan, nodes };
}

/**
 * Each certificate is made once, with no warm-up, as a user would.
 * @param {Run} run
 */
export async function proofs({ stopwatch, plans, limit }) {
  /** @type {(name: string, plan: Plan, request: object) => Promise<void>} */
  const measure = async (name, plan, request) => {
    await stopwatch.open(plan);
    const placed = await stopwatch.time({ ...request, task: "place", timeLimit: limit });
    const { target, equalizers, cost, lowerBound } = placed.response.placement;

    await stopwatch.open(Object.assign({ ...plan }, { equalizers }));
    const { ms, response } = await stopwatch.time({ ...request, task: "prove", target, claimedBound: lowerBound, timeLimit: limit });
    const kB = Buffer.from(response.files[0].data, "base64").length / 1000;
    row(plan.name, name, target, cost, response.certificate.lowerBound, response.certificate.outcome, placed.ms, ms, kB);
  };

  header("Plan", "Case", "Target", "Cost", "Certified", "Outcome", "Placement, ms", "Certificate, ms", "File, kB");
  for (const plan of plans()) {
    const targets = new Attacks(plan).targets();
    for (const target of targets) await measure("plain", plan, { target });
    await measure("cents", priced(plan, 100), { target: targets[1] });
    await measure("thirds", priced(plan, 3), { target: targets[1] });
    await measure("all cuts", plan, { scenarios: { cuts: true } });
    await measure("in-band", plan, { inBand: true });
  }
}
