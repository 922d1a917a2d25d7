export type { Decider, Export, Exporter, ExportInput, ExportOptions } from "./exporter.js";
export type { MinedRules, Miner, MiningHooks, MiningProblem } from "./miner.js";
export { remarksOnStopping } from "./miner.js";
export {
  type Class,
  type Contribution,
  definePlugin,
  type ExtensionPoints,
  type Factory,
  type Injected,
  type Injector,
  type Plugin,
  type PluginDefinition,
  type PluginOptions,
  type PointName,
  type Provider,
  type Services,
  type Token,
} from "./plugin.js";
export type { Settings } from "./settings.js";
export type { Source, SourceColumn, SourceTable } from "./source.js";
