export type {
  Crossover,
  GeneticOperator,
  Mutation,
  OperatorDepartures,
  VariationContext,
} from "./contracts.js";
export { crossover } from "./crossover.js";
export { improvementOperators, searchOperators } from "./distributions.js";
export {
  actionMutation,
  doubleMutation,
  simplifyMutation,
  singleMutation,
  widenMutation,
} from "./mutations.js";
export { typeDoubleMutation, typeSingleMutation } from "./type-mutations.js";
