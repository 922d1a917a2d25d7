import type { GeneticOperator, Mutation } from "./contracts.js";
import { crossover } from "./crossover.js";
import { actionMutation, doubleMutation, simplifyMutation, singleMutation } from "./mutations.js";
import { typeDoubleMutation, typeSingleMutation } from "./type-mutations.js";

/** searchOps with searchOpDist. The mutations weigh 3.7 together, and crossover is drawn one time in ten. */
export const searchOperators: readonly GeneticOperator[] = [
  { ...singleMutation, weight: 1 },
  { ...doubleMutation, weight: 0.7 },
  { ...actionMutation, weight: 1 },
  { ...simplifyMutation, weight: 1 },
  { ...crossover, weight: 3.7 / 9 },
];

/** improveOps with improveOpDist. */
export const improvementOperators: readonly Mutation[] = [
  { ...singleMutation, weight: 0.09 },
  { ...doubleMutation, weight: 0.81 },
  { ...typeSingleMutation, weight: 0.01 },
  { ...typeDoubleMutation, weight: 0.09 },
];
