import { BEST_FEW, PARTNERS } from "../budgets.js";
import type { Attribute } from "../conditions/attribute.js";
import type { Weights, Worth } from "../conditions/ranking.js";
import type { Field, Joined } from "./field.js";
import {
  type Body,
  conditionLiteral,
  meetingOf,
  type RouteLiteral,
  routeLiteral,
  type Side,
  type Tie,
} from "./literal.js";
import { both, countAmong, type Matrix, sparse } from "./matrix.js";
import { narrowings } from "./narrowing.js";
import type { Tariff } from "./tariff.js";

/** A body, and how it does on what is wanted and what is denied. */
export interface Tried {
  readonly body: Body;
  readonly pairs: Matrix;
  readonly wanted: number;
  readonly denied: number;
}

/** What a rule should give and should not, and what it is worth to come so near. */
interface Goal {
  readonly wanted: Matrix;
  readonly denied: Matrix;
  readonly hasMistakes: boolean;
  readonly worth: Worth;
}

export const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;

/** Proposes the ways in which a body may grow. They are ranked by estimates, and not yet tried. */
export class Steps {
  readonly #field: Field;
  readonly #tariff: Tariff;
  readonly #goal: Goal;
  readonly #attributes: Readonly<Record<Side, readonly Attribute[]>>;

  constructor(field: Field, tariff: Tariff, proxied: readonly Attribute[], goal: Goal) {
    this.#field = field;
    this.#tariff = tariff;
    this.#goal = goal;
    const { attributes, sample } = field;
    this.#attributes = {
      subject: attributes.ofParty(sample.subjectType),
      resource: [...proxied, ...attributes.ofParty(sample.resourceType)],
    };
  }

  /** The likeliest bodies that are one step longer. `partners` are the routes and comparisons that may join it. */
  from(parent: Tried, partners: readonly Joined[]): Body[] {
    const [wanted, denied] = this.#pairsOf(parent);
    const { bodies, blocking } = this.#withRoutes(parent, partners, wanted, denied);
    return [
      ...this.#withConditions(parent, wanted, denied),
      ...this.#withFilters(parent, wanted, denied),
      ...bodies,
      ...this.#withDenials(parent, blocking, wanted, denied),
    ];
  }

  /**
   * The body with one more route, already filtered. A route that all its wanted pairs have, such as membership of the
   * resource's project, may keep out no other pair until it is filtered by role. So no single step leads there.
   */
  withFilteredRoutes(parent: Tried): Body[] {
    const [wanted, denied] = this.#pairsOf(parent);
    const ofWanted = sparse(wanted);
    const isNew = ({ route }: RouteLiteral): boolean =>
      !parent.body.some((each) => each.kind === "route" && each.route === route);
    const common = this.#field.routes
      .slice(0, PARTNERS)
      .filter(({ literal, pairs }) => isNew(literal) && countAmong(pairs, ofWanted) === parent.wanted);
    const literals = common
      .slice(0, BEST_FEW)
      .flatMap(({ literal }) => this.#filtered(literal, wanted, denied, this.#worthWithin(parent), 1));
    return literals.map((literal) => [...parent.body, literal]);
  }

  #pairsOf({ pairs }: Tried): [wanted: Matrix, denied: Matrix] {
    return [both(pairs, this.#goal.wanted), both(pairs, this.#goal.denied)];
  }

  #withConditions({ body }: Tried, wanted: Matrix, denied: Matrix): Body[] {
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
    const { worth } = this.#goal;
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

  #withFilters(parent: Tried, wanted: Matrix, denied: Matrix): Body[] {
    return parent.body.flatMap((literal, i) => {
      if (literal.kind !== "route" || literal.isNegated) return [];
      return this.#filtered(literal, wanted, denied, this.#worthWithin(parent), BEST_FEW).map((each) =>
        parent.body.with(i, each),
      );
    });
  }

  /** The worth of a filter that keeps so much of the weights along a route, which stand for the parent's pairs. */
  #worthWithin(parent: Tried): (all: Totals) => Worth {
    return (all) => (good, bad, faults) =>
      this.#goal.worth((parent.wanted * good) / all.wanted, (parent.denied * bad) / all.unwanted, faults);
  }

  /** A denial that overrides: the body with a route negated, on just those rows that lead to its denied pairs. */
  #withDenials(parent: Tried, blocking: RouteLiteral | undefined, wanted: Matrix, denied: Matrix): Body[] {
    if (parent.body.length === 0) return [];
    const own = parent.body.flatMap((each) => (each.kind === "route" && !each.isNegated ? each.route : []));
    const worthOf =
      (all: Totals): Worth =>
      (blocked, lost) => {
        const left = parent.denied * (1 - blocked / all.wanted);
        return this.#goal.worth(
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
    const ranked = [...this.#field.weightsAlong(literal, kept, dropped, this.#goal.hasMistakes)].flatMap(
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
  #withRoutes(
    parent: Tried,
    partners: readonly Joined[],
    wanted: Matrix,
    denied: Matrix,
  ): { bodies: Body[]; blocking?: RouteLiteral } {
    const [ofWanted, ofDenied] = [wanted, denied].map(sparse);
    this.#field.spend(partners.length * (ofWanted.words.length + ofDenied.words.length));
    const options: { literal: Tie; score: number }[] = [];
    let blocking: { literal: RouteLiteral; score: number } | undefined;
    for (const { literal, pairs } of partners) {
      const good = countAmong(pairs, ofWanted);
      const bad = countAmong(pairs, ofDenied);
      const offer = (option: Tie, kept: number, left: number): void => {
        if (kept > 0 && left < parent.denied)
          options.push({
            literal: option,
            score: this.#goal.worth(kept, left, Math.sqrt(left)) - this.#tariff.ofLiteral(option),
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
