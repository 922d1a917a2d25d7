import { type ClassDeclaration, Problems, quote } from "@orebac/model";
import { camelCase, nameKey, pluralOf, wordsOf } from "../names.js";
import type { References, Target } from "./references.js";
import { type Column, type Grid, isIdHeading, isUnique, type Table } from "./table.js";
import { isFormOf, lastWordOf } from "./vocabulary.js";

export function mayBeLink({ name, columns, schema, id }: Grid): boolean {
  const isOwnId = (column: Column): boolean =>
    (schema?.primaryKey !== undefined && column === id) ||
    (isIdHeading(column.heading, name) && isUnique(column));
  return columns.length === 2 && !columns.some((column) => isOwnId(column) || column.isBranch);
}

export interface Link {
  /** Says what the table became. */
  readonly note: string;
  /** How the table that it belongs to was found. */
  readonly owner: Target;
}

/**
 * Adds a link table to the table that it belongs to, as a column of sets, and says how. Undefined if it is none.
 * @throws InputError for rows that name no owner.
 */
export function attachLink(
  grid: Grid,
  references: References,
  expectations: readonly ClassDeclaration[],
): Link | undefined {
  const { directory } = references;
  const [first, second] = grid.columns;
  const words = wordsOf(grid.name);
  const prefixes = words
    .slice(1)
    .map((_, i) => ({ table: directory.named(words.slice(0, i + 1).join("_")), rest: words.slice(i + 1) }));
  const prefix = prefixes.findLast(({ table }) => table);
  const namesIn = (owner: Table, source: Column): string[] => {
    const own = prefix?.table === owner ? [camelCase(prefix.rest)] : [];
    if (directory.isFormat1) return [...own, pluralOf(source.heading)];
    // `_GroupToUser` gives `users`. `blocks.blocked_id` gives `blocks`, since `blocked` has no plural.
    const word = lastWordOf(source.heading);
    const verb = /(ed|ing)$/.test(word) && isFormOf(word, nameKey(grid.name)) ? [camelCase(words)] : [];
    return [...(prefix?.rest[0] === "to" ? [] : own), ...verb, pluralOf(source.heading)];
  };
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
    if (values.size === 0 && directory.isFormat1)
      return { tables: [directory.named(column.heading) ?? []].flat() };
    const target = references.targetOf({ column, values, tableName: grid.name });
    if (!target.note && target.tables) return target;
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
  const [owner, keys, source] = isSwapped ? [ofSecond, second, first] : [isOwnedByFirst, first, second];
  if (!owner) return undefined;

  const problems = new Problems();
  let skipped = 0;
  const links = new Map<string, { members: string[]; line: number; isOpen?: boolean }>();
  for (const [row, key] of keys.cells.entries()) {
    if (keys.unknownRows?.has(row)) continue;
    const line = keys.lines[row];
    const id = [...directory.byId(key), ...directory.byKey(key)].find(({ table }) => table === owner)?.id;
    if (id === undefined && directory.skipsUnknown) skipped++;
    else if (id === undefined)
      problems.add(`unknown ${owner.className} object ${quote(key)}`, { file: grid.at.file, line });
    else {
      const link = links.get(id) ?? { members: [], line };
      links.set(id, link);
      link.isOpen ||= source.unknownRows?.has(row);
      for (const member of directory.valuesOf(source.cells[row], { ...source, isSet: false }))
        link.members.push(member);
    }
  }
  problems.throwIfAny();
  const heading =
    namesIn(owner, source).find(
      (name) => !owner.columns.some((column) => nameKey(column.heading) === nameKey(name) && column.source),
    ) ?? camelCase(words);
  // A row whose owner is not known may be anyone's.
  const openRows = owner.id.cells.flatMap((id, row) =>
    keys.unknownRows?.size || links.get(id)?.isOpen ? row : [],
  );
  const column: Column = {
    heading,
    at: grid.at,
    cells: owner.id.cells.map((id) => JSON.stringify(links.get(id)?.members ?? [])),
    lines: owner.id.cells.map((id) => links.get(id)?.line ?? 1),
    unknownRows: openRows.length > 0 ? new Set(openRows) : undefined,
    isSet: true,
    source,
    owners: keys,
    link: grid.name,
  };
  owner.columns.push(column);
  const note = `${grid.name} is a link table, and gives ${owner.className}.${heading}${skipped > 0 ? `; rows of an unknown ${owner.className} passed over: ${skipped}` : ""}`;
  return { note, owner: targets[Number(isSwapped)] };
}
