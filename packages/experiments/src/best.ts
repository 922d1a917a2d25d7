import { allMeasures } from "./measures.js";
import type { Cell, Table } from "./table.js";

/** The tables whose rows are rivals, as far as they agree in these columns. */
const CONTESTS: ReadonlySet<string> = new Set(["results", "findings", "logs"]);
const GROUNDS: ReadonlySet<string> = new Set(["input", "N", "finding"]);

/** The table with the best figure of each measure marked. Figures that are shown alike tie, and a tie of all marks none. */
export function withBestMarked(table: Table): Table {
  if (!CONTESTS.has(table.name)) return table;
  const { columns, rows } = table;
  const groundOf = (row: readonly Cell[]): string =>
    JSON.stringify(row.filter((_, i) => GROUNDS.has(columns[i])));
  const marked = rows.map((row) => {
    const rivals = rows.filter((other) => groundOf(other) === groundOf(row));
    return row.map((cell, i) => {
      const better = betterIn(columns[i]);
      if (!better || typeof cell !== "object") return cell;
      const shown = rivals.flatMap((other) => shownValue(other[i]) ?? []);
      const best = better === "more" ? Math.max(...shown) : Math.min(...shown);
      const isBest = shownValue(cell) === best && shown.some((value) => value !== best);
      return isBest ? { ...cell, isBest } : cell;
    });
  });
  return { ...table, rows: marked };
}

/** A table of findings has the kind in a column, and not before each measure's name. */
function betterIn(column: string): "more" | "less" | undefined {
  return allMeasures.find(({ name }) => name === column || name === `excess ${column}`)?.better;
}

function shownValue(cell: Cell): number | undefined {
  return typeof cell === "object" ? Number(cell.value.toFixed(cell.digits)) : undefined;
}
