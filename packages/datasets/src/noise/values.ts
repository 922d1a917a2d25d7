import {
  assemble,
  counted,
  type Dataset,
  datasetPreambleOf,
  type Field,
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

interface Draft {
  readonly className: string;
  readonly id: string;
  readonly fields: Map<string, Value | null>;
  unknown?: string[];
}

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
  const cells = objects.all.flatMap(({ className, unknown }, object) =>
    givenFields(objects, className)
      .filter(({ name }) => !unknown?.has(name))
      .map((field) => ({ object, field })),
  );
  if (cells.length === 0) throw new InputError("cannot change values: the objects have none");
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
  const drafts = all.map(({ className, id, fields, unknown }): Draft => {
    const names = givenFields(objects, className).map(({ name }) => name);
    return {
      className,
      id,
      fields: new Map(names.map((name) => [name, fields.get(name) ?? null])),
      unknown: unknown && names.filter((name) => unknown.has(name)),
    };
  });
  for (const { object, field, shown } of changes) {
    drafts[object].fields.set(field, shown ?? null);
    if (shown === undefined) markUnknown(drafts[object], field);
  }
  for (const field of new Set(classes.names.flatMap((name) => classes.storedFields(name))))
    fillIfReverse(objects, drafts, field);
  const fragment = {
    classes: classes.names.map((name) => classes.storedDeclaration(name)),
    objects: drafts,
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

function markUnknown(draft: Draft, field: string): void {
  draft.unknown = [...(draft.unknown ?? []), field];
}

function fillIfReverse(
  objects: ObjectModel,
  drafts: readonly Draft[],
  { name, owner, type, reverseOf }: Field,
): void {
  if (reverseOf === undefined) return;
  const draftsOf = (className: string): Draft[] =>
    drafts.slice(objects.range(className).start, objects.range(className).end);
  const sources = draftsOf(type);
  for (const { id, fields } of sources) {
    for (const target of membersOf(fields.get(reverseOf) ?? [])) {
      const own = drafts[objects.numberOf(owner, String(target)) as number].fields;
      if (!(own.get(name) as string[] | undefined)?.push(id)) own.set(name, [id]);
    }
  }
  // An unknown reference may lead to any of them.
  if (sources.some(({ unknown }) => unknown?.includes(reverseOf)))
    for (const draft of draftsOf(owner)) markUnknown(draft, name);
}
