import type { AcceptedFinding, AuditOptions, LearnOptions } from "@orebac/audit";
import { Catalogue, Evaluator } from "@orebac/evaluator";
import {
  type KeptFile,
  type LoadOptions,
  loadDataset,
  loadRules,
  openKeptFile,
  parseAclColumns,
  type Writer,
} from "@orebac/formats";
import { bundledExtensions } from "@orebac/grammar/extensions";
import { printG4, RuleGrammar } from "@orebac/grammar-generator";
import { heuristicsOf, simplifyPolicy } from "@orebac/greedy";
import { semanticSimilarity, syntacticSimilarity, type Wsc } from "@orebac/metrics";
import {
  type AccessLog,
  type Acl,
  type Diagnostic,
  InputError,
  type Language,
  type ObjectModel,
  type Rule,
  unknownName,
} from "@orebac/model";
import type { Exporter, MiningHooks, Plugin, Services, Settings } from "@orebac/plugin";
import { followLeadsAtOnce } from "@orebac/routes/internal";
import { auditSteps, learningSteps } from "./auditing.js";
import { readingPlugin } from "./blame.js";
import type { Config } from "./config.js";
import { idleContributions } from "./idle-contributions.js";
import { distinctPlugins, isReference, loadPlugin, type PluginReference } from "./load-plugin.js";
import { miningSteps } from "./mining.js";
import { runPipeline } from "./pipeline.js";
import { withPreset } from "./presets.js";
import type { Registration } from "./registry.js";
import type { AuditResult, Comparison, KeepOptions, LearningResult, MiningResult } from "./results.js";
import { warnOfSettingsIn } from "./run-options.js";
import { pathLimitsOf } from "./settings.js";
import { plainGrants, Setup } from "./setup.js";
import { withFactories } from "./with-factories.js";

export interface EngineOptions extends Settings {
  /** Plugins, or the files or packages that export them. */
  readonly plugins?: readonly (Plugin | string)[];
  /** Options for the files or packages in `plugins`, as `readConfig` gives them. */
  readonly pluginOptions?: Config["pluginOptions"];
}

/** A file or package may also come paired with its options. */
type CreateOptions = Omit<EngineOptions, "plugins"> & {
  readonly plugins?: readonly (Plugin | PluginReference)[];
};

/** The built-ins and a set of plugins, wired together under one set of settings. */
export class Engine {
  readonly settings: Settings;
  readonly language: Language;
  readonly #setup: Setup;
  readonly #services: Services;

  /** @throws PluginError if a plugin is missing or ill-formed. */
  static async create({ plugins = [], pluginOptions, ...settings }: CreateOptions = {}): Promise<Engine> {
    const loaded = new Set<Plugin>();
    for (const plugin of distinctPlugins(plugins, pluginOptions))
      loaded.add(isReference(plugin) ? await loadPlugin(plugin) : plugin);
    const ready = [...loaded].map((plugin) => readingPlugin(plugin, () => withFactories(plugin)));
    return new Engine(ready, withPreset(settings));
  }

  private constructor(plugins: readonly Plugin[], settings: Settings) {
    this.settings = settings;
    this.#setup = new Setup(plugins, settings);
    this.#services = this.#setup.startRun();
    this.language = this.#services.language.with(settings.extensions ? bundledExtensions : []);
  }

  registrations(): Registration[] {
    return this.#setup.registry.list();
  }

  /** Reads files, folders or databases; `acl` names a file of grants, `log` an access log, and `policy` one of rules that tables are read for. */
  load(
    paths: readonly string[],
    {
      acl,
      log,
      policy,
      extendsPolicy,
      passOverLargeTables,
      onlyForPolicy,
      withoutAcl,
    }: Pick<
      LoadOptions,
      "acl" | "log" | "policy" | "extendsPolicy" | "passOverLargeTables" | "onlyForPolicy" | "withoutAcl"
    > = {},
  ): ReturnType<typeof loadDataset> {
    const { extensions, reverseFields, skipUnknown, expandGroups, aclColumns } = this.settings;
    const { tables, skipTables, views, aclQuery } = this.settings;
    return loadDataset(paths, {
      language: this.language,
      extensions,
      readers: this.#services.all("readers"),
      logReadings: this.#services.all("logReadings"),
      acl,
      log,
      policy,
      extendsPolicy,
      passOverLargeTables,
      onlyForPolicy,
      withoutAcl,
      reverseFields,
      skipUnknown,
      expandGroups,
      tables,
      skipTables,
      views,
      aclQuery,
      aclColumns: aclColumns === undefined ? undefined : parseAclColumns(aclColumns),
    });
  }

