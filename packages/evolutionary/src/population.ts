import type { GrantSet, IndexedRule } from "@orebac/evaluator";
import { type DerivationTree, parts } from "@orebac/grammar-generator";
import { compareScores, type Score } from "@orebac/metrics";
import { isIdentityCondition } from "@orebac/model";
import { Census } from "./census.js";
import type { Evolution } from "./evolution.js";
import type { Individual } from "./selection.js";

/** ID(ρ) */
export function countIdentities({ subjectCondition, resourceCondition }: IndexedRule): number {
  return (
    Number(subjectCondition.some(isIdentityCondition)) + Number(resourceCondition.some(isIdentityCondition))
  );
}

/** A rule, and when its search found it. */
export interface Find {
  readonly rule: IndexedRule;
  readonly fitness: Score;
  /** Whether it is valid and covers something new. */
  readonly isUseful: boolean;
  readonly generation: number;
  readonly evaluations: number;
}

/** The distinct rules of one search, fittest first. It remembers the best one that could join the policy. */
export class Population {
  readonly members: Individual[] = [];
  generation = 0;
  readonly #evolution: Evolution;
  readonly #uncovered: GrantSet;
  readonly #seen = new Set<number>();
  readonly #nameCodes = new Map<string, number>();
  #fittest: Find | undefined;
  #bestUseful: Find | undefined;
  #evaluations = 0;
  #census: Census | undefined;

  constructor(evolution: Evolution, uncovered: GrantSet) {
    this.#evolution = evolution;
    this.#uncovered = uncovered;
  }

  get fittest(): Find | undefined {
    return this.#fittest;
  }

  /** The fittest rule seen that is valid and covers something new. */
  get bestUseful(): Find | undefined {
    return this.#bestUseful;
  }

  /** Kept up only once somebody has asked for it. */
  get census(): Census {
    this.#census ??= new Census(this.members);
    return this.#census;
  }

  /** Adds a tree in place of the least fit one, and gives its rank; -1 if it is too unfit or was seen before. */
  add(tree: DerivationTree): number {
    const { members } = this;
    const { populationSize } = this.#evolution.parameters;
    const known = this.#seen.size;
    if (this.#seen.add(this.#hash(tree)).size === known) return -1;
    const fitness = this.judge(tree.toRule());
    let rank = 0;
    for (let end = members.length; rank < end; ) {
      const middle = (rank + end) >>> 1;
      if (compareScores(members[middle].fitness, fitness) <= 0) rank = middle + 1;
      else end = middle;
    }
    if (rank >= populationSize) return -1;
    members.splice(rank, 0, { tree, fitness });
    this.#census?.count(tree, 1);
    const dropped = members.length > populationSize ? members.pop() : undefined;
    if (dropped) this.#census?.count(dropped.tree, -1);
    return rank;
  }

  /** The rule's fitness. */
  judge(rule: IndexedRule): Score {
    const { search, effort } = this.#evolution;
    effort.evaluations++;
    this.#evaluations++;
    const { granted, allowed, wanted } = search.judge.tally(rule, this.#uncovered);
    const fitness = this.#evolution.fitness.score(rule, {
      granted,
      allowed,
      wanted,
      uncovered: this.#uncovered.size,
      identities: countIdentities(rule),
      wsc: search.wsc.ofRule(rule),
    });
    const isUseful = granted === allowed && wanted > 0;
    const find = { rule, fitness, isUseful, generation: this.generation, evaluations: this.#evaluations };
    const beats = (best?: Find): boolean => !best || compareScores(fitness, best.fitness) < 0;
    if (beats(this.#fittest)) this.#fittest = find;
    if (isUseful && beats(this.#bestUseful)) this.#bestUseful = find;
    return fitness;
  }

  /** Independent of the atoms' order. A collision only costs the search one offspring. */
  #hash(tree: DerivationTree): number {
    let hash = mix(this.#code(tree.subjectType), 3) + mix(this.#code(tree.resourceType), 4);
    for (const action of tree.actions) hash += mix(this.#code(action), 5);
    for (let part = 0; part < parts.length; part++) {
      for (const atom of tree.atomsOf(parts[part])) hash = (hash + mix(atom.number, part)) | 0;
    }
    return hash & 0x3fffffff;
  }

  #code(name: string): number {
    if (!this.#nameCodes.has(name)) this.#nameCodes.set(name, this.#nameCodes.size);
    return this.#nameCodes.get(name) as number;
  }
}

function mix(number: number, kind: number): number {
  const spread = Math.imul(number * 8 + kind + 1, 0x9e3779b1);
  const folded = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
  return folded ^ (folded >>> 13);
}
