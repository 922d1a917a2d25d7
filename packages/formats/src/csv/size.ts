import type { TableSize } from "@orebac/tables";

/** Counts each line as a row, and each member of a list as a cell. */
export function sizeOfCsv(text: string): Omit<TableSize, "file"> {
  const countOf = (mark: string): number => {
    let count = 0;
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
    return count;
  };
  const rows = countOf("\n");
  return {
    rows,
    // Only a table that is read is asked for this.
    get cells(): number {
      return [..."\t,;|"].reduce((sum, mark) => sum + countOf(mark), rows);
    },
    characters: text.length,
  };
}
