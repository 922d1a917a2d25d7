import {
  type Acl,
  applyOperator,
  areComparable,
  type ObjectRange,
  type Operator,
  type PathLimits,
  setOf,
  type Value,
  withCommas,
} from "@orebac/model";
import type { ConditionAtom } from "../condition-atom.js";
import type { ConstraintAtom } from "../constraint-atom.js";
import type { Evaluator } from "../evaluator.js";
import type { IndexedPath } from "../indexed-path.js";
import { spread } from "../spread.js";
import {
  admitsConstraint,
  admitsPath,
  defaultPathLimits,
  describeLowering,
  TooManyAtomsError,
} from "./path-limits.js";
import { conditionPaths, constraintPaths } from "./paths.js";
import { type SearchSwitches, switchesFor } from "./switches.js";
import { isPlausibleCondition, isPlausibleConstraint } from "./thrift.js";

export type Side = "subject" | "resource";

const MAX_CONDITION_PATHS = 2000;
const MAX_CONSTRAINTS = 5000;
const MAX_PATH_LENGTH = 12;
/** Of the members of a vast path, so many are offered as constants, evenly spread. */
const MAX_MEMBERS = 48;

/** The atoms within the path limits, listed on demand. */
export class Catalogue {
  readonly evaluator: Evaluator;
  readonly limits: PathLimits;
  readonly #given: SearchSwitches;
  readonly #plausibleOnly: boolean;
  /** No limit is lowered to make room for the relations that routes add. */
  readonly #countsRelations: boolean;
  readonly #lists = new Map<string, readonly unknown[]>();
  readonly #conditionsByPath = new Map<IndexedPath, Map<string, readonly ConditionAtom[]>>();
  #lowering: string | undefined;

  constructor(evaluator: Evaluator, limits: PathLimits = defaultPathLimits, switches: SearchSwitches = {}) {
    const { plausibleOnly, followRoutes } = switchesFor(evaluator.objects.classes, switches);
    this.evaluator = evaluator;
    this.limits = limits;
    this.#given = switches;
    this.#plausibleOnly = plausibleOnly;
    this.#countsRelations = !followRoutes;
  }

  /**
   * A catalogue known to be of workable size for the classes in this ACL and their ancestors. Limits that are
   * not `given` take their defaults, lowered as far as the class model needs; `lowering` then says so.
   * @throws TooManyAtomsError if a given limit is too high.
   */
  static forAcl(
    evaluator: Evaluator,
    acl: Acl,
    given: Partial<PathLimits> = {},
    defaults: PathLimits = defaultPathLimits,
    switches: SearchSwitches = {},
  ): Catalogue {
    const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
    const wanted: PathLimits = { ...defaults, ...Object.fromEntries(chosen) };
    let limits = wanted;
    let excess: string | undefined;
    const pairs = typePairs(acl);
    for (;;) {
      const catalogue = new Catalogue(evaluator, limits, switches);
      try {
        for (const [subjectType, resourceType] of pairs) {
          catalogue.conditionPaths("subject", subjectType);
          catalogue.conditionPaths("resource", resourceType);
          catalogue.constraints(subjectType, resourceType);
        }
        if (excess) catalogue.#lowering = describeLowering(wanted, limits, excess);
        catalogue.#addSuggested(given);
        return catalogue;
      } catch (error) {
        if (!(error instanceof TooManyAtomsError)) throw error;
        const ours = error.culprits.find((name) => given[name] === undefined);
        if (!ours) throw error;
        excess ??= error.excess;
        limits = { ...limits, [ours]: limits[ours] - 1 };
      }
    }
  }

  /** A line for the user, if `forAcl` had to lower a limit. */
  get lowering(): string | undefined {
    return this.#lowering;
  }

  /** Shortest first, starting with the bare `id`. */
  conditionPaths(side: Side, className: string): readonly IndexedPath[] {
    const limit = side === "subject" ? "maxSubjectPathLength" : "maxResourcePathLength";
    const length = Math.max(1, this.limits[limit]);
    return this.#list(`paths ${side} ${className}`, () => {
      const most = length === 1 ? Number.POSITIVE_INFINITY : MAX_CONDITION_PATHS;
      const room = { most, countsRelations: this.#countsRelations };
      const paths = conditionPaths(this.evaluator.objects.classes, className, length, room, this.#given);
      if (paths?.every((path) => path.length <= MAX_PATH_LENGTH)) {
        return paths.map((path) => this.evaluator.path(className, path));
      }
      const excess = paths
        ? `paths of more than ${MAX_PATH_LENGTH} fields`
        : `more than ${withCommas(most)} condition paths`;
      throw new TooManyAtomsError(`${excess} from class ${className}`, this.limits, [limit]);
    });
  }

