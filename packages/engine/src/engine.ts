import {
  type AcceptedFinding,
  type Audit,
  type AuditOptions,
  audit,
  findingsInLog,
  findingsOf,
  type Learning,
  type LearnOptions,
  learn,
} from "@orebac/audit";
import { addGuards, type GuardedRules, type GuardOptions } from "@orebac/cover";
import { Catalogue, Evaluator, verify } from "@orebac/evaluator";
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
import { semanticSimilarity, syntacticSimilarity, Wsc } from "@orebac/metrics";
import {
  type AccessLog,
  Acl,
  checkRules,
  type Diagnostic,
  type Finding,
  type Guards,
  InputError,
  type Language,
  normalizeRules,
  type ObjectModel,
  type Rule,
  unknownName,
} from "@orebac/model";
import { faultOf } from "@orebac/model/contracts";
import { inBlockOrder } from "@orebac/model/internal";
import type { Exporter, MinedRules, MiningHooks, Plugin, Services, Settings } from "@orebac/plugin";
import { keptWhole, type Revision } from "@orebac/revise";
import { followLeads } from "@orebac/routes";
import { followLeadsAtOnce } from "@orebac/routes/internal";
import { authorOf } from "./blame.js";
import { builtins } from "./builtins.js";
import { accountsFor, accountsForLog } from "./check-audit.js";
import type { Config } from "./config.js";
import { wire } from "./container.js";
import { idleContributions } from "./idle-contributions.js";
import { isIntact, lend } from "./lending.js";
import { distinctPlugins, isReference, loadPlugin, type PluginReference } from "./load-plugin.js";
import { withPreset } from "./presets.js";
import { type Registration, Registry } from "./registry.js";
import { reviseByNoisy, reviseKept } from "./revising.js";
import { pathLimitsOf } from "./settings.js";
import { remarksOnStoppedRevision, requireNoneDropped } from "./stopped-revision.js";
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

export interface KeepOptions {
  /** A policy to start from. Its rules that still hold stay, in their order. */
  readonly keep?: readonly Rule[];
  /** Reorders the revised rules before findings refer to them. A kept file's `arrange` puts new ones in its blocks. */
  readonly arrange?: (revision: Revision) => Revision;
}

export interface Revised {
  readonly rules: readonly Rule[];
  /** What became of the rules to `keep`, if there were any. */
  readonly revision?: Revision;
}

/** Rules that have been checked to grant exactly the ACL. */
export interface MiningResult extends MinedRules, Revised {
  readonly algorithm: string;
  /** With the setting `cautious`, the atoms that were added to the rules. */
  readonly guards?: readonly Guards[];
  readonly seed: number;
  readonly wsc: number;
}

/** Rules and findings that have been checked to give exactly the ACL. */
export interface AuditResult<A extends AcceptedFinding = AcceptedFinding> extends Audit<A>, Revised {
  /** With the setting `cautious`, the atoms that were added to the rules. */
  readonly guards?: readonly Guards[];
  readonly seed: number;
  readonly wsc: number;
  readonly remarks: readonly string[];
}

/** Rules and findings that have been checked to give exactly the log's decisions. */
export interface LearningResult<A extends AcceptedFinding = AcceptedFinding> extends Learning<A>, Revised {
  /** With the setting `cautious`, the atoms that were added to the rules. */
  readonly guards?: readonly Guards[];
  readonly seed: number;
  readonly wsc: number;
}

export interface Comparison {
  readonly policy: { readonly rules: number; readonly wsc: number };
  readonly reference: { readonly rules: number; readonly wsc: number };
  readonly syntacticSimilarity: number;
  readonly semanticSimilarity: number;
}

const DEFAULT_SEED = 1;
/** The longest that a timer can wait, in ms. */
const MAX_DELAY = 2 ** 31 - 1;

/** The built-ins and a set of plugins, wired together under one set of settings. */
export class Engine {
  readonly settings: Settings;
  readonly language: Language;
  readonly #registry: Registry;
  readonly #services: Services;
  readonly #plugins: readonly Plugin[];

  /** @throws PluginError if a plugin is missing or ill-formed. */
  static async create({ plugins = [], pluginOptions, ...settings }: CreateOptions = {}): Promise<Engine> {
    const loaded = new Set<Plugin>();
    for (const plugin of distinctPlugins(plugins, pluginOptions))
      loaded.add(isReference(plugin) ? await loadPlugin(plugin) : plugin);
    return new Engine([...loaded].map(withFactories), withPreset(settings));
  }

  private constructor(plugins: readonly Plugin[], settings: Settings) {
    this.settings = settings;
    this.#plugins = plugins;
    this.#registry = new Registry([builtins, ...plugins], settings);
    this.#services = this.#startRun();
    this.language = this.#services.language.with(settings.extensions ? bundledExtensions : []);
  }

  registrations(): Registration[] {
    return this.#registry.list();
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
    return new Evaluator(objects, { trustFastPaths: false }).grants(rules);
  }

  wsc(objects: ObjectModel): Wsc {
    return new Wsc(objects.classes, this.settings.wsc);
  }

