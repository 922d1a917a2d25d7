import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "@orebac/plugin";
import { PluginError } from "./blame.js";

/**
 * Imports a plugin: a file, or a package installed under `folder` or beside Orebac.
 * @throws PluginError if it is missing, fails to load or exports no plugin.
 */
export async function loadPlugin(specifier: string, folder: string = process.cwd()): Promise<Plugin> {
  const file = locate(specifier, folder);
  if (!file) throw new PluginError(specifier, "no such file or installed package");
  const module: { default?: unknown } = await import(pathToFileURL(file).href).catch((error: unknown) => {
    throw new PluginError(specifier, "failed to load", error);
  });
  const plugin = module.default;
  if (
    typeof plugin !== "object" ||
    plugin === null ||
    !("name" in plugin) ||
    typeof plugin.name !== "string"
  ) {
    throw new PluginError(specifier, "its default export must be an object with a name");
  }
  return plugin as Plugin;
}

function locate(specifier: string, folder: string): string | undefined {
  const file = resolve(folder, specifier);
  for (const base of [join(resolve(folder), "index.js"), import.meta.url]) {
    try {
      return createRequire(base).resolve(existsSync(file) ? file : specifier);
    } catch {
      // Not there; try the next place.
    }
  }
  return undefined;
}
