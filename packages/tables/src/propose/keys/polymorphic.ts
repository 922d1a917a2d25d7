import { quote, type RowFilter } from "@orebac/model";
import { camelCase, classNameOf, endsInId, nameKey, stemOf, wordsOf } from "../../names.js";
import { isNoValue, placeOf } from "../../sheets/grid.js";
import { isIdHeading } from "../../sheets/header.js";
import { tableNameOf } from "../../sheets/shelf.js";
import type { Remark } from "../remarks.js";
import { MAX_KINDS } from "../row-kinds.js";
import { type Column, distinctIn, type Grid, idColumnOf, isUnique } from "../table.js";
import { namesPerson, namesQuantity } from "../vocabulary.js";
import type { Catalog } from "./catalog.js";

/** Two columns that are one reference: the first names a table, and the second a row of it. */
interface Pair {
  readonly type: Column;
  readonly id: Column;
  /** The type of each row, or "". */
  readonly types: readonly string[];
  /** Django's table of content types, if `type` holds its ids. */
  readonly lookup?: Grid;
}

/**
 * The grid with a column of references for each table that a pair such as `owner_type` and `owner_id` names. A parent
 * class for those tables would change their ids. `wanted` are the fields that its class is declared or expected to have.
 */
export function splitPolymorphic(
  grid: Grid,
  catalog: Catalog,
  wanted: readonly string[],
  remarks: Remark[],
): Grid {
  const isWanted = (heading: string): boolean => wanted.some((name) => nameKey(name) === nameKey(heading));
  let { columns } = grid;
  for (const pair of pairsIn(grid, catalog)) {
    const { type, id, types } = pair;
    if (isWanted(id.heading)) continue;
    const tableOf = new Map(
      [...new Set(types)].filter(Boolean).map((name) => [name, tableOfType(name, catalog)]),
    );
    const unknown = [...tableOf.keys()].filter((name) => !tableOf.get(name));
    const named = new Set(tableOf.values());
    const targets = catalog.grids.filter((each) => named.has(each) || isWanted(branchHeading(id, each)));
    // The type in `account_type` and `account_id` may as well be a fact about the account.
    const isPlainReference = catalog.namedBy(id.heading) !== undefined && unknown.length > 0;
    if (isPlainReference || (targets.length === 0 && !unknown.some((name) => /^\p{Lu}.*\p{Ll}/u.test(name))))
      continue;

    for (const name of unknown) {
      const message = `${quote(name)} in column ${quote(type.heading)} names no table, so ${quote(id.heading)} refers to nothing in such rows`;
      const at = placeOf(type, types.indexOf(name));
      remarks.push({ kind: "doubt", table: grid.name, column: type.heading, message, at });
    }
    const branches = targets.map((target) => branchOf(pair, target, tableOf));
    // A row such as a share with "everyone" has nothing but its type to tell it from the others.
    const saysMore =
      unknown.length > 0 || types.some((name, row) => name !== "" && isNoValue(id.cells[row], id));
    const keptType = saysMore || isWanted(type.heading) ? [typeAsText(pair)] : [];
    const replacement = branches.length > 0 ? branches : [{ ...id, target: null }];
    columns = columns.flatMap((column) =>
      column === id ? replacement : column === type ? keptType : column,
    );
    if (branches.length > 0) remarks.push(remarkOn(pair, branches, grid));
  }
  return columns === grid.columns ? grid : { ...grid, columns };
}

/**
 * The same for a pair whose headings say nothing, as `Domain = "App::Queue-Role"` beside `Instance`. The types must
 * name several tables, and each of those must have all the numbers that stand beside its name.
 */
export function splitUnlikePairs(grid: Grid, catalog: Catalog, remarks: Remark[]): Grid {
  const open = grid.columns.filter(
    (column) => column.target === undefined && !column.isSet && column !== grid.id,
  );
  const mayBeId = (column: Column): boolean =>
    !isOwnId(column, grid) &&
    column.cells.every((cell) => /^\d*$/.test(cell)) &&
    !(namesPerson(column.heading) || namesQuantity(column.heading) || catalog.namedBy(column.heading));
  for (const type of open.filter(
    ({ kind }) => kind === undefined || kind === "text" || kind === "category",
  )) {
    const names = distinctIn(type);
    if (names.length > MAX_KINDS) continue;
    const tableOf = new Map(
      names.map((name) => [name, tableOfType(name, catalog) ?? tableOfPrefix(name, catalog)]),
    );
    const targets = catalog.grids.filter((each) => [...tableOf.values()].includes(each));
    if (targets.length < 2) continue;
    const idsOf = new Map(targets.map((each) => [each, new Set((each.id ?? idColumnOf(each))?.cells)]));
    const holds = (id: Column): boolean =>
      id.cells.every((cell, row) => {
        const target = tableOf.get(type.cells[row]);
        return !target || cell === "" || cell === "0" || idsOf.get(target)?.has(cell);
      });
    const variety = (id: Column): number => distinctIn(id).length;
    const fitting = open.filter(
      (id) => id !== type && mayBeId(id) && variety(id) > names.length && holds(id),
    );
    if (fitting.length === 0) continue;
    const pair = { type, id: fitting.reduce((a, b) => (variety(b) > variety(a) ? b : a)), types: type.cells };
    const branches = targets.map((target) => branchOf(pair, target, tableOf));
    remarks.push(remarkOn(pair, branches, grid));
    return { ...grid, columns: grid.columns.flatMap((column) => (column === pair.id ? branches : column)) };
  }
  return grid;
}

