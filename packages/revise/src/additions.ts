import type { ConditionAtom, IndexedRule } from "@orebac/evaluator";
import { isIdentityCondition, isSet } from "@orebac/model";
import type { Prices } from "./prices.js";
import type { Standard } from "./standard.js";

/** A mined rule, and the wanted grants that it gives. */
interface Offer {
  readonly rule: IndexedRule;
  readonly grants: Int32Array;
}

/** Mined rules on offer for some of the permitted grants, which go by their numbers. */
export class Additions {
  readonly #standard: Standard;
  readonly #prices: Prices;
  readonly #offers: readonly Offer[];

  constructor(
    standard: Standard,
    prices: Prices,
    mined: readonly IndexedRule[],
    wanted: ReadonlySet<number>,
  ) {
    this.#standard = standard;
    this.#prices = prices;
    const whole = mined.map((rule) => ({ rule, grants: standard.judge.covered(rule) }));
    this.#offers = this.#restricted(whole, (grant) => wanted.has(grant));
  }

  /** Cheap rules for the wanted grants that are not `given`, each trimmed to what it is there for. */
  beyond(given: ReadonlySet<number> = new Set()): IndexedRule[] {
    const offers = this.#restricted(this.#offers, (grant) => !given.has(grant));
    const chosen = this.#chooseGreedily(offers);
    const givers = new Map<number, number>();
    const count = (grants: Int32Array, step: number): void => {
      for (const grant of grants) givers.set(grant, (givers.get(grant) ?? 0) + step);
    };
    for (const { grants } of chosen) count(grants, 1);
    // A later choice may have made an earlier one needless, in part or in whole.
    const trimmed = new Map<IndexedRule, IndexedRule>();
    for (const { rule, grants } of chosen) {
      const own = grants.filter((grant) => givers.get(grant) === 1);
      count(grants, -1);
      if (own.length === 0) continue;
      const needed = this.#trimmed(rule, own);
      const stillGiven = new Set(this.#standard.judge.covered(needed));
      count(
        grants.filter((grant) => stillGiven.has(grant)),
        1,
      );
      trimmed.set(rule, needed);
    }
    return offers.flatMap(({ rule }) => trimmed.get(rule) ?? []);
  }

  #chooseGreedily(offers: readonly Offer[]): Offer[] {
    const whole = new Map(offers.map((offer) => [offer.rule, offer]));
    const price = ({ rule, grants }: Offer): number => this.#prices.ofRule(rule) / grants.length;
    const chosen: Offer[] = [];
    for (let open = offers; open.length > 0; ) {
      const best = open.reduce((a, b) => (price(b) < price(a) ? b : a));
      chosen.push(whole.get(best.rule) as Offer);
      const given = new Set(best.grants);
      open = this.#restricted(open, (grant) => !given.has(grant));
    }
    return chosen;
  }

  #restricted(offers: readonly Offer[], isWanted: (grant: number) => boolean): Offer[] {
    return offers
      .map(({ rule, grants }) => ({
        rule,
        grants: grants.every(isWanted) ? grants : grants.filter(isWanted),
      }))
      .filter(({ rule, grants }) => this.#prices.pays(rule, grants));
  }

  /** The rule with only the actions, and the objects listed by id, that these grants have. */
  #trimmed(rule: IndexedRule, grants: Int32Array): IndexedRule {
    const { evaluator, judge } = this.#standard;
    const { actions, actionOf, subjectOf, resourceOf, objects } = judge.acl;
    const shortened = (atom: ConditionAtom, objectOf: Int32Array): ConditionAtom => {
      const { operand, definition, value } = atom;
      if (!isIdentityCondition(atom) || !definition.condition?.selectsMembers || !isSet(value)) return atom;
      const ids = new Set(Array.from(grants, (grant) => objects.all[objectOf[grant]].id));
      return evaluator.condition(operand, definition, [...ids]);
    };
    const used = new Set(Array.from(grants, (grant) => actions[actionOf[grant]]));
    return {
      ...rule,
      subjectCondition: rule.subjectCondition.map((atom) => shortened(atom, subjectOf)),
      resourceCondition: rule.resourceCondition.map((atom) => shortened(atom, resourceOf)),
      actions: rule.actions.filter((action) => used.has(action)),
    };
  }
}
