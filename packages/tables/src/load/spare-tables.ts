import type { PolicyDraft } from "@orebac/model";
import { type Register, splitPrefix } from "../acl/naming/register.js";
import { endsInId, nameKey, tailKeysOf } from "../names.js";
import { columnsNamedBy, type Reading } from "../reading/reading.js";
import { isSecretHeading } from "../secrets.js";
import { crowdedOut } from "../sheets/crowd.js";
import { headerOf, isIdHeading } from "../sheets/header.js";
import { headOf, LARGE_ROWS, type Row, type Sheet } from "../sheets/sheet.js";

/** A large table that was not read. */
export interface PassedOver {
  readonly name: string;
  /** Whether it shares values with the tables that were read. If not, no rule could reach it. */
  readonly isLinked: boolean;
}

const headerRowOf = (sheet: Sheet): Row | undefined =>
  sheet.schema ? headOf(sheet)[0] : headerOf(headOf(sheet), sheet.name);

const headingsOf = (sheet: Sheet): readonly string[] => headerRowOf(sheet)?.cells ?? [];

/** The columns of the first rows under the header. */
export function firstColumnsOf(sheet: Sheet): { heading: string; cells: string[] }[] {
  const header = headerRowOf(sheet);
  const body = headOf(sheet).filter(({ line }) => line > (header?.line ?? 0));
  return (header?.cells ?? []).map((heading, i) => ({
    heading,
    cells: body.map(({ cells }) => cells[i] ?? ""),
  }));
}

/**
 * Sets of large tables to try doing without, the largest set first. Only their first rows are read. No table is in one
 * if the policy, the ACL's header or a table that stays names it.
 */
export function spareTablesAmong(
  tables: readonly Sheet[],
  acls: readonly Sheet[],
  policy: PolicyDraft | undefined,
  stated: Reading,
): Sheet[][] {
  // Without expectations, a policy means whatever is inferred from all the tables.
  if (policy?.rules?.length && !policy.preamble?.expectations) return [];
  const large = largeAmong(tables);
  if (large.length === 0) return [];
  const inAcls = acls.flatMap((acl) => headOf(acl).flatMap(({ cells }) => cells));
  const named = [
    ...classesNamedBy(policy),
    ...columnsNamedBy(stated).keys(),
    ...stated.classes.map(({ name }) => name),
    ...inAcls,
    ...inAcls.flatMap((cell) => splitPrefix(cell)?.[0] ?? []),
  ];
  // Two columns may be a link table, which gives another class a field under a name of its own.
  const mayBeLink = (sheet: Sheet): boolean =>
    headingsOf(sheet).filter((heading) => heading !== "" && !isSecretHeading(heading)).length <= 2;
  const isNamed = namer(named);
  const open = large.filter((sheet) => !mayBeLink(sheet) && !isNamed(tailKeysOf(sheet.name)));
  const mentions = new Map(tables.map((sheet) => [sheet, namer(wordsIn(sheet))]));
  const namers = new Map(
    open.map((sheet) => {
      const own = tailKeysOf(sheet.name);
      return [sheet, tables.filter((other) => other !== sheet && mentions.get(other)?.(own))];
    }),
  );
  const unnamedBy = (others: readonly Sheet[]): Sheet[] =>
    open.filter((sheet) => !namers.get(sheet)?.some((other) => others.includes(other)));
  let spare = open;
  for (let before = Number.POSITIVE_INFINITY; spare.length < before; ) {
    before = spare.length;
    spare = unnamedBy(tables.filter((sheet) => !spare.includes(sheet)));
  }
  const leaves = unnamedBy(tables);
  return (leaves.length < spare.length ? [spare, leaves] : [spare]).filter(({ length }) => length > 0);
}

/** Those that are large by themselves, or in a crowd. A database has chosen its own crowd, whose sheets say that they are large. */
function largeAmong(tables: readonly Sheet[]): Sheet[] {
  const rows = new Map(tables.map((sheet) => [sheet, sheet.size?.().rows ?? 0]));
  const large = tables.filter((sheet) => (rows.get(sheet) as number) > LARGE_ROWS);
  const files = tables.filter((sheet) => !large.includes(sheet) && (!sheet.schema || sheet.undeclared));
  const crowd = crowdedOut(files, (sheet) => ({
    rows: rows.get(sheet) as number,
    values: headingsOf(sheet).filter((heading) => !endsInId(heading)).length,
  }));
  return [...large, ...crowd];
}

function classesNamedBy({ preamble, rules = [] }: PolicyDraft = {}): string[] {
  return [
    ...(preamble?.expectations ?? []).flatMap(({ name, parent = name, fields }) => [
      name,
      parent,
      ...fields.map(({ type }) => type),
    ]),
    ...(preamble?.relations ?? []).flatMap(({ owner, source }) => [owner, source]),
    ...rules.flatMap(({ subjectType, resourceType }) => [subjectType, resourceType]),
  ].flatMap((name) => [name, name.replace(/Row$/, "")]);
}

/** `event_id` and `last_event` name `events`, and `user_id` names `auth_user`. */
export function isNamedBy(words: readonly string[], { name }: Sheet): boolean {
  return namer(words)(tailKeysOf(name));
}

/** Tells whether some words name a table, given the keys of its name's ends. */
function namer(words: readonly string[]): (own: readonly string[]) => boolean {
  const [tails, wholes] = [new Set(words.flatMap(tailKeysOf)), new Set(words.map(nameKey))];
  return (own) => tails.has(own[0]) || own.some((key) => wholes.has(key));
}

function wordsIn(sheet: Sheet): string[] {
  return [...headingsOf(sheet), ...(sheet.schema?.foreignKeys ?? []).map(({ table }) => table)];
}

/** Goes by its first rows: a column of references has the values of another table from the top. */
export function describeSpare(sheet: Sheet, { sources }: Register): PassedOver {
  const values = new Set(
    firstColumnsOf(sheet)
      .flatMap(({ heading, cells }) => (isIdHeading(heading, sheet.name) ? [] : cells))
      .flatMap((cell) => [cell, ...cell.split(/\s*[;,|]\s*/)]),
  );
  values.delete("");
  const isLinked =
    Boolean(sheet.schema?.foreignKeys?.length) ||
    sources.some(
      (source) =>
        isNamedBy(headingsOf(sheet), { ...sheet, name: source.name }) ||
        source.columns.some(({ cells }) => cells.some((cell) => values.has(cell))),
    );
  return { name: sheet.name, isLinked };
}
