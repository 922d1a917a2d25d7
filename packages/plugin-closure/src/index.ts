import type { PathModifier } from "@orebac/model";
import type { Plugin } from "@orebac/plugin";

/** A set is visited as it grows and takes no object twice, so a cycle ends the walk. */
function reach<T>(from: readonly T[], next: (object: T) => readonly T[]): Set<T> {
  const reached = new Set(from);
  for (const object of reached) for (const further of next(object)) reached.add(further);
  return reached;
}

/** The cost makes a miner prefer the plain field where the data cannot tell them apart. */
const pathModifiers: readonly PathModifier[] = [
  {
    name: "zero-or-more",
    suffix: "*",
    cost: 1,
    isMonotone: true,
    reachesAllFrom: 0,
    follow: (start, next) => reach([start], next),
  },
  {
    name: "one-or-more",
    suffix: "+",
    cost: 1,
    isMonotone: true,
    reachesAllFrom: 1,
    follow: (start, next) => reach(next(start), next),
  },
];

export default { name: "@orebac/plugin-closure", pathModifiers } satisfies Plugin;
