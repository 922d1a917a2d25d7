import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { expect, it } from "vitest";
import { timed } from "../src/cpu-time.js";
import { tablesOf } from "../src/tables.js";

it.runIf(process.platform === "linux")("counts neither waiting nor another thread's work", async () => {
  const busy = new Worker("for (;;);", { eval: true });
  await once(busy, "online");
  const { seconds, cpuSeconds } = await timed(() => sleep(200, {})).finally(() => busy.terminate());
  expect(cpuSeconds).toBeLessThan(seconds / 4);
});

it("gives no CPU time for work that starts a thread", async () => {
  const { cpuSeconds } = await timed(() => once(new Worker("", { eval: true }), "exit"));
  expect(cpuSeconds).toBeUndefined();
});

it.each([
  [1, "CPU seconds", 1],
  [undefined, "seconds", -4],
])("compares CPU time, unless a run lacks it: %s", (first, measure, difference) => {
  const runs = [
    ["a", 1, 9, first],
    ["a", 2, 9, 1],
    ["b", 1, 5, 2],
    ["b", 2, 5, 2],
  ].map(([configuration, model, seconds, cpuSeconds]) => ({
    input: "i",
    configuration,
    model,
    seconds,
    cpuSeconds,
  }));
  const { rows } = tablesOf(runs).find(({ name }) => name === "comparisons");
  expect(rows.map((row) => [row[2], row[4].value])).toEqual([[measure, difference]]);
});
