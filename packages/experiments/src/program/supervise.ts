import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { counted } from "@orebac/model";
import type { Times } from "../cpu-time.js";

/**
 * Node can neither tell a child's CPU time nor end it after its own death, and `sh` can do both. The command's words
 * are this fixed script's arguments, so none is ever interpreted. Descriptor 3 leads to Orebac: it closes when Orebac
 * is gone, however that came about, and it takes the times.
 */
const SUPERVISOR = `
folder=$1; shift
(read -r _ <&3; rm -rf -- "$folder"; kill -s KILL 0) 2>/dev/null &
(exec "$@" 3>&-)
status=$?
times >&3
exit $status`;

/** How much of the end of its standard error a failure quotes, in characters. */
const QUOTED = 600;
/** A process that has left the group may hold the pipes open for good. */
const LAST_OUTPUT_MS = 1000;

/**
 * Runs a command in a scratch folder, and then ends all that it started.
 * @throws Error if it fails, or passes `timeout` seconds.
 */
export async function supervise(command: readonly string[], folder: string, timeout: number): Promise<Times> {
  const start = performance.now();
  const child = spawn("/bin/sh", ["-c", SUPERVISOR, "sh", folder, ...command], {
    cwd: folder,
    detached: true,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  let said = "";
  let times = "";
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    said = (said + text).slice(-QUOTED);
  });
  child.stdio[3]?.on("data", (text: Buffer) => {
    times += text;
  });
  const closed = new Promise((resolve) => child.on("close", resolve));
  await once(child, "spawn");

  let isLate = false;
  const timer = setTimeout(() => {
    isLate = true;
    endGroup(child.pid as number);
  }, 1000 * timeout);
  const [status, signal] = await once(child, "exit");
  const seconds = (performance.now() - start) / 1000;
  clearTimeout(timer);
  endGroup(child.pid as number);
  await Promise.race([closed, sleep(LAST_OUTPUT_MS, undefined, { ref: false })]);
  for (const stream of child.stdio) stream?.destroy();

  if (status === 0) return { seconds, cpuSeconds: childrenSeconds(times) };
  const ending = signal ? `was ended by ${signal}` : `exited with status ${status}`;
  const cause = isLate ? `was stopped at its "timeout" of ${counted(timeout, "second")}` : ending;
  const lastWords = said.trim().replace(/\s+/g, " ");
  throw new Error(`the program ${cause}${lastWords && `: ${lastWords}`}`);
}

function endGroup(leader: number): void {
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // None of the group is left.
  }
}

/** `times` prints the user and system time of the shell, and then of its children, each as in `1m2.5s`. */
function childrenSeconds(times: string): number | undefined {
  const [, , user, system] = [...times.matchAll(/(\d+)m\s*([\d.,]+)s/g)].map(
    ([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds.replace(",", ".")),
  );
  return system === undefined ? undefined : user + system;
}
