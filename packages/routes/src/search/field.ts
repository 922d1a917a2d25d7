import { bitCount } from "@orebac/evaluator";
import { KEPT_WORDS, SEARCH_WORK } from "../budgets.js";
import { type Attribute, holds } from "../conditions/attribute.js";
import type { Attributes } from "../conditions/attributes.js";
import { listComparisons, pairsCompared } from "../conditions/comparisons.js";
import { type Proxies, proxyAttribute } from "../conditions/proxies.js";
import { Ranker, type Weights } from "../conditions/ranking.js";
import type { Graph } from "../graph/graph.js";
import type { Listed } from "../graph/list-routes.js";
import { filterPositions, liesAside, type Route } from "../graph/meetings.js";
import { type Frontier, keep, type Walker } from "../graph/walker.js";
import {
  type Body,
  type ComparisonLiteral,
  type Literal,
  meetingOf,
  type RouteLiteral,
  routeLiteral,
  type Tie,
} from "./literal.js";
import { both, type Matrix, without } from "./matrix.js";
import type { Sample } from "./sample.js";

export interface Joined<T extends Tie = Tie> {
  readonly literal: T;
  readonly pairs: Matrix;
}

/** What the search for the rules between two classes works on: their sample and routes, and the pairs of any literal. */
export class Field {
  readonly graph: Graph;
  readonly sample: Sample;
  readonly attributes: Attributes;
  readonly ranker: Ranker;
  /** The power to which a rule's precision counts. Where the grants are all there, a precise rule beats a broad one. */
  readonly strictness: number;
  /** The bare routes, the cheapest first. */
  readonly routes: readonly Joined<RouteLiteral>[];
  readonly comparisons: readonly Joined<ComparisonLiteral>[];
  readonly #walker: Walker;
  readonly #proxies: readonly Proxies[];
  #lastWork: number;
  readonly #matrices = new Map<string, Matrix>();
  readonly #frontiers = new Map<string, Frontier>();
  readonly #aside = new Map<string, readonly Attribute[]>();
  readonly #negations = new WeakMap<RouteLiteral, RouteLiteral | undefined>();
  #keptWords = 0;

  constructor(
    graph: Graph,
    walker: Walker,
    attributes: Attributes,
    sample: Sample,
    listed: readonly Listed[],
    isExact: boolean,
    proxies: readonly Proxies[],
  ) {
    this.#proxies = proxies;
    this.strictness = isExact ? 2 : 1;
    this.graph = graph;
    this.#walker = walker;
    this.attributes = attributes;
    this.sample = sample;
    this.ranker = new Ranker(graph.classes.language);
    this.routes = listed.map(({ route, pairs }) => ({ literal: routeLiteral(route), pairs }));
    const [ofSubjects, ofResources] = [sample.subjectType, sample.resourceType].map((type) =>
      attributes.ofParty(type),
    );
    this.comparisons = listComparisons(graph, ofSubjects, ofResources).map((literal) => ({
      literal,
      pairs: this.#matrixOf(literal),
    }));
    this.#lastWork = walker.work + SEARCH_WORK;
  }

  get isSpent(): boolean {
    return this.#walker.work + this.ranker.work > this.#lastWork;
  }

  renewBudget(): void {
    this.#lastWork = this.#walker.work + this.ranker.work + SEARCH_WORK;
  }

  spend(words: number): void {
    this.ranker.work += words;
  }

  /** The attributes that tell of each resource which proxies a route leads to it. */
  proxiesAlong(literal: RouteLiteral, bits: number): Attribute[] {
    const { graph, sample } = this;
    return this.#proxies.flatMap(
      (each) => proxyAttribute(graph, this.#walker, each, literal, sample.resourceType, bits) ?? [],
    );
  }

  /** The attributes that may filter a route's rows at a position. */
  attributesAt({ key, hops }: Route, position: number): readonly Attribute[] {
    let aside = this.#aside.get(`${key} ${position}`);
    if (!aside) {
      const [entry, exit] = [hops[position - 1], hops[position]];
      const all = this.attributes.ofRows(entry.isBackward ? entry.to : exit.from);
      aside = all.filter((attribute) => liesAside(attribute.hops, hops, position));
      this.#aside.set(`${key} ${position}`, aside);
    }
    return aside;
  }

  /** The same route and filters negated, if the language can say that. */
  negationOf(literal: RouteLiteral): RouteLiteral | undefined {
    if (!this.#negations.has(literal)) {
      const operator = meetingOf(literal)?.operator;
      const canSay =
        operator &&
        this.graph.classes.language.operators.some(({ complementOf }) => complementOf === operator);
      this.#negations.set(literal, canSay ? routeLiteral(literal.route, literal.filters, true) : undefined);
    }
    return this.#negations.get(literal);
  }

