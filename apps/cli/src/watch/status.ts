import { ACTING, CLEAR_LINE, claim, OVER, REDRAWN, STATE } from "./duty.js";
import { sharedCells, startWatch } from "./watch.js";

/**
 * On a terminal, says each second what is being done and for how long. The work must print nothing, unless it calls
 * `onRedraw`, which leaves it the line for the next second.
 */
export async function withStatus<T>(
  label: string,
  work: (onRedraw: () => void) => T | Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work(() => undefined);
  const cells = sharedCells();
  startWatch({ kind: "status", label, since: Date.now() }, cells);
  try {
    return await work(() => Atomics.store(cells, REDRAWN, 1));
  } finally {
    while (!claim(cells, OVER)) Atomics.wait(cells, STATE, ACTING);
    process.stderr.write(CLEAR_LINE);
  }
}
