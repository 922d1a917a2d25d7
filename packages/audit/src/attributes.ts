import type { Evaluator } from "@orebac/evaluator";
import { counted, type Field, isSet, type ObjectModel, Reliance, type Rule, type Value } from "@orebac/model";

/** A way to part the objects of one class into groups of peers: by a field's value or, with no field, not at all. */
export interface Attribute {
  readonly field?: Field;
  /** The number of an object's group, or -1 if it is of another class or its value is unknown. */
  readonly groupOf: (object: number) => number;
  readonly sizes: readonly number[];
  /** One member of each group. */
  readonly examples: readonly number[];
  /** Whether most objects are alone in their group, as with a name or an address. */
  readonly identifies: boolean;
}

const MAX_SHOWN = 3;

/** The attributes of each class, built on first use. */
export class Attributes {
  readonly #evaluator: Evaluator;
  readonly #used: ReadonlySet<Field>;
  readonly #byClass = new Map<string, Attribute[]>();

  /** A relation counts only if the rules use it, since a reader of the policy knows no other. */
  constructor(evaluator: Evaluator, rules: readonly Rule[]) {
    this.#evaluator = evaluator;
    this.#used = new Reliance(evaluator.objects.classes, rules).fields;
  }

  /** The whole class comes first. */
  of(object: number): readonly Attribute[] {
    const { all, classes } = this.#evaluator.objects;
    const { className } = all[object];
    let known = this.#byClass.get(className);
    if (!known) {
      const fields = classes.fields(className).filter((field) => !field.relation || this.#used.has(field));
      known = [undefined, ...fields].map((field) => this.#part(className, field));
      this.#byClass.set(className, known);
    }
    return known;
  }

  #part(className: string, field: Field | undefined): Attribute {
    const { objects } = this.#evaluator;
    const { start, end } = objects.range(className);
    const column = field && this.#evaluator.path(className, [field.name]).column;
    const groups = new Int32Array(end - start).fill(-1);
    const numbers = new Map<number | undefined, number>();
    const sizes: number[] = [];
    const examples: number[] = [];
    let members = 0;
    // The instances of descendants come last, and have attributes of their own.
    for (let object = start; object < end && objects.all[object].className === className; object++) {
      if (field && objects.all[object].unknown?.has(field.name)) continue;
      const entry = column?.at(object);
      const group = numbers.get(entry) ?? examples.push(object) - 1;
      numbers.set(entry, group);
      groups[object - start] = group;
      sizes[group] = (sizes[group] ?? 0) + 1;
      members++;
    }
    const identifies = 2 * sizes.filter((size) => size === 1).length > members;
    const groupOf = (object: number): number =>
      start <= object && object < end ? groups[object - start] : -1;
    return { field, groupOf, sizes, examples, identifies };
  }
}

export function shownValue(value: Value | undefined): string {
  if (value === undefined) return "empty";
  if (!isSet(value)) return String(value);
  return `{${[...value.slice(0, MAX_SHOWN), ...(value.length > MAX_SHOWN ? ["..."] : [])].join(", ")}}`;
}

/** ` whose position is nurse`, or nothing for the whole class. */
export function whose(objects: ObjectModel, object: number, { field }: Attribute): string {
  if (!field) return "";
  const value = shownValue(objects.all[object].fields.get(field.name));
  // The name of a set may be a plural or a verb, as `projects` and `teaches` are.
  return field.multiplicity === "many"
    ? ` with ${field.name} = ${value}`
    : ` whose ${field.name} is ${value}`;
}

/** `42 User objects whose position is nurse`: a class's name is the user's, and has no plural that is sure to be right. */
export function shownGroup(objects: ObjectModel, object: number, attribute: Attribute): string {
  const size = attribute.sizes[attribute.groupOf(object)];
  return counted(size, `${objects.all[object].className} object`) + whose(objects, object, attribute);
}
