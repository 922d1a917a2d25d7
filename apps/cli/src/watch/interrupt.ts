import type { Worker } from "node:worker_threads";
import { tell } from "../output.js";
import { ACTING, CLEAR_LINE, claim, FINISHING, OVER } from "./duty.js";
import { sharedCells, startWatch } from "./watch.js";

/** A thread would slow a run that is shorter than this, in ms. */
const BRIEF_MS = 500;

/**
 * Does work that the first Ctrl-C asks to stop. The second ends the process at once, by way of a thread. For work that
 * `isSmall`, that thread starts only once the run has turned out not to be brief.
 */
export async function interruptible<T>(
  isSmall: boolean,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const cells = sharedCells();
  const controller = new AbortController();
  let thread: Worker | undefined;
  const stop = (): void => {
    process.off("SIGINT", hear);
    clearTimeout(timer);
    controller.abort();
  };
  const hear = (): void => {
    if (!claim(cells, ACTING)) {
      stop();
      process.kill(process.pid, "SIGINT");
      return;
    }
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
    tell(FINISHING);
    stop();
  };
  const handOver = (): void => {
    thread = startWatch({ kind: "interrupt" }, cells, stop);
  };
  process.on("SIGINT", hear);
  const delay = isSmall && !process.stderr.isTTY ? BRIEF_MS - 1000 * process.uptime() : 0;
  const timer = delay > 0 ? setTimeout(handOver, delay) : undefined;
  if (!timer) handOver();
  try {
    return await work(controller.signal);
  } finally {
    claim(cells, OVER);
    clearTimeout(timer);
    // The thread resets the handler as it ends, which must not undo a later listener.
    await thread?.terminate();
    process.off("SIGINT", hear);
  }
}
