import { AclJudge, type IndexedRule } from "@orebac/evaluator";
import { type AccessLog, type Acl, normalizeRules } from "@orebac/model";
import { reworded } from "./exact-or-weighed.js";
import type { Mining } from "./gathering/explainer.js";
import type { IntendedRules } from "./intended.js";
import { startRun } from "./leads.js";
import { DECIDED_RATES, LOG_RATES, RICH_IN_DENIALS, SPARSE } from "./parameters.js";
import type { CoverOptions } from "./run.js";
import { Sample } from "./sampling/sample.js";
import { weigh } from "./weighing/weigh.js";
import { weighAll } from "./weighing/weigh-all.js";

/** @internal */
export interface LoggedOptions extends CoverOptions {
  /** How much worse a wrong grant is than a wrong denial; 1 by default. */
  readonly wrongGrantCost?: number;
}

/** @internal */
export interface LoggedRules extends IntendedRules {
  /** The share of the rules' grants that the log shows. */
  readonly completeness: number;
}

/** Decisions are cheap to try rules on, so many more are used. */
const DECIDED_GRANTS = { most: 100_000, first: 60_000 };

/** The rules that a log's decisions seem to follow. What is not logged is unknown, and not denied. @internal */
export async function findLogged(log: AccessLog, options: LoggedOptions): Promise<LoggedRules> {
  const { mining, remarks } = await startRun(log.permitted, options, "partial");
  const { rules, completeness } = await learnFrom(mining, { ...log, wrongGrantCost: options.wrongGrantCost });
  return {
    rules: normalizeRules(rules),
    completeness,
    remarks: remarks(),
    stoppedEarly: options.signal?.aborted === true,
  };
}

async function learnFrom(
  mining: Mining,
  log: AccessLog & Pick<LoggedOptions, "wrongGrantCost">,
): Promise<{ rules: readonly IndexedRule[]; completeness: number }> {
  const { permitted, denied } = log;
  if (denied && denied.size >= RICH_IN_DENIALS * permitted.size) {
    const { scope } = new Sample(mining, permitted, DECIDED_GRANTS);
    const { rules } = await weigh(
      mining,
      scope,
      { ...log, kind: "decisions" },
      { rules: mining.known, rates: DECIDED_RATES },
      true,
    );
    const completeness = completenessOf(mining, rules, permitted);
    if (completeness < SPARSE || (await mining.isStopped())) return { rules, completeness };
  }
  const { weighed, meant } = await weighAll(
    mining,
    { ...log, kind: "log" },
    { rules: mining.known, rates: LOG_RATES },
  );
  const { rules } = await reworded(mining, weighed.rules, meant);
  return { rules, completeness: meant.size === 0 ? 0 : 1 - meant.without(permitted).size / meant.size };
}

/** Rule by rule, since their grants may be too many to list. */
function completenessOf({ evaluator }: Mining, rules: readonly IndexedRule[], permitted: Acl): number {
  const judge = new AclJudge(evaluator, permitted);
  const total = (count: (rule: IndexedRule) => number): number =>
    rules.reduce((sum, rule) => sum + count(rule), 0);
  return (
    total((rule) => judge.countCovered(rule)) /
    Math.max(
      1,
      total((rule) => evaluator.countGrants(rule)),
    )
  );
}
