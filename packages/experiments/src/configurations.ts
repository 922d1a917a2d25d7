import {
  distinctPlugins,
  Engine,
  loadPlugin,
  mergeSettings,
  type PluginReference,
  type Settings,
} from "@orebac/engine";
import { InputError, quote } from "@orebac/model";
import type { Plugin, PluginOptions } from "@orebac/plugin";
import { asControl } from "./control.js";
import { type Configuration, type Design, type Trial, variableSchema } from "./design.js";
import { digestOfPlugins } from "./plugin-digest.js";
import { locateProgram, type Program } from "./program/program.js";
import type { Work } from "./run.js";

/** A configuration that is known to start. */
export interface Prepared {
  readonly name?: string;
  readonly engine: Engine;
  /** None where the inputs are only measured. */
  readonly settings?: Settings;
  readonly trial: Trial;
  readonly program?: Program;
  readonly inputLimits: boolean;
  readonly control: boolean;
  readonly plugins: Work["plugins"];
  /** By the plugin's name; absent if no plugin has any. */
  readonly pluginOptions?: Readonly<Record<string, PluginOptions>>;
  /** Changes when any of a plugin's files does, so that an edited plugin is run afresh. */
  readonly pluginDigest: string;
}

const OPTION_PREFIX = "plugins.";

/** The configurations crossed with the varied settings. A fault in any is an error now, before the first run. */
export async function prepareConfigurations({
  configurations,
  noise,
  log,
  vary = {},
}: Design): Promise<Prepared[]> {
  if (configurations.length === 0) return [{ ...(await prepare({})), name: undefined, settings: undefined }];
  let crossed = configurations.map(
    (each): Configuration => ({
      ...each,
      name:
        each.name ??
        (each.control ? "no generations" : undefined) ??
        each.program?.command.join(" ") ??
        each.preset ??
        each.algorithm ??
        each.command ??
        "default",
      noise: (noise ?? each.noise) && { ...noise, ...each.noise },
      log: (log ?? each.log) && { ...log, ...each.log },
    }),
  );
  for (const [path, values] of Object.entries(vary)) {
    if (path.startsWith(OPTION_PREFIX)) {
      crossed = await varyOption(crossed, path, values);
      continue;
    }
    crossed = crossed.flatMap((each) =>
      values.map((value) => {
        const change = variableSchema.safeParse(nested(path, value));
        if (!change.success)
          throw new InputError(`cannot vary ${quote(path)}: ${change.error.issues[0].message}`);
        return { ...mergeSettings<Configuration>(each, change.data), name: `${each.name} ${path}=${value}` };
      }),
    );
  }
  requireDistinct(
    "configurations",
    crossed.map(({ name }) => name as string),
  );
  const prepared: Prepared[] = [];
  for (const each of crossed) prepared.push(await prepare(each.control ? asControl(each) : each));
  return prepared;
}

/** Varies `plugins.NAME.OPTION`. A configuration without that plugin stays as it is, and is run once. */
async function varyOption(
  configurations: readonly Configuration[],
  path: string,
  values: readonly unknown[],
): Promise<Configuration[]> {
  const prefixOf = ({ name }: Plugin): string => `${OPTION_PREFIX}${name}.`;
  const crossed: Configuration[] = [];
  const prefixes = new Set<string>();
  for (const each of configurations) {
    const references = distinctPlugins(each.plugins ?? []);
    const own = (await loadEach(references)).map(prefixOf);
    for (const prefix of own) prefixes.add(prefix);
    const at = own.findIndex((prefix) => path.startsWith(prefix));
    if (at < 0) {
      crossed.push(each);
      continue;
    }
    const [file, options] = references[at];
    for (const value of values) {
      const changed = mergeSettings(options, nested(path.slice(own[at].length), value) as PluginOptions);
      const plugins = references.with(at, [file, changed]);
      crossed.push({ ...each, plugins, name: `${each.name} ${path}=${value}` });
    }
  }
  if ([...prefixes].some((prefix) => path.startsWith(prefix))) return crossed;
  const forms = [...prefixes].map((prefix) => `${prefix}OPTION`).join(" or ");
  throw new InputError(
    `cannot vary ${quote(path)}: no configuration has that plugin${forms && `; write ${forms}`}`,
  );
}

function nested(path: string, value: unknown): unknown {
  return path.split(".").reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);
}

/** In turn, since two plugins may import one file. */
async function loadEach(references: readonly PluginReference[]): Promise<Plugin[]> {
  const loaded: Plugin[] = [];
  for (const reference of references) loaded.push(await loadPlugin(reference));
  return loaded;
}

export function requireDistinct(what: string, names: readonly string[]): void {
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice !== undefined)
    throw new InputError(`two ${what} are called ${quote(twice)}: give each its own "name"`);
}

/** The trial with its default command. @throws InputError if its parts do not fit together. */
function settle({ noise, log, command }: Trial, name: string, miner: string | undefined): Trial {
  const fault = (text: string): InputError => new InputError(`the configuration ${quote(name)} ${text}`);
  if (noise && log) throw fault('has both "noise" and a "log": give it one of them');
  if ((log || command === "learn") && log?.share === undefined)
    throw fault('needs the share of the grants that its log shows, as in "log": { "share": 0.6 }');
  if (miner === undefined) return { noise, log, command: command ?? (log && "learn") ?? (noise && "audit") };
  // These have their own search, so under a miner's name they would mislead.
  if (command === "audit" || command === "learn")
    throw fault(`${command}s, and so cannot use ${quote(miner)}`);
  return { noise, log, command };
}

async function prepare({
  name,
  plugins = [],
  inputLimits = true,
  control = false,
  noise,
  log,
  command,
  program,
  ...settings
}: Configuration): Promise<Prepared> {
  const called = name ?? "default";
  const miner = settings.algorithm ?? settings.preset;
  if (program && miner !== undefined)
    throw new InputError(
      `the configuration ${quote(called)} has a "program", and so cannot use ${quote(miner)}`,
    );
  const trial = settle({ noise, log, command }, called, program?.command[0] ?? miner);
  const references = distinctPlugins(plugins);
  const pluginFiles = references.map(([file]) => file);
  const loaded = await loadEach(references);
  const pluginNames = loaded.map((plugin) => plugin.name);
  requireDistinct("plugins", pluginNames);
  const withOptions = references
    .map(([, options], i) => [pluginNames[i], options] as const)
    .filter(([, options]) => Object.keys(options).length > 0);
  const engine = await Engine.create({ ...settings, plugins: loaded });
  return {
    name,
    engine,
    settings,
    trial,
    program: program && locateProgram(program, called),
    inputLimits,
    control,
    plugins: pluginFiles.map((module, i) => ({
      name: pluginNames[i],
      module,
      digest: digestOfPlugins([module]),
    })),
    pluginOptions: withOptions.length > 0 ? Object.fromEntries(withOptions) : undefined,
    pluginDigest: digestOfPlugins(pluginFiles),
  };
}
