// The hitting-set model straight from its definition. It shares nothing with the solver, so that each checks the other.

/** @import { Plan } from "./plans.mjs" */
/** @typedef {{ cost: number[], rows: number[][] }} Model Columns are the plan's nodes, in order. */

export class Attacks {
  /** @param {Plan} plan */
  constructor(plan) {
    this.nodes = plan.nodes;
    const number = new Map(plan.nodes.map((node, v) => [node.id, v]));
    /** @type {Map<string, number[]>} */
    const fibres = new Map();
    this.lightpaths = (plan.lightpaths ?? []).map(({ route }, lightpath) => ({
      nodes: route.map((id) => number.get(id) ?? -1),
      // Each fibre of the route, as the list of its lightpaths.
      fibres: route.slice(1).map((to, hop) => {
        const key = JSON.stringify([route[hop], to]);
        const users = fibres.get(key) ?? [];
        fibres.set(key, users);
        users.push(lightpath);
        return users;
      }),
    }));
  }

  /** @param {string[]} equalizers */
  maxLAR(equalizers) {
    const listed = new Set(equalizers);
    const equipped = this.nodes.map((node) => node.site === "installed" || listed.has(node.id));
    let worst = 0;
    for (const { nodes, fibres } of this.lightpaths) {
      const victims = new Set();
      fibres.forEach((users, hop) => {
        if (equipped[nodes[hop]]) victims.clear();
        for (const user of users) victims.add(user);
        worst = Math.max(worst, victims.size);
      });
    }
    return worst;
  }

  /** The floor, and the targets a fifth and half of the way from there to the unprotected maxLAR. */
  targets() {
    const floor = this.maxLAR(this.nodes.filter((node) => node.site !== "forbidden").map((node) => node.id));
    const span = this.maxLAR([]) - floor;
    return [...new Set([0, 0.2, 0.5].map((share) => floor + Math.floor(share * span)))];
  }

  /**
   * One row for each shortest stretch that hits more than the target, without repeats.
   * @param {number} target
   * @returns {Model}
   */
  model(target) {
    /** @type {Map<string, number[]>} */
    const rows = new Map();
    for (const { nodes, fibres } of this.lightpaths) {
      const ends = fibres.map((_, first) => {
        const victims = new Set();
        for (let last = first; last < fibres.length; last++) {
          for (const user of fibres[last]) victims.add(user);
          if (victims.size > target) return last;
        }
        return Infinity;
      });
      ends.forEach((last, first) => {
        if (last === Infinity || last === ends[first + 1]) return;
        const inner = [...new Set(nodes.slice(first + 1, last + 1))].sort((a, b) => a - b);
        if (inner.some((v) => this.nodes[v].site === "installed")) return;
        const row = inner.filter((v) => this.nodes[v].site !== "forbidden");
        rows.set(row.join(), row);
      });
    }
    return { cost: this.nodes.map((node) => node.cost || 1), rows: [...rows.values()] };
  }
}
