import { type Evaluator, type IndexedRule, type Matches, ObjectSet } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { atomsOf, type Evidence, type Facts, type Placed, spread } from "../evidence/evidence.js";

/** An atom that keeps grants back on too few facts. */
export interface WeakGuard {
  readonly placed: Placed;
  /** The rules that have it, counted from 1. */
  readonly rules: readonly number[];
  /** What they would grant beyond the ACL without it. */
  readonly grants: number;
}

/**
 * A rule is supported if it is shorter than a list of the independent facts that it explains. An atom that picks a few
 * out of many answers for the grants that the rule gives. A guard, which most pass, answers for those that it keeps
 * back, and does so once for all the rules that have it.
 */
export class Support {
  readonly #evaluator: Evaluator;
  readonly #acl: Acl;
  readonly #evidence: Evidence;

  constructor(evaluator: Evaluator, acl: Acl, evidence: Evidence) {
    this.#evaluator = evaluator;
    this.#acl = acl;
    this.#evidence = evidence;
  }

  /** Whether these grants, by number, bear all the atoms that pick them out. */
  bears(rule: IndexedRule, grants: ArrayLike<number>): boolean {
    const { subjectOf, resourceOf } = this.#acl;
    const counts = atomsOf(rule)
      .filter((placed) => !this.#isGuard(rule, placed))
      .map((placed) => this.#evidence.factsFor(placed));
    for (const at of spread(grants.length)) {
      for (const facts of counts) facts.add(subjectOf[grants[at]], resourceOf[grants[at]]);
      if (counts.reduce((sum, { burden }) => sum + burden, 0) <= 1) return true;
    }
    return false;
  }

  /** The guards of these rules, by their numbers, that the data needs and does not bear. */
  weakGuards(rules: ReadonlyMap<number, IndexedRule>): WeakGuard[] {
    const guards = new Map<string, { placed: Placed; rules: number[]; grants: number; facts: Facts }>();
    for (const [number, rule] of rules) {
      for (const placed of atomsOf(rule).filter((each) => this.#isGuard(rule, each))) {
        const key = `${placed.part} ${placed.atom.number}`;
        const guard = guards.get(key) ?? {
          placed,
          rules: [],
          grants: 0,
          facts: this.#evidence.factsFor(placed),
        };
        guards.set(key, guard);
        guard.rules.push(number);
        if (guard.facts.burden > 1) guard.grants += this.#keptBack(rule, placed, guard.facts);
      }
    }
    return [...guards.values()].filter(({ grants, facts }) => grants > 0 && facts.burden > 1);
  }

  #isGuard({ subjectType, resourceType }: IndexedRule, { part, atom }: Placed): boolean {
    if (part === "constraint") return atom.definition.complementOf !== undefined;
    const className = part === "subjectCondition" ? subjectType : resourceType;
    return 2 * this.#evaluator.select(className, [atom]).size > this.#evidence.schema.size(className);
  }

  /** Counts the denials that turn on a guard, and shows them to `facts` until those bear it. */
  #keptBack(rule: IndexedRule, placed: Placed, facts: Facts): number {
    const acl = this.#acl;
    const matches = this.#breaching(rule, placed);
    const actions = rule.actions.map((action) => acl.actionNumber(action));
    let denials = 0;
    const goesOn = (): boolean => facts.burden > 1 && denials < acl.size;
    for (const subject of matches.subjects.toArray()) {
      if (!goesOn()) break;
      if (!matches.select(subject)) continue;
      matches.visitWhile((resource) => {
        const denied = actions.filter((action) => acl.find(subject, action, resource) < 0).length;
        if (denied > 0) facts.add(subject, resource);
        denials += denied;
        return goesOn();
      });
    }
    return denials;
  }

  /** The pairs that satisfy all of a rule but this guard. */
  #breaching(rule: IndexedRule, { part, atom }: Placed): Matches {
    const evaluator = this.#evaluator;
    if (part === "constraint") {
      const opposite = evaluator.constraint(
        atom.left,
        atom.definition.complementOf ?? atom.definition,
        atom.right,
      );
      return evaluator.matches({
        ...rule,
        constraint: rule.constraint.map((each) => (each === atom ? opposite : each)),
      });
    }
    const passing = (own: typeof part, className: string): ObjectSet => {
      const others = evaluator.select(
        className,
        rule[own].filter((each) => own !== part || each !== atom),
      );
      if (own !== part) return others;
      const failing = new ObjectSet(others.range);
      for (const object of others.toArray()) if (!atom.holds(object)) failing.add(object);
      return failing;
    };
    const subjects = passing("subjectCondition", rule.subjectType);
    return evaluator.relate(subjects, passing("resourceCondition", rule.resourceType), rule.constraint);
  }
}
