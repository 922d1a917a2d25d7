import { Problems } from "@orebac/model";
import {
  flagOf,
  isComposite,
  type Notation,
  parseStructure,
  plainName,
  valuesAt,
} from "../../apply/structure.js";
import { camelCase, wordsOf } from "../../names.js";
import { isSecretHeading } from "../../secrets.js";
import { isNoValue } from "../../sheets/grid.js";
import type { References } from "../references.js";
import type { Remark } from "../remarks.js";
import { type Column, distinctIn } from "../table.js";

const OPENINGS: readonly (readonly [Notation, RegExp])[] = [
  ["json", /^(\{\s*["}]|\[\s*[{\]])/],
  ["php", /^(a:\d+:\{|O:\d+:")/],
  ["yaml", /^(---|- \S.*\n- )/],
];
/** A record with more keys than this, or deeper ones, is a document and no set of attributes. */
const MAX_KEYS = 24;
const MAX_STEPS = 3;

/** Replaces each column of JSON, YAML or PHP with one for its list, or one for each key of its records. */
export function unfoldStructures({ directory }: References, remarks: Remark[]): void {
  for (const table of directory.tables) {
    for (const given of table.columns.filter(hasCellsAsStored)) {
      const column = given.unsplit ?? given;
      const first = column.cells.find((cell) => !isNoValue(cell, column)) ?? "";
      const notation = OPENINGS.find(([, opening]) => opening.test(first))?.[0];
      const parsed = notation && !column.source.syntax ? parseAll(column, notation) : undefined;
      if (!notation || !parsed) continue;
      const paths = pathsIn([...parsed.values()], notation);
      if (paths.length === 0) continue;
      const whyLeftOut = `has more than ${MAX_KEYS} keys; a reading can choose one, as in "as ${notation} at KEY"`;
      const parts =
        paths.length > MAX_KEYS
          ? [{ ...column, whyLeftOut }]
          : paths.flatMap((path) => partOf(column, parsed, path, notation));
      table.columns.splice(table.columns.indexOf(given), 1, ...parts);
      const message = `${table.name}.${column.heading} is read as ${notation}`;
      remarks.push({ kind: "note", table: table.name, column: column.heading, message, brief: "" });
    }
  }
}

/** A set that is gathered from another table's rows is written as JSON, whatever those hold. */
function hasCellsAsStored({ source, isSet, members, whyLeftOut }: Column): boolean {
  return !(source.link && isSet) && !members && !whyLeftOut;
}

/** What each cell holds, if all are lists or records. */
function parseAll(column: Column, notation: Notation): Map<string, unknown> | undefined {
  const parsed = new Problems().attempt(
    () => new Map(distinctIn(column).map((cell) => [cell, parseStructure(cell, notation)])),
  );
  return parsed && [...parsed.values()].every((data) => data === null || isComposite(data))
    ? parsed
    : undefined;
}

/** The ways to the plain values, lists and sets of flags in some structures. */
function pathsIn(
  all: readonly unknown[],
  notation: Notation,
  path: readonly string[] = [],
): (readonly string[])[] {
  const values = all.flat(Number.POSITIVE_INFINITY).filter((value) => value !== null && value !== undefined);
  const records = values.filter(isComposite);
  if (records.length === 0) return values.length > 0 ? [path] : [];
  const entries = records.flatMap((record) => Object.entries(record));
  const keys = [...new Set(entries.map(([key]) => key))].sort();
  // Where rows have different keys and each is a flag, the keys are the values.
  const isSetOfFlags =
    entries.every(([, value]) => flagOf(value) !== undefined) &&
    records.some((record) => Object.keys(record).length !== keys.length);
  if (isSetOfFlags) return [path];
  if (path.length === MAX_STEPS) return [];
  return keys
    .filter((key) => wordsOf(key).length > 0 && !isSecretHeading(key))
    .slice(0, MAX_KEYS + 1)
    .flatMap((key) => {
      const inner = entries.filter(([each]) => each === key).map(([, value]) => value);
      return pathsIn(inner, notation, [...path, plainName(key, notation)]);
    });
}

function partOf(
  column: Column,
  parsed: ReadonlyMap<string, unknown>,
  path: readonly string[],
  notation: Notation,
): Column[] {
  const lists = new Problems().attempt(
    () => new Map([...parsed].map(([cell, data]) => [cell, valuesAt(data, path, notation)])),
  );
  if (!lists) return [];
  const isSet = [...parsed.values()].some((data) => holdsSet(data, path, notation));
  const cellOf = (values: readonly string[] = []): string =>
    isSet ? JSON.stringify(values) : (values[0] ?? "");
  const { at, lines, unknownRows, source } = column;
  return [
    {
      heading: path.length > 0 ? camelCase([column.heading, ...path].flatMap(wordsOf)) : column.heading,
      at,
      lines,
      unknownRows,
      cells: column.cells.map((cell) => cellOf(lists.get(cell))),
      source: { ...source, syntax: notation, ...(path.length > 0 && { path }) },
      ...(isSet ? { isSet } : { isSingle: true, isLiteral: true }),
    },
  ];
}

function holdsSet(data: unknown, path: readonly string[], notation: Notation): boolean {
  if (!isComposite(data)) return false;
  if (Array.isArray(data) || path.length === 0) return true;
  const entry = Object.entries(data).find(([key]) => plainName(key, notation) === path[0]);
  return holdsSet(entry?.[1], path.slice(1), notation);
}
