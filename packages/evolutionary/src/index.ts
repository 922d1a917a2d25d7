export type { EvolutionDepartures } from "./departures.js";
export type { Effort, EvolutionOptions, Generation } from "./evolution.js";
export { type EvolutionResult, mineEvolutionary } from "./evolutionary.js";
export { evolutionaryMiner } from "./miner.js";
export type { OperatorCounts } from "./operator-pool.js";
export { defaultParameters, type EvolutionParameters } from "./parameters.js";
export { classicPreset, evolutionaryPaperPreset } from "./presets.js";
export { type Individual, type Selection, tournamentSelection } from "./selection.js";
