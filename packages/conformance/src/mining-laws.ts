import { isDeepStrictEqual } from "node:util";
import { Engine, type EngineOptions, type Registration } from "@orebac/engine";
import type { Acl } from "@orebac/model";
import { ensure } from "./violation.js";

/**
 * Mines with every miner, and with each of the plugin's contributions that a run must choose. The engine checks
 * each call, and that the rules are exact.
 */
export async function checkMiningLaws(
  options: EngineOptions,
  registrations: readonly Registration[],
  plugin: string,
  acl: Acl,
): Promise<void> {
  const own = registrations.filter((each) => each.plugin === plugin);
  // An operator of little or no weight would never be drawn.
  const weights = Object.fromEntries(
    own.filter(({ weight }) => weight !== undefined).map(({ point, name }) => [`${point}:${name}`, 1]),
  );
  const mineWith = async (settings: EngineOptions): Promise<unknown> =>
    (await (await Engine.create({ ...options, weights, ...settings })).mine(acl)).rules;
  const checkRepeats = async ({ point, name }: Registration, settings: EngineOptions): Promise<void> =>
    ensure(
      isDeepStrictEqual(await mineWith(settings), await mineWith(settings)),
      `${point}:${name}`,
      "all chance must come from `random`",
      { seed: options.seed },
    );

  for (const miner of registrations.filter(({ point }) => point === "miners")) {
    if (own.includes(miner)) await checkRepeats(miner, { algorithm: miner.name });
    else await mineWith({ algorithm: miner.name });
  }
  const choicePoints = registrations.filter(({ chosen }) => chosen).map(({ point }) => point);
  // The evolutionary miner calls every such point.
  for (const choice of own.filter(({ point }) => point !== "miners" && choicePoints.includes(point)))
    await checkRepeats(choice, { algorithm: "evolutionary", use: { [choice.point]: choice.name } });
}
