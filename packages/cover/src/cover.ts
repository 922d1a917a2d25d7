import type { IndexedRule } from "@orebac/evaluator";
import { type Acl, normalizeRules, type Rule } from "@orebac/model";
import { searchExactly, type ValidRules } from "./exact.js";
import type { Mining } from "./gathering/explainer.js";
import { explainByIdentity } from "./identities/by-identity.js";
import { withExceptions } from "./identities/exceptions.js";
import { ALLOWANCE, intendedBy } from "./intended.js";
import { type CoverOptions, startMining } from "./run.js";

export interface CoverResult {
  readonly rules: Rule[];
  /** What the user should know of the search, such as that a path limit had to be lowered. */
  readonly remarks?: readonly string[];
  readonly statistics: {
    /** How many valid rules without ids there were to choose from. */
    readonly candidates: number;
    /** No cheaper choice among those covers the same grants. It says nothing of other rules, or of those with ids. */
    readonly provedBest: boolean;
    /** The grants that no rule on attributes covers, and the rules that name ids for them. */
    readonly grantsById: number;
    readonly rulesById: number;
    /** Rules on attributes that cover so few grants that they may be coincidences. */
    readonly smallRules: number;
    readonly stoppedEarly: boolean;
  };
}

const FEW_GRANTS = 5;

/**
 * The cover miner: gathers valid rules, and chooses the cheapest of them that grant exactly the ACL. If the ACL seems to
 * have mistakes, it gives the rules that were meant, with the exceptions by id.
 */
export async function mineCover(acl: Acl, options: CoverOptions): Promise<CoverResult> {
  const mining = startMining(acl, options);
  const { rules, uncovered, candidates, isProved } = await explain(mining, acl);
  const byId = uncovered.length > 0 ? await explainByIdentity(mining, acl, uncovered) : [];
  const stoppedEarly = options.signal?.aborted === true;
  const isSmall = (rule: IndexedRule): boolean => mining.evaluator.countGrants(rule) < FEW_GRANTS;
  return {
    rules: normalizeRules([...rules, ...byId]),
    remarks: mining.vocabulary.lowerings,
    statistics: {
      candidates,
      provedBest: isProved && !stoppedEarly,
      grantsById: uncovered.length,
      rulesById: byId.length,
      smallRules: rules.filter(isSmall).length,
      stoppedEarly,
    },
  };
}

async function explain(mining: Mining, acl: Acl): Promise<ValidRules> {
  const found = await searchExactly(mining, acl, ALLOWANCE);
  if (found && (found.uncovered.length === 0 || (await mining.isStopped()))) return found;
  const intended = await intendedBy(mining, acl, found);
  if (!("meant" in intended)) return intended;
  return { ...withExceptions(mining, acl, intended.rules), candidates: intended.candidates, isProved: false };
}
