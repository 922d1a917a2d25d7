export { type Drift, drift } from "./drift.js";
export { disjointFitness, type Fitness, type FitnessFacts, overlappingFitness } from "./fitness.js";
export { namesIndividuals } from "./individuals.js";
export { leastWsc, type PolicyQuality } from "./policy-quality.js";
export { coveragePerSize, type RuleQuality } from "./rule-quality.js";
export { compareScores, type Score } from "./score.js";
export { semanticSimilarity, syntacticSimilarity } from "./similarity.js";
export { Wsc, type WscOptions } from "./wsc.js";
