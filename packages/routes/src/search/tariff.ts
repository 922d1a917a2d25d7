import type { Attribute, Test } from "../conditions/attribute.js";
import type { Priced } from "../graph/graph.js";
import {
  distanceFrom,
  FAMILIAR,
  furtherValueBits,
  NEGATION,
  RULE,
  SHARED,
  type Topic,
  valueBits,
} from "../prices.js";
import { type Body, keyOf, type Literal } from "./literal.js";

/** Which routes, attributes and conditions several of a policy's rules use. */
export class Customs {
  #familiar = new Set<string>();
  #uses = new Map<string, number>();
  #prices = new WeakMap<Priced, number>();

  isFamiliar(key: string): boolean {
    return this.#familiar.has(key);
  }

  /** For how many actions a body was chosen. */
  usesOf(body: Body): number {
    return this.#uses.get(keyOf(body)) ?? 0;
  }

  /** What it costs to name an attribute or a route. */
  priceOf(way: Priced): number {
    let price = this.#prices.get(way);
    if (price === undefined) {
      const { key, bits, core } = way;
      const familiarBits = this.isFamiliar(key) ? bits : this.isFamiliar(core.key) ? core.bits : 0;
      price = bits - (1 - FAMILIAR) * familiarBits;
      this.#prices.set(way, price);
    }
    return price;
  }

  /** Takes the customs from these rules. */
  learn(bodies: readonly Body[]): void {
    this.#uses = new Map();
    for (const key of bodies.map(keyOf)) this.#uses.set(key, (this.#uses.get(key) ?? 0) + 1);
    const seen = new Set<string>();
    this.#familiar = new Set();
    this.#prices = new WeakMap();
    for (const body of bodies)
      for (const key of new Set(body.flatMap(keysIn))) (seen.has(key) ? this.#familiar : seen).add(key);
  }
}

function keysIn(literal: Literal): string[] {
  const ofTest = (test: Test): string[] => [test.attribute.key, test.attribute.core.key, choiceKey(test)];
  if (literal.kind === "comparison") return [literal.key];
  if (literal.kind !== "route") return ofTest(literal.test);
  return [literal.route.key, literal.route.core.key, ...literal.filters.flatMap(({ test }) => ofTest(test))];
}

function choiceKey({ attribute: { field }, named, isNegated }: Test): string {
  return `${field.owner}.${field.name} ${isNegated} ${named}`;
}

interface ValuePrices {
  readonly bits: Float64Array;
  readonly least: number;
  /** The code of the value that names the action and nothing else, or -1. */
  readonly namesake: number;
}

/** The prices in the rules for one action. */
export class Tariff {
  readonly #topic: Topic;
  readonly #customs: Customs;
  readonly #values = new Map<Attribute["values"], ValuePrices>();

  constructor(topic: Topic, customs: Customs) {
    this.#topic = topic;
    this.#customs = customs;
  }

  ofBody(body: Body): number {
    return body.reduce((sum, literal) => sum + this.ofLiteral(literal), RULE);
  }

  /** A rule that another action has already needs only this one's name. `isOwn` says that this one has chosen it. */
  ofRule(body: Body, isOwn: boolean): number {
    const isShared = this.#customs.usesOf(body) > Number(isOwn);
    return this.ofBody(body) * (isShared ? SHARED : 1);
  }

  ofLiteral(literal: Literal): number {
    if (literal.kind === "comparison") return this.#customs.priceOf(literal);
    if (literal.kind !== "route") return this.ofTest(literal.test);
    const { route, filters, isNegated } = literal;
    const bare = this.#customs.priceOf(route) + (isNegated ? NEGATION : 0);
    return filters.reduce((sum, { test }) => sum + this.ofTest(test), bare);
  }

  ofTest(test: Test): number {
    const { attribute, named, isNegated } = test;
    const { bits } = this.#valuesOf(attribute);
    const first = Math.min(...named.map((code) => bits[code]));
    const choice = first + (named.length - 1) * furtherValueBits(bits.length) + (isNegated ? NEGATION : 0);
    return (
      this.#customs.priceOf(attribute) +
      (this.#customs.isFamiliar(choiceKey(test)) ? FAMILIAR * choice : choice)
    );
  }

  /** No condition on the attribute costs less. */
  leastFor(attribute: Attribute): number {
    return this.#customs.priceOf(attribute) + FAMILIAR * this.#valuesOf(attribute).least;
  }

  /** The code of the attribute's value that names this action, or -1. */
  namesakeIn(attribute: Attribute): number {
    return this.#valuesOf(attribute).namesake;
  }

  #valuesOf({ values }: Attribute): ValuePrices {
    let prices = this.#values.get(values);
    if (!prices) {
      const bits = valueBits(values, this.#topic);
      const namesake = values.findIndex((value) => distanceFrom(this.#topic, value) === 0);
      prices = { bits, least: Math.min(...bits), namesake };
      this.#values.set(values, prices);
    }
    return prices;
  }
}
