import {
  type ActionColumns,
  type CellPart,
  type CellValue,
  type GrantsReading,
  InputError,
  type NamePart,
  type NameSource,
  type Period,
  type Problems,
  quote,
  type ValueFilter,
  type ValueMeaning,
} from "@orebac/model";
import { GRANT_SHAPES, MEANINGS } from "@orebac/model/internal";
import type { PhraseCursor } from "./phrase-cursor.js";

type Kind = GrantsReading["kind"];

interface Clause {
  /** What it adds to the statement so far. */
  read(cursor: PhraseCursor, before: GrantsReading, problems: Problems): Partial<GrantsReading>;
  readonly mayRepeat?: boolean;
  readonly onlyOf?: Kind;
}

const CLAUSES: Readonly<Record<string, Clause>> = {
  subject: { read: (cursor) => ({ subject: readSource(cursor, "subject") }) },
  resource: { read: (cursor) => ({ resource: readSource(cursor, "resource") }) },
  action: { read: (cursor) => ({ action: readSource(cursor, "action") }) },
  actions: { read: (cursor, { kind }) => ({ actionColumns: readActionColumns(cursor, kind) }) },
  marks: {
    read: (cursor, { kind }, problems) => ({
      marks: readMeanings(cursor, kind === "acl" ? [...MEANINGS, "actions"] : MEANINGS, problems),
    }),
  },
  effect: { read: readEffect, mayRepeat: true },
  where: { read: (cursor, { where = [] }) => ({ where: [...where, readFilter(cursor)] }), mayRepeat: true },
  valid: { read: (cursor) => ({ period: readPeriod(cursor) }), onlyOf: "acl" },
  "fill down": { read: (cursor) => ({ fillDown: readColumns(cursor) }), onlyOf: "acl" },
  shape: { read: (cursor) => ({ shape: cursor.choose("shape", GRANT_SHAPES) }), onlyOf: "acl" },
  header: { read: (cursor) => ({ hasHeader: cursor.choose("answer", ["yes", "no"]) === "yes" }) },
  verbatim: { read: (cursor) => ({ isVerbatim: cursor.choose("answer", ["yes", "no"]) === "yes" }) },
  time: { read: (cursor) => ({ time: readTime(cursor) }), onlyOf: "log" },
  "known by": { read: (cursor) => ({ knownBy: readColumns(cursor) }), onlyOf: "log" },
  ignore: {
    read: (cursor, { ignored = [] }) => ({ ignored: [...ignored, ...readColumns(cursor)] }),
    mayRepeat: true,
  },
};

/**
 * A whole `expect acl` or `expect log` statement. Each value that still lacks its meaning goes to `problems`.
 * @throws InputError at the first other fault.
 */
export function readGrantsReading(cursor: PhraseCursor, problems: Problems): GrantsReading {
  const at = cursor.location;
  cursor.expect("expect");
  const kind = cursor.choose("kind", ["acl", "log"]);
  const file = cursor.accept("from") ? { file: readColumn(cursor, "a file") } : undefined;
  cursor.expect("{", file ? '"{"' : '"from" or "{"');
  let reading: GrantsReading = { kind, ...file, at };
  const given = new Set<string>();
  eachMember(cursor, () => {
    const place = cursor.location;
    const word = cursor.choose("clause", Object.keys(CLAUSES));
    const { read, mayRepeat, onlyOf = kind } = CLAUSES[word];
    if (onlyOf !== kind) throw new InputError(`only "expect ${onlyOf}" takes ${quote(word)}`, place);
    if (given.has(word) && !mayRepeat) throw new InputError(`${quote(word)} is given twice`, place);
    given.add(word);
    if (given.has("action") && given.has("actions"))
      throw new InputError('give "action" or "actions", not both', place);
    // A class ignores a column with no colon, and so may this.
    if (!cursor.accept(":") && word !== "ignore") cursor.fail('":"');
    reading = { ...reading, ...read(cursor, reading, problems) };
  });
  return reading;
}

/** Up to and with the closing brace. */
function eachMember(cursor: PhraseCursor, read: () => void): void {
  while (!cursor.accept("}")) {
    read();
    if (!cursor.sees("}")) cursor.expect(",", '"," or "}"');
  }
}

/** A path such as `user.name` needs no quotes. */
function readColumn(cursor: PhraseCursor, wanted: string = "a column"): string {
  const steps = [cursor.word(wanted)];
  while (cursor.accept(".")) steps.push(cursor.word("the rest of the name"));
  return steps.join(".");
}

function readColumns(cursor: PhraseCursor): string[] {
  return cursor.sees("(") ? cursor.group(() => readColumn(cursor)) : [readColumn(cursor)];
}

