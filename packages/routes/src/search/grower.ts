import { BEAM, BEST_FEW, FIRST_ROUTES, MOST_STEPS, PARTNERS, STALE_STEPS } from "../budgets.js";
import type { Attribute } from "../conditions/attribute.js";
import type { Worth } from "../conditions/ranking.js";
import { UNFINISHED } from "../prices.js";
import { withClosures } from "./closures.js";
import type { Field, Joined } from "./field.js";
import { type Body, keyOf } from "./literal.js";
import { countAmong, countOf, countShared, type Matrix, type Sparse, sparse } from "./matrix.js";
import { allowanceFor } from "./noise.js";
import { byScore, Steps, type Tried } from "./steps.js";
import type { Tariff } from "./tariff.js";

/** A body, and how good it is. */
export interface Grown extends Tried {
  /** Whether it gives no more denied pairs than the ACL's mistakes account for. */
  readonly isValid: boolean;
  /** The bits that it saves in writing down the wanted pairs, less its price and that of what it still lacks. */
  readonly score: number;
}

/** Two routes are variants of one if they share this much of their pairs. */
const ALIKE = 0.7;

/** Grows rules that give many wanted pairs and no denied ones, a literal or a filter at a time. */
export class Grower {
  readonly #field: Field;
  readonly #tariff: Tariff;
  readonly #sparseWanted: Sparse;
  readonly #denied: Matrix;
  /** The share of a true rule's pairs that the ACL lacks by mistake. */
  readonly #absent: number;
  readonly #prior: number;
  /** What a wanted pair counts for. Together they are no more facts than they have subjects and resources. */
  readonly #weight: number;
  readonly #steps: Steps;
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
    this.#tariff = tariff;
    this.#sparseWanted = sparse(wanted);
    this.#denied = denied;
    const { pairs, subjects, resources } = field.sample.spanOf(wanted, wanted);
    this.#prior = pairs / (pairs + countOf(denied));
    this.#weight = Math.min(1, (subjects + resources) / pairs);
    const worth: Worth = (good, bad, faults) => this.#worth(good, bad, faults);
    this.#steps = new Steps(field, tariff, proxied, { wanted, denied, hasMistakes: absent > 0, worth });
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
        const leaps =
          parent === beam[0] ? this.#judgeNew(parent, this.#steps.withFilteredRoutes(parent)) : [];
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
    return this.#judgeNew(parent, this.#steps.from(parent, this.#partners));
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
}

/** Of bodies that do alike, the first is kept. */
function distinct(all: readonly Grown[]): Grown[] {
  const seen = new Set<string>();
  return all.filter(({ wanted, denied }) => seen.size < seen.add(`${wanted} ${denied}`).size);
}
