import { AclJudge, type IndexedRule } from "@orebac/evaluator";
import { type AccessLog, type Acl, normalizeRules } from "@orebac/model";
import type { Mining } from "./gathering/explainer.js";
import { type IntendedRules, reworded } from "./intended.js";
import { startRun } from "./leads.js";
import type { CoverOptions } from "./run.js";
import { Sample } from "./sampling/sample.js";
import { weigh } from "./weighing/weigh.js";
import { weighAll } from "./weighing/weigh-all.js";

export interface LoggedOptions extends CoverOptions {
  /** How much worse a wrong grant is than a wrong denial; 1 by default. */
  readonly wrongGrantCost?: number;
}

export interface LoggedRules extends IntendedRules {
  /** The share of the rules' grants that the log shows. */
  readonly completeness: number;
}

const FIRST_RATES = { excess: 1 / 8, absent: 0.7, denied: 1 / 32 };
/** These are held. Estimated, they would follow the first loose rules, and make denials ever cheaper to override. */
const DECIDED_RATES = { ...FIRST_RATES, excess: 1 / 16, denied: 1 / 1024 };
/** With this many denials for each permitted request, they alone can show where the rules end. */
const RICH_IN_DENIALS = 0.25;
/** If a log shows less than this share of the rules' grants, it means nothing that a request is absent. */
const SPARSE = 0.05;
/** Decisions are cheap to try rules on, so many more are used. */
const DECIDED_GRANTS = { most: 100_000, first: 60_000 };

/** The rules that a log's decisions seem to follow. What is not logged is unknown, and not denied. */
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
    { rules: mining.known, rates: FIRST_RATES },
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
