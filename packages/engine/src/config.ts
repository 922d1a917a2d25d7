import type { PluginOptions, Settings } from "@orebac/plugin";
import { distinctPlugins } from "./load-plugin.js";
import { pluginNamedIn, readSettingsFile } from "./settings-file.js";

/** Settings, with the plugins to load. */
export interface Config extends Settings {
  readonly plugins?: readonly string[];
  /** The options of those in `plugins` that have any. */
  readonly pluginOptions?: Readonly<Record<string, PluginOptions>>;
}

/** Reads a configuration file. Plugin files are named relative to it. */
export async function readConfig(path: string): Promise<Config> {
  const { configSchema } = await import("./settings-schema.js");
  const { formatVersion: _, plugins = [], ...settings } = await readSettingsFile(path, configSchema);
  const named = distinctPlugins(plugins.map((plugin) => pluginNamedIn(path, plugin)));
  const withOptions = named.filter(([, options]) => Object.keys(options).length > 0);
  return {
    ...settings,
    plugins: named.map(([plugin]) => plugin),
    ...(withOptions.length > 0 && { pluginOptions: Object.fromEntries(withOptions) }),
  };
}
