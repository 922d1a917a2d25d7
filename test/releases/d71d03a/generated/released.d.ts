declare module "released/conformance/check-plugin" {
import type { Plugin } from "released/plugin/index";
import { type RandomPolicyOptions } from "released/conformance/random-policy";
export interface CheckOptions extends Pick<RandomPolicyOptions, "samples"> { readonly runs?: number; readonly seed?: number; readonly plugins?: readonly Plugin[]; }
export function checkPlugin(plugin: Plugin, { samples, runs, seed, plugins }?: CheckOptions): Promise<void>;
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
declare module "released/cover/cover" {
import { type PathLimits } from "released/evaluator/index";
import { type PolicyQuality, Wsc } from "released/metrics/index";
import { type Acl, type Random, type Rule } from "released/model/index";
export interface CoverOptions { readonly random: Random; readonly limits?: Partial<PathLimits>; readonly wsc?: Wsc; readonly policyQuality?: PolicyQuality; readonly threads?: number; readonly signal?: AbortSignal; readonly onProgress?: (searched: number) => void; }
export interface CoverResult { readonly rules: Rule[]; readonly statistics: { readonly candidates: number; readonly provedBest: boolean; readonly grantsById: number; readonly rulesById: number; readonly smallRules: number; readonly stoppedEarly: boolean; }; }
export function mineCover(acl: Acl, options: CoverOptions): Promise<CoverResult>;
}
declare module "released/cover/index" {
export { type CoverOptions, type CoverResult, mineCover } from "released/cover/cover";
}
declare module "released/datasets/datasets" {
import { type Settings } from "released/engine/index";
import { type Dataset, type Language } from "released/model/index";
export interface DatasetDescription { readonly name: string; readonly size: number; readonly limits: Pick<Settings, "mspl" | "mrpl" | "sped" | "rped" | "mtpl">; }
export const datasetNames: readonly string[];
export function describeDataset(name: string): DatasetDescription;
export function generateDataset(name: string, options?: { readonly size?: number; readonly seed?: number; readonly language?: Language; }): Dataset;
}
declare module "released/datasets/index" {
export { type DatasetDescription, datasetNames, describeDataset, generateDataset } from "released/datasets/datasets";
}
declare module "released/engine/blame" {
import { InputError } from "released/model/index";
import type { ResultCheck } from "released/engine/points";
import { PluginError } from "@orebac/engine"; export { PluginError };
export class ReleasedPluginError extends InputError { readonly name: string; constructor(plugin: string, problem: string, cause?: unknown); }
export function blamed<T extends object>(contribution: T, plugin: string, label: string, checks?: Readonly<Record<string, ResultCheck>>): T;
}
declare module "released/engine/check-export" {
import { Acl, type Grant, type Random, type Rule } from "released/model/index";
export interface ExportCheckOptions { readonly random: Random; readonly denials?: number; readonly onProgress?: (asked: number, total: number) => void; }
export interface ExportCheck { readonly denials: number; readonly extra: Acl; readonly missing: Acl; }
export function checkExport(decide: (request: Grant) => boolean, rules: readonly Rule[], acl: Acl, { random, denials: count, onProgress }: ExportCheckOptions): ExportCheck;
}
declare module "released/engine/config" {
import type { Settings } from "released/engine/settings";
export interface Config extends Settings { readonly plugins?: readonly string[]; }
export function readConfig(path: string): Promise<Config>;
}
declare module "released/engine/engine" {
import { loadDataset, loadRules, type Writer } from "released/formats/index";
import { Wsc } from "released/metrics/index";
import { Acl, type Diagnostic, type Language, type ObjectModel, type Rule } from "released/model/index";
import type { Plugin } from "released/plugin/index";
import type { Exporter } from "released/engine/exporter";
import type { MinedRules, MiningHooks } from "released/engine/miner";
import { type Registration } from "released/engine/registry";
import { type Settings } from "released/engine/settings";
export interface EngineOptions extends Settings { readonly plugins?: readonly (Plugin | string)[]; }
export interface MiningResult extends MinedRules { readonly algorithm: string; readonly seed: number; readonly wsc: number; }
export interface Comparison { readonly policy: { readonly rules: number; readonly wsc: number; }; readonly reference: { readonly rules: number; readonly wsc: number; }; readonly syntacticSimilarity: number; readonly semanticSimilarity: number; }
import { Engine } from "@orebac/engine"; export { Engine };
export class ReleasedEngine { readonly settings: Settings; readonly language: Language; static create({ plugins, ...settings }?: EngineOptions): Promise<Engine>; registrations(): Registration[]; load(paths: readonly string[], { acl }?: { readonly acl?: string; }): ReturnType<typeof loadDataset>; loadRules(path: string, objects: ObjectModel): ReturnType<typeof loadRules>; writer(name: string): Writer; exporter(name: string): Exporter; get writers(): readonly Writer[]; grants(objects: ObjectModel, rules: readonly Rule[]): Acl; wsc(objects: ObjectModel): Wsc; grammar(acl: Acl): string; get warnings(): Diagnostic[]; get canStop(): boolean; mine(acl: Acl, hooks?: MiningHooks): Promise<MiningResult>; simplify(objects: ObjectModel, rules: readonly Rule[]): Rule[]; compare(objects: ObjectModel, rules: readonly Rule[], reference: readonly Rule[]): Comparison; }
export function mine(acl: Acl, options?: EngineOptions, hooks?: MiningHooks): Promise<MiningResult>;
}
declare module "released/engine/exporter" {
import type { Dataset, Grant } from "released/model/index";
export interface Export { readonly files: ReadonlyMap<string, string>; readonly notes?: readonly string[]; open?(): Promise<(request: Grant) => boolean>; }
export interface Exporter { readonly name: string; export(policy: Pick<Dataset, "objects" | "rules">): Export | Promise<Export>; }
}
declare module "released/engine/index" {
export { PluginError } from "released/engine/blame";
export { checkExport, type ExportCheck, type ExportCheckOptions } from "released/engine/check-export";
export { type Config, readConfig } from "released/engine/config";
export { type Comparison, Engine, type EngineOptions, type MiningResult, mine } from "released/engine/engine";
export type { Export, Exporter } from "released/engine/exporter";
export { loadPlugin } from "released/engine/load-plugin";
export type { MinedRules, Miner, MiningHooks, MiningProblem } from "released/engine/miner";
export { extensionPoints } from "released/engine/points";
export { seededRandom } from "released/engine/random";
export type { Registration } from "released/engine/registry";
export { mergeSettings, type Settings } from "released/engine/settings";
}
declare module "released/engine/load-plugin" {
import type { Plugin } from "released/plugin/index";
export function loadPlugin(specifier: string, folder?: string): Promise<Plugin>;
}
declare module "released/engine/miner" {
import type { PathLimits } from "released/evaluator/index";
import type { Generation } from "released/evolutionary/index";
import type { Wsc } from "released/metrics/index";
import type { Acl, Rule } from "released/model/index";
import type { Settings } from "released/engine/settings";
export interface MiningHooks { readonly onProgress?: (covered: number) => void; readonly signal?: AbortSignal; readonly onGeneration?: (generation: Generation) => void; }
export interface MiningProblem extends MiningHooks { readonly acl: Acl; readonly limits: Partial<PathLimits>; readonly wsc: Wsc; readonly settings: Settings; }
export interface MinedRules { readonly rules: readonly Rule[]; readonly statistics?: Readonly<Record<string, unknown>>; readonly remarks?: readonly string[]; }
export interface Miner { readonly name: string; readonly canStop?: boolean; mine(problem: MiningProblem): MinedRules | Promise<MinedRules>; }
}
declare module "released/engine/points" {
import type { PointName } from "released/plugin/index";
export type ResultCheck = (result: unknown, args: readonly unknown[]) => string | undefined;
export interface PointDescription { readonly purpose: string; readonly methods: readonly string[]; readonly isChoice?: boolean; readonly isWeighted?: boolean; readonly checks?: Readonly<Record<string, ResultCheck>>; }
export const points: Readonly<Record<PointName, PointDescription>>;
export const pointNames: readonly PointName[];
export function extensionPoints(): { name: PointName; purpose: string; }[];
}
declare module "released/engine/random" {
import { Random } from "released/model/index";
export function seededRandom(seed: number): Random;
}
declare module "released/engine/registry" {
import type { Plugin, PointName } from "released/plugin/index";
import type { Settings } from "released/engine/settings";
export interface Registration { readonly point: PointName; readonly name: string; readonly plugin: string; readonly enabled: boolean; readonly chosen: boolean; readonly weight?: number; }
interface Entry { readonly point: PointName; readonly name: string; readonly plugin: string; readonly contribution: object; }
export type Registry = any;
export function checkMethods(contribution: unknown, { point, name, plugin }: Omit<Entry, "contribution">): void;
export {};
}
declare module "released/engine/settings" {
import type { PathLimits } from "released/evaluator/index";
import type { EvolutionParameters } from "released/evolutionary/index";
import type { WscOptions } from "released/metrics/index";
import type { PointName } from "released/plugin/index";
export interface Settings { readonly algorithm?: string; readonly seed?: number; readonly timeLimit?: number; readonly threads?: number; readonly reverseFields?: boolean; readonly skipUnknown?: boolean; readonly mspl?: number; readonly mrpl?: number; readonly sped?: number; readonly rped?: number; readonly mtpl?: number; readonly mcse?: number; readonly wsc?: WscOptions; readonly evolutionary?: Partial<EvolutionParameters>; readonly preset?: string; readonly weights?: Readonly<Record<string, number>>; readonly disable?: readonly string[]; readonly use?: Readonly<Partial<Record<PointName, string>>>; }
export function pathLimitsOf({ mspl, mrpl, sped, rped, mtpl }: Settings): Partial<PathLimits>;
export function mergeSettings<T extends object>(earlier: T, later: T): T;
}
declare module "released/engine/settings-schema" {
import { z } from "unchecked/zod";
export const configSchema: z.ZodObject<{ formatVersion: z.ZodOptional<z.ZodLiteral<1>>; plugins: z.ZodOptional<z.ZodArray<z.ZodString>>; algorithm: z.ZodOptional<z.ZodString>; seed: z.ZodOptional<z.ZodInt>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; }, z.core.$strict>;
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
import { type Acl } from "released/model/index";
import type { ConditionAtom } from "released/evaluator/condition-atom";
import type { ConstraintAtom } from "released/evaluator/constraint-atom";
import type { Evaluator } from "released/evaluator/evaluator";
import type { IndexedPath } from "released/evaluator/indexed-path";
import { type PathLimits } from "released/evaluator/catalogue/path-limits";
export type Side = "subject" | "resource";
import { Catalogue } from "@orebac/evaluator"; export { Catalogue };
export class ReleasedCatalogue { readonly evaluator: Evaluator; readonly limits: PathLimits; constructor(evaluator: Evaluator, limits?: PathLimits); static forAcl(evaluator: Evaluator, acl: Acl, given?: Partial<PathLimits>, defaults?: PathLimits): Catalogue; conditionPaths(side: Side, className: string): readonly IndexedPath[]; conditions(side: Side, className: string): readonly ConditionAtom[]; conditionsOn(className: string, path: IndexedPath): readonly ConditionAtom[]; conditionsHolding(side: Side, className: string, object: number): ConditionAtom[]; constraints(subjectType: string, resourceType: string): readonly ConstraintAtom[]; }
export function classPairs({ objects, subjectOf, resourceOf, size }: Acl): [ string, string ][];
export function typePairs(acl: Acl): [ string, string ][];
}
declare module "released/evaluator/catalogue/path-limits" {
import { InputError } from "released/model/index";
export interface PathLimits { readonly maxSubjectPathLength: number; readonly maxResourcePathLength: number; readonly subjectExtraDistance: number; readonly resourceExtraDistance: number; readonly maxTotalPathLength: number; }
export const defaultPathLimits: PathLimits;
export type TooManyAtomsError = any;
}
declare module "released/evaluator/column" {
import { type ObjectRange, type Value } from "released/model/index";
import type { Domain } from "released/evaluator/storage/domain";
import type { SetTable } from "released/evaluator/storage/set-table";
import { Column } from "@orebac/evaluator"; export { Column };
export class ReleasedColumn { readonly range: ObjectRange; readonly domain: Domain; readonly sets: SetTable | undefined; constructor(range: ObjectRange, entries: Int32Array, domain: Domain, sets: SetTable | undefined); at(object: number): number; members(entry: number): readonly number[]; decode(entry: number): Value | undefined; distinct(): readonly number[]; valuesIn(range: ObjectRange): readonly Value[]; objectsWith(entry: number): Int32Array; countWith(entry: number): number; entriesWith(code: number): Iterable<number>; }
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
export class ReleasedConditionAtom implements Condition { readonly path: Path; readonly operator: string; readonly value: Value; readonly number: number; readonly operand: IndexedPath; readonly definition: Operator; constructor(number: number, operand: IndexedPath, definition: Operator, value: Value, budget: CacheBudget); objects(): ObjectSet; holds(object: number): boolean; }
}
declare module "released/evaluator/constraint-atom" {
import { type Constraint, type Operator, type Path } from "released/model/index";
import type { IndexedPath } from "released/evaluator/indexed-path";
import type { CacheBudget } from "released/evaluator/storage/cache-budget";
export interface BitMatrix { readonly bits: Int32Array; readonly rowOffset: Int32Array; readonly firstSubject: number; }
import { ConstraintAtom } from "@orebac/evaluator"; export { ConstraintAtom };
export class ReleasedConstraintAtom implements Constraint { readonly subjectPath: Path; readonly operator: string; readonly resourcePath: Path; readonly number: number; readonly left: IndexedPath; readonly right: IndexedPath; readonly definition: Operator; constructor(number: number, left: IndexedPath, definition: Operator, right: IndexedPath, budget: CacheBudget); get isJoinable(): boolean; holds(subject: number, resource: number): boolean; relates(leftEntry: number, rightEntry: number): boolean; partners(leftEntry: number): readonly number[]; matrix(): BitMatrix; }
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
export class ReleasedEvaluator { readonly objects: ObjectModel; constructor(objects: ObjectModel, { maxMatrixPairs, cacheBytes, trustFastPaths }?: EvaluatorOptions); path(className: string, path: Path): IndexedPath; condition(operand: IndexedPath, operator: Operator, constant: Value): ConditionAtom; constraint(subjectPath: IndexedPath, operator: Operator, resourcePath: IndexedPath): ConstraintAtom; conjoin(condition: readonly ConditionAtom[]): readonly ConditionAtom[]; index(rule: Rule): IndexedRule; select(className: string, condition: readonly ConditionAtom[]): ObjectSet; matches(rule: IndexedRule): Matches; relate(subjects: ObjectSet, resources: ObjectSet, constraint: readonly ConstraintAtom[]): Matches; countGrants(rule: IndexedRule): number; grants(rules: readonly Rule[]): Acl; }
}
declare module "released/evaluator/grant-set" {
import { GrantSet } from "@orebac/evaluator"; export { GrantSet };
export class ReleasedGrantSet { constructor(size: number); get size(): number; has(grant: number): boolean; count(grants: ArrayLike<number>, length?: number): number; removeAll(grants: ArrayLike<number>): void; }
}
declare module "released/evaluator/index" {
export { AclJudge, type Tally } from "released/evaluator/acl-judge";
export { Catalogue, classPairs, type Side, typePairs } from "released/evaluator/catalogue/catalogue";
export { defaultPathLimits, type PathLimits } from "released/evaluator/catalogue/path-limits";
export type { Column } from "released/evaluator/column";
export type { ConditionAtom } from "released/evaluator/condition-atom";
export type { ConstraintAtom } from "released/evaluator/constraint-atom";
export { Evaluator, type EvaluatorOptions, type IndexedRule } from "released/evaluator/evaluator";
export { GrantSet } from "released/evaluator/grant-set";
export type { IndexedPath } from "released/evaluator/indexed-path";
export type { Matches } from "released/evaluator/matches";
export { bitCount, ObjectSet } from "released/evaluator/storage/object-set";
export { type Verdict, verify } from "released/evaluator/verify";
}
declare module "released/evaluator/indexed-path" {
import type { Multiplicity, Path, PathStep, TypedPath } from "released/model/index";
import type { Column } from "released/evaluator/column";
import type { ColumnStore } from "released/evaluator/column-store";
import { IndexedPath } from "@orebac/evaluator"; export { IndexedPath };
export class ReleasedIndexedPath implements TypedPath { readonly path: Path; readonly steps: readonly PathStep[]; readonly origin: string; readonly type: string; readonly isReference: boolean; readonly multiplicity: Multiplicity; constructor(typed: TypedPath, store: ColumnStore); get column(): Column; }
}
declare module "released/evaluator/matches" {
import type { ConstraintAtom } from "released/evaluator/constraint-atom";
import { ObjectSet } from "released/evaluator/storage/object-set";
export interface Matches { readonly subjects: ObjectSet; readonly resources: ObjectSet; select(subject: number): boolean; has(resource: number): boolean; count(limit: number): number; visitWhile(visit: (resource: number) => boolean): void; }
export type MatrixMatches = any;
export type JoinMatches = any;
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
export type SetTable = any;
}
declare module "released/evaluator/verify" {
import type { Acl, Rule } from "released/model/index";
export interface Verdict { readonly exact: boolean; readonly extra: Acl; readonly missing: Acl; }
export function verify(rules: readonly Rule[], acl: Acl): Verdict;
}
declare module "released/evolutionary/evolution" {
import { type GeneticOperator, type Mutation, type VariationContext } from "released/genetic-operators/index";
import { RuleGrammar } from "released/grammar-generator/index";
import { type GreedyOptions, Search } from "released/greedy/index";
import { type Fitness, type Score } from "released/metrics/index";
import type { Acl, Random } from "released/model/index";
import { OperatorPool } from "released/evolutionary/operator-pool";
import { type EvolutionParameters } from "released/evolutionary/parameters";
import { type Selection } from "released/evolutionary/selection";
export interface Generation { readonly search: number; readonly generation: number; readonly fitness: Score; }
export interface EvolutionOptions extends GreedyOptions { readonly random: Random; readonly parameters?: Partial<EvolutionParameters>; readonly searchOperators?: readonly GeneticOperator[]; readonly improvementOperators?: readonly Mutation[]; readonly fitness?: Fitness; readonly selection?: Selection; readonly onGeneration?: (generation: Generation) => void; }
export type Evolution = any;
}
declare module "released/evolutionary/evolutionary" {
import { type Acl, type Rule } from "released/model/index";
import { type EvolutionOptions } from "released/evolutionary/evolution";
import type { OperatorCounts } from "released/evolutionary/operator-pool";
export interface EvolutionResult { readonly rules: Rule[]; readonly statistics: { readonly searches: number; readonly searchOperators: Record<string, OperatorCounts>; readonly improvementOperators: Record<string, OperatorCounts>; }; }
export function mineEvolutionary(acl: Acl, options: EvolutionOptions): EvolutionResult;
}
declare module "released/evolutionary/index" {
export type { EvolutionOptions, Generation } from "released/evolutionary/evolution";
export { type EvolutionResult, mineEvolutionary } from "released/evolutionary/evolutionary";
export type { OperatorCounts } from "released/evolutionary/operator-pool";
export { defaultParameters, type EvolutionParameters } from "released/evolutionary/parameters";
export { type Individual, type Selection, tournamentSelection } from "released/evolutionary/selection";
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
declare module "released/evolutionary/selection" {
import type { DerivationTree } from "released/grammar-generator/index";
import type { Score } from "released/metrics/index";
import type { Random } from "released/model/index";
export interface Individual { readonly tree: DerivationTree; readonly fitness: Score; }
export interface Selection { readonly name: string; select(population: readonly Individual[], count: number, context: { readonly random: Random; readonly tournamentSize: number; }): readonly Individual[]; }
export const tournamentSelection: Selection;
}
declare module "released/experiments/design" {
import { z } from "unchecked/zod";
export const settingsSchema: z.ZodObject<{ algorithm: z.ZodOptional<z.ZodString>; seed: z.ZodOptional<z.ZodInt>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; }, z.core.$strict>;
const model: z.ZodObject<{ paths: z.ZodArray<z.ZodString>; acl: z.ZodOptional<z.ZodString>; reference: z.ZodOptional<z.ZodString>; }, z.core.$strict>;
const configuration: z.ZodObject<{ algorithm: z.ZodOptional<z.ZodString>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; name: z.ZodOptional<z.ZodString>; plugins: z.ZodOptional<z.ZodArray<z.ZodString>>; inputLimits: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>;
const designSchema: z.ZodObject<{ formatVersion: z.ZodOptional<z.ZodLiteral<1>>; inputs: z.ZodArray<z.ZodUnion<readonly [ z.ZodString, z.ZodObject<{ dataset: z.ZodString; name: z.ZodOptional<z.ZodString>; sizes: z.ZodOptional<z.ZodArray<z.ZodInt>>; models: z.ZodOptional<z.ZodInt>; limits: z.ZodOptional<z.ZodObject<{ mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; }, z.core.$strict>>; }, z.core.$strict>, z.ZodObject<{ name: z.ZodString; files: z.ZodArray<z.ZodUnion<readonly [ z.ZodString, z.ZodObject<{ paths: z.ZodArray<z.ZodString>; acl: z.ZodOptional<z.ZodString>; reference: z.ZodOptional<z.ZodString>; }, z.core.$strict> ]>>; limits: z.ZodOptional<z.ZodObject<{ mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; }, z.core.$strict>>; }, z.core.$strict> ]>>; configurations: z.ZodArray<z.ZodObject<{ algorithm: z.ZodOptional<z.ZodString>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; name: z.ZodOptional<z.ZodString>; plugins: z.ZodOptional<z.ZodArray<z.ZodString>>; inputLimits: z.ZodOptional<z.ZodBoolean>; }, z.core.$strict>>; vary: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodArray<z.ZodUnion<readonly [ z.ZodString, z.ZodNumber ]>>>>; models: z.ZodOptional<z.ZodInt>; seeds: z.ZodOptional<z.ZodArray<z.ZodInt>>; drift: z.ZodOptional<z.ZodInt>; }, z.core.$strict>;
export type Design = z.infer<typeof designSchema>;
export type Configuration = z.infer<typeof configuration>;
export type ModelFiles = z.infer<typeof model>;
export function readDesign(file: string): Promise<Design>;
export {};
}
declare module "released/experiments/experiment" {
import type { Design } from "released/experiments/design";
import type { Run } from "released/experiments/run";
import { type Table } from "released/experiments/tables";
export interface ExperimentOptions { readonly folder: string; readonly threads?: number; readonly queue?: string; readonly retryFailed?: boolean; readonly onWarning?: (message: string) => void; readonly onProgress?: (done: number, total: number) => void; }
export function runExperiment(design: Design, options: ExperimentOptions): Promise<{ runs: Run[]; tables: Table[]; }>;
}
declare module "released/experiments/index" {
export { type Design, readDesign } from "released/experiments/design";
export { type ExperimentOptions, runExperiment } from "released/experiments/experiment";
export { presets } from "released/experiments/presets";
export { startWorker, type WorkerOptions } from "released/experiments/queue";
export { renderTables, type TableFormat } from "released/experiments/render";
export type { Run } from "released/experiments/run";
export type { Table } from "released/experiments/tables";
}
declare module "released/experiments/presets" {
import type { Design } from "released/experiments/design";
export const presets: Readonly<Record<string, Design>>;
}
declare module "released/experiments/queue" {
import { type Runner } from "released/experiments/run";
export function queueRunner(url: string): Promise<Runner>;
export interface WorkerOptions { readonly plugins?: readonly string[]; readonly threads?: number; readonly onRun?: (event: "started" | "finished" | "failed", key: string) => void; }
export function startWorker(url: string, { plugins, threads, onRun }?: WorkerOptions): Promise<{ close(): Promise<void>; }>;
}
declare module "released/experiments/render" {
import type { Table } from "released/experiments/tables";
export type TableFormat = "text" | "markdown" | "csv" | "latex";
export function renderTables(tables: readonly Table[], format: TableFormat): string;
}
declare module "released/experiments/run" {
import { z } from "unchecked/zod";
const source: z.ZodUnion<readonly [ z.ZodObject<{ dataset: z.ZodString; size: z.ZodNumber; seed: z.ZodNumber; }, z.core.$strict>, z.ZodObject<{ document: z.ZodString; reference: z.ZodOptional<z.ZodString>; }, z.core.$strict> ]>;
export const taskSchema: z.ZodObject<{ source: z.ZodUnion<readonly [ z.ZodObject<{ dataset: z.ZodString; size: z.ZodNumber; seed: z.ZodNumber; }, z.core.$strict>, z.ZodObject<{ document: z.ZodString; reference: z.ZodOptional<z.ZodString>; }, z.core.$strict> ]>; siblings: z.ZodArray<z.ZodUnion<readonly [ z.ZodObject<{ dataset: z.ZodString; size: z.ZodNumber; seed: z.ZodNumber; }, z.core.$strict>, z.ZodObject<{ document: z.ZodString; reference: z.ZodOptional<z.ZodString>; }, z.core.$strict> ]>>; settings: z.ZodOptional<z.ZodObject<{ algorithm: z.ZodOptional<z.ZodString>; seed: z.ZodOptional<z.ZodInt>; reverseFields: z.ZodOptional<z.ZodBoolean>; skipUnknown: z.ZodOptional<z.ZodBoolean>; timeLimit: z.ZodOptional<z.ZodNumber>; threads: z.ZodOptional<z.ZodInt>; mspl: z.ZodOptional<z.ZodInt>; mrpl: z.ZodOptional<z.ZodInt>; sped: z.ZodOptional<z.ZodInt>; rped: z.ZodOptional<z.ZodInt>; mtpl: z.ZodOptional<z.ZodInt>; mcse: z.ZodOptional<z.ZodInt>; wsc: z.ZodOptional<z.ZodObject<{ convention: z.ZodOptional<z.ZodEnum<{ published: "published"; formal: "formal"; }>>; conditionWeight: z.ZodOptional<z.ZodNumber>; constraintWeight: z.ZodOptional<z.ZodNumber>; actionWeight: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; evolutionary: z.ZodOptional<z.ZodObject<{ populationSize: z.ZodOptional<z.ZodInt>; searchGenerations: z.ZodOptional<z.ZodInt>; tournamentSize: z.ZodOptional<z.ZodInt>; improvementGenerations: z.ZodOptional<z.ZodInt>; greedyShare: z.ZodOptional<z.ZodNumber>; variantConjuncts: z.ZodOptional<z.ZodInt>; variantConstraints: z.ZodOptional<z.ZodInt>; ownTypeProbability: z.ZodOptional<z.ZodNumber>; }, z.core.$strict>>; preset: z.ZodOptional<z.ZodString>; weights: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNumber>>; disable: z.ZodOptional<z.ZodArray<z.ZodString>>; use: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodString>>; }, z.core.$strict>>; plugins: z.ZodArray<z.ZodString>; }, z.core.$strict>;
export type Task = z.infer<typeof taskSchema>;
export type Source = z.infer<typeof source>;
export interface Place { readonly input: string; readonly size?: number; readonly model: number; readonly configuration?: string; readonly seed?: number; }
export interface Sizes { readonly rules: number; readonly conditionsPerRule: number; readonly constraintsPerRule: number; readonly classes: number; readonly objects: number; readonly fieldsPerObject: number; readonly grants: number; }
export interface Scores { readonly rules: number; readonly wsc: number; readonly referenceWsc?: number; readonly syntactic?: number; readonly semantic?: number; readonly wrongGrants?: number; readonly wrongDenials?: number; }
export interface Outcome { readonly error?: string; readonly sizes?: Sizes; readonly scores?: Scores; readonly seconds?: number; readonly statistics?: Readonly<Record<string, unknown>>; readonly policy?: string; }
export interface Run extends Place, Outcome { readonly formatVersion: 1; readonly key: string; }
export interface Runner { readonly capacity: number; run(task: Task, key: string, plugins: readonly string[]): Promise<Outcome>; close(): Promise<void>; }
export {};
}
declare module "released/experiments/tables" {
import type { Run } from "released/experiments/run";
export type Cell = { readonly value: number; readonly digits: number; } | string | undefined;
export interface Table { readonly name: string; readonly title: string; readonly columns: readonly string[]; readonly rows: readonly (readonly Cell[])[]; }
export function tablesOf(runs: readonly Run[]): Table[];
}
declare module "released/export-cedar/index" {
import type { Export, Exporter } from "released/engine/index";
import type { Dataset } from "released/model/index";
export function exportCedar({ objects, rules }: Pick<Dataset, "objects" | "rules">): Required<Export>;
const _default: { name: string; exporters: Exporter[]; };
export default _default;
}
declare module "released/formats/builtins" {
import type { Reader, Writer } from "released/formats/contracts";
export const builtinReaders: readonly Reader[];
export const builtinWriters: readonly Writer[];
}
declare module "released/formats/contracts" {
import type { ClassModel, Dataset, Fragment, Language, Rule } from "released/model/index";
import type { Sheet } from "released/formats/sheets/sheet";
export interface SourceFile { readonly path: string; readonly bytes: Uint8Array; text(): string; }
export interface Findings extends Fragment { readonly sheets?: readonly Sheet[]; readonly roles?: { readonly subject: string; readonly resource: string; }; }
export interface Reader { readonly name: string; readonly extensions: readonly string[]; read(file: SourceFile, context: { readonly language: Language; }): Findings | Promise<Findings>; }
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
}
declare module "released/formats/files/output" {
export interface OutputOptions { readonly inputs: readonly string[]; }
export function checkOutputPath(path: string, { inputs }: OutputOptions): void;
export function writeFileAtomically(path: string, text: string, options: OutputOptions): void;
export function writeFolder(folder: string, files: ReadonlyMap<string, string>, options: OutputOptions): void;
}
declare module "released/formats/index" {
export { builtinReaders, builtinWriters } from "released/formats/builtins";
export type { Findings, Reader, SourceFile, Writer } from "released/formats/contracts";
export { writeAclCsv } from "released/formats/csv/acl-writer";
export { writeCsv } from "released/formats/csv/cell";
export { writeDifferenceCsv } from "released/formats/csv/difference-writer";
export { checkOutputPath, type OutputOptions, writeFileAtomically, writeFolder } from "released/formats/files/output";
export { type JsonFile, readJsonFile } from "released/formats/json/plain-file";
export { type LoadOptions, loadDataset, loadRules } from "released/formats/load";
export type { Sheet } from "released/formats/sheets/sheet";
export { writeTables } from "released/formats/tables/writer";
}
declare module "released/formats/json/plain-file" {
import { type Location } from "released/model/index";
export interface JsonFile { readonly data: unknown; locate(path: readonly PropertyKey[]): Location; }
export function readJsonFile(file: string): Promise<JsonFile>;
}
declare module "released/formats/load" {
import { type Dataset, type Diagnostic, Language, type ObjectModel, type Rule } from "released/model/index";
import type { Reader } from "released/formats/contracts";
export interface LoadOptions { readonly language?: Language; readonly readers?: readonly Reader[]; readonly acl?: string; readonly reverseFields?: boolean; readonly skipUnknown?: boolean; }
export function loadDataset(paths: readonly string[], { language, readers, acl, reverseFields, skipUnknown }?: LoadOptions): Promise<Dataset & { warnings: Diagnostic[]; files: string[]; notes: string[]; }>;
export function loadRules(path: string, objects: ObjectModel, { language, readers, }?: Pick<LoadOptions, "language" | "readers">): Promise<{ rules: Rule[]; warnings: Diagnostic[]; }>;
}
declare module "released/formats/sheets/sheet" {
export type RowVisitor = (cells: string[], line: number) => void;
export interface Sheet { readonly name: string; readonly file: string; forEachRow(visit: RowVisitor, most?: number): void; }
export interface Row { readonly cells: readonly string[]; readonly line: number; }
export function countFilled(cells: readonly string[]): number;
export function headOf(sheet: Sheet): Row[];
}
declare module "released/formats/tables/writer" {
import { type Dataset } from "released/model/index";
export function writeTables({ objects, rules, acl }: Dataset): Map<string, string>;
}
declare module "released/genetic-operators/contracts" {
import type { DerivationTree, Deriver } from "released/grammar-generator/index";
import type { Acl, Grant, Random } from "released/model/index";
export interface VariationContext { readonly random: Random; readonly deriver: Deriver; readonly seed: Grant; readonly acl: Acl; }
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
export type { Crossover, GeneticOperator, Mutation, VariationContext } from "released/genetic-operators/contracts";
export { crossover } from "released/genetic-operators/crossover";
export { improvementOperators, searchOperators } from "released/genetic-operatorsributions";
export { actionMutation, doubleMutation, simplifyMutation, singleMutation } from "released/genetic-operators/mutations";
export { typeDoubleMutation, typeSingleMutation } from "released/genetic-operators/type-mutations";
}
declare module "released/genetic-operators/mutations" {
import type { Mutation } from "released/genetic-operators/contracts";
export const singleMutation: Mutation;
export const doubleMutation: Mutation;
export const actionMutation: Mutation;
export const simplifyMutation: Mutation;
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
import { DerivationTree } from "@orebac/grammar-generator"; export { DerivationTree };
export class ReleasedDerivationTree { readonly grammar: RuleGrammar; readonly subjectType: string; readonly resourceType: string; readonly actions: readonly string[]; static of(grammar: RuleGrammar, rule: Rule): DerivationTree; static bare(grammar: RuleGrammar, subjectType: string, resourceType: string, actions: readonly string[]): DerivationTree; static isWellFormed(value: unknown, grammar: RuleGrammar): value is DerivationTree; atoms(): Leaf[]; atomsOf(part: Part): readonly Atom[]; has({ part, atom }: Leaf): boolean; admits({ part, atom }: Leaf): boolean; with(leaf: Leaf): DerivationTree; without({ part, atom }: Leaf): DerivationTree; withPart(part: Part, atoms: readonly Atom[]): DerivationTree; withActions(actions: readonly string[]): DerivationTree; withTypes(subjectType: string, resourceType: string): DerivationTree | undefined; shares({ part }: NonTerminal, other: DerivationTree): boolean; graft({ part, atom }: NonTerminal, donor: DerivationTree): DerivationTree; toRule(): IndexedRule; }
}
declare module "released/grammar-generator/deriver" {
import type { Random } from "released/model/index";
import { type Atom, DerivationTree, type NonTerminal, type Part } from "released/grammar-generator/derivation-tree";
import type { RuleGrammar } from "released/grammar-generator/rule-grammar";
export interface Focus { readonly subject: number; readonly resource: number; }
import { Deriver } from "@orebac/grammar-generator"; export { Deriver };
export class ReleasedDeriver { readonly grammar: RuleGrammar; constructor(grammar: RuleGrammar, random: Random, focus?: Focus); rule(): DerivationTree; actions(): string[]; body(tree: DerivationTree): DerivationTree; regenerate(tree: DerivationTree, { part, atom }: NonTerminal): DerivationTree; nonTerminal(tree: DerivationTree, part: Part): NonTerminal; atom(tree: DerivationTree, part: Part): Atom | undefined; }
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
import { RuleGrammar } from "@orebac/grammar-generator"; export { RuleGrammar };
export class ReleasedRuleGrammar { readonly catalogue: Catalogue; readonly actions: readonly string[]; readonly typePairs: readonly (readonly [ string, string ])[]; constructor(catalogue: Catalogue, acl: Acl); hasTypes(subjectType: string, resourceType: string): boolean; hasCondition(side: Side, className: string, atom: ConditionAtom): boolean; hasConstraint(subjectType: string, resourceType: string, atom: ConstraintAtom): boolean; }
}
declare module "released/grammar/index" {
export { parseOral, parsePolicy } from "released/grammar/parser/parse";
export * from "released/grammar/printer/index";
}
declare module "released/grammar/parser/parse" {
import { type Dataset, type Fragment, type Language } from "released/model/index";
export function parseOral(text: string, file?: string): Fragment;
export function parsePolicy(text: string, { language, file }?: { readonly language?: Language; readonly file?: string; }): Dataset;
}
declare module "released/grammar/printer/constant" {
import { type Scalar, type Value } from "released/model/index";
export function printConstant(scalar: Scalar): string;
export function printValue(value: Value): string;
export function printSpelling(spelling: string): string;
export function printQuoted(text: string): string;
}
declare module "released/grammar/printer/dataset" {
import type { ClassModel, Dataset, ObjectModel } from "released/model/index";
export function printClasses(classes: ClassModel): string;
export function printObjects({ all, classes }: ObjectModel): string;
export function printDataset({ objects, rules }: Pick<Dataset, "objects" | "rules">): string;
}
declare module "released/grammar/printer/index" {
export { printConstant } from "released/grammar/printer/constant";
export { printClasses, printDataset, printObjects } from "released/grammar/printer/dataset";
export { printCondition, printConstraint, printRule, printRules } from "released/grammar/printer/rule";
}
declare module "released/grammar/printer/rule" {
import { type ClassModel, type Condition, type Constraint, type Language, type Rule } from "released/model/index";
export function printRules(rules: readonly Rule[], classes: ClassModel): string;
export function printRule(rule: Rule, classes: ClassModel): string;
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
declare module "released/greedy/draft-policy" {
import type { IndexedRule } from "released/evaluator/index";
import type { Search } from "released/greedy/search";
import { DraftPolicy } from "@orebac/greedy"; export { DraftPolicy };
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
export { candidateConstraint, candidateRules } from "released/greedy/candidate-rules";
export { computeCondition } from "released/greedy/compute-condition";
export { DraftPolicy } from "released/greedy/draft-policy";
export { generalizeRule } from "released/greedy/generalize";
export { type GreedyOptions, mineGreedy, simplifyPolicy } from "released/greedy/greedy";
export { mergeRules } from "released/greedy/merge";
export { fitsTypes, mergeRulesByInheritance } from "released/greedy/merge-inheritance";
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
export function fitsTypes({ classes, evaluator }: Pick<Search, "classes" | "evaluator">, rule: IndexedRule): boolean;
}
declare module "released/greedy/search" {
import { AclJudge, Catalogue, Evaluator, type GrantSet, type IndexedRule, type PathLimits } from "released/evaluator/index";
import { type PolicyQuality, type RuleQuality, type Score, Wsc } from "released/metrics/index";
import type { Acl, ClassModel, Rule } from "released/model/index";
export interface SearchOptions { readonly limits?: Partial<PathLimits>; readonly maxExhaustiveConjuncts?: number; readonly wsc?: Wsc; readonly ruleQuality?: RuleQuality; readonly policyQuality?: PolicyQuality; readonly evaluator?: Evaluator; }
import { Search } from "@orebac/greedy"; export { Search };
export class ReleasedSearch { readonly acl: Acl; readonly classes: ClassModel; readonly evaluator: Evaluator; readonly judge: AclJudge; readonly catalogue: Catalogue; readonly wsc: Wsc; readonly maxExhaustiveConjuncts: number; readonly ruleQuality: RuleQuality; constructor(acl: Acl, options?: SearchOptions); cost(rules: readonly Rule[]): number; quality(rule: IndexedRule, among?: GrantSet): Score; ranked(rules: readonly IndexedRule[], among?: GrantSet): IndexedRule[]; }
}
declare module "released/greedy/seeds" {
import type { GrantSet } from "released/evaluator/index";
import type { Acl } from "released/model/index";
export function seeds(acl: Acl, uncovered: GrantSet): Iterable<number>;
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
import type { IndexedRule } from "released/evaluator/index";
import { type Rule } from "released/model/index";
export const propagateConstants: { name: string; simplify: (rule: IndexedRule) => Rule | undefined; };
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
declare module "released/metrics/index" {
export { type Drift, drift } from "released/metrics/drift";
export { disjointFitness, type Fitness, type FitnessFacts, overlappingFitness } from "released/metrics/fitness";
export { leastWsc, type PolicyQuality } from "released/metrics/policy-quality";
export { coveragePerSize, type RuleQuality } from "released/metrics/rule-quality";
export { compareScores, type Score } from "released/metrics/score";
export { semanticSimilarity, syntacticSimilarity } from "released/metrics/similarity";
export { Wsc, type WscOptions } from "released/metrics/wsc";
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
import { type ObjectModel, type Rule } from "released/model/index";
export function syntacticSimilarity(rules: readonly Rule[], reference: readonly Rule[]): number;
export function semanticSimilarity(objects: ObjectModel, rules: readonly Rule[], reference: readonly Rule[]): number;
}
declare module "released/metrics/wsc" {
import { type ClassModel, type Condition, type Constraint, type Rule } from "released/model/index";
export interface WscOptions { readonly convention?: "published" | "formal"; readonly conditionWeight?: number; readonly constraintWeight?: number; readonly actionWeight?: number; }
import { Wsc } from "@orebac/metrics"; export { Wsc };
export class ReleasedWsc { constructor(classes: ClassModel, { convention, conditionWeight, constraintWeight, actionWeight, }?: WscOptions); ofPolicy(rules: readonly Rule[]): number; ofRule(rule: Rule): number; ofCondition(atom: Condition): number; ofConstraint(atom: Constraint, subjectType: string): number; }
}
declare module "released/model/acl" {
import type { ObjectModel } from "released/model/object-model";
export interface Grant { readonly subject: number; readonly resource: number; readonly action: string; }
export type GrantSink = (subject: number, resource: number, action: string) => void;
import { Acl } from "@orebac/model"; export { Acl };
export class ReleasedAcl implements Iterable<Grant> { readonly objects: ObjectModel; readonly actions: readonly string[]; readonly size: number; readonly firstGrant: Int32Array; readonly subjectOf: Int32Array; readonly actionOf: Int32Array; readonly resourceOf: Int32Array; constructor(objects: ObjectModel, grants: Iterable<Grant> | ((add: GrantSink) => void)); actionNumber(action: string): number; seek(subject: number, action: number, resource: number): number; find(subject: number, action: number, resource: number): number; has({ subject, resource, action }: Grant): boolean; grant(number: number): Grant; without(other: Acl): Acl; [Symbol.iterator](): Iterator<Grant>; }
}
declare module "released/model/class-model" {
import { type Location } from "released/model/input/diagnostic";
import { Language } from "released/model/language/language";
import type { Multiplicity } from "released/model/language/operator";
export interface FieldDeclaration { readonly name: string; readonly type: string; readonly multiplicity: Multiplicity; readonly at?: Location; }
export interface ClassDeclaration { readonly name: string; readonly parent?: string; readonly fields: readonly FieldDeclaration[]; readonly at?: Location; }
export interface Field extends FieldDeclaration { readonly owner: string; readonly isReference: boolean; }
export function isName(text: string): boolean;
import { ClassModel } from "@orebac/model"; export { ClassModel };
export class ReleasedClassModel { readonly language: Language; readonly names: readonly string[]; constructor(declarations: readonly ClassDeclaration[], language?: Language); has(name: string): boolean; declaration(name: string): ClassDeclaration; parent(name: string): string | undefined; children(name: string): readonly string[]; root(name: string): string; lineage(name: string): string[]; isA(name: string, ancestor: string): boolean; fields(name: string): Field[]; field(className: string, fieldName: string): Field | undefined; }
}
declare module "released/model/index" {
export { Acl, type Grant, type GrantSink } from "released/model/acl";
export { type ClassDeclaration, ClassModel, type Field, type FieldDeclaration, isName, } from "released/model/class-model";
export { assemble, type Dataset, type Fragment, type GrantTable, resolveGrants, unknownConstants, } from "released/model/input/assemble";
export { type Diagnostic, formatDiagnostic, InputError, type Location, type MissingExtension, quote, } from "released/model/input/diagnostic";
export { nearestName, Problems, unknownName } from "released/model/input/problems";
export { booleanDatatype, type Datatype } from "released/model/language/datatype";
export { Language, type LanguageParts, oralParts } from "released/model/language/language";
export { applyOperator, type ConditionForm, type ConstraintForm, type Multiplicity, type Operand, type Operator, type OperatorModifier, pinnedValue, spellingOf, } from "released/model/language/operator";
export type { PathModifier } from "released/model/language/path-modifier";
export { compareScalars, isSet, membersOf, type Scalar, setOf, type Value } from "released/model/language/value";
export { type FieldEntry, type ObjectDraft, ObjectModel, type ObjectRange, type OralObject, } from "released/model/object-model";
export { areComparable, isRepeatable, type Path, type PathStep, type TypedPath, typePath } from "released/model/path";
export { Random } from "released/model/random";
export { atomKey, type Condition, type Constraint, isIdentityCondition, normalizeRule, normalizeRules, type Rule, } from "released/model/rule";
export { followStep, meaningOf, navigate, satisfiesCondition, satisfiesConstraint } from "released/model/semantics";
export { type ConditionDraft, type ConstraintDraft, checkRules, type RuleDraft } from "released/model/well-formedness";
}
declare module "released/model/input/assemble" {
import { Acl } from "released/model/acl";
import { type ClassDeclaration } from "released/model/class-model";
import { Language } from "released/model/language/language";
import { type ObjectDraft, ObjectModel } from "released/model/object-model";
import type { Rule } from "released/model/rule";
import { type RuleDraft } from "released/model/well-formedness";
import { type Diagnostic, type Location } from "released/model/input/diagnostic";
export interface GrantTable { readonly file: string; readonly subjects: readonly string[]; readonly resources: readonly string[]; readonly actions: readonly string[]; readonly lines?: readonly number[]; readonly isDenial?: readonly boolean[]; readonly skipsUnknown?: boolean; readonly subjectTypes?: readonly (readonly string[])[]; readonly resourceTypes?: readonly (readonly string[])[]; }
export interface Fragment { readonly classes?: readonly ClassDeclaration[]; readonly objects?: readonly ObjectDraft[]; readonly rules?: readonly RuleDraft[]; readonly grants?: GrantTable; readonly warnings?: readonly Diagnostic[]; }
export interface Dataset { readonly objects: ObjectModel; readonly rules: readonly Rule[]; readonly acl?: Acl; }
export function assemble(fragments: readonly Fragment[], language?: Language): Dataset & { readonly warnings: readonly Diagnostic[]; };
export function resolveGrants(objects: ObjectModel, tables: readonly GrantTable[], warnings?: Diagnostic[]): Acl;
export function unknownConstants(objects: ObjectModel, rule: Rule, at?: Location): Diagnostic[];
}
declare module "released/model/input/diagnostic" {
import type { Language } from "released/model/language/language";
export interface Location { readonly file: string; readonly line?: number; readonly column?: number; }
export interface MissingExtension { readonly kind: "datatype" | "operator" | "mark" | "pathModifier"; readonly spelling: string; isIn(language: Language): boolean; }
export interface Diagnostic { readonly message: string; readonly at?: Location; readonly excerpt?: string; readonly missing?: MissingExtension; }
import { InputError } from "@orebac/model"; export { InputError };
export class ReleasedInputError extends Error { readonly name: string; readonly diagnostics: readonly Diagnostic[]; constructor(problem: string | readonly Diagnostic[], at?: Location); static [Symbol.hasInstance](value: unknown): boolean; withExcerpts(textOf: (file: string) => string | undefined): InputError; }
export function formatDiagnostic({ message, at, excerpt }: Diagnostic): string;
export function quote(text: string): string;
}
declare module "released/model/input/problems" {
import { type Location, type MissingExtension } from "released/model/input/diagnostic";
import { Problems } from "@orebac/model"; export { Problems };
export class ReleasedProblems { get count(): number; add(message: string, at?: Location, missing?: MissingExtension): undefined; attempt<T>(step: () => T): T | undefined; throwIfAny(): void; }
export function unknownName(what: string, name: string, known: Iterable<string>): string;
export function nearestName(name: string, known: Iterable<string>): string | undefined;
}
declare module "released/model/language/datatype" {
import type { Scalar } from "released/model/language/value";
export interface Datatype { readonly name: string; parse(text: string): Scalar | undefined; readonly expected?: string; readonly singleValued?: boolean; }
export const booleanDatatype: Datatype;
export const idDatatype: Datatype;
}
declare module "released/model/language/language" {
import { type Datatype } from "released/model/language/datatype";
import type { Operator, OperatorModifier } from "released/model/language/operator";
import type { PathModifier } from "released/model/language/path-modifier";
export interface LanguageParts { readonly datatypes?: readonly Datatype[]; readonly operators?: readonly Operator[]; readonly operatorModifiers?: readonly OperatorModifier[]; readonly pathModifiers?: readonly PathModifier[]; }
export const oralParts: { datatypes: Datatype[]; operators: readonly Operator[]; };
import { Language } from "@orebac/model"; export { Language };
export class ReleasedLanguage { readonly datatypes: readonly Datatype[]; readonly operators: readonly Operator[]; readonly pathModifiers: readonly PathModifier[]; constructor(...parts: readonly LanguageParts[]); static oral(...extensions: readonly LanguageParts[]): Language; datatype(name: string): Datatype | undefined; operator(name: string): Operator; operatorsSpelt(spelling: string, mark?: string): Operator[]; }
}
declare module "released/model/language/operator" {
import type { Scalar, Value } from "released/model/language/value";
export type Multiplicity = "one" | "optional" | "many";
export interface Operand { readonly type: string; readonly isReference: boolean; readonly multiplicity: Multiplicity; }
export interface ConditionForm { accepts(path: Operand): boolean; readonly requirement?: string; readonly constant: "single" | "set"; readonly singletonSpelling?: string; readonly selectsMembers?: boolean; candidates(values: readonly Value[], path: Operand): readonly Value[]; tightest?(chosen: readonly Value[], values: readonly Value[], path: Operand): readonly Value[]; merge?(a: Value, b: Value): Value | undefined; conjoin?(a: Value, b: Value): Value; }
export interface ConstraintForm { accepts(left: Operand, right: Operand): boolean; readonly requirement?: string; worthTrying?(left: Operand, right: Operand): boolean; readonly whenOverlapping?: "exactly" | "only"; readonly isEquality?: boolean; }
export interface Operator { readonly name: string; readonly spellings?: readonly string[]; readonly postfixForm?: { readonly operator: string; readonly mark: string; }; holds(left: Value, right: Value): boolean; readonly holdsWithoutValue?: boolean; readonly cost?: number; readonly condition?: ConditionForm; readonly constraint?: ConstraintForm; }
export interface OperatorModifier { readonly name: string; derive(base: Operator): Operator | undefined; }
export function applyOperator(operator: Operator, left: Value | undefined, right: Value | undefined): boolean;
export function spellingOf(operator: Operator): string;
export function pinnedValue(operator: Operator, constant: Value): Scalar | undefined;
}
declare module "released/model/language/path-modifier" {
export interface PathModifier { readonly name: string; readonly suffix: string; readonly cost?: number; follow<T>(start: T, next: (object: T) => readonly T[]): Iterable<T>; }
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
import type { ClassModel } from "released/model/class-model";
import { type Location } from "released/model/input/diagnostic";
import { type Value } from "released/model/language/value";
export type FieldEntry = readonly [ name: string, value: Value | null | undefined, at?: Location ];
export interface ObjectDraft { readonly className: string; readonly id: string; readonly fields: Iterable<FieldEntry>; readonly at?: Location; }
export interface OralObject { readonly className: string; readonly id: string; readonly fields: ReadonlyMap<string, Value>; }
export interface ObjectRange { readonly start: number; readonly end: number; }
import { ObjectModel } from "@orebac/model"; export { ObjectModel };
export class ReleasedObjectModel { readonly classes: ClassModel; readonly all: readonly OralObject[]; constructor(classes: ClassModel, drafts: Iterable<ObjectDraft>); range(className: string): ObjectRange; instances(className: string): OralObject[]; numberOf(className: string, id: string): number | undefined; lookUp(name: string): readonly number[]; nameOf(number: number): string; }
}
declare module "released/model/path" {
import type { ClassModel, Field } from "released/model/class-model";
import { type Location } from "released/model/input/diagnostic";
import type { Operand } from "released/model/language/operator";
import type { PathModifier } from "released/model/language/path-modifier";
export type Path = readonly string[];
export interface PathStep { readonly field: Field; readonly modifier?: PathModifier; }
export interface TypedPath extends Operand { readonly path: Path; readonly steps: readonly PathStep[]; readonly origin: string; }
export function typePath(classes: ClassModel, className: string, path: Path, at?: Location): TypedPath;
export function isRepeatable(classes: ClassModel, field: Field): boolean;
export function areComparable(classes: ClassModel, left: Operand, right: Operand): boolean;
}
declare module "released/model/random" {
import { Random } from "@orebac/model"; export { Random };
export class ReleasedRandom { readonly next: () => number; constructor(next: () => number); integer(least: number, most: number): number; chance(probability: number): boolean; pick<T>(items: readonly T[]): T; weighted<T>(items: readonly T[], weightOf: (item: T) => number): T; sample<T>(items: readonly T[], count: number): T[]; }
}
declare module "released/model/rule" {
import { type Value } from "released/model/language/value";
import type { Path } from "released/model/path";
export interface Condition { readonly path: Path; readonly operator: string; readonly value: Value; }
export interface Constraint { readonly subjectPath: Path; readonly operator: string; readonly resourcePath: Path; }
export interface Rule { readonly subjectType: string; readonly subjectCondition: readonly Condition[]; readonly resourceType: string; readonly resourceCondition: readonly Condition[]; readonly constraint: readonly Constraint[]; readonly actions: readonly string[]; }
export function atomKey(atom: Condition | Constraint): string;
export function isIdentityCondition({ path }: Condition): boolean;
export function normalizeRule(rule: Rule): Rule;
export function normalizeRules(rules: readonly Rule[]): Rule[];
}
declare module "released/model/semantics" {
import { Acl } from "released/model/acl";
import { type Value } from "released/model/language/value";
import type { ObjectModel, OralObject } from "released/model/object-model";
import { type Path, type PathStep } from "released/model/path";
import type { Condition, Constraint, Rule } from "released/model/rule";
export function navigate(objects: ObjectModel, object: OralObject, path: Path): Value | undefined;
export function followStep(objects: ObjectModel, start: OralObject, { field, modifier }: PathStep): OralObject[];
export function satisfiesCondition(objects: ObjectModel, object: OralObject, condition: Condition): boolean;
export function satisfiesConstraint(objects: ObjectModel, subject: OralObject, resource: OralObject, constraint: Constraint): boolean;
export function meaningOf(objects: ObjectModel, rules: readonly Rule[]): Acl;
}
declare module "released/model/well-formedness" {
import type { ClassModel } from "released/model/class-model";
import { type Location } from "released/model/input/diagnostic";
import { type Condition, type Constraint, type Rule } from "released/model/rule";
interface AtomSource { readonly mark?: string; readonly at?: Location; }
export interface ConditionDraft extends Condition, AtomSource { readonly impliesId?: boolean; }
export interface ConstraintDraft extends Constraint, AtomSource { }
export interface RuleDraft extends Rule { readonly subjectCondition: readonly ConditionDraft[]; readonly resourceCondition: readonly ConditionDraft[]; readonly constraint: readonly ConstraintDraft[]; readonly at?: Location; readonly subjectTypeAt?: Location; readonly resourceTypeAt?: Location; }
export function checkRules(classes: ClassModel, drafts: readonly RuleDraft[]): Rule[];
export {};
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
declare module "released/plugin/index" {
export { type Contribution, definePlugin, type ExtensionPoints, type Factory, type Plugin, type PointName, type Services, } from "released/plugin/plugin";
}
declare module "released/plugin/plugin" {
import type { Datatype, Language, Operator, OperatorModifier, PathModifier, Random } from "released/model/index";
import { ExtensionPoints } from "@orebac/plugin"; export { ExtensionPoints };
export interface ReleasedExtensionPoints { datatypes: Datatype; operators: Operator; operatorModifiers: OperatorModifier; pathModifiers: PathModifier; }
import { PointName } from "@orebac/plugin"; export { PointName };
export type ReleasedPointName = keyof ExtensionPoints;
export interface Services { readonly language: Language; readonly random: Random; all<P extends PointName>(point: P): readonly ExtensionPoints[P][]; chosen<P extends PointName>(point: P): ExtensionPoints[P]; }
export interface Factory<T> { readonly name: string; create(services: Services): T; }
export type Contribution<T> = (T | Factory<T>) & { readonly replaces?: boolean; };
export type Plugin = { readonly name: string; } & { readonly [P in PointName]?: readonly Contribution<ExtensionPoints[P]>[]; };
export function definePlugin<const P extends Plugin>(plugin: P): P;
}
declare module "released/report/explain" {
import { type Grant, type ObjectModel, type Rule } from "released/model/index";
export interface Step { readonly text: string; readonly holds: boolean; readonly evidence: readonly string[]; }
export interface RuleTrace { readonly number: number; readonly rule: Rule; readonly steps: readonly Step[]; }
export interface Explanation { readonly allowed: boolean; readonly rules: readonly RuleTrace[]; }
export function explain(objects: ObjectModel, rules: readonly Rule[], request: Grant): Explanation;
}
declare module "released/report/index" {
export { type Explanation, explain, type RuleTrace, type Step } from "released/report/explain";
export { type ReportOptions, writeReport } from "released/report/page/page";
export { sentenceOf } from "released/report/sentence";
}
declare module "released/report/page/page" {
import { Wsc } from "released/metrics/index";
import { type Acl, type Rule } from "released/model/index";
export interface ReportOptions { readonly title?: string; readonly reference?: readonly Rule[]; readonly wsc?: Wsc; readonly remarks?: readonly string[]; }
export function writeReport(acl: Acl, rules: readonly Rule[], options?: ReportOptions): string;
}
declare module "released/report/sentence" {
import { type Language, type Rule } from "released/model/index";
export function sentenceOf(rule: Rule, language: Language): string;
}