  /** Each operator's candidates on each path, from the values that the class's instances have. */
  conditions(side: Side, className: string): readonly ConditionAtom[] {
    return this.#list(`conditions ${side} ${className}`, () =>
      this.conditionPaths(side, className).flatMap((path) => this.conditionsOn(className, path)),
    );
  }

  /** The candidates on one path. */
  conditionsOn(className: string, path: IndexedPath): readonly ConditionAtom[] {
    const byClass = this.#conditionsByPath.get(path) ?? new Map<string, readonly ConditionAtom[]>();
    let atoms = byClass.get(className);
    if (!atoms) {
      const { objects } = this.evaluator;
      const range = objects.range(className);
      const values = path.isVast ? someValuesIn(path, range) : path.column.valuesIn(range);
      atoms = objects.classes.language.operators.flatMap((operator) =>
        this.#candidates(path, operator, values),
      );
      this.#conditionsByPath.set(path, byClass.set(className, Object.freeze(atoms)));
    }
    return atoms;
  }

  /** The candidates that one object satisfies, on the shortest paths first. */
  conditionsHolding(side: Side, className: string, object: number): ConditionAtom[] {
    const { operators } = this.evaluator.objects.classes.language;
    const atoms: ConditionAtom[] = [];
    for (const path of this.conditionPaths(side, className)) {
      const value = path.isVast ? someMembers(path, object) : path.column.decode(path.column.at(object));
      const isKnown = !path.column.unknown?.has(object);
      for (const operator of operators) {
        if (!operator.condition?.accepts(path) || (path.isVast && !operator.condition.selectsMembers))
          continue;
        // An operator that selects members needs only this object's value, not those of the whole class.
        const candidates = operator.condition.selectsMembers
          ? this.#candidates(path, operator, value === undefined ? [] : [value])
          : this.#list(`candidates ${className} ${path.path} ${operator.name}`, () =>
              this.#candidates(path, operator, path.column.valuesIn(this.evaluator.objects.range(className))),
            );
        for (const atom of candidates)
          if (isKnown ? applyOperator(operator, value, atom.value) : atom.holds(object)) atoms.push(atom);
      }
    }
    return atoms;
  }

  /** The type-correct constraints worth trying, shortest first. */
  constraints(subjectType: string, resourceType: string): readonly ConstraintAtom[] {
    return this.#list(`constraints ${subjectType} ${resourceType}`, () => {
      const { classes } = this.evaluator.objects;
      const { subjectExtraDistance, resourceExtraDistance, maxTotalPathLength } = this.limits;
      const tooMany = (): never => {
        const culprits = (
          ["resourceExtraDistance", "subjectExtraDistance", "maxTotalPathLength"] as const
        ).filter((name) => this.limits[name] > 0);
        const excess = `more than ${withCommas(MAX_CONSTRAINTS)} constraints between ${subjectType} and ${resourceType}`;
        throw new TooManyAtomsError(excess, this.limits, culprits);
      };
      const pathsFrom = (className: string, extraDistance: number): readonly IndexedPath[] =>
        this.#list(`ends ${extraDistance} ${className}`, () => {
          const bounds = { extraDistance, maxLength: maxTotalPathLength };
          const room = { most: MAX_CONSTRAINTS, countsRelations: this.#countsRelations };
          const paths = constraintPaths(classes, className, bounds, room) ?? tooMany();
          if (paths.some((path) => path.length > MAX_PATH_LENGTH)) tooMany();
          return paths.map((path) => this.evaluator.path(className, path));
        });
      const atoms: ConstraintAtom[] = [];
      let counted = 0;
      for (const left of pathsFrom(subjectType, subjectExtraDistance)) {
        for (const right of pathsFrom(resourceType, resourceExtraDistance)) {
          if (left.path.length + right.path.length > maxTotalPathLength) continue;
          if (!areComparable(classes, left, right)) continue;
          for (const operator of classes.language.operators) {
            const form = operator.constraint;
            if (!form?.accepts(left, right) || form.worthTrying?.(left, right) === false) continue;
            if (this.#plausibleOnly && !isPlausibleConstraint(classes.language, operator, left, right))
              continue;
            if (!isAffordable(operator, left, right)) continue;
            atoms.push(this.evaluator.constraint(left, operator, right));
            const hasRelation = [left, right].some(({ steps }) => steps.some(({ field }) => field.relation));
            if ((this.#countsRelations || !hasRelation) && ++counted > MAX_CONSTRAINTS) tooMany();
          }
        }
      }
      return atoms.sort(byLength);
    });
  }

  /** Adds the atoms that the data has shown, however long. Only the limits that the user gave bound them. */
  #addSuggested(given: Partial<PathLimits>): void {
    for (const suggested of this.evaluator.objects.suggestedRules) {
      const { subjectType, resourceType, ...rule } = this.evaluator.index(suggested);
      const within = rule.constraint.filter((atom) => admitsConstraint(given, atom));
      const constraints = [...new Set([...this.constraints(subjectType, resourceType), ...within])];
      this.#lists.set(
        `constraints ${subjectType} ${resourceType}`,
        Object.freeze(constraints.sort(byLength)),
      );
      this.#addPaths("subject", subjectType, rule.subjectCondition, given);
      this.#addPaths("resource", resourceType, rule.resourceCondition, given);
    }
  }

  #addPaths(
    side: Side,
    className: string,
    atoms: readonly ConditionAtom[],
    given: Partial<PathLimits>,
  ): void {
    const within = atoms.map(({ operand }) => operand).filter(({ path }) => admitsPath(given, side, path));
    const paths = [...new Set([...this.conditionPaths(side, className), ...within])];
    paths.sort((a, b) => a.path.length - b.path.length);
    this.#lists.set(`paths ${side} ${className}`, Object.freeze(paths));
  }

  #candidates(path: IndexedPath, operator: Operator, values: readonly Value[]): ConditionAtom[] {
    if (values.length === 0 || !operator.condition?.accepts(path)) return [];
    if (path.isVast && !operator.condition.selectsMembers) return [];
    const { language } = this.evaluator.objects.classes;
    if (this.#plausibleOnly && !isPlausibleCondition(language, operator, path)) return [];
    return operator.condition
      .candidates(values, path)
      .map((value) => this.evaluator.condition(path, operator, value));
  }

  #list<T>(key: string, make: () => readonly T[]): readonly T[] {
    if (!this.#lists.has(key)) this.#lists.set(key, Object.freeze(make()));
    return this.#lists.get(key) as readonly T[];
  }
}

