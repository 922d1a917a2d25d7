import type { Attribute, Test } from "../conditions/attribute.js";
import { FAMILIAR, furtherValueBits, NEGATION, RULE, valueBits } from "../prices.js";
import type { Body, Literal } from "./literal.js";

/** Which routes, attributes and conditions several of a policy's rules use. */
export class Customs {
  #familiar = new Set<string>();

  isFamiliar(key: string): boolean {
    return this.#familiar.has(key);
  }

  /** Takes the customs from these rules. */
  learn(bodies: readonly Body[]): void {
    const seen = new Set<string>();
    this.#familiar = new Set();
    for (const body of bodies)
      for (const key of new Set(body.flatMap(keysIn))) (seen.has(key) ? this.#familiar : seen).add(key);
  }
}

function keysIn(literal: Literal): string[] {
  const ofTest = ({ key, attribute }: Test): string[] => [key, attribute.key];
  if (literal.kind !== "route") return ofTest(literal.test);
  return [literal.route.key, ...literal.filters.flatMap(({ test }) => ofTest(test))];
}

/** The prices in the rules for one action. */
export class Tariff {
  readonly #names: readonly string[];
  readonly #customs: Customs;
  readonly #values = new Map<Attribute["values"], { readonly bits: Float64Array; readonly least: number }>();

  /** `names` are those of the action and its classes. */
  constructor(names: readonly string[], customs: Customs) {
    this.#names = names;
    this.#customs = customs;
  }

  ofBody(body: Body): number {
    return body.reduce((sum, literal) => sum + this.ofLiteral(literal), RULE);
  }

  ofLiteral(literal: Literal): number {
    if (literal.kind !== "route") return this.ofTest(literal.test);
    const { route, filters, isNegated } = literal;
    const bare = this.#discounted(route.key, route.bits) + (isNegated ? NEGATION : 0);
    return filters.reduce((sum, { test }) => sum + this.ofTest(test), bare);
  }

  ofTest({ key, attribute, named, isNegated }: Test): number {
    const { bits } = this.#valuesOf(attribute);
    const constants =
      Math.min(...named.map((code) => bits[code])) + (named.length - 1) * furtherValueBits(bits.length);
    const rest = constants + (isNegated ? NEGATION : 0);
    return this.#ofAttribute(attribute) + (rest > 0 ? this.#discounted(key, rest) : rest);
  }

  /** No condition on the attribute costs less. */
  leastFor(attribute: Attribute): number {
    const { least } = this.#valuesOf(attribute);
    return this.#ofAttribute(attribute) + Math.min(least, FAMILIAR * least);
  }

  #ofAttribute({ key, bits }: Attribute): number {
    return this.#discounted(key, bits);
  }

  #discounted(key: string, bits: number): number {
    return this.#customs.isFamiliar(key) ? FAMILIAR * bits : bits;
  }

  #valuesOf({ values }: Attribute): { readonly bits: Float64Array; readonly least: number } {
    let prices = this.#values.get(values);
    if (!prices) {
      const bits = valueBits(values, this.#names);
      prices = { bits, least: Math.min(...bits) };
      this.#values.set(values, prices);
    }
    return prices;
  }
}
