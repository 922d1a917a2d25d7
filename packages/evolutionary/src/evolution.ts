import {
  type GeneticOperator,
  improvementOperators,
  type Mutation,
  searchOperators,
  type VariationContext,
} from "@orebac/genetic-operators";
import { Deriver, RuleGrammar } from "@orebac/grammar-generator";
import { type GreedyOptions, Search } from "@orebac/greedy";
import { type Fitness, overlappingFitness, type Score } from "@orebac/metrics";
import type { Acl, Random } from "@orebac/model";
import { OperatorPool } from "./operator-pool.js";
import { defaultParameters, type EvolutionParameters } from "./parameters.js";
import { type Selection, tournamentSelection } from "./selection.js";

/** The state of a search after one generation. */
export interface Generation {
  /** Searches count from 1; each finds one rule. */
  readonly search: number;
  /** 0 is the initial population. */
  readonly generation: number;
  readonly fitness: Score;
}

export interface EvolutionOptions extends GreedyOptions {
  readonly random: Random;
  readonly parameters?: Partial<EvolutionParameters>;
  readonly searchOperators?: readonly GeneticOperator[];
  readonly improvementOperators?: readonly Mutation[];
  readonly fitness?: Fitness;
  readonly selection?: Selection;
  /** Told the best fitness in each generation of each search. */
  readonly onGeneration?: (generation: Generation) => void;
}

/** What the two phases of one run share. */
export class Evolution {
  readonly search: Search;
  readonly grammar: RuleGrammar;
  readonly random: Random;
  readonly parameters: EvolutionParameters;
  readonly fitness: Fitness;
  readonly selection: Selection;
  readonly searchOperators: OperatorPool<GeneticOperator>;
  readonly improvementOperators: OperatorPool<Mutation>;

  constructor(acl: Acl, options: EvolutionOptions) {
    const given = Object.entries(options.parameters ?? {}).filter(([, value]) => value !== undefined);
    this.search = new Search(acl, options);
    this.grammar = new RuleGrammar(this.search.catalogue, acl);
    this.random = options.random;
    this.parameters = { ...defaultParameters, ...Object.fromEntries(given) };
    this.fitness = options.fitness ?? overlappingFitness;
    this.selection = options.selection ?? tournamentSelection;
    this.searchOperators = new OperatorPool(options.searchOperators ?? searchOperators);
    this.improvementOperators = new OperatorPool(options.improvementOperators ?? improvementOperators);
  }

  contextFor(grant: number): VariationContext {
    const { random, grammar } = this;
    const { acl } = this.search;
    const seed = acl.grant(grant);
    return { random, deriver: new Deriver(grammar, random, seed), seed, acl };
  }
}
