import type { Grouping } from "../storage/grouping.js";

/**
 * The strongly connected component of each node, numbered so that no link leads to a higher one. This is Tarjan's
 * algorithm, on a stack of its own, since a chain may be longer than the call stack.
 */
export function componentsOf(size: number, { starts, items }: Grouping): { of: Int32Array; count: number } {
  const of = new Int32Array(size).fill(-1);
  const metAt = new Int32Array(size);
  const lowest = new Int32Array(size);
  const nextLink = starts.slice(0, size);
  const unplaced: number[] = [];
  let [met, count] = [0, 0];
  for (let root = 0; root < size; root++) {
    if (metAt[root] > 0) continue;
    for (const trail = [root]; trail.length > 0; ) {
      const node = trail[trail.length - 1];
      if (metAt[node] === 0) {
        metAt[node] = ++met;
        lowest[node] = met;
        unplaced.push(node);
      }
      if (nextLink[node] < starts[node + 1]) {
        // A link to a new node is looked at again, on the way back.
        const next = items[nextLink[node]];
        if (metAt[next] === 0) trail.push(next);
        else {
          if (of[next] < 0) lowest[node] = Math.min(lowest[node], lowest[next]);
          nextLink[node]++;
        }
        continue;
      }
      trail.pop();
      if (lowest[node] < metAt[node]) continue;
      while (of[node] < 0) of[unplaced.pop() as number] = count;
      count++;
    }
  }
  return { of, count };
}
