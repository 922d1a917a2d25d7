import type { AddedField, ClassModel, Field } from "./class-model.js";
import type { PolicyDraft } from "./drafts.js";
import { described, notText } from "./input/described.js";
import { InputError, type Location, quote } from "./input/diagnostic.js";
import { Problems, unknownName } from "./input/problems.js";
import { compareScalars, isSet, type Scalar, setOf, type Value } from "./language/value.js";
import { Places } from "./places.js";
import { FieldColumns, RowFields } from "./row-fields.js";
import type { Rule } from "./rule.js";

/** A class with more objects than this holds their fields in columns. */
const MOST_IN_MAPS = 20_000;

/**
 * A field's name, its value and where that stands. Text is parsed by the field's datatype. `null` is no
 * value; `undefined` is a value that the source marks as not known.
 */
export type FieldEntry = readonly [name: string, value: Value | null | undefined, at?: Location];

/** An object before it is checked. `Object.entries(...)` and a `Map` both serve as `fields`. */
export interface ObjectDraft {
  readonly className: string;
  readonly id: string;
  readonly fields: Iterable<FieldEntry>;
  /** More fields whose value is not known. A set named here may have members besides those in `fields`. */
  readonly unknown?: Iterable<string>;
  readonly at?: Location;
}

export interface OralObject {
  readonly className: string;
  readonly id: string;
  /** References are ids. A field with no value or an empty set is absent. */
  readonly fields: ReadonlyMap<string, Value>;
  /** The fields whose value is not known, if any. Of such a set, `fields` has the members that are known. */
  readonly unknown?: ReadonlySet<string>;
}

/** The object numbers from `start` up to, but not including, `end`. */
export interface ObjectRange {
  readonly start: number;
  readonly end: number;
}

/** Reads the tables behind some objects once more, as a policy needs them. */
export type Rereader = (policy: PolicyDraft) => ObjectModel;

/**
 * A checked set of objects (OM). They are numbered by class and then id, so the numbering does not depend on
 * the input's order, and the instances of a class and its descendants are one range.
 */
export class ObjectModel {
  readonly classes: ClassModel;
  readonly all: readonly OralObject[];
  /** Present if the objects came from tables. */
  readonly reread?: Rereader;
  /** They are only those of the tables that a policy names. */
  readonly isExcerpt?: boolean;
  readonly #places: Places;
  readonly #ranges = new Map<string, { start: number; end: number }>();
  readonly #numbersByRoot = new Map<string, Map<string, number>>();
  /** For each class, the numbers of its tree's objects by id. */
  readonly #numbers = new Map<string, ReadonlyMap<string, number>>();
  /** By number. A reference is stored as the very string of its target, which spares memory and comparisons. */
  readonly #ids: readonly string[];
  readonly #columns = new Map<string, FieldColumns>();
  #hasUnknowns = false;
  #suggestedRules: readonly Rule[] = [];

