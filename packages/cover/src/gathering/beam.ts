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

/** Grows conjunctions an atom at a time until they exclude every denial, keeping the most promising at each length. */
export function beamSearch(search: BeamSearch): void {
  const { examples, features, actions, width } = search;
  const wanted = examples.bitsAt(search.wanted);
  const total = new Sparse(wanted).count;
  /** The valid conjunctions so far. */
  const found: { readonly cost: number; readonly misses: Sparse }[] = [];
  const cheapest = features.reduce((least, { cost }) => Math.min(least, cost), Number.POSITIVE_INFINITY);
  const isOutdone = (state: State): boolean => {
    let covered: Int32Array | undefined;
    return found.some(({ cost, misses }) => {
      if (cost >= state.cost + cheapest - 0.5 || total - misses.count < state.wanted) return false;
      covered ??= examples.satisfying(conjunctionOf(state), wanted);
      return misses.countIn(covered) === 0;
    });
  };

  let beam: State[] = [
    { parent: [], last: undefined, options: features, cost: 0, wanted: total, denied: 0, score: 0 },
  ];
  for (let level = 0; level < MAX_LEVELS && beam.length > 0; level++) {
    const { closed, open } = expand(examples, beam, wanted, examples.denied(actions), 3 * width);
    const refuted: State[] = [];
    for (const state of mostUseful(closed)) {
      const conjunction = minimise(examples, conjunctionOf(state), examples.denied(actions));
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
    if (search.offer(minimise(examples, features, examples.denied(actions)))) return;
  }
}

/**
 * Each state with one more feature: all that exclude every denial, and the `most` best of the others. Of those
 * that cover the same examples, the cheapest stands for all.
 */
function expand(
  examples: Examples,
  beam: readonly State[],
  wanted: Int32Array,
  denied: Int32Array,
  most: number,
): { closed: State[]; open: State[] } {
  const baseline = Math.log2(1 + new Sparse(denied).count / new Sparse(wanted).count);
  const closed = new Map<number, State>();
  let open = new Map<number, State>();
  let floor = Number.NEGATIVE_INFINITY;
  const best = (): [number, State][] => [...open].sort((a, b) => b[1].score - a[1].score).slice(0, most);
  for (const state of beam) {
    const parent = conjunctionOf(state);
    const good = new Sparse(examples.satisfying(parent, wanted));
    const bad = new Sparse(examples.satisfying(parent, denied));
    if (bad.count === 0) {
      closed.set(good.hash, state);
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
      const kept = best();
      open = new Map(kept);
      floor = kept[most - 1][1].score;
    }
  }
  return { closed: [...closed.values()], open: best().map(([, state]) => state) };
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
function minimise(
  examples: Examples,
  conjunction: readonly Feature[],
  denied: Int32Array,
): readonly Feature[] {
  const kept = [...conjunction].sort((a, b) => a.cost - b.cost);
  const bits = kept.map((feature) => examples.bitsOf(feature));
  for (let spare = kept.length - 1; spare >= 0; spare--) {
    let left = 0;
    for (let word = 0; word < denied.length && left === 0; word++) {
      left = denied[word];
      for (let i = 0; i < bits.length && left !== 0; i++) if (i !== spare) left &= bits[i][word];
    }
    if (left === 0) for (const list of [kept, bits]) list.splice(spare, 1);
  }
  return kept;
}
