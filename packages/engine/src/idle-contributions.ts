import { type Diagnostic, quote } from "@orebac/model";
import { builtins } from "./builtins.js";
import { points } from "./points.js";
import type { Registry } from "./registry.js";

/** Says what the plugins bring that mining will never call. What a plugin's own miner calls cannot be known. */
export function idleContributions(registry: Registry): Diagnostic[] {
  const miner = registry.chosen("miners");
  if (miner.plugin !== builtins.name) return [];
  const brought = registry.list().filter(({ plugin, enabled }) => enabled && plugin !== builtins.name);
  const messages = brought.flatMap(({ point, name, plugin }) => {
    const { usedBy, isWeighted, isChoice } = points[point];
    if (!usedBy) return [];
    const idle = isWeighted
      ? `the genetic operators of ${quote(plugin)} are not used`
      : `${point}:${name} of ${quote(plugin)} is not used`;
    if (!usedBy.includes(miner.name))
      return `${idle}: the algorithm is ${miner.name}, not ${usedBy.join(" or ")}`;
    // A plugin may offer several to choose from.
    const isPassedOver = isChoice && registry.chosen(point).plugin !== plugin;
    return isPassedOver ? `${idle}: choose it with --use ${point}=${name}` : [];
  });
  return [...new Set(messages)].map((message) => ({ message }));
}
