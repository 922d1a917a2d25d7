import type { DerivationTree, Deriver } from "@orebac/grammar-generator";
import type { Acl, Grant, Random } from "@orebac/model";
import type {} from "@orebac/plugin";

export interface VariationContext {
  readonly random: Random;
  /** Derives subtrees from atoms that the seed satisfies. */
  readonly deriver: Deriver;
  /** The grant that the rule is meant to cover. */
  readonly seed: Grant;
  readonly acl: Acl;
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
