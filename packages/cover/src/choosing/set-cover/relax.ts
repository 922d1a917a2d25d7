import { type Column, costOf, countEntries, indexed } from "./problem.js";

const MAX_ITERATIONS = 300;
/** Visits of a column's row, in all iterations together. */
const MAX_WORK = 30_000_000;
const EPSILON = 1e-6;

/**
 * A good cover, and the columns that a better one could have, by Lagrangian relaxation with subgradient steps.
 * If there are no such columns, the cover is the best.
 */
export function relax(given: readonly Column[]): { best: Column[]; hopeful: Column[] } {
  const { columns, columnsOf } = indexed(given);
  const prices = Float64Array.from(columnsOf, (holders) =>
    holders.reduce(
      (least, at) => Math.min(least, columns[at].cost / columns[at].rows.length),
      Number.POSITIVE_INFINITY,
    ),
  );
  const reduced = new Float64Array(columns.length);
  const slack = new Int32Array(columnsOf.length);
  const isHopeless = new Uint8Array(columns.length);
  // With whole costs, a better cover is better by at least 1.
  const gap = columns.every(({ cost }) => Number.isInteger(cost)) ? 1 - EPSILON : EPSILON;
  const size = countEntries(columns);
  let best = complete(columns, columnsOf, []);
  let [step, highest, stalled] = [2, 0, 0];

  for (
    let iteration = 0;
    iteration < Math.min(MAX_ITERATIONS, MAX_WORK / size) && step > 0.005;
    iteration++
  ) {
    let bound = prices.reduce((sum, price) => sum + price, 0);
    slack.fill(1);
    for (let at = 0; at < columns.length; at++) {
      if (isHopeless[at]) continue;
      const { cost, rows } = columns[at];
      let rest = cost;
      for (let i = 0; i < rows.length; i++) rest -= prices[rows[i]];
      reduced[at] = rest;
      if (rest >= 0) continue;
      bound += rest;
      for (let i = 0; i < rows.length; i++) slack[rows[i]]--;
    }
    if (iteration % 5 === 0) {
      const cover = complete(
        columns,
        columnsOf,
        columns.filter((_, at) => !isHopeless[at] && reduced[at] < 0),
      );
      if (costOf(cover) < costOf(best)) best = cover;
    }
    const limit = costOf(best) - gap;
    if (bound > limit) return { best, hopeful: [] };
    for (let at = 0; at < columns.length; at++) if (bound + reduced[at] > limit) isHopeless[at] = 1;

    if (bound > highest + EPSILON) [highest, stalled] = [bound, 0];
    else if (++stalled === 10) [step, stalled] = [step / 2, 0];
    const norm = slack.reduce((sum, each, row) => sum + (each < 0 && prices[row] === 0 ? 0 : each * each), 0);
    const scale = (step * (costOf(best) - bound)) / Math.max(1, norm);
    for (let row = 0; row < prices.length; row++) prices[row] = Math.max(0, prices[row] + scale * slack[row]);
  }
  const canCover = columnsOf.every((holders) => holders.some((at) => !isHopeless[at]));
  return { best, hopeful: canCover ? columns.filter((_, at) => !isHopeless[at]) : [] };
}

/** Adds to `start` the column with the least cost per new row until all are covered, then drops what is not needed. */
function complete(
  columns: readonly Column[],
  columnsOf: readonly (readonly number[])[],
  start: readonly Column[],
): Column[] {
  const counts = new Int32Array(columnsOf.length);
  const cover = [...start];
  for (const { rows } of start) for (const row of rows) counts[row]++;
  const gains = new Int32Array(columns.length);
  for (let row = 0; row < counts.length; row++)
    if (counts[row] === 0) for (const at of columnsOf[row]) gains[at]++;
  for (;;) {
    let best = -1;
    for (let at = 0; at < columns.length; at++) {
      if (gains[at] > 0 && (best < 0 || columns[at].cost * gains[best] < columns[best].cost * gains[at]))
        best = at;
    }
    if (best < 0) break;
    cover.push(columns[best]);
    for (const row of columns[best].rows)
      if (counts[row]++ === 0) for (const at of columnsOf[row]) gains[at]--;
  }
  return cover
    .sort((a, b) => b.cost - a.cost)
    .filter(({ rows }) => {
      if (rows.some((row) => counts[row] === 1)) return true;
      for (const row of rows) counts[row]--;
      return false;
    });
}
