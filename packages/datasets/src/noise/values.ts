import {
  assemble,
  counted,
  type Dataset,
  datasetPreambleOf,
  type Field,
  type FieldEntry,
  InputError,
  membersOf,
  type ObjectModel,
  type Random,
  type Value,
} from "@orebac/model";

/** A field of one object that no longer shows its true value. `null` is no value, and `undefined` an unknown one. */
export interface ChangedValue {
  readonly object: number;
  readonly field: string;
  readonly truth: Value | null;
  readonly shown: Value | null | undefined;
}

interface Cell {
  readonly object: number;
  readonly field: Field;
}

type Entries = Map<string, FieldEntry[1]>;

/**
 * Wrong values, each taken from another object with the field, and then unknown ones.
 * @throws InputError if too few values can be changed.
 */
export function drawChangedValues(
  objects: ObjectModel,
  { wrongValues = 0, unknownValues = 0 }: { readonly wrongValues?: number; readonly unknownValues?: number },
  random: Random,
): ChangedValue[] {
  if (wrongValues + unknownValues === 0) return [];
  const cells = objects.all.flatMap(({ className }, object) =>
    givenFields(objects, className).map((field) => ({ object, field })),
  );
  if (cells.length === 0) throw new InputError("cannot change values: the objects have no fields");
  const valueIn = ({ object, field }: Cell): Value | null =>
    objects.all[object].fields.get(field.name) ?? null;
  const change = (cell: Cell, shown: ChangedValue["shown"]): ChangedValue => ({
    object: cell.object,
    field: cell.field.name,
    truth: valueIn(cell),
    shown,
  });
  const choices = distinctValues(cells, valueIn);
  const choicesFor = ({ field }: Cell): (Value | null)[] => choices.get(field) ?? [];
  const otherValue = (cell: Cell): Value | null => {
    for (;;) {
      const value = random.pick(choicesFor(cell));
      if (JSON.stringify(value) !== JSON.stringify(valueIn(cell))) return value;
    }
  };

  const order = random.sample(cells, cells.length);
  const varying = order.filter((cell) => choicesFor(cell).length > 1);
  const count = Math.round(wrongValues * cells.length);
  if (varying.length < count)
    throw new InputError(
      `cannot make ${counted(count, "value")} wrong: only ${varying.length} are in fields whose values differ`,
    );
  const wrong = new Set(varying.slice(0, count));
  const unknown = order
    .filter((cell) => !wrong.has(cell))
    .reverse()
    .slice(0, Math.round(unknownValues * cells.length));
  return [
    ...[...wrong].map((cell) => change(cell, otherValue(cell))),
    ...unknown.map((cell) => change(cell, undefined)),
  ];
}

/** The objects with these values. Reverse fields and relations are worked out again, lest they betray the true ones. */
export function withValues({ objects, rules }: Dataset, changes: readonly ChangedValue[]): ObjectModel {
  const { classes, all } = objects;
  const entries = all.map(
    ({ className, fields }): Entries =>
      new Map(givenFields(objects, className).map(({ name }) => [name, fields.get(name) ?? null])),
  );
  for (const { object, field, shown } of changes) entries[object].set(field, shown);
  fillReverseFields(objects, entries);
  const fragment = {
    classes: classes.names.map((name) => classes.storedDeclaration(name)),
    objects: all.map(({ className, id }, number) => ({ className, id, fields: entries[number] })),
    preamble: datasetPreambleOf(rules, classes),
  };
  return assemble([fragment], classes.language).objects;
}

/** The fields whose values follow from no other. */
function givenFields({ classes }: ObjectModel, className: string): Field[] {
  return classes.storedFields(className).filter(({ reverseOf }) => reverseOf === undefined);
}

function distinctValues(
  cells: readonly Cell[],
  valueIn: (cell: Cell) => Value | null,
): Map<Field, (Value | null)[]> {
  const byField = new Map<Field, Map<string, Value | null>>();
  for (const cell of cells) {
    const values = byField.get(cell.field) ?? new Map();
    byField.set(cell.field, values.set(JSON.stringify(valueIn(cell)), valueIn(cell)));
  }
  return new Map([...byField].map(([field, values]) => [field, [...values.values()]]));
}

function fillReverseFields(objects: ObjectModel, entries: readonly Entries[]): void {
  const { classes, all } = objects;
  for (const { name, owner, type, reverseOf } of new Set(
    classes.names.flatMap((each) => classes.storedFields(each)),
  )) {
    if (reverseOf === undefined) continue;
    const { start, end } = objects.range(type);
    for (let source = start; source < end; source++) {
      for (const id of membersOf(entries[source].get(reverseOf) ?? [])) {
        const target = entries[objects.numberOf(owner, String(id)) as number];
        if (!(target.get(name) as string[] | undefined)?.push(all[source].id))
          target.set(name, [all[source].id]);
      }
    }
  }
}