function branchOf(pair: Pair, target: Grid, tableOf: ReadonlyMap<string, Grid | undefined>): Column {
  const { id, types } = pair;
  const names = [...tableOf.keys()].filter((name) => tableOf.get(name) === target).sort();
  return {
    ...id,
    heading: branchHeading(id, target),
    cells: id.cells.map((cell, row) => (tableOf.get(types[row]) === target ? cell : "")),
    source: { ...id.source, where: [filterFor(pair, names.length > 0 ? names : [classNameOf(target.name)])] },
    target: target.name,
    isBranch: true,
  };
}

/** Content types go by their names, since another database numbers them otherwise. */
function filterFor({ type, lookup }: Pair, names: readonly string[]): RowFilter {
  if (!lookup) return { column: type.heading, values: names };
  const partsAt = (index: number): string[] => [
    ...new Set(names.map((name) => name.split(".").at(index) ?? "")),
  ];
  const where = [
    { column: "app_label", values: partsAt(0) },
    { column: "model", values: partsAt(-1) },
  ];
  return { column: type.heading, lookup: { table: tableNameOf(lookup.sheet), column: "id", where } };
}

function typeAsText({ type, types, lookup }: Pair): Column {
  const names =
    lookup && [...new Map(type.cells.map((cell, row) => [cell, types[row]]))].filter(([, name]) => name);
  return { ...type, cells: types, target: null, source: { ...type.source, ...(names && { names }) } };
}

function remarkOn({ type, id }: Pair, branches: readonly Column[], { name }: Grid): Remark {
  const fields = branches.map(({ heading }) => heading).join(" or ");
  const message = `${name}.${type.heading} and ${id.heading} are one reference, read as ${fields}`;
  return { kind: "note", table: name, column: id.heading, message, brief: "" };
}

function isOwnId(column: Column, { id, name, schema }: Grid): boolean {
  return column === id || schema?.primaryKey?.join() === column.heading || isIdHeading(column.heading, name);
}

function branchHeading(id: Column, target: Grid): string {
  const words = wordsOf(id.heading);
  return camelCase([...words.slice(0, Math.max(1, words.length - 1)), ...wordsOf(classNameOf(target.name))]);
}

function pairsIn(grid: Grid, catalog: Catalog): Pair[] {
  const { columns } = grid;
  const headed = (pattern: string): Column | undefined =>
    columns.find(({ heading }) => new RegExp(`^${pattern}$`, "u").test(wordsOf(heading).join(" ")));
  return columns.flatMap((id): Pair[] => {
    const isDjango = /^object (id|pk)$/.test(wordsOf(id.heading).join(" "));
    if (id.target !== undefined || id.isSet || !(endsInId(id.heading) || isDjango)) return [];
    if (isOwnId(id, grid) && (id === grid.id || isUnique(id))) return [];
    const type = headed(`${stemOf(id.heading).join(" ")} (type|kind|class|model|table)`);
    if (type) return [{ type, id, types: type.cells.map((cell) => (isNoValue(cell, type) ? "" : cell)) }];
    const contentType = isDjango ? headed("content type id") : undefined;
    const [lookup] = contentType ? catalog.endingIn("content_type") : [];
    const models = lookup && contentTypesIn(lookup);
    if (!contentType || !models) return [];
    return [
      { type: contentType, id, types: contentType.cells.map((cell) => models.get(cell) ?? ""), lookup },
    ];
  });
}

/** Django's models by their ids, each as `app.model`. */
function contentTypesIn({ columns }: Grid): Map<string, string> | undefined {
  const [ids, apps, models] = ["id", "app_label", "model"].map(
    (name) => columns.find(({ heading }) => heading === name)?.cells,
  );
  return ids && apps && models && new Map(ids.map((id, row) => [id, `${apps[row]}.${models[row]}`]));
}

/** `Folder`, `folders`, `Drive::Folder` and `App\Models\Folder` all name the table `folders`. */
function tableOfType(type: string, catalog: Catalog): Grid | undefined {
  const bare = type.split(/\\|::|[./]/).at(-1) as string;
  const exact = catalog.named(type) ?? catalog.named(bare);
  if (exact) return exact;
  // The first word of `drive_folder` is an application's prefix, unlike that of `project_users`.
  const prefixed = catalog.endingIn(bare).filter((grid) => !catalog.named(wordsOf(grid.name)[0]));
  const shortest = Math.min(...prefixed.map(({ name }) => wordsOf(name).length));
  const nearest = prefixed.filter(({ name }) => wordsOf(name).length === shortest);
  return nearest.length === 1 ? nearest[0] : undefined;
}

/** A class's name may have a word after it, as in `App::Queue-Role`. */
function tableOfPrefix(type: string, catalog: Catalog): Grid | undefined {
  const className = /^(.*\p{Lu}\p{L}+)[-#_ ]\p{L}+$/u.exec(type)?.[1];
  return className === undefined ? undefined : tableOfType(className, catalog);
}
