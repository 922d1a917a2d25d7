import type { Examples, Feature } from "./examples.js";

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
  /** Told the most promising conjunction that only a few examples refute. */
  nearMiss?(conjunction: readonly Feature[]): void;
}

interface State {
  readonly parent: readonly Feature[];
  readonly last: Feature | undefined;
  readonly cost: number;
  readonly wanted: number;
  readonly denied: number;
  score: number;
}

const MAX_LEVELS = 24;
/** How many conjunctions are offered at each level. */
const OFFERS = 4;
/** What a unit of cost weighs against a bit of information. */
const COST_WEIGHT = 1;
const NEAR_MISS_ODDS = 5;

const conjunctionOf = ({ parent, last }: State): readonly Feature[] => (last ? [...parent, last] : parent);

/** Grows conjunctions an atom at a time until they exclude every denial, keeping the most promising at each length. */
export function beamSearch(search: BeamSearch): void {
  const { examples, features, actions, width } = search;
  const wanted = new Int32Array(examples.words);
  for (const position of search.wanted) wanted[position >>> 5] |= 1 << position;
  const total = new Sparse(wanted).count;
  /** The valid conjunctions so far. */
  const found: { readonly cost: number; readonly misses: Sparse }[] = [];
  const cheapest = features.reduce((least, { cost }) => Math.min(least, cost), Number.POSITIVE_INFINITY);
  const isOutdone = (state: State): boolean => {
    const rivals = found.filter(
      ({ cost, misses }) => cost < state.cost + cheapest - 0.5 && total - misses.count >= state.wanted,
    );
    const covered = rivals.length > 0 ? examples.satisfying(conjunctionOf(state), wanted) : wanted;
    return rivals.some(({ misses }) => misses.countIn(covered) === 0);
  };
  let nearest: State | undefined;

  let beam: State[] = [{ parent: [], last: undefined, cost: 0, wanted: total, denied: 0, score: 0 }];
  for (let level = 0; level < MAX_LEVELS && beam.length > 0; level++) {
    const denied = examples.denied(actions);
    const baseline = Math.log2(total / (total + new Sparse(denied).count));
    const children = expand(examples, features, beam, wanted, denied);
    const refuted: State[] = [];
    for (const state of mostUseful(children.filter((child) => child.denied === 0))) {
      const conjunction = minimise(examples, conjunctionOf(state), examples.denied(actions));
      const cost = conjunction.reduce((sum, feature) => sum + feature.cost, 0);
      const covered = examples.satisfying(conjunction, wanted);
      if (search.offer(conjunction))
        found.push({ cost, misses: new Sparse(wanted.map((word, i) => word & ~covered[i])) });
      else refuted.push({ ...state, parent: conjunction, last: undefined, cost });
    }
    const open = children.filter((child) => child.denied > 0);
    for (const state of open) {
      // FOIL's gain, less the cost of saying it.
      state.score =
        state.wanted * (Math.log2(state.wanted / (state.wanted + state.denied)) - baseline) -
        COST_WEIGHT * state.cost;
      if (state.wanted >= NEAR_MISS_ODDS * state.denied && state.score > (nearest?.score ?? 0))
        nearest = state;
    }
    beam = refuted.filter((state) => !isOutdone(state));
    const room = beam.length + width;
    for (const state of open.sort((a, b) => b.score - a.score).slice(0, 4 * width)) {
      if (beam.length < room && !isOutdone(state)) beam.push(state);
    }
  }
  if (nearest) search.nearMiss?.(conjunctionOf(nearest));
  // Each refusal adds an example, and all the features together are valid, so this ends.
  if (found.length === 0) while (!search.offer(minimise(examples, features, examples.denied(actions))));
}

/** Each state with one more feature. Of those that cover the same examples, the cheapest stands for all. */
function expand(
  examples: Examples,
  features: readonly Feature[],
  beam: readonly State[],
  wanted: Int32Array,
  denied: Int32Array,
): State[] {
  const children = new Map<number, State>();
  const bits = features.map((feature) => examples.bitsOf(feature));
  for (const state of beam) {
    const parent = conjunctionOf(state);
    const good = new Sparse(examples.satisfying(parent, wanted));
    const bad = new Sparse(examples.satisfying(parent, denied));
    if (bad.count === 0) {
      children.set(good.hash, { ...state, denied: 0 });
      continue;
    }
    for (let i = 0; i < features.length; i++) {
      const deniedCount = bad.countIn(bits[i]);
      if (deniedCount === bad.count) continue;
      const wantedCount = good.countIn(bits[i]);
      const hash = (good.hash + Math.imul(bad.hash, 31)) & 0x3fffffff;
      const cost = state.cost + features[i].cost;
      const twin = children.get(hash);
      if (!twin || cost < twin.cost)
        children.set(hash, {
          parent,
          last: features[i],
          cost,
          wanted: wantedCount,
          denied: deniedCount,
          score: 0,
        });
    }
  }
  return [...children.values()];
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
  const sorted = [...conjunction].sort((a, b) => a.cost - b.cost);
  const leftBy = [denied];
  for (const feature of sorted) leftBy.push(examples.satisfying([feature], leftBy[leftBy.length - 1]));
  const kept: Feature[] = [];
  for (let i = sorted.length - 1; i >= 0; i--) {
    if (examples.satisfying(kept, leftBy[i]).some((word) => word !== 0)) kept.push(sorted[i]);
  }
  return kept;
}

/** The words of a bitset that are not zero. Most are, a level or two into a search. */
class Sparse {
  readonly count: number;
  /** A digest of the members that were counted last. */
  hash: number = 0;
  readonly #entries: number[] = [];

  constructor(bits: Int32Array) {
    for (let i = 0; i < bits.length; i++) if (bits[i] !== 0) this.#entries.push(i, bits[i]);
    this.count = this.countIn(bits);
  }

  countIn(bits: Int32Array): number {
    const entries = this.#entries;
    let count = 0;
    let hash = 0;
    for (let i = 0; i < entries.length; i += 2) {
      const word = entries[i + 1] & bits[entries[i]];
      if (word === 0) continue;
      const pairs = word - ((word >>> 1) & 0x55555555);
      const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
      count += Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
      hash = Math.imul(hash ^ word, 0x9e3779b1) + entries[i];
      hash ^= hash >>> 15;
    }
    this.hash = hash & 0x3fffffff;
    return count;
  }
}
