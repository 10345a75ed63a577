// The tables that measure Lightfence alone.
import { Attacks } from "./model.mjs";
import { backbone } from "./plans.mjs";
import { Stopwatch } from "./stopwatch.mjs";
import { figure, header, mean, row, summary } from "./table.mjs";

/** @import { Run } from "./run.mjs" */

/** @param {Run} run */
export async function methods({ stopwatch, plans, limit, seconds }) {
  const placing = ["greedy", "grasp", "exact"].map((method) => ({ task: "place", method, timeLimit: limit }));
  /** @param {import("./plans.mjs").Plan} plan */
  async function timeEach(plan) {
    await stopwatch.open(plan);
    const times = [];
    for (const request of [{ task: "eval", detail: true }, ...placing]) times.push((await stopwatch.time(request, { seconds })).ms);
    return times;
  }

  const chosen = plans();
  await timeEach(backbone(120)); // until the WebAssembly is fully compiled
  header("Plan", "Nodes", "Lightpaths", "Evaluate in detail, ms", "Greedy, ms", "GRASP, ms", "Exact, ms");
  /** @type {Record<string, number[]>} */
  const ratios = { Greedy: [], GRASP: [] };
  for (const plan of chosen) {
    const times = await timeEach(plan);
    row(plan.name, plan.nodes.length, plan.lightpaths.length, ...times);

    const [, greedy, grasp, exact] = times;
    ratios.Greedy.push(greedy / exact);
    ratios.GRASP.push(grasp / exact);
  }
  summary("Each heuristic's time over the exact method's:", "Method", ratios);
}

/** @param {Run} run */
export async function sweeps({ stopwatch, plans, limit, seconds }) {
  header("Plan", "Points", "Proven", "First curve, ms", "Whole sweep, ms");
  for (const plan of plans()) {
    await stopwatch.open(plan);
    const { response, firstMs, ms } = await stopwatch.time({ task: "sweep", timeLimit: limit }, { seconds, listen: true });
    row(plan.name, response.points.length, response.points.filter((point) => point.optimal).length, firstMs, ms);
  }
}

/** @param {Run} run */
export async function gaps({ stopwatch, plans, limit }) {
  const seeds = Array.from({ length: 10 }, (_, i) => i + 1);
  const heuristics = [{ method: "greedy" }, { method: "greedy", greedy: { prune: true } }, { method: "grasp" }];
  /** @type {(gaps: number[][]) => string[]} */
  const cells = (gaps) => [
    ...gaps.map((list) => `${(100 * mean(list)).toFixed(1)}%`),
    `${gaps[2].filter((gap) => gap === 0).length} of ${gaps[2].length}`,
  ];
  /** @type {number[][]} */
  const overall = heuristics.map(() => []);
  header("Plan", "Optima", "Greedy", "Greedy, pruned", "GRASP", "GRASP runs at the optimum");
  for (const plan of plans()) {
    await stopwatch.open(plan);
    const optima = [];
    /** @type {number[][]} */
    const own = heuristics.map(() => []);
    for (const target of new Attacks(plan).targets()) {
      const best = (await stopwatch.time({ task: "place", target, timeLimit: limit })).response.placement;
      if (!best.optimal || best.cost === 0) continue;
      optima.push(figure(best.cost));
      for (const [i, heuristic] of heuristics.entries()) {
        for (const seed of seeds) {
          const { cost } = (await stopwatch.time({ task: "place", target, seed, ...heuristic })).response.placement;
          own[i].push(cost / best.cost - 1);
          overall[i].push(cost / best.cost - 1);
        }
      }
    }
    if (optima.length > 0) row(plan.name, optima.join(", "), ...cells(own));
  }
  row("All", "", ...cells(overall));
}

/**
 * Each size gets a new process, so that its memory is its own. Nothing is warmed up or repeated.
 * @param {Run} run
 */
export async function growth({ limit }) {
  header("Nodes", "Lightpaths", "Hops", "Task", "Time, ms", "Peak memory, MB", "Result");
  for (const size of [50, 500, 5000]) {
    const plan = backbone(size);
    const counts = [size, plan.lightpaths.length, plan.lightpaths.reduce((hops, { route }) => hops + route.length - 1, 0)];
    const stopwatch = new Stopwatch();
    try {
      const read = await stopwatch.open(plan);
      row(...counts, "Read", read.ms, read.mb, "");
      const evaluated = await stopwatch.time({ task: "eval" });
      const { unprotected, floor } = evaluated.response.evaluation;
      row("", "", "", "Evaluate", evaluated.ms, evaluated.mb, `maxLAR ${figure(unprotected)}, floor ${figure(floor)}`);
      const detailed = await stopwatch.time({ task: "eval", detail: true });
      row("", "", "", "Evaluate in detail", detailed.ms, detailed.mb, "");
      const placed = await stopwatch.time({ task: "place", timeLimit: limit }, { listen: true });
      const { cost, optimal, lowerBound } = placed.response.placement;
      row("", "", "", "Place: first answer", placed.firstMs, "", `cost ${placed.news[0].cost}`);
      const bounded = placed.news.find((best) => best.bound >= best.cost / 2);
      if (bounded && !optimal) row("", "", "", "Place: within twice the bound", bounded.ms, "", `cost ${bounded.cost}, bound ${bounded.bound}`);
      row("", "", "", "Place", placed.ms, placed.mb, `cost ${cost}, ${optimal ? "proven" : `bound ${lowerBound}`}`);
    } finally {
      stopwatch.close();
    }
  }
}