  /** The grammar that an evolutionary search of this ACL draws from, as the text of an ANTLR file. */
  grammar(acl: Acl): string {
    followLeadsAtOnce(acl);
    const catalogue = Catalogue.forAcl(new Evaluator(acl.objects), acl, pathLimitsOf(this.settings));
    return printG4(new RuleGrammar(catalogue, acl));
  }

  /** Says what the plugins bring that the chosen miner has no use for. */
  get warnings(): Diagnostic[] {
    return idleContributions(this.#registry);
  }

  /** Whether the chosen miner heeds a signal. */
  get canStop(): boolean {
    return this.#services.chosen("miners").canStop === true;
  }

  /** Mines rules and checks them afresh against the ACL. Each call is a run of its own, from the same seed. */
  async mine(acl: Acl, { keep, arrange, ...hooks }: MiningHooks & KeepOptions = {}): Promise<MiningResult> {
    const { settings } = this;
    const found = keep ? await this.#mineFrom(keep, arrange, acl, hooks) : await this.#mineAfresh(acl, hooks);
    const result = settings.cautious ? this.#guard(found, acl) : found;
    if (settings.cautious) this.#requireExact(result.rules, acl, "guarding");
    return {
      algorithm: this.#registry.chosen("miners").name,
      seed: settings.seed ?? DEFAULT_SEED,
      wsc: this.wsc(acl.objects).ofPolicy(result.rules),
      ...result,
    };
  }

  async #mineFrom(
    keep: readonly Rule[],
    arrange: KeepOptions["arrange"],
    acl: Acl,
    hooks: MiningHooks,
  ): Promise<MinedRules & Revised> {
    const before = checkRules(acl.objects.classes, keep);
    if (verify(before, acl).exact) return { rules: before, revision: keptWhole(before) };
    const mined = await this.#mineAfresh(acl, hooks);
    const revision = reviseKept(before, mined.rules, { permitted: acl }, this.settings, arrange);
    const wasStopped = Boolean(mined.statistics?.stoppedEarly);
    if (wasStopped) requireNoneDropped(revision);
    const remarks = wasStopped ? remarksOnStoppedRevision(revision, mined) : mined.remarks;
    this.#requireExact(revision.rules, acl, "the revision");
    return { rules: revision.rules, revision, remarks };
  }

