import { availableParallelism } from "node:os";
import type { Runner } from "./run.js";

/** Runs tasks on this machine's cores. */
export async function threadRunner(threads: number = availableParallelism()): Promise<Runner> {
  const { Piscina } = await import("piscina");
  // By way of `dist`, this finds the file from the source, from the package and from the command's bundle.
  const filename = new URL("../dist/experiment-thread.js", import.meta.url).href;
  const pool = new Piscina({ filename, minThreads: 0, maxThreads: threads, idleTimeout: 60_000 });
  // A thread that dies between tasks is replaced; one that dies in a task rejects it.
  pool.on("error", () => undefined);
  return {
    capacity: threads,
    run: ({ task, plugins, program }, signal) =>
      pool
        .run({ task, program, plugins: plugins.map(({ module }) => module) }, { signal })
        .catch((error: unknown) => ({ error: error instanceof Error ? error.message : String(error) })),
    close: () => pool.destroy(),
  };
}
