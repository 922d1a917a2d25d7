// What the functions at the extension points may return. Those of the language are in `@orebac/model`.
import { defaultParameters, type SearchProgress, type SurvivalContext } from "@orebac/evolutionary";
import type { VariationContext } from "@orebac/genetic-operators";
import { DerivationTree } from "@orebac/grammar-generator";
import type { DraftPolicy } from "@orebac/greedy";
import { type ClassModel, checkRules, nearestName, quote, type Rule } from "@orebac/model";
import { isPromise, type ResultCheck } from "@orebac/model/contracts";
import type { MiningProblem } from "@orebac/plugin";

const isTree = (value: unknown, args: readonly unknown[]): boolean =>
  DerivationTree.isWellFormed(value, (args.at(-1) as VariationContext).deriver.grammar);

export const offspringChecks: Record<string, ResultCheck> = {
  mutate: (tree, args) => (tree === undefined || isTree(tree, args) ? undefined : "an ill-formed tree"),
  cross: (trees, args) =>
    Array.isArray(trees) && [...trees].every((tree) => isTree(tree, args))
      ? undefined
      : "an ill-formed tree, or no list of trees",
};

export const score: ResultCheck = (result) =>
  Array.isArray(result) && result.length > 0 && result.findIndex(isNoNumber) < 0
    ? undefined
    : "no list of numbers";

const isNoNumber = (item: unknown): boolean => typeof item !== "number" || Number.isNaN(item);

export const cost: ResultCheck = (result) =>
  typeof result === "number" && Number.isFinite(result) && result >= 0
    ? undefined
    : "no finite number of 0 or more";

export const select: ResultCheck = (result, [population, count]) =>
  Array.isArray(result) &&
  result.length === count &&
  [...result].every((parent) => (population as unknown[]).includes(parent))
    ? undefined
    : `no list of ${count} of the population`;

export const initialize: ResultCheck = (trees, args) =>
  Array.isArray(trees) && trees.length > 0 && [...trees].every((tree) => isTree(tree, args))
    ? undefined
    : "no list of one or more well-formed trees";

function areDistinctMembers(chosen: readonly unknown[], population: readonly unknown[]): boolean {
  // Most survivals keep the order, which needs no look-up.
  let matched = 0;
  for (let i = 0; i < population.length; i++) if (population[i] === chosen[matched]) matched++;
  if (matched === chosen.length) return true;
  const left = new Set(population);
  return [...chosen].every((member) => left.delete(member));
}

export const survive: ResultCheck = (result, [population, context]) => {
  const { size } = context as SurvivalContext;
  return Array.isArray(result) &&
    result.length > 0 &&
    result.length <= size &&
    areDistinctMembers(result, population as unknown[])
    ? undefined
    : `no list of 1 to ${size} distinct members of the population`;
};

/** A search that has run this many times its `searchGenerations` is taken to be endless. */
const ENDLESS = 100;

export const isDone: ResultCheck = (result, [, progress]) => {
  if (typeof result !== "boolean") return "neither true nor false";
  const { generation, searchGenerations } = progress as SearchProgress;
  return result || generation < ENDLESS * Math.max(searchGenerations, defaultParameters.searchGenerations)
    ? undefined
    : `false for ${generation} generations; raise searchGenerations if so long a search is meant`;
};

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isPromise(value);
const isText = (value: unknown): boolean => typeof value === "string";
const isListOf = (value: unknown, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && [...value].every(fits);

const RULE_LISTS = ["subjectCondition", "resourceCondition", "constraint", "actions"];
const looksLikeRule = (value: unknown): value is Rule =>
  isRecord(value) && RULE_LISTS.every((key) => Array.isArray(value[key]));

function faultInRules(classes: ClassModel, rules: readonly Rule[]): string | undefined {
  try {
    checkRules(classes, rules);
    return undefined;
  } catch (error) {
    return `an ill-formed rule (${(error as Error).message})`;
  }
}

export const simplify: ResultCheck = (result, [rule, policy]) => {
  // `applies && simpler` leaves the rule as it is.
  if ((result ?? false) === false || result === rule) return undefined;
  if (!looksLikeRule(result)) return "neither a rule nor undefined";
  return faultInRules((policy as DraftPolicy).search.classes, result.actions.length > 0 ? [result] : []);
};

export const mine: ResultCheck = (result, [problem]) => {
  if (!isRecord(result) || !isListOf(result.rules, looksLikeRule))
    return "no rules (a miner must return { rules }, with a list of rules)";
  if (!isListOf(result.remarks ?? [], isText)) return "remarks that are no list of strings";
  if (!isRecord(result.statistics ?? {})) return "statistics that are no object";
  return faultInRules((problem as MiningProblem).acl.objects.classes, result.rules as Rule[]);
};

/** The lists that a reader may find, each with the members that its items need. */
const FOUND_LISTS: Readonly<Record<string, readonly string[]>> = {
  classes: ["name"],
  objects: ["className", "id", "fields"],
  rules: ["subjectType", "resourceType", ...RULE_LISTS],
  sheets: ["name", "forEachRow"],
  warnings: ["message"],
};

export const findings: ResultCheck = (result) => {
  if (!isRecord(result)) return "no object of findings";
  for (const [key, needed] of Object.entries(FOUND_LISTS)) {
    const isWhole = (item: unknown): boolean => isRecord(item) && needed.every((each) => each in item);
    if (!isListOf(result[key] ?? [], isWhole)) return `${key} that are no list of { ${needed.join(", ")} }`;
  }
  const absent = [...Object.keys(FOUND_LISTS), "grants"].filter((key) => !(key in result));
  for (const key of Object.keys(result)) {
    const meant = key === "roles" ? undefined : nearestName(key, absent);
    if (meant) return `the unknown key ${quote(key)} (did you mean ${quote(meant)}?)`;
  }
  return result.grants === undefined || isGrantTable(result.grants)
    ? undefined
    : "grants that are not { subjects, resources, actions }, lists of strings of one length";
};

function isGrantTable(table: unknown): boolean {
  const { subjects, resources, actions } = Object(table);
  return [subjects, resources, actions].every(
    (list) => isListOf(list, isText) && list.length === subjects.length,
  );
}

export const text: ResultCheck = (result) => (isText(result) ? undefined : "no string");

export const answers: ResultCheck = (result, [requests]) =>
  isListOf(result, (answer) => typeof answer === "boolean") &&
  Object(result).length === Object(requests).length
    ? undefined
    : "no list with true or false for each request";

export const exported: ResultCheck = (result) => {
  const { files, notes = [] } = Object(result);
  if (!(files instanceof Map) || ![...files].flat().every(isText))
    return "no { files }, a Map from names to text";
  return isListOf(notes, isText) ? undefined : "notes that are no list of strings";
};
