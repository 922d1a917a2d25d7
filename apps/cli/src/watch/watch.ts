import { Worker } from "node:worker_threads";
import type { Duty } from "./duty.js";

export const sharedCells = (): Int32Array => new Int32Array(new SharedArrayBuffer(8));

/** Starts a thread for the duty. It does not keep the process alive. */
export function startWatch(duty: Duty, cells: Int32Array, onMessage?: () => void): Worker {
  const thread = new Worker(new URL("./watch-thread.js", import.meta.url), {
    workerData: { duty, cells },
    execArgv: [],
  });
  if (onMessage) thread.on("message", onMessage);
  thread.unref();
  return thread;
}