  pairsOf(body: Body): Matrix {
    this.spend(body.length * this.sample.all.length);
    const [first = this.sample.all, ...rest] = body.map((literal) => this.#matrixOf(literal));
    return rest.reduce(both, first);
  }

  /**
   * For each position at which a route can be filtered, its rows, each with the number of subjects that it leads to a
   * wanted pair and to an unwanted one. One walk back from the resources gives them all.
   */
  weightsAlong(
    literal: RouteLiteral,
    wanted: Matrix,
    unwanted: Matrix,
    hasMistakes: boolean,
  ): Map<number, Weights> {
    const { hops } = literal.route;
    const positions = filterPositions(literal.route);
    const weights = new Map<number, Weights>();
    let back = this.#sideBySide(wanted, unwanted);
    for (let position = hops.length - 1; position >= (positions[0] ?? hops.length); position--) {
      const reached = this.#walker.follow(back, hops[position].reverse);
      back = this.#walker.within(reached, this.#frontierAt(literal, position));
      if (positions.includes(position))
        weights.set(position, weightsOf(back, hasMistakes ? 1 : this.strictness));
    }
    return weights;
  }

  #sideBySide(left: Matrix, right: Matrix): Frontier {
    const { resources, width } = this.sample;
    const [rows, masks] = [new Int32Array(resources.length), new Int32Array(2 * left.length)];
    let count = 0;
    for (let row = 0; row < resources.length; row++) {
      let any = 0;
      for (let word = 0; word < width; word++) {
        any |= left[row * width + word] | right[row * width + word];
        masks[2 * count * width + word] = left[row * width + word];
        masks[(2 * count + 1) * width + word] = right[row * width + word];
      }
      if (any !== 0) rows[count++] = resources[row];
    }
    return { rows: rows.subarray(0, count), masks: masks.subarray(0, 2 * count * width), width: 2 * width };
  }

  #matrixOf(literal: Literal): Matrix {
    const known = this.#matrices.get(literal.key);
    if (known) return known;
    const { sample } = this;
    let matrix: Matrix;
    if (literal.kind === "route") {
      const joined = sample.ofFrontier(this.#frontierAt(literal, literal.route.hops.length));
      matrix = literal.isNegated ? without(sample.all, joined) : joined;
    } else if (literal.kind === "comparison") matrix = pairsCompared(sample, literal);
    else {
      const passes = (object: number): boolean => holds(literal.test, object);
      matrix = literal.kind === "subject" ? sample.ofSubjects(passes) : sample.ofResources(passes);
    }
    this.#makeRoom(matrix.length);
    this.#matrices.set(literal.key, matrix);
    return matrix;
  }

  /** The subjects that get to each row at a position, through the filters up to there. */
  #frontierAt(literal: RouteLiteral, position: number): Frontier {
    if (position === 0) return this.sample.start;
    const hops = literal.route.hops.slice(0, position);
    const filters = literal.filters.filter((filter) => filter.position <= position);
    const key = `${hops.map(({ number }) => number)} ${filters.map((each) => each.position + each.test.key).sort()}`;
    let frontier = this.#frontiers.get(key);
    if (frontier) return frontier;
    const here = filters.filter((filter) => filter.position === position);
    if (here.length === 0)
      frontier = this.#walker.follow(this.#frontierAt(literal, position - 1), hops[position - 1]);
    else {
      const before = { ...literal, filters: filters.filter((filter) => filter !== here[0]) };
      frontier = keep(this.#frontierAt(before, position), (row) => holds(here[0].test, row));
    }
    this.#makeRoom(frontier.masks.length + frontier.rows.length);
    this.#frontiers.set(key, frontier);
    return frontier;
  }

  #makeRoom(words: number): void {
    this.spend(words);
    this.#keptWords += words;
    if (this.#keptWords <= KEPT_WORDS / 2) return;
    this.#matrices.clear();
    this.#frontiers.clear();
    this.#keptWords = words;
  }
}

/** A subject whom a row leads to both kinds of pair is a sign that the row is wrong, and that another gives the wanted ones. */
function weightsOf({ rows, masks, width }: Frontier, strictness: number): Weights {
  const [wanted, unwanted] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const half = width / 2;
  for (let i = 0; i < rows.length; i++) {
    let [good, bad, clean] = [0, 0, 0];
    for (let at = i * width; at < i * width + half; at++) {
      good += bitCount(masks[at]);
      bad += bitCount(masks[at + half]);
      clean += bitCount(masks[at] & ~masks[at + half]);
    }
    wanted[i] = good === 0 ? 0 : good * ((clean + 0.5) / (clean + bad + 0.5)) ** (strictness - 1);
    unwanted[i] = bad;
  }
  return { rows, wanted, unwanted };
}
