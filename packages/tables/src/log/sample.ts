import { type GrantsReading, type NameSource, quote } from "@orebac/model";
import type { Register } from "../acl/naming/register.js";
import { type Body, readBody } from "../acl/shapes/body.js";
import { headerOf } from "../acl/shapes/header.js";
import { countRoles, USUAL } from "../acl/words/headings.js";
import { columnsUsedBy } from "../reading/grants-overlay.js";
import { headOf, type Row, type Sheet } from "../sheets/sheet.js";
import { type CellReader, Columns } from "./columns.js";

/** The first rows of a log, which show which column is what. */
export interface Sample {
  readonly body: Body;
  readonly columns: Columns;
  readonly rows: readonly (readonly string[])[];
  /** The rows are records that name their own fields, so a later one may have more. */
  readonly isOpen: boolean;
}

const MAX_SHOWN = 5;

/** `hints` are readings whose columns, if a row has them, show that it is the header. */
export function sampleOf(
  sheet: Sheet,
  isOpen: boolean,
  register: Register,
  stated: GrantsReading | undefined,
  hints: readonly GrantsReading[],
): Sample {
  const head = headOf(sheet);
  const findHeader = (): Row | undefined => {
    if (isOpen) return head[0];
    if (stated?.hasHeader === false) return undefined;
    const named = stated ? columnsUsedBy(stated) : [];
    const isByNumber = named.length > 0 && named.every((column) => /^\d+$/.test(column));
    const lists = [isByNumber ? [] : named, ...hints.map(({ knownBy = [] }) => knownBy)];
    const hasAny = ({ cells }: Row): boolean =>
      lists.some((list) => list.length > 0 && list.every((column) => new Columns(cells).find(column) >= 0));
    const top = head.slice(0, 10);
    const guess = (): Row | undefined =>
      isByNumber ? top.find(({ cells }) => countRoles(cells, USUAL) >= 2) : headerOf(sheet, head, register);
    return top.find(hasAny) ?? guess() ?? (stated?.hasHeader ? head[0] : undefined);
  };
  const body = readBody(sheet, head, findHeader());
  const rows = Array.from(body.lines, (_, row) => body.columns.map((column) => column.at(row)));
  return { body, columns: new Columns(body.headings), rows, isOpen };
}

/** The distinct texts that are not blank. */
export function valuesOf({ rows }: Sample, read: CellReader): string[] {
  return [...new Set(rows.map(read))].filter((value) => !isBlank(value));
}

/** Web servers write a blank as `-`, and databases as a null. */
export function isBlank(cell: string): boolean {
  return cell === "" || cell === "-" || cell === "NULL" || cell === "\\N";
}

/** The name proper that a source gives, without its qualifiers. */
export function nameReaderOf(columns: Columns, source: NameSource): CellReader {
  const readers = source.map((parts) => columns.readerOf(parts[parts.length - 1]));
  return (cells) => readers.map((read) => read(cells)).find((name) => !isBlank(name)) ?? "";
}

/** A few values, for a message. */
export function listed(values: readonly string[]): string {
  return [...values.slice(0, MAX_SHOWN).map(quote), ...(values.length > MAX_SHOWN ? ["…"] : [])].join(", ");
}
