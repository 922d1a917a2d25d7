import { HEAD_ROWS, LARGE_ROWS, type RowVisitor, type Sheet } from "@orebac/tables";

/** Columns in memory as a sheet. Its header is line 1. */
export function columnSheet(
  about: Omit<Sheet, "forEachRow">,
  headings: readonly string[],
  columns: readonly (readonly string[])[],
): Sheet {
  return {
    ...about,
    size: () => ({
      rows: columns[0]?.length ?? 0,
      cells: (columns[0]?.length ?? 0) * columns.length,
      characters: columns.reduce((sum, cells) => cells.reduce((more, cell) => more + cell.length, sum), 0),
    }),
    forEachRow(visit: RowVisitor, most: number = Infinity): void {
      const count = Math.min(most, (columns[0]?.length ?? 0) + 1);
      for (let i = 0; i < count; i++)
        visit(i === 0 ? [...headings] : columns.map((cells) => cells[i - 1]), i + 1);
    },
  };
}

/** Thrown at whoever asks a deferred table for more than its first rows. @internal */
export class UnreadRows extends Error {
  /** The files of all the sheets that are needed in full, if that is known. */
  declare readonly needed?: readonly string[];
}

/** The first rows of a large table, which never pass for all of them. */
export function deferredSheet(head: Sheet): Sheet {
  const refusal = (): UnreadRows => new UnreadRows(`only the first rows of ${head.file} were read`);
  const refuse = (): never => {
    throw refusal();
  };
  return {
    ...head,
    askFor: (sheets) => Object.assign(refusal(), { needed: sheets.map(({ file }) => file) }),
    size: () => ({
      rows: LARGE_ROWS + 1,
      get cells(): number {
        return refuse();
      },
      characters: 0,
    }),
    forEachRow(visit: RowVisitor, most: number = Infinity): void {
      if (most > HEAD_ROWS) refuse();
      head.forEachRow(visit, most);
    },
  };
}
