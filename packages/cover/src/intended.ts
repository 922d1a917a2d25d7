import type { IndexedRule } from "@orebac/evaluator";
import { type Acl, atomKey, normalizeRules, type Rule } from "@orebac/model";
import { allowingForEscapes, type Reading } from "./escapes/escapes.js";
import { withoutExemptions } from "./escapes/exemptions.js";
import type { ValidRules } from "./exact.js";
import { bitsOf, differences, exactOrWeighed, type Inexact } from "./exact-or-weighed.js";
import { costOf, leadsOrBetter, type Run, startRun } from "./leads.js";
import { BENEFIT_OF_DOUBT, SAME_MEANING } from "./parameters.js";
import { type CoverOptions, startMining } from "./run.js";

/** @internal */
export interface IntendedRules {
  readonly rules: Rule[];
  /** What the user should know of the search, such as that a path limit had to be lowered. */
  readonly remarks: readonly string[];
  readonly stoppedEarly: boolean;
}

/** The rules that an ACL seems meant to follow. They are exact only if it seems to have no mistakes. @internal */
export async function findIntended(acl: Acl, options: CoverOptions): Promise<IntendedRules> {
  const first = await searchOnce(acl, options);
  const read = async (part: Acl): Promise<Reading | undefined> => {
    if (options.signal?.aborted) return undefined;
    const searched = await searchOnce(part, { ...options, leads: undefined, onProgress: undefined });
    return options.signal?.aborted ? undefined : readingOf(part, searched);
  };
  const lengthOf = (rules: readonly Rule[]): number => {
    // Afresh, since each search may add relations to the objects.
    const mining = startMining(acl, options);
    return bitsOf(
      mining,
      acl,
      rules.map((rule) => mining.evaluator.index(rule)),
    );
  };
  const withoutEscapes = async (): Promise<Rule[]> => {
    const { rules, evaluator } = await allowingForEscapes(readingOf(acl, first), { read, lengthOf });
    return withoutExemptions(evaluator, acl, rules, (rule) => lengthOf([rule]));
  };
  // An object whose value is unknown would pass for one that escapes a guard.
  const rules = acl.objects.hasUnknowns ? first.rules : await withoutEscapes();
  return { rules, remarks: first.run.remarks(), stoppedEarly: options.signal?.aborted === true };
}

interface Searched {
  readonly rules: Rule[];
  readonly run: Run;
}

function readingOf(acl: Acl, { rules, run }: Searched): Reading {
  const { evaluator } = run.mining;
  return { acl, rules, given: evaluator.grants(rules), evaluator };
}

/** A search that prices each mistaken grant by itself. */
async function searchOnce(acl: Acl, options: CoverOptions): Promise<Searched> {
  const run = await startRun(acl, options, "intended");
  const { mining, plain, led, intended } = run;
  const weigh = (): Promise<ValidRules | Inexact> => exactOrWeighed(mining, acl, { found: plain });
  const best = (): Promise<Pick<Inexact, "rules">> => {
    if (intended) return routedOrBetter(run, intended, weigh);
    // The few grants that the leads leave may be mistakes, or may show that a rule has been narrowed around some.
    return led?.uncovered.length ? weigh() : leadsOrBetter(run, acl, options, weigh);
  };
  const { rules } = await best();
  return { rules: normalizeRules(rules), run };
}

/**
 * The rules that the routes found beside the mistakes. A large catalogue is too slow to weigh, and too full of
 * coincidences. A small one is weighed too, since that knows more kinds of mistake. Where the two agree on what is
 * meant, the routes' wording is the likelier to hold on other data, unless the other costs clearly less.
 */
async function routedOrBetter(
  { mining, isSmall }: Run,
  routed: readonly IndexedRule[],
  weigh: () => Promise<Pick<Inexact, "rules">>,
): Promise<Pick<Inexact, "rules">> {
  if (!isSmall || (await mining.isStopped())) return { rules: routed };
  const weighed = await weigh();
  const [ours, theirs] = [routed, weighed.rules].map((rules) => mining.evaluator.grants(rules));
  const known = new Set(atomsOf(routed));
  const isReworded = atomsOf(weighed.rules).some((atom) => !known.has(atom));
  const meansTheSame = differences(ours, theirs) <= SAME_MEANING * ours.size;
  const isClearlyCheaper = BENEFIT_OF_DOUBT * costOf(mining, weighed) <= costOf(mining, { rules: routed });
  return isReworded && meansTheSame && !isClearlyCheaper ? { rules: routed } : weighed;
}

function atomsOf(rules: readonly Rule[]): string[] {
  return rules.flatMap((rule) =>
    [...rule.subjectCondition, ...rule.resourceCondition, ...rule.constraint].map(atomKey),
  );
}
