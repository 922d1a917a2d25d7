// This brings the evolutionary miner's extension points and settings into the types of `@orebac/plugin`.

export { checkExport, type ExportCheck, type ExportCheckOptions } from "@orebac/evaluator";
export type {} from "@orebac/evolutionary";
export { seededRandom } from "@orebac/model";
export type {
  Export,
  Exporter,
  MinedRules,
  Miner,
  MiningHooks,
  MiningProblem,
  Settings,
} from "@orebac/plugin";
export { PluginError } from "./blame.js";
export { type Config, readConfig } from "./config.js";
export { Engine, type EngineOptions, mine } from "./engine.js";
export {
  distinctPlugins,
  findPlugin,
  loadPlugin,
  openPlugin,
  type PluginMaker,
  type PluginReference,
} from "./load-plugin.js";
export { extensionPoints } from "./points.js";
export type { Registration } from "./registry.js";
export type {
  AuditResult,
  Comparison,
  KeepOptions,
  LearningResult,
  MiningResult,
  Revised,
} from "./results.js";
export { mergeSettings } from "./settings.js";
export { pluginNamedIn, readSettingsFile } from "./settings-file.js";
