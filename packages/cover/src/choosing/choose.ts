import { compareScores } from "@orebac/metrics";
import { membersOf, setOf } from "@orebac/model";
import { keyOf } from "../body.js";
import { type Candidate, countGrants, type Pool } from "../pool.js";
import type { Prices } from "../prices.js";
import { coverCounts, needed, tally } from "../refining/refine.js";
import type { Column } from "./set-cover/problem.js";
import { type SolveOptions, solve } from "./set-cover/solve.js";

export interface Choice {
  readonly policy: readonly Candidate[];
  readonly cost: number;
  /** Whether no cheaper subset of the candidates covers the same grants. */
  readonly isProved: boolean;
}

/** The cheapest of the candidates that together cover all that any of them does. */
export async function choose(
  candidates: readonly Candidate[],
  grantCount: number,
  options: SolveOptions,
  costOf: (candidate: Candidate) => number = ({ cost }): number => cost,
): Promise<Choice> {
  const rowOf = rowsOfGrants(new Set(candidates.flatMap(({ grants }) => grants)), grantCount);
  const rowsOfList = new Map<Int32Array, number[]>();
  const seenIn = new Int32Array(grantCount + 1);
  const rowsOf = (list: Int32Array): number[] => {
    let rows = rowsOfList.get(list);
    if (rows) return rows;
    rows = [];
    const mark = rowsOfList.set(list, rows).size;
    for (let i = 0; i < list.length; i++) {
      const row = rowOf[list[i]];
      if (seenIn[row] !== mark) rows.push(row);
      seenIn[row] = mark;
    }
    return rows;
  };
  const columns = candidates.map((candidate, id): Column => {
    const cost = costOf(candidate);
    const rows = candidate.grants.map(rowsOf);
    return { id, cost, rows: rows.length === 1 ? rows[0] : ([] as number[]).concat(...rows) };
  });
  const { chosen, isProved } = await solve(columns, options);
  const policy = chosen.map((id) => candidates[id]);
  return { policy, cost: policy.reduce((sum, { cost }) => sum + cost, 0), isProved };
}

/** Of policies that cost the same, the one with fewer constants depends less on today's data. */
export async function withFewerConstants(
  best: Choice,
  candidates: readonly Candidate[],
  grantCount: number,
): Promise<Choice> {
  const constants = ({ rule }: Candidate): number =>
    [...rule.subjectCondition, ...rule.resourceCondition].reduce(
      (sum, { value }) => sum + membersOf(value).length,
      0,
    );
  const total = ({ policy }: Choice): number => policy.reduce((sum, each) => sum + constants(each), 0);
  const other = await choose(
    candidates,
    grantCount,
    { isFinal: false },
    (each) => 1024 * each.cost + constants(each),
  );
  return other.cost <= best.cost && total(other) < total(best) ? { ...other, isProved: best.isProved } : best;
}

/** Grants that are in the same lists make one row of the problem. Each list splits the rows that it meets. */
function rowsOfGrants(lists: Iterable<Int32Array>, grantCount: number): Int32Array {
  const rowOf = new Int32Array(grantCount);
  const [sizes, hits, splits] = [0, 1, 2].map(() => new Int32Array(grantCount + 1));
  sizes[0] = grantCount;
  let next = 1;
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) hits[rowOf[list[i]]]++;
    for (let i = 0; i < list.length; i++) {
      const row = rowOf[list[i]];
      if (hits[row] > 0) splits[row] = hits[row] === sizes[row] ? row : next++;
      hits[row] = 0;
      sizes[row]--;
      sizes[splits[row]]++;
      rowOf[list[i]] = splits[row];
    }
  }
  return rowOf;
}

/** Swaps each rule for one of no more cost that does its work with narrower classes or shorter paths. */
export function breakTies(
  policy: readonly Candidate[],
  candidates: readonly Candidate[],
  grantCount: number,
  prices: Prices,
): Candidate[] {
  const counts = coverCounts(grantCount, policy);
  const isNeeded = new Uint8Array(grantCount);
  return policy.flatMap((current) => {
    const own = needed(counts, [current]);
    for (const grant of own) isNeeded[grant] = 1;
    const rank = ({ cost, rule }: Candidate): number[] => [cost, ...prices.tieBreak(rule)];
    let best = current;
    for (const other of candidates) {
      if (
        other.cost > current.cost ||
        other.rule.actions[0] !== current.rule.actions[0] ||
        countGrants(other) < own.length
      )
        continue;
      let count = 0;
      for (const list of other.grants) for (let i = 0; i < list.length; i++) count += isNeeded[list[i]];
      if (count === own.length && compareScores(rank(other), rank(best)) < 0) best = other;
    }
    for (const grant of own) isNeeded[grant] = 0;
    tally(counts, current, -1);
    if (own.length === 0) return [];
    tally(counts, best, 1);
    return [best];
  });
}

/** Makes one rule of those that differ only in their actions, unless that costs more. */
export function joinActions(policy: readonly Candidate[], pool: Pool): Candidate[] {
  const groups = new Map<string, Candidate[]>();
  for (const candidate of policy) {
    const key = keyOf(candidate.rule);
    if (!groups.get(key)?.push(candidate)) groups.set(key, [candidate]);
  }
  return [...groups.values()].flatMap((group) => {
    const actions = setOf(group.flatMap(({ rule }) => rule.actions));
    const joined = pool.offerRule({ ...group[0].rule, actions }) as Candidate;
    return joined.cost <= group.reduce((sum, { cost }) => sum + cost, 0) ? [joined] : group;
  });
}
