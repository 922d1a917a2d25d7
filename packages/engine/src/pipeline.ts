// The one way from evidence to rules that `mine`, `audit` and `learn` take: search, revise, guard and check.
import { addGuards, type GuardedRules, type GuardOptions } from "@orebac/cover";
import type { Acl, ObjectModel } from "@orebac/model";
import type { Settings } from "@orebac/plugin";
import type { Revised } from "./results.js";
import { pathLimitsOf } from "./settings.js";
import type { Setup } from "./setup.js";

export type Step = "search" | "revise" | "guard";

/** What each step means for one kind of evidence. A step that does not apply is left out. */
export interface Steps<Found extends Revised> {
  readonly objects: ObjectModel;
  readonly search: () => Promise<Found>;
  /** Revises the rules to keep by those found. */
  readonly revise?: (found: Found) => Found;
  /** Taken only with the setting `cautious`. */
  readonly guard?: (found: Found) => Found & GuardedRules;
  /** Holds a step's result against the evidence, afresh, and throws if they differ. */
  readonly check: (found: Found, step: Step) => void;
}

/** Each step's result is checked, so that no later step can hide its fault. */
export async function runPipeline<Found extends Revised>(
  { objects, search, revise, guard, check }: Steps<Found>,
  setup: Setup,
): Promise<Found & { readonly seed: number; readonly wsc: number }> {
  const checked = (step: Step, found: Found): Found => {
    check(found, step);
    return found;
  };
  const found = checked("search", await search());
  const revised = revise ? checked("revise", revise(found)) : found;
  const result = guard && setup.settings.cautious ? checked("guard", guard(revised)) : revised;
  return { ...result, seed: setup.seed, wsc: setup.wsc(objects).ofPolicy(result.rules) };
}

/** Of a revised policy, only the added rules get guards. */
export function withGuards<Found extends Revised>(
  found: Found,
  needed: Acl,
  settings: Settings,
  undecided?: GuardOptions["undecided"],
): Found & GuardedRules {
  const { rules, revision } = found;
  const fixed = revision?.changes.flatMap(({ from, to }) =>
    from === undefined || to === undefined ? [] : [rules[to]],
  );
  const guarded = addGuards(rules, needed, { undecided, fixed, limits: pathLimitsOf(settings) });
  return { ...found, ...guarded, ...(revision && { revision: { ...revision, rules: guarded.rules } }) };
}
