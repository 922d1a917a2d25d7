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
}

/** A conjunction, and what the tables say that it saves and costs. */
export interface Fit {
  readonly conjunction: readonly Literal[];
  readonly saving: number;
  readonly penalty: number;
  readonly bits: number;
}

interface State extends Fit {
  /** The literals that may still help: those that excluded an unwanted pair of the parent. */
  readonly options: readonly Literal[];
  readonly promise: number;
}

const WIDTH = 4;
const MAX_LEVELS = 8;
/** How many conjunctions of each length are kept as results. */
const RESULTS = 2;

export const worthOf = ({ saving, penalty, bits }: Fit): number => saving - penalty - bits;

/** Grows conjunctions an atom at a time, and gives those that save most bits, the best first. */
export function fit(fitting: Fitting): Fit[] {
  const { wanted, unwanted, start, literals, code } = fitting;
  const weigh = ({ table, members, bitsEach }: Stratum): number =>
    bitsEach * new Sparse(table.satisfying(start, members)).count;
  const root: State = {
    conjunction: start,
    saving: weigh(wanted),
    penalty: unwanted.reduce((sum, stratum) => sum + weigh(stratum), 0),
    bits: start.reduce((sum, literal) => sum + code.ofLiteral(literal), code.ofBareRule),
    options: literals,
    promise: 0,
  };
  const results: Fit[] = [root];
  let best = worthOf(root);
  let beam = [root];
  for (let level = 0; level < MAX_LEVELS && beam.length > 0; level++) {
    const children = expand(fitting, beam, Math.log2(1 + root.penalty / root.saving));
    const valuable = children.toSorted((a, b) => worthOf(b) - worthOf(a)).slice(0, RESULTS);
    results.push(...valuable);
    best = Math.max(best, ...valuable.map(worthOf));
    beam = children
      .filter(({ saving, penalty, bits }) => penalty > 0 && saving - bits > best)
      .sort((a, b) => b.promise - a.promise)
      .slice(0, WIDTH);
  }
  return results.sort((a, b) => worthOf(b) - worthOf(a));
}

/** Each state with one more literal. Of those that cover the same pairs, the cheapest stands for all. */
function expand({ wanted, unwanted, code }: Fitting, beam: readonly State[], baseline: number): State[] {
  const children = new Map<number, State>();
  for (const { conjunction, options: offered, ...parent } of beam) {
    const good = new Sparse(wanted.table.satisfying(conjunction, wanted.members));
    const bad = unwanted.map(({ table, members }) => new Sparse(table.satisfying(conjunction, members)));
    const options: Literal[] = [];
    for (const literal of offered) {
      const saving = wanted.bitsEach * good.countIn(wanted.table.bitsOf(literal));
      const bits = parent.bits + code.ofLiteral(literal);
      // Other actions may share the cost of a body, but not without bound.
      if (2 * saving < bits) continue;
      let penalty = 0;
      let hash = good.hash;
      for (let i = 0; i < bad.length; i++) {
        penalty += unwanted[i].bitsEach * bad[i].countIn(unwanted[i].table.bitsOf(literal));
        hash = (Math.imul(hash, 31) + bad[i].hash) & 0x3fffffff;
      }
      if (penalty >= parent.penalty) continue;
      options.push(literal);
      if (bits >= (children.get(hash)?.bits ?? Number.POSITIVE_INFINITY)) continue;
      // FOIL's gain, less the cost of saying it.
      const promise = (saving / 4) * (baseline - Math.log2(1 + penalty / saving)) - bits;
      children.set(hash, { conjunction: [...conjunction, literal], saving, penalty, bits, options, promise });
    }
  }
  return [...children.values()];
}
