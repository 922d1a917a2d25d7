import type { GeneticOperator, Mutation } from "./contracts.js";
import { crossover } from "./crossover.js";
import {
  actionMutation,
  doubleMutation,
  simplifyMutation,
  singleMutation,
  widenMutation,
} from "./mutations.js";
import { typeDoubleMutation, typeSingleMutation } from "./type-mutations.js";

/** searchOps with searchOpDist, and `widen`. The paper's mutations weigh 3.7 together, nine times its crossover. */
export const searchOperators: readonly GeneticOperator[] = [
  { ...singleMutation, weight: 1 },
  { ...doubleMutation, weight: 0.7 },
  { ...actionMutation, weight: 1 },
  { ...simplifyMutation, weight: 1 },
  { ...crossover, weight: 3.7 / 9 },
  { ...widenMutation, weight: 0.1 },
];

/** improveOps with improveOpDist, and `widen`. */
export const improvementOperators: readonly Mutation[] = [
  { ...singleMutation, weight: 0.09 },
  { ...doubleMutation, weight: 0.81 },
  { ...typeSingleMutation, weight: 0.01 },
  { ...typeDoubleMutation, weight: 0.09 },
  { ...widenMutation, weight: 0.3 },
];