  async #mineAfresh(acl: Acl, hooks: MiningHooks): Promise<MinedRules> {
    const { settings } = this;
    const wsc = this.wsc(acl.objects);
    const entry = this.#registry.chosen("miners");
    const { name, plugin } = entry;
    // Plugins get a copy, so that none can alter what the result is checked against.
    const given = this.#plugins.length > 0 ? lend(acl) : acl;
    const miner = this.#startRun().chosen("miners");
    const { timeLimit } = settings;
    if (timeLimit !== undefined && !miner.canStop)
      throw new InputError(`the miner "${name}" cannot stop early, so it takes no time limit`);
    const signal = this.#withTimeLimit(hooks.signal);
    const mined = await miner.mine({
      ...hooks,
      signal,
      // The built-in miners seek their own leads, if they need any.
      leads: plugin === builtins.name ? undefined : await followLeads(acl, { ...hooks, signal }),
      acl: given,
      limits: pathLimitsOf(settings),
      wsc,
      settings,
    });
    if (given !== acl && !isIntact(given, acl)) {
      if (plugin !== builtins.name) throw faultOf(authorOf(entry), "changed the ACL, which it may only read");
      this.#withhold("a plugin changed the ACL from which the rules were mined");
    }
    const { classes } = acl.objects;
    const rules = inBlockOrder(normalizeRules(checkRules(classes, mined.rules)), classes);
    this.#requireExact(rules, acl, `miner "${name}"`);
    return { rules, statistics: mined.statistics, remarks: mined.remarks };
  }

  /**
   * Finds the rules that the ACL seems meant to follow, unless they are given, and where it does not follow them.
   * Checks afresh that the rules' grants, corrected by the findings, are the ACL.
   */
  async audit<A extends AcceptedFinding>(
    acl: Acl,
    {
      rules,
      accepted,
      keep,
      arrange,
      signal,
      onProgress,
    }: MiningHooks & KeepOptions & Pick<AuditOptions<A>, "rules" | "accepted"> = {},
  ): Promise<AuditResult<A>> {
    const search = this.#searchOptions(acl.objects, signal);
    const found = await audit(acl, {
      keepsFavours: keep !== undefined,
      rules: rules && checkRules(acl.objects.classes, rules),
      accepted,
      onProgress,
      ...search,
    });
    const kept =
      keep && reviseByNoisy(keep, found, { permitted: acl }, this.settings, arrange, search.signal);
    const revised = kept
      ? { ...found, ...findingsOf(acl, kept.revision.rules, { accepted }), ...kept }
      : found;
    const result = this.settings.cautious && !rules ? this.#guardAudit(revised, acl) : revised;
    if (!accountsFor(result, acl)) this.#withhold("the audit's rules and findings differ from the ACL");
    return { ...result, seed: this.settings.seed ?? DEFAULT_SEED, wsc: search.wsc.ofPolicy(result.rules) };
  }

  /**
   * Finds the rules that a log's decisions seem to follow, and the logged requests that they decide otherwise.
   * Checks afresh that the rules, corrected by the findings, decide every logged request as the log does.
   */
  async learn<A extends AcceptedFinding>(
    log: AccessLog,
    {
      signal,
      keep,
      arrange,
      ...options
    }: Omit<MiningHooks, "onGeneration"> &
      KeepOptions &
      Pick<LearnOptions<A>, "accepted" | "wrongGrantCost"> = {},
  ): Promise<LearningResult<A>> {
    const search = this.#searchOptions(log.permitted.objects, signal);
    const found = await learn(log, { ...options, ...search });
    const { permitted, denied = new Acl(permitted.objects, []) } = log;
    const kept =
      keep && reviseByNoisy(keep, found, { permitted, denied }, this.settings, arrange, search.signal);
    const revised = kept ? { ...found, ...findingsInLog(log, kept.revision.rules, options), ...kept } : found;
    const result = this.settings.cautious ? this.#guardLearning(revised, log) : revised;
    if (!accountsForLog(result, log))
      this.#withhold("the rules and findings differ from the log's decisions");
    return { ...result, seed: this.settings.seed ?? DEFAULT_SEED, wsc: search.wsc.ofPolicy(result.rules) };
  }

  /** Merges and simplifies rules, and checks that their grants are unchanged. */
  simplify(objects: ObjectModel, rules: readonly Rule[]): Rule[] {
    const options = heuristicsOf(this.#startRun(), {
      limits: {},
      wsc: this.wsc(objects),
      settings: this.settings,
    });
    const simplified = simplifyPolicy(objects, rules, options);
    this.#requireExact(simplified, this.grants(objects, rules), "simplification");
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

  /** Of a revised policy, only the added rules get guards. */
  #guard<T extends Revised>(found: T, needed: Acl, options: GuardOptions = {}): T & GuardedRules {
    const { rules, revision } = found;
    const fixed = revision?.changes.flatMap(({ from, to }) =>
      from === undefined || to === undefined ? [] : [rules[to]],
    );
    const guarded = addGuards(rules, needed, { ...options, fixed, limits: pathLimitsOf(this.settings) });
    return { ...found, ...guarded, ...(revision && { revision: { ...revision, rules: guarded.rules } }) };
  }

  /** The findings stand: the rules keep their order, and every grant, held or lacking. */
  #guardAudit<T extends Audit>(found: T, { objects }: Acl): T {
    return this.#guard(found, this.grants(objects, found.rules), { undecided: undecidedIn(found) });
  }

  /** Each rule decides the logged requests as it did, denied ones too. It may reach less far beyond them. */
  #guardLearning<T extends Learning>(found: T, log: AccessLog): T {
    const logged = new Acl(log.permitted.objects, (add) => {
      for (const requests of [log.permitted, log.denied ?? []])
        for (const { subject, resource, action } of requests) add(subject, resource, action);
    });
    const guarded = this.#guard(found, logged, { undecided: undecidedIn(found) });
    return { ...guarded, reach: findingsInLog(log, guarded.rules).reach };
  }

  /** What the settings say of a search for the rules behind faulty or partial evidence. It starts a run. */
  #searchOptions(
    objects: ObjectModel,
    signal: AbortSignal | undefined,
  ): Omit<LearnOptions, "accepted"> & { wsc: Wsc } {
    const services = this.#startRun();
    return {
      signal: this.#withTimeLimit(signal),
      limits: pathLimitsOf(this.settings),
      wsc: this.wsc(objects),
      threads: this.settings.threads,
      random: services.random,
      policyQuality: services.chosen("policyQualities"),
    };
  }

  #startRun(): Services {
    return wire(this.#registry, this.settings.seed ?? DEFAULT_SEED, this.#plugins);
  }

  #withTimeLimit(signal: AbortSignal | undefined): AbortSignal | undefined {
    const { timeLimit } = this.settings;
    if (timeLimit === undefined) return signal;
    // Node may collect an AbortSignal.timeout that only AbortSignal.any refers to, and then it never fires.
    const timeout = new AbortController();
    setTimeout(() => timeout.abort(), Math.min(Math.ceil(1000 * timeLimit), MAX_DELAY)).unref();
    return signal ? AbortSignal.any([timeout.signal, signal]) : timeout.signal;
  }

  #requireExact(rules: readonly Rule[], acl: Acl, author: string): void {
    const { exact, extra, missing } = verify(rules, acl);
    if (exact) return;
    this.#withhold(
      `the rules from ${author} differ from the ACL (${extra.size} extra grants, ${missing.size} missing)`,
    );
  }

  #withhold(fault: string): never {
    const names = this.#plugins.map(({ name }) => JSON.stringify(name)).join(", ");
    const message = `${fault}, so they are withheld`;
    throw names ? new InputError(`${message}; plugins in use: ${names}`) : new Error(message);
  }
}

function undecidedIn({ findings, accepted }: Pick<Audit, "findings" | "accepted">): Finding[] {
  return [...findings, ...accepted].filter(({ kind }) => kind === "undecided");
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