function readSource(cursor: PhraseCursor, role: string): NameSource {
  if (cursor.sees("?")) throw new InputError(`write the column of the ${role} for this "?"`, cursor.location);
  const alternatives: NamePart[][] = [];
  do {
    const parts: NamePart[] = [];
    do parts.push(cursor.accept("always") ? { constant: readColumn(cursor, "a name") } : readCell(cursor));
    while (cursor.accept("+"));
    alternatives.push(parts);
  } while (cursor.accept("or"));
  return alternatives;
}

function readCell(cursor: PhraseCursor): CellPart {
  const readMark = (): string =>
    cursor.next?.text === "" ? cursor.fail("a text that is not empty") : cursor.word("a text in quotes");
  const readPlace = (): number =>
    /^[1-9]\d{0,5}$/.test(cursor.next?.text ?? "") ? Number(cursor.word("")) : cursor.fail("a number from 1");
  return {
    column: readColumn(cursor),
    ...(cursor.accept("word") && { word: readPlace() }),
    ...(cursor.accept("after") && { after: readMark() }),
    ...(cursor.accept("before") && { before: readMark() }),
  };
}

function readActionColumns(cursor: PhraseCursor, kind: Kind): ActionColumns {
  if (cursor.sees("(", ")")) throw new InputError("expected at least one column", cursor.location);
  const columns = cursor.group(() => ({
    column: readColumn(cursor),
    ...(cursor.accept("as") && { action: readColumn(cursor, "an action") }),
  }));
  if (!cursor.accept("hold")) return { columns, hold: "marks" };
  if (kind === "log" && !cursor.sees("marks")) cursor.fail('"marks"');
  return { columns, hold: cursor.choose("content", ["marks", "subjects"]) };
}

function readEffect(
  cursor: PhraseCursor,
  { effects }: GrantsReading,
  problems: Problems,
): Partial<GrantsReading> {
  const at = cursor.location;
  const isNone = cursor.accept("none");
  if (effects && (isNone || effects.length === 0))
    throw new InputError('"effect: none" cannot stand beside another effect', at);
  if (isNone) return { effects: [] };
  const column = readColumn(cursor);
  if (effects?.some((each) => each.column === column))
    throw new InputError(`the effect ${quote(column)} is given twice`, at);
  const meanings = cursor.sees("{") ? readMeanings(cursor, MEANINGS, problems) : [];
  return { effects: [...(effects ?? []), { column, meanings }] };
}

function readValue(cursor: PhraseCursor): CellValue {
  const isPattern = !cursor.sees("like", ":") && cursor.accept("like");
  return isPattern
    ? { value: cursor.word("a pattern"), isPattern }
    : { value: readColumn(cursor, "a value") };
}

function readMeanings<M extends string>(
  cursor: PhraseCursor,
  choices: readonly M[],
  problems: Problems,
): ValueMeaning<M>[] {
  const meanings: ValueMeaning<M>[] = [];
  const given = new Set<string>();
  cursor.expect("{");
  eachMember(cursor, () => {
    const at = cursor.location;
    cursor.partAtColon();
    const cell = readValue(cursor);
    const key = JSON.stringify(cell);
    if (given.has(key)) throw new InputError(`the value ${quote(cell.value)} is given twice`, at);
    given.add(key);
    cursor.expect(":");
    const open = cursor.location;
    if (cursor.accept("?"))
      problems.add(`write what ${quote(cell.value)} means for this "?": ${choices.join(", ")}`, open);
    else meanings.push({ ...cell, meaning: cursor.choose("meaning", choices) });
  });
  return meanings;
}

function readFilter(cursor: PhraseCursor): ValueFilter {
  const column = readColumn(cursor);
  if (cursor.accept("=")) return { column, values: [readValue(cursor)] };
  if (cursor.accept("!", "=")) return { column, values: [readValue(cursor)], isNegated: true };
  const negation = cursor.accept("not") && { isNegated: true };
  if (cursor.sees("like")) return { column, values: [readValue(cursor)], ...negation };
  cursor.expect("in", negation ? '"in" or "like"' : '"=", "!=", "in", "like" or "not"');
  return { column, values: cursor.group(() => readValue(cursor)), ...negation };
}

function readPeriod(cursor: PhraseCursor): Period {
  const ends = {
    ...(cursor.accept("from") && { from: readColumn(cursor) }),
    ...(cursor.accept("until") && { until: readColumn(cursor) }),
  };
  if (Object.keys(ends).length === 0) cursor.fail('"from" or "until"');
  cursor.expect("on", '"on" and a day');
  const day = cursor.next?.text ?? "";
  if (new Date(day).toJSON()?.slice(0, 10) !== day) cursor.fail("a day such as 2025-03-04");
  return { ...ends, day: cursor.word("a day") };
}

function readTime(cursor: PhraseCursor): string[] {
  if (cursor.accept("none")) return [];
  const first = readColumn(cursor);
  return cursor.accept("+") ? [first, readColumn(cursor)] : [first];
}
