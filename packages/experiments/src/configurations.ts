import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { Engine, loadPlugin, mergeSettings, type Settings } from "@orebac/engine";
import { InputError, quote } from "@orebac/model";
import { asControl } from "./control.js";
import { type Configuration, type Design, type Trial, variableSchema } from "./design.js";

/** A configuration that is known to start. */
export interface Prepared {
  readonly name?: string;
  readonly engine: Engine;
  /** None where the inputs are only measured. */
  readonly settings?: Settings;
  readonly trial: Trial;
  readonly inputLimits: boolean;
  readonly control: boolean;
  readonly pluginFiles: readonly string[];
  readonly pluginNames: readonly string[];
  /** Changes when a plugin's file does, so that an edited plugin is run afresh. */
  readonly pluginDigest: string;
}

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
        each.preset ??
        each.algorithm ??
        each.command ??
        "default",
      noise: (noise ?? each.noise) && { ...noise, ...each.noise },
      log: (log ?? each.log) && { ...log, ...each.log },
    }),
  );
  for (const [path, values] of Object.entries(vary)) {
    crossed = crossed.flatMap((each) =>
      values.map((value) => {
        const change = variableSchema.safeParse(
          path.split(".").reduceRight<unknown>((inner, key) => ({ [key]: inner }), value),
        );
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
  return Promise.all(crossed.map((each) => prepare(each.control ? asControl(each) : each)));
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
  ...settings
}: Configuration): Promise<Prepared> {
  const trial = settle({ noise, log, command }, name ?? "default", settings.algorithm ?? settings.preset);
  const pluginFiles = [...new Set(plugins)];
  const loaded = await Promise.all(pluginFiles.map((plugin) => loadPlugin(plugin)));
  const pluginNames = loaded.map((plugin) => plugin.name);
  requireDistinct("plugins", pluginNames);
  const digest = createHash("sha256");
  for (const file of pluginFiles)
    digest.update(statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : file);
  const engine = await Engine.create({ ...settings, plugins: loaded });
  return {
    name,
    engine,
    settings,
    trial,
    inputLimits,
    control,
    pluginFiles,
    pluginNames,
    pluginDigest: digest.digest("hex"),
  };
}
