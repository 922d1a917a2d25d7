import type { DatabaseOptions } from "@orebac/sql";
import type { Reading } from "@orebac/tables";
import { columnsNamedBy, nameKey } from "@orebac/tables/internal";

type Demand = NonNullable<DatabaseOptions["demand"]>;

/** What a reading asks of a database. `alsoOnly` keeps it to that, and to the tables that it holds for. */
export function demandOf(reading: Reading, alsoOnly?: Demand["alsoOnly"]): Demand {
  const named = new Map<string, Set<string>>();
  for (const [table, columns] of columnsNamedBy(reading)) {
    const folded = [...columns].map((column) => column.toLowerCase());
    named.set(table.toLowerCase(), new Set([...(named.get(table.toLowerCase()) ?? []), ...folded]));
  }
  // A field that does not say where it comes from takes the column of its name.
  const unsourced = new Set(
    reading.classes.flatMap(({ name, fields }) =>
      fields.flatMap((field) => (field.source ? [] : `${nameKey(name)} ${nameKey(field.name)}`)),
    ),
  );
  const ignored = new Set(reading.ignoredTables.map(({ name }) => name.toLowerCase()));
  return {
    hasTable: (table) => named.has(table.toLowerCase()),
    hasColumn: (table, column) =>
      named.get(table.toLowerCase())?.has(column.toLowerCase()) ||
      (unsourced.size > 0 && unsourced.has(`${nameKey(table)} ${nameKey(column)}`)),
    ignores: (table) => ignored.has(table.toLowerCase()),
    alsoOnly,
  };
}
