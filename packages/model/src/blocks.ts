import type { ClassModel } from "./class-model.js";
import { atomKey, type Condition, type Constraint, type Rule } from "./rule.js";

export const MAX_BLOCK_DEPTH = 3;
/** The fewest rules for which a block saves a line, if they share just one atom. */
const FEWEST_RULES = 3;
const LISTS = ["subjectCondition", "resourceCondition", "constraint"] as const;

type List = (typeof LISTS)[number];
export type Atoms = Pick<Rule, List>;

/** Neighbouring rules, with the atoms that they all have taken out. */
export interface Block {
  /** The shared atoms, with the classes of the block's first rule, and no actions. */
  readonly guard: Rule;
  readonly parts: readonly Part[];
}

export type Part = Rule | Block;

/**
 * A policy as it is written: in the same order, with a block wherever enough neighbours share an atom.
 * Declared classes keep the paper's form, which has no blocks.
 */
export function inBlocks(rules: readonly Rule[], classes: ClassModel): readonly Part[] {
  return classes.isInferred ? nested(rules, MAX_BLOCK_DEPTH) : rules;
}

/** The rules, with those that could share a block moved up to the first of them. Do this before they get numbers. */
export function inBlockOrder(rules: readonly Rule[], classes: ClassModel): readonly Rule[] {
  return classes.isInferred ? gathered(rules, new Set(), MAX_BLOCK_DEPTH) : rules;
}

export function hasAtoms(rule: Atoms, atoms: Atoms): boolean {
  return countOf(withoutAtoms(atoms, rule)) === 0;
}

export function withoutAtoms<R extends Atoms>(rule: R, atoms: Atoms): R {
  return filtered(rule, (list, atom) => !atoms[list].some((other) => atomKey(other) === atomKey(atom)));
}

function nested(rules: readonly Rule[], depth: number): readonly Part[] {
  if (depth === 0) return rules;
  const runs = [...holdersOf(rules).values()].flatMap(runsIn);
  return partition(rules, runs).map((group): Part => {
    if (group.length === 1) return group[0];
    const shared = sharedBy(group);
    const guard = filtered(group[0], (list, atom) => shared.has(keyIn(group[0], list, atom)));
    const bare = group.map((rule) => withoutAtoms(rule, guard));
    return { guard: { ...guard, actions: [] }, parts: nested(bare, depth - 1) };
  });
}

/** `outer` has the keys of the atoms that blocks around these rules hold. */
function gathered(rules: readonly Rule[], outer: ReadonlySet<string>, depth: number): readonly Rule[] {
  if (depth === 0) return rules;
  const sharers = [...holdersOf(rules)].filter(([key]) => !outer.has(key)).map(([, holders]) => holders);
  return partition(rules, sharers).flatMap((group) =>
    group.length === 1 ? group : gathered(group, sharedBy(group), depth - 1),
  );
}

/**
 * Groups of rules, in the order of their first members. The widest of the candidates, which list positions, is served
 * first, so that the guard of most rules is the outer one. A rule that is in none is a group by itself.
 */
function partition(rules: readonly Rule[], candidates: readonly (readonly number[])[]): Rule[][] {
  const groups = new Map<number, readonly number[]>();
  for (const candidate of [...candidates].sort((a, b) => b.length - a.length)) {
    const free = candidate.filter((at) => !groups.has(at));
    if (free.length >= FEWEST_RULES) for (const at of free) groups.set(at, free);
  }
  return rules.flatMap((_, at) => {
    const group = groups.get(at) ?? [at];
    return group[0] === at ? [group.map((member) => rules[member])] : [];
  });
}

/** The positions of the rules that have each atom, in ascending order. */
function holdersOf(rules: readonly Rule[]): Map<string, number[]> {
  const holders = new Map<string, number[]>();
  for (const [at, rule] of rules.entries())
    for (const key of new Set(LISTS.flatMap((list) => rule[list].map((atom) => keyIn(rule, list, atom))))) {
      if (!holders.has(key)) holders.set(key, []);
      holders.get(key)?.push(at);
    }
  return holders;
}

function sharedBy(rules: readonly Rule[]): Set<string> {
  return new Set(
    [...holdersOf(rules)].filter(([, { length }]) => length === rules.length).map(([key]) => key),
  );
}

function runsIn(positions: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const [i, at] of positions.entries()) {
    if (positions[i - 1] === at - 1) runs[runs.length - 1].push(at);
    else runs.push([at]);
  }
  return runs;
}

/** The same words may mean another thing in another class, so an atom is shared only with the classes that it reads. */
function keyIn({ subjectType, resourceType }: Rule, list: List, atom: Condition | Constraint): string {
  const subject = list === "resourceCondition" ? "" : subjectType;
  const resource = list === "subjectCondition" ? "" : resourceType;
  return `${subject} ${resource} ${atomKey(atom)}`;
}

function filtered<R extends Atoms>(rule: R, keeps: (list: List, atom: Condition | Constraint) => boolean): R {
  return {
    ...rule,
    subjectCondition: rule.subjectCondition.filter((atom) => keeps("subjectCondition", atom)),
    resourceCondition: rule.resourceCondition.filter((atom) => keeps("resourceCondition", atom)),
    constraint: rule.constraint.filter((atom) => keeps("constraint", atom)),
  };
}

function countOf(atoms: Atoms): number {
  return LISTS.reduce((sum, list) => sum + atoms[list].length, 0);
}
