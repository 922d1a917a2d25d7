import { Problems, quote } from "@orebac/model";
import { camelCase, nameKey, pluralOf, wordsOf } from "../names.js";
import type { Directory } from "./directory.js";
import { targetOf } from "./references.js";
import { type Column, type Grid, isIdHeading, isUnique, type Table } from "./table.js";

export function mayBeLink({ name, columns }: Grid): boolean {
  return (
    columns.length === 2 && !columns.some((column) => isIdHeading(column.heading, name) && isUnique(column))
  );
}

/**
 * Adds a link table to the table that it belongs to, as a column of sets, and says how. Undefined if it is none.
 * @throws InputError for rows that name no owner.
 */
export function attachLink(grid: Grid, directory: Directory): string | undefined {
  const [first, second] = grid.columns;
  const words = wordsOf(grid.name);
  const prefixes = words
    .slice(1)
    .map((_, i) => ({ table: directory.named(words.slice(0, i + 1).join("_")), rest: words.slice(i + 1) }));
  const prefix = prefixes.findLast(({ table }) => table);
  const [ofFirst, ofSecond] = grid.columns.map((column): Table | undefined => {
    const values = new Set(column.cells.filter(Boolean));
    const { tables = [] } =
      values.size > 0 ? targetOf(column, values, directory) : { tables: [directory.named(column.heading)] };
    return tables.length === 1 ? tables[0] : undefined;
  });
  const isOwnedByFirst =
    ofFirst ?? (first.cells.every((cell) => prefix?.table?.ids.has(cell)) ? prefix?.table : undefined);
  const isSwapped =
    ofSecond !== undefined &&
    ofSecond !== isOwnedByFirst &&
    (isOwnedByFirst ? ofSecond === prefix?.table : !isUnique(first));
  const [owner, keys, source] = isSwapped ? [ofSecond, second, first] : [isOwnedByFirst, first, second];
  if (!owner) return undefined;

  const problems = new Problems();
  let skipped = 0;
  const links = new Map<string, { members: string[]; line: number }>();
  for (const [row, key] of keys.cells.entries()) {
    const line = keys.lines[row];
    const id = [...directory.byId(key), ...directory.byKey(key)].find(({ table }) => table === owner)?.id;
    if (id === undefined && directory.skipsUnknown) skipped++;
    else if (id === undefined)
      problems.add(`unknown ${owner.className} object ${quote(key)}`, { file: grid.at.file, line });
    else {
      const link = links.get(id) ?? { members: [], line };
      links.set(id, link);
      for (const member of directory.valuesOf(source.cells[row])) link.members.push(member);
    }
  }
  problems.throwIfAny();
  const own = prefix?.table === owner ? [camelCase(prefix.rest)] : [];
  const fieldNames = [...own, pluralOf(source.heading)];
  const heading =
    fieldNames.find(
      (name) => !owner.columns.some((column) => nameKey(column.heading) === nameKey(name) && column.source),
    ) ?? camelCase(words);
  const column: Column = {
    heading,
    at: grid.at,
    cells: owner.id.cells.map((id) => JSON.stringify(links.get(id)?.members ?? [])),
    lines: owner.id.cells.map((id) => links.get(id)?.line ?? 1),
    isSet: true,
    source,
    owners: keys,
  };
  owner.columns.push(column);
  return `${grid.name} is a link table, and gives ${owner.className}.${heading}${skipped > 0 ? `; rows of an unknown ${owner.className} passed over: ${skipped}` : ""}`;
}
