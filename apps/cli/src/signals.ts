import { setImmediate as nextTurn } from "node:timers/promises";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Does some work that must not stop half way. A signal that comes meanwhile, such as Ctrl-C, takes effect after it. */
export async function uninterrupted(work: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received = signal;
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, hold);
  try {
    work();
  } finally {
    // Node hears of signals when it polls, and only the second turn is sure to follow a poll.
    await nextTurn();
    await nextTurn();
    for (const signal of ENDING_SIGNALS) process.off(signal, hold);
  }
  if (received) process.kill(process.pid, received);
}
