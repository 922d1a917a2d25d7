import { booleanDatatype, type Datatype, type Diagnostic, type Language, quote } from "@orebac/model";
import { asBoolean } from "@orebac/model/internal";
import { endsInId, stemOf } from "../names.js";
import type { Column, Table } from "./table.js";
import { namesFlag, namesKind, namesQuantity } from "./vocabulary.js";

/** In this many rows, a number that is only ever 0 or 1 is a flag under any heading. */
const ROWS_OF_FLAG = 20;
/** The share of a column's cells that must parse for the rest to look like slips. */
const NEARLY_ALL = 0.9;

/** Single letters count only as a pair, and 0 and 1 only under a heading such as `is_active`. */
export function isSpeltBoolean(texts: readonly string[], heading: string): boolean {
  const areLetters = texts.every(({ length }) => length === 1);
  const letters = areLetters ? [...new Set(texts.map((text) => text.toLowerCase()))].sort().join() : "";
  const isQuestion = /^(is|has|can)$/.test(stemOf(heading)[0] ?? "");
  return (
    texts.every((text) => /^(true|false|yes|no)$/i.test(text) || (isQuestion && asBoolean(text) !== text)) ||
    letters === "n,y" ||
    letters === "f,t"
  );
}

/** Whether the column is a Boolean as databases store one. */
export function isStoredBoolean(texts: readonly string[], { heading, kind, target, cells }: Column): boolean {
  if (target || !texts.every(isTruthValue)) return false;
  if (kind === "boolean" || namesFlag(heading)) return true;
  const mayBeMore = endsInId(heading) || namesQuantity(heading) || namesKind(heading);
  return !mayBeMore && texts.toSorted().join() === "0,1" && cells.length >= ROWS_OF_FLAG;
}

const isTruthValue = (text: string): boolean => booleanDatatype.parse(asBoolean(text)) !== undefined;

/** A datatype that would respell a value, as it would 007, is not this column's. */
export function spells(datatype: Datatype, text: string): boolean {
  return String(datatype.parse(text) ?? "") === text;
}

/** Whether the datatype's plugin, and the column's declaration, let it have values that it can parse. */
export function mayClaim(
  datatype: Datatype,
  table: Table,
  column: Column,
  values: readonly string[],
): boolean {
  const isDeclaredText = column.kind === "text" && typeof datatype.parse(values[0]) === "number";
  if (column.kind === "category" || isDeclaredText) return false;
  return datatype.claims?.({ table: table.name, heading: column.heading, values }) ?? true;
}

/** Names the first cell that keeps a column of single values from having a datatype. */
export function nearMiss(
  table: Table,
  column: Column,
  values: ReadonlySet<string>,
  valuesOf: (cell: string) => readonly string[],
  { datatypes }: Language,
): Diagnostic | undefined {
  if (column.kind === "decimal") return undefined;
  const distinct = [...values];
  for (const datatype of datatypes) {
    const isBoolean = datatype.name === booleanDatatype.name;
    const good = distinct.filter((text) =>
      isBoolean ? isTruthValue(text) : datatype.parse(text) !== undefined,
    );
    if (good.length === 0 || good.length === distinct.length) continue;
    const parsed = new Set(good);
    const texts = column.cells.flatMap(valuesOf);
    const bad = texts.filter((text) => !parsed.has(text));
    // One slip is worth naming in a short column too.
    const allowed = Math.max((1 - NEARLY_ALL) * texts.length, Number(texts.length > 3));
    if (bad.length > allowed) continue;
    const wouldClaim = isBoolean
      ? isSpeltBoolean(good, column.heading) || (namesFlag(column.heading) && isStoredBoolean(good, column))
      : mayClaim(datatype, table, column, good);
    if (!wouldClaim) continue;
    const more = bad.length > 1 ? ` and ${bad.length - 1} more` : "";
    return {
      message: `column ${quote(column.heading)} would be read as ${datatype.name} but for ${quote(bad[0])}${more}: expected ${datatype.expected ?? `a value of ${datatype.name}`}`,
      at: {
        file: column.at.file,
        line: column.lines[column.cells.findIndex((cell) => valuesOf(cell).includes(bad[0]))],
      },
    };
  }
  return undefined;
}
