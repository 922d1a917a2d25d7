import { AclJudge, type Evaluator } from "@orebac/evaluator";
import type { Acl, Rule } from "@orebac/model";

/** Some subjects, all of which one rule relates to all of some resources. */
interface Block {
  readonly subjects: readonly number[];
  readonly resources: readonly number[];
}

/** Compares two object numbers. */
export type Order = (a: number, b: number) => number;

/**
 * Orders in which the rules' grants form rectangles. Objects are sorted by the blocks that they are in, so the blocks
 * of the widest rule stay whole, and those of each later rule are cut only by the ones before. With `logged`,
 * only those requests count.
 */
export function blockOrder(
  evaluator: Evaluator,
  rules: readonly Rule[],
  logged?: Acl,
): { rows: Order; columns: Order } {
  const judge = logged && new AclJudge(evaluator, logged);
  const byRule = rules
    .map((rule) => blocksOf(evaluator, rule, judge).sort((a, b) => areaOf(b) - areaOf(a)))
    .map((blocks) => ({ blocks, area: blocks.reduce((sum, block) => sum + areaOf(block), 0) }))
    .sort((a, b) => b.area - a.area)
    .map(({ blocks }) => blocks);
  const rows = byMembership(byRule.flat().map(({ subjects }) => subjects));

  // The columns follow the rows, which puts each rule's blocks on a diagonal.
  const downwards = (blocks: readonly Block[]): (readonly number[])[] =>
    blocks
      .map(({ subjects, resources }) => ({
        resources,
        middle: subjects.toSorted(rows)[subjects.length >> 1],
      }))
      .sort((a, b) => rows(a.middle, b.middle))
      .map(({ resources }) => resources);
  return { rows, columns: byMembership(byRule.flatMap(downwards)) };
}

function areaOf({ subjects, resources }: Block): number {
  return subjects.length * resources.length;
}

/** The rule's pairs, gathered by equal rows or by equal columns, whichever takes fewer blocks. */
function blocksOf(evaluator: Evaluator, given: Rule, logged: AclJudge | undefined): Block[] {
  const rule = evaluator.index(given);
  const [rows, columns] = [new Map<number, number[]>(), new Map<number, number[]>()];
  const add = (subject: number, resource: number): boolean => {
    append(rows, subject, resource);
    append(columns, resource, subject);
    return true;
  };
  if (logged) {
    for (const request of logged.covered(rule))
      add(logged.acl.subjectOf[request], logged.acl.resourceOf[request]);
  } else {
    const matches = evaluator.matches(rule);
    for (const subject of matches.subjects.toArray())
      if (matches.select(subject)) matches.visitWhile((resource) => add(subject, resource));
  }
  const [byRow, byColumn] = [equalLines(rows), equalLines(columns)];
  return byRow.length <= byColumn.length
    ? byRow.map(({ owners, line }) => ({ subjects: owners, resources: line }))
    : byColumn.map(({ owners, line }) => ({ subjects: line, resources: owners }));
}

function equalLines(lines: ReadonlyMap<number, number[]>): { owners: number[]; line: number[] }[] {
  const groups = new Map<string, { owners: number[]; line: number[] }>();
  for (const [owner, all] of lines) {
    const line = [...new Set(all)].sort((a, b) => a - b);
    const key = line.join();
    if (!groups.get(key)?.owners.push(owner)) groups.set(key, { owners: [owner], line });
  }
  return [...groups.values()];
}

/** Members of the first set come first, and ties go to the next set. */
function byMembership(sets: readonly (readonly number[])[]): Order {
  const memberships = new Map<number, number[]>();
  for (const [index, set] of sets.entries()) for (const object of set) append(memberships, object, index);
  return (a, b) => {
    const [left, right] = [memberships.get(a) ?? [], memberships.get(b) ?? []];
    let i = 0;
    while (i < left.length && left[i] === right[i]) i++;
    return (left[i] ?? sets.length) - (right[i] ?? sets.length) || a - b;
  };
}

function append(lists: Map<number, number[]>, key: number, item: number): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
