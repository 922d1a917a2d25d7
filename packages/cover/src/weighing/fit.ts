import type { Literal } from "../body.js";
import type { PairTable } from "../gathering/pair-table.js";
import { Sparse } from "../gathering/sparse.js";
import type { RuleCode } from "./code.js";

/** Some pairs of a table, each of which stands for so many bits. */
export interface Stratum {
  readonly table: PairTable;
  readonly members: Int32Array;
  readonly bitsEach: number;
}

export interface Fitting {
  /** The grants that are worth covering, and the pairs that it costs to cover. */
  readonly wanted: Stratum;
  readonly unwanted: readonly Stratum[];
  /** What every conjunction starts with. */
  readonly start: readonly Literal[];
  readonly literals: readonly Literal[];
  readonly code: RuleCode;
  /** For tables of very many pairs: weigh steps by samples, and try only the most promising literals again. */
  readonly isHasty: boolean;
}

/** A conjunction, and what the tables say that it saves and costs. */
export interface Fit {
  readonly conjunction: readonly Literal[];
  readonly saving: number;
  readonly penalty: number;
  readonly bits: number;
}

/** A literal, with the pairs of each table that satisfy it. */
interface Option {
  readonly literal: Literal;
  readonly bits: number;
  readonly wanted: Int32Array;
  readonly unwanted: readonly Int32Array[];
}

interface State extends Fit {
  readonly wanted: Int32Array;
  readonly unwanted: readonly Int32Array[];
  /** Those that may still help: they excluded an unwanted pair of the parent. */
  readonly options: readonly Option[];
}

/** A state with one more option, not yet made. */
interface Step extends Omit<Fit, "conjunction"> {
  readonly parent: State;
  readonly option: Option;
  readonly options: readonly Option[];
  readonly promise: number;
}

const WIDTH = 4;
/** A hasty search weighs its steps by about this many pairs of a stratum, and goes on with so many literals. */
const HASTY = { pairs: 384, options: 256 };
const MAX_LEVELS = 8;
/** How many conjunctions of each length are kept as results. */
const RESULTS = 2;
/** About half of what a grant saves. It turns savings into twice their number of grants, which errs toward going on. */
const HALF_A_GRANT = 4;

export const worthOf = ({ saving, penalty, bits }: Omit<Fit, "conjunction">): number =>
  saving - penalty - bits;

/** Grows conjunctions an atom at a time, and gives those that save most bits, the best first. */
export function fit(fitting: Fitting): Fit[] {
  const root = rootOf(fitting);
  const baseline = Math.log2(1 + root.penalty / root.saving);
  const results: Fit[] = [root];
  let best = worthOf(root);
  let beam = [root];
  for (let level = 0; level < MAX_LEVELS && beam.length > 0; level++) {
    const steps = beam.flatMap((state) => stepsFrom(fitting, state, baseline));
    const valuable = top(steps, RESULTS, worthOf).map(take);
    results.push(...valuable);
    best = Math.max(best, ...valuable.map(worthOf));
    const open = steps.filter(
      ({ saving, penalty, bits, promise }) =>
        penalty > 0 && saving - bits > best && (level === 0 || promise > 0),
    );
    beam = top(open, WIDTH, ({ promise }) => promise).map(take);
  }
  return results.sort((a, b) => worthOf(b) - worthOf(a));
}

function rootOf({ wanted, unwanted, start, literals, code }: Fitting): State {
  const [good, ...bad] = [wanted, ...unwanted].map(({ table, members }) => table.satisfying(start, members));
  const options = literals.map((literal) => ({
    literal,
    bits: code.ofLiteral(literal),
    wanted: wanted.table.bitsOf(literal),
    unwanted: unwanted.map(({ table }) => table.bitsOf(literal)),
  }));
  return {
    conjunction: start,
    saving: wanted.bitsEach * new Sparse(good).count,
    penalty: bad.reduce((sum, bits, i) => sum + unwanted[i].bitsEach * new Sparse(bits).count, 0),
    bits: start.reduce((sum, literal) => sum + code.ofLiteral(literal), code.ofBareRule),
    wanted: good,
    unwanted: bad,
    options: options.sort((a, b) => a.bits - b.bits),
  };
}

