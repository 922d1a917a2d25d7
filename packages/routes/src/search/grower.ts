import { BEAM, BEST_FEW, FIRST_ROUTES, MOST_STEPS, PARTNERS, STALE_STEPS } from "../budgets.js";
import type { Attribute } from "../conditions/attribute.js";
import type { Weights, Worth } from "../conditions/ranking.js";
import { UNFINISHED } from "../prices.js";
import { withClosures } from "./closures.js";
import type { Field, Joined } from "./field.js";
import {
  type Body,
  conditionLiteral,
  keyOf,
  meetingOf,
  type RouteLiteral,
  routeLiteral,
  type Side,
  type Tie,
} from "./literal.js";
import { both, countAmong, countOf, countShared, type Matrix, type Sparse, sparse } from "./matrix.js";
import { narrowings } from "./narrowing.js";
import { allowanceFor } from "./noise.js";
import type { Tariff } from "./tariff.js";

/** A body, and how it does on what is wanted and what is denied. */
export interface Grown {
  readonly body: Body;
  readonly pairs: Matrix;
  readonly wanted: number;
  readonly denied: number;
  /** Whether it gives no more denied pairs than the ACL's mistakes account for. */
  readonly isValid: boolean;
  /** The bits that it saves in writing down the wanted pairs, less its price and that of what it still lacks. */
  readonly score: number;
}

/** Two routes are variants of one if they share this much of their pairs. */
const ALIKE = 0.7;

const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;

/** Grows rules that give many wanted pairs and no denied ones, a literal or a filter at a time. */
export class Grower {
  readonly #field: Field;
  readonly #tariff: Tariff;
  readonly #wanted: Matrix;
  readonly #sparseWanted: Sparse;
  readonly #denied: Matrix;
  readonly #attributes: Readonly<Record<Side, readonly Attribute[]>>;
  /** The share of a true rule's pairs that the ACL lacks by mistake. */
  readonly #absent: number;
  readonly #prior: number;
  /** What a wanted pair counts for. Together they are no more facts than they have subjects and resources. */
  readonly #weight: number;
  readonly #seen = new Set<string>();
  #partners: readonly Joined[];

