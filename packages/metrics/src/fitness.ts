import type { Tally } from "@orebac/evaluator";
import type { Rule } from "@orebac/model";
import type {} from "@orebac/plugin";
import type { Score } from "./score.js";

/** `wanted` counts the rule's grants that no earlier rule covers. */
export interface FitnessFacts extends Tally {
  /** How many of the ACL's grants no earlier rule covers. */
  readonly uncovered: number;
  /** ID(ρ): how many of the rule's two conditions test the bare `id`. */
  readonly identities: number;
  readonly wsc: number;
}

/** f(ρ): ranks the rules of an evolutionary search; the smaller score is the fitter rule. */
export interface Fitness {
  readonly name: string;
  score(rule: Rule, facts: FitnessFacts): Score;
}

declare module "@orebac/plugin" {
  interface ExtensionPoints {
    fitnesses: Fitness;
  }
}

/** ⟨FAR, FRR, ID, WSC⟩ as the paper defines it: a grant that an earlier rule covers is a false acceptance. */
export const disjointFitness: Fitness = {
  name: "disjoint",
  score: (_, { granted, wanted, uncovered, identities, wsc }) => [
    granted - wanted,
    uncovered - wanted,
    identities,
    wsc,
  ],
};

/** ⟨FAR, FRR, ID, WSC⟩ where only a grant outside the ACL is a false acceptance, so rules may overlap. */
export const overlappingFitness: Fitness = {
  name: "overlapping",
  score: (_, { granted, allowed, wanted, uncovered, identities, wsc }) => [
    granted - allowed,
    uncovered - wanted,
    identities,
    wsc,
  ],
};
