export type { Crossover, GeneticOperator, Mutation, VariationContext } from "./contracts.js";
export { crossover } from "./crossover.js";
export { improvementOperators, searchOperators } from "./distributions.js";
export { actionMutation, doubleMutation, simplifyMutation, singleMutation } from "./mutations.js";
export { typeDoubleMutation, typeSingleMutation } from "./type-mutations.js";
