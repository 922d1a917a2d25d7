import { LARGE_ROWS } from "./sheet.js";

/** Of a crowd of tables that no other refers to, so many are read at first. */
const MOST_SIDE_TABLES = 100;

/**
 * The tables to pass over at first, where those that no other refers to are many and together large. What grants
 * access is most often a narrow table, so those with most rows and with most columns beside their keys go.
 */
export function crowdedOut<T>(
  tables: readonly T[],
  sizeOf: (table: T) => { readonly rows: number; readonly values: number },
): T[] {
  if (tables.length <= MOST_SIDE_TABLES) return [];
  const sized = tables.map((table) => ({ table, ...sizeOf(table) }));
  if (sized.reduce((sum, { rows }) => sum + rows, 0) <= LARGE_ROWS) return [];
  const bulkOf = ({ rows, values }: (typeof sized)[number]): number => rows * (1 + values) ** 2;
  return sized
    .sort((a, b) => bulkOf(a) - bulkOf(b))
    .slice(MOST_SIDE_TABLES)
    .map(({ table }) => table);
}