  loadRules(path: string, objects: ObjectModel): ReturnType<typeof loadRules> {
    return loadRules(path, objects, { readers: this.#services.all("readers") });
  }

  openKeptFile(path: string, objects: ObjectModel): Promise<KeptFile> {
    return openKeptFile(path, objects, this.#services.all("readers"));
  }

  writer(name: string): Writer {
    return named(this.writers, "format", name);
  }

  exporter(name: string): Exporter {
    return named(this.#services.all("exporters"), "exporter", name);
  }

  get writers(): readonly Writer[] {
    return this.#services.all("writers");
  }

  grants(objects: ObjectModel, rules: readonly Rule[]): Acl {
    return plainGrants(objects, rules);
  }

  wsc(objects: ObjectModel): Wsc {
    return this.#setup.wsc(objects);
  }

  /** The grammar that an evolutionary search of this ACL draws from, as the text of an ANTLR file. */
  grammar(acl: Acl): string {
    followLeadsAtOnce(acl);
    const catalogue = Catalogue.forAcl(new Evaluator(acl.objects), acl, pathLimitsOf(this.settings));
    return printG4(new RuleGrammar(catalogue, acl));
  }

  /** Says what the plugins bring that the chosen miner has no use for. */
  get warnings(): Diagnostic[] {
    return idleContributions(this.#setup.registry);
  }

  /** Whether the chosen miner heeds a signal. */
  get canStop(): boolean {
    return this.#services.chosen("miners").canStop === true;
  }

  /** Mines rules and checks them afresh against the ACL. Each call is a run of its own, from the same seed. */
  async mine(acl: Acl, options: MiningHooks & KeepOptions = {}): Promise<MiningResult> {
    if (acl === undefined)
      throw new InputError(
        "there is no ACL: load one with { acl: FILE }, or use engine.grants(objects, rules)",
      );
    warnOfSettingsIn(options, "mine");
    const result = await runPipeline(miningSteps(this.#setup, acl, options), this.#setup);
    return { algorithm: this.#setup.registry.chosen("miners").name, ...result };
  }

  /**
   * Finds the rules that the ACL seems meant to follow, unless they are given, and where it does not follow them.
   * Checks afresh that the rules' grants, corrected by the findings, are the ACL.
   */
  async audit<A extends AcceptedFinding>(
    acl: Acl,
    options: MiningHooks & KeepOptions & Pick<AuditOptions<A>, "rules" | "accepted"> = {},
  ): Promise<AuditResult<A>> {
    warnOfSettingsIn(options, "audit");
    return runPipeline(auditSteps(this.#setup, acl, options), this.#setup);
  }

  /**
   * Finds the rules that a log's decisions seem to follow, and the logged requests that they decide otherwise.
   * Checks afresh that the rules, corrected by the findings, decide every logged request as the log does.
   */
  async learn<A extends AcceptedFinding>(
    log: AccessLog,
    options: Omit<MiningHooks, "onGeneration"> &
      KeepOptions &
      Pick<LearnOptions<A>, "accepted" | "wrongGrantCost"> = {},
  ): Promise<LearningResult<A>> {
    warnOfSettingsIn(options, "learn");
    return runPipeline(learningSteps(this.#setup, log, options), this.#setup);
  }

  /** Merges and simplifies rules, and checks that their grants are unchanged. */
  simplify(objects: ObjectModel, rules: readonly Rule[]): Rule[] {
    const options = heuristicsOf(this.#setup.startRun(), {
      limits: {},
      wsc: this.wsc(objects),
      settings: this.settings,
    });
    const simplified = simplifyPolicy(objects, rules, options);
    this.#setup.requireExact(simplified, this.grants(objects, rules), "simplification");
    return simplified;
  }

  compare(objects: ObjectModel, rules: readonly Rule[], reference: readonly Rule[]): Comparison {
    const wsc = this.wsc(objects);
    return {
      policy: { rules: rules.length, wsc: wsc.ofPolicy(rules) },
      reference: { rules: reference.length, wsc: wsc.ofPolicy(reference) },
      syntacticSimilarity: syntacticSimilarity(rules, reference),
      semanticSimilarity: semanticSimilarity(objects, rules, reference),
    };
  }
}

function named<T extends { readonly name: string }>(all: readonly T[], what: string, name: string): T {
  const names = all.map((each) => each.name);
  if (names.includes(name)) return all[names.indexOf(name)];
  throw new InputError(`${unknownName(what, name, names)} (there are ${names.join(", ") || "none"})`);
}

/** Mines rules that grant exactly `acl`. */
export async function mine(
  acl: Acl,
  options: EngineOptions = {},
  hooks: MiningHooks & KeepOptions = {},
): Promise<MiningResult> {
  return (await Engine.create(options)).mine(acl, hooks);
}
