import type { Examples, Feature } from "./examples.js";
import { Sparse } from "./sparse.js";

export interface BeamSearch {
  readonly examples: Examples;
  /** The atoms to choose from. Together they must exclude every denial. */
  readonly features: readonly Feature[];
  readonly actions: readonly number[];
  /** The positions of the examples that are worth covering. */
  readonly wanted: readonly number[];
  readonly width: number;
  /** Told each conjunction that no example refutes. If the whole ACL does, it adds examples and returns false. */
  offer(conjunction: readonly Feature[]): boolean;
}

interface State {
  readonly parent: readonly Feature[];
  readonly last: Feature | undefined;
  /** The features that may still help: those that excluded a denial of the parent. */
  readonly options: readonly Feature[];
  readonly cost: number;
  readonly wanted: number;
  readonly denied: number;
  readonly score: number;
}

const MAX_LEVELS = 24;
/** How many conjunctions are offered at each level. */
const OFFERS = 3;
const MAX_RETRIES = 100;

const conjunctionOf = ({ parent, last }: State): readonly Feature[] => (last ? [...parent, last] : parent);

const bitsOf = (examples: Examples, conjunction: readonly Feature[]): Int32Array[] =>
  conjunction.map((feature) => examples.bitsOf(feature));

/** Grows conjunctions an atom at a time until they exclude every denial, keeping the most promising at each length. */
export function beamSearch(search: BeamSearch): void {
  const { examples, features, actions, width } = search;
  const wanted = examples.bitsAt(search.wanted);
  const allWanted = new Sparse(wanted);
  const total = allWanted.count;
  /** The valid conjunctions so far. */
  const found: { readonly cost: number; readonly misses: Sparse }[] = [];
  const cheapest = features.reduce((least, { cost }) => Math.min(least, cost), Number.POSITIVE_INFINITY);
  const isOutdone = (state: State): boolean => {
    let bits: Int32Array[] | undefined;
    return found.some(({ cost, misses }) => {
      if (cost >= state.cost + cheapest - 0.5 || total - misses.count < state.wanted) return false;
      bits ??= bitsOf(examples, conjunctionOf(state));
      return !misses.meets(bits);
    });
  };

  let beam: State[] = [
    { parent: [], last: undefined, options: features, cost: 0, wanted: total, denied: 0, score: 0 },
  ];
  for (let level = 0; level < MAX_LEVELS && beam.length > 0; level++) {
    const { closed, open } = expand(examples, beam, allWanted, examples.sparseDenied(actions), 3 * width);
    const refuted: State[] = [];
    for (const state of mostUseful(closed)) {
      const conjunction = minimise(examples, conjunctionOf(state), examples.sparseDenied(actions));
      const cost = conjunction.reduce((sum, feature) => sum + feature.cost, 0);
      const covered = examples.satisfying(conjunction, wanted);
      if (search.offer(conjunction))
        found.push({ cost, misses: new Sparse(wanted.map((word, i) => word & ~covered[i])) });
      else refuted.push({ ...state, parent: conjunction, last: undefined, options: features, cost });
    }
    beam = refuted.filter((state) => !isOutdone(state));
    const room = beam.length + width;
    for (const state of open) if (beam.length < room && !isOutdone(state)) beam.push(state);
  }
  // All the features together are valid, and each refusal shows more of those that are needed.
  for (let tries = 0; found.length === 0 && tries < MAX_RETRIES; tries++) {
    if (search.offer(minimise(examples, features, examples.sparseDenied(actions)))) return;
  }
}

/**
 * Each state with one more feature: all that exclude every denial, and the `most` best of the others. Of those
 * that cover the same examples, the cheapest stands for all.
 */
function expand(
  examples: Examples,
  beam: readonly State[],
  wanted: Sparse,
  denied: Sparse,
  most: number,
): { closed: State[]; open: State[] } {
  const baseline = Math.log2(1 + denied.count / wanted.count);
  const closed = new Map<number, State>();
  const open = new Map<number, State>();
  let floor = Number.NEGATIVE_INFINITY;
  for (const state of beam) {
    const parent = conjunctionOf(state);
    const parentBits = bitsOf(examples, parent);
    const good = wanted.narrowed(parentBits);
    const bad = denied.narrowed(parentBits);
    if (bad.count === 0) {
      closed.set(good.digest(), state);
      continue;
    }
    const options: Feature[] = [];
    for (let i = 0; i < state.options.length; i++) {
      const last = state.options[i];
      const bits = examples.bitsOf(last);
      if (bad.isWithin(bits)) continue;
      options.push(last);
      const wantedCount = good.countUpTo(bits, good.count);
      const cost = state.cost + last.cost;
      // Most options score below the floor, which shows long before all their denials are counted.
      const slack = baseline - (floor + cost) / wantedCount;
      const tolerable =
        slack > 0 ? Math.min(bad.count, wantedCount * Math.expm1(slack * Math.LN2) + 1) | 0 : 0;
      if (bad.countUpTo(bits, tolerable) > tolerable) continue;
      const deniedCount = bad.countIn(bits);
      // FOIL's gain, less the cost of saying it.
      const score = wantedCount * (baseline - Math.log2(1 + deniedCount / wantedCount)) - cost;
      if (deniedCount > 0 && score <= floor) continue;
      good.countIn(bits);
      const hash = (good.hash + Math.imul(bad.hash, 31)) & 0x3fffffff;
      const children = deniedCount > 0 ? open : closed;
      const twin = children.get(hash);
      if (!twin || cost < twin.cost)
        children.set(hash, { parent, last, options, cost, wanted: wantedCount, denied: deniedCount, score });
      if (open.size < 3 * most) continue;
      floor = keepBest(open, most);
    }
  }
  const best = [...open.values()].sort((a, b) => b.score - a.score).slice(0, most);
  return { closed: [...closed.values()], open: best };
}

/** Drops all but the `most` best, the earliest among equals, and gives the least score that is left. */
function keepBest(states: Map<number, State>, most: number): number {
  const scores = new Float64Array(states.size);
  let count = 0;
  for (const { score } of states.values()) scores[count++] = score;
  const floor = scores.sort()[count - most];
  let equals = scores.lastIndexOf(floor) + 1 - (count - most);
  states.forEach(({ score }, hash) => {
    if (score < floor || (score === floor && equals-- <= 0)) states.delete(hash);
  });
  return floor;
}

/** The best by coverage per cost, and the one that covers most. */
function mostUseful(states: State[]): Set<State> {
  states.sort((a, b) => b.wanted / (b.cost + 1) - a.wanted / (a.cost + 1));
  const widest = states.reduce<State | undefined>(
    (best, state) => (best && best.wanted >= state.wanted ? best : state),
    undefined,
  );
  return new Set(widest ? [...states.slice(0, OFFERS), widest] : []);
}

/** Drops the features that exclude no denial of their own, the dearest first. */
function minimise(examples: Examples, conjunction: readonly Feature[], denied: Sparse): readonly Feature[] {
  const kept = [...conjunction].sort((a, b) => a.cost - b.cost);
  const bits = bitsOf(examples, kept);
  // Of thousands of features, the cheapest few mostly do, and the rest need not be tried one by one.
  kept.length = bits.length = denied.stepsToEmpty(bits);
  for (let spare = kept.length - 1; spare >= 0; spare--) {
    const [own] = bits.splice(spare, 1);
    if (denied.meets(bits)) bits.splice(spare, 0, own);
    else kept.splice(spare, 1);
  }
  return kept;
}
