import { type Acl, membersOf } from "@orebac/model";
import { type Body, type Literal, literalsOf, numberOf, stepsOf } from "../body.js";
import { ACTION, CONDITION, CONSTRAINT, FEWEST_PAIRS, LEAST_EXCESS, RULE, STEP } from "../parameters.js";
import type { Prices } from "../prices.js";

/** How often the evidence departs from the rules. */
export interface Rates {
  /** The share of the permitted requests that no rule gives. Among decisions, the share permitted of those that no rule gives. */
  readonly excess: number;
  /** The share of the rules' grants that the evidence does not show. */
  readonly absent: number;
  /** The share denied of the decisions on the rules' grants. */
  readonly denied: number;
}

/** What it takes to write rules down, in bits. */
export class RuleCode {
  readonly ofBareRule: number = RULE + ACTION;
  readonly #prices: Prices;
  readonly #acl: Acl;
  readonly #known = new Map<number, number>();

  constructor(prices: Prices, acl: Acl) {
    this.#prices = prices;
    this.#acl = acl;
  }

  ofBody(body: Body): number {
    return literalsOf(body).reduce((sum, literal) => sum + this.ofLiteral(literal), RULE);
  }

  ofLiteral(literal: Literal): number {
    let bits = this.#known.get(numberOf(literal));
    bits ??= this.#spell(literal) + this.#prices.surcharge(literal);
    this.#known.set(numberOf(literal), bits);
    return bits;
  }

  #spell(literal: Literal): number {
    const steps = stepsOf(literal).reduce((sum, { modifier }) => sum + 1 + (modifier?.cost ?? 0), 0);
    const path = STEP * (steps + (literal.atom.definition.cost ?? 0));
    if (literal.part === "constraint") return CONSTRAINT + path;
    const { operand, value } = literal.atom;
    const { column } = operand;
    const field = operand.steps.at(-1)?.field;
    const range = field?.isReference ? this.#acl.objects.range(field.type) : undefined;
    const choices = Math.min(
      column.distinct().length,
      range ? range.end - range.start : Number.POSITIVE_INFINITY,
    );
    return CONDITION + path + membersOf(value).length * Math.log2(Math.max(2, choices));
  }
}

/** What a permitted request costs if no rule gives it. Mistakes fall on `pairs`, in proportion to their task's `grants`. */
export function excessBits({ excess }: Rates, pairs: number, grants: number): number {
  return Math.max(LEAST_EXCESS, Math.log2(Math.max(pairs, FEWEST_PAIRS) / (excess * grants)));
}
