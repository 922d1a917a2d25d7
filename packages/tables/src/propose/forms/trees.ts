import { type FieldSource, Problems } from "@orebac/model";
import { parentsByIntervals, parentsByPath } from "../../apply/trees.js";
import { partsOf } from "../../sheets/list-cell.js";
import { tableNameOf } from "../../sheets/shelf.js";
import type { References } from "../references.js";
import type { Remark } from "../remarks.js";
import { type Column, distinctIn, type Table } from "../table.js";
import { lastWordOf, namesRelative } from "../vocabulary.js";

const PATH = /^(path|lineage|ancestry|ancestor|hierarchy|tree|ltree|dn)$/;
const SEPARATORS = ["/", ".", ",", ":", "\\", "|", "-", ">"];

/** How a table's rows get their parents, and the columns that say nothing else. */
interface Tree {
  readonly source: FieldSource;
  readonly parents: ArrayLike<number>;
  readonly spent: readonly Column[];
}

/** Gives a column `parent` to each table that is a tree, and has none. */
export function addTrees(references: References, remarks: Remark[]): void {
  for (const table of references.directory.tables) {
    const [tree] = [...byPaths(table), ...byIntervals(table), ...byClosure(table, references)].filter(
      ({ parents }) =>
        2 * Array.from(parents).filter((row) => row >= 0).length >= Math.max(3, parents.length / 2),
    );
    const hasParent = (column: Column): boolean =>
      lastWordOf(column.heading) === "parent" && references.tableOf(column, table) === table;
    if (!tree || table.columns.some(hasParent)) continue;
    const { at, lines, cells: ids } = table.id;
    const cells = Array.from(tree.parents, (row) => ids[row] ?? "");
    const kept = table.columns.filter((column) => !tree.spent.includes(column));
    const parent = {
      heading: "parent",
      at,
      lines,
      cells,
      source: tree.source,
      target: table.name,
      isSingle: true,
    };
    table.columns.splice(0, table.columns.length, ...kept, parent);
    const message = `${table.name} is a tree, by ${tree.source.link?.table ?? tree.source.columns.join(" and ")}`;
    remarks.push({ kind: "note", table: table.name, message, brief: "" });
  }
}

const isStored = ({ source, unknownRows }: Column): boolean => !source.link && !source.where && !unknownRows;

/** A path that starts with its parent's, or that lists the ids above its row. */
function byPaths(table: Table): Tree[] {
  const named = [table.id, ...table.columns].filter(
    (each) => isStored(each) && !each.target && PATH.test(lastWordOf(each.heading)),
  );
  return named.flatMap((given): Tree[] => {
    const column = given.unsplit ?? given;
    if (column.source.syntax || column.source.columns.length !== 1) return [];
    const texts = distinctIn(column);
    const separator = SEPARATORS.find(
      (mark) => 4 * texts.filter((text) => text.includes(mark)).length >= texts.length,
    );
    const source = { ...column.source, ...(separator !== undefined && { separator }) };
    const lastRows = column.cells.map(
      (cell) => table.ids.get(partsOf(cell, separator ?? "/").at(-1) ?? "") ?? -1,
    );
    const listsAncestors = lastRows.every(
      (last, row) => last !== row && (last >= 0 || !/\w/.test(column.cells[row])),
    );
    if (listsAncestors)
      return [{ source: { ...source, syntax: "ancestry" }, parents: lastRows, spent: [given] }];
    const parents = new Problems().attempt(() => parentsByPath(column, separator));
    return parents ? [{ source: { ...source, syntax: "tree" }, parents, spent: [given] }] : [];
  });
}

/** Nested sets: of one tree, or of one for each value of another column. */
function byIntervals({ columns }: Table): Tree[] {
  const headed = (pattern: RegExp): Column | undefined =>
    columns.find((each) => isStored(each) && !each.target && pattern.test(each.heading));
  const ends = [headed(/(^|_)(lft|left|lf)(_|$)/i), headed(/(^|_)(rgt|rght|right|rt)(_|$)/i)].flatMap(
    (each) => each ?? [],
  );
  if (ends.length < 2) return [];
  const scopes = columns.filter((each) => isStored(each) && !each.source.syntax && /id$/i.test(each.heading));
  return [[], ...scopes.map((scope) => [scope])].flatMap((scope): Tree[] => {
    const parts = [...scope, ...ends];
    const parents = new Problems().attempt(() => parentsByIntervals(parts));
    const source = { columns: parts.flatMap((each) => each.source.columns), syntax: "nested-sets" as const };
    return parents ? [{ source, parents, spent: ends }] : [];
  });
}

/** Another table has a row for each ancestor of each row, with how far up that is. */
function byClosure(table: Table, references: References): Tree[] {
  return references.directory.tables.flatMap((closure): Tree[] => {
    const depth = closure.columns.find(({ heading }) =>
      /^(depth|distance|generations?|level|(path_?)?length)$/i.test(heading),
    );
    const ends = depth ? closure.columns.filter(({ heading }) => namesRelative(heading)) : [];
    if (!depth || closure === table || ends.length !== 2) return [];
    if (!ends.every((column) => references.tableOf(column, closure) === table)) return [];
    const [above, below] = /ancestor|parent/i.test(ends[0].heading) ? ends : ends.toReversed();
    const parents = new Int32Array(table.id.cells.length).fill(-1);
    for (const [row, distance] of depth.cells.entries()) {
      if (distance !== "1") continue;
      const [child, parent] = [below, above].map(({ cells }) => table.ids.get(cells[row]));
      if (child === undefined || parent === undefined || parents[child] >= 0) return [];
      parents[child] = parent;
    }
    const link = { table: tableNameOf(closure.sheet), column: below.heading };
    const where = [{ column: depth.heading, values: ["1"] }];
    return [{ source: { columns: [above.heading], link, where }, parents, spent: [] }];
  });
}
