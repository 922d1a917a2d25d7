import {
  type Acl,
  type Condition,
  type Constraint,
  isSet,
  membersOf,
  type ObjectModel,
  type Operator,
  oralParts,
  type Path,
  type Rule,
  setOf,
  truthOnOverlap,
  typePath,
  type Value,
} from "@orebac/model";
import { ColumnStore } from "./column-store.js";
import { ConditionAtom } from "./condition-atom.js";
import { ConstraintAtom } from "./constraint-atom.js";
import { grantsOf } from "./grants-of.js";
import { IndexedPath } from "./indexed-path.js";
import { JoinMatches, type Matches, MatrixMatches } from "./matches.js";
import { CacheBudget } from "./storage/cache-budget.js";
import { ObjectSet } from "./storage/object-set.js";

/** A rule whose atoms belong to an evaluator. Like every rule, it is never changed in place. */
export interface IndexedRule extends Rule {
  readonly subjectCondition: readonly ConditionAtom[];
  readonly resourceCondition: readonly ConditionAtom[];
  readonly constraint: readonly ConstraintAtom[];
}

export interface EvaluatorOptions {
  /** Constraints over more pairs of objects than this use index joins instead of bit matrices. */
  readonly maxMatrixPairs?: number;
  /** The bound on cached bitsets and matrices. */
  readonly cacheBytes?: number;
  /** False puts a plugin operator's own `holds` above what it claims for its fast path. */
  readonly trustFastPaths?: boolean;
}

/** A matrix that would take more tests than this to fill is not worth it, where another atom's index finds the few pairs to test. */
const MAX_TESTS = 2 ** 15;

/** The meaning of well-formed atoms and rules over one object model, on integers and bitsets. */
export class Evaluator {
  readonly objects: ObjectModel;
  readonly #columns: ColumnStore;
  readonly #budget: CacheBudget;
  readonly #maxMatrixPairs: number;
  readonly #trustFastPaths: boolean;
  readonly #paths = new Map<string, IndexedPath>();
  readonly #atoms = new Map<IndexedPath, Map<string, ConditionAtom | ConstraintAtom>>();
  readonly #selections = new WeakMap<readonly ConditionAtom[], ObjectSet>();
  #atomCount = 0;

  constructor(
    objects: ObjectModel,
    { maxMatrixPairs = 2 ** 24, cacheBytes = 2 ** 27, trustFastPaths = true }: EvaluatorOptions = {},
  ) {
    this.objects = objects;
    this.#columns = new ColumnStore(objects);
    this.#budget = new CacheBudget(cacheBytes);
    this.#maxMatrixPairs = maxMatrixPairs;
    this.#trustFastPaths = trustFastPaths;
  }

