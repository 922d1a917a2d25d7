import { spread } from "@orebac/evaluator/internal";
import {
  booleanDatatype,
  type Datatype,
  type Diagnostic,
  type Language,
  type Multiplicity,
  quote,
} from "@orebac/model";
import { countShared, groupAlike } from "../kinds.js";
import { endsInId, nameKey, stemOf } from "../names.js";
import { LARGE_ROWS } from "../sheets/sheet.js";
import { isSpeltBoolean, isStoredBoolean, mayClaim, nearMiss, spells } from "./datatypes.js";
import type { Directory } from "./directory.js";
import { namesTerms } from "./lookups.js";
import type { References, Target } from "./references.js";
import { straysOf } from "./strays.js";
import type { Column, Table } from "./table.js";
import { isTimestamp, namesRowEvent } from "./times.js";
import { lastWordOf } from "./vocabulary.js";

/** What a column's cells show. With neither a datatype nor tables, it holds plain text. */
export interface Meaning extends Target {
  readonly table: Table;
  readonly column: Column;
  readonly values: ReadonlySet<string>;
  /** How many cells have a value. */
  readonly filled: number;
  readonly multiplicity: Multiplicity;
  readonly datatype?: string;
  /** Text that is known to be a category, the name of a lookup table's row, or a time or title that only labels its row. */
  readonly use?: "category" | "term" | "label";
  readonly warning?: Diagnostic;
  /** Some of its references name no row, and are to be taken for no value. */
  readonly mayDangle?: boolean;
}

const ALWAYS_LABEL = /^((first|last|full|given|family|display|sur|nick|user|file)?name|e?mail(address)?)$/;
const OFTEN_LABEL =
  /(name|mail|title|description|notes?|remarks?|comments?|summary|subject|label|phone|address|url|path)$/;
/** In fewer rows than this, values that never repeat may still be categories. */
const ENOUGH_ROWS = 8;

/** How many rows of a large table show that a column only labels them. */
const SAMPLE_ROWS = 10_000;

export function meaningsOf(
  columns: readonly (readonly [Table, Column])[],
  references: References,
  language: Language,
): Meaning[] {
  return withCodesAsText(columns.map(([table, column]) => meaningOf(table, column, references, language)));
}

function meaningOf(table: Table, column: Column, references: References, language: Language): Meaning {
  const { directory } = references;
  if (column.cells.length > LARGE_ROWS) {
    const part = {
      ...column,
      cells: spread(column.cells, SAMPLE_ROWS),
      lines: spread(column.lines, SAMPLE_ROWS),
    };
    const sample = meaningOf(table, part, references, language);
    if (isSurelyLabel(sample)) return { ...sample, column, use: "label", warning: undefined };
  }
  const base = plainMeaning(table, column, directory);
  const texts = [...base.values];
  if (base.filled === 0) return base;
  const isBoolean = isSpeltBoolean(texts, column.heading) ? !column.target : isStoredBoolean(texts, column);
  if (base.multiplicity !== "many" && isBoolean) return { ...base, datatype: booleanDatatype.name };
  const meaning = withTarget(base, references);
  return meaning.tables ? meaning : typed(meaning, (cell) => directory.valuesOf(cell, column), language);
}

/** A column's values, as plain text. */
export function plainMeaning(table: Table, column: Column, directory: Directory): Meaning {
  const values = new Set<string>();
  const counts = new Map<string, number>();
  let filled = 0;
  let isSet = column.isSet ?? false;
  for (const cell of column.cells) {
    let count = counts.get(cell);
    if (count === undefined) {
      const list = directory.valuesOf(cell, column);
      for (const value of list) values.add(value);
      count = list.length;
      if (counts.size < LARGE_ROWS) counts.set(cell, count);
    }
    if (count > 0) filled++;
    isSet ||= count > 1;
  }
  const isOptional = filled < column.cells.length || column.isBranch;
  return { table, column, values, filled, multiplicity: isSet ? "many" : isOptional ? "optional" : "one" };
}