/** Of the options that leave the same pairs, the first and cheapest stands for all, here and further on. */
function stepsFrom({ wanted, unwanted, isHasty }: Fitting, parent: State, baseline: number): Step[] {
  const good = sampleOf(parent.wanted, wanted, isHasty);
  const bad = parent.unwanted.map((bits, i) => sampleOf(bits, unwanted[i], isHasty));
  const allPenalty = bad.reduce((sum, { members, bitsEach }) => sum + bitsEach * members.count, 0);
  const seen = new Set<number>();
  const options: Option[] = [];
  const steps: Step[] = [];
  for (const option of parent.options) {
    const saving = good.bitsEach * good.members.countIn(option.wanted);
    const bits = parent.bits + option.bits;
    // Other actions may share the cost of a body, but not without bound.
    if (2 * saving < bits) continue;
    let penalty = 0;
    let hash = good.members.hash;
    for (let i = 0; i < bad.length; i++) {
      penalty += bad[i].bitsEach * bad[i].members.countIn(option.unwanted[i]);
      hash = (Math.imul(hash, 31) + bad[i].members.hash) & 0x3fffffff;
    }
    if (penalty >= allPenalty || seen.has(hash)) continue;
    seen.add(hash);
    options.push(option);
    // FOIL's gain, less the cost of saying it.
    const promise = (saving / HALF_A_GRANT) * (baseline - Math.log2(1 + penalty / saving)) - bits;
    steps.push({ parent, option, options, saving, penalty, bits, promise });
  }
  if (isHasty && steps.length > HASTY.options) {
    const floor = Float64Array.from(steps, ({ promise }) => promise).sort()[steps.length - HASTY.options];
    const kept = steps.filter(({ promise }) => promise >= floor);
    options.splice(0, options.length, ...kept.map(({ option }) => option));
  }
  return steps;
}

/** The pairs of a stratum that a state leaves or, if they are thousands and the search is hasty, a sample that stands for them. */
function sampleOf(
  bits: Int32Array,
  { bitsEach }: Stratum,
  isHasty: boolean,
): { members: Sparse; bitsEach: number } {
  const all = new Sparse(bits);
  const stride = Math.floor(all.count / HASTY.pairs);
  if (!isHasty || stride < 2) return { members: all, bitsEach };
  const members = new Sparse(bits, stride);
  return { members, bitsEach: (bitsEach * all.count) / members.count };
}

function take({ parent, option, options, saving, penalty, bits }: Step): State {
  const both = (a: Int32Array, b: Int32Array): Int32Array => a.map((word, i) => word & b[i]);
  const wanted = both(parent.wanted, option.wanted);
  const unwanted = parent.unwanted.map((each, i) => both(each, option.unwanted[i]));
  return {
    conjunction: [...parent.conjunction, option.literal],
    saving,
    penalty,
    bits,
    wanted,
    unwanted,
    options,
  };
}

/** The best steps. Those that save and cost alike are most often the same atoms in another order, and count once. */
function top(steps: readonly Step[], count: number, score: (step: Step) => number): Step[] {
  const best: Step[] = [];
  let floor = Number.NEGATIVE_INFINITY;
  for (const step of steps) {
    if (score(step) <= floor) continue;
    const twin = best.findIndex(({ saving, penalty }) => saving === step.saving && penalty === step.penalty);
    if (twin >= 0 && best[twin].bits <= step.bits) continue;
    best[twin >= 0 ? twin : best.length] = step;
    best.sort((a, b) => score(b) - score(a)).splice(count);
    if (best.length === count) floor = score(best[count - 1]);
  }
  return best;
}
