import TinyQueue from "tinyqueue";
import type { Graph, Hop } from "./graph.js";

/** The least that the hops from each class to one of the targets can cost. */
export function distancesTo(
  graph: Graph,
  targets: readonly string[],
  isOpen: (hop: Hop) => boolean,
): Map<string, number> {
  const distances = new Map<string, number>();
  const queue = new TinyQueue<readonly [string, number]>(
    targets.map((target) => [target, 0]),
    (a, b) => a[1] - b[1],
  );
  for (let next = queue.pop(); next; next = queue.pop()) {
    const [className, distance] = next;
    if (distances.has(className)) continue;
    distances.set(className, distance);
    const { classes } = graph;
    for (const kin of [classes.parent(className) ?? [], classes.children(className)].flat())
      queue.push([kin, distance]);
    for (const hop of graph.from(className).filter(isOpen))
      queue.push([hop.to, distance + Math.min(hop.bits, hop.reverse.bits)]);
  }
  return distances;
}
