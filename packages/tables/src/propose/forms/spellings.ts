import { quote } from "@orebac/model";
import {
  DATE_ORDERS,
  GROUPED,
  plainDate,
  plainNumber,
  respelt,
  type Spelling,
} from "../../apply/spellings.js";
import { endsInId } from "../../names.js";
import { lineageOf, type Reading, slotOf } from "../../reading/reading.js";
import { isNoValue, placeOf } from "../../sheets/grid.js";
import type { References } from "../references.js";
import type { Remark } from "../remarks.js";
import type { Column, Table } from "../table.js";
import { namesRowEvent } from "../times.js";

/** How a column's cells are spelt, or why that is in doubt. `example` is the cell that shows it. */
type Finding = { readonly example: string } & ({ readonly spelling: Spelling } | { readonly doubt: string });

const NUMERIC_DATE = /^\d\d?([/.-])\d\d?\1(\d\d|\d{4})$/;

/** Reads numbers such as 1,200 and dates such as 14/03/2021, where a column leaves one way to. */
export function readSpellings({ directory }: References, remarks: Remark[], stated: Reading): void {
  const isStated = ({ className }: Table, { source }: Column): boolean =>
    lineageOf(stated, className).some(({ fields }) =>
      fields.some((field) => field.source && slotOf(field.source) === slotOf(source)),
    );
  for (const table of directory.tables)
    for (const [i, column] of table.columns.entries()) {
      const cells = isStated(table, column) ? [] : storedCells(column, table);
      const filled = cells.filter((cell) => !isNoValue(cell, column));
      const finding = filled.length > 0 && (onNumbers(filled) ?? onDates(filled));
      if (!finding) continue;
      const { heading } = column;
      const topic = { table: table.name, column: heading };
      const example = quote(finding.example);
      if ("doubt" in finding) {
        const message = `column ${quote(heading)} is read as it is written, since ${example} ${finding.doubt}`;
        remarks.push({
          ...topic,
          kind: "doubt",
          message,
          at: placeOf(column, cells.indexOf(finding.example)),
        });
        continue;
      }
      const { spelling: syntax } = finding;
      table.columns[i] = {
        ...column,
        cells: cells.map((cell) => (isNoValue(cell, column) ? cell : respelt(cell, syntax))),
        source: { ...column.source, syntax },
        isSingle: true,
        asWritten: column,
      };
      const brief = `${example} is ${respelt(finding.example, syntax)}`;
      remarks.push({ ...topic, kind: "note", message: `in ${table.name}.${heading}, ${brief}`, brief });
    }
}

/** The cells as the file has them, since tidying takes 1.000 for 1. None, if the column is no plain value of its row. */
function storedCells(column: Column, { raw }: Table): readonly string[] {
  const { source, heading, isSet, target, whyLeftOut, kind, unknownRows } = column;
  const isTaken = isSet || target || whyLeftOut || source.syntax || source.link || source.where || source.by;
  const isDeclared = kind !== undefined && kind !== "text";
  if (isTaken || isDeclared || endsInId(heading) || namesRowEvent(heading)) return [];
  const stored = raw.columns.find((each) => each.heading === heading)?.cells;
  return unknownRows || stored?.length !== column.cells.length ? column.cells : stored;
}

function onNumbers(cells: readonly string[]): Finding | undefined {
  if (!cells.every((cell) => plainNumber(cell) !== undefined)) return undefined;
  const grouped = cells.filter((cell) => GROUPED.test(cell));
  const [example] = grouped;
  if (example === undefined) return undefined;
  const marks = new Set(grouped.map((cell) => GROUPED.exec(cell)?.[1]));
  const hasPlain = grouped.length < cells.length;
  // Telephone numbers and addresses have groups too, but no short values among them.
  if (!hasPlain && !marks.has(",") && grouped.every((cell) => cell.length > 8)) return undefined;
  // A fraction is written to a fixed length, as in 900,000, or without closing zeros, as in 1,2.
  const isNoFraction =
    !(marks.has(",") || marks.has(".")) ||
    grouped.some((cell) => cell.length > 8 || (hasPlain && cell.endsWith("0")));
  const mayBeList = grouped.every((cell) => /^[1-9]\d\d(\D[1-9]\d\d)+$/.test(cell));
  // With a point, it may also be a version or the number of a section.
  if (isNoFraction && !mayBeList && marks.size === 1 && !marks.has("."))
    return { example, spelling: "thousands" };
  return {
    example,
    doubt: 'may be a whole number, a fraction or a code: for the first, a reading can say "as thousands"',
  };
}

function onDates(cells: readonly string[]): Finding | undefined {
  const example = cells.find((cell) => !/^\d{4}-\d\d-\d\d$/.test(cell));
  if (example === undefined) return undefined;
  const orders = DATE_ORDERS.filter((order) => cells.every((cell) => plainDate(cell, order) !== undefined));
  if (orders.length === 1) return { example, spelling: orders[0] };
  if (orders.length > 1)
    return {
      example,
      doubt: 'may have the day or the month first: a reading can say "as day-first" or "as month-first"',
    };
  const isDate = (cell: string): boolean =>
    NUMERIC_DATE.test(cell) || DATE_ORDERS.some((order) => plainDate(cell, order) !== undefined);
  if (!isDate(example) || 2 * cells.filter(isDate).length <= cells.length) return undefined;
  return {
    example,
    doubt: "looks like a date, but the cells have no one order of day, month and a year of four digits",
  };
}
