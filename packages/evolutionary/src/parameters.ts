/** The numbers that steer the evolutionary miner. */
export interface EvolutionParameters {
  /** popSize */
  readonly populationSize: number;
  /** nGenerationsSearch */
  readonly searchGenerations: number;
  /** nTournament */
  readonly tournamentSize: number;
  /** nGenerationsImprove */
  readonly improvementGenerations: number;
  /** The share of the initial population that comes from the greedy miner's candidates. */
  readonly greedyShare: number;
  /** The most conjuncts that a variant of a candidate keeps in each condition. */
  readonly variantConjuncts: number;
  /** The most constraints that such a variant keeps. */
  readonly variantConstraints: number;
  /** The probability that a random initial rule has the seed's own type rather than an ancestor. */
  readonly ownTypeProbability: number;
}

/** The paper's values. */
export const defaultParameters: EvolutionParameters = {
  populationSize: 200,
  searchGenerations: 2000,
  tournamentSize: 15,
  improvementGenerations: 1000,
  greedyShare: 0.5,
  variantConjuncts: 7,
  variantConstraints: 3,
  ownTypeProbability: 0.8,
};
