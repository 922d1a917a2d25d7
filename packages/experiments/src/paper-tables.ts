import { InputError, unknownName } from "@orebac/model";
import type { PaperTable } from "./design.js";
import type { Table } from "./table.js";

/** A table as a design wants it for a paper. @throws InputError for a table or column that the runs do not give. */
export function forPaper(
  tables: readonly Table[],
  { label, from = "results", caption, columns, names = {} }: PaperTable,
): Table {
  const table = tables.find(({ name }) => name === from);
  if (!table)
    throw new InputError(
      `${label}: ${unknownName(
        "table",
        from,
        tables.map(({ name }) => name),
      )}`,
    );
  const chosen = columns ?? table.columns;
  const unknown = chosen.find((column) => !table.columns.includes(column));
  if (unknown !== undefined)
    throw new InputError(
      `${label}: ${unknownName("column", unknown, table.columns)}; ${from} has ${table.columns.join(", ")}`,
    );
  const short = (text: string): string => (Object.hasOwn(names, text) ? names[text] : text);
  const rows = table.rows.map((row) =>
    chosen
      .map((column) => row[table.columns.indexOf(column)])
      .map((cell) => (typeof cell === "string" ? short(cell) : cell)),
  );
  return { name: label, title: caption ?? table.title, columns: chosen.map(short), rows };
}
