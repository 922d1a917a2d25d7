import type { OperatorDepartures } from "@orebac/genetic-operators";

/** The ways in which the evolutionary miner's steps depart from the paper. Each is on by default. */
export interface EvolutionDepartures extends OperatorDepartures {
  /** Does not draw again for a duplicate in the first population. The paper's starts full. */
  readonly shortPopulation: boolean;
  /** A variant of a greedy candidate samples constants. The paper's samples whole atomic conditions. */
  readonly variantsByConstant: boolean;
  /** A random initial rule has only atoms that the seed satisfies. */
  readonly focusedRandomRules: boolean;
  /** Favours a part's own non-terminal, the atoms that it has, and short paths. The paper draws uniformly. */
  readonly guidedDerivation: boolean;
  /** A search gives the fittest valid rule that covers something new. The paper takes the fittest, or starts again. */
  readonly bestUsefulRule: boolean;
  /** An improved mutant takes its rule's place even if it covers less. The paper removes only rules that it subsumes. */
  readonly mutantReplacesRule: boolean;
  /** The improvement phase draws only atoms that one of the rule's grants satisfies. */
  readonly focusedImprovement: boolean;
  /** The improvement phase goes on from an accepted mutant. The paper mutates the same rule throughout. */
  readonly cumulativeImprovement: boolean;
}

export function allDepartures(on: boolean): EvolutionDepartures {
  return {
    shortPopulation: on,
    variantsByConstant: on,
    focusedRandomRules: on,
    guidedDerivation: on,
    simplifyByConstant: on,
    crossAtDifferences: on,
    mutateBeforeRetyping: on,
    bestUsefulRule: on,
    mutantReplacesRule: on,
    focusedImprovement: on,
    cumulativeImprovement: on,
  };
}
