import type {
  Column,
  ConditionAtom,
  ConstraintAtom,
  GrantSet,
  IndexedRule,
  ObjectSet,
} from "@orebac/evaluator";
import { compareScores } from "@orebac/metrics";
import type { Search } from "./search.js";

/** The recursion is exponential in the candidate constraints, so it stops branching after this many tries. */
const MAX_TRIES = 500;

interface Generalization {
  readonly subjects: Conjunction;
  readonly resources: Conjunction;
  readonly constraint: readonly ConstraintAtom[];
  /** How many uncovered grants it covers. */
  readonly gain: number;
}

/**
 * generalizeRule: swaps conjuncts for constraints on the same paths, for as long as the rule stays valid, and
 * returns the best rule met.
 */
export function generalizeRule(
  search: Search,
  rule: IndexedRule,
  candidates: readonly ConstraintAtom[],
  uncovered: GrantSet,
): IndexedRule {
  const { evaluator, judge, wsc } = search;
  const bareSize = wsc.ofRule({ ...rule, subjectCondition: [], resourceCondition: [], constraint: [] });
  let best = { rule, score: search.quality(rule, uncovered) };
  let tries = 0;

  /** Drops the conjuncts on both of the constraint's paths or, failing that, on one. */
  const add = (from: Generalization, atom: ConstraintAtom): Generalization | undefined => {
    const constraint = [...from.constraint, atom];
    const attempt = (subjects?: Conjunction, resources?: Conjunction): Generalization | undefined => {
      if (!subjects || !resources) return undefined;
      const matches = evaluator.relate(subjects.objects, resources.objects, constraint);
      const gain = judge.countIfAllowed(matches, rule.actions, uncovered);
      return gain < 0 ? undefined : { subjects, resources, constraint, gain };
    };
    const subjects = from.subjects.without(atom.left.column);
    const resources = from.resources.without(atom.right.column);
    return (
      attempt(subjects, resources) ?? attempt(subjects, from.resources) ?? attempt(from.subjects, resources)
    );
  };

  const consider = ({ subjects, resources, constraint, gain }: Generalization): void => {
    const general = {
      ...rule,
      subjectCondition: subjects.atoms,
      resourceCondition: resources.atoms,
      constraint,
    };
    let size = bareSize + subjects.size + resources.size;
    for (const atom of constraint) size += wsc.ofConstraint(atom, rule.subjectType);
    const score = search.ruleQuality.score(general, { covered: gain, wsc: size });
    if (compareScores(score, best.score) > 0) best = { rule: general, score };
  };

  const explore = (from: Generalization, constraints: readonly ConstraintAtom[]): void => {
    tries += constraints.length;
    const results: Generalization[] = [];
    for (const atom of constraints) {
      const general = add(from, atom);
      if (general) results.push(general);
    }
    const added = results
      .sort((a, b) => b.gain - a.gain)
      .map(({ constraint }) => constraint[constraint.length - 1]);
    results.forEach((general, i) => {
      consider(general);
      if (i === 0 || tries <= MAX_TRIES) explore(general, added.slice(i + 1));
    });
  };

  const subjects = new Conjunction(search, rule.subjectType, rule.subjectCondition);
  const resources = new Conjunction(search, rule.resourceType, rule.resourceCondition);
  explore({ subjects, resources, constraint: rule.constraint, gain: 0 }, candidates);
  return best.rule;
}

/** A condition with its meaning and size. The recursion reaches the same few by many routes, so they are shared. */
class Conjunction {
  readonly atoms: readonly ConditionAtom[];
  readonly objects: ObjectSet;
  readonly size: number;
  readonly #search: Search;
  readonly #className: string;
  readonly #shorter = new Map<Column, Conjunction | undefined>();
  readonly #dropped: readonly number[];
  readonly #family: Map<string, Conjunction>;

  constructor(
    search: Search,
    className: string,
    atoms: readonly ConditionAtom[],
    dropped: readonly number[] = [],
    family: Map<string, Conjunction> = new Map(),
  ) {
    this.atoms = atoms;
    this.objects = search.evaluator.select(className, atoms);
    this.size = atoms.reduce((sum, atom) => sum + search.wsc.ofCondition(atom), 0);
    this.#search = search;
    this.#className = className;
    this.#dropped = dropped;
    this.#family = family;
  }

  /** rm(c, p), or `undefined` if no conjunct is on that path. */
  without(column: Column): Conjunction | undefined {
    if (!this.#shorter.has(column)) this.#shorter.set(column, this.#drop(column));
    return this.#shorter.get(column);
  }

  #drop(column: Column): Conjunction | undefined {
    const first = this.atoms.find((atom) => atom.operand.column === column);
    if (!first) return undefined;
    const dropped = [...this.#dropped, first.number].sort((a, b) => a - b);
    const key = dropped.join();
    if (!this.#family.has(key)) {
      const rest = this.atoms.filter((atom) => atom.operand.column !== column);
      this.#family.set(key, new Conjunction(this.#search, this.#className, rest, dropped, this.#family));
    }
    return this.#family.get(key);
  }
}
