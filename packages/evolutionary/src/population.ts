import type { GrantSet, IndexedRule } from "@orebac/evaluator";
import type { DerivationTree } from "@orebac/grammar-generator";
import { compareScores, type FitnessFacts, type Score } from "@orebac/metrics";
import { isIdentityCondition } from "@orebac/model";
import { Census } from "./census.js";
import type { Evolution } from "./evolution.js";
import { SeenTrees } from "./seen-trees.js";
import type { Member } from "./survival.js";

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
  readonly facts: FitnessFacts;
  /** Whether it is valid and covers something new. */
  readonly isUseful: boolean;
  readonly generation: number;
  readonly evaluations: number;
}

/** The distinct rules of one search, fittest first. It remembers the best one that could join the policy. */
export class Population {
  readonly members: Member[] = [];
  generation = 0;
  readonly #evolution: Evolution;
  readonly #uncovered: GrantSet;
  readonly #seen = new SeenTrees();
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

  /** Fitness evaluations in this search. */
  get evaluations(): number {
    return this.#evaluations;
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

  /** Offers a tree, and gives its rank; -1 if it did not survive or was seen before. */
  add(tree: DerivationTree): number {
    if (!this.#seen.add(tree)) return -1;
    const { members } = this;
    const { survival, random, parameters } = this.#evolution;
    const { fitness, facts, generation } = this.judge(tree.toRule());
    const newcomer: Member = Object.freeze({
      tree,
      fitness: Object.freeze(fitness),
      facts,
      generation,
    });
    let rank = 0;
    for (let end = members.length; rank < end; ) {
      const middle = (rank + end) >>> 1;
      if (compareScores(members[middle].fitness, fitness) <= 0) rank = middle + 1;
      else end = middle;
    }
    members.splice(rank, 0, newcomer);
    this.#census?.count(tree, 1);
    return this.#keep(survival.survive(members, { size: parameters.populationSize, newcomer, random }), rank);
  }

  /** Drops the other members, and gives the new rank of one, or -1. The order stays by fitness. */
  #keep(survivors: readonly Member[], followed: number): number {
    const { members } = this;
    // Most survivals keep a run of the fittest, which needs no look-up.
    let kept = 0;
    while (kept < survivors.length && survivors[kept] === members[kept]) kept++;
    const others = kept < survivors.length ? new Set(survivors.slice(kept)) : undefined;
    let newRank = followed < kept ? followed : -1;
    for (let rank = kept; rank < members.length; rank++) {
      if (others?.has(members[rank])) {
        if (rank === followed) newRank = kept;
        members[kept++] = members[rank];
      } else this.#census?.count(members[rank].tree, -1);
    }
    while (members.length > kept) members.pop();
    return newRank;
  }

  /** Scores a rule, and remembers it if it is the best so far. */
  judge(rule: IndexedRule): Find {
    const { search, effort } = this.#evolution;
    effort.evaluations++;
    this.#evaluations++;
    const { granted, allowed, wanted } = search.judge.tally(rule, this.#uncovered);
    const facts = Object.freeze({
      granted,
      allowed,
      wanted,
      uncovered: this.#uncovered.size,
      identities: countIdentities(rule),
      wsc: search.wsc.ofRule(rule),
    });
    const fitness = this.#evolution.fitness.score(rule, facts);
    const isUseful = granted === allowed && wanted > 0;
    const find = {
      rule,
      fitness,
      facts,
      isUseful,
      generation: this.generation,
      evaluations: this.#evaluations,
    };
    const beats = (best?: Find): boolean => !best || compareScores(fitness, best.fitness) < 0;
    if (beats(this.#fittest)) this.#fittest = find;
    if (isUseful && beats(this.#bestUseful)) this.#bestUseful = find;
    return find;
  }
}