  constructor(
    field: Field,
    tariff: Tariff,
    wanted: Matrix,
    denied: Matrix,
    proxied: readonly Attribute[],
    absent: number,
  ) {
    this.#field = field;
    this.#absent = absent;
    const { attributes, sample } = field;
    this.#attributes = {
      subject: attributes.ofParty(sample.subjectType),
      resource: [...proxied, ...attributes.ofParty(sample.resourceType)],
    };
    this.#tariff = tariff;
    this.#wanted = wanted;
    this.#sparseWanted = sparse(wanted);
    this.#denied = denied;
    const { pairs, subjects, resources } = field.sample.spanOf(wanted, wanted);
    this.#prior = pairs / (pairs + countOf(denied));
    this.#weight = Math.min(1, (subjects + resources) / pairs);
    this.#partners = [...field.routes.slice(0, PARTNERS), ...field.comparisons];
  }

  /** The best body of all, which may admit denied pairs, and those that were found to admit none. It may start from `seeds`. */
  *grow(seeds: readonly Body[]): Generator<void, { best: Grown; valid: Grown[] }> {
    const root = this.judge([]);
    let best = root;
    const valid = root.isValid ? [root] : [];
    let found =
      valid.length > 0
        ? []
        : [...this.#firstSteps(root), ...this.#judgeNew(root, seeds).sort(byScore).slice(0, BEST_FEW)];
    for (let step = 1, stale = 0; found.length > 0; step++) {
      valid.push(...found.filter(({ isValid }) => isValid));
      const [next] = [best, ...found].sort(byScore);
      // If a rule that pays cannot be bettered, what it wrongly admits is most likely mistakes, which no step can follow.
      stale = next === best && best.score > 0 ? stale + 1 : 0;
      best = next;
      if (stale === STALE_STEPS) break;
      const toBeat = Math.max(...valid.map(({ score }) => score));
      const promising = found.filter((each) => !each.isValid && this.#ceilingOf(each) > toBeat).sort(byScore);
      const beam = step === 1 ? promising : distinct(promising).slice(0, BEAM);
      found = [];
      for (const parent of step < MOST_STEPS && !this.#field.isSpent ? beam : []) {
        // These steps are dear, so only the most promising body takes them.
        const leaps = parent === beam[0] ? this.#withFilteredRoutes(parent) : [];
        const children = [...this.stepsFrom(parent), ...leaps].sort(byScore);
        // No one parent may fill the beam.
        found.push(...children.filter(({ isValid }, rank) => isValid || rank < BEST_FEW));
        yield;
      }
    }
    const wider = [best, ...valid.sort(byScore).slice(0, BEST_FEW)].map((each) => this.#widest(each));
    valid.push(...wider.filter(({ isValid }) => isValid));
    return { best: wider.sort(byScore)[0], valid: valid.sort(byScore) };
  }

  judge(body: Body): Grown {
    const field = this.#field;
    const pairs = field.pairsOf(body);
    const wanted = countAmong(pairs, this.#sparseWanted);
    const { pairs: denied, subjects, resources } = field.sample.spanOf(pairs, this.#denied);
    field.spend(2 * pairs.length);
    const score = this.#worth(wanted, denied, Math.min(subjects, resources)) - this.#tariff.ofBody(body);
    const isValid = denied <= allowanceFor(this.#absent * (wanted + denied));
    return { body, pairs, wanted, denied, isValid, score };
  }

  /** The new bodies, one step longer, that are most likely to be better. */
  stepsFrom(parent: Grown): Grown[] {
    const [wanted, denied] = [both(parent.pairs, this.#wanted), both(parent.pairs, this.#denied)];
    const { bodies, blocking } = this.#withRoutes(parent, wanted, denied);
    return this.#judgeNew(parent, [
      ...this.#withConditions(parent, wanted, denied),
      ...this.#withFilters(parent, wanted, denied),
      ...bodies,
      ...this.#withDenials(parent, blocking, wanted, denied),
    ]);
  }

  /**
   * The body with one more route, already filtered. A route that all its wanted pairs have, such as membership of the
   * resource's project, may keep out no other pair until it is filtered by role. So no single step leads there.
   */
  #withFilteredRoutes(parent: Grown): Grown[] {
    const [wanted, denied] = [both(parent.pairs, this.#wanted), both(parent.pairs, this.#denied)];
    const ofWanted = sparse(wanted);
    const isNew = ({ route }: RouteLiteral): boolean =>
      !parent.body.some((each) => each.kind === "route" && each.route === route);
    const common = this.#field.routes
      .slice(0, PARTNERS)
      .filter(({ literal, pairs }) => isNew(literal) && countAmong(pairs, ofWanted) === parent.wanted);
    const literals = common
      .slice(0, BEST_FEW)
      .flatMap(({ literal }) => this.#filtered(literal, wanted, denied, this.#worthWithin(parent), 1));
    return this.#judgeNew(
      parent,
      literals.map((literal) => [...parent.body, literal]),
    );
  }

  /** With closures added for as long as they give more that is wanted, and pay. */
  #widest(grown: Grown): Grown {
    const { graph, sample } = this.#field;
    const wider = withClosures(graph, sample, grown.body).map((body) => this.judge(body));
    const [next] = wider
      .filter(({ wanted, score }) => wanted > grown.wanted && score > grown.score)
      .sort(byScore);
    return next ? this.#widest(next) : grown;
  }

  #worth(wanted: number, denied: number, faults: number): number {
    if (wanted === 0) return -Infinity;
    const expected = this.#absent * (wanted + denied);
    const precision = wanted / (wanted + Math.max(0, denied - expected));
    const certainty = Math.max(0, (precision - this.#prior) / (1 - this.#prior || 1));
    const saved = this.#weight * wanted * certainty ** this.#field.strictness * -Math.log2(this.#prior);
    const beyondChance = expected === 0 ? 1 : Math.max(0, 1 - allowanceFor(expected) / denied);
    return saved - UNFINISHED * Math.log2(1 + faults * beyondChance);
  }

  /** No body that grows from this one can score more. */
  #ceilingOf({ wanted, body }: Grown): number {
    return this.#worth(wanted, 0, 0) - this.#tariff.ofBody(body);
  }

  #judgeNew(parent: Grown, bodies: readonly Body[]): Grown[] {
    const isNew = (body: Body): boolean => this.#seen.size < this.#seen.add(keyOf(body)).size;
    return bodies
      .filter(isNew)
      .map((body) => this.judge(body))
      .filter(({ wanted, denied }) => wanted > 0 && denied < parent.denied);
  }

  #firstSteps(root: Grown): Grown[] {
    const { sample } = this.#field;
    const routes: Joined[] = [...this.#field.routes, ...this.#field.comparisons];
    const ranked = routes
      .map((each) => {
        const wanted = countAmong(each.pairs, this.#sparseWanted);
        const denied = wanted > 0 ? countShared(each.pairs, this.#denied) : 0;
        const told = this.#weight * wanted * Math.log2(wanted / (wanted + denied) / this.#prior);
        return {
          each,
          wanted,
          score: Math.max(told, this.#worth(wanted, denied, 0)) - this.#tariff.ofLiteral(each.literal),
        };
      })
      .filter(({ wanted }) => wanted > 0)
      .sort(byScore)
      .map(({ each }) => each);
    this.#field.spend(2 * routes.length * sample.all.length);
    this.#partners = [...new Set([...this.#partners, ...ranked.slice(0, PARTNERS / 4)])];
    // Variants of one route would fill the places, so each must give mostly other pairs, or be far more precise.
    const lone: Joined[] = [];
    for (const each of ranked.slice(0, PARTNERS)) {
      const size = countOf(each.pairs);
      const isLike = ({ pairs }: typeof each): boolean =>
        countShared(pairs, each.pairs) > ALIKE * Math.max(size, countOf(pairs));
      if (lone.filter(isLike).length < 2) lone.push(each);
      if (lone.length === FIRST_ROUTES) break;
    }
    return [
      ...this.#judgeNew(
        root,
        lone.map(({ literal }) => [literal]),
      ),
      ...this.stepsFrom(root),
    ];
  }

  #withConditions({ body }: Grown, wanted: Matrix, denied: Matrix): Body[] {
    const { sample, ranker } = this.#field;
    const { subjects, resources, subjectType, resourceType } = sample;
    const sides = [
      [
        "subject",
        subjectType,
        { rows: subjects, wanted: sample.bySubject(wanted), unwanted: sample.bySubject(denied) },
      ],
      [
        "resource",
        resourceType,
        { rows: resources, wanted: sample.byResource(wanted), unwanted: sample.byResource(denied) },
      ],
    ] as const;
    const worth: Worth = (good, bad, faults) => this.#worth(good, bad, faults);
    return sides.flatMap(([side, className, weights]) => {
      const ranked = ranker.best(this.#attributes[side], weights, worth, this.#tariff, BEST_FEW);
      const added = ranked.map(({ test }) => [...body, conditionLiteral(side, test)]);
      const narrowed = body.flatMap((literal, i) => {
        const tests =
          literal.kind === side
            ? narrowings(this.#field, literal.test, className, weights, worth, this.#tariff)
            : [];
        return tests.map((test) => body.with(i, conditionLiteral(side, test)));
      });
      return [...added, ...narrowed];
    });
  }

  #withFilters(parent: Grown, wanted: Matrix, denied: Matrix): Body[] {
    return parent.body.flatMap((literal, i) => {
      if (literal.kind !== "route" || literal.isNegated) return [];
      return this.#filtered(literal, wanted, denied, this.#worthWithin(parent), BEST_FEW).map((each) =>
        parent.body.with(i, each),
      );
    });
  }

  /** The worth of a filter that keeps so much of the weights along a route, which stand for the parent's pairs. */
  #worthWithin(parent: Grown): (all: Totals) => Worth {
    return (all) => (good, bad, faults) =>
      this.#worth((parent.wanted * good) / all.wanted, (parent.denied * bad) / all.unwanted, faults);
  }

  /** A denial that overrides: the body with a route negated, on just those rows that lead to its denied pairs. */
  #withDenials(parent: Grown, blocking: RouteLiteral | undefined, wanted: Matrix, denied: Matrix): Body[] {
    if (parent.body.length === 0) return [];
    const own = parent.body.flatMap((each) => (each.kind === "route" && !each.isNegated ? each.route : []));
    const worthOf =
      (all: Totals): Worth =>
      (blocked, lost) => {
        const left = parent.denied * (1 - blocked / all.wanted);
        return this.#worth(
          parent.wanted * (1 - lost / all.unwanted),
          left,
          Math.min(left, all.wanted - blocked),
        );
      };
    return [...new Set([...own, ...(blocking ? [blocking.route] : [])])]
      .flatMap((route) => this.#filtered(routeLiteral(route, [], true), denied, wanted, worthOf, 1))
      .filter((literal) => this.#field.negationOf(literal))
      .map((literal) => [...parent.body, literal]);
  }

  /** The route with one more filter, which keeps the rows that lead to `kept` and not those that lead to `dropped`. */
  #filtered(
    literal: RouteLiteral,
    kept: Matrix,
    dropped: Matrix,
    worthOf: (all: Totals) => Worth,
    count: number,
  ): RouteLiteral[] {
    const { ranker } = this.#field;
    const { route, filters, isNegated } = literal;
    const ranked = [...this.#field.weightsAlong(literal, kept, dropped, this.#absent > 0)].flatMap(
      ([position, weights]) => {
        const aside = this.#field.attributesAt(route, position);
        return ranker
          .best(aside, weights, worthOf(totalsOf(weights)), this.#tariff, count)
          .map(({ test, score }) => ({
            score,
            literal: routeLiteral(route, [...filters, { position, test }], isNegated),
          }));
      },
    );
    return ranked
      .filter((each) => meetingOf(each.literal))
      .sort(byScore)
      .slice(0, count)
      .map((each) => each.literal);
  }

  /** The body with another route, or the negation of one. `blocking` is the one that best tells its denied pairs. */
  #withRoutes(parent: Grown, wanted: Matrix, denied: Matrix): { bodies: Body[]; blocking?: RouteLiteral } {
    const [ofWanted, ofDenied] = [wanted, denied].map(sparse);
    this.#field.spend(this.#partners.length * (ofWanted.words.length + ofDenied.words.length));
    const options: { literal: Tie; score: number }[] = [];
    let blocking: { literal: RouteLiteral; score: number } | undefined;
    for (const { literal, pairs } of this.#partners) {
      const good = countAmong(pairs, ofWanted);
      const bad = countAmong(pairs, ofDenied);
      const offer = (option: Tie, kept: number, left: number): void => {
        if (kept > 0 && left < parent.denied)
          options.push({
            literal: option,
            score: this.#worth(kept, left, Math.sqrt(left)) - this.#tariff.ofLiteral(option),
          });
      };
      if (parent.body.length > 0) offer(literal, good, bad);
      if (bad === 0 || literal.kind !== "route") continue;
      const negation = this.#field.negationOf(literal);
      if (!negation) continue;
      offer(negation, parent.wanted - good, parent.denied - bad);
      const score = bad / parent.denied - good / parent.wanted - literal.route.bits / 100;
      if (good > 0 && score > (blocking?.score ?? 0)) blocking = { literal, score };
    }
    const bodies = options
      .sort(byScore)
      .slice(0, BEST_FEW)
      .map(({ literal }) => [...parent.body, literal]);
    return { bodies, blocking: blocking?.literal };
  }
}

interface Totals {
  readonly wanted: number;
  readonly unwanted: number;
}

function totalsOf(weights: Weights): Totals {
  const sum = (numbers: ArrayLike<number>): number =>
    Array.from(numbers).reduce((total, each) => total + each, 0);
  return { wanted: sum(weights.wanted), unwanted: sum(weights.unwanted) };
}

/** Of bodies that do alike, the first is kept. */
function distinct(all: readonly Grown[]): Grown[] {
  const seen = new Set<string>();
  return all.filter(({ wanted, denied }) => seen.size < seen.add(`${wanted} ${denied}`).size);
}
