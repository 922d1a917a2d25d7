import type { Settings } from "@orebac/plugin";
import { pluginNamedIn, readSettingsFile } from "./settings-file.js";

/** Settings, with the plugins to load. */
export interface Config extends Settings {
  readonly plugins?: readonly string[];
}

/** Reads a configuration file. Plugin files are named relative to it. */
export async function readConfig(path: string): Promise<Config> {
  const { configSchema } = await import("./settings-schema.js");
  const { formatVersion: _, plugins = [], ...settings } = await readSettingsFile(path, configSchema);
  return { ...settings, plugins: plugins.map((plugin) => pluginNamedIn(path, plugin)) };
}
