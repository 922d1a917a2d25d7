import { type Acl, membersOf } from "@orebac/model";
import { type Body, type Literal, literalsOf, numberOf, stepsOf } from "../body.js";
import type { Prices } from "../prices.js";

/** How often the evidence departs from the rules. */
export interface Rates {
  /** The share of the permitted requests that no rule gives. */
  readonly excess: number;
  /** The share of the rules' grants that the evidence does not show. */
  readonly absent: number;
  /** How much rarer a denial is among the rules' grants than elsewhere. */
  readonly denied: number;
}

/** The bits that it takes to write each part of a rule. */
const RULE = 6;
const CONDITION = 2;
const CONSTRAINT = 3;
const STEP = 2;
export const ACTION: number = 2;
/** A grant that turns on an unknown value costs next to nothing, so it counts neither for a rule nor against it. */
export const UNDECIDED: number = 0.25;
/** Mistakes are counted as if any two classes had this many more pairs, or one among very few would cost nothing. */
const PRIOR_PAIRS = 64;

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

/** What a permitted request costs if no rule gives it. Mistakes fall where grants are, in proportion. */
export function excessBits({ excess }: Rates, pairs: number, grants: number): number {
  return Math.log2((pairs + PRIOR_PAIRS) / grants) - Math.log2(excess);
}
