export { PluginError } from "./blame.js";
export { type Config, readConfig } from "./config.js";
export { type Comparison, Engine, type EngineOptions, type MiningResult, mine } from "./engine.js";
export { loadPlugin } from "./load-plugin.js";
export type { MinedRules, Miner, MiningHooks, MiningProblem } from "./miner.js";
export { extensionPoints } from "./points.js";
export { seededRandom } from "./random.js";
export type { Registration } from "./registry.js";
export { mergeSettings, type Settings } from "./settings.js";
