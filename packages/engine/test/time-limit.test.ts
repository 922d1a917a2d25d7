import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Engine } from "@orebac/engine";
import { parsePolicy } from "@orebac/grammar";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";

it("keeps a time limit through a garbage collection", async () => {
  setFlagsFromString("--expose-gc");
  const { objects, rules } = parsePolicy("class U {} U a {} permit U to read on U;");
  const mine = async ({ signal }) => {
    await setTimeout(1);
    runInNewContext("gc")();
    await setTimeout(250);
    return { rules, statistics: { aborted: signal.aborted } };
  };
  const plugins = [{ name: "slow", miners: [{ name: "slow", canStop: true, mine }] }];
  const engine = await Engine.create({ plugins, algorithm: "slow", timeLimit: 0.2 });
  const { statistics } = await engine.mine(meaningOf(objects, rules), {
    signal: new AbortController().signal,
  });
  expect(statistics.aborted).toBe(true);
});
