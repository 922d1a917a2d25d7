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
  // A class that does not name its table has the one of its name, and a field with no source the column of its own.
  const byName = new Set(
    reading.classes.flatMap(({ name, source, fields }) =>
      fields
        .flatMap((field) =>
          field.source && source?.table !== undefined ? [] : (field.source?.columns ?? field.name),
        )
        .map((column) => `${nameKey(source?.table ?? name)} ${nameKey(column)}`),
    ),
  );
  return {
    hasTable: (table) => named.has(table.toLowerCase()),
    hasColumn: (table, column) =>
      named.get(table.toLowerCase())?.has(column.toLowerCase()) ||
      (byName.size > 0 && byName.has(`${nameKey(table)} ${nameKey(column)}`)),
    ignored: reading.ignoredTables.map(({ name }) => name),
    alsoOnly,
  };
}
