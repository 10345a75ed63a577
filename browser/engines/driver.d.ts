import type { Programs } from "./process.mjs";

/** The few commands of WebDriver that the tests need. */
export interface Driver {
  visit(url: string): Promise<void>;
  /** Later commands go to the frame with this index, until the next visit. */
  enterFrame(index: number): Promise<void>;
  /** Runs the body of a function in the page, and gives what it returns. */
  run(script: string): Promise<any>;
}

/** `deadEnd` is the port of a server on loopback that forwards nothing. */
export type Start = (programs: Programs, deadEnd: number) => Promise<Driver>;