  path(className: string, path: Path): IndexedPath {
    const text = path.join(".");
    let indexed = this.#paths.get(`${className} ${text}`);
    if (!indexed) {
      const typed = typePath(this.objects.classes, className, path);
      const key = `${typed.origin} ${text}`;
      // The empty path has the type of the class that it starts from, so subclasses cannot share it.
      const isShared = path.length > 0;
      indexed = (isShared ? this.#paths.get(key) : undefined) ?? new IndexedPath(typed, this.#columns);
      if (isShared) this.#paths.set(key, indexed);
      this.#paths.set(`${className} ${text}`, indexed);
    }
    return indexed;
  }

  condition(operand: IndexedPath, operator: Operator, constant: Value): ConditionAtom {
    const value = isSet(constant) && constant.length > 1 ? setOf(constant) : constant;
    const members = membersOf(value);
    const key =
      members.length === 1 ? `${operator.name}\n${members[0]}` : `${operator.name}\r${JSON.stringify(value)}`;
    return this.#intern(operand, key, (number) => {
      const definition = this.#trusts(operator) ? operator : withoutFastPaths(operator, false);
      return new ConditionAtom(
        number,
        operand,
        definition,
        value,
        this.#budget,
        truthOnOverlap(operator, "condition"),
      );
    });
  }

  constraint(subjectPath: IndexedPath, operator: Operator, resourcePath: IndexedPath): ConstraintAtom {
    const [left, right] = [subjectPath, resourcePath].map(({ origin, path }) => this.path(origin, path));
    const key = `${operator.name}\t${right.origin} ${right.path.join(".")}`;
    return this.#intern(left, key, (number) => {
      const definition = this.#trusts(operator)
        ? operator
        : withoutFastPaths(operator, !this.#isSmall(left, right));
      return new ConstraintAtom(
        number,
        left,
        definition,
        right,
        this.#budget,
        truthOnOverlap(operator, "constraint"),
      );
    });
  }

  /** The same conjunction, with the atoms that their operator can write as one so written. */
  conjoin(condition: readonly ConditionAtom[]): readonly ConditionAtom[] {
    if (!condition.some(({ definition }) => definition.condition?.conjoin)) return condition;
    const joined: ConditionAtom[] = [];
    for (const atom of condition) {
      const { operand, definition, value } = atom;
      const at = joined.findIndex((other) => other.operand === operand && other.operator === atom.operator);
      const constant = at < 0 ? undefined : definition.condition?.conjoin?.(joined[at].value, value);
      if (constant === undefined) joined.push(atom);
      else joined[at] = this.condition(operand, definition, constant);
    }
    return joined;
  }

  /** The rule with this evaluator's atoms. */
  index(rule: Rule): IndexedRule {
    const { subjectType, resourceType } = rule;
    const { language } = this.objects.classes;
    const conditions = (className: string, atoms: readonly Condition[]): ConditionAtom[] =>
      atoms.map(({ path, operator, value }) =>
        this.condition(this.path(className, path), language.operator(operator), value),
      );
    const constraint = ({ subjectPath, operator, resourcePath }: Constraint): ConstraintAtom =>
      this.constraint(
        this.path(subjectType, subjectPath),
        language.operator(operator),
        this.path(resourceType, resourcePath),
      );
    return {
      subjectType,
      subjectCondition: [...new Set(conditions(subjectType, rule.subjectCondition))],
      resourceType,
      resourceCondition: [...new Set(conditions(resourceType, rule.resourceCondition))],
      constraint: [...new Set(rule.constraint.map(constraint))],
      actions: setOf(rule.actions),
    };
  }

  /** ⟦c⟧_C: the instances of the class that satisfy the conjunction. Read only. */
  select(className: string, condition: readonly ConditionAtom[]): ObjectSet {
    const range = this.objects.range(className);
    const worthCaching = condition.length >= 8;
    const cached = worthCaching ? this.#selections.get(condition) : undefined;
    if (cached?.range === range) return cached;
    const selected = ObjectSet.full(range);
    for (const atom of condition) selected.retain(atom.objects());
    if (worthCaching) this.#selections.set(condition, selected);
    return selected;
  }

  /** The pairs that satisfy the rule, whatever the action. */
  matches(rule: IndexedRule): Matches {
    const subjects = this.select(rule.subjectType, rule.subjectCondition);
    return this.relate(subjects, this.select(rule.resourceType, rule.resourceCondition), rule.constraint);
  }

  /** The pairs of these subjects and resources that satisfy the constraint. */
  relate(subjects: ObjectSet, resources: ObjectSet, constraint: readonly ConstraintAtom[]): Matches {
    const hasIndex = constraint.some(({ isJoinable }) => isJoinable);
    const suitsMatrix = ({ left, right, isJoinable }: ConstraintAtom): boolean =>
      this.#isSmall(left, right) &&
      (isJoinable ||
        !hasIndex ||
        left.column.distinct().length * right.column.distinct().length <= MAX_TESTS);
    return constraint.every(suitsMatrix)
      ? new MatrixMatches(subjects, resources, constraint)
      : new JoinMatches(subjects, resources, constraint);
  }

  /** Whether the pair has the rule's types and no atom is false for it, whatever the action. */
  mayGrant(rule: IndexedRule, subject: number, resource: number): boolean {
    return (
      this.#maySelect(rule.subjectType, rule.subjectCondition, subject) &&
      this.#maySelect(rule.resourceType, rule.resourceCondition, resource) &&
      rule.constraint.every((atom) => atom.mayHold(subject, resource))
    );
  }

  /** |⟦ρ⟧|, or any number from `enough` up if it is that large. */
  countGrants(rule: IndexedRule, enough: number = Number.POSITIVE_INFINITY): number {
    const matches = this.matches(rule);
    const { subjects, resources } = matches;
    if (rule.constraint.length === 0) return subjects.size * resources.size * rule.actions.length;
    let pairs = 0;
    for (let subject = subjects.first(); subject >= 0; subject = subjects.next(subject + 1)) {
      if (matches.select(subject)) pairs += matches.count(enough);
      if (pairs >= enough) break;
    }
    return pairs * rule.actions.length;
  }

  /** ⟦π⟧: the grants of the rules. */
  grants(rules: readonly Rule[]): Acl {
    return grantsOf(this.objects, rules, (rule) => this.matches(this.index(rule)));
  }

  /** Visits the pairs that satisfy the rule, whatever the action. */
  forEachPair(rule: Rule, visit: (subject: number, resource: number) => void): void {
    const matches = this.matches(this.index(rule));
    for (const subject of matches.subjects.toArray()) {
      if (!matches.select(subject)) continue;
      matches.visitWhile((resource) => {
        visit(subject, resource);
        return true;
      });
    }
  }

  #maySelect(className: string, condition: readonly ConditionAtom[], object: number): boolean {
    const { start, end } = this.objects.range(className);
    return start <= object && object < end && condition.every((atom) => atom.mayHold(object));
  }

  #isSmall({ column: { range: left } }: IndexedPath, { column: { range: right } }: IndexedPath): boolean {
    return (left.end - left.start) * (right.end - right.start) <= this.#maxMatrixPairs;
  }

  #trusts(operator: Operator): boolean {
    return this.#trustFastPaths || oralParts.operators.includes(operator);
  }

  #intern<A extends ConditionAtom | ConstraintAtom>(
    path: IndexedPath,
    key: string,
    make: (number: number) => A,
  ): A {
    let atoms = this.#atoms.get(path);
    if (!atoms) {
      atoms = new Map();
      this.#atoms.set(path, atoms);
    }
    let atom = atoms.get(key);
    if (!atom) {
      atom = make(this.#atomCount++);
      atoms.set(key, atom);
    }
    return atom as A;
  }
}

/** Where trying every pair is out of reach, `keepJoin` leaves the index as a filter before `holds`. */
function withoutFastPaths(operator: Operator, keepJoin: boolean): Operator {
  const { condition, constraint } = operator;
  return {
    ...operator,
    holds: (left, right) => operator.holds(left, right),
    condition: condition && { ...condition, selectsMembers: false },
    constraint: constraint && {
      ...constraint,
      whenOverlapping: keepJoin && constraint.whenOverlapping ? "only" : undefined,
    },
  };
}
