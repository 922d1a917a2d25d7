import { existsSync, realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  type Config,
  distinctPlugins,
  Engine,
  mergeSettings,
  type PluginReference,
  readConfig,
} from "@orebac/engine";
import {
  type Content,
  checkOutputPath,
  type KeptFile,
  type Writer,
  withoutCredentials,
} from "@orebac/formats";
import { type Acl, InputError, type Rule } from "@orebac/model";
import type { Plugin } from "@orebac/plugin";
import { locatePlugin, moduleOf } from "./bundled-plugins.js";
import { configOf, type Flags } from "./options.js";
import { emit, tell, warn } from "./output.js";
import { withStatus } from "./watch/status.js";
import { TimeLimit } from "./watch/time-limit.js";

type Loaded = Awaited<ReturnType<Engine["load"]>>;

/** The policy of `--keep`. */
interface Kept {
  readonly path: string;
  readonly file: KeptFile;
  readonly rules: readonly Rule[];
}

type Configured = Omit<Config, "plugins" | "pluginOptions"> & {
  readonly plugins: readonly PluginReference[];
};

const DEFAULT_CONFIG = "orebac.config.json";

/** The configuration file's settings under those of the flags, and the files that they came from. */
export async function configure(flags: Flags): Promise<{ config: Configured; files: string[] }> {
  const file = flags.config ?? (existsSync(DEFAULT_CONFIG) ? DEFAULT_CONFIG : undefined);
  if (file && !flags.config) tell(`Using ${DEFAULT_CONFIG}`);
  const { pluginOptions, ...config } = mergeSettings(file ? await readConfig(file) : {}, configOf(flags));
  const plugins = distinctPlugins(config.plugins ?? [], pluginOptions).map(locatePlugin);
  return { config: { ...config, plugins }, files: [...(file ? [file] : []), ...plugins.map(moduleOf)] };
}

/** What a command that reads INPUT starts from: an engine, the data, and somewhere to write. */
export class Job {
  readonly engine: Engine;
  readonly data: Loaded;
  readonly kept: Kept | undefined;
  /** The files that no output may replace. */
  readonly inputs: string[];
  readonly timeLimit: TimeLimit | undefined;
  readonly #flags: Flags;
  readonly #outputs = new Set<string>();

  static async start(
    paths: readonly string[],
    flags: Flags,
    {
      writesFolder,
      searches,
      passOverLargeTables,
      onlyForPolicy = passOverLargeTables,
      withoutAcl,
      plugins = [],
    }: {
      readonly writesFolder?: boolean;
      readonly searches?: boolean;
      readonly passOverLargeTables?: boolean;
      readonly onlyForPolicy?: boolean;
      readonly withoutAcl?: boolean;
      readonly plugins?: readonly Plugin[];
    } = {},
  ): Promise<Job> {
    const { config, files } = await configure(flags);
    const timeLimit =
      searches && config.timeLimit !== undefined ? new TimeLimit(config.timeLimit) : undefined;
    const settings = { ...config, plugins: [...plugins, ...config.plugins] };
    let engine = await Engine.create(settings);
    // An engine refuses a limit for a miner that cannot stop early, but the command can end the whole process.
    if (timeLimit && !engine.canStop) engine = await Engine.create({ ...settings, timeLimit: undefined });
    const { keep } = flags;
    const data = await withStatus("reading", () =>
      engine.load(paths, {
        acl: flags.acl,
        log: flags.log,
        policy: keep ?? flags.policy,
        extendsPolicy: keep !== undefined,
        passOverLargeTables: passOverLargeTables && !flags.allTables,
        onlyForPolicy: onlyForPolicy && !flags.allTables,
        withoutAcl,
      }),
    );
    const account = flags.verbose ? data : (data.brief ?? data);
    for (const note of account.notes) tell(note);
    warn(account.warnings);
    const inputs = [...files, ...data.files];
    const kept =
      keep === undefined
        ? undefined
        : { path: keep, file: await engine.openKeptFile(keep, data.objects), rules: data.policy ?? [] };
    const job = new Job(engine, kept ? { ...data, policy: undefined } : data, inputs, flags, kept, timeLimit);
    if (!writesFolder) job.#checkOutput();
    return job;
  }

  private constructor(
    engine: Engine,
    data: Loaded,
    inputs: string[],
    flags: Flags,
    kept: Kept | undefined,
    timeLimit: TimeLimit | undefined,
  ) {
    this.timeLimit = timeLimit;
    this.kept = kept;
    this.engine = engine;
    this.data = data;
    this.inputs = inputs;
    this.#flags = flags;
    if (flags.output !== undefined) this.#outputs.add(resolve(flags.output));
  }

  async readRules(file: string): Promise<readonly Rule[]> {
    const { rules, warnings } = await this.engine.loadRules(file, this.data.objects);
    warn(warnings);
    this.addInput(file);
    return rules;
  }

  /** Notes one more file that was read. If `-o` would replace it, that is refused now, before the work. */
  addInput(file: string): void {
    this.inputs.push(file);
    this.#checkOutput();
  }

  /** The rules of `--policy`, or else those of INPUT. */
  policy(): readonly Rule[] {
    return this.data.policy ?? this.ownRules("--policy");
  }

  /** INPUT's rules; if it has none, an error that suggests `flag`. */
  ownRules(flag: string): readonly Rule[] {
    if (this.data.rules.length === 0)
      throw new InputError(`the input has no rules: name a file with ${flag}`);
    return this.data.rules;
  }

  /** The ACL that was given, or else the grants of INPUT's rules. */
  acl(): Acl {
    const { acl, objects, rules } = this.data;
    if (!acl && rules.length === 0)
      throw new InputError("the input has no ACL and no rules: name an ACL with --acl");
    return acl ?? this.engine.grants(objects, rules);
  }

  writer(): Writer {
    return chooseWriter(this.engine, this.#flags, this.kept?.file.format);
  }

  /** A way to write a second result, if a file is named for it. A bad name is refused now, before the work. */
  extraOutput(file: string | undefined): ((text: Content) => Promise<void>) | undefined {
    if (file === undefined) return undefined;
    checkOutputPath(file, { inputs: this.inputs });
    if (this.#outputs.has(resolve(file)))
      throw new InputError("cannot write: two results would share it", { file });
    this.#outputs.add(resolve(file));
    return (text) => emit(text, file, this.inputs);
  }

  emit(text: string | Uint8Array): Promise<void> {
    this.timeLimit?.lift();
    return emit(text, this.#flags.output, this.#safeFromOutput());
  }

  #checkOutput(): void {
    const { output } = this.#flags;
    if (output !== undefined) checkOutputPath(output, { inputs: this.#safeFromOutput() });
  }

  /** The inputs, but for a kept policy that the result is a new version of. */
  #safeFromOutput(): string[] {
    const { kept, inputs } = this;
    if (!kept?.file.isReplaceableBy(this.writer())) return inputs;
    const own = realpathSync(kept.path);
    return inputs.filter((input) => !existsSync(input) || realpathSync(input) !== own);
  }
}

/** The writer that the flags ask for, or else that of the `usual` format, if it has one. */
export function chooseWriter(engine: Engine, { format, output }: Flags, usual?: string): Writer {
  const byEnding = engine.writers.find(({ extension }) => output?.toLowerCase().endsWith(extension));
  const fallback = engine.writers.find(({ name }) => name === usual);
  return engine.writer(format ?? (byEnding ?? fallback)?.name ?? "oral");
}

export function titleOf(paths: readonly string[]): string {
  return paths.map((path) => basename(resolve(withoutCredentials(path)))).join(", ");
}
