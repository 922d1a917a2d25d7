import type { PolicyEdit } from "@orebac/grammar";
import type { PlaceInBlock } from "@orebac/grammar/internal/editor";
import type { Rule } from "@orebac/model";
import type { Revision, RuleChange } from "@orebac/revise";

/** Where a new rule would join a block of the kept file, if anywhere. */
export type PlaceOf = (rule: Rule) => PlaceInBlock | undefined;

/** The same revision, with each added rule that has a block's guard numbered as that block's last. */
export function arranged({ before, rules, changes }: Revision, placeOf: PlaceOf): Revision {
  const placed = changes.flatMap(({ from, to }) => {
    if (to === undefined) return [];
    // An old rule comes before whatever follows it.
    if (from !== undefined) return { to, after: from, depth: Number.MAX_SAFE_INTEGER };
    return { to, ...(placeOf(rules[to]) ?? { after: before.length, depth: 0 }) };
  });
  placed.sort((a, b) => a.after - b.after || b.depth - a.depth);
  const positions = new Map(placed.map(({ to }, at) => [to, at]));
  const renumbered = (change: RuleChange): RuleChange =>
    change.to === undefined ? change : { ...change, to: positions.get(change.to) as number };
  return { before, rules: placed.map(({ to }) => rules[to]), changes: changes.map(renumbered) };
}

/** The edit that gives the revision's rules in its own order. An added rule joins a block only if that order allows. */
export function editFor({ rules, changes }: Revision, placeOf: PlaceOf): PolicyEdit {
  const [kept, added]: Rule[][] = [[], []];
  const replaced = new Map<number, Rule[]>();
  const inserted = new Map<number, Rule[]>();
  const append = (lists: Map<number, Rule[]>, at: number, rule: Rule): void =>
    void lists.set(at, [...(lists.get(at) ?? []), rule]);
  const origins: (number | undefined)[] = [];
  for (const { kind, from, to } of changes) {
    if (kind === "dropped") replaced.set(from, []);
    else origins[to] = from;
    if (kind === "kept") kept.push(rules[to]);
    if (kind === "changed") append(replaced, from, rules[to]);
  }
  let previous = 0;
  for (const [to, rule] of rules.entries()) {
    previous = origins[to] ?? previous;
    if (origins[to] !== undefined) continue;
    const next = origins.find((from, at) => at > to && from !== undefined) ?? Infinity;
    const after = placeOf(rule)?.after ?? -1;
    const joins = added.length === 0 && previous <= after && after < next;
    if (joins) previous = after;
    if (joins || next < Infinity) append(inserted, previous, rule);
    else added.push(rule);
  }
  return { kept, replaced, inserted, added };
}
