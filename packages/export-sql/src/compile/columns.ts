import type { SourceColumn } from "@orebac/plugin";

export type Kind = NonNullable<SourceColumn["kind"]>;

const inferred = new WeakMap<SourceColumn, Kind>();

/** What a column is declared to hold. Where nothing is declared, as in CSV, it is what a table for its cells would have. */
export function columnKind(column: SourceColumn): Kind {
  if (column.kind) return column.kind;
  if (!inferred.has(column)) inferred.set(column, kindOfCells(column.cells.filter(Boolean)));
  return inferred.get(column) as Kind;
}

function kindOfCells(cells: readonly string[]): Kind {
  if (cells.length === 0) return "text";
  if (cells.every((cell) => cell === "true" || cell === "false")) return "boolean";
  return cells.every(isWholeNumber) ? "integer" : "text";
}

export function isWholeNumber(text: string): boolean {
  return /^(0|-?[1-9]\d{0,17})$/.test(text);
}
