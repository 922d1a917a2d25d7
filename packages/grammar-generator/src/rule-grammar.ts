import {
  type Catalogue,
  type ConditionAtom,
  type ConstraintAtom,
  type IndexedPath,
  type Side,
  typePairs,
} from "@orebac/evaluator";
import type { Acl } from "@orebac/model";

/**
 * The context-free grammar of the rules for one input. Its classes, fields and constants are the input's, its paths
 * are type-correct and within the limits, and its actions are the ACL's.
 *
 *     rule         → rule(t₁,t₂) act            for each pair of types
 *     rule(t₁,t₂)  → cond(t₁) cond(t₂) cons(t₁,t₂)
 *     cond(t)      → N(t,1) … N(t,n)            where each N(t,i) is one atom or empty; cons likewise
 */
export class RuleGrammar {
  readonly catalogue: Catalogue;
  readonly actions: readonly string[];
  /** The pairs of a subject type and a resource type on which a rule could cover a grant. */
  readonly typePairs: readonly (readonly [string, string])[];
  readonly #pairNames: ReadonlySet<string>;
  readonly #sets = new WeakMap<readonly object[], ReadonlySet<object>>();

  constructor(catalogue: Catalogue, acl: Acl) {
    this.catalogue = catalogue;
    this.actions = Object.freeze(acl.actions.slice());
    this.typePairs = Object.freeze(typePairs(acl).map((pair) => Object.freeze(pair)));
    this.#pairNames = new Set(this.typePairs.map((pair) => pair.join(" ")));
    Object.freeze(this);
  }

  hasTypes(subjectType: string, resourceType: string): boolean {
    return this.#pairNames.has(`${subjectType} ${resourceType}`);
  }

  /** Whether cond(className) has this atom. */
  hasCondition(side: Side, className: string, atom: ConditionAtom): boolean {
    return (
      this.#includes<IndexedPath>(this.catalogue.conditionPaths(side, className), atom.operand) &&
      this.#includes(this.catalogue.conditionsOn(className, atom.operand), atom)
    );
  }

  /** Whether cons(subjectType, resourceType) has this atom. */
  hasConstraint(subjectType: string, resourceType: string, atom: ConstraintAtom): boolean {
    return this.#includes(this.catalogue.constraints(subjectType, resourceType), atom);
  }

  #includes<T extends object>(list: readonly T[], item: T): boolean {
    let set = this.#sets.get(list);
    if (!set) {
      set = new Set(list);
      this.#sets.set(list, set);
    }
    return set.has(item);
  }
}
