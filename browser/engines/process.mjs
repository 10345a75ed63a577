// Runs the programs behind a browser, each with a home folder that is thrown away.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { patience } from "../patience.mjs";

/**
 * Tries until the attempt gives something true, and returns that.
 * @template T
 * @param {string} awaited What it is, for the error.
 * @param {() => Promise<T> | T} attempt
 * @returns {Promise<NonNullable<T>>}
 */
export async function eventually(awaited, attempt) {
  const deadline = Date.now() + patience;
  let cause;
  while (Date.now() < deadline) {
    try {
      const result = await attempt();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    await sleep(100);
  }
  throw new Error(`${awaited} never came: ${cause ?? "time ran out"}`, { cause });
}

// Programs in groups of their own do not hear an interrupt, and so are ended on the way out.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));

export class Programs {
  home = mkdtempSync(join(tmpdir(), "lightfence-"));
  /** @type {import("node:child_process").ChildProcess[]} */
  #running = [];

  /**
   * @param {string} command
   * @param {string[]} args
   * @param {Record<string, string>} [env]
   */
  async start(command, args, env) {
    // A group of its own lets its children be ended with it.
    const program = spawn(command, args, { env: { PATH: process.env.PATH, HOME: this.home, ...env }, stdio: ["ignore", "pipe", "ignore"], detached: true });
    await once(program, "spawn").catch((cause) => {
      throw new Error(`${command} could not be started; "./build.sh engines" installs it`, { cause });
    });
    program.stdout.resume();

    const abandon = () => process.kill(-Number(program.pid));
    process.once("exit", abandon);
    program.once("exit", () => process.off("exit", abandon));
    this.#running.push(program);
    return program;
  }

  async end() {
    for (const program of this.#running.splice(0).reverse()) {
      if (program.exitCode !== null || program.signalCode !== null) continue;
      process.kill(-Number(program.pid));
      await once(program, "exit");
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }
}
