import { spread } from "@orebac/evaluator/internal";
import type { Cells } from "./cells.js";
import type { Claim, Hypothesis } from "./hypotheses.js";

/** Less than this is rounding. */
const TINY = 1e-6;
/** A rival must give one of so many of the cells that a claim alone gives. */
const PROBES = 4;

/** A choice of claims, with the bits that it saves against listing all of the evidence. */
export class Theory {
  saved: number = 0;
  readonly #cells: Cells;
  /** What each chosen claim saves that no other does. */
  readonly #own = new Map<Claim, number>();
  readonly #claimsOf = new Map<Hypothesis, Set<Claim>>();
  /** For each cell, the chosen claims that give it. */
  readonly #givers: (Claim[] | undefined)[] = [];

  constructor(cells: Cells, claims: Iterable<Claim> = []) {
    this.#cells = cells;
    for (const claim of claims) if (cells.isCredible(claim.cells)) this.#add(claim);
  }

  get claims(): Claim[] {
    return [...this.#own.keys()];
  }

  get hypotheses(): Hypothesis[] {
    return [...this.#claimsOf.keys()];
  }

  claimsOf(hypothesis: Hypothesis): Claim[] {
    return [...(this.#claimsOf.get(hypothesis) ?? [])];
  }

  giversOf(cell: number): readonly Claim[] {
    return this.#givers[cell] ?? NONE;
  }

  /** Takes in the best of the hypotheses while any saves bits, and drops what each makes needless. */
  adopt(hypotheses: readonly Hypothesis[]): void {
    const prospects = hypotheses
      .map((hypothesis) => ({ hypothesis, hope: this.#prospect(hypothesis).hope }))
      .filter(({ hope }) => hope > TINY)
      .sort((a, b) => a.hope - b.hope);
    for (let next = prospects.pop(); next; next = prospects.pop()) {
      const { hope, claims } = this.#prospect(next.hypothesis);
      if (hope <= TINY) continue;
      // What has been adopted meanwhile may have lowered its hope below another's.
      const rank = prospects.findLastIndex((other) => other.hope <= hope) + 1;
      if (rank < prospects.length) prospects.splice(rank, 0, { ...next, hope });
      else this.#ifBetter(() => this.#swapIn(claims));
    }
  }

  /** Tries to do without each hypothesis in turn, with others in its place. */
  reconsider(hypotheses: readonly Hypothesis[]): void {
    this.#dropNeedless(this.hypotheses);
    this.adopt(hypotheses);
    for (const hypothesis of this.hypotheses) {
      const claims = this.claimsOf(hypothesis);
      const freed = claims.flatMap((claim) => this.#someOwnCells(claim));
      const isRival = (other: Hypothesis): boolean =>
        other !== hypothesis && other.claims.some(({ cells }) => freed.some((cell) => includes(cells, cell)));
      this.#ifBetter(() => {
        for (const claim of claims) this.#remove(claim);
        this.adopt(hypotheses.filter(isRival));
      });
    }
  }

  #someOwnCells({ cells }: Claim): readonly number[] {
    const own = cells.filter((cell) => this.#cells.savings[cell] > 0 && this.giversOf(cell).length === 1);
    return spread([...own], PROBES);
  }

  /** The claims that might be worth taking, and a bound on what they would save. */
  #prospect(hypothesis: Hypothesis): { hope: number; claims: Claim[] } {
    const { savings } = this.#cells;
    const claims: Claim[] = [];
    const relieved = new Map<Claim, number>();
    let hope = this.#claimsOf.has(hypothesis) ? 0 : -hypothesis.bits;
    for (const claim of hypothesis.claims) {
      if (this.#own.has(claim) || !this.#cells.isCredible(claim.cells)) continue;
      let [fresh, shared] = [0, 0];
      for (const cell of claim.cells) {
        const givers = this.#givers[cell];
        if (!givers?.length) fresh += savings[cell];
        else if (givers.length === 1) {
          shared += savings[cell];
          relieved.set(givers[0], (relieved.get(givers[0]) ?? 0) + savings[cell]);
        }
      }
      if (fresh + shared <= claim.bits) continue;
      claims.push(claim);
      hope += Math.max(fresh - claim.bits, shared > 0 ? -hypothesis.bits : 0);
    }
    for (const other of new Set([...relieved.keys()].map(({ owner }) => owner))) {
      const worths = this.claimsOf(other).map((claim) => this.#worth(claim) - (relieved.get(claim) ?? 0));
      hope += Math.max(other.bits - sum(worths), -sum(worths.filter((worth) => worth < 0)));
    }
    return { hope: claims.length > 0 ? hope : 0, claims };
  }

  #swapIn(claims: readonly Claim[]): void {
    const [{ owner }] = claims;
    for (const claim of claims) this.#add(claim);
    this.#dropNeedless(this.hypotheses.filter((each) => each !== owner));
    this.#dropNeedless([owner]);
  }

  /** Drops, the worst first, each hypothesis or claim that saves less than it costs. */
  #dropNeedless(hypotheses: readonly Hypothesis[]): void {
    for (;;) {
      let worst: { claims: readonly Claim[]; worth: number } = { claims: [], worth: 0 };
      for (const hypothesis of hypotheses) {
        const claims = this.claimsOf(hypothesis);
        const worths = claims.map((claim) => this.#worth(claim));
        const whole = sum(worths) - hypothesis.bits;
        if (claims.length > 0 && whole < worst.worth) worst = { claims, worth: whole };
        for (const [i, worth] of worths.entries())
          if (worth < worst.worth) worst = { claims: [claims[i]], worth };
      }
      if (worst.claims.length === 0) return;
      for (const claim of worst.claims) this.#remove(claim);
    }
  }

  #worth(claim: Claim): number {
    return (this.#own.get(claim) as number) - claim.bits;
  }

  #ifBetter(change: () => void): void {
    const [before, saved] = [new Set(this.#own.keys()), this.saved];
    change();
    if (this.saved > saved + TINY) return;
    for (const claim of this.claims) if (!before.has(claim)) this.#remove(claim);
    for (const claim of before) if (!this.#own.has(claim)) this.#add(claim);
  }

  #add(claim: Claim): void {
    const { savings } = this.#cells;
    const { owner } = claim;
    while (this.#givers.length < savings.length) this.#givers.push(undefined);
    let own = 0;
    for (const cell of claim.cells) {
      const givers = this.#givers[cell] ?? [];
      this.#givers[cell] = givers;
      if (givers.length === 0) own += savings[cell];
      else if (givers.length === 1) this.#shift(givers[0], -savings[cell]);
      givers.push(claim);
    }
    this.#own.set(claim, own);
    this.saved += own - claim.bits - (this.#claimsOf.has(owner) ? 0 : owner.bits);
    this.#claimsOf.set(owner, (this.#claimsOf.get(owner) ?? new Set()).add(claim));
  }

  #remove(claim: Claim): void {
    const { savings } = this.#cells;
    const { owner } = claim;
    for (const cell of claim.cells) {
      const givers = this.#givers[cell] as Claim[];
      givers[givers.indexOf(claim)] = givers[givers.length - 1];
      givers.pop();
      if (givers.length === 1) this.#shift(givers[0], savings[cell]);
    }
    const siblings = this.#claimsOf.get(owner) as Set<Claim>;
    siblings.delete(claim);
    this.saved -= this.#worth(claim) - (siblings.size > 0 ? 0 : owner.bits);
    this.#own.delete(claim);
    if (siblings.size === 0) this.#claimsOf.delete(owner);
  }

  #shift(claim: Claim, change: number): void {
    this.#own.set(claim, (this.#own.get(claim) as number) + change);
  }
}

const NONE: readonly Claim[] = [];

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

function includes(sorted: Int32Array, item: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < item) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === item;
}
