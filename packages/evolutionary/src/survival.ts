import type { FitnessFacts } from "@orebac/metrics";
import type { Random } from "@orebac/model";
import type {} from "@orebac/plugin";
import type { Individual } from "./selection.js";

/** An individual, with what its fitness was computed from. */
export interface Member extends Individual {
  readonly facts: FitnessFacts;
  /** The generation in which it arose; 0 is the first population. */
  readonly generation: number;
}

export interface SurvivalContext {
  /** The most members that may stay. */
  readonly size: number;
  /** The member that has just joined. */
  readonly newcomer: Member;
  readonly random: Random;
}

/** Chooses who stays, each time that a new rule joins the population. */
export interface Survival {
  readonly name: string;
  /** From 1 to `size` distinct members, in any order. The population is sorted fittest first, and has the newcomer. */
  survive(population: readonly Member[], context: SurvivalContext): readonly Member[];
}

declare module "@orebac/plugin" {
  interface ExtensionPoints {
    survivals: Survival;
  }
}

/** The fittest stay. */
export const fittestSurvival: Survival = {
  name: "fittest",
  survive: (population, { size }) => population.slice(0, size),
};
