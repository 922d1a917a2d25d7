import {
  AclJudge,
  Catalogue,
  Evaluator,
  type IndexedRule,
  type Verdict,
  verify,
  verifyLog,
} from "@orebac/evaluator";
import { assessTrust, type Trust, type Weakness, type Wsc } from "@orebac/metrics";
import { type Acl, type Grant, Reliance, type Rule } from "@orebac/model";
import { type Doubts, doubtsAbout } from "./alternatives.js";
import { type Questions, questionsAbout } from "./questions/questions.js";

/** A reason to look at a rule again. */
export type Flag = "extra" | Weakness | "weakGuard" | "cache" | "redundant";

export interface RuleReview {
  readonly number: number;
  readonly rule: IndexedRule;
  readonly wsc: number;
  /** Grants of the ACL that it covers, those that no other rule does, and what it grants beyond the ACL. */
  readonly covered: number;
  readonly sole: number;
  readonly extra: number;
  /** For a log: how many of the extra grants it shows denied. It says nothing of the others. */
  readonly denied?: number;
  readonly examples: readonly Grant[];
  readonly flags: readonly Flag[];
  /** Absent where they were not looked for. */
  readonly doubts?: Doubts;
}

/** What a log has beside its permitted requests. */
export interface LogFacts {
  readonly denied?: Acl;
  /** The estimated share of the rules' grants that it shows. */
  readonly completeness: number;
  /** How it was read. */
  readonly notes?: readonly string[];
}

export interface Review {
  readonly acl: Acl;
  /** Present if `acl` holds the permitted requests of a log. */
  readonly log?: LogFacts;
  readonly verdict: Verdict;
  readonly wsc: number;
  readonly rules: readonly RuleReview[];
  readonly trust: Trust;
  /** Absent for a log, whose rules may grant far more than it shows. */
  readonly questions?: Questions;
  /** Says so if alternatives were sought on shorter paths than usual. */
  readonly lowering?: string;
}

const EXAMPLES = 4;
const MAX_DOUBTED = 200;

/** The facts that a reviewer needs about each rule. In an audit, what a rule grants beyond the ACL is no fault of it. */
export function review(
  acl: Acl,
  given: readonly Rule[],
  wsc: Wsc,
  { isAudit = false, log }: { readonly isAudit?: boolean; readonly log?: LogFacts } = {},
): Review {
  const evaluator = new Evaluator(acl.objects);
  const judge = new AclJudge(evaluator, acl);
  const catalogue = Catalogue.forAcl(evaluator, acl);
  const verdict = log ? verifyLog(given, { permitted: acl, denied: log.denied }) : verify(given, acl);
  const denials = log && new AclJudge(evaluator, verdict.extra);
  const rules = given.map((rule) => evaluator.index(rule));
  const counts = new Int32Array(acl.size);
  for (const rule of rules) for (const grant of judge.covered(rule)) counts[grant]++;
  const trust = assessTrust(acl, given, { isExact: verdict.exact });
  const { relations } = new Reliance(acl.objects.classes, given);
  let doubted = 0;
  const reviews = rules.map((rule, i): RuleReview => {
    const covered = judge.covered(rule);
    const sole = covered.filter((grant) => counts[grant] === 1);
    const extra = log || verdict.extra.size > 0 ? evaluator.countGrants(rule) - covered.length : 0;
    const signs: Record<Flag, boolean> = {
      extra: extra > 0 && !isAudit,
      ids: trust.weak.ids.rules.includes(i + 1),
      standIns: trust.weak.standIns.rules.includes(i + 1),
      few: trust.weak.few.rules.includes(i + 1),
      weakGuard: trust.guards?.some((guard) => guard.rules.includes(i + 1)) ?? false,
      cache: trust.caches?.some((cache) => cache.rules.includes(i + 1)) ?? false,
      redundant: sole.length === 0,
    };
    const pool = sole.length > 0 ? sole : covered;
    const shown = Math.min(EXAMPLES, pool.length);
    return {
      number: i + 1,
      rule,
      wsc: wsc.ofRule(rule),
      covered: covered.length,
      sole: sole.length,
      extra,
      denied: denials?.countCovered(rule),
      examples: Array.from({ length: shown }, (_, k) =>
        acl.grant(pool[Math.floor((k * pool.length) / shown)]),
      ),
      flags: (Object.keys(signs) as Flag[]).filter((flag) => signs[flag]),
      // Alternatives are tried on a list of the rule's grants, which may be far longer than a log.
      doubts:
        !log && covered.length > 0 && doubted++ < MAX_DOUBTED
          ? doubtsAbout(rule, acl, catalogue, wsc, relations)
          : undefined,
    };
  });
  return {
    acl,
    log,
    verdict,
    wsc: wsc.ofPolicy(given),
    rules: reviews,
    trust,
    questions: log ? undefined : questionsAbout(verdict.exact ? acl : evaluator.grants(given), given, trust),
    lowering: log ? undefined : catalogue.lowering,
  };
}