/** With the tables that the column refers to, if any. A guess that does not hold is withdrawn. */
export function withTarget(base: Meaning, references: References): Meaning {
  const { table, column, values } = base;
  // A link table's own heading says what its members are, unless it says nothing and the table's name does.
  const targets = (column.members ? [column.members, column] : [column]).map((each) =>
    references.targetOf({ column: each, values, tableName: column.link?.table ?? table.name, home: table }),
  );
  const target = targets.find(({ tables }) => tables) ?? targets[0];
  const strays = target.tables && straysOf(column, target.tables, references.directory);
  if (!target.tables || !strays) return { ...base, ...target };
  const type = target.tables.map(({ className }) => className).join(" or ");
  const lost = `${quote(strays.first)} in column ${quote((column.members ?? column).heading)} names no ${type}`;
  if (strays.areFew) {
    const warning = { message: `${lost}, and is read as no value`, at: strays.at };
    return { ...base, ...target, mayDangle: true, warning };
  }
  return {
    ...base,
    warning: { message: `${lost}, so the column is not read as a reference`, at: strays.at },
  };
}

/** Times, or text that never repeats under a heading such as `title`. */
function isSurelyLabel({ column, values, filled, use, tables, datatype }: Meaning): boolean {
  if (tables || datatype || use) return use === "label";
  return OFTEN_LABEL.test(stemOf(column.heading).join("")) && values.size > 0.99 * filled;
}

export function datatypesOf({ column, values, multiplicity }: Meaning, { datatypes }: Language): Datatype[] {
  if (isKey(column)) return [];
  const texts = [...values];
  return datatypes.filter(
    (each) => !(multiplicity === "many" && each.singleValued) && texts.every((text) => spells(each, text)),
  );
}

/** What a column that refers to no table holds. */
function typed(meaning: Meaning, valuesOf: (cell: string) => string[], language: Language): Meaning {
  const { table, column, values, filled } = meaning;
  const texts = [...values];
  const isVaried = 2 * values.size > filled;
  if (column.kind === "category") return { ...meaning, use: "category" };
  if (namesRowEvent(column.heading) && (isVaried || texts.every(isTimestamp)))
    return { ...meaning, use: "label" };
  const datatype = datatypesOf(meaning, language).find((each) => mayClaim(each, table, column, texts));
  if (datatype) return { ...meaning, datatype: datatype.name };
  if (isVaried && texts.every(isTimestamp)) return { ...meaning, use: "label" };
  if (namesTerms(table, column, values)) return { ...meaning, use: "term" };
  return isKey(column) || meaning.warning
    ? meaning
    : { ...meaning, warning: nearMiss(table, column, values, valuesOf, language) };
}

/**
 * A code such as a cost centre may be a number in one table, and have letters or a leading zero in another. Both must
 * then be text, or no rule could compare them.
 */
function withCodesAsText(meanings: readonly Meaning[]): Meaning[] {
  const texts = meanings.filter(({ datatype, tables, use }) => !datatype && !tables && use !== "label");
  const words = new Map(meanings.map((each) => [each, lastWordOf(each.column.heading)]));
  const isSameCode = (a: Meaning, b: Meaning): boolean =>
    words.get(a) === words.get(b) && countShared(a.values, b.values) > 0;
  return meanings.map((each) => {
    const isCode =
      each.datatype && each.datatype !== booleanDatatype.name && texts.some((text) => isSameCode(each, text));
    return isCode ? { ...each, datatype: undefined } : each;
  });
}

function isKey({ heading }: Column): boolean {
  return endsInId(heading) || stemOf(heading).at(-1) === "by";
}

/** Groups columns of text by the kind of value that they hold. Columns that only label their rows are in no group. */
export function categoriesOf(meanings: readonly Meaning[]): Meaning[][] {
  const wordOf = ({ column }: Meaning): string => stemOf(column.heading).join("");
  const isVaried = ({ values, filled }: Meaning, share: number): boolean => values.size > share * filled;
  const isNumeric = ({ values }: Meaning): boolean => [...values].every((value) => /^[\d.-]+$/.test(value));
  const isKept = ({ use }: Meaning): boolean => use === "category" || use === "term";
  const mayBeCategory = (each: Meaning): boolean =>
    isKept(each) || (!each.use && !ALWAYS_LABEL.test(wordOf(each)));
  const texts = meanings.filter(
    (each) => each.filled > 0 && !each.datatype && !each.tables && mayBeCategory(each),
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
  const isLabel = (each: Meaning): boolean => {
    if (isKept(each)) return false;
    if (OFTEN_LABEL.test(wordOf(each))) return isVaried(each, 0.6);
    return each.multiplicity !== "many" && each.filled >= ENOUGH_ROWS && isVaried(each, 0.9);
  };
  return groups.filter((group) =>
    group.length === 1
      ? !isLabel(group[0])
      : !group.every((each) => OFTEN_LABEL.test(wordOf(each)) && isLabel(each)),
  );
}
