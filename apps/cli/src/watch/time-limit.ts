import { ACTING, claim, OVER, STATE } from "./duty.js";
import { sharedCells, startWatch } from "./watch.js";

/** The time to finish and check a result, after the limit: this many seconds, or this share of the limit if that is more. */
const MARGIN = { seconds: 5, share: 0.25 };
/** The longest that a timer can wait, in ms. */
const MAX_DELAY = 2 ** 31 - 1;

/** `--time-limit`, counted from the start of the process. If the margin passes too, the process is ended. */
export class TimeLimit {
  /** Aborts at the limit. */
  readonly signal: AbortSignal;
  readonly #cells = sharedCells();

  constructor(seconds: number) {
    const left = 1000 * (seconds - process.uptime());
    const margin = Math.max(MARGIN.seconds, MARGIN.share * seconds);
    const controller = new AbortController();
    this.signal = controller.signal;
    if (left <= 0) controller.abort();
    else setTimeout(() => controller.abort(), Math.min(left, MAX_DELAY)).unref();
    const message = `orebac: no checked result within the time limit of ${seconds} s and its margin of ${margin} s; nothing was written`;
    startWatch({ kind: "deadline", at: Date.now() + left + 1000 * margin, message }, this.#cells);
  }

  /** There is a result, and it is to be written whole. If it comes too late, this waits for the end of the process. */
  lift(): void {
    if (!claim(this.#cells, OVER)) Atomics.wait(this.#cells, STATE, ACTING, 1000 * MARGIN.seconds);
  }
}
