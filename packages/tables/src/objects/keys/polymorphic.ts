import { type Diagnostic, quote } from "@orebac/model";
import { camelCase, classNameOf, endsInId, nameKey, stemOf, wordsOf } from "../../names.js";
import { type Column, type Grid, isNoValue, unknownRowsOf } from "../table.js";
import type { Catalog } from "./catalog.js";

/** Two columns that are one reference: the first names a table, and the second a row of it. */
interface Pair {
  readonly type: Column;
  readonly id: Column;
  /** The type of each row, or "". */
  readonly types: readonly string[];
}

export interface Remarks {
  readonly notes: string[];
  readonly warnings: Diagnostic[];
}

/**
 * The grid with a column of references for each table that a pair such as `owner_type` and `owner_id` names. A parent
 * class for those tables would change their ids. `wanted` are the fields that its class is declared or expected to have.
 */
export function splitPolymorphic(
  grid: Grid,
  catalog: Catalog,
  wanted: readonly string[],
  remarks: Remarks,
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

    for (const name of unknown)
      remarks.warnings.push({
        message: `${quote(name)} in column ${quote(type.heading)} names no table, so ${quote(id.heading)} refers to nothing in such rows`,
        at: { file: type.at.file, line: type.lines[types.indexOf(name)] },
      });
    const branches = targets.map(
      (target): Column => ({
        ...id,
        heading: branchHeading(id, target),
        cells: id.cells.map((cell, row) => (tableOf.get(types[row]) === target ? cell : "")),
        unknownRows:
          unknownRowsOf([type, id]) &&
          new Set(
            [...types.keys()].filter(
              (row) =>
                type.unknownRows?.has(row) ||
                (id.unknownRows?.has(row) && tableOf.get(types[row]) === target),
            ),
          ),
        target: target.name,
        isBranch: true,
      }),
    );
    // A row such as a share with "everyone" has nothing but its type to tell it from the others.
    const saysMore =
      unknown.length > 0 || types.some((name, row) => name !== "" && isNoValue(id.cells[row], id));
    const keptType = saysMore || isWanted(type.heading) ? [{ ...type, cells: types, target: null }] : [];
    const replacement = branches.length > 0 ? branches : [{ ...id, target: null }];
    columns = columns.flatMap((column) =>
      column === id ? replacement : column === type ? keptType : column,
    );
    if (branches.length > 0)
      remarks.notes.push(
        `${grid.name}.${type.heading} and ${id.heading} are one reference, read as ${branches.map(({ heading }) => heading).join(" or ")}`,
      );
  }
  return columns === grid.columns ? grid : { ...grid, columns };
}

function branchHeading(id: Column, target: Grid): string {
  return camelCase([...wordsOf(id.heading).slice(0, -1), ...wordsOf(classNameOf(target.name))]);
}

function pairsIn({ columns }: Grid, catalog: Catalog): Pair[] {
  const headed = (pattern: string): Column | undefined =>
    columns.find(({ heading }) => new RegExp(`^${pattern}$`, "u").test(wordsOf(heading).join(" ")));
  return columns.flatMap((id): Pair[] => {
    const isDjango = /^object (id|pk)$/.test(wordsOf(id.heading).join(" "));
    if (id.target !== undefined || id.isSet || !(endsInId(id.heading) || isDjango)) return [];
    const type = headed(`${stemOf(id.heading).join(" ")} (type|kind|class|model|table)`);
    if (type) return [{ type, id, types: type.cells.map((cell) => (isNoValue(cell, type) ? "" : cell)) }];
    const contentType = isDjango ? headed("content type id") : undefined;
    const models = contentType && contentTypesIn(catalog);
    return models
      ? [{ type: contentType, id, types: contentType.cells.map((cell) => models.get(cell) ?? "") }]
      : [];
  });
}

/** Django's models by their ids, each as `app.model`. */
function contentTypesIn(catalog: Catalog): Map<string, string> | undefined {
  const { columns = [] } = catalog.endingIn("content_type")[0] ?? {};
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
