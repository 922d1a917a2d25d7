import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { runInNewContext } from "node:vm";
import { parentPort, workerData } from "node:worker_threads";
import { ACTING, CLEAR_LINE, claim, type Duty, FINISHING, OVER, REDRAWN, STATE, WATCHING } from "./duty.js";

const STDERR = 2;
const TICK_MS = 1000;

const { duty, cells } = workerData as { duty: Duty; cells: Int32Array };

/** A thread's `process.stderr` would wait for the main thread. */
function write(text: string): void {
  try {
    writeSync(STDERR, text);
  } catch {
    // A closed or full standard error must not keep the duty from being done.
  }
}

const tell = (line: string): void => write(`${isatty(STDERR) ? CLEAR_LINE : ""}${line}\n`);
const sleep = (ms?: number): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/**
 * `breakOnSigint` is the one way for a thread to hear Ctrl-C. Afterwards Node leaves the default handler in place, so
 * the next Ctrl-C ends the process whatever the main thread is doing.
 */
function awaitInterrupt(): void {
  try {
    runInNewContext("sleep()", { sleep }, { breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    if (claim(cells, ACTING)) {
      tell(FINISHING);
      parentPort?.postMessage("interrupted");
    } else process.kill(process.pid, "SIGINT");
  }
}

function enforceDeadline(at: number, message: string): void {
  sleep(Math.max(0, at - Date.now()));
  if (!claim(cells, ACTING)) return;
  tell(message);
  // `process.exit` would end this thread alone.
  process.kill(process.pid, "SIGTERM");
}

function showStatus(label: string, since: number): void {
  while (Atomics.load(cells, STATE) !== OVER) {
    sleep(TICK_MS);
    if (Atomics.exchange(cells, REDRAWN, 0) === 1 || !claim(cells, ACTING)) continue;
    write(`${CLEAR_LINE}${label}: ${Math.round((Date.now() - since) / 1000)} s`);
    Atomics.store(cells, STATE, WATCHING);
    Atomics.notify(cells, STATE);
  }
}

if (duty.kind === "interrupt") awaitInterrupt();
else if (duty.kind === "deadline") enforceDeadline(duty.at, duty.message);
else showStatus(duty.label, duty.since);
