import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { withoutCredentials } from "@orebac/formats";
import { unknownName } from "@orebac/model";
import type { Plugin, PluginOptions } from "@orebac/plugin";
import { PluginError, readingPlugin } from "./blame.js";
import { placeInSource, rememberFile } from "./plugin-source.js";
import { withFactories } from "./with-factories.js";

/** A plugin's file or package, alone or with options. */
export type PluginReference = string | readonly [string, PluginOptions];

/**
 * Gives a module's plugin for some options. @throws PluginError if it does not take them.
 * @internal
 */
export type PluginMaker = (options?: PluginOptions) => Promise<Plugin>;

const TYPESCRIPT = /\.[cm]?ts$/;
const NEEDS_OUR_COPY = /["'](@orebac\/engine\/plugin|tsyringe)["']/;
/** Node's ways to say that a module imports TypeScript, or a package that only the running program has. */
const UNRESOLVED: readonly unknown[] = [
  "ERR_MODULE_NOT_FOUND",
  "MODULE_NOT_FOUND",
  "ERR_UNKNOWN_FILE_EXTENSION",
];

/**
 * Imports a plugin: a JavaScript or TypeScript file, or a package installed under `folder` or beside Orebac.
 * @throws PluginError if it is missing, fails to load, exports no plugin or does not take the options.
 */
export async function loadPlugin(
  reference: PluginReference,
  folder: string = process.cwd(),
): Promise<Plugin> {
  const [specifier, options] = splitReference(reference);
  return (await openPlugin(specifier, folder))(options);
}

/**
 * Imports a plugin's module, and leaves its options for later. @throws PluginError as `loadPlugin` does.
 * @internal
 */
export async function openPlugin(specifier: string, folder: string = process.cwd()): Promise<PluginMaker> {
  const file = findPlugin(specifier, folder);
  if (!file) throw new PluginError(withoutCredentials(specifier), "no such file or installed package");
  let exported: unknown;
  try {
    exported = defaultExportOf(await importModule(file));
  } catch (error) {
    throw loadFault(specifier, file, error);
  }
  const ready = (definition: Plugin): Plugin => {
    const plugin = readingPlugin(definition, () => withFactories(definition), file);
    rememberFile(plugin, file);
    return plugin;
  };
  if (typeof exported === "function") {
    const make = exported as (options: PluginOptions) => unknown;
    return async (options = {}) => ready(await configured(make, options, specifier, file));
  }
  if (!isPlugin(exported, file)) {
    throw new PluginError(
      specifier,
      "its default export must be an object with a name, or a function that returns one",
    );
  }
  return async (options = {}) => {
    if (Object.keys(options).length === 0) return ready(exported);
    throw new PluginError(specifier, "it takes no options, since its default export is not a function");
  };
}

/** Each module once, where it is first named, with all the options given to it. Later options win. @internal */
export function distinctPlugins<T extends Plugin | PluginReference>(
  plugins: readonly T[],
  pluginOptions: Readonly<Record<string, PluginOptions>> = {},
): (Extract<T, Plugin> | readonly [string, PluginOptions])[] {
  const distinct = new Map<unknown, Plugin | readonly [string, PluginOptions]>();
  for (const plugin of plugins) {
    if (!isReference(plugin)) distinct.set(plugin, plugin);
    else {
      const [specifier, options] = splitReference(plugin);
      const file = findPlugin(specifier) ?? specifier;
      const [first, earlier] = (distinct.get(file) ?? [specifier]) as readonly [string, PluginOptions?];
      distinct.set(file, [first, { ...pluginOptions[specifier], ...earlier, ...options }]);
    }
  }
  return [...distinct.values()] as (Extract<T, Plugin> | readonly [string, PluginOptions])[];
}

export function isReference(plugin: Plugin | PluginReference): plugin is PluginReference {
  return typeof plugin === "string" || Array.isArray(plugin);
}

function splitReference(reference: PluginReference): readonly [string, PluginOptions?] {
  return typeof reference === "string" ? [reference] : reference;
}

async function configured(
  make: (options: PluginOptions) => unknown,
  options: PluginOptions,
  specifier: string,
  file: string,
): Promise<Plugin> {
  let plugin: unknown;
  try {
    plugin = await make(structuredClone(options));
  } catch (error) {
    throw new PluginError(
      specifier,
      `it failed with the options ${JSON.stringify(options)}`,
      error,
      placeInSource(file, { thrown: error }),
    );
  }
  if (!isPlugin(plugin, file))
    throw new PluginError(specifier, "its function must return an object with a name");
  return readingPlugin(plugin, () => withOptions(plugin, options), file);
}

function withOptions(plugin: Plugin, options: PluginOptions): Plugin {
  if (!plugin.options) return { ...plugin, options };
  const known = Object.keys(plugin.options);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray === undefined) return plugin;
  throw new PluginError(
    plugin.name,
    `${unknownName("option", stray, known)} (it takes ${known.join(", ") || "none"})`,
  );
}

/** Node loads what it can, since the transpiler is slow to start. */
async function importModule(file: string): Promise<unknown> {
  if (!TYPESCRIPT.test(file) && !NEEDS_OUR_COPY.test(readFileSync(file, "utf8"))) {
    try {
      return await import(pathToFileURL(file).href);
    } catch (error) {
      // Node does not say where a module's syntax is wrong; the transpiler does.
      if (!(error instanceof SyntaxError || UNRESOLVED.includes(Object(error).code))) throw error;
    }
  }
  const { importTranspiled } = await import("./transpile.js");
  return importTranspiled(file);
}

function loadFault(specifier: string, file: string, error: unknown): PluginError {
  const { message = "", stack = "" } = error instanceof Error ? error : {};
  // The transpiler has the place in its message, and counts columns from 0.
  const [, problem, at, line, column] = /^ParseError: (.*?)\s*\n (.+):(\d+):(\d+)$/s.exec(message) ?? [];
  if (problem) {
    const place = { file: at, line: Number(line), column: Number(column) + 1 };
    return new PluginError(specifier, `failed to load: ${problem}`, undefined, place);
  }
  const isThrownInFile = stack.replace(message, "").includes(file);
  const place = isThrownInFile ? placeInSource(file, { thrown: error }) : undefined;
  return new PluginError(specifier, "failed to load", error, place);
}

/** CommonJS has it as `module.exports` or as `exports.default`, and Node wraps either once more. */
function defaultExportOf(module: unknown): unknown {
  const unwrap = (value: unknown): unknown => {
    const { default: inner, __esModule, [Symbol.toStringTag]: tag } = Object(value);
    return inner ?? (__esModule || tag === "Module" ? undefined : value);
  };
  return unwrap(unwrap(module));
}

function isPlugin(value: unknown, file: string): value is Plugin {
  if (typeof value !== "object" || value === null || !("name" in value)) return false;
  return readingPlugin(value, () => typeof value.name === "string", file);
}

/** The file that a plugin's path or package name leads to, if any. @internal */
export function findPlugin(specifier: string, folder: string = process.cwd()): string | undefined {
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
