import {
  type ClassSource,
  type Expectation,
  type FieldSource,
  InputError,
  type Location,
  type Matches,
  quote,
  type RowFilter,
} from "@orebac/model";
import { CELL_SYNTAXES } from "@orebac/model/internal";
import { syntaxMismatch } from "../sources.js";
import type { PhraseCursor } from "./phrase-cursor.js";

type Clauses<T> = Readonly<Record<string, (cursor: PhraseCursor) => Partial<T>>>;

const CLASS_CLAUSES: Clauses<ClassSource> = {
  from: (cursor) => (cursor.accept("the", "acl") ? { isFromAcl: true } : { table: cursor.word("a table") }),
  key: (cursor) => ({ key: cursor.words("a column") }),
  numbered: () => ({ isNumbered: true }),
  verbatim: () => ({ isVerbatim: true }),
  where: (cursor) => ({ where: readFilters(cursor) }),
};

const FIELD_CLAUSES: Clauses<FieldSource> = {
  where: (cursor) => ({ where: readFilters(cursor) }),
  as: readSyntax,
  split: (cursor) => ({ separator: cursor.word("a separator in quotes") }),
  at: (cursor) => ({ path: readPath(cursor) }),
  none: (cursor) => ({ none: cursor.words("a value") }),
  names: (cursor) => ({ names: cursor.group(() => readName(cursor)) }),
  by: (cursor) => ({ by: readMatches(cursor) }),
  "or none": () => ({ mayDangle: true }),
};

/**
 * What stands between the name of an expected class and its braces.
 * @throws InputError at the first fault.
 */
export function readClassHead(cursor: PhraseCursor): Pick<Expectation, "parent" | "source"> {
  const hasParent = cursor.accept("extends");
  if (hasParent && cursor.next?.kind !== "name") cursor.fail("a class name");
  const parent = hasParent ? { parent: cursor.word("a class name") } : {};
  if (!cursor.next) return parent;
  const misplaced = (): never => {
    throw new InputError('"extends" stands once, right after the name of the class', cursor.location);
  };
  return { ...parent, source: readClauses(cursor, { extends: misplaced, ...CLASS_CLAUSES }).stated };
}

/**
 * What follows the type of an expected field.
 * @throws InputError at the first fault.
 */
export function readFieldSource(cursor: PhraseCursor): FieldSource {
  cursor.expect("from", '"from", "," or "}"');
  const origin = readOrigin(cursor);
  const { stated, places } = readClauses(cursor, FIELD_CLAUSES);
  for (const [property, word] of [
    ["separator", "split"],
    ["path", "at"],
  ] as const) {
    const mismatch = syntaxMismatch(stated, property);
    if (mismatch) throw new InputError(`${quote(word)} ${mismatch}`, places.get(word));
  }
  return { ...origin, ...stated };
}

function readClauses<T>(
  cursor: PhraseCursor,
  clauses: Clauses<T>,
): { stated: Partial<T>; places: ReadonlyMap<string, Location> } {
  const stated: Partial<T> = {};
  const places = new Map<string, Location>();
  while (cursor.next) {
    const at = cursor.location;
    const word = cursor.choose("clause", Object.keys(clauses));
    const clause = clauses[word](cursor);
    // One "as" may give the syntax, and another the category.
    const isRepeated = word === "as" ? Object.keys(clause).some((key) => key in stated) : places.has(word);
    if (isRepeated) throw new InputError(`${quote(word)} is given twice`, at);
    places.set(word, at);
    Object.assign(stated, clause);
  }
  return { stated, places };
}

function readOrigin(cursor: PhraseCursor): Pick<FieldSource, "columns" | "link"> {
  if (cursor.sees("(")) return { columns: readColumns(cursor) };
  const first = cursor.word("a column or a table");
  if (!cursor.accept("(")) return { columns: [first] };
  const column = cursor.word("a column");
  const by = cursor.accept("by") ? { by: readMatches(cursor) } : undefined;
  cursor.expect("->", by ? '"->"' : '"by" or "->"');
  const columns = readColumns(cursor);
  cursor.expect(")");
  return { columns, link: { table: first, column, ...by } };
}

function readColumns(cursor: PhraseCursor): string[] {
  if (cursor.sees("(", ")")) throw new InputError("expected at least one column", cursor.location);
  return cursor.words("a column");
}

function readSyntax(cursor: PhraseCursor): Partial<FieldSource> {
  const syntax = cursor.choose("syntax", [...CELL_SYNTAXES, "category"]);
  if (syntax === "category") return { isCategory: true };
  return cursor.accept("category") ? { syntax, isCategory: true } : { syntax };
}

function readPath(cursor: PhraseCursor): string[] {
  const steps: string[][] = [];
  do {
    // The lexer takes `0.name` for one literal.
    const isLiteral = cursor.next?.kind === "literal";
    const key = cursor.word("a key");
    steps.push(isLiteral ? key.split(".") : [key]);
  } while (cursor.accept("."));
  return steps.flat();
}

function readName(cursor: PhraseCursor): [value: string, name: string] {
  const isLiteral = cursor.next?.kind === "literal";
  const value = cursor.word("a value");
  if (cursor.accept(":")) return [value, cursor.word("a name")];
  // The lexer takes `1:open` for one literal.
  const parts = value.split(":");
  return isLiteral && parts.length === 2 ? [parts[0], parts[1]] : cursor.fail('":"');
}

function readMatches(cursor: PhraseCursor): Matches {
  const matches: string[][] = [];
  do {
    if (cursor.sees("none")) cursor.fail('"key" or a column, in quotes if it is called none');
    matches.push(cursor.accept("key") ? [] : readColumns(cursor));
  } while (!cursor.sees("or", "none") && cursor.accept("or"));
  return matches;
}

function readFilters(cursor: PhraseCursor, mayLookUp: boolean = true): RowFilter[] {
  const filters: RowFilter[] = [];
  do filters.push(readFilter(cursor, mayLookUp));
  while (cursor.accept("and"));
  return filters;
}

function readFilter(cursor: PhraseCursor, mayLookUp: boolean): RowFilter {
  const column = cursor.word("a column");
  if (cursor.accept("=")) return { column, values: [cursor.word("a value")] };
  cursor.expect("in", '"=" or "in"');
  if (cursor.sees("(")) return { column, values: cursor.words("a value") };
  if (!mayLookUp) cursor.fail("values in brackets, since a lookup cannot hold another");
  const table = cursor.word("values in brackets, or a table");
  cursor.expect("(", '"(" and a column of that table');
  const selected = cursor.word("a column");
  const where = cursor.accept("where") ? readFilters(cursor, false) : [];
  cursor.expect(")", where.length > 0 ? '"and" or ")"' : '"where" or ")"');
  return { column, lookup: { table, column: selected, where } };
}
