import type { DerivationTree, Deriver } from "@orebac/grammar-generator";
import type { Acl, Grant, Random } from "@orebac/model";
import type {} from "@orebac/plugin";

/** The ways in which the built-in operators depart from the paper. Each is on by default. */
export interface OperatorDepartures {
  /** The simplify mutation drops one constant of a set. The paper's drops the whole atomic condition. */
  readonly simplifyByConstant: boolean;
  /** Crossover swaps a whole part, or an atom on which the parents differ. The paper's picks any non-terminal. */
  readonly crossAtDifferences: boolean;
  /** A type mutation changes the atoms first. The paper's changes the types first. */
  readonly mutateBeforeRetyping: boolean;
}

export interface VariationContext {
  readonly random: Random;
  /** Derives subtrees from atoms that the seed satisfies, unless the settings lift that focus. */
  readonly deriver: Deriver;
  /** The grant that the rule is meant to cover. */
  readonly seed: Grant;
  readonly acl: Acl;
  readonly departures?: Partial<OperatorDepartures>;
}

interface Weighted {
  readonly name: string;
  /** Operators are drawn in proportion to their weights; 1 by default. */
  readonly weight?: number;
}

export interface Mutation extends Weighted {
  /** The offspring, or `undefined` if the mutation does not apply. */
  mutate(tree: DerivationTree, context: VariationContext): DerivationTree | undefined;
}

export interface Crossover extends Weighted {
  cross(first: DerivationTree, second: DerivationTree, context: VariationContext): readonly DerivationTree[];
}

export type GeneticOperator = Mutation | Crossover;

declare module "@orebac/plugin" {
  interface ExtensionPoints {
    searchOperators: GeneticOperator;
    improvementOperators: Mutation;
  }
}
