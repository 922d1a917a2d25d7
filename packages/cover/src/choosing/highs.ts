import { availableParallelism } from "node:os";
import solveExactly, { THREAD_ENTRY } from "../cover-thread.js";
import type { Answer } from "./set-cover/integer-program.js";
import { type Column, countEntries } from "./set-cover/problem.js";

/** Below this many entries in all, starting threads takes longer than solving. */
const THREADED_ENTRIES = 2000;

/** Solves independent set-cover problems. Large ones go to threads, where a signal can also end them, without an answer. */
export async function solveParts(
  parts: readonly (readonly Column[])[],
  { threads = availableParallelism(), signal }: { readonly threads?: number; readonly signal?: AbortSignal },
): Promise<Answer[]> {
  if (signal?.aborted) return [];
  const needsNoThread = threads === 1 && signal === undefined;
  if (needsNoThread || countEntries(parts.flat()) < THREADED_ENTRIES)
    return Promise.all(parts.map(solveExactly));
  const { Piscina } = await import("piscina");
  const pool = new Piscina({
    filename: THREAD_ENTRY,
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: 60_000,
  });
  const run = (part: readonly Column[]): Promise<Answer> =>
    pool.run(part, { signal }).catch((error: unknown) => {
      if (!signal?.aborted) throw error;
    });
  return Promise.all(parts.map(run)).finally(() => pool.destroy());
}