/** A vast set can only be asked whether it has some members. */
function isAffordable({ constraint: form }: Operator, left: IndexedPath, right: IndexedPath): boolean {
  return form?.whenOverlapping === "exactly"
    ? !(left.isVast && right.isVast)
    : !(left.isVast || right.isVast);
}

function someMembers({ column }: IndexedPath, object: number): Value | undefined {
  const codes = spread(column.members(column.at(object)), MAX_MEMBERS);
  return codes.length === 0 ? undefined : setOf(codes.map((code) => column.domain.scalarOf(code)));
}

function someValuesIn(path: IndexedPath, { start, end }: ObjectRange): Value[] {
  const objects = Array.from({ length: end - start }, (_, i) => start + i);
  return spread(objects, MAX_MEMBERS)
    .map((object) => someMembers(path, object))
    .filter((value) => value !== undefined);
}

const lengthOf = ({ subjectPath, resourcePath }: ConstraintAtom): number =>
  subjectPath.length + resourcePath.length;
const byLength = (a: ConstraintAtom, b: ConstraintAtom): number => lengthOf(a) - lengthOf(b);

/** The pairs of a subject's own class and a resource's own class that occur in the ACL. */
export function classPairs({ objects, subjectOf, resourceOf, size }: Acl): [string, string][] {
  const pairs = new Map<string, Set<string>>();
  const classOf = objects.all.map(({ className }) => className);
  let [subjectType, resourceType] = ["", ""];
  for (let grant = 0; grant < size; grant++) {
    if (classOf[subjectOf[grant]] === subjectType && classOf[resourceOf[grant]] === resourceType) continue;
    subjectType = classOf[subjectOf[grant]];
    resourceType = classOf[resourceOf[grant]];
    if (!pairs.get(subjectType)?.add(resourceType)) pairs.set(subjectType, new Set([resourceType]));
  }
  return [...pairs].flatMap(([subjectType, types]) =>
    [...types].map((type): [string, string] => [subjectType, type]),
  );
}

/** The pairs of a subject type and a resource type on which a rule could cover a grant of the ACL. */
export function typePairs(acl: Acl): [string, string][] {
  const { classes } = acl.objects;
  const pairs = new Map<string, [string, string]>();
  for (const [subjectClass, resourceClass] of classPairs(acl)) {
    for (const subjectType of classes.lineage(subjectClass)) {
      for (const resourceType of classes.lineage(resourceClass))
        pairs.set(`${subjectType} ${resourceType}`, [subjectType, resourceType]);
    }
  }
  return [...pairs.values()];
}
