import { type GrantsReading, InputError, type NameSource, quote, type ValueMeaning } from "@orebac/model";
import type { AclColumns } from "../acl/acl-columns.js";
import { findColumn } from "../apply/grants/columns.js";
import { agreed } from "./overlay.js";

/** What the user has said of how ACLs and logs are read. */
export interface Statements {
  /** Which columns of the ACL or the log are what: a short form of a reading. */
  readonly aclColumns?: AclColumns;
  /** Whole or partial readings. Those that fit a file are joined. */
  readonly grantsReadings?: readonly GrantsReading[];
}

interface Named {
  readonly file: string;
  readonly name?: string;
}

/** As the flag's column of effect, it says that there is none. */
const NO_EFFECT = "none";

/** Whether a reading's `from` means this file, sheet or table. */
export function isFrom({ file: stated }: GrantsReading, { file, name }: Named): boolean {
  if (stated === undefined) return false;
  const paths = [file, file.replace(/\[.*\]$/, "")].map((path) => `/${path.replaceAll("\\", "/")}`);
  return stated === name || paths.some((path) => path.endsWith(`/${stated.replace(/^\.?\//, "")}`));
}

/**
 * All that is stated of one ACL or log, as one reading. With its `headings`, the flag may name one that has a `+`.
 * @throws InputError where two statements say different things.
 */
export function statedFor(
  kind: GrantsReading["kind"],
  sheet: Named,
  { aclColumns, grantsReadings = [] }: Statements,
  headings: readonly string[] = [],
): GrantsReading | undefined {
  const statements = grantsReadings.filter(
    (each) => each.kind === kind && (each.file === undefined || isFrom(each, sheet)),
  );
  const flag = aclColumns && withoutRestated(readingOfFlag(kind, aclColumns, headings), statements, headings);
  const fitting = flag ? [flag, ...statements] : statements;
  return fitting.length > 0 ? fitting.reduce(joinReadings) : undefined;
}

/** @throws InputError for a reading of some other file, since what it states would be lost without a word. */
export function requireFiles(
  kind: GrantsReading["kind"],
  sheets: readonly Named[],
  { grantsReadings = [] }: Statements,
): void {
  for (const reading of grantsReadings) {
    const { file, at } = reading;
    if (reading.kind !== kind || file === undefined || sheets.some((sheet) => isFrom(reading, sheet)))
      continue;
    const what = kind === "acl" ? "ACL" : "log";
    throw new InputError(`no ${what} is called ${quote(file)}: correct the name, or leave out "from"`, at);
  }
}

/** The columns from which a reading takes anything. */
export function columnsUsedBy(reading: GrantsReading): string[] {
  const {
    subject = [],
    resource = [],
    action = [],
    actionColumns,
    effects = [],
    where = [],
    period,
    time = [],
  } = reading;
  const users = [
    ...[...subject, ...resource, ...action].flat(),
    ...(actionColumns?.columns ?? []),
    ...effects,
    ...where,
  ];
  const columns = users.flatMap((each) => ("column" in each ? each.column : []));
  return [...new Set([...columns, period?.from ?? [], period?.until ?? [], ...time].flat())];
}

function readingOfFlag(
  kind: GrantsReading["kind"],
  { subject, resource, action, effect }: AclColumns,
  headings: readonly string[],
): GrantsReading {
  const isHeading = (text: string): boolean =>
    headings.some((each) => each.toLowerCase() === text.toLowerCase());
  const columnsIn = (text: string): { column: string }[] =>
    (isHeading(text) ? [text] : text.split("+")).map((column) => ({ column: column.trim() }));
  const sourceOf = (text: string): NameSource => [columnsIn(text)];
  const actions = action === undefined ? [] : columnsIn(action);
  const effects =
    effect === undefined || (effect === NO_EFFECT && !isHeading(effect)) ? [] : columnsIn(effect);
  return {
    kind,
    ...(subject !== undefined && { subject: sourceOf(subject) }),
    ...(resource !== undefined && { resource: sourceOf(resource) }),
    ...(actions.length === 1 && { action: [actions] }),
    ...(actions.length > 1 && { actionColumns: { columns: actions, hold: "marks" } }),
    ...(effect !== undefined && { effects: effects.map(({ column }) => ({ column, meanings: [] })) }),
  };
}

