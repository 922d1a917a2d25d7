import type {} from "@orebac/plugin";
import type { Member } from "./survival.js";

/** How far one search has come. */
export interface SearchProgress {
  /** The generations so far; 0 after the first population. */
  readonly generation: number;
  /** The generation in which the fittest rule so far arose. */
  readonly generationOfBest: number;
  /** Fitness evaluations in this search. */
  readonly evaluations: number;
  /** The setting of that name. */
  readonly searchGenerations: number;
}

/** Says when the search for one rule ends. */
export interface Termination {
  readonly name: string;
  /** Asked before each generation. The population is sorted fittest first. */
  isDone(population: readonly Member[], progress: SearchProgress): boolean;
}

declare module "@orebac/plugin" {
  interface ExtensionPoints {
    terminations: Termination;
  }
}

/** After a fixed number of generations. */
export const generationsTermination: Termination = {
  name: "generations",
  isDone: (_, { generation, searchGenerations }) => generation >= searchGenerations,
};
