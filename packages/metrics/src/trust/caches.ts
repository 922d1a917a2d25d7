import type { Evaluator, IndexedRule } from "@orebac/evaluator";
import { type Acl, Reliance } from "@orebac/model";
import type { Schema } from "../evidence/schema.js";
import { type Link, Links } from "./links.js";

/** A table that rules lean on, though the application may only compute it from what really decides. */
export interface Cache {
  readonly table: string;
  /** The rules that use it, counted from 1. */
  readonly rules: readonly number[];
  /** The tables from which nearly all of its rows follow. If there are none, it nearly is the ACL. */
  readonly followsFrom: readonly string[];
}

/** A cache may be stale. */
const NEARLY = 0.95;
/** A cache keeps only those pairs of a source that give some access, but at least this share. */
const LEAST_KEPT = 1 / 3;
/** Fewer pairs than this agree by chance. */
const FEW_PAIRS = 20;
/** A table is judged on the rows of at most this many of the things that it links. */
const MOST_STARTS = 64;

export function cachesAmong(
  rules: readonly IndexedRule[],
  evaluator: Evaluator,
  acl: Acl,
  schema: Schema,
): Cache[] {
  const links = new Links(evaluator, schema);
  const users = new Map<string, { link: Link; rules: Set<number> }>();
  rules.forEach((rule, i) => {
    for (const link of [...new Reliance(acl.objects.classes, [rule]).fields].flatMap((field) =>
      links.behind(field),
    )) {
      const known = users.get(link.table) ?? { link, rules: new Set() };
      users.set(link.table, known);
      known.rules.add(i + 1);
    }
  });
  return [...users].flatMap(([table, { link, rules: numbers }]): Cache[] => {
    const starts = startsOf(link, acl);
    const rows = new Map(starts.map((start) => [start, new Set(link.next(start))]));
    if (sizeOf(rows) < FEW_PAIRS) return [];
    const followsFrom = sourcesOf(link, rows, links);
    return followsFrom.length > 0 || nearlyIsAcl(link, rows, acl)
      ? [{ table, rules: [...numbers], followsFrom }]
      : [];
  });
}

/** For some objects, those that each is linked to. */
type Pairs = ReadonlyMap<number, ReadonlySet<number>>;

function sizeOf(pairs: Pairs): number {
  return [...pairs.values()].reduce((sum, { size }) => sum + size, 0);
}

function startsOf({ from }: Link, { objects }: Acl): number[] {
  const { start, end } = objects.range(from);
  const count = Math.min(MOST_STARTS, end - start);
  return Array.from({ length: count }, (_, i) => start + Math.floor((i * (end - start)) / count));
}

/**
 * The tables of other short ways between the same classes, if a table repeats one of them or merges several. That its
 * rows are some of one way's proves nothing: a channel's members are some of its workspace's.
 */
function sourcesOf(link: Link, rows: Pairs, links: Links): string[] {
  const size = sizeOf(rows);
  const ways = links.waysBeside(link).flatMap(({ tables, reach }) => {
    const found = [...rows].map(([start, own]) => ({ start, own, ends: [...reach(start)] }));
    const inside = found.flatMap(({ start, own, ends }) =>
      ends.filter((end) => own.has(end)).map((end) => [start, end]),
    );
    const kept = inside.length / found.reduce((sum, { ends }) => sum + ends.length, 0);
    const isMerged = kept >= LEAST_KEPT && inside.length < NEARLY * size;
    return kept >= NEARLY || isMerged ? [{ tables, inside, kept }] : [];
  });
  // A closure table lists each row as its own member.
  const derived = new Map([...rows].map(([start, own]) => [start, new Set(own.has(start) ? [start] : [])]));
  const sources = new Set<string>();
  for (const { tables, inside } of ways.sort((a, b) => b.kept - a.kept)) {
    const before = sizeOf(derived);
    for (const [start, end] of inside) derived.get(start)?.add(end);
    if (sizeOf(derived) > before) for (const table of tables) sources.add(table);
    if (sizeOf(derived) >= NEARLY * size) return [...sources];
  }
  return [];
}

/** Whether nearly every pair of the table has a grant, and nearly every pair of its classes that has one is in it. */
function nearlyIsAcl({ to }: Link, rows: Pairs, acl: Acl): boolean {
  const { objects, subjectOf, resourceOf } = acl;
  const { start, end } = objects.range(to);
  const isStart = new Uint8Array(objects.all.length);
  for (const object of rows.keys()) isStart[object] = 1;
  return [
    [subjectOf, resourceOf],
    [resourceOf, subjectOf],
  ].some(([startOf, endOf]) => {
    const granted = new Map([...rows.keys()].map((object) => [object, new Set<number>()]));
    for (let grant = 0; grant < acl.size; grant++)
      if (isStart[startOf[grant]] && start <= endOf[grant] && endOf[grant] < end)
        granted.get(startOf[grant])?.add(endOf[grant]);
    const shared = [...granted].flatMap(([object, ends]) =>
      [...ends].filter((each) => rows.get(object)?.has(each)),
    ).length;
    return shared >= NEARLY * Math.max(sizeOf(granted), sizeOf(rows));
  });
}
