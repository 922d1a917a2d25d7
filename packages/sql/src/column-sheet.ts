import type { RowVisitor, Sheet } from "@orebac/tables";

/** Columns in memory as a sheet. Its header is line 1. */
export function columnSheet(
  about: Omit<Sheet, "forEachRow">,
  headings: readonly string[],
  columns: readonly (readonly string[])[],
): Sheet {
  return {
    ...about,
    forEachRow(visit: RowVisitor, most: number = Infinity): void {
      const count = Math.min(most, (columns[0]?.length ?? 0) + 1);
      for (let i = 0; i < count; i++)
        visit(i === 0 ? [...headings] : columns.map((cells) => cells[i - 1]), i + 1);
    },
  };
}
