import { readFileSync } from "node:fs";

/**
 * The CPU seconds that this thread has used, since runs share a process. Node tells them from 22.19 and 23.9, and
 * Linux to any Node. Elsewhere there are none.
 */
function threadCpuSeconds(): number | undefined {
  const usage = (process as { threadCpuUsage?(): NodeJS.CpuUsage }).threadCpuUsage?.();
  if (usage) return (usage.user + usage.system) / 1e6;
  try {
    const nanoseconds = Number.parseInt(readFileSync("/proc/thread-self/schedstat", "utf8"), 10);
    // A kernel that keeps no such account says 0.
    return nanoseconds > 0 ? nanoseconds / 1e9 : undefined;
  } catch {
    return undefined;
  }
}

export interface Times {
  readonly seconds: number;
  readonly cpuSeconds?: number;
}

/** The result of some work with the time that it took. Work that starts threads has no CPU time, since theirs is unknown. */
export async function timed<T extends object>(work: () => Promise<T>): Promise<T & Times> {
  let isAlone = true;
  const onThread = (): void => {
    isAlone = false;
  };
  process.on("worker", onThread);
  const [start, cpuStart] = [performance.now(), threadCpuSeconds()];
  const result = await work().finally(() => process.off("worker", onThread));
  const [end, cpuEnd] = [performance.now(), threadCpuSeconds()];
  const cpuSeconds =
    isAlone && cpuStart !== undefined && cpuEnd !== undefined ? cpuEnd - cpuStart : undefined;
  return { ...result, seconds: (end - start) / 1000, cpuSeconds };
}
