import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { Engine, loadPlugin, mergeSettings, type Settings } from "@orebac/engine";
import { InputError, quote } from "@orebac/model";
import { type Configuration, type Design, type Trial, variableSchema } from "./design.js";

/** A configuration that is known to start. */
export interface Prepared {
  readonly name?: string;
  readonly engine: Engine;
  /** None where the inputs are only measured. */
  readonly settings?: Settings;
  readonly trial: Trial;
  readonly inputLimits: boolean;
  readonly pluginFiles: readonly string[];
  readonly pluginNames: readonly string[];
  /** Changes when a plugin's file does, so that an edited plugin is run afresh. */
  readonly pluginDigest: string;
}

/** The configurations crossed with the varied settings. A fault in any is an error now, before the first run. */
export async function prepareConfigurations({
  configurations,
  noise,
  vary = {},
}: Design): Promise<Prepared[]> {
  if (configurations.length === 0) return [{ ...(await prepare({})), name: undefined, settings: undefined }];
  let crossed = configurations.map(
    (each): Configuration => ({
      ...each,
      name: each.name ?? each.preset ?? each.algorithm ?? each.command ?? "default",
      noise: (noise ?? each.noise) && { ...noise, ...each.noise },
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
  return Promise.all(crossed.map(prepare));
}

export function requireDistinct(what: string, names: readonly string[]): void {
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice !== undefined)
    throw new InputError(`two ${what} are called ${quote(twice)}: give each its own "name"`);
}

async function prepare({
  name,
  plugins = [],
  inputLimits = true,
  noise,
  command,
  ...settings
}: Configuration): Promise<Prepared> {
  // The audit has its own search, so under a miner's name it would mislead.
  const miner = settings.algorithm ?? settings.preset;
  if (command === "audit" && miner !== undefined)
    throw new InputError(
      `the configuration ${quote(name ?? miner)} audits, and so cannot use ${quote(miner)}`,
    );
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
    trial: { noise, command: command ?? (noise && miner === undefined ? "audit" : undefined) },
    inputLimits,
    pluginFiles,
    pluginNames,
    pluginDigest: digest.digest("hex"),
  };
}
