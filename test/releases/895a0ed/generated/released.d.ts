declare module "released/audit/audit" {
import { type CoverOptions } from "released/cover/index";
import { type Acl, type Rule } from "released/model/index";
import { type AcceptedFinding, type Audit, type FindingOptions } from "released/audit/findings";
export interface AuditOptions<A extends AcceptedFinding = AcceptedFinding> extends FindingOptions<A>, Partial<CoverOptions> { readonly rules?: readonly Rule[]; }
export function audit<A extends AcceptedFinding>(acl: Acl, { rules, accepted, random, ...search }?: AuditOptions<A>): Promise<Audit<A> & { readonly remarks: readonly string[]; }>;
}
declare module "released/audit/describe" {
import type { Audit } from "released/audit/findings";
import type { Learning } from "released/audit/learn";
export function describeAudit(audit: Audit): string[];
export function describeLearning(learning: Learning): string[];
}
declare module "released/audit/findings" {
import type { Acl, Cause, Finding, Grant, Rule } from "released/model/index";
export interface AcceptedFinding extends Grant { readonly kind?: Finding["kind"]; }
export interface FindingOptions<A extends AcceptedFinding = AcceptedFinding> { readonly accepted?: readonly A[]; }
export interface Noise { readonly excess: number; readonly lacking: number; }
export interface Audit<A extends AcceptedFinding = AcceptedFinding> { readonly rules: readonly Rule[]; readonly findings: readonly Finding[]; readonly causes: readonly Cause[]; readonly accepted: readonly Finding[]; readonly unmatched: readonly A[]; readonly noise: Noise; }
export function requireFewFindings(count: number): void;
export function findingsOf<A extends AcceptedFinding>(acl: Acl, rules: readonly Rule[], { accepted: reviewed }?: FindingOptions<A>): Audit<A>;
export function mostSuspectFirst(a: Finding, b: Finding): number;
export function setAside<A extends AcceptedFinding>(findings: readonly Finding[], reviewed: readonly A[]): { open: Finding[]; accepted: Finding[]; unmatched: A[]; };
export function unknownCauses(open: readonly Finding[], cells: ReadonlyMap<Finding, string>): Cause[];
}
declare module "released/audit/index" {
export { type AuditOptions, audit } from "released/audit/audit";
export { describeAudit, describeLearning } from "released/audit/describe";
export { type AcceptedFinding, type Audit, type FindingOptions, findingsOf, type Noise } from "released/audit/findings";
export { type Learning, type LearnOptions, learn } from "released/audit/learn";
export { findingsInLog, type LogAudit, type Reach } from "released/audit/log-findings";
}
declare module "released/audit/learn" {
import { type CoverOptions } from "released/cover/index";
import { type AccessLog } from "released/model/index";
import type { AcceptedFinding, FindingOptions } from "released/audit/findings";
import { type LogAudit } from "released/audit/log-findings";
export interface LearnOptions<A extends AcceptedFinding = AcceptedFinding> extends FindingOptions<A>, Partial<CoverOptions> { readonly wrongGrantCost?: number; }
export interface Learning<A extends AcceptedFinding = AcceptedFinding> extends LogAudit<A> { readonly completeness: number; readonly remarks: readonly string[]; }
export function learn<A extends AcceptedFinding>(log: AccessLog, { accepted, random, wrongGrantCost, ...search }?: LearnOptions<A>): Promise<Learning<A>>;
}
declare module "released/audit/log-findings" {
import { type AccessLog, type Rule } from "released/model/index";
import { type AcceptedFinding, type Audit, type FindingOptions } from "released/audit/findings";
export interface Reach { readonly grants: number; readonly permitted: number; readonly denied: number; readonly unseen: number; }
export interface LogAudit<A extends AcceptedFinding = AcceptedFinding> extends Omit<Audit<A>, "noise"> { readonly reach: readonly Reach[]; }
export function findingsInLog<A extends AcceptedFinding>({ permitted, denied }: AccessLog, rules: readonly Rule[], { accepted: reviewed }?: FindingOptions<A>): LogAudit<A>;
}
declare module "released/conformance/check-plugin" {
import type { Plugin } from "released/plugin/index";
import { type RandomPolicyOptions } from "released/conformance/random-policy";
export interface CheckOptions extends Pick<RandomPolicyOptions, "samples"> { readonly runs?: number; readonly seed?: number; readonly files?: Readonly<Record<string, string>>; readonly plugins?: readonly Plugin[]; }
export function checkPlugin(plugin: Plugin, { samples, runs, seed, files, plugins }?: CheckOptions): Promise<void>;
}
declare module "released/conformance/index" {
export { type CheckOptions, checkPlugin } from "released/conformance/check-plugin";
export { type RandomPolicyOptions, randomPolicy } from "released/conformance/random-policy";
export { ContractViolation } from "released/conformance/violation";
}
declare module "released/conformance/random-policy" {
import { Language, ObjectModel, type Rule, type Scalar } from "released/model/index";
export interface RandomPolicyOptions { readonly awkward?: boolean; readonly language?: Language; readonly samples?: Readonly<Record<string, readonly Scalar[]>>; readonly size?: number; }
export function randomPolicy(seed: number, { awkward, language, samples, size }?: RandomPolicyOptions): { objects: ObjectModel; rules: Rule[]; };
}
declare module "released/conformance/violation" {
import { ContractViolation } from "@orebac/conformance"; export { ContractViolation };
export class ReleasedContractViolation extends Error { readonly name: string; }
export function ensure(holds: boolean, who: string, promise: string, example: unknown): void;
}
declare module "released/cover/body" {
import { type ConditionAtom, type ConstraintAtom, type Evaluator, type IndexedRule } from "released/evaluator/index";
import type { PathStep } from "released/model/index";
export type Body = Omit<IndexedRule, "actions">;
export type Types = Pick<Body, "subjectType" | "resourceType">;
export type Literal = { readonly part: "subject" | "resource"; readonly atom: ConditionAtom; } | { readonly part: "constraint"; readonly atom: ConstraintAtom; };
export function bodyOf({ subjectType, resourceType }: Types, literals: readonly Literal[]): Body;
export function literalsOf(body: Body): Literal[];
export function numberOf({ part, atom }: Literal): number;
export function keyOf(body: Body): string;
export function ruleOf({ subjectType, subjectCondition, resourceType, resourceCondition, constraint }: Body, actions: readonly string[]): IndexedRule;
export function stepsOf({ part, atom }: Literal): readonly PathStep[];
export function onParents(evaluator: Evaluator, body: Body): Iterable<Body>;
export function conjoined(evaluator: Evaluator, body: Body): Body;
}
declare module "released/cover/choosing/set-cover/problem" {
export interface Column { readonly id: number; readonly cost: number; readonly rows: readonly number[]; }
export function indexed(given: readonly Column[]): { columns: Column[]; columnsOf: number[][]; };
export function costOf(columns: readonly Column[]): number;
export function countEntries(columns: readonly Column[]): number;
export function independentParts(given: readonly Column[]): Column[][];
export function rescaled(given: readonly Column[]): { columns: readonly Column[]; isFaithful: boolean; };
}
declare module "released/cover/choosing/set-cover/solve" {
import { type Column } from "released/cover/choosing/set-cover/problem";
export interface SolveOptions { readonly isFinal: boolean; readonly threads?: number; readonly signal?: AbortSignal; }
export function solve(columns: readonly Column[], options: SolveOptions): Promise<{ chosen: number[]; isProved: boolean; }>;
}
declare module "released/cover/cover" {
import { type Acl, type Rule } from "released/model/index";
import { type CoverOptions } from "released/cover/run";
export interface CoverResult { readonly rules: Rule[]; readonly remarks?: readonly string[]; readonly statistics: { readonly candidates: number; readonly provedBest: boolean; readonly grantsById: number; readonly rulesById: number; readonly smallRules: number; readonly stoppedEarly: boolean; }; }
export function mineCover(acl: Acl, options: CoverOptions): Promise<CoverResult>;
}
declare module "released/cover/exact" {
import type { IndexedRule } from "released/evaluator/index";
import type { Acl } from "released/model/index";
import { type Mining } from "released/cover/gathering/explainer";
export interface ValidRules { readonly rules: readonly IndexedRule[]; readonly uncovered: readonly number[]; readonly candidates: number; readonly isProved: boolean; }
interface Found extends ValidRules { readonly poorRules: number; }
export type ExactSearch = any;
export {};
}
declare module "released/cover/gathering/explainer" {
import type { Evaluator } from "released/evaluator/index";
import { type Random } from "released/model/index";
import { type Types } from "released/cover/body";
import type { SolveOptions } from "released/cover/choosing/set-cover/solve";
import { type Candidate, Pool } from "released/cover/pool";
import type { Prices } from "released/cover/prices";
import type { Scope } from "released/cover/sampling/scope";
import type { Reach, Vocabulary } from "released/cover/gathering/vocabulary";
export interface Mining { readonly evaluator: Evaluator; readonly solving: Omit<SolveOptions, "isFinal">; readonly prices: Prices; readonly vocabulary: Vocabulary; readonly random: Random; isStopped(): Promise<boolean>; onProgress?(covered: number): void; }
export type Explainer = any;
}
declare module "released/cover/gathering/vocabulary" {
import { type Evaluator, type PathLimits } from "released/evaluator/index";
import { type Acl } from "released/model/index";
import type { Literal, Types } from "released/cover/body";
import type { Prices } from "released/cover/prices";
const REACHES: { near: { maxSubjectPathLength: number; maxResourcePathLength: number; subjectExtraDistance: number; resourceExtraDistance: number; maxTotalPathLength: number; }; far: { maxSubjectPathLength: number; maxResourcePathLength: number; subjectExtraDistance: number; resourceExtraDistance: number; maxTotalPathLength: number; }; };
export type Reach = keyof typeof REACHES;
export const MAX_SET = 24;
export type Vocabulary = any;
export {};
}
declare module "released/cover/guarding/guards" {
import { type PathLimits } from "released/evaluator/index";
import { type Acl, type Grant, type Guards, type Rule } from "released/model/index";
export interface GuardOptions { readonly limits?: Partial<PathLimits>; readonly fixed?: readonly Rule[]; readonly undecided?: readonly Grant[]; }
export interface GuardedRules { readonly rules: Rule[]; readonly guards: Guards[]; }
export function addGuards(rules: readonly Rule[], needed: Acl, { limits, fixed, undecided }?: GuardOptions): GuardedRules;
}
declare module "released/cover/index" {
export { type CoverResult, mineCover } from "released/cover/cover";
export { addGuards, type GuardedRules, type GuardOptions } from "released/cover/guarding/guards";
export { findIntended, type IntendedRules } from "released/cover/intended";
export { findLogged, type LoggedOptions, type LoggedRules } from "released/cover/logged";
export { mine } from "released/cover/mine";
export { coverMiner } from "released/cover/miner";
export type { CoverOptions } from "released/cover/run";
}
declare module "released/cover/intended" {
import type { IndexedRule } from "released/evaluator/index";
import { type Acl, type Rule } from "released/model/index";
import { ExactSearch, type ValidRules } from "released/cover/exact";
import type { Mining } from "released/cover/gathering/explainer";
import { type CoverOptions } from "released/cover/run";
export interface IntendedRules { readonly rules: Rule[]; readonly remarks: readonly string[]; readonly stoppedEarly: boolean; }
interface Inexact { readonly rules: readonly IndexedRule[]; readonly candidates: number; readonly exceptions: number; }
export const ALLOWANCE: number;
export function findIntended(acl: Acl, options: CoverOptions): Promise<IntendedRules>;
export function intendedBy(mining: Mining, acl: Acl, { search, found }?: { readonly search?: ExactSearch; readonly found?: ValidRules; }): Promise<ValidRules | Inexact>;
export function reworded(mining: Mining, rules: readonly IndexedRule[], meant: Acl): Promise<{ rules: readonly IndexedRule[]; candidates: number; }>;
export {};
}
declare module "released/cover/logged" {
import { type AccessLog } from "released/model/index";
import { type IntendedRules } from "released/cover/intended";
import { type CoverOptions } from "released/cover/run";
export interface LoggedOptions extends CoverOptions { readonly wrongGrantCost?: number; }
export interface LoggedRules extends IntendedRules { readonly completeness: number; }
export function findLogged(log: AccessLog, options: LoggedOptions): Promise<LoggedRules>;
}
declare module "released/cover/mine" {
import { type MineOptions, type MineResult } from "released/evaluator/index";
import type { Acl } from "released/model/index";
import { type CoverResult } from "released/cover/cover";
import type { CoverOptions } from "released/cover/run";
export function mine(acl: Acl, options?: MineOptions & Partial<CoverOptions>): Promise<MineResult<CoverResult["statistics"]>>;
}
declare module "released/cover/miner" {
import { type Factory, type Miner } from "released/plugin/index";
export const coverMiner: Factory<Miner>;
}
declare module "released/cover/pool" {
import type { IndexedRule } from "released/evaluator/index";
import { type Body } from "released/cover/body";
import type { Prices } from "released/cover/prices";
import { type Pair, type Scope } from "released/cover/sampling/scope";
export interface Candidate { readonly rule: IndexedRule; readonly cost: number; readonly grants: readonly Int32Array[]; }
export function countGrants({ grants }: Candidate): number;
export type Pool = any;
}
declare module "released/cover/prices" {
import type { IndexedRule } from "released/evaluator/index";
import { type PolicyQuality, type Wsc } from "released/metrics/index";
import { type Acl } from "released/model/index";
import { type Body, type Literal, type Types } from "released/cover/body";
export type Prices = any;
}
declare module "released/cover/run" {
import { type PathLimits } from "released/evaluator/index";
import { type PolicyQuality, Wsc } from "released/metrics/index";
import { type Acl, type Random } from "released/model/index";
import type { Mining } from "released/cover/gathering/explainer";
export interface CoverOptions { readonly random: Random; readonly limits?: Partial<PathLimits>; readonly wsc?: Wsc; readonly policyQuality?: PolicyQuality; readonly threads?: number; readonly signal?: AbortSignal; readonly onProgress?: (searched: number) => void; }
export function startMining(acl: Acl, options: CoverOptions): Mining;
}
declare module "released/cover/sampling/scope" {
import { type Evaluator, type Matches, ObjectSet } from "released/evaluator/index";
import type { Acl } from "released/model/index";
import { type Body, type Types } from "released/cover/body";
export type Pair = readonly [ subject: number, resource: number ];
export type Scope = any;
export function withAction(acl: Acl, grants: readonly number[], action: number): Int32Array | undefined;
}
declare module "released/datasets/datasets" {
import { type Dataset, type Language } from "released/model/index";
import type { Settings } from "released/plugin/index";
export interface DatasetDescription { readonly name: string; readonly size: number; readonly limits: Pick<Settings, "mspl" | "mrpl" | "sped" | "rped" | "mtpl">; readonly revision?: number; }
export const datasetNames: readonly string[];
export function describeDataset(name: string): DatasetDescription;
export function generateDataset(name: string, options?: { readonly size?: number; readonly seed?: number; readonly language?: Language; }): Dataset;
}
declare module "released/datasets/index" {
export { type DatasetDescription, datasetNames, describeDataset, generateDataset } from "released/datasets/datasets";
export { type DrawnLog, drawLog, type LoggedRequest, type LogSettings } from "released/datasets/logs/log";
export { logRows } from "released/datasets/logs/log-rows";
export type { Mover } from "released/datasets/noise/movers";
export { addNoise, type Noise, type NoisyDataset, type PlantedErrors } from "released/datasets/noise/noise";
export { plantedRows } from "released/datasets/noise/planted-rows";
export type { ChangedValue } from "released/datasets/noise/values";
}
declare module "released/datasets/logs/log" {
import { Acl, type Dataset, type Grant } from "released/model/index";
export interface LogSettings { readonly share: number; readonly skew?: number; readonly denied?: number; }
export interface LoggedRequest extends Grant { readonly permitted: boolean; }
export interface DrawnLog { readonly permitted: Acl; readonly denied: Acl; readonly heldOut: Acl; readonly truth: Acl; readonly length: number; requests(): Iterable<LoggedRequest>; }
export function drawLog({ objects, rules, acl }: Pick<Dataset, "objects"> & Partial<Pick<Dataset, "rules" | "acl">>, { share, skew, denied: deniedShare }: LogSettings, { seed }?: { readonly seed?: number; }): DrawnLog;
}
declare module "released/datasets/logs/log-rows" {
import type { DrawnLog } from "released/datasets/logs/log";
export function logRows(log: DrawnLog): string[][];
}
declare module "released/datasets/noise/movers" {
import { type Acl, type Grant, type Random } from "released/model/index";
export interface Mover { readonly subject: number; readonly former: number; readonly grants: readonly Grant[]; }
export function drawMovers(truth: Acl, count: number, random: Random): Mover[];
}
declare module "released/datasets/noise/noise" {
import { Acl, type Dataset } from "released/model/index";
import { type Mover } from "released/datasets/noise/movers";
import { type ChangedValue } from "released/datasets/noise/values";
export interface Noise { readonly removed?: number; readonly added?: number; readonly addAnywhere?: boolean; readonly movers?: number; readonly wrongValues?: number; readonly unknownValues?: number; }
export interface PlantedErrors { readonly removed: Acl; readonly added: Acl; readonly movers: readonly Mover[]; readonly values: readonly ChangedValue[]; }
export interface NoisyDataset extends Dataset { readonly acl: Acl; readonly truth: Acl; readonly planted: PlantedErrors; }
export function addNoise(data: Dataset, noise: Noise, { seed }?: { readonly seed?: number; }): NoisyDataset;
}
declare module "released/datasets/noise/planted-rows" {
import type { NoisyDataset } from "released/datasets/noise/noise";
export function plantedRows({ objects, planted }: NoisyDataset): string[][];
}
declare module "released/datasets/noise/values" {
import { type Dataset, type ObjectModel, type Random, type Value } from "released/model/index";
export interface ChangedValue { readonly object: number; readonly field: string; readonly truth: Value | null; readonly shown: Value | null | undefined; }
export function drawChangedValues(objects: ObjectModel, { wrongValues, unknownValues }: { readonly wrongValues?: number; readonly unknownValues?: number; }, random: Random): ChangedValue[];
export function withValues({ objects, rules }: Dataset, changes: readonly ChangedValue[]): ObjectModel;
}
declare module "released/engine/blame" {
import { type Author } from "released/model/contracts/index";
import type { PointName } from "released/plugin/index";
export { PluginError } from "released/model/contracts/index";
export interface Origin { readonly point: PointName; readonly name: string; readonly plugin: string; readonly file?: string; }
export function authorOf({ point, name, plugin, file }: Origin): Author;
export function checkContribution(contribution: object, origin: Origin): void;
export function blamed<T extends object>(contribution: T, origin: Origin): T;
export function blamedFactory<T extends object>(factory: T, origin: Origin): T;
}
declare module "released/engine/config" {
import type { PluginOptions, Settings } from "released/plugin/index";
export interface Config extends Settings { readonly plugins?: readonly string[]; readonly pluginOptions?: Readonly<Record<string, PluginOptions>>; }
export function readConfig(path: string): Promise<Config>;
}
declare module "released/engine/engine" {
import { type AcceptedFinding, type Audit, type AuditOptions, type Learning, type LearnOptions } from "released/audit/index";
import { type KeptFile, type LoadOptions, loadDataset, loadRules, type Writer } from "released/formats/index";
import { Wsc } from "released/metrics/index";
import { type AccessLog, Acl, type Diagnostic, type Guards, type Language, type ObjectModel, type Rule } from "released/model/index";
import type { Exporter, MinedRules, MiningHooks, Plugin, Settings } from "released/plugin/index";
import { type Revision } from "released/revise/index";
import type { Config } from "released/engine/config";
import { type PluginReference } from "released/engine/load-plugin";
import { type Registration } from "released/engine/registry";
export interface EngineOptions extends Settings { readonly plugins?: readonly (Plugin | string)[]; readonly pluginOptions?: Config["pluginOptions"]; }
type CreateOptions = Omit<EngineOptions, "plugins"> & { readonly plugins?: readonly (Plugin | PluginReference)[]; };
export interface KeepOptions { readonly keep?: readonly Rule[]; }
export interface Revised { readonly rules: readonly Rule[]; readonly revision?: Revision; }
export interface MiningResult extends MinedRules, Revised { readonly algorithm: string; readonly guards?: readonly Guards[]; readonly seed: number; readonly wsc: number; }
export interface AuditResult<A extends AcceptedFinding = AcceptedFinding> extends Audit<A>, Revised { readonly guards?: readonly Guards[]; readonly seed: number; readonly wsc: number; readonly remarks: readonly string[]; }
export interface LearningResult<A extends AcceptedFinding = AcceptedFinding> extends Learning<A>, Revised { readonly guards?: readonly Guards[]; readonly seed: number; readonly wsc: number; }
export interface Comparison { readonly policy: { readonly rules: number; readonly wsc: number; }; readonly reference: { readonly rules: number; readonly wsc: number; }; readonly syntacticSimilarity: number; readonly semanticSimilarity: number; }
import { Engine } from "@orebac/engine"; export { Engine };
export class ReleasedEngine { readonly settings: Settings; readonly language: Language; static create({ plugins, pluginOptions, ...settings }?: CreateOptions): Promise<Engine>; registrations(): Registration[]; load(paths: readonly string[], { acl, log, policy, extendsPolicy, passOverLargeTables, }?: Pick<LoadOptions, "acl" | "log" | "policy" | "extendsPolicy" | "passOverLargeTables">): ReturnType<typeof loadDataset>; loadRules(path: string, objects: ObjectModel): ReturnType<typeof loadRules>; openKeptFile(path: string, objects: ObjectModel): Promise<KeptFile>; writer(name: string): Writer; exporter(name: string): Exporter; get writers(): readonly Writer[]; grants(objects: ObjectModel, rules: readonly Rule[]): Acl; wsc(objects: ObjectModel): Wsc; grammar(acl: Acl): string; get warnings(): Diagnostic[]; get canStop(): boolean; mine(acl: Acl, { keep, ...hooks }?: MiningHooks & KeepOptions): Promise<MiningResult>; audit<A extends AcceptedFinding>(acl: Acl, { rules, accepted, keep, signal, onProgress, }?: MiningHooks & KeepOptions & Pick<AuditOptions<A>, "rules" | "accepted">): Promise<AuditResult<A>>; learn<A extends AcceptedFinding>(log: AccessLog, { signal, keep, ...options }?: Omit<MiningHooks, "onGeneration"> & KeepOptions & Pick<LearnOptions<A>, "accepted" | "wrongGrantCost">): Promise<LearningResult<A>>; simplify(objects: ObjectModel, rules: readonly Rule[]): Rule[]; compare(objects: ObjectModel, rules: readonly Rule[], reference: readonly Rule[]): Comparison; }
export function mine(acl: Acl, options?: EngineOptions, hooks?: MiningHooks & KeepOptions): Promise<MiningResult>;
export {};
}
declare module "released/engine/index" {
export { checkExport, type ExportCheck, type ExportCheckOptions } from "released/evaluator/index";
export type {} from "released/evolutionary/index";
export { seededRandom } from "released/model/index";
export type { Export, Exporter, MinedRules, Miner, MiningHooks, MiningProblem, Settings, } from "released/plugin/index";
export { PluginError } from "released/engine/blame";
export { type Config, readConfig } from "released/engine/config";
export { type AuditResult, type Comparison, Engine, type EngineOptions, type KeepOptions, type LearningResult, type MiningResult, mine, type Revised, } from "released/engine/engine";
export { distinctPlugins, findPlugin, loadPlugin, openPlugin, type PluginMaker, type PluginReference, } from "released/engine/load-plugin";
export { extensionPoints } from "released/engine/points";
export type { Registration } from "released/engine/registry";
export { mergeSettings } from "released/engine/settings";
export { pluginNamedIn, readSettingsFile } from "released/engine/settings-file";
}
declare module "released/engine/load-plugin" {
import type { Plugin, PluginOptions } from "released/plugin/index";
export type PluginReference = string | readonly [ string, PluginOptions ];
export type PluginMaker = (options?: PluginOptions) => Promise<Plugin>;
export function loadPlugin(reference: PluginReference, folder?: string): Promise<Plugin>;
export function openPlugin(specifier: string, folder?: string): Promise<PluginMaker>;
export function distinctPlugins<T extends Plugin | PluginReference>(plugins: readonly T[], pluginOptions?: Readonly<Record<string, PluginOptions>>): (Extract<T, Plugin> | readonly [ string, PluginOptions ])[];
export function isReference(plugin: Plugin | PluginReference): plugin is PluginReference;
export function findPlugin(specifier: string, folder?: string): string | undefined;
}
declare module "released/engine/plugin" {
import "reflect-metadata";
import type { Class, Plugin, PluginDefinition, Token } from "released/plugin/index";
export type * from "released/evolutionary/index";
export type { Reader, SourceFile, Writer } from "released/formats/index";
export type * from "released/genetic-operators/index";
export type * from "released/grammar-generator/index";
export type { DraftPolicy, Simplification } from "released/greedy/index";
export type * from "released/metrics/index";
export type * from "released/model/index";
export type * from "released/plugin/index";
export { tokens } from "released/engine/tokens";
export const injectable: () => (target: Class<unknown>) => void;
export const inject: (token: Token, options?: { isOptional?: boolean; }) => ParameterDecorator;
export function definePlugin(plugin: PluginDefinition): Plugin;
}
declare module "released/engine/points" {
import { type Contract } from "released/model/contracts/index";
import type { PointName } from "released/plugin/index";
export interface PointDescription extends Contract { readonly purpose: string; readonly isChoice?: boolean; readonly isWeighted?: boolean; readonly usedBy?: readonly string[]; }
export const points: Readonly<Record<PointName, PointDescription>>;
export const pointNames: readonly PointName[];
export function extensionPoints(): { name: PointName; purpose: string; }[];
}
declare module "released/engine/registry" {
import type { Plugin, PointName, Settings } from "released/plugin/index";
import { type Origin } from "released/engine/blame";
export interface Registration { readonly point: PointName; readonly name: string; readonly plugin: string; readonly enabled: boolean; readonly chosen: boolean; readonly weight?: number; }
export interface Entry extends Origin { readonly contribution: object; readonly replaced?: Entry; }
export type Registry = any;
}
declare module "released/engine/settings" {
import type { PathLimits } from "released/model/index";
import type { Settings } from "released/plugin/index";
export function pathLimitsOf({ mspl, mrpl, sped, rped, mtpl }: Settings): Partial<PathLimits>;
export function mergeSettings<T extends object>(earlier: T, later: T): T;
}
declare module "released/engine/settings-file" {
import type { ZodType } from "unchecked/zod";
import type { PluginReference } from "released/engine/load-plugin";
export function readSettingsFile<T>(file: string, schema: ZodType<T>): Promise<T>;
export function pluginNamedIn(file: string, plugin: string): string;
export function pluginNamedIn<T extends PluginReference>(file: string, plugin: T): T;
}
declare module "released/engine/settings-schema" {
import { z } from "unchecked/zod";
export const configSchema: z.ZodObject<{ formatVersion: z.ZodOptional<z.ZodLiteral<1>>; plugins: z.ZodOptional<z.ZodArray<z.ZodUnion<readonly [ z.ZodString, z.ZodReadonly<z.ZodTuple<[ z.ZodString, z.ZodRecord<z.ZodString, z.ZodUnknown> ], null>> ]>>>; algorithm: z.ZodOptional<z.ZodString>; seed: z.ZodOptional<z.ZodInt>; extensions: z.ZodOptional<z.ZodBoolean>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; expandGroups: z.ZodOptional<z.ZodBoolean>; aclColumns: z.ZodOptional<z.ZodString>; aclQuery: z.ZodOptional<z.ZodString>; tables: z.ZodOptional<z.ZodArray<z.ZodString>>; skipTables: z.ZodOptional<z.ZodArray<z.ZodString>>; views: z.ZodOptional<z.ZodBoolean>; cautious: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; greedy: z.ZodOptional<z.ZodObject<{ numberedTies: z.ZodOptional<z.ZodBoolean>; skipRepeatedCandidate: z.ZodOptional<z.ZodBoolean>; grownCandidate: z.ZodOptional<z.ZodBoolean>; boundedSearch: z.ZodOptional<z.ZodBoolean>; onePassMerge: z.ZodOptional<z.ZodBoolean>; keepIdCycles: z.ZodOptional<z.ZodBoolean>; secondMrpl: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; shortPopulation: z.ZodOptional<z.ZodBoolean>; variantsByConstant: z.ZodOptional<z.ZodBoolean>; focusedRandomRules: z.ZodOptional<z.ZodBoolean>; guidedDerivation: z.ZodOptional<z.ZodBoolean>; simplifyByConstant: z.ZodOptional<z.ZodBoolean>; crossAtDifferences: z.ZodOptional<z.ZodBoolean>; mutateBeforeRetyping: z.ZodOptional<z.ZodBoolean>; bestUsefulRule: z.ZodOptional<z.ZodBoolean>; mutantReplacesRule: z.ZodOptional<z.ZodBoolean>; focusedImprovement: z.ZodOptional<z.ZodBoolean>; cumulativeImprovement: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; }, z.core.$strict>;
}
declare module "released/engine/tokens" {
import type { PointName } from "released/plugin/index";
export const tokens: { readonly language: "orebac:language"; readonly random: "orebac:random"; readonly options: "orebac:options"; readonly all: (point: PointName) => string; readonly chosen: (point: PointName) => string; readonly named: (point: PointName, name: string) => string; };
}
declare module "released/evaluator/acl-judge" {
import type { Acl } from "released/model/index";
import type { Evaluator, IndexedRule } from "released/evaluator/evaluator";
import type { GrantSet } from "released/evaluator/grant-set";
import type { Matches } from "released/evaluator/matches";
export interface Tally { readonly granted: number; readonly allowed: number; readonly wanted: number; }
import { AclJudge } from "@orebac/evaluator"; export { AclJudge };
export class ReleasedAclJudge { readonly evaluator: Evaluator; readonly acl: Acl; constructor(evaluator: Evaluator, acl: Acl); isValid(rule: IndexedRule): boolean; allows(matches: Matches, actions: readonly string[]): boolean; countIfAllowed(matches: Matches, actions: readonly string[], among: GrantSet): number; covered(rule: IndexedRule): Int32Array; countCovered(rule: IndexedRule, among?: GrantSet): number; tally(rule: IndexedRule, among: GrantSet): Tally; }
}
declare module "released/evaluator/catalogue/catalogue" {
import { type Acl, type PathLimits } from "released/model/index";
import type { ConditionAtom } from "released/evaluator/condition-atom";
import type { ConstraintAtom } from "released/evaluator/constraint-atom";
import type { Evaluator } from "released/evaluator/evaluator";
import type { IndexedPath } from "released/evaluator/indexed-path";
export type Side = "subject" | "resource";
import { Catalogue } from "@orebac/evaluator"; export { Catalogue };
export class ReleasedCatalogue { readonly evaluator: Evaluator; readonly limits: PathLimits; constructor(evaluator: Evaluator, limits?: PathLimits); static forAcl(evaluator: Evaluator, acl: Acl, given?: Partial<PathLimits>, defaults?: PathLimits): Catalogue; get lowering(): string | undefined; conditionPaths(side: Side, className: string): readonly IndexedPath[]; conditions(side: Side, className: string): readonly ConditionAtom[]; conditionsOn(className: string, path: IndexedPath): readonly ConditionAtom[]; conditionsHolding(side: Side, className: string, object: number): ConditionAtom[]; constraints(subjectType: string, resourceType: string): readonly ConstraintAtom[]; }
export function classPairs({ objects, subjectOf, resourceOf, size }: Acl): [ string, string ][];
export function typePairs(acl: Acl): [ string, string ][];
}
declare module "released/evaluator/catalogue/path-limits" {
import { InputError, type PathLimits } from "released/model/index";
export const defaultPathLimits: PathLimits;
export type TooManyAtomsError = any;
export function describeLowering(wanted: PathLimits, used: PathLimits, excess: string): string;
}
declare module "released/evaluator/check-export" {
import { Acl, type Grant, type Random, type Rule } from "released/model/index";
export interface ExportCheckOptions { readonly random: Random; readonly denials?: number; readonly onProgress?: (asked: number, total: number) => void; }
export interface ExportCheck { readonly denials: number; readonly extra: Acl; readonly missing: Acl; }
export function checkExport(decide: ((request: Grant) => boolean) & { decideAll?(requests: readonly Grant[]): readonly boolean[]; }, rules: readonly Rule[], acl: Acl, { random, denials: count, onProgress }: ExportCheckOptions): ExportCheck;
}
declare module "released/evaluator/closure/closures" {
import type { Field, ObjectModel, ObjectRange, PathModifier } from "released/model/index";
import { Reachability } from "released/evaluator/closure/reachability";
export interface Closure { readonly range: ObjectRange; readonly reachability: Reachability; readonly fewestLinks: 0 | 1; next(object: number): readonly number[]; }
export type Closures = any;
}
declare module "released/evaluator/closure/reachability" {
import type { ObjectRange } from "released/model/index";
import { type Spans } from "released/evaluator/storage/spans";
export type Reachability = any;
}
declare module "released/evaluator/column" {
import { type ObjectRange, type Value } from "released/model/index";
import type { Domain } from "released/evaluator/storage/domain";
import type { ObjectSet } from "released/evaluator/storage/object-set";
import type { SetTable } from "released/evaluator/storage/set-table";
import type { Tape } from "released/evaluator/storage/tape";
import { Column } from "@orebac/evaluator"; export { Column };
export class ReleasedColumn { readonly range: ObjectRange; readonly domain: Domain; readonly sets: SetTable | undefined; readonly unknown: ObjectSet | undefined; readonly tape: Tape | undefined; constructor(range: ObjectRange, entries: Int32Array, domain: Domain, sets: SetTable | undefined, unknown?: ObjectSet, tape?: Tape); at(object: number): number; members(entry: number): readonly number[]; decode(entry: number): Value | undefined; distinct(): readonly number[]; valuesIn(range: ObjectRange): readonly Value[]; objectsWith(entry: number): Int32Array; countWith(entry: number): number; entriesWith(code: number): Iterable<number>; }
}
declare module "released/evaluator/column-store" {
import { type ObjectModel, type PathStep } from "released/model/index";
import { Column } from "released/evaluator/column";
export type ColumnStore = any;
}
declare module "released/evaluator/condition-atom" {
import { type Condition, type Operator, type Path, type Value } from "released/model/index";
import type { IndexedPath } from "released/evaluator/indexed-path";
import type { CacheBudget } from "released/evaluator/storage/cache-budget";
import { ObjectSet } from "released/evaluator/storage/object-set";
import { ConditionAtom } from "@orebac/evaluator"; export { ConditionAtom };
export class ReleasedConditionAtom implements Condition { readonly path: Path; readonly operator: string; readonly value: Value; readonly number: number; readonly operand: IndexedPath; readonly definition: Operator; constructor(number: number, operand: IndexedPath, definition: Operator, value: Value, budget: CacheBudget, onOverlap: boolean | undefined); objects(): ObjectSet; holds(object: number): boolean; possibleObjects(): ObjectSet; mayHold(object: number): boolean; }
}
declare module "released/evaluator/constraint-atom" {
import { type Constraint, type Operator, type Path } from "released/model/index";
import type { IndexedPath } from "released/evaluator/indexed-path";
import type { CacheBudget } from "released/evaluator/storage/cache-budget";
export interface BitMatrix { readonly bits: Int32Array; readonly rowOffset: Int32Array; readonly firstSubject: number; }
import { ConstraintAtom } from "@orebac/evaluator"; export { ConstraintAtom };
export class ReleasedConstraintAtom implements Constraint { readonly subjectPath: Path; readonly operator: string; readonly resourcePath: Path; readonly number: number; readonly left: IndexedPath; readonly right: IndexedPath; readonly definition: Operator; constructor(number: number, left: IndexedPath, definition: Operator, right: IndexedPath, budget: CacheBudget, onOverlap: boolean | undefined); get isJoinable(): boolean; holds(subject: number, resource: number): boolean; mayHold(subject: number, resource: number): boolean; relates(leftEntry: number, rightEntry: number): boolean; partners(leftEntry: number): readonly number[]; matrix(): BitMatrix; }
}
declare module "released/evaluator/evaluator" {
import { Acl, type ObjectModel, type Operator, type Path, type Rule, type Value } from "released/model/index";
import { ConditionAtom } from "released/evaluator/condition-atom";
import { ConstraintAtom } from "released/evaluator/constraint-atom";
import { IndexedPath } from "released/evaluator/indexed-path";
import { type Matches } from "released/evaluator/matches";
import { ObjectSet } from "released/evaluator/storage/object-set";
export interface IndexedRule extends Rule { readonly subjectCondition: readonly ConditionAtom[]; readonly resourceCondition: readonly ConditionAtom[]; readonly constraint: readonly ConstraintAtom[]; }
export interface EvaluatorOptions { readonly maxMatrixPairs?: number; readonly cacheBytes?: number; readonly trustFastPaths?: boolean; }
import { Evaluator } from "@orebac/evaluator"; export { Evaluator };
export class ReleasedEvaluator { readonly objects: ObjectModel; constructor(objects: ObjectModel, { maxMatrixPairs, cacheBytes, trustFastPaths }?: EvaluatorOptions); path(className: string, path: Path): IndexedPath; condition(operand: IndexedPath, operator: Operator, constant: Value): ConditionAtom; constraint(subjectPath: IndexedPath, operator: Operator, resourcePath: IndexedPath): ConstraintAtom; conjoin(condition: readonly ConditionAtom[]): readonly ConditionAtom[]; index(rule: Rule): IndexedRule; select(className: string, condition: readonly ConditionAtom[]): ObjectSet; matches(rule: IndexedRule): Matches; relate(subjects: ObjectSet, resources: ObjectSet, constraint: readonly ConstraintAtom[]): Matches; mayGrant(rule: IndexedRule, subject: number, resource: number): boolean; countGrants(rule: IndexedRule, enough?: number): number; grants(rules: readonly Rule[]): Acl; forEachPair(rule: Rule, visit: (subject: number, resource: number) => void): void; }
}
declare module "released/evaluator/grant-set" {
import { GrantSet } from "@orebac/evaluator"; export { GrantSet };
export class ReleasedGrantSet { constructor(size: number); get size(): number; has(grant: number): boolean; count(grants: ArrayLike<number>, length?: number): number; removeAll(grants: ArrayLike<number>): void; }
}
declare module "released/evaluator/index" {
export type { PathLimits } from "released/model/index";
export { AclJudge, type Tally } from "released/evaluator/acl-judge";
export { Catalogue, classPairs, type Side, typePairs } from "released/evaluator/catalogue/catalogue";
export { defaultPathLimits } from "released/evaluator/catalogue/path-limits";
export { checkExport, type ExportCheck, type ExportCheckOptions } from "released/evaluator/check-export";
export type { Column } from "released/evaluator/column";
export type { ConditionAtom } from "released/evaluator/condition-atom";
export type { ConstraintAtom } from "released/evaluator/constraint-atom";
export { Evaluator, type EvaluatorOptions, type IndexedRule } from "released/evaluator/evaluator";
export { GrantSet } from "released/evaluator/grant-set";
export type { IndexedPath } from "released/evaluator/indexed-path";
export type { Matches } from "released/evaluator/matches";
export { type MineOptions, type MineResult, mineExactly } from "released/evaluator/mine-exactly";
export { excluding, naming } from "released/evaluator/naming";
export { carryConstant } from "released/evaluator/rewriting/carry-constant";
export { fitsTypes } from "released/evaluator/rewriting/fits-types";
export { bitCount, ObjectSet } from "released/evaluator/storage/object-set";
export { type Verdict, verify } from "released/evaluator/verify";
export { verifyLog } from "released/evaluator/verify-log";
}
declare module "released/evaluator/indexed-path" {
import type { Multiplicity, Path, PathStep, TypedPath } from "released/model/index";
import type { Column } from "released/evaluator/column";
import type { ColumnStore } from "released/evaluator/column-store";
import { IndexedPath } from "@orebac/evaluator"; export { IndexedPath };
export class ReleasedIndexedPath implements TypedPath { readonly path: Path; readonly steps: readonly PathStep[]; readonly origin: string; readonly type: string; readonly isReference: boolean; readonly multiplicity: Multiplicity; constructor(typed: TypedPath, store: ColumnStore); get isVast(): boolean; get column(): Column; }
}
declare module "released/evaluator/matches" {
import type { ConstraintAtom } from "released/evaluator/constraint-atom";
import { ObjectSet } from "released/evaluator/storage/object-set";
export interface Matches { readonly subjects: ObjectSet; readonly resources: ObjectSet; select(subject: number): boolean; has(resource: number): boolean; count(limit: number): number; visitWhile(visit: (resource: number) => boolean): void; }
export type MatrixMatches = any;
export type JoinMatches = any;
}
declare module "released/evaluator/mine-exactly" {
import { type Acl, type PathLimits, type Random, type Rule } from "released/model/index";
export interface MineOptions { readonly seed?: number; readonly random?: Random; readonly limits?: Partial<PathLimits>; readonly onProgress?: (covered: number) => void; }
export interface MineResult<Statistics = object> { readonly rules: Rule[]; readonly remarks: readonly string[]; readonly statistics: Statistics; }
export function mineExactly<Statistics>(acl: Acl, { seed, random }: MineOptions, search: (random: Random) => MineResult<Statistics> | Promise<MineResult<Statistics>>): Promise<MineResult<Statistics>>;
}
declare module "released/evaluator/naming" {
import type { ConditionAtom } from "released/evaluator/condition-atom";
import type { Evaluator } from "released/evaluator/evaluator";
export function naming(evaluator: Evaluator, className: string, members: readonly number[]): ConditionAtom[];
export function excluding(evaluator: Evaluator, className: string, members: readonly number[]): ConditionAtom | undefined;
}
declare module "released/evaluator/rewriting/carry-constant" {
import { type Rule } from "released/model/index";
import type { IndexedRule } from "released/evaluator/evaluator";
export function carryConstant(rule: IndexedRule): Rule | undefined;
}
declare module "released/evaluator/rewriting/fits-types" {
import { type ClassModel } from "released/model/index";
import type { Evaluator, IndexedRule } from "released/evaluator/evaluator";
export function fitsTypes({ classes, evaluator }: { readonly classes: ClassModel; readonly evaluator: Evaluator; }, rule: IndexedRule): boolean;
}
declare module "released/evaluator/routes/find-routes" {
import type { Hop, Hops } from "released/evaluator/routes/hop";
import type { Overlap, Survey } from "released/evaluator/routes/survey";
export interface Route extends Overlap { readonly hops: readonly Hop[]; readonly length: number; readonly probes: readonly number[]; }
export function findRoutes(survey: Survey, graph: Hops): Route[];
}
declare module "released/evaluator/routes/frontier" {
import type { Hop } from "released/evaluator/routes/hop";
export const WORDS = 8;
export const MAX_ORIGINS: number;
export interface Frontier { readonly objects: Int32Array; readonly masks: Int32Array; }
export type Walker = any;
export function digestOf({ objects, masks }: Frontier): number;
}
declare module "released/evaluator/routes/hop" {
import { type ClassModel, type Field, type PathModifier } from "released/model/index";
import { type Closure } from "released/evaluator/closure/closures";
import type { Evaluator } from "released/evaluator/evaluator";
export interface Hop { readonly field: Field; readonly isBackward: boolean; readonly modifier?: PathModifier; readonly to: string; next(object: number): ArrayLike<number>; closure?(): Closure | undefined; }
import { Hops } from "@orebac/evaluator/routes"; export { Hops };
export class ReleasedHops { constructor(evaluator: Evaluator); from(className: string): readonly Hop[]; isDeadEnd({ to, isBackward }: Hop): boolean; }
export function storedFields(classes: ClassModel, className: string): Field[];
}
declare module "released/evaluator/routes/index" {
export { findRoutes, type Route } from "released/evaluator/routes/find-routes";
export { type Frontier, WORDS } from "released/evaluator/routes/frontier";
export { type Hop, Hops, storedFields } from "released/evaluator/routes/hop";
export { type Overlap, Survey, spread } from "released/evaluator/routes/survey";
export { likelyRoutes, tellingRoutes } from "released/evaluator/routes/telling-routes";
}
declare module "released/evaluator/routes/survey" {
import type { Acl } from "released/model/index";
import { type Frontier, Walker } from "released/evaluator/routes/frontier";
export interface Overlap { readonly pairs: number; readonly granted: readonly number[]; }
import { Survey } from "@orebac/evaluator/routes"; export { Survey };
export class ReleasedSurvey { readonly acl: Acl; readonly subjectType: string; readonly resourceType: string; readonly walker: Walker; readonly resources: readonly number[]; readonly whole: Overlap; readonly probeActions: number[]; readonly weights: readonly number[]; constructor(acl: Acl, subjectType: string, resourceType: string); measure({ objects, masks }: Frontier): Overlap & { probes: number[]; }; }
export function spread<T>(items: readonly T[], count: number): readonly T[];
}
declare module "released/evaluator/routes/telling-routes" {
import type { Route } from "released/evaluator/routes/find-routes";
import type { Survey } from "released/evaluator/routes/survey";
export interface Telling { readonly routes: readonly Route[]; readonly bits: number; }
export function tellingRoutes(survey: Survey, routes: readonly Route[]): Telling;
export function likelyRoutes(survey: Survey, routes: readonly Route[], rounds: number): Route[];
}
declare module "released/evaluator/storage/cache-budget" {
export type CacheBudget = any;
}
declare module "released/evaluator/storage/domain" {
import type { ObjectModel, Scalar } from "released/model/index";
export interface Domain { readonly size: number; scalarOf(code: number): Scalar; codeOf(scalar: Scalar): number | undefined; }
export function objectDomain(objects: ObjectModel, className: string): Domain;
export type DatatypeDomain = any;
}
declare module "released/evaluator/storage/object-set" {
import type { ObjectRange } from "released/model/index";
export function bitCount(word: number): number;
import { ObjectSet } from "@orebac/evaluator"; export { ObjectSet };
export class ReleasedObjectSet { readonly range: ObjectRange; readonly firstWord: number; readonly words: Int32Array; constructor(range: ObjectRange); static full(range: ObjectRange): ObjectSet; get size(): number; has(object: number): boolean; add(object: number): void; copy(): ObjectSet; retain(other: ObjectSet): this; addAll(other: ObjectSet): this; next(object: number): number; first(): number; toArray(): number[]; }
}
declare module "released/evaluator/storage/set-table" {
import type { Spans } from "released/evaluator/storage/spans";
import type { Tape } from "released/evaluator/storage/tape";
export type SetTable = any;
}
declare module "released/evaluator/storage/spans" {
export type Spans = readonly number[];
export function unionOf(all: readonly Spans[]): Spans;
export function isVast(sets: number, members: number): boolean;
}
declare module "released/evaluator/storage/tape" {
import type { Spans } from "released/evaluator/storage/spans";
export type Tape = any;
}
declare module "released/evaluator/verify" {
import { Acl, type Rule } from "released/model/index";
export interface Verdict { readonly exact: boolean; readonly extra: Acl; readonly missing: Acl; }
export function verify(rules: readonly Rule[], acl: Acl): Verdict;
}
declare module "released/evaluator/verify-log" {
import { type AccessLog, type Rule } from "released/model/index";
import type { Verdict } from "released/evaluator/verify";
export function verifyLog(rules: readonly Rule[], { permitted, denied }: AccessLog): Verdict;
}
declare module "released/evolutionary/departures" {
import type { OperatorDepartures } from "released/genetic-operators/index";
export interface EvolutionDepartures extends OperatorDepartures { readonly shortPopulation: boolean; readonly variantsByConstant: boolean; readonly focusedRandomRules: boolean; readonly guidedDerivation: boolean; readonly bestUsefulRule: boolean; readonly mutantReplacesRule: boolean; readonly focusedImprovement: boolean; readonly cumulativeImprovement: boolean; }
export function allDepartures(on: boolean): EvolutionDepartures;
}
declare module "released/evolutionary/evolution" {
import { type GeneticOperator, type Mutation, type VariationContext } from "released/genetic-operators/index";
import { Deriver, RuleGrammar } from "released/grammar-generator/index";
import { type GreedyOptions, Search } from "released/greedy/index";
import { type Fitness, type Score } from "released/metrics/index";
import { type Acl, type Random } from "released/model/index";
import { type EvolutionDepartures } from "released/evolutionary/departures";
import { type Initialization } from "released/evolutionary/initialization";
import { OperatorPool } from "released/evolutionary/operator-pool";
import { type EvolutionParameters } from "released/evolutionary/parameters";
import { type Selection } from "released/evolutionary/selection";
import { type Survival } from "released/evolutionary/survival";
import { type Termination } from "released/evolutionary/termination";
export interface Generation { readonly search: number; readonly generation: number; readonly fitness: Score; readonly mean?: Score; readonly diversity?: number; readonly evaluations?: number; readonly uncovered?: number; }
export interface Effort { searches: number; evaluations: number; evaluationsToBest: number; generationsToBest: number; }
export interface EvolutionOptions extends GreedyOptions { readonly random: Random; readonly parameters?: Partial<EvolutionParameters & EvolutionDepartures>; readonly searchOperators?: readonly GeneticOperator[]; readonly improvementOperators?: readonly Mutation[]; readonly fitness?: Fitness; readonly initialization?: Initialization; readonly selection?: Selection; readonly survival?: Survival; readonly termination?: Termination; readonly onGeneration?: (generation: Generation) => void; }
export type Evolution = any;
}
declare module "released/evolutionary/evolutionary" {
import { type Acl, type Rule } from "released/model/index";
import { type Effort, type EvolutionOptions } from "released/evolutionary/evolution";
import type { OperatorCounts } from "released/evolutionary/operator-pool";
export interface EvolutionResult { readonly rules: Rule[]; readonly statistics: Readonly<Partial<Effort>> & { readonly searches: number; readonly stoppedEarly?: true; readonly grantsById?: number; readonly searchOperators: Record<string, OperatorCounts>; readonly improvementOperators: Record<string, OperatorCounts>; }; }
export function mineEvolutionary(acl: Acl, options: EvolutionOptions): EvolutionResult;
export function mineUntilStopped(acl: Acl, options: EvolutionOptions & { readonly signal?: AbortSignal; }): Promise<EvolutionResult>;
}
declare module "released/evolutionary/index" {
export type { EvolutionDepartures } from "released/evolutionary/departures";
export type { Effort, EvolutionOptions, Generation } from "released/evolutionary/evolution";
export { type EvolutionResult, mineEvolutionary } from "released/evolutionary/evolutionary";
export { type Initialization, type InitializationContext, seededInitialization } from "released/evolutionary/initialization";
export { mine } from "released/evolutionary/mine";
export { evolutionaryMiner } from "released/evolutionary/miner";
export type { OperatorCounts } from "released/evolutionary/operator-pool";
export { defaultParameters, type EvolutionParameters } from "released/evolutionary/parameters";
export { classicPreset, evolutionaryPaperPreset } from "released/evolutionary/presets";
export { type Individual, type Selection, tournamentSelection } from "released/evolutionary/selection";
export { fittestSurvival, type Member, type Survival, type SurvivalContext } from "released/evolutionary/survival";
export { generationsTermination, type SearchProgress, type Termination } from "released/evolutionary/termination";
}
declare module "released/evolutionary/initialization" {
import type { VariationContext } from "released/genetic-operators/index";
import { DerivationTree, type Deriver } from "released/grammar-generator/index";
import type { EvolutionDepartures } from "released/evolutionary/departures";
import type { EvolutionParameters } from "released/evolutionary/parameters";
export interface InitializationContext extends VariationContext { readonly parameters: EvolutionParameters & EvolutionDepartures; readonly unfocusedDeriver: Deriver; }
export interface Initialization { readonly name: string; initialize(candidates: readonly DerivationTree[], context: InitializationContext): readonly DerivationTree[]; }
export const seededInitialization: Initialization;
}
declare module "released/evolutionary/mine" {
import { type MineOptions, type MineResult } from "released/evaluator/index";
import type { Acl } from "released/model/index";
import type { EvolutionOptions } from "released/evolutionary/evolution";
import { type EvolutionResult } from "released/evolutionary/evolutionary";
export function mine(acl: Acl, options?: MineOptions & Partial<Omit<EvolutionOptions, "onRemark">> & { readonly signal?: AbortSignal; }): Promise<MineResult<EvolutionResult["statistics"]>>;
}
declare module "released/evolutionary/miner" {
import { type Factory, type Miner } from "released/plugin/index";
import type { EvolutionDepartures } from "released/evolutionary/departures";
import type { Generation } from "released/evolutionary/evolution";
import type { EvolutionParameters } from "released/evolutionary/parameters";
export interface AddedToSettings { readonly evolutionary?: Partial<EvolutionParameters & EvolutionDepartures>; }
export interface AddedToMiningHooks { readonly onGeneration?: (generation: Generation) => void; }
export const evolutionaryMiner: Factory<Miner>;
}
declare module "released/evolutionary/operator-pool" {
import type { GeneticOperator } from "released/genetic-operators/index";
import type { Random } from "released/model/index";
export interface OperatorCounts { applications: number; survived: number; becameBest: number; }
export type OperatorPool = any;
}
declare module "released/evolutionary/parameters" {
export interface EvolutionParameters { readonly populationSize: number; readonly searchGenerations: number; readonly tournamentSize: number; readonly improvementGenerations: number; readonly greedyShare: number; readonly variantConjuncts: number; readonly variantConstraints: number; readonly ownTypeProbability: number; }
export const defaultParameters: EvolutionParameters;
}
declare module "released/evolutionary/presets" {
import type { Settings } from "released/plugin/index";
export const classicPreset: Settings;
export const evolutionaryPaperPreset: Settings;
}
declare module "released/evolutionary/selection" {
import type { DerivationTree } from "released/grammar-generator/index";
import type { Score } from "released/metrics/index";
import type { Random } from "released/model/index";
export interface Individual { readonly tree: DerivationTree; readonly fitness: Score; }
export interface Selection { readonly name: string; select(population: readonly Individual[], count: number, context: { readonly random: Random; readonly tournamentSize: number; }): readonly Individual[]; }
export const tournamentSelection: Selection;
}
declare module "released/evolutionary/survival" {
import type { FitnessFacts } from "released/metrics/index";
import type { Random } from "released/model/index";
import type { Individual } from "released/evolutionary/selection";
export interface Member extends Individual { readonly facts: FitnessFacts; readonly generation: number; }
export interface SurvivalContext { readonly size: number; readonly newcomer: Member; readonly random: Random; }
export interface Survival { readonly name: string; survive(population: readonly Member[], context: SurvivalContext): readonly Member[]; }
export const fittestSurvival: Survival;
}
declare module "released/evolutionary/termination" {
import type { Member } from "released/evolutionary/survival";
export interface SearchProgress { readonly generation: number; readonly generationOfBest: number; readonly evaluations: number; readonly searchGenerations: number; }
export interface Termination { readonly name: string; isDone(population: readonly Member[], progress: SearchProgress): boolean; }
export const generationsTermination: Termination;
}
declare module "released/experiments/convergence" {
import type { MiningHooks } from "released/engine/index";
type Generation = Parameters<NonNullable<MiningHooks["onGeneration"]>>[0];
export interface Checkpoint { readonly generation: number; readonly best: readonly number[]; readonly mean?: readonly number[]; readonly diversity?: number; readonly uncovered?: number; }
export type ConvergenceRecorder = any;
export {};
}
declare module "released/experiments/design" {
import { z } from "unchecked/zod";
export const settingsSchema: z.ZodObject<{ algorithm: z.ZodOptional<z.ZodString>; seed: z.ZodOptional<z.ZodInt>; extensions: z.ZodOptional<z.ZodBoolean>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; expandGroups: z.ZodOptional<z.ZodBoolean>; aclColumns: z.ZodOptional<z.ZodString>; aclQuery: z.ZodOptional<z.ZodString>; tables: z.ZodOptional<z.ZodArray<z.ZodString>>; skipTables: z.ZodOptional<z.ZodArray<z.ZodString>>; views: z.ZodOptional<z.ZodBoolean>; cautious: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; greedy: z.ZodOptional<z.ZodObject<{ numberedTies: z.ZodOptional<z.ZodBoolean>; skipRepeatedCandidate: z.ZodOptional<z.ZodBoolean>; grownCandidate: z.ZodOptional<z.ZodBoolean>; boundedSearch: z.ZodOptional<z.ZodBoolean>; onePassMerge: z.ZodOptional<z.ZodBoolean>; keepIdCycles: z.ZodOptional<z.ZodBoolean>; secondMrpl: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; shortPopulation: z.ZodOptional<z.ZodBoolean>; variantsByConstant: z.ZodOptional<z.ZodBoolean>; focusedRandomRules: z.ZodOptional<z.ZodBoolean>; guidedDerivation: z.ZodOptional<z.ZodBoolean>; simplifyByConstant: z.ZodOptional<z.ZodBoolean>; crossAtDifferences: z.ZodOptional<z.ZodBoolean>; mutateBeforeRetyping: z.ZodOptional<z.ZodBoolean>; bestUsefulRule: z.ZodOptional<z.ZodBoolean>; mutantReplacesRule: z.ZodOptional<z.ZodBoolean>; focusedImprovement: z.ZodOptional<z.ZodBoolean>; cumulativeImprovement: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; }, z.core.$strict>;
export const trialSchema: z.ZodObject<{ noise: z.ZodOptional<z.ZodObject<{ removed: z.ZodOptional<z.ZodNumber>; added: z.ZodOptional<z.ZodNumber>; addAnywhere: z.ZodOptional<z.ZodBoolean>; movers: z.ZodOptional<z.ZodNumber>; wrongValues: z.ZodOptional<z.ZodNumber>; unknownValues: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; log: z.ZodOptional<z.ZodObject<{ share: z.ZodOptional<z.ZodNumber>; skew: z.ZodOptional<z.ZodNumber>; denied: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; command: z.ZodOptional<z.ZodEnum<{ mine: "mine"; audit: "audit"; learn: "learn"; }>>; }, z.core.$strict>;
export const variableSchema: z.ZodObject<{ algorithm: z.ZodOptional<z.ZodString>; extensions: z.ZodOptional<z.ZodBoolean>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; expandGroups: z.ZodOptional<z.ZodBoolean>; aclColumns: z.ZodOptional<z.ZodString>; aclQuery: z.ZodOptional<z.ZodString>; tables: z.ZodOptional<z.ZodArray<z.ZodString>>; skipTables: z.ZodOptional<z.ZodArray<z.ZodString>>; views: z.ZodOptional<z.ZodBoolean>; cautious: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; greedy: z.ZodOptional<z.ZodObject<{ numberedTies: z.ZodOptional<z.ZodBoolean>; skipRepeatedCandidate: z.ZodOptional<z.ZodBoolean>; grownCandidate: z.ZodOptional<z.ZodBoolean>; boundedSearch: z.ZodOptional<z.ZodBoolean>; onePassMerge: z.ZodOptional<z.ZodBoolean>; keepIdCycles: z.ZodOptional<z.ZodBoolean>; secondMrpl: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; shortPopulation: z.ZodOptional<z.ZodBoolean>; variantsByConstant: z.ZodOptional<z.ZodBoolean>; focusedRandomRules: z.ZodOptional<z.ZodBoolean>; guidedDerivation: z.ZodOptional<z.ZodBoolean>; simplifyByConstant: z.ZodOptional<z.ZodBoolean>; crossAtDifferences: z.ZodOptional<z.ZodBoolean>; mutateBeforeRetyping: z.ZodOptional<z.ZodBoolean>; bestUsefulRule: z.ZodOptional<z.ZodBoolean>; mutantReplacesRule: z.ZodOptional<z.ZodBoolean>; focusedImprovement: z.ZodOptional<z.ZodBoolean>; cumulativeImprovement: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; noise: z.ZodOptional<z.ZodObject<{ removed: z.ZodOptional<z.ZodNumber>; added: z.ZodOptional<z.ZodNumber>; addAnywhere: z.ZodOptional<z.ZodBoolean>; movers: z.ZodOptional<z.ZodNumber>; wrongValues: z.ZodOptional<z.ZodNumber>; unknownValues: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; log: z.ZodOptional<z.ZodObject<{ share: z.ZodOptional<z.ZodNumber>; skew: z.ZodOptional<z.ZodNumber>; denied: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; command: z.ZodOptional<z.ZodEnum<{ mine: "mine"; audit: "audit"; learn: "learn"; }>>; }, z.core.$strict>;
const model: z.ZodObject<{ paths: z.ZodArray<z.ZodString>; acl: z.ZodOptional<z.ZodString>; reference: z.ZodOptional<z.ZodString>; }, z.core.$strict>;
const configuration: z.ZodObject<{ algorithm: z.ZodOptional<z.ZodString>; extensions: z.ZodOptional<z.ZodBoolean>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; expandGroups: z.ZodOptional<z.ZodBoolean>; aclColumns: z.ZodOptional<z.ZodString>; aclQuery: z.ZodOptional<z.ZodString>; tables: z.ZodOptional<z.ZodArray<z.ZodString>>; skipTables: z.ZodOptional<z.ZodArray<z.ZodString>>; views: z.ZodOptional<z.ZodBoolean>; cautious: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; greedy: z.ZodOptional<z.ZodObject<{ numberedTies: z.ZodOptional<z.ZodBoolean>; skipRepeatedCandidate: z.ZodOptional<z.ZodBoolean>; grownCandidate: z.ZodOptional<z.ZodBoolean>; boundedSearch: z.ZodOptional<z.ZodBoolean>; onePassMerge: z.ZodOptional<z.ZodBoolean>; keepIdCycles: z.ZodOptional<z.ZodBoolean>; secondMrpl: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; shortPopulation: z.ZodOptional<z.ZodBoolean>; variantsByConstant: z.ZodOptional<z.ZodBoolean>; focusedRandomRules: z.ZodOptional<z.ZodBoolean>; guidedDerivation: z.ZodOptional<z.ZodBoolean>; simplifyByConstant: z.ZodOptional<z.ZodBoolean>; crossAtDifferences: z.ZodOptional<z.ZodBoolean>; mutateBeforeRetyping: z.ZodOptional<z.ZodBoolean>; bestUsefulRule: z.ZodOptional<z.ZodBoolean>; mutantReplacesRule: z.ZodOptional<z.ZodBoolean>; focusedImprovement: z.ZodOptional<z.ZodBoolean>; cumulativeImprovement: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; noise: z.ZodOptional<z.ZodObject<{ removed: z.ZodOptional<z.ZodNumber>; added: z.ZodOptional<z.ZodNumber>; addAnywhere: z.ZodOptional<z.ZodBoolean>; movers: z.ZodOptional<z.ZodNumber>; wrongValues: z.ZodOptional<z.ZodNumber>; unknownValues: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; log: z.ZodOptional<z.ZodObject<{ share: z.ZodOptional<z.ZodNumber>; skew: z.ZodOptional<z.ZodNumber>; denied: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; command: z.ZodOptional<z.ZodEnum<{ mine: "mine"; audit: "audit"; learn: "learn"; }>>; name: z.ZodOptional<z.ZodString>; plugins: z.ZodOptional<z.ZodArray<z.ZodUnion<readonly [ z.ZodString, z.ZodReadonly<z.ZodTuple<[ z.ZodString, z.ZodRecord<z.ZodString, z.ZodUnknown> ], null>> ]>>>; inputLimits: z.ZodOptional<z.ZodBoolean>; control: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>;
const designSchema: z.ZodObject<{ formatVersion: z.ZodOptional<z.ZodLiteral<1>>; inputs: z.ZodArray<z.ZodUnion<readonly [ z.ZodString, z.ZodObject<{ dataset: z.ZodString; name: z.ZodOptional<z.ZodString>; sizes: z.ZodOptional<z.ZodArray<z.ZodInt>>; models: z.ZodOptional<z.ZodInt>; limits: z.ZodOptional<z.ZodObject<{ mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; }, z.core.$strict>>; }, z.core.$strict>, z.ZodObject<{ name: z.ZodString; files: z.ZodArray<z.ZodUnion<readonly [ z.ZodString, z.ZodObject<{ paths: z.ZodArray<z.ZodString>; acl: z.ZodOptional<z.ZodString>; reference: z.ZodOptional<z.ZodString>; }, z.core.$strict> ]>>; limits: z.ZodOptional<z.ZodObject<{ mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; }, z.core.$strict>>; }, z.core.$strict> ]>>; configurations: z.ZodArray<z.ZodObject<{ algorithm: z.ZodOptional<z.ZodString>; extensions: z.ZodOptional<z.ZodBoolean>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; expandGroups: z.ZodOptional<z.ZodBoolean>; aclColumns: z.ZodOptional<z.ZodString>; aclQuery: z.ZodOptional<z.ZodString>; tables: z.ZodOptional<z.ZodArray<z.ZodString>>; skipTables: z.ZodOptional<z.ZodArray<z.ZodString>>; views: z.ZodOptional<z.ZodBoolean>; cautious: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; greedy: z.ZodOptional<z.ZodObject<{ numberedTies: z.ZodOptional<z.ZodBoolean>; skipRepeatedCandidate: z.ZodOptional<z.ZodBoolean>; grownCandidate: z.ZodOptional<z.ZodBoolean>; boundedSearch: z.ZodOptional<z.ZodBoolean>; onePassMerge: z.ZodOptional<z.ZodBoolean>; keepIdCycles: z.ZodOptional<z.ZodBoolean>; secondMrpl: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; shortPopulation: z.ZodOptional<z.ZodBoolean>; variantsByConstant: z.ZodOptional<z.ZodBoolean>; focusedRandomRules: z.ZodOptional<z.ZodBoolean>; guidedDerivation: z.ZodOptional<z.ZodBoolean>; simplifyByConstant: z.ZodOptional<z.ZodBoolean>; crossAtDifferences: z.ZodOptional<z.ZodBoolean>; mutateBeforeRetyping: z.ZodOptional<z.ZodBoolean>; bestUsefulRule: z.ZodOptional<z.ZodBoolean>; mutantReplacesRule: z.ZodOptional<z.ZodBoolean>; focusedImprovement: z.ZodOptional<z.ZodBoolean>; cumulativeImprovement: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; noise: z.ZodOptional<z.ZodObject<{ removed: z.ZodOptional<z.ZodNumber>; added: z.ZodOptional<z.ZodNumber>; addAnywhere: z.ZodOptional<z.ZodBoolean>; movers: z.ZodOptional<z.ZodNumber>; wrongValues: z.ZodOptional<z.ZodNumber>; unknownValues: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; log: z.ZodOptional<z.ZodObject<{ share: z.ZodOptional<z.ZodNumber>; skew: z.ZodOptional<z.ZodNumber>; denied: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; command: z.ZodOptional<z.ZodEnum<{ mine: "mine"; audit: "audit"; learn: "learn"; }>>; name: z.ZodOptional<z.ZodString>; plugins: z.ZodOptional<z.ZodArray<z.ZodUnion<readonly [ z.ZodString, z.ZodReadonly<z.ZodTuple<[ z.ZodString, z.ZodRecord<z.ZodString, z.ZodUnknown> ], null>> ]>>>; inputLimits: z.ZodOptional<z.ZodBoolean>; control: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; noise: z.ZodOptional<z.ZodObject<{ removed: z.ZodOptional<z.ZodNumber>; added: z.ZodOptional<z.ZodNumber>; addAnywhere: z.ZodOptional<z.ZodBoolean>; movers: z.ZodOptional<z.ZodNumber>; wrongValues: z.ZodOptional<z.ZodNumber>; unknownValues: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; log: z.ZodOptional<z.ZodObject<{ share: z.ZodOptional<z.ZodNumber>; skew: z.ZodOptional<z.ZodNumber>; denied: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; vary: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodArray<z.ZodUnion<readonly [ z.ZodString, z.ZodNumber, z.ZodBoolean ]>>>>; models: z.ZodOptional<z.ZodInt>; seeds: z.ZodOptional<z.ZodArray<z.ZodInt>>; drift: z.ZodOptional<z.ZodInt>; }, z.core.$strict>;
export type Design = z.infer<typeof designSchema>;
export type Configuration = z.infer<typeof configuration>;
export type Trial = z.infer<typeof trialSchema>;
export type ModelFiles = z.infer<typeof model>;
export function readDesign(file: string): Promise<Design>;
export {};
}
declare module "released/experiments/experiment" {
import type { Design } from "released/experiments/design";
import type { Run } from "released/experiments/run";
import type { Table } from "released/experiments/table";
export interface ExperimentOptions { readonly folder: string; readonly threads?: number; readonly queue?: string; readonly beatMs?: number; readonly retryFailed?: boolean; readonly onWarning?: (message: string) => void; readonly onProgress?: (done: number, total: number) => void; }
export function runExperiment(design: Design, options: ExperimentOptions): Promise<{ runs: Run[]; tables: Table[]; }>;
}
declare module "released/experiments/index" {
export { type Design, readDesign } from "released/experiments/design";
export { type ExperimentOptions, runExperiment } from "released/experiments/experiment";
export { presets } from "released/experiments/presets";
export { startWorker, type WorkerOptions } from "released/experiments/queue/worker";
export { renderTables, type TableFormat } from "released/experiments/render";
export type { Run } from "released/experiments/run";
export type { Table } from "released/experiments/table";
}
declare module "released/experiments/presets" {
import type { Design } from "released/experiments/design";
export const presets: Readonly<Record<string, Design>>;
}
declare module "released/experiments/queue/worker" {
export interface WorkerOptions { readonly plugins?: readonly string[]; readonly threads?: number; readonly beatMs?: number; readonly onRun?: (event: "started" | "finished" | "failed", key: string) => void; readonly onWarning?: (message: string) => void; }
export function startWorker(url: string, { plugins, threads, beatMs, onRun, onWarning }?: WorkerOptions): Promise<{ close(): Promise<void>; }>;
}
declare module "released/experiments/render" {
import type { Table } from "released/experiments/table";
export type TableFormat = "text" | "markdown" | "csv" | "latex";
export function renderTables(tables: readonly Table[], format: TableFormat): string;
}
declare module "released/experiments/run" {
import type { Detection, HeldOutScores } from "released/metrics/index";
import type { Finding } from "released/model/index";
import { z } from "unchecked/zod";
import type { Checkpoint } from "released/experiments/convergence";
const source: z.ZodUnion<readonly [ z.ZodObject<{ dataset: z.ZodString; size: z.ZodNumber; seed: z.ZodNumber; }, z.core.$strict>, z.ZodObject<{ document: z.ZodString; reference: z.ZodOptional<z.ZodString>; extensions: z.ZodOptional<z.ZodArray<z.ZodString>>; }, z.core.$strict> ]>;
export const taskSchema: z.ZodObject<{ noise: z.ZodOptional<z.ZodObject<{ removed: z.ZodOptional<z.ZodNumber>; added: z.ZodOptional<z.ZodNumber>; addAnywhere: z.ZodOptional<z.ZodBoolean>; movers: z.ZodOptional<z.ZodNumber>; wrongValues: z.ZodOptional<z.ZodNumber>; unknownValues: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; log: z.ZodOptional<z.ZodObject<{ share: z.ZodOptional<z.ZodNumber>; skew: z.ZodOptional<z.ZodNumber>; denied: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; command: z.ZodOptional<z.ZodEnum<{ mine: "mine"; audit: "audit"; learn: "learn"; }>>; source: z.ZodUnion<readonly [ z.ZodObject<{ dataset: z.ZodString; size: z.ZodNumber; seed: z.ZodNumber; }, z.core.$strict>, z.ZodObject<{ document: z.ZodString; reference: z.ZodOptional<z.ZodString>; extensions: z.ZodOptional<z.ZodArray<z.ZodString>>; }, z.core.$strict> ]>; siblings: z.ZodArray<z.ZodUnion<readonly [ z.ZodObject<{ dataset: z.ZodString; size: z.ZodNumber; seed: z.ZodNumber; }, z.core.$strict>, z.ZodObject<{ document: z.ZodString; reference: z.ZodOptional<z.ZodString>; extensions: z.ZodOptional<z.ZodArray<z.ZodString>>; }, z.core.$strict> ]>>; settings: z.ZodOptional<z.ZodObject<{ algorithm: z.ZodOptional<z.ZodString>; seed: z.ZodOptional<z.ZodInt>; extensions: z.ZodOptional<z.ZodBoolean>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; expandGroups: z.ZodOptional<z.ZodBoolean>; aclColumns: z.ZodOptional<z.ZodString>; aclQuery: z.ZodOptional<z.ZodString>; tables: z.ZodOptional<z.ZodArray<z.ZodString>>; skipTables: z.ZodOptional<z.ZodArray<z.ZodString>>; views: z.ZodOptional<z.ZodBoolean>; cautious: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; greedy: z.ZodOptional<z.ZodObject<{ numberedTies: z.ZodOptional<z.ZodBoolean>; skipRepeatedCandidate: z.ZodOptional<z.ZodBoolean>; grownCandidate: z.ZodOptional<z.ZodBoolean>; boundedSearch: z.ZodOptional<z.ZodBoolean>; onePassMerge: z.ZodOptional<z.ZodBoolean>; keepIdCycles: z.ZodOptional<z.ZodBoolean>; secondMrpl: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; shortPopulation: z.ZodOptional<z.ZodBoolean>; variantsByConstant: z.ZodOptional<z.ZodBoolean>; focusedRandomRules: z.ZodOptional<z.ZodBoolean>; guidedDerivation: z.ZodOptional<z.ZodBoolean>; simplifyByConstant: z.ZodOptional<z.ZodBoolean>; crossAtDifferences: z.ZodOptional<z.ZodBoolean>; mutateBeforeRetyping: z.ZodOptional<z.ZodBoolean>; bestUsefulRule: z.ZodOptional<z.ZodBoolean>; mutantReplacesRule: z.ZodOptional<z.ZodBoolean>; focusedImprovement: z.ZodOptional<z.ZodBoolean>; cumulativeImprovement: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; }, z.core.$strict>>; plugins: z.ZodArray<z.ZodString>; pluginOptions: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodUnknown>>>; }, z.core.$strict>;
export type Task = z.infer<typeof taskSchema>;
export type Source = z.infer<typeof source>;
export interface Place { readonly input: string; readonly size?: number; readonly model: number; readonly configuration?: string; readonly seed?: number; }
export interface Sizes { readonly rules: number; readonly conditionsPerRule: number; readonly constraintsPerRule: number; readonly classes: number; readonly objects: number; readonly fieldsPerObject: number; readonly grants: number; }
export interface Scores { readonly rules: number; readonly wsc: number; readonly referenceWsc?: number; readonly syntactic?: number; readonly semantic?: number; readonly wrongGrants?: number; readonly wrongDenials?: number; readonly agreement?: number; readonly findings?: Partial<Record<Finding["kind"], Detection>>; readonly log?: Omit<HeldOutScores, "agreement"> & { readonly completeness: number; readonly estimatedCompleteness?: number; }; }
export interface Outcome { readonly error?: string; readonly sizes?: Sizes; readonly scores?: Scores; readonly seconds?: number; readonly statistics?: Readonly<Record<string, unknown>>; readonly convergence?: readonly Checkpoint[]; readonly policy?: string; }
export interface Run extends Place, Outcome { readonly formatVersion: 1; readonly key: string; }
export interface Work { readonly key: string; readonly task: Task; readonly plugins: readonly { readonly name: string; readonly module: string; readonly digest: string; }[]; }
export interface Runner { readonly capacity: number; run(work: Work, signal?: AbortSignal): Promise<Outcome>; close(): Promise<void>; }
export {};
}
declare module "released/experiments/table" {
import type { Run } from "released/experiments/run";
export type Cell = { readonly value: number; readonly digits: number; readonly neverZero?: boolean; } | string | undefined;
export interface Table { readonly name: string; readonly title: string; readonly columns: readonly string[]; readonly rows: readonly (readonly Cell[])[]; }
export const tableNames: readonly [ "sizes", "results", "findings", "logs", "effort", "operators", "comparisons", "slopes", "failures" ];
export type Row = Readonly<Record<string, Cell>>;
export const figure: (value: number | undefined, digits?: number) => Cell;
export const inputOf: ({ input, size }: Run) => Row;
export function table(name: (typeof tableNames)[number], title: string, rows: readonly Row[]): Table;
}
declare module "released/export-cedar/index" {
import { type Dataset } from "released/model/index";
import type { Export, Exporter } from "released/plugin/index";
export interface AddedToTranslations { readonly cedar?: (left: string, right: string) => string; }
export function exportCedar({ objects, rules }: Pick<Dataset, "objects" | "rules">): Required<Export>;
const _default: { name: string; exporters: Exporter[]; };
export default _default;
}
declare module "released/export-zanzibar/index" {
import type { Dataset } from "released/model/index";
import type { Export, Exporter } from "released/plugin/index";
export type { ZanzibarTranslation } from "released/export-zanzibar/lowering/translations";
export function exportSpiceDb(policy: Pick<Dataset, "objects" | "rules">): Required<Export>;
export function exportOpenFga(policy: Pick<Dataset, "objects" | "rules">): Promise<Required<Export>>;
const _default: { name: string; exporters: Exporter[]; };
export default _default;
}
declare module "released/export-zanzibar/lowering/translations" {
import type { Language, Operator, PathModifier } from "released/model/index";
export type ZanzibarTranslation = "overlap" | "superset" | "subset" | "same-set" | ((left: string, right: string) => string);
export interface AddedToTranslations { readonly zanzibar?: ZanzibarTranslation; }
export function isBundled(language: Language, piece: Operator | PathModifier): boolean;
export function translationOf(language: Language, operator: Operator): ZanzibarTranslation | undefined;
}
declare module "released/formats/builtins" {
import type { Reader, Writer } from "released/formats/contracts";
export const builtinReaders: readonly Reader[];
export const builtinWriters: readonly Writer[];
}
declare module "released/formats/contracts" {
import type { ClassModel, Dataset, Language, Rule } from "released/model/index";
import type { DatabaseOptions } from "released/sql/index";
import type { Findings } from "released/tables/index";
export interface SourceFile { readonly path: string; readonly bytes: Uint8Array; text(): string; }
export interface Reader { readonly name: string; readonly extensions: readonly string[]; read(file: SourceFile, context: { readonly language: Language; }): Findings | Promise<Findings>; claims?(location: string): boolean; readFrom?(location: string, options: DatabaseOptions): Promise<Findings>; }
export interface Writer { readonly name: string; readonly extension: string; readonly holdsAcl?: boolean; writeRules(rules: readonly Rule[], classes: ClassModel, details?: Record<string, unknown>): string; writeDataset(dataset: Dataset): string; }
}
declare module "released/formats/csv/acl-writer" {
import type { Acl } from "released/model/index";
export function writeAclCsv(acl: Acl): string;
}
declare module "released/formats/csv/cell" {
export function writeCell(text: string): string;
export function restoreFormula(cell: string): string;
export function writeCsv(rows: readonly (readonly (string | number)[])[]): string;
}
declare module "released/formats/csv/difference-writer" {
import type { Acl } from "released/model/index";
export function writeDifferenceCsv(difference: { readonly extra: Acl; readonly missing: Acl; }): string;
export function writeGainsCsv({ gained, lost }: { readonly gained: Acl; readonly lost: Acl; }): string;
}
declare module "released/formats/csv/findings" {
import { type Diagnostic, type Finding, type Grant, type Location, type ObjectModel } from "released/model/index";
export interface FindingRow extends Grant { readonly kind?: Finding["kind"]; readonly at: Location; }
export function writeFindingsCsv(objects: ObjectModel, findings: readonly Finding[]): string;
export function loadFindings(file: string, objects: ObjectModel): Promise<{ rows: FindingRow[]; warnings: Diagnostic[]; }>;
}
declare module "released/formats/csv/tables-writer" {
import { type Dataset } from "released/model/index";
export function writeTables({ objects, rules, acl }: Dataset): Map<string, string>;
}
declare module "released/formats/files/output" {
export interface OutputOptions { readonly inputs: readonly string[]; }
export function checkOutputPath(path: string, { inputs }: OutputOptions): void;
export function writeFileAtomically(path: string, text: string | Uint8Array, options: OutputOptions): void;
export function writeFolder(folder: string, files: ReadonlyMap<string, string>, options: OutputOptions): void;
export function writeStandardOutput(text: string | Uint8Array): void;
}
declare module "released/formats/index" {
export { withoutCredentials } from "released/sql/index";
export { type AclColumns, type Findings, parseAclColumns, type Sheet } from "released/tables/index";
export { builtinReaders, builtinWriters } from "released/formats/builtins";
export type { Reader, SourceFile, Writer } from "released/formats/contracts";
export { writeAclCsv } from "released/formats/csv/acl-writer";
export { writeCsv } from "released/formats/csv/cell";
export { writeDifferenceCsv, writeGainsCsv } from "released/formats/csv/difference-writer";
export { type FindingRow, loadFindings, writeFindingsCsv } from "released/formats/csv/findings";
export { writeTables } from "released/formats/csv/tables-writer";
export { checkOutputPath, type OutputOptions, writeFileAtomically, writeFolder, writeStandardOutput, } from "released/formats/files/output";
export { type JsonFile, readJsonFile } from "released/formats/json/plain-file";
export { type KeptFile, openKeptFile } from "released/formats/kept-file";
export { type LoadOptions, loadDataset, loadRules } from "released/formats/load";
}
declare module "released/formats/json/plain-file" {
import { type Location } from "released/model/index";
export interface JsonFile { readonly data: unknown; locate(path: readonly PropertyKey[]): Location; }
export function readJsonFile(file: string): Promise<JsonFile>;
}
declare module "released/formats/kept-file" {
import { type ObjectModel } from "released/model/index";
import type { Revision } from "released/revise/index";
import type { Reader, Writer } from "released/formats/contracts";
export interface KeptFile { readonly format: string; isReplaceableBy(writer: Writer): boolean; rewrite(revision: Revision, writer: Writer, details?: Record<string, unknown>): Promise<string | Uint8Array>; }
export function openKeptFile(path: string, objects: ObjectModel, readers?: readonly Reader[]): Promise<KeptFile>;
}
declare module "released/formats/load" {
import { type AccessLog, type Dataset, type Diagnostic, Language, type ObjectModel, type Rule } from "released/model/index";
import { type DatabaseOptions } from "released/sql/index";
import type { AclOptions, PassedOver } from "released/tables/index";
import type { Reader } from "released/formats/contracts";
export interface LoadOptions extends AclOptions, DatabaseOptions { readonly language?: Language; readonly extensions?: boolean; readonly readers?: readonly Reader[]; readonly acl?: string; readonly log?: string; readonly policy?: string; readonly extendsPolicy?: boolean; readonly reverseFields?: boolean; readonly passOverLargeTables?: boolean; }
type Loaded = Dataset & { warnings: Diagnostic[]; files: string[]; notes: string[]; policy?: Rule[]; log?: AccessLog; passedOver?: readonly PassedOver[]; };
export function loadDataset(paths: readonly string[], options?: LoadOptions): Promise<Loaded>;
export function loadRules(path: string, objects: ObjectModel, { language, readers, }?: Pick<LoadOptions, "language" | "readers">): Promise<{ rules: Rule[]; warnings: Diagnostic[]; }>;
export {};
}
declare module "released/genetic-operators/contracts" {
import type { DerivationTree, Deriver } from "released/grammar-generator/index";
import type { Acl, Grant, Random } from "released/model/index";
export interface OperatorDepartures { readonly simplifyByConstant: boolean; readonly crossAtDifferences: boolean; readonly mutateBeforeRetyping: boolean; }
export interface VariationContext { readonly random: Random; readonly deriver: Deriver; readonly seed: Grant; readonly acl: Acl; readonly departures?: Partial<OperatorDepartures>; }
interface Weighted { readonly name: string; readonly weight?: number; }
export interface Mutation extends Weighted { mutate(tree: DerivationTree, context: VariationContext): DerivationTree | undefined; }
export interface Crossover extends Weighted { cross(first: DerivationTree, second: DerivationTree, context: VariationContext): readonly DerivationTree[]; }
export type GeneticOperator = Mutation | Crossover;
export {};
}
declare module "released/genetic-operators/crossover" {
import type { Crossover } from "released/genetic-operators/contracts";
export const crossover: Crossover;
}
declare module "released/genetic-operators/index" {
export type { Crossover, GeneticOperator, Mutation, OperatorDepartures, VariationContext, } from "released/genetic-operators/contracts";
export { crossover } from "released/genetic-operators/crossover";
export { improvementOperators, searchOperators } from "released/genetic-operatorsributions";
export { actionMutation, doubleMutation, simplifyMutation, singleMutation, widenMutation, } from "released/genetic-operators/mutations";
export { typeDoubleMutation, typeSingleMutation } from "released/genetic-operators/type-mutations";
}
declare module "released/genetic-operators/mutations" {
import type { Mutation } from "released/genetic-operators/contracts";
export const singleMutation: Mutation;
export const doubleMutation: Mutation;
export const actionMutation: Mutation;
export const simplifyMutation: Mutation;
export const widenMutation: Mutation;
}
declare module "released/genetic-operators/type-mutations" {
import type { Mutation } from "released/genetic-operators/contracts";
export const typeSingleMutation: Mutation;
export const typeDoubleMutation: Mutation;
}
declare module "released/genetic-operatorsributions" {
import type { GeneticOperator, Mutation } from "released/genetic-operators/contracts";
export const searchOperators: readonly GeneticOperator[];
export const improvementOperators: readonly Mutation[];
}
declare module "released/grammar-generator/derivation-tree" {
import type { ConditionAtom, ConstraintAtom, IndexedRule } from "released/evaluator/index";
import { type Rule } from "released/model/index";
import type { RuleGrammar } from "released/grammar-generator/rule-grammar";
export type Atom = ConditionAtom | ConstraintAtom;
export const parts: readonly [ "subjectCondition", "resourceCondition", "constraint" ];
export type Part = (typeof parts)[number];
export interface NonTerminal { readonly part: Part; readonly atom?: Atom; }
export interface Leaf extends NonTerminal { readonly atom: Atom; }
import { DerivationTree } from "@orebac/engine/plugin"; export { DerivationTree };
export class ReleasedDerivationTree { readonly grammar: RuleGrammar; readonly subjectType: string; readonly resourceType: string; readonly actions: readonly string[]; static of(grammar: RuleGrammar, rule: Rule): DerivationTree; static bare(grammar: RuleGrammar, subjectType: string, resourceType: string, actions: readonly string[]): DerivationTree; static isWellFormed(value: unknown, grammar: RuleGrammar): value is DerivationTree; atoms(): Leaf[]; atomsOf(part: Part): readonly Atom[]; conjuncts(part: Part): Atom[][]; choices(part: Part): readonly Atom[]; has({ part, atom }: Leaf): boolean; admits({ part, atom }: Leaf): boolean; with(leaf: Leaf): DerivationTree; without({ part, atom }: Leaf): DerivationTree; withPart(part: Part, atoms: readonly Atom[]): DerivationTree; withActions(actions: readonly string[]): DerivationTree; withTypes(subjectType: string, resourceType: string, edit?: (retyped: DerivationTree) => DerivationTree | undefined): DerivationTree | undefined; shares({ part }: NonTerminal, other: DerivationTree): boolean; graft({ part, atom }: NonTerminal, donor: DerivationTree): DerivationTree; toRule(): IndexedRule; }
}
declare module "released/grammar-generator/deriver" {
import type { Random } from "released/model/index";
import { type Atom, DerivationTree, type Leaf, type NonTerminal, type Part } from "released/grammar-generator/derivation-tree";
import type { RuleGrammar } from "released/grammar-generator/rule-grammar";
export interface Focus { readonly subject: number; readonly resource: number; }
import { Deriver } from "@orebac/engine/plugin"; export { Deriver };
export class ReleasedDeriver { readonly grammar: RuleGrammar; constructor(grammar: RuleGrammar, random: Random, focus?: Focus, { isUniform }?: { isUniform?: boolean; }); rule(): DerivationTree; actions(): string[]; body(tree: DerivationTree): DerivationTree; regenerate(tree: DerivationTree, { part, atom }: NonTerminal): DerivationTree; nonTerminal(tree: DerivationTree, part: Part): NonTerminal; atom(tree: DerivationTree, part: Part): Atom | undefined; sibling(tree: DerivationTree): Leaf | undefined; }
}
declare module "released/grammar-generator/g4" {
import { type DerivationTree } from "released/grammar-generator/derivation-tree";
import type { RuleGrammar } from "released/grammar-generator/rule-grammar";
export function printG4(grammar: RuleGrammar): string;
export function printSentence(tree: DerivationTree): string;
}
declare module "released/grammar-generator/index" {
export { type Atom, DerivationTree, type Leaf, type NonTerminal, type Part, parts, } from "released/grammar-generator/derivation-tree";
export { Deriver, type Focus } from "released/grammar-generator/deriver";
export { printG4, printSentence } from "released/grammar-generator/g4";
export { RuleGrammar } from "released/grammar-generator/rule-grammar";
}
declare module "released/grammar-generator/rule-grammar" {
import { type Catalogue, type ConditionAtom, type ConstraintAtom, type Side } from "released/evaluator/index";
import type { Acl } from "released/model/index";
import { RuleGrammar } from "@orebac/engine/plugin"; export { RuleGrammar };
export class ReleasedRuleGrammar { readonly catalogue: Catalogue; readonly actions: readonly string[]; readonly typePairs: readonly (readonly [ string, string ])[]; constructor(catalogue: Catalogue, acl: Acl); hasTypes(subjectType: string, resourceType: string): boolean; hasCondition(side: Side, className: string, atom: ConditionAtom): boolean; hasConstraint(subjectType: string, resourceType: string, atom: ConstraintAtom): boolean; }
}
declare module "released/grammar/editor/edit-policy" {
import type { ClassModel, Rule } from "released/model/index";
export interface PolicyEdit { readonly kept: readonly Rule[]; readonly replaced: ReadonlyMap<number, readonly Rule[]>; readonly added: readonly Rule[]; readonly needsExpectations?: boolean; }
export function editPolicy(text: string, { kept, replaced, added, needsExpectations }: PolicyEdit, classes: ClassModel): string;
}
declare module "released/grammar/extensions" {
import { type Language, type LanguageParts, type Preamble } from "released/model/index";
export const bundledExtensions: readonly (LanguageParts & { readonly name: string; })[];
export function extensionsToAdd(preamble: Preamble | undefined, language: Language): LanguageParts[];
}
declare module "released/grammar/index" {
export { editPolicy, type PolicyEdit } from "released/grammar/editor/edit-policy";
export { parseOral, parsePolicy } from "released/grammar/parser/parse";
export * from "released/grammar/printer/index";
}
declare module "released/grammar/parser/parse" {
import { type Dataset, type Fragment, Language } from "released/model/index";
export function parseOral(text: string, file?: string): Fragment;
export function parsePolicy(text: string, { language, file }?: { readonly language?: Language; readonly file?: string; }): Dataset;
}
declare module "released/grammar/printer/constant" {
import { type Scalar, type Value } from "released/model/index";
export function printConstant(scalar: Scalar): string;
export function printValue(value: Value): string;
export function printUnknown(known: Value | undefined): string;
export function printSpelling(spelling: string): string;
export function printQuoted(text: string): string;
}
declare module "released/grammar/printer/dataset" {
import { type ClassModel, type Dataset, type ObjectModel } from "released/model/index";
export function printClasses(classes: ClassModel): string;
export function printObjects({ all, classes }: ObjectModel): string;
export function printDataset({ objects, rules }: Pick<Dataset, "objects" | "rules">): string;
}
declare module "released/grammar/printer/index" {
export { printConstant } from "released/grammar/printer/constant";
export { printClasses, printDataset, printObjects } from "released/grammar/printer/dataset";
export { printRules } from "released/grammar/printer/policy";
export { printCondition, printConstraint, printRelation, printRule } from "released/grammar/printer/rule";
}
declare module "released/grammar/printer/policy" {
import { type ClassModel, type Preamble, type Rule } from "released/model/index";
export function printRules(rules: readonly Rule[], classes: ClassModel): string;
export function printPolicy({ extensions, relations }: Preamble, data: readonly string[], rules: readonly Rule[], classes: ClassModel): string;
}
declare module "released/grammar/printer/rule" {
import { type ClassModel, type Condition, type Constraint, type Language, type Relation, type Rule } from "released/model/index";
export function printRule(rule: Rule, classes: ClassModel): string;
export function printRelation(relation: Relation, classes: ClassModel): string;
export function printCondition(side: "subject" | "resource", atom: Condition, language: Language): string;
export function printConstraint(atom: Constraint, language: Language): string;
}
declare module "released/greedy/candidate-rules" {
import type { ConstraintAtom, GrantSet, IndexedRule } from "released/evaluator/index";
import type { Search } from "released/greedy/search";
export function candidateConstraint({ acl, catalogue }: Search, subject: number, resource: number): ConstraintAtom[];
export function candidateRules(search: Search, seed: number, uncovered: GrantSet): Iterable<IndexedRule>;
}
declare module "released/greedy/compute-condition" {
import type { ConditionAtom, Side } from "released/evaluator/index";
import type { Search } from "released/greedy/search";
export function computeCondition({ catalogue, evaluator }: Search, side: Side, className: string, chosen: readonly number[]): ConditionAtom[];
}
declare module "released/greedy/departures" {
import type { Settings } from "released/plugin/index";
export interface GreedyDepartures { readonly numberedTies: boolean; readonly skipRepeatedCandidate: boolean; readonly grownCandidate: boolean; readonly boundedSearch: boolean; readonly onePassMerge: boolean; readonly keepIdCycles: boolean; readonly secondMrpl: boolean; }
export interface AddedToSettings { readonly greedy?: Partial<GreedyDepartures>; }
export const greedyPaperPreset: Settings;
export function departuresOf({ numberedTies, skipRepeatedCandidate, grownCandidate, boundedSearch, onePassMerge, keepIdCycles, secondMrpl, }?: Partial<GreedyDepartures>): GreedyDepartures;
}
declare module "released/greedy/draft-policy" {
import type { IndexedRule } from "released/evaluator/index";
import type { Search } from "released/greedy/search";
import { DraftPolicy } from "@orebac/engine/plugin"; export { DraftPolicy };
export class ReleasedDraftPolicy { readonly search: Search; constructor(search: Search, rules: readonly IndexedRule[]); get rules(): IndexedRule[]; has(rule: IndexedRule): boolean; soleGrants(rule: IndexedRule): Int32Array; canReplace(removed: readonly IndexedRule[], added: readonly IndexedRule[]): boolean; replace(removed: readonly IndexedRule[], added: readonly IndexedRule[]): void; }
}
declare module "released/greedy/generalize" {
import type { ConstraintAtom, GrantSet, IndexedRule } from "released/evaluator/index";
import type { Search } from "released/greedy/search";
export function generalizeRule(search: Search, rule: IndexedRule, candidates: readonly ConstraintAtom[], uncovered: GrantSet): IndexedRule;
}
declare module "released/greedy/greedy" {
import { type Acl, type ObjectModel, type Rule } from "released/model/index";
import { type SearchOptions } from "released/greedy/search";
import { type Simplification } from "released/greedy/simplify";
export interface GreedyOptions extends SearchOptions { readonly simplifications?: readonly Simplification[]; readonly onProgress?: (covered: number) => void; }
export function mineGreedy(acl: Acl, options?: GreedyOptions): Rule[];
export function simplifyPolicy(objects: ObjectModel, rules: readonly Rule[], options?: GreedyOptions): Rule[];
}
declare module "released/greedy/index" {
export { fitsTypes } from "released/evaluator/index";
export { candidateConstraint, candidateRules } from "released/greedy/candidate-rules";
export { computeCondition } from "released/greedy/compute-condition";
export { type GreedyDepartures, greedyPaperPreset } from "released/greedy/departures";
export { DraftPolicy } from "released/greedy/draft-policy";
export { generalizeRule } from "released/greedy/generalize";
export { type GreedyOptions, mineGreedy, simplifyPolicy } from "released/greedy/greedy";
export { mergeRules } from "released/greedy/merge";
export { mergeRulesByInheritance } from "released/greedy/merge-inheritance";
export { mine } from "released/greedy/mine";
export { greedyMiner, heuristicsOf } from "released/greedy/miner";
export { Search, type SearchOptions } from "released/greedy/search";
export { seeds } from "released/greedy/seeds";
export { isWithin, removeRedundantRules, selectRules } from "released/greedy/select";
export { builtinSimplifications } from "released/greedy/simplifications/builtin";
export { narrowTypes } from "released/greedy/simplifications/narrow-types";
export { propagateConstants } from "released/greedy/simplifications/propagate-constants";
export { mergeAndSimplify, type Simplification, simplifyRules } from "released/greedy/simplify";
}
declare module "released/greedy/merge" {
import type { ConditionAtom, ConstraintAtom, Evaluator, IndexedRule } from "released/evaluator/index";
import type { Search } from "released/greedy/search";
export function atomsKey(atoms: readonly (ConditionAtom | ConstraintAtom)[]): string;
export function groupRules(rules: readonly IndexedRule[], keyOf: (rule: IndexedRule) => string): IndexedRule[][];
export function mergeRules(search: Search, rules: readonly IndexedRule[]): IndexedRule[];
export function leastUpperBound(evaluator: Evaluator, a: readonly ConditionAtom[], b: readonly ConditionAtom[]): ConditionAtom[];
}
declare module "released/greedy/merge-inheritance" {
import type { IndexedRule } from "released/evaluator/index";
import type { Search } from "released/greedy/search";
export function mergeRulesByInheritance(search: Search, rules: readonly IndexedRule[]): IndexedRule[];
}
declare module "released/greedy/mine" {
import { type MineOptions, type MineResult } from "released/evaluator/index";
import type { Acl } from "released/model/index";
import { type GreedyOptions } from "released/greedy/greedy";
export function mine(acl: Acl, options?: MineOptions & Omit<GreedyOptions, "onRemark">): Promise<MineResult>;
}
declare module "released/greedy/miner" {
import type { Factory, Miner, MiningProblem, Services } from "released/plugin/index";
import { type GreedyOptions } from "released/greedy/greedy";
export function heuristicsOf(services: Services, { limits, wsc, settings, onProgress }: Omit<MiningProblem, "acl">): GreedyOptions;
export const greedyMiner: Factory<Miner>;
}
declare module "released/greedy/search" {
import { AclJudge, Catalogue, Evaluator, type GrantSet, type IndexedRule, type PathLimits } from "released/evaluator/index";
import { type PolicyQuality, type RuleQuality, type Score, Wsc } from "released/metrics/index";
import type { Acl, ClassModel, Rule } from "released/model/index";
import { type GreedyDepartures } from "released/greedy/departures";
export interface SearchOptions { readonly limits?: Partial<PathLimits>; readonly maxExhaustiveConjuncts?: number; readonly departures?: Partial<GreedyDepartures>; readonly wsc?: Wsc; readonly ruleQuality?: RuleQuality; readonly policyQuality?: PolicyQuality; readonly evaluator?: Evaluator; readonly onRemark?: (remark: string) => void; }
import { Search } from "@orebac/greedy"; export { Search };
export class ReleasedSearch { readonly acl: Acl; readonly classes: ClassModel; readonly evaluator: Evaluator; readonly judge: AclJudge; readonly catalogue: Catalogue; readonly wsc: Wsc; readonly maxExhaustiveConjuncts: number; readonly departures: GreedyDepartures; readonly ruleQuality: RuleQuality; constructor(acl: Acl, options?: SearchOptions); cost(rules: readonly Rule[]): number; quality(rule: IndexedRule, among?: GrantSet): Score; ranked(rules: readonly IndexedRule[], among?: GrantSet): IndexedRule[]; }
}
declare module "released/greedy/seeds" {
import type { GrantSet } from "released/evaluator/index";
import { type Acl } from "released/model/index";
import type { GreedyDepartures } from "released/greedy/departures";
export function seeds(acl: Acl, uncovered: GrantSet, { numberedTies }?: Partial<GreedyDepartures>): Iterable<number>;
}
declare module "released/greedy/select" {
import { type IndexedRule } from "released/evaluator/index";
import type { Search } from "released/greedy/search";
export function isWithin(part: Int32Array, whole: Int32Array): boolean;
export function removeRedundantRules(search: Search, rules: readonly IndexedRule[]): IndexedRule[];
export function selectRules(search: Search, rules: readonly IndexedRule[]): IndexedRule[];
}
declare module "released/greedy/simplifications/builtin" {
import type { Simplification } from "released/greedy/simplify";
export const builtinSimplifications: readonly Simplification[];
}
declare module "released/greedy/simplifications/narrow-types" {
import type { Simplification } from "released/greedy/simplify";
export const narrowTypes: Simplification;
}
declare module "released/greedy/simplifications/propagate-constants" {
import { carryConstant } from "released/evaluator/index";
export const propagateConstants: { name: string; simplify: typeof carryConstant; };
}
declare module "released/greedy/simplify" {
import type { IndexedRule } from "released/evaluator/index";
import { type Rule } from "released/model/index";
import { DraftPolicy } from "released/greedy/draft-policy";
import type { Search } from "released/greedy/search";
export interface Simplification { readonly name: string; simplify(rule: IndexedRule, policy: DraftPolicy): Rule | undefined; }
export function mergeAndSimplify(search: Search, rules: readonly IndexedRule[], steps: readonly Simplification[]): IndexedRule[];
export function simplifyRules(policy: DraftPolicy, steps: readonly Simplification[]): boolean;
}
declare module "released/metrics/detection" {
import { Acl, type Finding, type Rule } from "released/model/index";
export interface Detection { readonly planted: number; readonly found: number; readonly precision?: number; readonly recall?: number; readonly jaccard: number; }
export function agreement(rules: readonly Rule[], truth: Acl): number;
export function disagreements(rules: readonly Rule[], acl: Acl): Record<Finding["kind"], Acl>;
export function detection(found: Acl, planted: Acl): Detection;
}
declare module "released/metrics/drift" {
import type { Acl, Rule } from "released/model/index";
export interface Drift { readonly wrongGrants: number; readonly wrongDenials: number; }
export function drift(rules: readonly Rule[], truth: Acl): Drift;
}
declare module "released/metrics/fitness" {
import type { Tally } from "released/evaluator/index";
import type { Rule } from "released/model/index";
import type { Score } from "released/metrics/score";
export interface FitnessFacts extends Tally { readonly uncovered: number; readonly identities: number; readonly wsc: number; }
export interface Fitness { readonly name: string; score(rule: Rule, facts: FitnessFacts): Score; }
export const disjointFitness: Fitness;
export const overlappingFitness: Fitness;
}
declare module "released/metrics/held-out" {
import type { Acl, Rule } from "released/model/index";
export interface HeldOutScores { readonly agreement: number; readonly recall?: number; readonly wronglyGranted: number; }
export function scoreHeldOut(rules: readonly Rule[], { truth, heldOut }: { readonly truth: Acl; readonly heldOut: Acl; }): HeldOutScores;
}
declare module "released/metrics/index" {
export { agreement, type Detection, detection, disagreements } from "released/metrics/detection";
export { type Drift, drift } from "released/metrics/drift";
export { disjointFitness, type Fitness, type FitnessFacts, overlappingFitness } from "released/metrics/fitness";
export { type HeldOutScores, scoreHeldOut } from "released/metrics/held-out";
export { namesIndividuals } from "released/metrics/individuals";
export { leastWsc, type PolicyQuality } from "released/metrics/policy-quality";
export { coveragePerSize, type RuleQuality } from "released/metrics/rule-quality";
export { compareScores, type Score } from "released/metrics/score";
export { semanticSimilarity, syntacticSimilarity } from "released/metrics/similarity";
export { describeTrust } from "released/metrics/trust/describe";
export { assessTrust, type Trust, type Weakness } from "released/metrics/trust/trust";
export { Wsc, type WscOptions } from "released/metrics/wsc";
}
declare module "released/metrics/individuals" {
import type { ConditionAtom } from "released/evaluator/index";
import type { Acl } from "released/model/index";
export function namesIndividuals({ operand }: ConditionAtom, { objects, firstGrant }: Acl): boolean;
}
declare module "released/metrics/policy-quality" {
import type { Rule } from "released/model/index";
export interface PolicyQuality { readonly name: string; cost(rule: Rule, facts: { readonly wsc: number; }): number; }
export const leastWsc: PolicyQuality;
}
declare module "released/metrics/rule-quality" {
import type { Rule } from "released/model/index";
import type { Score } from "released/metrics/score";
export interface RuleQuality { readonly name: string; score(rule: Rule, facts: { readonly covered: number; readonly wsc: number; }): Score; }
export const coveragePerSize: RuleQuality;
}
declare module "released/metrics/score" {
export type Score = readonly number[];
export function compareScores(a: Score, b: Score): number;
}
declare module "released/metrics/similarity" {
import { type Acl, type ObjectModel, type Rule } from "released/model/index";
export function syntacticSimilarity(rules: readonly Rule[], reference: readonly Rule[]): number;
export function semanticSimilarity(objects: ObjectModel, rules: readonly Rule[], reference: readonly Rule[]): number;
export function countShared(a: Acl, b: Acl): number;
export function jaccard(shared: number, a: number, b: number): number;
}
declare module "released/metrics/trust/describe" {
import type { Trust } from "released/metrics/trust/trust";
export function describeTrust({ verdict, grants, supported, weak, standIns }: Trust, evidence?: "ACL" | "log"): string[];
}
declare module "released/metrics/trust/trust" {
import { type Acl, type Rule } from "released/model/index";
export type Weakness = "ids" | "standIns" | "few";
export interface Trust { readonly verdict: "good" | "fair" | "bad"; readonly grants: number; readonly supported: number; readonly weak: Readonly<Record<Weakness, { readonly rules: readonly number[]; readonly grants: number; }>>; readonly standIns: readonly string[]; }
export function assessTrust(acl: Acl, given: readonly Rule[], { isExact }?: { readonly isExact?: boolean; }): Trust;
}
declare module "released/metrics/wsc" {
import { type ClassModel, type Condition, type Constraint, type Relation, type Rule } from "released/model/index";
export interface WscOptions { readonly convention?: "published" | "formal"; readonly conditionWeight?: number; readonly constraintWeight?: number; readonly actionWeight?: number; }
export interface AddedToSettings { readonly wsc?: WscOptions; }
export interface AddedToMiningProblem { readonly wsc: Wsc; }
import { Wsc } from "@orebac/engine/plugin"; export { Wsc };
export class ReleasedWsc { constructor(classes: ClassModel, { convention, conditionWeight, constraintWeight, actionWeight, }?: WscOptions); ofPolicy(rules: readonly Rule[]): number; ofRelation({ link, conditions, target }: Relation): number; ofRule(rule: Rule): number; ofCondition(atom: Condition): number; ofConstraint(atom: Constraint, subjectType: string): number; }
}
declare module "released/model/access-log" {
import type { Acl } from "released/model/acl";
export interface AccessLog { readonly permitted: Acl; readonly denied?: Acl; }
}
declare module "released/model/acl" {
import type { ObjectModel } from "released/model/object-model";
export interface Grant { readonly subject: number; readonly resource: number; readonly action: string; }
export type GrantSink = (subject: number, resource: number, action: string) => void;
import { Acl } from "@orebac/engine/plugin"; export { Acl };
export class ReleasedAcl implements Iterable<Grant> { readonly objects: ObjectModel; readonly actions: readonly string[]; readonly size: number; readonly firstGrant: Int32Array; readonly subjectOf: Int32Array; readonly actionOf: Int32Array; readonly resourceOf: Int32Array; constructor(objects: ObjectModel, grants: Iterable<Grant> | ((add: GrantSink) => void)); actionNumber(action: string): number; seek(subject: number, action: number, resource: number): number; find(subject: number, action: number, resource: number, guess?: number): number; has({ subject, resource, action }: Grant): boolean; grant(number: number): Grant; without(other: Acl): Acl; [Symbol.iterator](): Iterator<Grant>; }
}
declare module "released/model/class-model" {
import { type Location } from "released/model/input/diagnostic";
import { Language, type LanguageParts } from "released/model/language/language";
import type { Multiplicity } from "released/model/language/operator";
import type { Relation } from "released/model/relation";
export interface FieldDeclaration { readonly name: string; readonly type: string; readonly multiplicity: Multiplicity; readonly reverseOf?: string; readonly relation?: Relation; readonly at?: Location; }
export interface AddedField extends FieldDeclaration { readonly owner: string; readonly isHidden?: boolean; }
export interface ClassDeclaration { readonly name: string; readonly parent?: string; readonly fields: readonly FieldDeclaration[]; readonly isInferred?: boolean; readonly at?: Location; }
export interface Field extends FieldDeclaration { readonly owner: string; readonly isHidden?: boolean; readonly isReference: boolean; }
export function isName(text: string): boolean;
import { ClassModel } from "@orebac/engine/plugin"; export { ClassModel };
export class ReleasedClassModel { readonly names: readonly string[]; constructor(declarations: readonly ClassDeclaration[], language?: Language); get language(): Language; extend(extensions: readonly LanguageParts[]): void; get isInferred(): boolean; has(name: string): boolean; declaration(name: string): ClassDeclaration; storedDeclaration(name: string): ClassDeclaration; parent(name: string): string | undefined; children(name: string): readonly string[]; root(name: string): string; lineage(name: string): string[]; isA(name: string, ancestor: string): boolean; fields(name: string): Field[]; storedFields(name: string): Field[]; field(className: string, fieldName: string): Field | undefined; isFree(className: string, fieldName: string): boolean; addField({ owner, isHidden, ...declared }: AddedField): void; }
}
declare module "released/model/contracts/contract" {
import { type Location } from "released/model/input/diagnostic";
import { PluginError } from "released/model/contracts/plugin-error";
export type ResultCheck = (result: unknown, args: readonly unknown[], owner: object) => string | undefined;
type Kind = "function" | "string" | "number" | "boolean" | "list" | "object";
export interface Contract { readonly methods: readonly string[]; readonly members?: Readonly<Record<string, Kind | readonly string[]>>; readonly forms?: Readonly<Record<string, Contract>>; readonly awaited?: readonly string[]; readonly calls?: Readonly<Record<string, Call>>; readonly checks?: Readonly<Record<string, ResultCheck>>; }
export type Call = (invoke: (...args: unknown[]) => unknown, args: readonly unknown[], author: Author) => unknown;
export interface Author { readonly plugin: string; readonly label: string; readonly locate?: (culprit: unknown, thrown?: unknown) => Location | undefined; }
export function faultOf(author: Author, problem: string, culprit?: unknown, thrown?: unknown): PluginError;
export function checkMembers(value: unknown, contract: Contract, author: Author): void;
export {};
}
declare module "released/model/contracts/guard" {
import { type Author, type Contract } from "released/model/contracts/contract";
export function guarded<T extends object>(contribution: T, contract: Contract, author: Author): T;
export const isPromise: (value: unknown) => value is PromiseLike<unknown>;
}
declare module "released/model/contracts/index" {
export { type Author, type Call, type Contract, checkMembers, faultOf, type ResultCheck, } from "released/model/contracts/contract";
export { guarded, isPromise } from "released/model/contracts/guard";
export { languageContracts, truthCheck } from "released/model/contracts/language-contracts";
export { PluginError } from "released/model/contracts/plugin-error";
}
declare module "released/model/contracts/language-contracts" {
import type { Contract, ResultCheck } from "released/model/contracts/contract";
export const truthCheck: ResultCheck;
export const languageContracts: { datatypes: Contract; operators: Contract; operatorModifiers: Contract; pathModifiers: Contract; };
}
declare module "released/model/contracts/plugin-error" {
import { InputError, type Location } from "released/model/input/diagnostic";
import { PluginError } from "@orebac/engine"; export { PluginError };
export class ReleasedPluginError extends InputError { readonly name: string; constructor(plugin: string, problem: string, cause?: unknown, at?: Location); }
}
declare module "released/model/drafts" {
import type { ClassDeclaration } from "released/model/class-model";
import type { Location } from "released/model/input/diagnostic";
import type { Relation } from "released/model/relation";
import type { Condition, Constraint, Rule } from "released/model/rule";
export interface AtomSource { readonly mark?: string; readonly at?: Location; }
export interface ConditionDraft extends Condition, AtomSource { readonly impliesId?: boolean; }
export interface ConstraintDraft extends Constraint, AtomSource { }
export interface RuleDraft extends Rule { readonly subjectCondition: readonly ConditionDraft[]; readonly resourceCondition: readonly ConditionDraft[]; readonly constraint: readonly ConstraintDraft[]; readonly at?: Location; readonly subjectTypeAt?: Location; readonly resourceTypeAt?: Location; }
export interface RelationDraft extends Relation { readonly conditions: readonly ConditionDraft[]; readonly linkOperator?: string; readonly at?: Location; readonly ownerAt?: Location; readonly sourceAt?: Location; readonly linkAt?: Location; readonly targetAt?: Location; }
export interface Preamble { readonly extensions?: readonly { readonly name: string; readonly at?: Location; }[]; readonly expectations?: readonly ClassDeclaration[]; readonly relations?: readonly RelationDraft[]; }
export interface PolicyDraft { readonly preamble?: Preamble; readonly rules?: readonly RuleDraft[]; }
}
declare module "released/model/finding" {
import type { Grant } from "released/model/acl";
export interface Finding extends Grant { readonly kind: "excess" | "lacking" | "undecided"; readonly confidence: number; readonly reason: string; readonly rule?: number; }
export interface Cause { readonly kind: "subject" | "resource" | "attribute" | "unknown" | "scattered"; readonly description: string; readonly findings: readonly Finding[]; }
}
declare module "released/model/index" {
export type { AccessLog } from "released/model/access-log";
export { Acl, type Grant, type GrantSink } from "released/model/acl";
export { type AddedField, type ClassDeclaration, ClassModel, type Field, type FieldDeclaration, isName, } from "released/model/class-model";
export type { ConditionDraft, ConstraintDraft, PolicyDraft, Preamble, RelationDraft, RuleDraft, } from "released/model/drafts";
export type { Cause, Finding } from "released/model/finding";
export { assemble, type Dataset, type Fragment, type GrantTable, resolveGrants, } from "released/model/input/assemble";
export { escapeControls } from "released/model/input/controls";
export { counted, withCommas } from "released/model/input/counted";
export { type Diagnostic, formatDiagnostic, InputError, type Location, type MissingExtension, quote, } from "released/model/input/diagnostic";
export { nearestName, Problems, unknownName } from "released/model/input/problems";
export { aclFromRows, type GrantRow, type ObjectRow, objectsFromRows, type RowSchema } from "released/model/input/rows";
export { unknownConstants } from "released/model/input/unknown-constants";
export { booleanDatatype, type Datatype } from "released/model/language/datatype";
export { Language, type LanguageParts, oralParts } from "released/model/language/language";
export { applyOperator, type ConditionForm, type ConstraintForm, type Multiplicity, type Operand, type Operator, type OperatorModifier, pinnedValue, spellingOf, type Translations, truthOnOverlap, } from "released/model/language/operator";
export type { PathModifier } from "released/model/language/path-modifier";
export { compareScalars, isSet, membersOf, type Scalar, setOf, type Value } from "released/model/language/value";
export { type FieldEntry, type ObjectDraft, ObjectModel, type ObjectRange, type OralObject, type Rereader, } from "released/model/object-model";
export { areComparable, isRepeatable, type PathStep, type TypedPath, typePath } from "released/model/path";
export type { PathLimits } from "released/model/path-limits";
export { datasetPreambleOf, extensionName, joinPreambles, preambleOf, requireWritable } from "released/model/preamble";
export { Random, requireRandom } from "released/model/random";
export type { Relation } from "released/model/relation";
export { addRelation } from "released/model/relation-members";
export { RelationScope } from "released/model/relation-scope";
export { Reliance } from "released/model/reliance";
export type { Path } from "released/model/rule";
export { atomKey, type Condition, type Constraint, type Guards, isIdentityCondition, normalizeRule, normalizeRules, type Rule, } from "released/model/rule";
export { seededRandom } from "released/model/seeded-random";
export { followStep, isKnown, meaningOf, navigate, satisfiesCondition, satisfiesConstraint, type Truth, truthOfCondition, truthOfConstraint, type UnknownCell, } from "released/model/semantics";
export { unknownCellsOn } from "released/model/unknown-cells";
export { checkRules } from "released/model/well-formedness";
}
declare module "released/model/input/assemble" {
import { Acl } from "released/model/acl";
import { type ClassDeclaration } from "released/model/class-model";
import type { PolicyDraft, Preamble, RuleDraft } from "released/model/drafts";
import { Language } from "released/model/language/language";
import { type ObjectDraft, ObjectModel } from "released/model/object-model";
import type { Rule } from "released/model/rule";
import { type Diagnostic } from "released/model/input/diagnostic";
export interface GrantTable { readonly file: string; readonly subjects: readonly string[]; readonly resources: readonly string[]; readonly actions: readonly string[]; readonly lines?: readonly number[]; readonly isDenial?: readonly boolean[]; readonly skipsUnknown?: boolean; readonly subjectTypes?: readonly (readonly string[])[]; readonly resourceTypes?: readonly (readonly string[])[]; }
export interface Fragment { readonly classes?: readonly ClassDeclaration[]; readonly objects?: readonly ObjectDraft[]; readonly preamble?: Preamble; readonly rules?: readonly RuleDraft[]; readonly grants?: GrantTable; readonly warnings?: readonly Diagnostic[]; readonly language?: Language; readonly reread?: (policy: PolicyDraft) => Fragment; }
export interface Dataset { readonly objects: ObjectModel; readonly rules: readonly Rule[]; readonly acl?: Acl; }
export function assemble(fragments: readonly Fragment[], language?: Language): Dataset & { readonly warnings: readonly Diagnostic[]; };
export function resolveGrants(objects: ObjectModel, tables: readonly GrantTable[], warnings?: Diagnostic[]): Acl;
}
declare module "released/model/input/controls" {
export function escapeControls(text: string): string;
}
declare module "released/model/input/counted" {
export function withCommas(count: number): string;
export function counted(count: number, noun: string): string;
}
declare module "released/model/input/diagnostic" {
import type { Datatype } from "released/model/language/datatype";
import type { Operator } from "released/model/language/operator";
import type { PathModifier } from "released/model/language/path-modifier";
export interface Location { readonly file: string; readonly line?: number; readonly column?: number; }
export interface MissingExtension { readonly kind: "datatype" | "operator" | "mark" | "pathModifier"; readonly spelling: string; isIn(language: Spellings): boolean; }
export interface Spellings { readonly pathModifiers: readonly PathModifier[]; datatype(name: string): Datatype | undefined; operatorsSpelt(spelling: string, mark?: string): Operator[]; }
export interface Diagnostic { readonly message: string; readonly at?: Location; readonly excerpt?: string; readonly missing?: MissingExtension; }
import { InputError } from "@orebac/engine/plugin"; export { InputError };
export class ReleasedInputError extends Error { readonly name: string; readonly diagnostics: readonly Diagnostic[]; constructor(problem: string | readonly Diagnostic[], at?: Location); static [Symbol.hasInstance](value: unknown): boolean; withExcerpts(textOf: (file: string) => string | undefined): InputError; }
export function formatDiagnostic({ message, at, excerpt }: Diagnostic): string;
export function quote(text: string): string;
}
declare module "released/model/input/problems" {
import { type Location, type MissingExtension } from "released/model/input/diagnostic";
import { Problems } from "@orebac/engine/plugin"; export { Problems };
export class ReleasedProblems { get count(): number; add(message: string, at?: Location, missing?: MissingExtension): undefined; attempt<T>(step: () => T): T | undefined; throwIfAny(): void; }
export function unknownName(what: string, name: string, known: Iterable<string>): string;
export function nearestName(name: string, known: Iterable<string>): string | undefined;
}
declare module "released/model/input/rows" {
import type { Acl } from "released/model/acl";
import { ClassModel } from "released/model/class-model";
import type { Language } from "released/model/language/language";
import { ObjectModel } from "released/model/object-model";
export type RowSchema = Readonly<Record<string, Readonly<Record<string, string>>>>;
export interface ObjectRow { readonly id: string; }
export interface GrantRow { readonly subject: string; readonly resource: string; readonly action: string; }
export function objectsFromRows<Rows extends Readonly<Record<keyof Rows, Iterable<ObjectRow>>>>(schema: RowSchema | ClassModel, rowsByClass: Rows, language?: Language): ObjectModel;
export function aclFromRows(objects: ObjectModel, rows: Iterable<GrantRow>): Acl;
}
declare module "released/model/input/unknown-constants" {
import type { ObjectModel } from "released/model/object-model";
import type { Condition, Rule } from "released/model/rule";
import type { Diagnostic, Location } from "released/model/input/diagnostic";
export function unknownConstants(objects: ObjectModel, rule: Rule, at?: Location): Diagnostic[];
export function unknownIds(objects: ObjectModel, className: string, { path, value }: Condition, statement: "rule" | "relation", at?: Location): Diagnostic[];
export function idsOf(objects: ObjectModel): Iterable<string>;
}
declare module "released/model/language/datatype" {
import type { Scalar } from "released/model/language/value";
export interface Datatype { readonly name: string; parse(text: string): Scalar | undefined; readonly expected?: string; readonly singleValued?: boolean; claims?(column: { readonly table: string; readonly heading: string; readonly values: readonly string[]; }): boolean; }
export const booleanDatatype: Datatype;
export const idDatatype: Datatype;
}
declare module "released/model/language/language" {
import { type Datatype } from "released/model/language/datatype";
import type { Operator, OperatorModifier } from "released/model/language/operator";
import type { PathModifier } from "released/model/language/path-modifier";
export interface LanguageParts { readonly name?: string; readonly datatypes?: readonly Datatype[]; readonly operators?: readonly Operator[]; readonly operatorModifiers?: readonly OperatorModifier[]; readonly pathModifiers?: readonly PathModifier[]; }
export const oralParts: { datatypes: Datatype[]; operators: readonly Operator[]; };
export type Piece = Datatype | Operator | PathModifier;
import { Language } from "@orebac/engine/plugin"; export { Language };
export class ReleasedLanguage { readonly datatypes: readonly Datatype[]; readonly operators: readonly Operator[]; readonly pathModifiers: readonly PathModifier[]; readonly extensions: readonly string[]; constructor(...unchecked: readonly LanguageParts[]); static oral(...extensions: readonly LanguageParts[]): Language; with(extensions: readonly LanguageParts[]): Language; extensionsFor(piece: Piece): readonly string[]; datatype(name: string): Datatype | undefined; operator(name: string): Operator; operatorsSpelt(spelling: string, mark?: string): Operator[]; }
}
declare module "released/model/language/operator" {
import type { Scalar, Value } from "released/model/language/value";
export type Multiplicity = "one" | "optional" | "many";
export interface Operand { readonly type: string; readonly isReference: boolean; readonly multiplicity: Multiplicity; }
export interface ConditionForm { accepts(path: Operand): boolean; readonly requirement?: string; readonly constant: "single" | "set"; readonly singletonSpelling?: string; readonly selectsMembers?: boolean; candidates(values: readonly Value[], path: Operand): readonly Value[]; tightest?(chosen: readonly Value[], values: readonly Value[], path: Operand): readonly Value[]; merge?(a: Value, b: Value): Value | undefined; conjoin?(a: Value, b: Value): Value; }
export interface ConstraintForm { accepts(left: Operand, right: Operand): boolean; readonly requirement?: string; worthTrying?(left: Operand, right: Operand): boolean; readonly whenOverlapping?: "exactly" | "only"; readonly isEquality?: boolean; }
export interface Translations { }
import { AddedToTranslations as Translations0 } from "released/export-cedar/index"; export interface Translations extends Translations0 {}
import { AddedToTranslations as Translations1 } from "released/export-zanzibar/lowering/translations"; export interface Translations extends Translations1 {}
export interface Operator { readonly name: string; readonly spellings?: readonly string[]; readonly postfixForm?: { readonly operator: string; readonly mark: string; }; readonly complementOf?: Operator; holds(left: Value, right: Value): boolean; readonly holdsWithoutValue?: boolean; readonly cost?: number; readonly condition?: ConditionForm; readonly constraint?: ConstraintForm; readonly translations?: Translations; }
export interface OperatorModifier { readonly name: string; derive(base: Operator): Operator | undefined; }
export function applyOperator(operator: Operator, left: Value | undefined, right: Value | undefined): boolean;
export function truthOnOverlap(operator: Operator, form: "condition" | "constraint"): boolean | undefined;
export function spellingOf(operator: Operator): string;
export function pinnedValue(operator: Operator, constant: Value): Scalar | undefined;
}
declare module "released/model/language/path-modifier" {
export interface PathModifier { readonly name: string; readonly suffix: string; readonly cost?: number; readonly isMonotone?: boolean; readonly reachesAllFrom?: 0 | 1; follow<T>(start: T, next: (object: T) => readonly T[]): Iterable<T>; }
}
declare module "released/model/language/value" {
export type Scalar = string | number | boolean;
export type Value = Scalar | readonly Scalar[];
export function isSet(value: Value): value is readonly Scalar[];
export function membersOf(value: Value): readonly Scalar[];
export function compareScalars(a: Scalar, b: Scalar): number;
export function setOf<T extends Scalar>(members: Iterable<T>): T[];
}
declare module "released/model/object-model" {
import type { AddedField, ClassModel } from "released/model/class-model";
import type { PolicyDraft } from "released/model/drafts";
import { type Location } from "released/model/input/diagnostic";
import { type Value } from "released/model/language/value";
export type FieldEntry = readonly [ name: string, value: Value | null | undefined, at?: Location ];
export interface ObjectDraft { readonly className: string; readonly id: string; readonly fields: Iterable<FieldEntry>; readonly unknown?: Iterable<string>; readonly at?: Location; }
export interface OralObject { readonly className: string; readonly id: string; readonly fields: ReadonlyMap<string, Value>; readonly unknown?: ReadonlySet<string>; }
export interface ObjectRange { readonly start: number; readonly end: number; }
export type Rereader = (policy: PolicyDraft) => ObjectModel;
import { ObjectModel } from "@orebac/engine/plugin"; export { ObjectModel };
export class ReleasedObjectModel { readonly classes: ClassModel; readonly all: readonly OralObject[]; readonly reread?: Rereader; constructor(classes: ClassModel, drafts: Iterable<ObjectDraft>, reread?: Rereader); get hasUnknowns(): boolean; addField(added: AddedField, valueFor: (object: number) => Value | undefined, isUnknown?: (object: number) => boolean): void; placeOf(number: number): Location | undefined; range(className: string): ObjectRange; instances(className: string): OralObject[]; numberOf(className: string, id: string): number | undefined; lookUp(name: string): readonly number[]; nameOf(number: number): string; }
}
declare module "released/model/path" {
import type { ClassModel, Field } from "released/model/class-model";
import { type Location } from "released/model/input/diagnostic";
import type { Operand } from "released/model/language/operator";
import type { PathModifier } from "released/model/language/path-modifier";
import type { Path } from "released/model/rule";
export interface PathStep { readonly field: Field; readonly modifier?: PathModifier; }
export interface TypedPath extends Operand { readonly path: Path; readonly steps: readonly PathStep[]; readonly origin: string; }
export function typePath(classes: ClassModel, className: string, path: Path, at?: Location): TypedPath;
export function isRepeatable(classes: ClassModel, field: Field): boolean;
export function areComparable(classes: ClassModel, left: Operand, right: Operand): boolean;
export function areRelated(classes: ClassModel, a: string, b: string): boolean;
}
declare module "released/model/path-limits" {
export interface PathLimits { readonly maxSubjectPathLength: number; readonly maxResourcePathLength: number; readonly subjectExtraDistance: number; readonly resourceExtraDistance: number; readonly maxTotalPathLength: number; }
}
declare module "released/model/preamble" {
import type { ClassModel } from "released/model/class-model";
import type { Preamble } from "released/model/drafts";
import type { Rule } from "released/model/rule";
export function joinPreambles(preambles: readonly (Preamble | undefined)[]): Preamble | undefined;
export function extensionName(plugin: string): string;
export function preambleOf(rules: readonly Rule[], classes: ClassModel): Preamble | undefined;
export function datasetPreambleOf(rules: readonly Rule[], classes: ClassModel): Preamble | undefined;
export function requireWritable(rules: readonly Rule[], classes: ClassModel): void;
}
declare module "released/model/random" {
import { Random } from "@orebac/engine/plugin"; export { Random };
export class ReleasedRandom { readonly next: () => number; constructor(next: () => number); integer(least: number, most: number): number; chance(probability: number): boolean; pick<T>(items: readonly T[]): T; weighted<T>(items: readonly T[], weightOf: (item: T) => number): T; sample<T>(items: readonly T[], count: number): T[]; }
export function requireRandom(options: { readonly random: Random; } | undefined): Random;
}
declare module "released/model/relation" {
import type { Condition, Path } from "released/model/rule";
export interface Relation { readonly owner: string; readonly name: string; readonly source: string; readonly link: string; readonly conditions: readonly Condition[]; readonly target: Path; }
}
declare module "released/model/relation-members" {
import type { ObjectModel, OralObject } from "released/model/object-model";
import type { Relation } from "released/model/relation";
import { type UnknownCell } from "released/model/semantics";
export function addRelation(objects: ObjectModel, relation: Relation): void;
export function unknownCellsOfRows(objects: ObjectModel, relation: Relation, owner: OralObject): UnknownCell[];
}
declare module "released/model/relation-scope" {
import { type ClassDeclaration } from "released/model/class-model";
import type { RelationDraft, RuleDraft } from "released/model/drafts";
import { type Diagnostic, type Location } from "released/model/input/diagnostic";
import type { ObjectModel } from "released/model/object-model";
import type { Path } from "released/model/rule";
import { RelationScope } from "@orebac/engine/plugin"; export { RelationScope };
export class ReleasedRelationScope { readonly warnings: Diagnostic[]; constructor(objects: ObjectModel, drafts: readonly RelationDraft[], stated?: readonly ClassDeclaration[]); rule(draft: RuleDraft): RuleDraft; path(className: string, path: Path, at?: Location): Path; }
}
declare module "released/model/reliance" {
import type { ClassModel, Field } from "released/model/class-model";
import type { Relation } from "released/model/relation";
import type { Rule } from "released/model/rule";
import { Reliance } from "@orebac/engine/plugin"; export { Reliance };
export class ReleasedReliance { readonly fields: Set<Field>; readonly relations: Relation[]; readonly extensions: Set<string>; constructor(classes: ClassModel, rules: readonly Rule[], fields?: readonly Field[]); }
}
declare module "released/model/rule" {
import { type Value } from "released/model/language/value";
export type Path = readonly string[];
export interface Condition { readonly path: Path; readonly operator: string; readonly value: Value; }
export interface Constraint { readonly subjectPath: Path; readonly operator: string; readonly resourcePath: Path; }
export interface Rule { readonly subjectType: string; readonly subjectCondition: readonly Condition[]; readonly resourceType: string; readonly resourceCondition: readonly Condition[]; readonly constraint: readonly Constraint[]; readonly actions: readonly string[]; }
export interface Guards extends Pick<Rule, "subjectCondition" | "resourceCondition" | "constraint"> { readonly rule: number; }
export function atomKey(atom: Condition | Constraint): string;
export function isIdentityCondition({ path }: Condition): boolean;
export function normalizeRule(rule: Rule): Rule;
export function normalizeConditions(atoms: readonly Condition[]): Condition[];
export function normalizeRules(rules: readonly Rule[]): Rule[];
}
declare module "released/model/seeded-random" {
import { Random } from "released/model/random";
export function seededRandom(seed: number): Random;
}
declare module "released/model/semantics" {
import { Acl } from "released/model/acl";
import { type Operator } from "released/model/language/operator";
import { type Value } from "released/model/language/value";
import type { ObjectModel, OralObject } from "released/model/object-model";
import { type PathStep, type TypedPath } from "released/model/path";
import type { Condition, Constraint, Path, Rule } from "released/model/rule";
export type Truth = boolean | undefined;
export interface UnknownCell { readonly object: OralObject; readonly field: string; }
export interface Reading { readonly value: Value | undefined; readonly unknown: readonly UnknownCell[]; }
export function navigate(objects: ObjectModel, object: OralObject, path: Path): Value | undefined;
export function isKnown(objects: ObjectModel, object: OralObject, path: Path): boolean;
export function readTyped(objects: ObjectModel, object: OralObject, { steps, multiplicity }: TypedPath): Reading;
export function followStep(objects: ObjectModel, start: OralObject, { field, modifier }: PathStep, unknown?: UnknownCell[]): OralObject[];
export function truthOfAtom(operator: Operator, form: "condition" | "constraint", left: Reading, right: Reading): Truth;
export function truthOfCondition(objects: ObjectModel, object: OralObject, { path, operator, value }: Condition): Truth;
export function truthOfConstraint(objects: ObjectModel, subject: OralObject, resource: OralObject, constraint: Constraint): Truth;
export function satisfiesCondition(objects: ObjectModel, object: OralObject, condition: Condition): boolean;
export function satisfiesConstraint(objects: ObjectModel, subject: OralObject, resource: OralObject, constraint: Constraint): boolean;
export function meaningOf(objects: ObjectModel, rules: readonly Rule[]): Acl;
}
declare module "released/model/unknown-cells" {
import type { ObjectModel, OralObject } from "released/model/object-model";
import type { Path } from "released/model/rule";
import { type UnknownCell } from "released/model/semantics";
export function unknownCellsOn(objects: ObjectModel, start: OralObject, path: Path): UnknownCell[];
}
declare module "released/model/well-formedness" {
import type { ClassModel } from "released/model/class-model";
import type { ConditionDraft, RuleDraft } from "released/model/drafts";
import { type Condition, type Rule } from "released/model/rule";
export function checkRules(classes: ClassModel, drafts: readonly RuleDraft[]): Rule[];
export function checkCondition(classes: ClassModel, className: string, draft: ConditionDraft): Condition;
}
declare module "released/plugin-closure/index" {
import type { PathModifier } from "released/model/index";
const _default: { name: string; pathModifiers: readonly PathModifier[]; };
export default _default;
}
declare module "released/plugin-negation/index" {
import { type OperatorModifier } from "released/model/index";
const _default: { name: string; operatorModifiers: OperatorModifier[]; };
export default _default;
}
declare module "released/plugin-numbers/index" {
const _default: { name: string; datatypes: import("released/model/index").Datatype[]; operators: readonly import("released/model/index").Operator[]; };
export default _default;
}
declare module "released/plugin-sets/index" {
import { type Operator } from "released/model/index";
const _default: { name: string; operators: Operator[]; };
export default _default;
}
declare module "released/plugin/exporter" {
import type { Dataset, Grant } from "released/model/index";
export interface Decider { (request: Grant): boolean; decideAll?(requests: readonly Grant[]): readonly boolean[]; close?(): void; readonly standIn?: string; }
export interface Export { readonly files: ReadonlyMap<string, string>; readonly notes?: readonly string[]; open?(): Promise<Decider>; }
export interface Exporter { readonly name: string; export(policy: Pick<Dataset, "objects" | "rules">): Export | Promise<Export>; }
}
declare module "released/plugin/index" {
export type { Decider, Export, Exporter } from "released/plugin/exporter";
export type { MinedRules, Miner, MiningHooks, MiningProblem } from "released/plugin/miner";
export { remarksOnStopping } from "released/plugin/miner";
export { type Class, type Contribution, definePlugin, type ExtensionPoints, type Factory, type Injected, type Injector, type Plugin, type PluginDefinition, type PluginOptions, type PointName, type Provider, type Services, type Token, } from "released/plugin/plugin";
export type { Settings } from "released/plugin/settings";
}
declare module "released/plugin/miner" {
import { type Acl, type PathLimits, type Rule } from "released/model/index";
import type { Settings } from "released/plugin/settings";
export interface MiningHooks { readonly onProgress?: (covered: number) => void; readonly signal?: AbortSignal; }
import { AddedToMiningHooks as MiningHooks0 } from "released/evolutionary/miner"; export interface MiningHooks extends MiningHooks0 {}
export interface MiningProblem extends MiningHooks { readonly acl: Acl; readonly limits: Partial<PathLimits>; readonly settings: Settings; }
import { AddedToMiningProblem as MiningProblem0 } from "released/metrics/wsc"; export interface MiningProblem extends MiningProblem0 {}
export interface MinedRules { readonly rules: readonly Rule[]; readonly statistics?: Readonly<Record<string, unknown>>; readonly remarks?: readonly string[]; }
export function remarksOnStopping({ stoppedEarly, grantsById, }: { readonly stoppedEarly?: boolean; readonly grantsById?: number; }): string[];
export interface Miner { readonly name: string; readonly canStop?: boolean; mine(problem: MiningProblem): MinedRules | Promise<MinedRules>; }
}
declare module "released/plugin/plugin" {
import type { Datatype, Language, Operator, OperatorModifier, PathModifier, Random } from "released/model/index";
import type { Exporter } from "released/plugin/exporter";
import { ExtensionPoints } from "@orebac/engine/plugin"; export { ExtensionPoints };
export interface ReleasedExtensionPoints { datatypes: Datatype; operators: Operator; operatorModifiers: OperatorModifier; pathModifiers: PathModifier; exporters: Exporter; }
import { PointName } from "@orebac/engine/plugin"; export { PointName };
export type ReleasedPointName = keyof ExtensionPoints;
export interface Services { readonly language: Language; readonly random: Random; all<P extends PointName>(point: P): readonly ExtensionPoints[P][]; chosen<P extends PointName>(point: P): ExtensionPoints[P]; }
export type Class<T> = new (...dependencies: any[]) => T;
export type Token<T = unknown> = string | symbol | Class<T>;
export interface Injector extends Services { resolve<T>(token: Token<T>): T; construct<T>(made: Class<T>): T; }
export interface Factory<T> { readonly name: string; create(services: Services): T; }
type Listed<T> = { readonly name: string; } & ("weight" extends keyof T ? { readonly weight?: number; } : unknown);
type Unnamed<T> = T extends unknown ? Omit<T, "name"> : never;
export type Injected<T> = Listed<T> & ({ readonly useClass: Class<Unnamed<T>>; } | { create(services: Injector): Unnamed<T>; });
export type Provider = Class<unknown> | { readonly token: Token; readonly useClass: Class<unknown>; } | { readonly token: Token; create(services: Injector): unknown; };
export type PluginOptions = Readonly<Record<string, unknown>>;
export type Contribution<T> = (T | Factory<T>) & { readonly replaces?: boolean; };
export type Plugin = { readonly name: string; readonly options?: object; readonly provides?: readonly Provider[]; } & { readonly [P in PointName]?: readonly Contribution<ExtensionPoints[P]>[]; };
export type PluginDefinition = Omit<Plugin, PointName> & { readonly [P in PointName]?: readonly ((ExtensionPoints[P] | Injected<ExtensionPoints[P]>) & { readonly replaces?: boolean; })[]; };
export function definePlugin<const P extends Plugin>(plugin: P): P;
export {};
}
declare module "released/plugin/settings" {
import type { PointName } from "released/plugin/plugin";
export interface Settings { readonly algorithm?: string; readonly seed?: number; readonly cautious?: boolean; readonly timeLimit?: number; readonly threads?: number; readonly extensions?: boolean; readonly reverseFields?: boolean; readonly skipUnknown?: boolean; readonly expandGroups?: boolean; readonly tables?: readonly string[]; readonly skipTables?: readonly string[]; readonly views?: boolean; readonly aclQuery?: string; readonly aclColumns?: string; readonly mspl?: number; readonly mrpl?: number; readonly sped?: number; readonly rped?: number; readonly mtpl?: number; readonly mcse?: number; readonly preset?: string; readonly weights?: Readonly<Record<string, number>>; readonly disable?: readonly string[]; readonly use?: Readonly<Partial<Record<PointName, string>>>; }
import { AddedToSettings as Settings0 } from "released/metrics/wsc"; export interface Settings extends Settings0 {}
import { AddedToSettings as Settings1 } from "released/greedy/departures"; export interface Settings extends Settings1 {}
import { AddedToSettings as Settings2 } from "released/evolutionary/miner"; export interface Settings extends Settings2 {}
}
declare module "released/report/alternatives" {
import { type Catalogue, type IndexedRule } from "released/evaluator/index";
import type { Wsc } from "released/metrics/index";
import { type Acl, type Relation } from "released/model/index";
export interface Doubts { readonly alternatives: readonly { readonly instead: string; readonly use: string; readonly extraSize: number; }[]; readonly unneeded: readonly string[]; readonly spare?: readonly string[]; }
export function doubtsAbout(rule: IndexedRule, acl: Acl, catalogue: Catalogue, wsc: Wsc, defined: readonly Relation[]): Doubts;
}
declare module "released/report/explain" {
import { type Grant, type ObjectModel, type Rule } from "released/model/index";
export interface Step { readonly text: string; readonly holds: boolean; readonly unknown?: readonly string[]; readonly evidence: readonly string[]; }
export interface RuleTrace { readonly number: number; readonly rule: Rule; readonly steps: readonly Step[]; }
export interface Explanation { readonly allowed: boolean; readonly unknown?: readonly string[]; readonly rules: readonly RuleTrace[]; }
export function explain(objects: ObjectModel, rules: readonly Rule[], request: Grant): Explanation;
}
declare module "released/report/index" {
export { type Explanation, explain, type RuleTrace, type Step } from "released/report/explain";
export { type ReportOptions, writeReport } from "released/report/page/page";
export { sentenceOf } from "released/report/sentence";
}
declare module "released/report/page/page" {
import { Wsc } from "released/metrics/index";
import { type Acl, type Cause, type Guards, type Rule } from "released/model/index";
import { type LogFacts } from "released/report/review";
export interface ReportOptions { readonly title?: string; readonly reference?: readonly Rule[]; readonly wsc?: Wsc; readonly guards?: readonly Guards[]; readonly remarks?: readonly string[]; readonly causes?: readonly Cause[]; readonly log?: LogFacts; }
export function writeReport(acl: Acl, rules: readonly Rule[], options?: ReportOptions): string;
}
declare module "released/report/review" {
import { type IndexedRule, type Verdict } from "released/evaluator/index";
import { type Trust, type Weakness, type Wsc } from "released/metrics/index";
import { type Acl, type Grant, type Rule } from "released/model/index";
import { type Doubts } from "released/report/alternatives";
export type Flag = "extra" | Weakness | "redundant";
export interface RuleReview { readonly number: number; readonly rule: IndexedRule; readonly wsc: number; readonly covered: number; readonly sole: number; readonly extra: number; readonly denied?: number; readonly examples: readonly Grant[]; readonly flags: readonly Flag[]; readonly doubts?: Doubts; }
export interface LogFacts { readonly denied?: Acl; readonly completeness: number; readonly notes?: readonly string[]; }
export interface Review { readonly acl: Acl; readonly log?: LogFacts; readonly verdict: Verdict; readonly wsc: number; readonly rules: readonly RuleReview[]; readonly trust: Trust; readonly lowering?: string; }
export function review(acl: Acl, given: readonly Rule[], wsc: Wsc, { isAudit, log }?: { readonly isAudit?: boolean; readonly log?: LogFacts; }): Review;
}
declare module "released/report/sentence" {
import { type ClassModel, type Language, type Relation, type Rule } from "released/model/index";
export function sentenceOf(rule: Rule, language: Language, classes?: ClassModel): string;
export function definitionOf({ owner, name, source, link, conditions, target }: Relation, classes: ClassModel): string;
}
declare module "released/revise/difference" {
import { type ClassModel, type Rule } from "released/model/index";
import type { Revision } from "released/revise/revision";
export function differenceOf(before: readonly Rule[], rules: readonly Rule[], classes: ClassModel): Revision;
export function pairAlike(before: ReadonlyMap<number, Rule>, after: ReadonlyMap<number, Rule>, classes: ClassModel): Map<number, number>;
export function areAlike(a: Rule, b: Rule, classes: ClassModel): boolean;
}
declare module "released/revise/impact" {
import type { Acl, ObjectModel } from "released/model/index";
import type { Revision } from "released/revise/revision";
export interface Shift { readonly name: string; readonly gained: number; readonly lost: number; }
export interface Impact { readonly gained: Acl; readonly lost: Acl; readonly actions: readonly Shift[]; readonly subjects: readonly Shift[]; }
export function impactOf({ before, rules }: Pick<Revision, "before" | "rules">, objects: ObjectModel): Impact;
}
declare module "released/revise/index" {
export { differenceOf } from "released/revise/difference";
export { type Impact, impactOf, type Shift } from "released/revise/impact";
export { type ReviseOptions, revise } from "released/revise/revise";
export { keptWhole, type Revision, type RuleChange } from "released/revise/revision";
export type { Evidence } from "released/revise/standard";
}
declare module "released/revise/revise" {
import { Wsc } from "released/metrics/index";
import { type PathLimits, type Rule } from "released/model/index";
import type { Revision } from "released/revise/revision";
import { type Evidence } from "released/revise/standard";
export interface ReviseOptions { readonly limits?: Partial<PathLimits>; readonly wsc?: Wsc; }
export function revise(before: readonly Rule[], mined: readonly Rule[], evidence: Evidence, { limits, wsc }?: ReviseOptions): Revision;
}
declare module "released/revise/revision" {
import type { Rule } from "released/model/index";
export type RuleChange = { readonly kind: "kept" | "changed"; readonly from: number; readonly to: number; } | { readonly kind: "dropped"; readonly from: number; readonly to?: undefined; } | { readonly kind: "added"; readonly from?: undefined; readonly to: number; };
export interface Revision { readonly before: readonly Rule[]; readonly rules: readonly Rule[]; readonly changes: readonly RuleChange[]; }
export function keptWhole(rules: readonly Rule[]): Revision;
}
declare module "released/revise/standard" {
import { AclJudge, Evaluator, GrantSet, type IndexedRule } from "released/evaluator/index";
import { Acl, type Rule } from "released/model/index";
export interface Evidence { readonly permitted: Acl; readonly denied?: Acl; readonly isNoisy?: boolean; }
export type Standard = any;
export function uncovered(judge: AclJudge, rules: readonly Rule[]): GrantSet;
}
declare module "released/sql/address" {
export interface ServerAddress { readonly dialect: "postgres" | "mysql"; readonly url: string; }
export function isUrl(input: string): boolean;
export function withoutCredentials(input: string): string;
export function serverAddress(input: string): ServerAddress;
}
declare module "released/sql/catalog" {
import type { ColumnType } from "released/tables/index";
export interface TableName { readonly namespace?: string; readonly name: string; }
export interface Table extends TableName { readonly kind: "table" | "view" | "search index"; readonly isInDefaultNamespace?: boolean; readonly columns: readonly Column[]; readonly primaryKey: readonly string[]; readonly references: readonly Reference[]; }
export interface Column { readonly name: string; readonly type?: ColumnType; readonly isBinary?: boolean; readonly isForbidden?: boolean; readonly expression?: string; }
export interface Reference { readonly columns: readonly string[]; readonly target: TableName; readonly targetColumns: readonly string[]; }
export interface Link extends Reference { readonly target: Table; }
export function qualifiedName({ namespace, name }: TableName): string;
export function findByName<T>(items: readonly T[], name: string, nameOf: (item: T) => string): T | undefined;
export function findTable<T extends Table>(tables: readonly T[], wanted: TableName): T | undefined;
export function linksOf(table: Table, tables: readonly Table[]): Link[];
export function spelledAsIn({ columns }: Table, names: readonly string[]): string[];
}
declare module "released/sql/column-sheet" {
import { type Sheet } from "released/tables/index";
export function columnSheet(about: Omit<Sheet, "forEachRow">, headings: readonly string[], columns: readonly (readonly string[])[]): Sheet;
import { UnreadRows } from "@orebac/sql"; export { UnreadRows };
export class ReleasedUnreadRows extends Error { }
export function deferredSheet(head: Sheet): Sheet;
}
declare module "released/sql/ddl/declare-sheets" {
import { type Diagnostic } from "released/model/index";
import { type Sheet } from "released/tables/index";
export interface SchemaFile { readonly path: string; readonly text: string; }
export function declareSheets(sheets: readonly Sheet[], { path, text }: SchemaFile): { sheets: Sheet[]; notes: string[]; warnings: Diagnostic[]; };
}
declare module "released/sql/drivers/sqlite-file" {
export function isSqliteFile(path: string): boolean;
export function snapshotOf(path: string): Uint8Array;
}
declare module "released/sql/index" {
export { isUrl, withoutCredentials } from "released/sql/address";
export { UnreadRows } from "released/sql/column-sheet";
export { declareSheets, type SchemaFile } from "released/sql/ddl/declare-sheets";
export { isSqliteFile } from "released/sql/drivers/sqlite-file";
export { type DatabaseContents, type DatabaseOptions, readDatabase } from "released/sql/read-database";
}
declare module "released/sql/read-database" {
import { type Diagnostic } from "released/model/index";
import { type Sheet } from "released/tables/index";
import { type TableChoice } from "released/sql/selection";
export interface DatabaseOptions extends TableChoice { readonly aclQuery?: string; readonly defersLargeTables?: boolean; }
export interface DatabaseContents { readonly sheets: readonly Sheet[]; readonly acl?: Sheet; readonly notes: readonly string[]; readonly warnings: readonly Diagnostic[]; }
export function readDatabase(location: string, options?: DatabaseOptions): Promise<DatabaseContents>;
}
declare module "released/sql/selection" {
import { type Table } from "released/sql/catalog";
export interface TableChoice { readonly tables?: readonly string[]; readonly skipTables?: readonly string[]; readonly views?: boolean; }
export interface Selection { readonly tables: readonly Table[]; readonly notes: readonly string[]; readonly warnings: readonly string[]; }
export function selectTables(all: readonly Table[], choice: TableChoice, file: string): Selection;
export function sheetNames(tables: readonly Table[]): Map<Table, string>;
}
declare module "released/tables/acl/acl-columns" {
export interface AclColumns { readonly subject?: string; readonly resource?: string; readonly action?: string; readonly effect?: string; }
const KEYS: readonly [ "subject", "resource", "action", "effect" ];
export type Positions = Record<(typeof KEYS)[number], number[]>;
export function parseAclColumns(text: string): AclColumns;
export function isByNumber(columns: AclColumns): boolean;
export function locate(columns: AclColumns, headings: readonly string[]): { positions: Positions; lacking: string[]; };
export function flagFor(positions: Positions, headings: readonly string[]): string;
export {};
}
declare module "released/tables/acl/entries" {
import type { Diagnostic, Location } from "released/model/index";
import { Coded } from "released/tables/sheets/coded";
export const VOID = 0;
export const ALLOW = 1;
export const DENY = 2;
export type Effect = typeof VOID | typeof ALLOW | typeof DENY;
export const SIDES: readonly [ "subject", "resource" ];
export type Side = (typeof SIDES)[number];
export interface Names { readonly cells: Coded; readonly heading?: string; readonly parts?: readonly (readonly string[])[]; }
export interface Entries extends Readonly<Record<Side, Names>> { readonly file: string; readonly isLog?: boolean; readonly action: Coded; readonly effects: ArrayLike<number>; readonly lines: ArrayLike<number>; readonly reading: string; readonly flag?: string; readonly leftOut: readonly string[]; readonly warnings: readonly Diagnostic[]; }
export function placeOf({ file, lines }: Pick<Entries, "file" | "lines">, row: number): Location;
export type EntryList = any;
export function termsFor({ isLog }: Entries): { whole: string; entry: string; };
}
declare module "released/tables/acl/grants/actions" {
import { type Diagnostic } from "released/model/index";
import { type Entries } from "released/tables/acl/entries";
export interface ActionCell { readonly actions: readonly string[]; readonly isEvery: boolean; }
export interface Actions { readonly cells: readonly ActionCell[]; readonly effects: Uint8Array; readonly leftOut: readonly string[]; readonly warnings: readonly Diagnostic[]; }
export function actionsOf(entries: Entries): Actions;
}
declare module "released/tables/acl/grants/grants" {
import { Acl, type Location, type ObjectModel } from "released/model/index";
import { type Entries } from "released/tables/acl/entries";
import type { Actions } from "released/tables/acl/grants/actions";
import type { Groups } from "released/tables/acl/grants/groups";
import type { Targets } from "released/tables/acl/grants/targets";
export interface Resolved { readonly entries: Entries; readonly actions: Actions; readonly targets: Targets; }
export function requireFewEnough({ entries, actions }: Resolved, subjects: readonly (readonly number[])[], resources: readonly (readonly number[])[], effect: number): void;
export function usersIn(group: number, groups: Groups, objects: ObjectModel, purpose: string, at?: Location): number[];
export function allowedBy(files: readonly Resolved[], stated: Acl | undefined, objects: ObjectModel, groups?: Groups): { acl: Acl; remarks: string[]; };
}
declare module "released/tables/acl/grants/groups" {
import { type ObjectModel } from "released/model/index";
export type LinkHeadings = (className: string, field: string) => readonly [ string, string ] | undefined;
export type Groups = any;
}
declare module "released/tables/acl/grants/targets" {
import { type Diagnostic } from "released/model/index";
import { type Entries, type Side } from "released/tables/acl/entries";
import type { Register } from "released/tables/acl/naming/register";
import type { Naming } from "released/tables/acl/naming/resolve-names";
import type { Groups } from "released/tables/acl/grants/groups";
export interface Targets extends Readonly<Record<Side, readonly (readonly number[])[]>> { readonly remarks: readonly string[]; readonly warnings: readonly Diagnostic[]; }
export interface Context { readonly register: Register; groups(): Groups; readonly skipUnknown: boolean; }
export function targetsOf(entries: Entries, effects: Uint8Array, namings: Readonly<Record<Side, Naming>>, context: Context): Targets;
}
declare module "released/tables/acl/missing-objects" {
import { type Fragment } from "released/model/index";
import { type Sheet } from "released/tables/sheets/sheet";
import { type Entries, type Side } from "released/tables/acl/entries";
import type { Register } from "released/tables/acl/naming/register";
import type { Naming } from "released/tables/acl/naming/resolve-names";
export interface MadeUp { readonly classes: readonly string[]; readonly classOf: Readonly<Partial<Record<Side, string>>>; readonly sheets: readonly Sheet[]; readonly fragment: Fragment; readonly notes: readonly string[]; }
export interface NamedEntries { readonly entries: Entries; readonly namings: Readonly<Record<Side, Naming>>; }
export function makeUpObjects(files: readonly NamedEntries[], register: Register): MadeUp | undefined;
}
declare module "released/tables/acl/naming/lists" {
import type { Acl } from "released/model/index";
export function isLiteral(cell: string): boolean;
export function actionLists(cells: readonly string[]): string[][];
export function actionCell(action: string, acl: Acl): string;
export function nameLists(cells: readonly string[], isKnown: (name: string) => boolean, semicolonsPart: boolean): string[][];
}
declare module "released/tables/acl/naming/register" {
import type { ObjectModel } from "released/model/index";
export interface Source { readonly name: string; readonly className: string; readonly columns: readonly { readonly heading: string; readonly cells: readonly string[]; readonly isLiteral?: boolean; }[]; idAt(row: number): string; }
export interface Key { readonly label?: string; readonly heading: string; find(name: string): readonly number[]; }
export function splitPrefix(name: string): [ prefix: string, rest: string ] | undefined;
export type Register = any;
}
declare module "released/tables/acl/naming/resolve-names" {
import type { Names, Side } from "released/tables/acl/entries";
import { type Register } from "released/tables/acl/naming/register";
export interface Naming { readonly lists: readonly (readonly string[])[]; readonly meant: ReadonlyMap<string, readonly number[]>; readonly how: readonly string[]; }
interface Hints { readonly likely: readonly string[]; readonly unlikely: readonly string[]; readonly opposite?: string; }
export function resolveNames({ cells, heading, parts }: Names, side: Side, register: Register, { likely, unlikely, opposite }: Hints): Naming;
export {};
}
declare module "released/tables/acl/read-acl" {
import { type Acl, type Diagnostic, type GrantTable } from "released/model/index";
import type { Sheet } from "released/tables/sheets/sheet";
import type { AclColumns } from "released/tables/acl/acl-columns";
import { type Entries, type Side } from "released/tables/acl/entries";
import { type Resolved } from "released/tables/acl/grants/grants";
import { type LinkHeadings } from "released/tables/acl/grants/groups";
import type { NamedEntries } from "released/tables/acl/missing-objects";
import type { Register } from "released/tables/acl/naming/register";
export interface AclOptions { readonly skipUnknown?: boolean; readonly expandGroups?: boolean; readonly aclColumns?: AclColumns; }
export type Likely = Readonly<Partial<Record<Side, string>>>;
export function entriesOf(sheets: readonly Sheet[], register: Register, { aclColumns }: AclOptions): Entries[];
export function withNamings(entries: Entries, register: Register, likely: Likely): NamedEntries;
export function aclOf(named: readonly NamedEntries[], stated: readonly GrantTable[], { register, linkHeadings }: { readonly register: Register; readonly linkHeadings: LinkHeadings; }, { skipUnknown, expandGroups }: AclOptions): { acl: Acl; notes: string[]; warnings: Diagnostic[]; usesGroups: boolean; };
export function describeReading({ entries, actions }: Resolved, { namings }: NamedEntries): string;
}
declare module "released/tables/attributes/interpret-attributes" {
import { type Language } from "released/model/index";
import type { Findings } from "released/tables/findings";
import type { AbacEntity, AbacRule } from "released/tables/attributes/statements";
export function interpretAttributes({ entities, rules }: { readonly entities: readonly AbacEntity[]; readonly rules: readonly AbacRule[]; }, language: Language): Findings;
}
declare module "released/tables/attributes/statements" {
import type { Location } from "released/model/index";
export type AbacSide = "user" | "resource";
export interface AbacEntity { readonly side: AbacSide; readonly id: string; readonly attributes: ReadonlyMap<string, string | readonly string[]>; readonly at: Location; }
export interface AbacCondition { readonly attribute: string; readonly isSuperset: boolean; readonly sets: readonly (readonly string[])[]; }
export interface AbacRule { readonly conditions: Readonly<Record<AbacSide, readonly AbacCondition[]>>; readonly actions: readonly string[]; readonly constraints: readonly (Readonly<Record<AbacSide, string>> & { readonly operator: string; })[]; readonly at: Location; }
}
declare module "released/tables/findings" {
import type { Fragment } from "released/model/index";
import type { Sheet } from "released/tables/sheets/sheet";
export interface Findings extends Fragment { readonly sheets?: readonly Sheet[]; readonly roles?: { readonly subject: string; readonly resource: string; }; }
}
declare module "released/tables/heap" {
import { InputError, type Location } from "released/model/index";
import { TooLargeError } from "@orebac/tables"; export { TooLargeError };
export class ReleasedTooLargeError extends InputError { }
export function requireHeap(bytes: number, what: string, remedy: string, at?: Location): void;
export interface TableSize { readonly file: string; readonly rows: number; readonly cells: number; readonly characters: number; }
export function requireHeapForTables(sizes: readonly TableSize[]): void;
}
declare module "released/tables/index" {
export { type AclColumns, parseAclColumns } from "released/tables/acl/acl-columns";
export { actionCell } from "released/tables/acl/naming/lists";
export type { AclOptions } from "released/tables/acl/read-acl";
export { interpretAttributes } from "released/tables/attributes/interpret-attributes";
export type { AbacCondition, AbacEntity, AbacRule, AbacSide } from "released/tables/attributes/statements";
export type { Findings } from "released/tables/findings";
export { requireHeap, requireHeapForTables, type TableSize, TooLargeError } from "released/tables/heap";
export type { LogSource, LogVisitor } from "released/tables/log/source";
export { tablesOf } from "released/tables/objects/objects-to-rows";
export type { TableOptions } from "released/tables/objects/read-tables";
export { graftRules } from "released/tables/objects/readings/graft";
export { NULLS } from "released/tables/objects/table";
export { inferRelations } from "released/tables/relations/infer-relations";
export { withReverseFields } from "released/tables/reverse-fields";
export { isSecretHeading } from "released/tables/secrets";
export { type Interpretation, interpretLog, interpretSheets } from "released/tables/sheets/interpret";
export { markedList } from "released/tables/sheets/list-cell";
export type { ColumnType, ForeignKey, TableSchema } from "released/tables/sheets/schema";
export type { CodedColumn, RowVisitor, Sheet } from "released/tables/sheets/sheet";
export { HEAD_ROWS, LARGE_ROWS } from "released/tables/sheets/sheet";
export { isAclName } from "released/tables/sheets/sort-sheets";
export type { PassedOver } from "released/tables/sheets/spare-tables";
}
declare module "released/tables/log/source" {
import type { Diagnostic } from "released/model/index";
export interface LogVisitor { row(cells: string[], line: number, isOpen: boolean): void; expectHeader(): void; lateField(heading: string, line: number): void; }
export interface LogSource { readonly file: string; read(visitor: LogVisitor): Promise<readonly Diagnostic[]>; }
}
declare module "released/tables/objects/by-values" {
import type { Directory } from "released/tables/objects/directory";
import type { Column, Table } from "released/tables/objects/table";
export interface Holders { readonly tables?: readonly Table[]; readonly doubt?: string; }
export function holdersOf(column: Column, values: ReadonlySet<string>, directory: Directory, home?: Table): Holders;
}
declare module "released/tables/objects/directory" {
import { type Column, type Table } from "released/tables/objects/table";
export interface Entry { readonly table: Table; readonly id: string; }
export function isKeyColumn(column: Column): boolean;
export interface DirectoryOptions { readonly skipUnknown?: boolean; readonly isFormat1?: boolean; readonly references?: ReadonlyMap<string, string>; }
export type Directory = any;
}
declare module "released/tables/objects/objects-to-rows" {
import { type ObjectModel } from "released/model/index";
export function tablesOf(objects: ObjectModel): Map<string, string[][]>;
}
declare module "released/tables/objects/ranking" {
import type { Directory } from "released/tables/objects/directory";
import type { Column, Table } from "released/tables/objects/table";
export interface Question { readonly column: Column; readonly values: ReadonlySet<string>; readonly tableName: string; readonly home?: Table; }
export interface Candidate { readonly table: Table; readonly heading: number; readonly score: number; }
export const EXACT = 32;
export const NAMED = 16;
export const IMPLIED = 8;
export const DOUBT = 6;
export type Ranking = any;
}
declare module "released/tables/objects/read-tables" {
import { type ClassDeclaration, type Language, type LanguageParts, type ObjectDraft, type PolicyDraft } from "released/model/index";
import type { Sheet } from "released/tables/sheets/sheet";
import { type Tables } from "released/tables/objects/readings/reading";
export type { Tables };
export interface TableOptions { readonly language: Language; readonly extensions?: readonly LanguageParts[]; readonly skipUnknown?: boolean; readonly policy?: PolicyDraft; readonly extendsPolicy?: boolean; readonly reverseFields?: boolean; readonly passOverLargeTables?: boolean; readonly references?: ReadonlyMap<string, string>; }
export function readTables(sheets: readonly Sheet[], declarations: readonly ClassDeclaration[], others: readonly ObjectDraft[], { language, extensions, skipUnknown, policy, extendsPolicy, reverseFields, references, }: TableOptions): Tables;
}
declare module "released/tables/objects/readings/graft" {
import { type ObjectModel, type Rule } from "released/model/index";
export function graftRules(rules: readonly Rule[], reading: ObjectModel, objects: ObjectModel): { rules: Rule[]; differences: string[]; };
}
declare module "released/tables/objects/readings/reading" {
import { type ClassDeclaration, type Fragment, type Language, type ObjectDraft, type Preamble } from "released/model/index";
import type { LinkHeadings } from "released/tables/acl/grants/groups";
import type { Source } from "released/tables/acl/naming/register";
import type { Sheet } from "released/tables/sheets/sheet";
import { type CloseCall } from "released/tables/objects/references";
export interface Reading { readonly language: Language; readonly skipUnknown?: boolean; readonly isFormat1?: boolean; readonly preamble?: Preamble; readonly references?: ReadonlyMap<string, string>; }
export interface Tables extends Fragment { readonly notes: readonly string[]; readonly sources: readonly Source[]; readonly linkHeadings: LinkHeadings; readonly closeCalls: readonly CloseCall[]; }
export function readAs(sheets: readonly Sheet[], declarations: readonly ClassDeclaration[], others: readonly ObjectDraft[], reading: Reading): Tables;
}
declare module "released/tables/objects/references" {
import { type Holders } from "released/tables/objects/by-values";
import type { Directory } from "released/tables/objects/directory";
import { type Question } from "released/tables/objects/ranking";
export interface CloseCall { readonly column: string; readonly candidates: readonly string[]; }
export interface Target extends Holders { readonly note?: string; readonly closeCall?: CloseCall; }
export type References = any;
}
declare module "released/tables/objects/table" {
import { type Location } from "released/model/index";
import type { ColumnType, TableSchema } from "released/tables/sheets/schema";
import { type Row, type Sheet } from "released/tables/sheets/sheet";
export interface Column { readonly heading: string; readonly at: Location; readonly cells: readonly string[]; readonly lines: readonly number[]; readonly unknownRows?: ReadonlySet<number>; readonly isSet?: boolean; readonly source?: Column; readonly owners?: Column; readonly unsplit?: Column; readonly link?: string; readonly isSingle?: boolean; readonly isLiteral?: boolean; readonly kind?: ColumnType["kind"]; readonly target?: string | null; readonly isBranch?: boolean; }
export interface Grid { readonly name: string; readonly at: Location; readonly columns: readonly Column[]; readonly schema?: TableSchema; readonly id?: Column; }
export interface Table extends Grid { readonly className: string; readonly id: Column; readonly ids: ReadonlySet<string>; readonly columns: Column[]; }
export const NULLS: ReadonlySet<string>;
export function isNoValue(cell: string, { isLiteral }: Pick<Column, "isLiteral">): boolean;
export function isIdHeading(heading: string, tableName: string): boolean;
export function headerOf(head: readonly Row[], name: string): Row | undefined;
export function readGrid(sheet: Sheet): Grid;
export function unknownRowsOf(parts: readonly Column[]): ReadonlySet<number> | undefined;
export function isUnique({ cells }: Column): boolean;
export function joined(parts: readonly Column[]): Column;
export function presenceOf(column: Column): Column;
export function idColumnOf({ name, columns }: Grid): Column | undefined;
export function tableOf(grid: Grid, className: string, isFormat1: boolean): Table;
}
declare module "released/tables/relations/infer-relations" {
import { type Acl, type Relation } from "released/model/index";
export function inferRelations(acl: Acl): Relation[];
}
declare module "released/tables/reverse-fields" {
import { type Dataset } from "released/model/index";
export function withReverseFields({ objects, acl, }: Pick<Dataset, "objects" | "acl">): Pick<Dataset, "objects" | "acl"> & { added: string[]; };
}
declare module "released/tables/secrets" {
export function isSecretHeading(heading: string): boolean;
}
declare module "released/tables/sheets/coded" {
import type { CodedColumn } from "released/tables/sheets/sheet";
export type Coded = any;
}
declare module "released/tables/sheets/interpret" {
import { type AccessLog, type Acl, type Diagnostic, type ObjectModel } from "released/model/index";
import { type AclOptions } from "released/tables/acl/read-acl";
import type { Findings } from "released/tables/findings";
import type { LogSource } from "released/tables/log/source";
import { type TableOptions } from "released/tables/objects/read-tables";
import { type PassedOver } from "released/tables/sheets/spare-tables";
export interface Interpretation { readonly objects: ObjectModel; readonly acl?: Acl; readonly log?: AccessLog; readonly notes: readonly string[]; readonly warnings: readonly Diagnostic[]; readonly passedOver?: readonly PassedOver[]; }
export function interpretSheets(findings: readonly Findings[], options: TableOptions & AclOptions, given?: Findings & { readonly file: string; }): Interpretation;
export function interpretLog(findings: readonly Findings[], options: TableOptions & AclOptions, source: LogSource): Promise<Interpretation>;
}
declare module "released/tables/sheets/list-cell" {
export function splitList(cell: string): string[];
export function markedList(cell: string): string[] | undefined;
export function isJsonObject(cell: string): boolean;
export function partsOf(cell: string, separator: string | RegExp): string[];
export function joinList(members: readonly string[]): string;
}
declare module "released/tables/sheets/schema" {
export interface TableSchema { readonly primaryKey?: readonly string[]; readonly foreignKeys?: readonly ForeignKey[]; readonly columns?: ReadonlyMap<string, ColumnType>; }
export interface ForeignKey { readonly columns: readonly string[]; readonly table: string; readonly targetColumns?: readonly string[]; }
export interface ColumnType { readonly kind: "boolean" | "integer" | "decimal" | "date" | "time" | "category" | "text"; readonly isList?: boolean; }
}
declare module "released/tables/sheets/sheet" {
import type { TableSize } from "released/tables/heap";
import type { TableSchema } from "released/tables/sheets/schema";
export type RowVisitor = (cells: string[], line: number) => void;
export interface Sheet { readonly name: string; readonly tab?: string; readonly file: string; readonly errorCells?: readonly { readonly line: number; readonly column: number; readonly text: string; }[]; readonly schema?: TableSchema; readonly undeclared?: Sheet; size?(): Omit<TableSize, "file">; forEachRow: ((visit: RowVisitor, most?: number) => void) & { readonly inColumns?: (line: number, width: number) => readonly CodedColumn[] | undefined; }; }
export interface CodedColumn { readonly values: readonly string[]; readonly codes: Int32Array; }
export interface Row { readonly cells: readonly string[]; readonly line: number; }
export const HEAD_ROWS = 40;
export const LARGE_ROWS = 100000;
export function sizeOf(sheet: Sheet): TableSize;
export function countFilled(cells: readonly string[]): number;
export function extentOf(cells: readonly string[]): number;
export function isComment([first]: readonly string[]): boolean;
export function headOf(sheet: Sheet): Row[];
export function sheetOf(name: string, file: string, rows: readonly (readonly string[])[]): Sheet;
}
declare module "released/tables/sheets/sort-sheets" {
import { type Diagnostic } from "released/model/index";
import { type AclColumns } from "released/tables/acl/acl-columns";
import type { Findings } from "released/tables/findings";
import { type Sheet } from "released/tables/sheets/sheet";
export function isAclName(name: string): boolean;
export interface SortedSheets { readonly acls: readonly Sheet[]; readonly tables: readonly Sheet[]; readonly warnings: readonly Diagnostic[]; }
export function aclSheetsOf({ grants, sheets, file }: Findings & { readonly file: string; }, columns?: AclColumns): readonly Sheet[];
export function sortSheets(sheets: readonly Sheet[], classNames: readonly string[], hasAcl: boolean, columns?: AclColumns): SortedSheets;
export function isTableInFormat1(sheet: Sheet, classNames: readonly string[]): boolean;
}
declare module "released/tables/sheets/spare-tables" {
import type { PolicyDraft } from "released/model/index";
import type { Register } from "released/tables/acl/naming/register";
import { type Sheet } from "released/tables/sheets/sheet";
export interface PassedOver { readonly name: string; readonly isLinked: boolean; }
export function firstColumnsOf(sheet: Sheet): { heading: string; cells: string[]; }[];
export function spareTablesAmong(tables: readonly Sheet[], acls: readonly Sheet[], policy: PolicyDraft | undefined): Sheet[][];
export function isNamedBy(words: readonly string[], { name }: Sheet): boolean;
export function describeSpare(sheet: Sheet, { sources }: Register): PassedOver;
}
