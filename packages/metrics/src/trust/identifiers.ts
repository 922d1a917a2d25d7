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
import { MOST_KINDS, type Schema } from "../evidence/schema.js";
import { filterOf } from "../evidence/trails.js";
import { namesIndividuals } from "../individuals.js";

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
  readonly #schema: Schema;

  constructor(evaluator: Evaluator, acl: Acl, schema: Schema) {
    this.#schema = schema;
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
        if (this.#schema.isCategory(field.type)) return this.#holdsKeys(field, ids);
        return (
          this.#schema.size(field.type) > MOST_KINDS ||
          (ids.some(isNumbered) && !this.#hasFixedIds(field.type))
        );
      });
  }

  /** The nearly unique fields by which the rule picks out, or leaves out, no more rows than it has constants. */
  standIns(rule: IndexedRule): Field[] {
    return this.#conditionsOf(rule).flatMap((condition) =>
      [...new Set(condition.map(({ operand }) => operand))].flatMap((path) => {
        const field = path.steps.at(-1)?.field;
        // Two bounds on one path are a range, and are judged together.
        const atoms = condition.filter(({ operand }) => operand === path);
        const isFilter = condition !== rule.subjectCondition && condition !== rule.resourceCondition;
        if (atoms.every((atom) => this.#namesLookup(atom, isFilter, rule))) return [];
        return field && this.#isNearlyUnique(field) && this.#singlesOut(field, atoms) ? [field] : [];
      }),
    );
  }

  /** The rule's own conditions, and those of its relations, where an id would otherwise hide. */
  #conditionsOf(rule: IndexedRule): (readonly ConditionAtom[])[] {
    const { relations } = new Reliance(this.#evaluator.objects.classes, [rule]);
    const filters = relations.map((relation) => filterOf(this.#evaluator, relation));
    return [rule.subjectCondition, rule.resourceCondition, ...filters];
  }

  /**
   * Whether bare values are keys after all: of a table that is missing, or has nothing but names. Where no class
   * was read from a table, a name with a number in it is taken at its word.
   */
  #holdsKeys(field: Field, ids: readonly string[]): boolean {
    const { classes } = this.#acl.objects;
    const isFromTables = classes.names.some((name) => classes.declaration(name).reading);
    const areKeys = ids.some((id) => isNumbered(id) && (isFromTables || NUMBER_OR_UUID.test(id)));
    // Many columns may share one class of values, so its size says little of this one.
    return areKeys && this.#valuesOf(field).length > MOST_KINDS && !this.#isNearlyUnique(field);
  }

  #isNearlyUnique(field: Field): boolean {
    const { owner, name, type, isReference, multiplicity } = field;
    if (multiplicity === "many" || type === booleanDatatype.name || this.#schema.isKind(owner)) return false;
    // Where the sizes of the classes settle it, a large column need not be read.
    if (
      multiplicity === "one" &&
      isReference &&
      this.#schema.size(type) < NEARLY_UNIQUE * this.#schema.size(owner)
    )
      return false;
    const filled = this.#schema.size(owner) - this.#evaluator.path(owner, [name]).column.countWith(-1);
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

  /** A short list of kinds whose numbers mean the same on other data. Where several tables refer to it, they may not. */
  #hasFixedIds(className: string): boolean {
    const referrers = new Set(this.#schema.referencesTo(className).map(({ owner }) => owner));
    return referrers.size <= 1 && this.#schema.isKind(className);
  }

  /**
   * Whether a condition names a row of a lookup table, of any size: one that says what kind of link a relation's row is,
   * as `permission.codename = view_document` does, or whose name has the rule's action in it.
   */
  #namesLookup({ operand, value }: ConditionAtom, isFilter: boolean, { actions }: IndexedRule): boolean {
    const field = operand.steps.at(-1)?.field;
    if (!field?.isReference || operand.steps.length < 2 || !this.#schema.isLookup(field.owner)) return false;
    const hasAction = (name: Scalar): boolean => actions.some((action) => String(name).includes(action));
    return isFilter || membersOf(value).every(hasAction);
  }
}
