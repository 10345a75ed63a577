// The benchmark behind `./build.sh bench`. It prints the rows that docs/performance.md sums up.
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { agree, versus } from "./compare.mjs";
import { cuts } from "./cuts.mjs";
import { hard } from "./hard.mjs";
import { version } from "./highs.mjs";
import { gaps, growth, methods, sweeps } from "./measure.mjs";
import { backbone, readPlans } from "./plans.mjs";
import { inband, keep, power } from "./options.mjs";
import { protect } from "./protect.mjs";
import { proofs } from "./proofs.mjs";
import { reasons, smallBackbones } from "./reasons.mjs";
import { releases } from "./release.mjs";
import { Stopwatch } from "./stopwatch.mjs";

/**
 * @typedef {object} Run
 * @property {Stopwatch} stopwatch
 * @property {() => import("./plans.mjs").Plan[]} plans
 * @property {string | undefined} folder
 * @property {(name: string) => boolean} wanted Whether --only keeps a name.
 * @property {number} limit The seconds that one search may take.
 * @property {number} seconds How long each timing is repeated for.
 * @property {number} count
 */

const usage = `usage: ./build.sh bench [TABLE] [FOLDER] [--only TEXT] [--limit SECONDS] [--count N] [--cpu | --native]

FOLDER holds plan files with lightpaths. Without it, plans are generated.

TABLE    versus   the exact method against HiGHS, at three targets a plan (the default)
         methods  evaluation, greedy, GRASP and exact, at the floor
         sweeps   the whole trade-off curve
         cuts     a placement for all single cuts, against a plain one and against HiGHS
         inband   each task with in-band crosstalk, against the fibres alone
         power    each task with power levels, against the paper's model
         keep     a placement that keeps protection, against a plain one
         protect  a backup for every lightpath, against a joint design
         proofs   the time and size of a certificate: at three targets, with costs, for all cuts and in-band
         hard     three hard cases, named torus, large and sweep; the last two get a third of the limit
         gaps     how far greedy and GRASP are from the optimum, over ten seeds
         reasons  how often the short reason why not fewer is complete, at every target of the plans of up to 50 nodes
         growth   time and memory at 50, 500 and 5,000 nodes (always generated)
         agree    random plans with costs and sites, checked against HiGHS (always generated)
         release  each task in turns with the latest release, or with the commit in BASELINE

--only   keeps the plans whose name has this text, or one of several with commas between
--limit  cuts each search short (default 60, and 25 for growth)
--count  is the number of plans for agree (default 1000)
--cpu    counts processor time in place of the wall clock, for a busy machine
--native runs Lightfence as native code in place of WebAssembly`;

/** @type {Record<string, (run: Run) => Promise<void>>} */
const tables = { versus, methods, sweeps, cuts, inband, power, keep, protect, proofs, hard, gaps, reasons, growth, agree, release: releases };

/**
 * @param {string} name
 * @param {string} text
 */
function positive(name, text) {
  if (!(Number(text) > 0)) throw new Error(`--${name} is "${text}"; give a positive number`);
  return Number(text);
}

/** @param {string} table */
function generate(table) {
  if (table === "reasons") return smallBackbones();
  return [28, 50, 100, 300].map((size) => backbone(size));
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: "string" },
      limit: { type: "string" },
      count: { type: "string" },
      cpu: { type: "boolean" },
      native: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(usage);
  const table = Object.hasOwn(tables, positionals[0]) ? String(positionals.shift()) : "versus";
  const [folder, extra] = positionals;
  if (extra) throw new Error(`"${folder}" is not a table; see --help`);
  const limit = positive("limit", values.limit ?? (table === "growth" ? "25" : "60"));
  const count = positive("count", values.count ?? "1000");
  if (values.cpu && values.native) throw new Error("native code reads only the wall clock; leave out --cpu or --native");
  const wanted = (/** @type {string} */ name) => (values.only ?? "").split(",").some((text) => name.includes(text));
  const plans = () => {
    const chosen = (folder ? readPlans(folder) : generate(table)).filter((plan) => wanted(plan.name));
    if (chosen.length === 0) throw new Error("there is no plan with lightpaths to measure; check the folder and --only");
    return chosen;
  };

  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}, ${version}${values.cpu ? ", processor time" : ""}${values.native ? ", Lightfence native" : ""}\n`);
  if (values.cpu) await Stopwatch.countProcessorTime();
  if (values.native) Stopwatch.runNatively();
  const stopwatch = new Stopwatch();
  try {
    await tables[table]({ stopwatch, plans, folder, wanted, limit, count, seconds: 0.15 });
  } finally {
    stopwatch.close();
  }
}

await main().catch((error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
});