/** A statement may say more than the flag can: the same columns with qualifiers, cuts or alternatives. */
function withoutRestated(
  flag: GrantsReading,
  statements: readonly GrantsReading[],
  headings: readonly string[],
): GrantsReading {
  const keyOf = (column: string): string => (headings[findColumn(headings, column)] ?? column).toLowerCase();
  const keysIn = (clause: Partial<GrantsReading>): string[] =>
    columnsUsedBy({ kind: flag.kind, ...clause }).map(keyOf);
  const isRestated = (pick: (reading: GrantsReading) => Partial<GrantsReading>): boolean =>
    statements.some((each) => keysIn(pick(flag)).every((key) => keysIn(pick(each)).includes(key)));
  return {
    ...flag,
    ...(isRestated(({ subject }) => ({ subject })) && { subject: undefined }),
    ...(isRestated(({ resource }) => ({ resource })) && { resource: undefined }),
    ...(isRestated(({ action, actionColumns }) => ({ action, actionColumns })) && {
      action: undefined,
      actionColumns: undefined,
    }),
    ...(flag.effects?.length && isRestated(({ effects }) => ({ effects })) && { effects: undefined }),
  };
}

const SINGLE_CLAUSES = {
  shape: "the shape",
  hasHeader: "whether there is a header",
  subject: "the subject",
  resource: "the resource",
  action: "the action",
  actionColumns: "the actions",
  period: "when a row is valid",
  isVerbatim: "whether names are verbatim",
  time: "the time",
} as const;

function joinReadings(first: GrantsReading, second: GrantsReading): GrantsReading {
  const at = second.at ?? first.at;
  const singles = Object.entries(SINGLE_CLAUSES).map(([clause, what]) => {
    const key = clause as keyof typeof SINGLE_CLAUSES;
    return [key, agreed<unknown>(first[key], second[key], what, at)];
  });
  const both = <T>(one?: readonly T[], other?: readonly T[]): T[] | undefined =>
    (one ?? other) && [...new Set([...(one ?? []), ...(other ?? [])])];
  const joinMeanings = <M>(all: readonly ValueMeaning<M>[]): ValueMeaning<M>[] => {
    const byValue = new Map<string, ValueMeaning<M>>();
    for (const each of all) {
      const key = `${each.isPattern === true} ${each.value}`;
      agreed(byValue.get(key)?.meaning, each.meaning, `what ${quote(each.value)} means`, at);
      byValue.set(key, each);
    }
    return [...byValue.values()];
  };
  const [lacksEffect, otherLacks] = [first, second].map(({ effects }) => effects && effects.length === 0);
  agreed(lacksEffect, otherLacks, "whether there is an effect", at);
  const maps = both(first.effects, second.effects);
  const marks = both(first.marks, second.marks);
  const joined: GrantsReading = {
    ...Object.fromEntries(singles),
    kind: first.kind,
    file: first.file ?? second.file,
    at,
    marks: marks && joinMeanings(marks),
    effects:
      maps &&
      [...new Set(maps.map(({ column }) => column))].map((column) => ({
        column,
        meanings: joinMeanings(maps.flatMap((each) => (each.column === column ? each.meanings : []))),
      })),
    where: both(first.where, second.where),
    fillDown: both(first.fillDown, second.fillDown),
    ignored: both(first.ignored, second.ignored),
  };
  agreed(first.action ?? first.actionColumns, second.action ?? second.actionColumns, "the action", at);
  const stated = Object.entries(joined);
  return { kind: first.kind, ...Object.fromEntries(stated.filter(([, value]) => value !== undefined)) };
}
