// The solver for JavaScript: solver.Do in a worker. build/types/solve.d.ts.txt has its types and its contract.
import { badInput, impossible, SolverError } from "./error.js";
import { cancel, cores, submit } from "./pool.js";
import { asJSON } from "./request.js";

export { SolverError };

/** @typedef {{ onProgress?: (progress: object) => void, signal?: AbortSignal }} Options */

/** A time limit, in seconds, that has passed when the task begins. Zero would mean none. */
const noTime = 1e-9;

/**
 * @param {unknown} request
 * @param {Options} [options]
 */
export async function solve(request, options) {
  const { onProgress, signal } = options ?? {};
  if (onProgress && typeof onProgress !== "function") throw badInput("onProgress is a function, or is left out");
  if (signal && typeof signal.aborted !== "boolean") throw badInput("signal is an AbortSignal, such as the signal of an AbortController");

  const json = await asJSON(request);
  const response = signal?.aborted ? undefined : await run(json, { onProgress, signal });
  // An abort before any answer gets what solver.Do gives when its context has ended.
  return response ?? run({ ...json, timeLimit: noTime }, {});
}

/**
 * @param {object} request
 * @param {Options} options
 * @returns {Promise<object | undefined>} Nothing, if it is aborted before its first answer.
 */
function run(request, { onProgress, signal }) {
  /** The last message that had an answer. It is read anew, since onProgress may have changed its copy. @type {Uint8Array | undefined} */
  let best;

  return new Promise((resolve, reject) => {
    const close = () => {
      signal?.removeEventListener("abort", abort);
      cancel(job);
    };
    const abort = () => {
      close();
      resolve(best && { ...decode(best).best, stopped: true });
    };
    const fail = (/** @type {unknown} */ error) => {
      close();
      reject(error);
    };

    /** @param {{ kind: string, body: Uint8Array }} message */
    const hear = ({ kind, body }) => {
      const news = decode(body);
      if (kind === "progress") {
        if (news.best) best = body;
        onProgress?.(news);
      } else if (news.Err) {
        throw new SolverError(news.Err);
      } else {
        close();
        resolve(news.Response);
      }
    };

    /** @type {import("./pool.js").Job} */
    const job = {
      order: { kind: "solve", whole: true, cores: cores(), body: new TextEncoder().encode(JSON.stringify(request)) },
      fail: (reason) => fail(impossible(reason)),
      hear(message) {
        try {
          hear(message);
        } catch (error) {
          fail(error);
        }
      },
    };
    signal?.addEventListener("abort", abort);
    submit(job);
  });
}

/** @param {Uint8Array} body */
const decode = (body) => JSON.parse(new TextDecoder().decode(body));
