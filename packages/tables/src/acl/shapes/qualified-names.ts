import { InputError, quote } from "@orebac/model";
import { classNameOf } from "../../names.js";
import { Coded } from "../../sheets/coded.js";
import type { Names } from "../entries.js";
import { mayMean } from "../naming/numbers.js";
import { isPattern } from "../naming/patterns.js";
import type { Register } from "../naming/register.js";
import { isGroupWord, isUserWord } from "../words/cells.js";
import { typedSide } from "../words/headings.js";
import type { Body } from "./body.js";

/** Joins the parts of a name while it is worked on; no cell holds it. */
const JOINT = "\0";

/**
 * The names that one or more columns give. The last is the name proper, and each other says its class or where it lies.
 * `used` are the columns that turned out to matter. With `keepsAll`, those are all.
 */
export function namesIn(
  body: Body,
  positions: readonly number[],
  register: Register,
  keepsAll: boolean,
): Names & { readonly used: readonly number[] } {
  const { headings, columns } = body;
  const type = positions.length > 1 ? positions.find((column) => typedSide(headings[column])) : undefined;
  const main = positions.findLast((column) => column !== type) as number;
  const heading = headings[main];
  const classes = type === undefined ? undefined : classesIn(body, type, main, register);
  const places = positions.filter((column) => column !== main && (column !== type || !classes));
  // `*` in one schema is not `*` in all.
  const hasPattern = places.length > 0 && columns[main].values.some(isPattern);
  const telling = places.filter(
    (column) =>
      !columns[main].determines(columns[column]) || (hasPattern && columns[column].values.length > 1),
  );
  const isKnown = (name: string): boolean => register.guess(name).length > 0;
  const spelled = places.length > 0 ? knownSpelling(body, [...places, main], register) : undefined;
  if (spelled) return { cells: spelled, heading, used: [...places, main] };

  const needsEveryPlace = keepsAll && telling.length < places.length && !columns[main].filled.every(isKnown);
  const parts = [...(needsEveryPlace ? places : telling), main];
  const used = type !== undefined && classes ? [type, ...parts] : parts;
  if (parts.length > 1) return { ...madeUpSpelling(body, used), used };
  if (type === undefined || !classes) return { cells: columns[main], heading, used: [main] };
  const typed = (row: number): string => {
    const className = classes.get(columns[type].at(row));
    const name = columns[main].at(row);
    return className === undefined || name === "" ? name : `${className}:${name}`;
  };
  return { cells: Coded.from(body.lines.length, typed), used: [type, main] };
}

/** The class that each value of a type column means. Undefined if the types only sort the rows of one table. */
function classesIn(
  { headings, columns, at }: Body,
  type: number,
  main: number,
  register: Register,
): Map<string, string> | undefined {
  const values = columns[type].filled;
  const labels = register.labelsFor(headings[type], values)?.of;
  const wordOf = (value: string): string => labels?.get(value) ?? value;
  const calledSo = (value: string): string | undefined => {
    const [name, other] = register.classesCalled(wordOf(value));
    return other === undefined ? name : undefined;
  };
  const areKnown = columns[main].filled.some((name) => register.guess(name).length > 0);
  const arePrincipals = values.every((value) => isUserWord(value) || isGroupWord(value));
  const areWords = values.every((value) => /^\p{L}/u.test(wordOf(value)));
  // Each table numbers its rows from 1, so a number that is found may well be that of another type's row.
  const isSynonym =
    values.length === 1 &&
    (!areWords || register.sources.some(({ className }) => mayMean(wordOf(values[0]), className)));
  const mayBeChance =
    !isSynonym && columns[main].filled.every((name) => /^\d+$/.test(name)) && !isAColumn(values, register);
  if (areKnown && mayBeChance && values.length > 1 && !areWords)
    throw new InputError(
      `no table says which types the numbers under ${quote(headings[type])} stand for: add it, or write the types' names`,
      at,
    );
  const sortsOneTable = (areKnown && !mayBeChance) || !areWords;
  if (!values.some(calledSo) && sortsOneTable && !arePrincipals) return undefined;
  const madeUp = (word: string): string =>
    isGroupWord(word) ? "Group" : isUserWord(word) ? "User" : classNameOf(word);
  return new Map(values.map((value) => [value, calledSo(value) ?? madeUp(wordOf(value))]));
}

/** Whether some table has all these values in one column, other than its ids. */
function isAColumn(values: readonly string[], { sources }: Register): boolean {
  return sources.some(({ columns }) =>
    columns.slice(1).some(({ cells }) => values.every((value) => cells.includes(value))),
  );
}

function tuplesOf({ columns, lines }: Body, parts: readonly number[]): Coded {
  return Coded.from(lines.length, (row) => parts.map((column) => columns[column].at(row)).join(JOINT));
}

function respelled(tuples: Coded, names: readonly string[]): Coded {
  const { codes } = tuples;
  return Coded.from(codes.length, (row) => names[codes[row]]);
}

/** The names as a table has them: in one column, with some mark between the parts, or in a column for each part. */
function knownSpelling(body: Body, parts: readonly number[], register: Register): Coded | undefined {
  const tuples = tuplesOf(body, parts);
  const split = tuples.values.map((tuple) => tuple.split(JOINT));
  const isKnown = (name: string): boolean =>
    register.ids.find(name).length > 0 || register.keys.some((key) => key.find(name).length > 0);
  const isMostlyKnown = (names: readonly string[]): boolean =>
    2 * names.filter(isKnown).length > names.length;
  const joined = [...".\\/:"].map((mark) => split.map((tuple) => tuple.join(mark)));
  const byColumns = register.sources.flatMap(({ columns, className, idAt }) => {
    const holders = parts.map((part) =>
      columns.find(
        ({ cells }) =>
          2 * new Set(cells.filter((cell) => body.columns[part].has(cell))).size >
          body.columns[part].values.length,
      ),
    );
    if (holders.includes(undefined) || new Set(holders).size < parts.length) return [];
    const rows = new Map(
      columns[0].cells.map((_, row) => [holders.map((holder) => holder?.cells[row]).join(JOINT), row]),
    );
    if (rows.size < columns[0].cells.length) return [];
    return [
      tuples.values.map((tuple, i) =>
        rows.has(tuple) ? `${className}:${idAt(rows.get(tuple) as number)}` : split[i].join("/"),
      ),
    ];
  });
  const names = [...joined, ...byColumns].find(isMostlyKnown);
  return names && respelled(tuples, names);
}

/** Names for objects that no table lists, joined by a mark that keeps them all apart. */
function madeUpSpelling(body: Body, parts: readonly number[]): Names {
  const tuples = tuplesOf(body, parts);
  const split = tuples.values.map((tuple) => tuple.split(JOINT));
  const joined = ["/", " / "].map((mark) => split.map((tuple) => tuple.join(mark)));
  const names =
    joined.find((each) => new Set(each).size === each.length) ??
    split.map((tuple) => tuple.map(encodeURIComponent).join("/"));
  const header = ["id", ...parts.map((column) => body.headings[column] || `part${column + 1}`)];
  return {
    cells: respelled(tuples, names),
    parts: [header, ...split.map((tuple, i) => [names[i], ...tuple])],
  };
}
