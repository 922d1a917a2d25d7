export type { Export, Exporter } from "./exporter.js";
export type { MinedRules, Miner, MiningHooks, MiningProblem } from "./miner.js";
export { remarksOnStopping } from "./miner.js";
export {
  type Contribution,
  definePlugin,
  type ExtensionPoints,
  type Factory,
  type Plugin,
  type PointName,
  type Services,
} from "./plugin.js";
export type { Settings } from "./settings.js";
