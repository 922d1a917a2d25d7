import { booleanDatatype, type Language, type Multiplicity } from "@orebac/model";
import { countShared, groupAlike } from "../kinds.js";
import { endsInId, nameKey, stemOf } from "../names.js";
import type { Directory } from "./directory.js";
import { type Target, targetOf } from "./references.js";
import type { Column, Table } from "./table.js";

/** What a column's cells show. With neither a datatype nor tables, it holds plain text. */
export interface Meaning extends Target {
  readonly table: Table;
  readonly column: Column;
  readonly values: ReadonlySet<string>;
  /** How many cells have a value. */
  readonly filled: number;
  readonly multiplicity: Multiplicity;
  readonly datatype?: string;
}

const ALWAYS_LABEL = /^((first|last|full|given|family|display|sur|nick|user|file)?name|e?mail(address)?)$/;
const OFTEN_LABEL =
  /(name|mail|title|description|notes?|remarks?|comments?|summary|subject|label|phone|address|url|path)$/;
/** In fewer rows than this, values that never repeat may still be categories. */
const ENOUGH_ROWS = 8;

export function asBoolean(text: string): string {
  return /^(yes|y|t|1)$/i.test(text) ? "true" : /^(no|n|f|0)$/i.test(text) ? "false" : text;
}

/** Single letters count only as a pair, and 0 and 1 only under a heading such as `is_active`. */
function isBoolean(texts: readonly string[], heading: string): boolean {
  const letters = [...new Set(texts.map((text) => text.toLowerCase()))].sort().join();
  const isQuestion = /^(is|has|can)$/.test(stemOf(heading)[0] ?? "");
  return (
    texts.every((text) => /^(true|false|yes|no)$/i.test(text) || (isQuestion && asBoolean(text) !== text)) ||
    letters === "n,y" ||
    letters === "f,t"
  );
}

export function meaningOf(table: Table, column: Column, directory: Directory, language: Language): Meaning {
  const lists = column.cells.map((cell) => directory.valuesOf(cell, column.isSet));
  const values = new Set(lists.flat());
  const filled = lists.filter((list) => list.length > 0).length;
  const isSet = column.isSet || lists.some((list) => list.length > 1);
  const base = {
    table,
    column,
    values,
    filled,
    multiplicity: isSet ? "many" : filled < lists.length ? "optional" : "one",
  } as const;
  const texts = [...values];
  if (filled === 0) return base;
  if (!isSet && isBoolean(texts, column.heading)) return { ...base, datatype: booleanDatatype.name };
  const targets = (column.source ? [column.source, column] : [column]).map((each) =>
    targetOf(each, values, directory, table),
  );
  const target = targets.find(({ tables }) => tables) ?? targets[0];
  // A datatype that would respell a value, as it would 007, is not this column's.
  const datatype = language.datatypes.find(
    (each) => !(isSet && each.singleValued) && texts.every((text) => String(each.parse(text) ?? "") === text),
  );
  if (!target.tables) return { ...base, ...target, datatype: isKey(column) ? undefined : datatype?.name };
  const mayLack = directory.skipsUnknown
    ? texts.some((text) => directory.byId(text).length + directory.byKey(text).length === 0)
    : texts.some((text) => directory.isPlaceholder(text));
  return { ...base, ...target, multiplicity: mayLack && !isSet ? "optional" : base.multiplicity };
}

function isKey({ heading }: Column): boolean {
  return endsInId(heading) || stemOf(heading).at(-1) === "by";
}

/** Groups columns of text by the kind of value that they hold. Columns that only label their rows are in no group. */
export function categoriesOf(meanings: readonly Meaning[]): Meaning[][] {
  const wordOf = ({ column }: Meaning): string => stemOf(column.heading).join("");
  const isVaried = ({ values, filled }: Meaning, share: number): boolean => values.size > share * filled;
  const isNumeric = ({ values }: Meaning): boolean => [...values].every((value) => /^[\d.-]+$/.test(value));
  const texts = meanings.filter(
    (each) => each.filled > 0 && !each.datatype && !each.tables && !ALWAYS_LABEL.test(wordOf(each)),
  );
  const keys = new Map(
    texts.map((each) => [each, { name: nameKey(each.column.heading), isNumeric: isNumeric(each) }]),
  );
  const groups = groupAlike(texts, (a, b) => {
    const shared = countShared(a.values, b.values);
    if (shared > 0 && keys.get(a)?.name === keys.get(b)?.name) return true;
    if (keys.get(a)?.isNumeric && isKey(a.column) !== isKey(b.column)) return false;
    // Any two ranges of small numbers overlap, so those must mostly agree.
    return (
      2 * shared >= (keys.get(a)?.isNumeric ? Math.max : Math.min)(a.values.size, b.values.size) && shared > 0
    );
  });
  const isLabel = (each: Meaning): boolean =>
    OFTEN_LABEL.test(wordOf(each))
      ? isVaried(each, 0.6)
      : each.multiplicity !== "many" && each.filled >= ENOUGH_ROWS && isVaried(each, 0.9);
  return groups.filter((group) =>
    group.length === 1
      ? !isLabel(group[0])
      : !group.every((each) => OFTEN_LABEL.test(wordOf(each)) && isLabel(each)),
  );
}
