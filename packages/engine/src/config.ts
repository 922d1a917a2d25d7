import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { readJsonFile } from "@orebac/formats";
import { InputError } from "@orebac/model";
import type { Settings } from "./settings.js";

/** Settings, with the plugins to load. */
export interface Config extends Settings {
  readonly plugins?: readonly string[];
}

/** Reads a configuration file. Plugin files are named relative to it. */
export async function readConfig(path: string): Promise<Config> {
  const { configSchema } = await import("./settings-schema.js");
  const { data, locate } = await readJsonFile(path);
  const parsed = configSchema.safeParse(data);
  if (!parsed.success) {
    throw new InputError(
      parsed.error.issues.map((issue) => ({
        message: [issue.path.join("."), issue.message].filter(Boolean).join(": "),
        at: locate([...issue.path, ...(issue.code === "unrecognized_keys" ? issue.keys : [])]),
      })),
    );
  }
  const { formatVersion: _, plugins = [], ...settings } = parsed.data;
  const nearby = (plugin: string): string => {
    const file = resolve(dirname(path), plugin);
    return plugin.startsWith(".") || existsSync(file) ? file : plugin;
  };
  return { ...settings, plugins: plugins.map(nearby) };
}