  /** @throws InputError with every fault in the objects. */
  constructor(classes: ClassModel, drafts: Iterable<ObjectDraft>, reread?: Rereader, isExcerpt?: boolean) {
    this.classes = classes;
    this.isExcerpt = isExcerpt;
    this.reread = reread;
    const problems = new Problems();
    const byClass = new Map<string, ObjectDraft[]>(classes.names.map((name) => [name, []]));
    for (const draft of drafts) {
      if (typeof draft.id !== "string")
        problems.add(notText(`the id of a ${draft.className}`, draft.id), draft.at);
      else if (!byClass.get(draft.className)?.push(draft)) {
        problems.add(unknownName("class", draft.className, classes.names), draft.at);
      }
    }
    const numbered: ObjectDraft[] = [];
    for (const [name, instances] of byClass) {
      const start = numbered.length;
      const numbers = this.#numbersByRoot.get(classes.root(name)) ?? new Map<string, number>();
      this.#numbersByRoot.set(classes.root(name), numbers);
      this.#numbers.set(name, numbers);
      for (const draft of instances.sort((a, b) => compareScalars(a.id, b.id))) {
        const twin = numbers.get(draft.id);
        if (draft.id === "") problems.add(`an object of class ${name} has an empty id`, draft.at);
        else if (twin !== undefined) problems.add(duplicateId(draft, numbered[twin]), draft.at);
        else numbers.set(draft.id, numbered.push(draft) - 1);
      }
      this.#ranges.set(name, { start, end: numbered.length });
      if (instances.length > MOST_IN_MAPS) this.#columns.set(name, new FieldColumns(instances.length));
    }
    for (const [name, { end }] of [...this.#ranges].reverse()) {
      const above = this.#ranges.get(classes.parent(name) ?? name) as { end: number };
      above.end = Math.max(above.end, end, this.range(name).end);
    }
    const required = new Map(
      classes.names.map((name) => [
        name,
        classes.fields(name).filter((field) => field.multiplicity === "one"),
      ]),
    );
    this.#ids = numbered.map(({ id }) => id);
    this.all = numbered.map((draft, number) => {
      const columns = this.#columns.get(draft.className);
      const fields = columns ? new RowFields(columns, number - this.range(draft.className).start) : new Map();
      return this.#check(draft, fields, required.get(draft.className) ?? [], problems);
    });
    this.#places = new Places(numbered);
    problems.throwIfAny();
  }

  /** Whether any value is not known. */
  get hasUnknowns(): boolean {
    return this.#hasUnknowns;
  }

  /**
   * Gives a class one more field, in these objects and in their `classes`. No other field and no object's number
   * changes, so rules and ACLs over them stay valid. `valueFor` is asked about each instance, by number.
   * `isUnknown` tells for which of them the value is not known, or not in full.
   * @throws InputError if the field or a value is ill-formed; the objects are then of no further use.
   */
  addField(
    added: AddedField,
    valueFor: (object: number) => Value | undefined,
    isUnknown?: (object: number) => boolean,
  ): void {
    const { owner, name, multiplicity, at } = added;
    this.classes.addField(added);
    const required = multiplicity === "one" ? [this.classes.field(owner, name) as Field] : [];
    const problems = new Problems();
    const { start, end } = this.range(owner);
    for (let number = start; number < end; number++) {
      const object = this.all[number];
      const unknown = isUnknown?.(number) ? [name] : undefined;
      this.#check(
        {
          className: object.className,
          id: object.id,
          fields: [[name, valueFor(number) ?? null]],
          unknown,
          at,
        },
        object.fields,
        required,
        problems,
      );
      if (unknown) Object.assign(object, { unknown: new Set(object.unknown).add(name) });
    }
    problems.throwIfAny();
  }

  /** Rules that a search of the routes between these objects has found. Every catalogue offers their atoms. */
  get suggestedRules(): readonly Rule[] {
    return this.#suggestedRules;
  }

  /** Replaces `suggestedRules`. */
  suggest(rules: readonly Rule[]): void {
    this.#suggestedRules = rules;
  }

  /** Where the input gave the object. */
  placeOf(number: number): Location | undefined {
    return this.#places.of(number);
  }

  /** The numbers of the instances of a class and its descendants. */
  range(className: string): ObjectRange {
    const range = this.#ranges.get(className);
    if (!range) throw new RangeError(`unknown class ${quote(className)}`);
    return range;
  }

  /** The instances of a class and its descendants. */
  instances(className: string): OralObject[] {
    const { start, end } = this.range(className);
    return this.all.slice(start, end);
  }

  /** The number of the instance of `className`, or of a descendant, that has this id. */
  numberOf(className: string, id: string): number | undefined {
    const number = this.#numbers.get(className)?.get(id);
    const { start, end } = this.range(className);
    return number !== undefined && start <= number && number < end ? number : undefined;
  }

  /** The objects that `id` or `Class:id` may mean. */
  lookUp(name: string): readonly number[] {
    if (typeof name !== "string") throw new InputError(notText("an id", name));
    // Not by `push`, which leaves room for 16 more in each of a million lists.
    let whole: number[] = [];
    for (const numbers of this.#numbersByRoot.values()) {
      const number = numbers.get(name);
      if (number !== undefined) whole = whole.length === 0 ? [number] : [...whole, number];
    }
    const colon = name.indexOf(":");
    if (colon < 0 || !this.classes.has(name.slice(0, colon))) return whole;
    const qualified = this.numberOf(name.slice(0, colon), name.slice(colon + 1));
    // `Class:id` wins over an id that merely looks like it, which can still be named `Its:Class:id`.
    return qualified === undefined ? whole : [qualified];
  }

