export type { EvolutionOptions, Generation } from "./evolution.js";
export { type EvolutionResult, mineEvolutionary } from "./evolutionary.js";
export { classicPreset, evolutionaryMiner } from "./miner.js";
export type { OperatorCounts } from "./operator-pool.js";
export { defaultParameters, type EvolutionParameters } from "./parameters.js";
export { type Individual, type Selection, tournamentSelection } from "./selection.js";
