import type { Source, SourceColumn, SourceTable } from "@orebac/plugin";
import { type Interpretation, NULLS, type Sheet } from "@orebac/tables";
import { findColumn, type Grid } from "@orebac/tables/internal";

/** The tables of an input, as an exporter sees them. */
export function sourceOf(behind: ReturnType<NonNullable<Interpretation["tables"]>>): Source {
  const read = [...behind].map(([name, each]) => ({ heading: name, ...each }));
  const tables = new Map(read.map(({ sheet, grid }) => [sheet, new TableOfSheet(sheet, grid)]));
  const databases = [...new Set(read.map(({ sheet }) => sheet.storage?.database))];
  const database = databases.length === 1 ? databases[0] : undefined;
  return {
    ...database,
    table(name: string): SourceTable | undefined {
      const sheet = (findColumn(read, name) ?? read.find((each) => each.sheet.name === name))?.sheet;
      return sheet && tables.get(sheet);
    },
  };
}

class TableOfSheet implements SourceTable {
  readonly path: readonly string[];
  readonly columns: readonly SourceColumn[];
  readonly indexes?: readonly (readonly string[])[];
  readonly isWithoutChildren?: boolean;
  readonly #grid: Grid;

  constructor({ name, storage }: Sheet, grid: Grid) {
    this.#grid = grid;
    this.path = storage?.path ?? [name];
    this.indexes = storage?.indexes;
    this.isWithoutChildren = storage?.isWithoutChildren;
    this.columns = grid.columns.map(({ heading, kind, cells, lines, isLiteral }) => {
      const stored = storage?.respelt?.get(heading);
      const own = stored ? lines.map((line) => stored[line - 2]) : cells;
      return {
        name: heading,
        kind,
        ...storage?.columns.get(heading),
        cells: isLiteral ? own : withoutNulls(own),
      };
    });
  }

  column(heading: string): SourceColumn | undefined {
    const found = findColumn(this.#grid.columns, heading);
    return this.columns.find(({ name }) => name === found?.heading);
  }
}

/** A file has words for the NULL of the database that it came from. */
function withoutNulls(cells: readonly string[]): readonly string[] {
  return cells.some((cell) => NULLS.has(cell)) ? cells.map((cell) => (NULLS.has(cell) ? "" : cell)) : cells;
}
