// The hitting-set model straight from its definition. It shares nothing with the solver, so that each checks the other.

/** @import { Plan } from "./plans.mjs" */
/** @typedef {{ cost: number[], rows: number[][] }} Model Columns are the plan's nodes, in order. */

/** A set of lightpaths that is emptied in one step. */
class Victims {
  size = 0;
  #round = 1;
  #seen;

  /** @param {number} lightpaths */
  constructor(lightpaths) {
    this.#seen = new Int32Array(lightpaths);
  }

  clear() {
    this.size = 0;
    this.#round++;
  }

  /** @param {number[]} users */
  add(users) {
    const [seen, round] = [this.#seen, this.#round];
    for (const user of users) {
      this.size += Number(seen[user] !== round);
      seen[user] = round;
    }
  }
}

export class Attacks {
  /** @param {Plan} plan */
  constructor(plan) {
    this.nodes = plan.nodes;
    const number = new Map(plan.nodes.map((node, v) => [node.id, v]));
    /** @type {Map<number, number[]>} */
    const fibres = new Map();
    this.lightpaths = (plan.lightpaths ?? []).map(({ route }, lightpath) => {
      const nodes = route.map((id) => number.get(id) ?? -1);
      return {
        nodes,
        // Each fibre of the route, as the list of its lightpaths.
        fibres: nodes.slice(1).map((to, hop) => {
          const key = nodes[hop] * number.size + to;
          const users = fibres.get(key) ?? [];
          fibres.set(key, users);
          users.push(lightpath);
          return users;
        }),
      };
    });
  }

  /** @param {string[]} equalizers */
  maxLAR(equalizers) {
    const listed = new Set(equalizers);
    const equipped = this.nodes.map((node) => node.site === "installed" || listed.has(node.id));
    const victims = new Victims(this.lightpaths.length);
    let worst = 0;
    for (const { nodes, fibres } of this.lightpaths) {
      victims.clear();
      fibres.forEach((users, hop) => {
        if (equipped[nodes[hop]]) victims.clear();
        victims.add(users);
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
    const victims = new Victims(this.lightpaths.length);
    for (const { nodes, fibres } of this.lightpaths) {
      const ends = fibres.map((_, first) => {
        victims.clear();
        for (let last = first; last < fibres.length; last++) {
          victims.add(fibres[last]);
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
