import { fileURLToPath } from "node:url";
import { loadPlugin, type PluginReference } from "@orebac/engine";
import { type InputError, Language, type LanguageParts } from "@orebac/model";
import type { Plugin } from "@orebac/plugin";

/** The language extensions that ship inside the command, each as a file beside it. */
const BUNDLED = ["numbers", "sets", "negation", "closure"].map((name) => `@orebac/plugin-${name}`);

/** The file of a bundled plugin; any other name as it is. */
export function locatePlugin(name: string): string;
export function locatePlugin(name: PluginReference): PluginReference;
export function locatePlugin(name: PluginReference): PluginReference {
  if (typeof name !== "string") return [locatePlugin(name[0]), name[1]];
  return BUNDLED.includes(name) ? fileURLToPath(new URL(`${name.split("/")[1]}.js`, import.meta.url)) : name;
}

export function moduleOf(plugin: PluginReference): string {
  return typeof plugin === "string" ? plugin : plugin[0];
}

/** Loaded only by the commands that use them. */
export async function bundledExporters(): Promise<Plugin[]> {
  const modules = await Promise.all([
    import("@orebac/export-cedar"),
    import("@orebac/export-sql"),
    import("@orebac/export-zanzibar"),
  ]);
  return modules.map((module) => module.default);
}

/** Names the bundled plugins that would mend the error, if any would. */
export async function adviseOnPlugins({ diagnostics }: InputError): Promise<string | undefined> {
  const gaps = diagnostics.flatMap(({ missing }) => missing ?? []);
  if (gaps.length === 0) return undefined;
  const plugins = await Promise.all(BUNDLED.map((name) => loadPlugin(locatePlugin(name))));
  const languageOf = (some: readonly object[]): Language => Language.oral(...(some as LanguageParts[]));
  const mendable = gaps.filter((gap) => gap.isIn(languageOf(plugins)));
  const needed = plugins.filter((plugin) => {
    const without = languageOf(plugins.filter((other) => other !== plugin));
    return mendable.some((gap) => !gap.isIn(without));
  });
  return needed.length > 0
    ? `the input needs ${needed.map(({ name }) => `--plugin ${name}`).join(" ")}`
    : undefined;
}
