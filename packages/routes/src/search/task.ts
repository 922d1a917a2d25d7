import { BEAM, MOST_RULES } from "../budgets.js";
import { memberTest } from "../conditions/tests.js";
import { countToOne } from "../graph/graph.js";
import { FAMILIAR } from "../prices.js";
import { shortestAccount } from "./account.js";
import { cheapestCover } from "./choose.js";
import { withClosures } from "./closures.js";
import type { Field } from "./field.js";
import { Grower, type Grown } from "./grower.js";
import {
  type Body,
  type ConditionLiteral,
  keyOf,
  partsRemoved,
  routeLiteral,
  valuesRemoved,
  withTests,
} from "./literal.js";
import { both, countOf, type Matrix, overlaps, without } from "./matrix.js";
import { allowanceFor, type Noise } from "./noise.js";
import type { Tariff } from "./tariff.js";

/** A valid body of an action, with the grants that it gives. */
export interface Candidate {
  readonly body: Body;
  readonly grants: Matrix;
  /** The denied pairs that it gives, which are none unless the ACL has mistakes. */
  readonly wrongs: Matrix;
}

/** After so many searches in a row that give nothing of worth, the rest is taken for mistakes, or for beyond these rules. */
const PATIENCE = 3;
const MOST_PATCHES = 8;
/** A rule that yields so many times its price is no patch on another. */
const AMPLE = 4;

/**
 * The search for the rules of one action between two classes. A valid rule gives no denied pair; or, under `noise`, no
 * more than mistakes account for.
 */
export class Task {
  readonly field: Field;
  readonly action: string;
  readonly tariff: Tariff;
  /** They hold for every grant, so all its rules share them. */
  readonly guards: readonly ConditionLiteral[];
  readonly granted: Matrix;
  /** The rules that say most of the grants, whether or not they also give denied pairs. */
  readonly likely: Body[] = [];
  /** The cheapest valid rules so far. */
  chosen: readonly Candidate[] = [];
  readonly #denied: Matrix;
  readonly #noise?: Noise;
  readonly #none: Matrix;
  readonly #pool = new Map<string, Candidate | undefined>();
  readonly #seeds = new Map<string, Body>();
  readonly #reworded = new Set<string>();

  constructor(
    field: Field,
    action: string,
    guards: readonly ConditionLiteral[],
    tariff: Tariff,
    noise?: Noise,
  ) {
    this.field = field;
    this.action = action;
    this.guards = guards;
    this.tariff = tariff;
    this.#noise = noise;
    this.#none = field.sample.empty();
    const guarded = field.pairsOf(guards);
    this.granted = both(field.sample.granted.get(action) as Matrix, guarded);
    this.#denied = without(guarded, this.granted);
  }

  /** The grants that the chosen rules leave. */
  get uncovered(): Matrix {
    return this.chosen.reduce((rest, { grants }) => without(rest, grants), this.granted);
  }

