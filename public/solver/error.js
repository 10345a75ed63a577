/** @typedef {{ kind?: string, message: string }} Failure A solver.Error of Go, as JSON. */

/** What solve rejects with. It has the fields of its failure. */
export class SolverError extends Error {
  name = "SolverError";

  /** @param {Failure} failure */
  constructor({ message, ...details }) {
    super(message);
    Object.assign(this, details);
  }
}

/** @param {string} message */
export const badInput = (message) => new SolverError({ kind: "bad-input", message });

/** @param {string} message */
export const impossible = (message) => new SolverError({ kind: "impossible", message });
