import type { ConditionAtom, Evaluator, IndexedRule } from "@orebac/evaluator";
import {
  type Acl,
  booleanDatatype,
  type Field,
  isIdentityCondition,
  membersOf,
  Reliance,
  type Scalar,
} from "@orebac/model";
import { namesIndividuals } from "../individuals.js";

/** The most members that a list of kinds, such as statuses or regions, is taken to have. */
const MOST_KINDS = 32;
/** Among this many rows, any column may be unique by chance. */
const FEW_ROWS = 6;
/** A column is nearly unique if it has this many values for each row. */
const NEARLY_UNIQUE = 0.75;
const NUMBER_OR_UUID = /^[\da-f-]+$/i;

const isNumbered = (id: string): boolean => /\d/.test(id);

/** Tells the conditions that pick out particular rows from those that describe a kind of row. */
export class Identifiers {
  readonly #evaluator: Evaluator;
  readonly #acl: Acl;
  #isResource: Uint8Array | undefined;

  constructor(evaluator: Evaluator, acl: Acl) {
    this.#evaluator = evaluator;
    this.#acl = acl;
  }

  /** Whether a constant is the id of the subject or resource, of one of many subjects, or of a row known by a number or code. */
  namesIds(rule: IndexedRule): boolean {
    return this.#conditionsOf(rule)
      .flat()
      .some((atom) => {
        if (isIdentityCondition(atom)) return true;
        const field = atom.operand.steps.at(-1)?.field;
        if (!field?.isReference) return false;
        if (namesIndividuals(atom, this.#acl)) return true;
        const ids = membersOf(atom.value).map(String);
        if (this.#isCategory(field.type)) return this.#holdsKeys(field, ids);
        return this.#size(field.type) > MOST_KINDS || (ids.some(isNumbered) && !this.#isLookup(field.type));
      });
  }

  /** The nearly unique fields by which the rule picks out, or leaves out, no more rows than it has constants. */
  standIns(rule: IndexedRule): Field[] {
    return this.#conditionsOf(rule).flatMap((condition) =>
      [...new Set(condition.map(({ operand }) => operand))].flatMap((path) => {
        const field = path.steps.at(-1)?.field;
        // Two bounds on one path are a range, and are judged together.
        const atoms = condition.filter(({ operand }) => operand === path);
        return field && this.#isNearlyUnique(field) && this.#singlesOut(field, atoms) ? [field] : [];
      }),
    );
  }

  /** The rule's own conditions, and those of its relations, where an id would otherwise hide. */
  #conditionsOf(rule: IndexedRule): (readonly ConditionAtom[])[] {
    const evaluator = this.#evaluator;
    const { classes } = evaluator.objects;
    const filters = new Reliance(classes, [rule]).relations.map(({ source, conditions }) =>
      conditions.map(({ path, operator, value }) =>
        evaluator.condition(evaluator.path(source, path), classes.language.operator(operator), value),
      ),
    );
    return [rule.subjectCondition, rule.resourceCondition, ...filters];
  }

  /**
   * Whether bare values are keys after all: of a table that is missing, or has nothing but names. Where the classes
   * were declared, a name with a number in it is taken at its word.
   */
  #holdsKeys(field: Field, ids: readonly string[]): boolean {
    const isFromTables = this.#acl.objects.reread !== undefined;
    const areKeys = ids.some((id) => isNumbered(id) && (isFromTables || NUMBER_OR_UUID.test(id)));
    // Many columns may share one class of values, so its size says little of this one.
    return areKeys && this.#valuesOf(field).length > MOST_KINDS && !this.#isNearlyUnique(field);
  }

  #isNearlyUnique(field: Field): boolean {
    const { owner, name, type, isReference, multiplicity } = field;
    if (multiplicity === "many" || type === booleanDatatype.name || this.#isLookup(owner)) return false;
    // Where the sizes of the classes settle it, a large column need not be read.
    if (multiplicity === "one" && isReference && this.#size(type) < NEARLY_UNIQUE * this.#size(owner))
      return false;
    const filled = this.#size(owner) - this.#evaluator.path(owner, [name]).column.countWith(-1);
    return filled > FEW_ROWS && this.#valuesOf(field).length >= NEARLY_UNIQUE * filled;
  }

  #singlesOut(field: Field, atoms: readonly ConditionAtom[]): boolean {
    const values = this.#valuesOf(field);
    const isSetValued = atoms[0].operand.multiplicity === "many";
    const chosen = values.filter((value) =>
      atoms.every((atom) => atom.definition.holds(isSetValued ? [value] : value, atom.value)),
    ).length;
    const constants = atoms.reduce((sum, { value }) => sum + membersOf(value).length, 0);
    return Math.min(chosen, values.length - chosen) <= constants;
  }

  /** The distinct values of a field, those in sets included. */
  #valuesOf({ owner, name }: Field): Scalar[] {
    const { column } = this.#evaluator.path(owner, [name]);
    const codes = new Set(column.distinct().flatMap((entry) => column.members(entry)));
    return [...codes].map((code) => column.domain.scalarOf(code));
  }

  /** Bare values, on which nothing is granted. */
  #isCategory(className: string): boolean {
    return this.#columns(className).length === 0 && !this.#hasResources(className);
  }

  /** A short list of kinds. A tenant, to which several tables belong, is none; nor is a table of a tenant's own rows. */
  #isLookup(className: string): boolean {
    if (this.#size(className) > MOST_KINDS || this.#hasSubjects(className) || this.#hasResources(className))
      return false;
    const { classes } = this.#evaluator.objects;
    const referrers = classes.names.filter((name) =>
      this.#columns(name).some(({ owner, type }) => owner === name && type === className),
    );
    const belongsToRows = this.#columns(className).some(
      ({ type, isReference, multiplicity }) =>
        isReference && multiplicity !== "many" && !this.#isCategory(type),
    );
    return referrers.length <= 1 && !belongsToRows;
  }

  /** The fields that are given, and not derived. */
  #columns(className: string): Field[] {
    const { classes } = this.#evaluator.objects;
    return classes.fields(className).filter(({ relation, reverseOf }) => !relation && !reverseOf);
  }

  #hasSubjects(className: string): boolean {
    const { objects, firstGrant } = this.#acl;
    const { start, end } = objects.range(className);
    return firstGrant[end] > firstGrant[start];
  }

  #hasResources(className: string): boolean {
    const { start, end } = this.#acl.objects.range(className);
    this.#isResource ??= markResources(this.#acl);
    return this.#isResource.subarray(start, end).includes(1);
  }

  #size(className: string): number {
    const { start, end } = this.#acl.objects.range(className);
    return end - start;
  }
}

function markResources({ objects, resourceOf, size }: Acl): Uint8Array {
  const isResource = new Uint8Array(objects.all.length);
  for (let grant = 0; grant < size; grant++) isResource[resourceOf[grant]] = 1;
  return isResource;
}
