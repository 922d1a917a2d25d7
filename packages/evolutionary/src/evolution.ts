import {
  type GeneticOperator,
  improvementOperators,
  type Mutation,
  searchOperators,
  type VariationContext,
} from "@orebac/genetic-operators";
import { Deriver, type Focus, RuleGrammar } from "@orebac/grammar-generator";
import { type GreedyOptions, Search } from "@orebac/greedy";
import { type Fitness, overlappingFitness, type Score } from "@orebac/metrics";
import { type Acl, type Random, requireRandom } from "@orebac/model";
import { allDepartures, type EvolutionDepartures } from "./departures.js";
import { type Initialization, seededInitialization } from "./initialization.js";
import { OperatorPool } from "./operator-pool.js";
import { defaultParameters, type EvolutionParameters } from "./parameters.js";
import { type Selection, tournamentSelection } from "./selection.js";
import { fittestSurvival, type Survival } from "./survival.js";
import { generationsTermination, type Termination } from "./termination.js";

/** The state of a search after one generation. Only a plugin's miner may leave out the optional measures. */
export interface Generation {
  /** Searches count from 1; each finds one rule. */
  readonly search: number;
  /** 0 is the initial population. */
  readonly generation: number;
  /** The best in the population. */
  readonly fitness: Score;
  /** The population's mean fitness, component by component. */
  readonly mean?: Score;
  /** From 0 to 1: the chance that a type, action or atom of one member is missing from another. */
  readonly diversity?: number;
  /** Fitness evaluations so far in the whole run. */
  readonly evaluations?: number;
  /** The grants that were left when this search began. */
  readonly uncovered?: number;
}

/** The work of the search phase. */
export interface Effort {
  searches: number;
  /** Fitness evaluations, in all searches. */
  evaluations: number;
  /** The evaluations up to and including that of a search's result, summed over the searches. */
  evaluationsToBest: number;
  /** The generation in which a search's result arose, summed over the searches; 0 is the initial population. */
  generationsToBest: number;
}

export interface EvolutionOptions extends GreedyOptions {
  readonly random: Random;
  readonly parameters?: Partial<EvolutionParameters & EvolutionDepartures>;
  readonly searchOperators?: readonly GeneticOperator[];
  readonly improvementOperators?: readonly Mutation[];
  readonly fitness?: Fitness;
  readonly initialization?: Initialization;
  readonly selection?: Selection;
  readonly survival?: Survival;
  readonly termination?: Termination;
  /** Told of each generation of each search. */
  readonly onGeneration?: (generation: Generation) => void;
}

/** What the two phases of one run share. */
export class Evolution {
  readonly search: Search;
  readonly grammar: RuleGrammar;
  readonly random: Random;
  readonly parameters: EvolutionParameters & EvolutionDepartures;
  readonly fitness: Fitness;
  readonly initialization: Initialization;
  readonly selection: Selection;
  readonly survival: Survival;
  readonly termination: Termination;
  readonly searchOperators: OperatorPool<GeneticOperator>;
  readonly improvementOperators: OperatorPool<Mutation>;
  readonly effort: Effort = { searches: 0, evaluations: 0, evaluationsToBest: 0, generationsToBest: 0 };
  readonly unfocusedDeriver: Deriver;
  readonly #signal: AbortSignal | undefined;

  constructor(acl: Acl, options: EvolutionOptions, signal?: AbortSignal) {
    this.random = requireRandom(options);
    this.#signal = signal;
    const given = Object.entries(options.parameters ?? {}).filter(([, value]) => value !== undefined);
    this.search = new Search(acl, options);
    this.grammar = new RuleGrammar(this.search.catalogue, acl);
    this.parameters = { ...defaultParameters, ...allDepartures(true), ...Object.fromEntries(given) };
    this.fitness = options.fitness ?? overlappingFitness;
    this.initialization = options.initialization ?? seededInitialization;
    this.selection = options.selection ?? tournamentSelection;
    this.survival = options.survival ?? fittestSurvival;
    this.termination = options.termination ?? generationsTermination;
    this.searchOperators = new OperatorPool(options.searchOperators ?? searchOperators);
    this.improvementOperators = new OperatorPool(options.improvementOperators ?? improvementOperators);
    this.unfocusedDeriver = this.#deriver();
  }

  get isStopped(): boolean {
    return this.#signal?.aborted === true;
  }

  /** If it is focused, its deriver draws only atoms that the grant satisfies. */
  contextFor(grant: number, isFocused: boolean = true): VariationContext {
    const { acl } = this.search;
    const seed = acl.grant(grant);
    const deriver = isFocused ? this.#deriver(seed) : this.unfocusedDeriver;
    return { random: this.random, deriver, seed, acl, departures: this.parameters };
  }

  #deriver(focus?: Focus): Deriver {
    return new Deriver(this.grammar, this.random, focus, { isUniform: !this.parameters.guidedDerivation });
  }
}
