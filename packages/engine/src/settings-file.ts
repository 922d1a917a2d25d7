import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { readJsonFile } from "@orebac/formats";
import { InputError } from "@orebac/model";
import type { ZodType } from "zod";
import type { PluginReference } from "./load-plugin.js";

/**
 * Reads a JSON file of settings, such as a configuration or a design. @throws InputError with the place of each fault.
 * @internal
 */
export async function readSettingsFile<T>(file: string, schema: ZodType<T>): Promise<T> {
  const { data, locate } = await readJsonFile(file);
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map((issue) => ({
      message: [issue.path.join("."), issue.message].filter(Boolean).join(": "),
      at: locate([...issue.path, ...(issue.code === "unrecognized_keys" ? issue.keys : [])]),
    })),
  );
}

/** A plugin as a file of settings names it: a file relative to that one, or else a package. @internal */
export function pluginNamedIn(file: string, plugin: string): string;
export function pluginNamedIn<T extends PluginReference>(file: string, plugin: T): T;
export function pluginNamedIn(file: string, plugin: PluginReference): PluginReference {
  if (typeof plugin !== "string") return [pluginNamedIn(file, plugin[0]), plugin[1]];
  const beside = resolve(dirname(file), plugin);
  return plugin.startsWith(".") || existsSync(beside) ? beside : plugin;
}
