// Rounds of load, solve and Stop, for the test that no answer comes late and the benchmark of memory.
import { torus } from "../bench/plans.mjs";
import { row } from "./plans.mjs";

const hard = torus(12, 14);

/**
 * Each round opens a plan that is slow to prove, interrupts its search, and opens an easy plan with its own node names.
 * Odd rounds press Stop, and even ones open the easy plan over the running search.
 * @param {import("playwright-core").Page} page
 * @param {number} first
 * @param {number} count
 * @returns {Promise<string[]>} Each moment at which an easy plan was shown with anything but its own answer.
 */
export function rounds(page, first, count) {
  const easy = Array.from({ length: count }, (_, i) => row(["A", "B", "C", "D"].map((id) => `${id}${first + i}`), `Row ${first + i}`));
  return page.evaluate(async ({ hard, easy }) => {
    const text = (/** @type {string} */ selector) => document.querySelector(selector)?.textContent ?? "";
    const until = async (/** @type {() => unknown} */ holds) => {
      for (const deadline = Date.now() + 90_000; !holds(); await new Promise((resolve) => setTimeout(resolve, 5))) {
        if (Date.now() > deadline) throw new Error(`${holds} never held: ${text("#answer")} ${text("#notices")}`);
      }
    };
    const drop = (/** @type {object} */ plan) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([JSON.stringify(plan)], "plan.json"));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    };
    /** @type {string[]} */
    const wrong = [];
    const watcher = new MutationObserver(() => {
      if (text(".plan strong").startsWith("Row") && !/^(Placing|Equalizers at 2 of 4 nodes lower the worst attack from 4 lightpaths to 2 )/.test(text("#answer"))) wrong.push(text("#answer"));
    });
    watcher.observe(document.body, { subtree: true, childList: true, characterData: true });

    for (const [round, plan] of easy.entries()) {
      drop(hard);
      await until(() => text("#answer").includes(`of ${hard.nodes.length} nodes`));
      const target = /** @type {HTMLInputElement} */ (document.getElementById("goal-target"));
      target.value = String(2 * Number(text("[data-testid=congestion]")));
      target.dispatchEvent(new Event("change"));
      await until(() => /Exact.*Best so far/.test(text("#progress")));
      if (round % 2) document.getElementById("stop")?.click();
      drop(plan);
      await until(() => text(".plan strong") === plan.name && text("#answer").includes("Proven"));
    }
    watcher.disconnect();
    return wrong;
  }, { hard, easy });
}
