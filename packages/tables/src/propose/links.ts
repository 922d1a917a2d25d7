import { type ClassDeclaration, quote } from "@orebac/model";
import { camelCase, nameKey, pluralOf, wordsOf } from "../names.js";
import { isNoValue } from "../sheets/grid.js";
import { isIdHeading } from "../sheets/header.js";
import { tableNameOf } from "../sheets/shelf.js";
import type { Directory } from "./directory.js";
import type { Habits } from "./habits.js";
import type { References, Target } from "./references.js";
import type { Remark } from "./remarks.js";
import { straysOf } from "./strays.js";
import { type Column, type Grid, isUnique, type Table } from "./table.js";
import { isFormOf, lastWordOf } from "./vocabulary.js";

export function mayBeLink({ name, columns, schema, id }: Grid): boolean {
  const isOwnId = (column: Column): boolean =>
    (schema?.primaryKey !== undefined && column === id) ||
    (isIdHeading(column.heading, name) && isUnique(column));
  const isPlain = (column: Column): boolean => !column.isBranch && column.source.columns.length === 1;
  return columns.length === 2 && columns.every((column) => isPlain(column) && !isOwnId(column));
}

/** `_GroupToUser` gives `users`. `blocks.blocked_id` gives `blocks`, since `blocked` has no plural. */
export function linkNames({ name }: Grid, members: Column, rest: readonly string[] | undefined): string[] {
  const word = lastWordOf(members.heading);
  const verb = /(ed|ing)$/.test(word) && isFormOf(word, nameKey(name)) ? [camelCase(wordsOf(name))] : [];
  return [...(rest && rest[0] !== "to" ? [camelCase(rest)] : []), ...verb, pluralOf(members.heading)];
}

/** Adds a link table to the table that it belongs to, as a column of sets. False if it is none. */
export function attachLink(
  grid: Grid,
  references: References,
  expectations: readonly ClassDeclaration[],
  habits: Habits,
  remarks: Remark[],
): boolean {
  const { directory } = references;
  const [first, second] = grid.columns;
  const words = wordsOf(grid.name);
  const prefixes = words
    .slice(1)
    .map((_, i) => ({ table: directory.named(words.slice(0, i + 1).join("_")), rest: words.slice(i + 1) }));
  const prefix = prefixes.findLast(({ table }) => table);
  const namesIn = (owner: Table, members: Column): string[] =>
    habits.linkNames(grid, members, prefix?.table === owner ? prefix.rest : undefined);
  const isExpectedOf = (table: Table, source: Column): boolean => {
    const { fields = [] } = expectations.find(({ name }) => name === table.className) ?? {};
    const lacking = fields.filter(
      ({ name }) => !table.columns.some(({ heading }) => nameKey(heading) === nameKey(name)),
    );
    return lacking.some(
      ({ name, multiplicity }) => multiplicity === "many" && namesIn(table, source).includes(name),
    );
  };
  const targets = grid.columns.map((column): Target => {
    const values = new Set(column.cells.filter(Boolean));
    const target = references.targetOf({ column, values, tableName: grid.name });
    if (!target.choice && target.tables) return target;
    // Another day's ids may rank the tables otherwise, so a policy's expectation outweighs a guess.
    const expected = directory.tables.find(
      (table) =>
        column === first && isExpectedOf(table, second) && [...values].every((id) => table.ids.has(id)),
    );
    return expected ? { tables: [expected] } : target;
  });
  const [ofFirst, ofSecond] = targets.map(({ tables = [] }) => (tables.length === 1 ? tables[0] : undefined));
  const isOwnedByFirst =
    ofFirst ?? (first.cells.every((cell) => prefix?.table?.ids.has(cell)) ? prefix?.table : undefined);
  const isSwapped =
    ofSecond !== undefined &&
    ofSecond !== isOwnedByFirst &&
    (isOwnedByFirst ? ofSecond === prefix?.table : !isUnique(first));
  const [owner, keys, members] = isSwapped ? [ofSecond, second, first] : [isOwnedByFirst, first, second];
  if (!owner) return false;
  const strays = straysOf(keys, [owner], directory);
  if (strays && !strays.areFew) return false;

  const names = namesIn(owner, members);
  const isTaken = (name: string): boolean =>
    owner.columns.some((column) => nameKey(column.heading) === nameKey(name) && column.members);
  const heading = names.find((name) => !isTaken(name)) ?? camelCase(words);
  const column = gathered(owner, grid, keys, members, directory, () => true);
  const source = { ...column.source, ...(strays && { mayDangle: true }) };
  owner.columns.push({ ...column, source, heading, members, link: { table: grid.name, names } });
  const about = { table: grid.name, column: members.heading };
  const message = `${grid.name} is a link table, and gives ${owner.className}.${heading}`;
  const { choice } = targets[Number(isSwapped)];
  remarks.push({ ...about, kind: "note", message, brief: "" });
  if (choice) remarks.push({ ...about, ...choice });
  if (strays) {
    const lost = `${quote(strays.first)} in column ${quote(keys.heading)} names no ${owner.className}`;
    remarks.push({
      ...about,
      kind: "doubt",
      message: `${lost}, so such rows are passed over`,
      at: strays.at,
    });
  }
  return true;
}

/** For each row of `owner`, the set of what `members` has in those rows of another table whose `keys` name it. */
export function gathered(
  owner: Table,
  grid: Grid,
  keys: Column,
  members: Column,
  directory: Directory,
  counts: (row: number) => boolean,
): Column {
  const sets = new Map<string, { members: string[]; line: number }>();
  for (const [row, key] of keys.cells.entries()) {
    const id = counts(row) && !isNoValue(key, keys) ? directory.find(key, keys, [owner])[0]?.id : undefined;
    if (id === undefined) continue;
    const set = sets.get(id) ?? { members: [], line: keys.lines[row] };
    sets.set(id, set);
    for (const member of directory.valuesOf(members.cells[row], members)) set.members.push(member);
  }
  const by = keys.source.by ?? directory.matchesFor(keys, [owner]);
  const link = { table: tableNameOf(grid.sheet), column: keys.source.columns[0], ...(by && { by }) };
  return {
    heading: members.heading,
    at: grid.at,
    cells: owner.id.cells.map((id) => JSON.stringify(sets.get(id)?.members ?? [])),
    lines: owner.id.cells.map((id) => sets.get(id)?.line ?? 1),
    isSet: true,
    source: { ...members.source, link },
  };
}
