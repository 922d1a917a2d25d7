/** Runs of positions, ascending and apart: each is a start, then an end that is left out. */
export type Spans = readonly number[];

export function unionOf(all: readonly Spans[]): Spans {
  if (all.length === 1) return all[0];
  const runs: [number, number][] = [];
  for (const spans of all) for (let i = 0; i < spans.length; i += 2) runs.push([spans[i], spans[i + 1]]);
  const union: number[] = [];
  for (const [start, end] of runs.sort((a, b) => a[0] - b[0])) {
    const last = union.length - 1;
    if (last > 0 && start <= union[last]) union[last] = Math.max(union[last], end);
    else union.push(start, end);
  }
  // A copy has no room to spare.
  return union.slice();
}

/** Whether so many sets, with so many members in all, are too large to write out one by one. */
export function isVast(sets: number, members: number): boolean {
  return members > Math.max(2 ** 16, 32 * sets);
}
