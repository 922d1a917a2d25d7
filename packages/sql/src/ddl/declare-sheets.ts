import { type Diagnostic, quote } from "@orebac/model";
import { type ColumnType, markedList, NULLS, type RowVisitor, type Sheet } from "@orebac/tables";
import { type Column, findByName, qualifiedName, type Table } from "../catalog.js";
import { type TypedCells, typedCells } from "../cells.js";
import { schemaOf, storageOf } from "../table-schema.js";
import { parseSchema } from "./parse-schema.js";

export interface SchemaFile {
  readonly path: string;
  /** CREATE TABLE statements, as sqlite3, pg_dump or mysqldump print them. */
  readonly text: string;
}

/**
 * The same sheets, in order. Each that is called after a table of the schema has that table's keys and types,
 * with NULL as an empty cell and arrays as JSON.
 * @throws InputError if the schema is not understood.
 */
export function declareSheets(
  sheets: readonly Sheet[],
  { path, text }: SchemaFile,
): { sheets: Sheet[]; notes: string[]; warnings: Diagnostic[] } {
  const declared = parseSchema(text, path);
  const warnings: Diagnostic[] = [];
  const tables = new Map<Sheet, Table>();
  for (const sheet of sheets) {
    const table = sheet.schema ? undefined : tableCalled(sheet.name, declared);
    if (!table) continue;
    const columns = columnsUnder(headerOf(sheet), table);
    if (columns) tables.set(sheet, { ...table, columns });
    else {
      const message = `the first row does not name the columns of ${quote(table.name)}, so ${path} is not applied`;
      warnings.push({ message, at: { file: sheet.file, line: 1 } });
    }
  }
  const names = new Map([...tables].map(([{ name }, table]) => [table, name]));
  if (names.size === 0)
    warnings.push({
      message: "no file is called after one of its tables, so it is not used",
      at: { file: path },
    });
  return {
    sheets: sheets.map((sheet) => {
      const table = tables.get(sheet);
      return table ? declare(sheet, table, names) : sheet;
    }),
    notes: names.size > 0 ? [`${path} declares the keys and types of ${[...names.values()].join(", ")}`] : [],
    warnings,
  };
}

function tableCalled(name: string, tables: readonly Table[]): Table | undefined {
  const defaultsFirst = [...tables.filter((table) => table.isInDefaultNamespace), ...tables];
  return findByName(tables, name, qualifiedName) ?? findByName(defaultsFirst, name, (table) => table.name);
}

function headerOf(sheet: Sheet): string[] {
  let header: string[] | undefined;
  sheet.forEachRow((cells) => {
    header ??= cells;
  }, 1);
  return header ?? [];
}

/** An export may leave out columns or add some, but most of its headings must be declared. */
function columnsUnder(headings: readonly string[], table: Table): Column[] | undefined {
  const known = headings.map((heading) => findByName(table.columns, heading, ({ name }) => name));
  if (2 * known.filter(Boolean).length <= Math.min(headings.length, table.columns.length)) return undefined;
  return headings.map((name, i) => ({ ...known[i], name }));
}

function declare(sheet: Sheet, table: Table, names: ReadonlyMap<Table, string>): Sheet {
  const rows: { readonly cells: string[]; readonly line: number }[] = [];
  sheet.forEachRow((cells, line) => rows.push({ cells: [...cells], line }));
  const body = rows.slice(1);
  const columns = table.columns.map(({ type }, i) =>
    exportedCells(
      type,
      body.map(({ cells }) => cells[i] ?? ""),
    ),
  );
  for (const [row, { cells }] of body.entries())
    for (const [i, column] of columns.slice(0, cells.length).entries()) cells[i] = column.cells[row];
  return {
    ...sheet,
    schema: schemaOf(table, columns, names),
    storage: storageOf(table),
    undeclared: sheet,
    forEachRow(visit: RowVisitor, most?: number): void {
      for (const { cells, line } of rows.slice(0, most)) visit([...cells], line);
    },
  };
}

/** An export has words for NULL, and writes an array as `{a,b}` or a SET as `a,b`. */
function exportedCells(type: ColumnType | undefined, cells: readonly string[]): TypedCells {
  const asStored = (cell: string): string => {
    if (cell === "" || NULLS.has(cell)) return "";
    return type?.isList ? JSON.stringify(markedList(cell) ?? cell.split(",")) : cell;
  };
  const stored = cells.map(asStored);
  const typed = typedCells(type, stored);
  // A policy that was mined without the schema names values as the file spells them.
  return type?.isList || typed.type?.isList ? typed : { type: typed.type, cells: stored };
}