  /** Keeps a body as a candidate, without the parts that it does not need, if it is valid. */
  offer(body: Body): void {
    const key = keyOf(body);
    if (this.#pool.has(key)) return;
    const pairs = this.field.pairsOf(body);
    const candidate = this.#candidateOf(body, pairs);
    this.#pool.set(key, candidate);
    if (candidate) for (const shorter of partsRemoved(body)) this.offer(shorter);
  }

  #candidateOf(body: Body, pairs: Matrix): Candidate | undefined {
    if (!this.#noise && overlaps(pairs, this.#denied)) return undefined;
    const grants = both(pairs, this.granted);
    const wrongs = this.#noise ? both(pairs, this.#denied) : this.#none;
    const [right, wrong] = [grants, wrongs].map(countOf);
    const isValid = right > 0 && wrong <= allowanceFor((this.#noise?.absent ?? 0) * (right + wrong));
    return isValid ? { body, grants, wrongs } : undefined;
  }

  /** Tries another task's rule, with this action's name in the place of that one's. It may also be the start of a rule. */
  borrow(body: Body, from: Tariff): void {
    const renamed = withTests(body, (test) => {
      const { attribute, operator, named } = test;
      const [theirs, ours] = [from, this.tariff].map((tariff) => tariff.namesakeIn(attribute));
      if (ours < 0 || !named.includes(theirs) || named.includes(ours)) return test;
      return memberTest(attribute, operator, named.with(named.indexOf(theirs), ours));
    });
    for (const each of [body, renamed]) {
      this.offer(each);
      this.#seeds.set(keyOf(each), each);
    }
  }

  choose(): void {
    const candidates = [...this.#pool.values()].filter((each) => each !== undefined);
    const priceOf = (each: Candidate): number => this.tariff.ofRule(each.body, this.chosen.includes(each));
    this.chosen = this.#noise
      ? shortestAccount(candidates, this.chosen, priceOf, this.#noise)
      : cheapestCover(candidates, priceOf);
    this.field.spend(4 * candidates.length * this.granted.length);
  }

  /** Takes the best rule for the grants that are left, valid or not, for as long as that saves bits. */
  *outline(): Generator<void> {
    this.choose();
    this.likely.push(...this.chosen.map(({ body }) => body));
    for (
      let rest = this.uncovered;
      countOf(rest) > 0 && this.likely.length < MOST_RULES && !this.field.isSpent;
    ) {
      const { best } = yield* this.#growFor(rest);
      if (best.score <= 0 && best.denied > 0) break;
      this.likely.push(best.body);
      rest = without(rest, best.pairs);
      if (best.score <= 0) break;
    }
    this.choose();
  }

  /** Seeks valid rules for the grants that have none. */
  *complete(): Generator<void> {
    let rest = this.uncovered;
    for (
      let failures = 0, rules = 0;
      failures < PATIENCE && rules < MOST_RULES && countOf(rest) > 0;
      rules++
    ) {
      if (this.field.isSpent) break;
      const {
        best,
        valid: [found],
      } = yield* this.#growFor(rest);
      // With nothing valid for the likeliest part, the search turns to the others.
      const settled = found ?? best;
      failures = found && (found.score > 0 || found.wanted === countOf(rest)) ? 0 : failures + 1;
      rest = without(rest, settled.pairs);
      if (this.#noise) this.choose();
    }
    this.choose();
  }

  /** Seeks better rules in the place of those chosen: each with one part replaced, and afresh for what only it gives. */
  *improve(): Generator<void> {
    const hopeless = this.#isPatchwork() ? this.#patches() : [];
    const weakestFirst = this.chosen
      .filter((candidate) => !hopeless.includes(candidate))
      .map((candidate) => ({ candidate, own: this.#onlyGivenBy([candidate]) }))
      .sort((a, b) => countOf(a.own) - countOf(b.own));
    for (const [i, { candidate, own }] of weakestFirst.entries()) {
      if (this.field.isSpent || this.#reworded.has(keyOf(candidate.body))) continue;
      this.#reworded.add(keyOf(candidate.body));
      for (const narrower of valuesRemoved(candidate.body)) this.offer(narrower);
      if (this.#noise) this.#tighten(candidate.body, own);
      for (const wider of withClosures(this.field.graph, this.field.sample, candidate.body))
        this.offer(wider);
      // The weaker rules may be patches on this one, which a better wording would spare.
      const withWeaker = this.#onlyGivenBy(weakestFirst.slice(0, i + 1).map((each) => each.candidate));
      const hasWeaker = i > 0 && this.#yieldOf(weakestFirst[0].candidate) < AMPLE;
      for (const wanted of hasWeaker ? [withWeaker, own] : [own]) yield* this.#reword(candidate.body, wanted);
      if (i < weakestFirst.length / 2 && this.#yieldOf(candidate) < AMPLE) yield* this.#growFor(withWeaker);
    }
    this.choose();
  }

  /** A few thin rules that complete a policy may be true. Many, or any that still leave grants, are taken for coincidences. */
  dropPatchwork(): void {
    if (!this.#isPatchwork() && countOf(this.uncovered) === 0) return;
    const patches = this.#patches();
    this.chosen = this.chosen.filter((each) => !patches.includes(each));
  }

  #isPatchwork(): boolean {
    return this.#patches().length > MOST_PATCHES;
  }

  #patches(): Candidate[] {
    return this.chosen.filter((candidate) => this.#yieldOf(candidate) < 1);
  }

  /** How many times its price it would cost to list what only a chosen rule gives. */
  #yieldOf(candidate: Candidate): number {
    const { sample } = this.field;
    const bitsEach = Math.log2(countOf(sample.all) / countOf(this.granted));
    const { subjects, resources } = sample.spanOf(candidate.grants, this.#onlyGivenBy([candidate]));
    return ((subjects + resources) * bitsEach) / this.tariff.ofBody(candidate.body);
  }

  /** Whether some chosen rule would give a denied pair without this guard. */
  needs(guard: ConditionLiteral): boolean {
    // A sample may lack the very pairs that a guard keeps out.
    const { hops } = guard.test.attribute;
    if (!this.field.sample.isWhole && countToOne(hops) === hops.length) return true;
    const others = this.field.pairsOf(this.guards.filter((each) => each !== guard));
    const denied = without(others, this.field.pairsOf([guard]));
    return this.chosen.some(({ body }) => overlaps(this.field.pairsOf(body), denied));
  }

  #onlyGivenBy(some: readonly Candidate[]): Matrix {
    return this.chosen.reduce(
      (rest, each) => (some.includes(each) ? rest : without(rest, each.grants)),
      this.granted,
    );
  }

  *#reword(body: Body, wanted: Matrix): Generator<void> {
    if (countOf(wanted) === 0) return;
    const grower = this.#growerFor(wanted);
    for (const shorter of partsRemoved(body)) {
      const parent = grower.judge(shorter);
      if (parent.wanted === 0 || parent.isValid) continue;
      for (const each of grower.stepsFrom(parent)) if (each.isValid) this.offer(each.body);
      yield;
    }
  }

  /** What passes for mistakes may be a small condition that is missing. */
  #tighten(body: Body, wanted: Matrix): void {
    const grower = this.#growerFor(wanted, 0);
    for (const each of grower.stepsFrom(grower.judge(body))) this.offer(each.body);
  }

  /** Where a proxy stands for everybody, it gets its rights by the routes that give this action to others. */
  #growerFor(wanted: Matrix, absent: number = this.#noise?.absent ?? 0): Grower {
    const used = this.chosen.flatMap(({ body }) => body.filter((literal) => literal.kind === "route"));
    const positive = used.map(({ route, filters }) => routeLiteral(route, filters));
    const distinct = new Map(positive.map((literal) => [literal.key, literal]));
    const proxied = [...distinct.values()].flatMap((literal) =>
      this.field.proxiesAlong(literal, FAMILIAR * this.tariff.ofLiteral(literal)),
    );
    // The mistakes among other rules' pairs are accounted for.
    const denied = this.chosen
      .filter(({ grants, wrongs }) => wrongs !== this.#none && !overlaps(grants, wanted))
      .reduce((rest, { wrongs }) => without(rest, wrongs), this.#denied);
    return new Grower(this.field, this.tariff, wanted, denied, proxied, absent);
  }

  *#growFor(wanted: Matrix): Generator<void, { best: Grown; valid: Grown[] }> {
    const found = yield* this.#growerFor(wanted).grow([...this.#seeds.values()]);
    for (const { body } of found.valid.slice(0, 2 * BEAM)) this.offer(body);
    return found;
  }
}