  /** The object's id or, where that could mean another object, `Class:id`. */
  nameOf(number: number): string {
    const { className, id } = this.all[number];
    // A table that was not read may well have the same number.
    if (this.isExcerpt && /^\d+$/.test(id)) return `${className}:${id}`;
    const meant = this.lookUp(id);
    return meant.length === 1 && meant[0] === number ? id : `${className}:${id}`;
  }

  /** Puts the draft's values into `fields`. */
  #check(
    draft: ObjectDraft,
    fields: OralObject["fields"],
    required: readonly Field[],
    problems: Problems,
  ): OralObject {
    const { className, id } = draft;
    const emptied: string[] = [];
    let unknown = draft.unknown && new Set(draft.unknown);
    const before = problems.count;
    for (const [name, value, at = draft.at] of draft.fields) {
      const field = this.classes.field(className, name);
      if (!field) problems.add(this.#noSuchField(className, name), at);
      else if (fields.has(name) || emptied.includes(name))
        problems.add(`field ${quote(name)} is given twice`, at);
      else if (value === null) emptied.push(name);
      else if (value === undefined) {
        emptied.push(name);
        unknown = (unknown ?? new Set<string>()).add(name);
      } else if (isSet(value) && !isListOfScalars(value)) {
        const found = Array.isArray(value) ? "an array with something else" : described(value);
        problems.add(
          `field ${quote(name)}: expected text, a number, a Boolean or an array of those, not ${found}`,
          at,
        );
      } else if (isSet(value) !== (field.multiplicity === "many")) {
        const holds = isSet(value) ? "one value, not a set" : "a set, not one value";
        problems.add(`wrong multiplicity: ${className}.${name} holds ${holds}`, at);
      } else {
        const parse = (member: Scalar): Scalar => this.#parse(field, String(member), at, problems) ?? member;
        if (!isSet(value)) RowFields.store(fields, name, parse(value));
        else if (value.length > 0) RowFields.store(fields, name, setOf(value.map(parse)));
        else emptied.push(name);
      }
    }
    if (unknown) this.#checkUnknown(draft, unknown, fields, problems);
    for (const { name } of problems.count > before ? [] : required) {
      if (fields.has(name) || unknown?.has(name)) continue;
      const message = `${className} ${quote(id)} has no value for ${quote(name)}, which needs exactly one`;
      problems.add(`wrong multiplicity: ${message}`, draft.at);
    }
    if (!unknown?.size) return { className, id, fields };
    this.#hasUnknowns = true;
    return { className, id, fields, unknown };
  }

  #checkUnknown(
    { className, at }: ObjectDraft,
    unknown: ReadonlySet<string>,
    fields: OralObject["fields"],
    problems: Problems,
  ): void {
    for (const name of unknown) {
      const field = this.classes.field(className, name);
      if (!field) problems.add(this.#noSuchField(className, name), at);
      else if (field.multiplicity !== "many" && fields.has(name))
        problems.add(`field ${quote(name)} has a value, and is also said to be unknown`, at);
    }
  }

  #noSuchField(className: string, name: string): string {
    const known = this.classes.fields(className).map((each) => each.name);
    return `class ${className}: ${unknownName("field", name, known)}`;
  }

  #parse(field: Field, text: string, at: Location | undefined, problems: Problems): Scalar | undefined {
    if (field.isReference) {
      const target = this.numberOf(field.type, text);
      if (target !== undefined) return this.#ids[target];
      const known = this.#numbersByRoot.get(this.classes.root(field.type))?.keys() ?? [];
      return problems.add(
        `field ${quote(field.name)}: ${unknownName(`${field.type} object`, text, known)}`,
        at,
      );
    }
    const datatype = this.classes.language.datatype(field.type);
    const expected = datatype?.expected ?? `a value of type ${field.type}`;
    return (
      datatype?.parse(text) ??
      problems.add(`field ${quote(field.name)}: expected ${expected}, not ${quote(text)}`, at)
    );
  }
}

function isListOfScalars(value: unknown): boolean {
  return Array.isArray(value) && value.every((member) => typeof member !== "object" && member !== undefined);
}

function duplicateId(draft: ObjectDraft, twin: ObjectDraft): string {
  const where = twin.at?.line ? ` at ${twin.at.file}:${twin.at.line}` : "";
  return `duplicate id ${quote(draft.id)}: the ${twin.className}${where} has it too`;
}
