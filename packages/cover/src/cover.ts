import type { IndexedRule } from "@orebac/evaluator";
import { type Acl, counted, isIdentityCondition, normalizeRules, type Rule } from "@orebac/model";
import type { ValidRules } from "./exact.js";
import { differences, exactAttempt, exactOrWeighed, type Inexact } from "./exact-or-weighed.js";
import type { Mining } from "./gathering/explainer.js";
import { explainByIdentity } from "./identities/by-identity.js";
import { withExceptions } from "./identities/exceptions.js";
import { leadsOrBetter, type Run, startRun } from "./leads.js";
import { FEW_GRANTS, MOST_MISTAKES } from "./parameters.js";
import type { CoverOptions } from "./run.js";

export interface CoverResult {
  readonly rules: Rule[];
  /** What the user should know of the search, such as that a path limit had to be lowered. */
  readonly remarks?: readonly string[];
  readonly statistics: {
    /** How many valid rules without ids there were to choose from; 0 if the rules are the leads of tables. */
    readonly candidates: number;
    /** No cheaper choice among those covers the same grants. It says nothing of other rules, or of those with ids. */
    readonly provedBest: boolean;
    /** The grants that no rule on attributes covers, and the rules that name ids for them. */
    readonly grantsById: number;
    readonly rulesById: number;
    /** Rules on attributes that cover so few grants that they may be coincidences. */
    readonly smallRules: number;
    readonly stoppedEarly: boolean;
    /** Present if the search used up a budget, or lowered a path limit. */
    readonly ranOutOfWork?: true;
  };
}

type Explained = ValidRules & { readonly remarks?: readonly string[] };

/**
 * The cover miner: gathers valid rules, and chooses the cheapest of them that grant exactly the ACL. If the ACL seems to
 * have mistakes, it gives the rules that were meant, with the exceptions by id.
 */
export async function mineCover(acl: Acl, options: CoverOptions): Promise<CoverResult> {
  const run = await startRun(acl, options, "exact");
  const { mining } = run;
  const found: Explained = run.plain ?? (await leadsOrBetter(run, acl, options, () => explain(run, acl)));
  const { rules, uncovered, candidates, isProved, remarks = [] } = found;
  const byId = uncovered.length > 0 ? await explainByIdentity(mining, acl, uncovered) : [];
  const all = [...rules, ...byId];
  const plain = all.filter(
    (rule) => ![...rule.subjectCondition, ...rule.resourceCondition].some(isIdentityCondition),
  );
  const stoppedEarly = options.signal?.aborted === true;
  const isSmall = (rule: IndexedRule): boolean => mining.evaluator.countGrants(rule, FEW_GRANTS) < FEW_GRANTS;
  return {
    rules: normalizeRules(all),
    remarks: [...remarks, ...run.remarks()],
    statistics: {
      candidates,
      provedBest: isProved && !(await mining.isStopped()),
      grantsById: plain.length === all.length ? 0 : acl.size - mining.evaluator.grants(plain).size,
      rulesById: all.length - plain.length,
      smallRules: plain.filter(isSmall).length,
      stoppedEarly,
      ...(run.remarks().length > 0 && { ranOutOfWork: true }),
    },
  };
}

async function explain({ mining, intended: led }: Run, acl: Acl): Promise<Explained> {
  if (led) {
    const exceptions = differences(acl, mining.evaluator.grants(led));
    return withAdvice(mining, acl, { rules: led, candidates: 0, exceptions });
  }
  const intended = await exactOrWeighed(mining, acl, await exactAttempt(mining, acl));
  return "exceptions" in intended ? withAdvice(mining, acl, intended) : intended;
}

async function withAdvice(
  mining: Mining,
  acl: Acl,
  { rules, candidates, exceptions }: Inexact,
): Promise<Explained> {
  const advice =
    `the ACL seems to have mistakes: ${counted(rules.length, "rule")} would give it but for ` +
    `${counted(exceptions, "exception")}, which are written in by id; "orebac audit" gives those rules, and lists the exceptions`;
  const seemsMistaken =
    exceptions > 0 && exceptions <= MOST_MISTAKES * acl.size && !(await mining.isStopped());
  return {
    ...withExceptions(mining, acl, rules),
    candidates,
    isProved: false,
    remarks: seemsMistaken ? [advice] : [],
  };
}
