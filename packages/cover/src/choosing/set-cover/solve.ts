import { solveParts } from "../highs.js";
import { type Column, costOf, countEntries, independentParts, rescaled } from "./problem.js";
import { reduce } from "./reduce.js";
import { relax } from "./relax.js";

export interface SolveOptions {
  /** Whether what the bounds leave open goes to HiGHS. */
  readonly isFinal: boolean;
  readonly threads?: number;
  readonly signal?: AbortSignal;
}

/** HiGHS takes too long on a part with more entries than this. */
const MAX_ENTRIES = 20_000;

/** A cheap cover of all rows, as the ids of its columns, and whether it is known to be the cheapest. */
export async function solve(
  columns: readonly Column[],
  options: SolveOptions,
): Promise<{ chosen: number[]; isProved: boolean }> {
  const chosen: number[] = [];
  const open: { best: Column[]; forced: Column[]; rest: readonly Column[] }[] = [];
  let isProved = true;
  for (const whole of independentParts(columns)) {
    const { forced, rest } = reduce(whole);
    chosen.push(...forced.map(({ id }) => id));
    for (const part of independentParts(rest)) {
      const { columns: scaled, isFaithful } = rescaled(part);
      isProved &&= isFaithful;
      const { best, hopeful } = relax(scaled);
      open.push({ best, ...(hopeful.length > 0 ? reduce(hopeful) : { forced: best, rest: [] }) });
    }
  }
  const isWorthIt = (rest: readonly Column[]): boolean =>
    options.isFinal && rest.length > 0 && countEntries(rest) <= MAX_ENTRIES;
  const hard = open.filter(({ rest }) => isWorthIt(rest));
  const answers = await solveParts(
    hard.map(({ rest }) => rest),
    options,
  );
  for (const part of open) {
    const { best, forced, rest } = part;
    const answer = rest.length === 0 ? { chosen: [], isProved: true } : answers[hard.indexOf(part)];
    const other = answer && [...forced, ...rest.filter(({ id }) => (answer.chosen as number[]).includes(id))];
    chosen.push(...(other && costOf(other) < costOf(best) ? other : best).map(({ id }) => id));
    isProved &&= answer?.isProved === true;
  }
  return { chosen: chosen.sort((a, b) => a - b), isProved };
}
