import { atomKey, type ClassModel, normalizeRule, type Rule } from "@orebac/model";
import type { Revision, RuleChange } from "./revision.js";

/** Two rules are versions of one if they have this share of their parts in common. */
const LEAST_LIKENESS = 0.5;

/** Which rules two policies share, which are versions of each other, and which only one has. Order does not count. */
export function differenceOf(before: readonly Rule[], rules: readonly Rule[], classes: ClassModel): Revision {
  const twins = pairEqual(before, rules);
  const taken = new Set(twins.values());
  const versions = pairAlike(
    new Map([...before.entries()].filter(([from]) => !twins.has(from))),
    new Map([...rules.entries()].filter(([to]) => !taken.has(to))),
    classes,
  );
  const fates = before.map((_, from): RuleChange => {
    const to = twins.get(from) ?? versions.get(from);
    return to === undefined
      ? { kind: "dropped", from }
      : { kind: twins.has(from) ? "kept" : "changed", from, to };
  });
  const paired = new Set(fates.map(({ to }) => to));
  const added = [...rules.keys()].filter((to) => !paired.has(to));
  return { before, rules, changes: [...fates, ...added.map((to): RuleChange => ({ kind: "added", to }))] };
}

/** Pairs old rules with new versions of them, the most alike first. Both go by their keys. */
export function pairAlike(
  before: ReadonlyMap<number, Rule>,
  after: ReadonlyMap<number, Rule>,
  classes: ClassModel,
): Map<number, number> {
  const others = [...after].map(([to, rule]) => ({ to, parts: partsOf(rule, classes) }));
  const candidates = [...before].flatMap(([from, rule]) => {
    const own = partsOf(rule, classes);
    return others
      .map(({ to, parts }) => ({ from, to, likeness: likenessOf(own, parts) }))
      .filter(({ likeness }) => likeness >= LEAST_LIKENESS);
  });
  const pairs = new Map<number, number>();
  const taken = new Set<number>();
  for (const { from, to } of candidates.sort((a, b) => b.likeness - a.likeness)) {
    if (pairs.has(from) || taken.has(to)) continue;
    pairs.set(from, to);
    taken.add(to);
  }
  return pairs;
}

export function areAlike(a: Rule, b: Rule, classes: ClassModel): boolean {
  return likenessOf(partsOf(a, classes), partsOf(b, classes)) >= LEAST_LIKENESS;
}

function pairEqual(before: readonly Rule[], after: readonly Rule[]): Map<number, number> {
  const keyOf = (rule: Rule): string => JSON.stringify(normalizeRule(rule));
  const places = new Map<string, number[]>();
  for (const [to, key] of after.map(keyOf).entries()) places.set(key, [...(places.get(key) ?? []), to]);
  const pairs = new Map<number, number>();
  for (const [from, rule] of before.entries()) {
    const to = places.get(keyOf(rule))?.shift();
    if (to !== undefined) pairs.set(from, to);
  }
  return pairs;
}

interface Parts {
  readonly roots: string;
  readonly types: readonly string[];
  /** The actions and atoms. A condition counts twice, once by its path alone, so a new constant leaves half of it. */
  readonly content: ReadonlySet<string>;
}

function partsOf(rule: Rule, classes: ClassModel): Parts {
  const types = [rule.subjectType, rule.resourceType];
  const conditions = (["subject", "resource"] as const).flatMap((side) =>
    rule[`${side}Condition`].flatMap((atom) => [
      `${side} ${atom.path.join(".")}`,
      `${side} ${atomKey(atom)}`,
    ]),
  );
  const content = new Set([
    ...rule.actions.map((action) => `action ${action}`),
    ...rule.constraint.map((atom) => `constraint ${atomKey(atom)}`),
    ...conditions,
  ]);
  return { roots: types.map((type) => classes.root(type)).join(" "), types, content };
}

/** Dice's coefficient. Rules on unrelated classes, or with nothing but their classes in common, are not alike at all. */
function likenessOf(a: Parts, b: Parts): number {
  if (a.roots !== b.roots) return 0;
  const content = [...a.content].filter((part) => b.content.has(part)).length;
  if (content === 0) return 0;
  const types = a.types.filter((type, side) => type === b.types[side]).length;
  return (2 * (content + types)) / (a.content.size + a.types.length + b.content.size + b.types.length);
}
