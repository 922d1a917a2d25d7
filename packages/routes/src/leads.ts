import { classPairs, type SearchSwitches } from "@orebac/evaluator";
import { switchesFor } from "@orebac/evaluator/internal";
import {
  type Acl,
  addRelation,
  normalizeRules,
  type ObjectModel,
  type Relation,
  type Rule,
} from "@orebac/model";
import { type Draft, draftsOf, merged } from "./search/drafts.js";
import { countOf } from "./search/matrix.js";
import { LenientSearch } from "./search/mistakes.js";
import { Search, shareCovered } from "./search/search.js";
import type { Task } from "./search/task.js";
import { RuleWriter } from "./writing/writer.js";

/** What the routes through some tables say of an ACL. */
export interface Leads {
  /** Those that the rules need and the classes lack, each after those that it uses. */
  readonly relations: readonly Relation[];
  /** The cheapest rules that give nothing beyond the ACL, as far as the subjects and resources that were looked at show. */
  readonly valid: readonly Rule[];
  /** The share of the grants that were looked at which those give. */
  readonly coverage: number;
  /** If those are not all: the rules that say most of the ACL, though they may give more, as where it has mistakes. */
  readonly likely: readonly Rule[];
  /** If mistakes were weighed: the rules that the ACL follows but for those. */
  readonly intended?: readonly Rule[];
  /** A line for each budget that ran out. */
  readonly remarks: readonly string[];
}

export interface LeadOptions {
  /** False if the grants have mistakes, or are only a part, as a log's are. No valid rules are then sought. */
  readonly isExact?: boolean;
  /** Mistakes are weighed if the valid rules leave more than this share of the grants. By default they never are. */
  readonly mostUnexplained?: number;
  /** Ends the search early, with the best so far. */
  readonly signal?: AbortSignal;
  /** Told about how many of the ACL's grants are covered so far. */
  readonly onProgress?: (covered: number) => void;
}

const BREATH_MS = 25;

/** Searches the routes between an ACL's subjects and resources. It changes nothing: `adoptRelations` does. */
export async function findLeads(
  acl: Acl,
  { isExact = true, mostUnexplained = 1, signal, onProgress }: LeadOptions = {},
): Promise<Leads> {
  const search = new Search(acl);
  const lenient = new LenientSearch(search.customs);
  let breathedAt = performance.now();
  function* steps(): Generator<void> {
    yield* search.run(isExact, mostUnexplained === 0);
    if (search.noise || 1 - shareCovered(search.tasks) > mostUnexplained) yield* lenient.run(search.tasks);
  }
  for (const _ of steps()) {
    // The clock decides only when a signal can get through, never what is searched.
    if (!(signal || onProgress) || performance.now() - breathedAt < BREATH_MS) continue;
    onProgress?.(Math.floor(acl.size * shareSearched(search, acl)));
    // A browser has no setImmediate.
    await new Promise<void>((resume) => (globalThis.setImmediate ?? setTimeout)(resume));
    breathedAt = performance.now();
    if (signal?.aborted) break;
  }
  if (signal?.aborted) for (const task of search.tasks) task.choose();
  return leadsOf(search, isExact && !search.noise, lenient.tasks);
}

/**
 * Readies an ACL's objects for a miner: they gain the leads' relations, and their catalogues the leads' atoms.
 * Without `followRoutes`, or if nothing joins their classes, they are left as they are and have no leads.
 */
export async function followLeads(
  acl: Acl,
  options: LeadOptions & Pick<SearchSwitches, "followRoutes"> = {},
): Promise<Leads | undefined> {
  return hasRoutes(acl, options) ? adopt(acl.objects, await findLeads(acl, options)) : undefined;
}

/** The same without a pause, for callers that cannot wait. */
export function followLeadsAtOnce(acl: Acl, options: SearchSwitches = {}): Leads | undefined {
  if (!hasRoutes(acl, options)) return undefined;
  const search = new Search(acl);
  for (const _ of search.run(true));
  return adopt(acl.objects, leadsOf(search, true));
}

/** Gives the objects the relations as fields, so that the rules can be evaluated and written. */
export function adoptRelations(objects: ObjectModel, { relations }: Pick<Leads, "relations">): void {
  for (const relation of relations) addRelation(objects, relation);
}

/** Whether some table refers to more than a label. If none does, every miner's catalogue has all that a rule could say. */
function hasRoutes(acl: Acl, switches: SearchSwitches): boolean {
  const { classes } = acl.objects;
  if (!switchesFor(classes, switches).followRoutes) return false;
  const parties = new Set(classPairs(acl).flatMap((pair) => pair.flatMap((name) => classes.lineage(name))));
  const isLabel = (name: string): boolean => !parties.has(name) && classes.fields(name).length === 0;
  const refersFurther = (name: string): boolean =>
    classes
      .fields(name)
      .some(({ isReference, type }) => isReference && !(parties.has(name) && isLabel(type)));
  return classes.names.some(refersFurther);
}

function adopt(objects: ObjectModel, leads: Leads): Leads {
  adoptRelations(objects, leads);
  objects.suggest([...leads.valid, ...leads.likely, ...(leads.intended ?? [])]);
  return leads;
}

/** The actions that have no task yet count as not covered. */
function shareSearched({ tasks }: Search, { actions }: Acl): number {
  const shares = tasks.map(({ uncovered, granted }) => 1 - countOf(uncovered) / countOf(granted));
  return shares.reduce((sum, share) => sum + share, 0) / Math.max(tasks.length, actions.length);
}

function leadsOf(
  { tasks, graph, remarks }: Search,
  isExact: boolean,
  lenientTasks: readonly Task[] = [],
): Leads {
  const writer = new RuleWriter(graph.classes);
  const coverage = isExact ? shareCovered(tasks) : 0;
  // The plainest rules come first, and get the plainest names for their relations.
  const write = (drafts: readonly Draft[]): Rule[] =>
    normalizeRules(
      drafts.map(({ body, tasks: own }) => {
        const { subjectType, resourceType } = own[0].field.sample;
        return writer.write(
          body,
          subjectType,
          resourceType,
          own.map(({ action }) => action),
        );
      }),
    );
  const chosenIn = (some: readonly Task[]): Draft[] =>
    draftsOf(some, ({ chosen }) => chosen.map(({ body }) => body));
  const intended = lenientTasks.length > 0 ? write(merged(chosenIn(lenientTasks))) : undefined;
  const valid = isExact ? write(merged(chosenIn(tasks))) : [];
  const likely = coverage < 1 ? write(draftsOf(tasks, (task) => task.likely)) : [];
  return { relations: writer.relations, valid, coverage, likely, intended, remarks };
}
