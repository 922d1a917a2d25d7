import {
  AclJudge,
  Catalogue,
  defaultPathLimits,
  Evaluator,
  type GrantSet,
  type IndexedRule,
  type PathLimits,
  type SearchSwitches,
} from "@orebac/evaluator";
import {
  compareScores,
  coveragePerSize,
  leastWsc,
  type PolicyQuality,
  type RuleQuality,
  type Score,
  Wsc,
} from "@orebac/metrics";
import type { Acl, ClassModel, Rule } from "@orebac/model";
import { departuresOf, type GreedyDepartures } from "./departures.js";

export interface SearchOptions extends Pick<SearchSwitches, "followRoutes" | "plausibleOnly"> {
  readonly limits?: Partial<PathLimits>;
  /** MCSE: up to this many conjuncts, simplification tries removing every subset. The default is 5. */
  readonly maxExhaustiveConjuncts?: number;
  readonly departures?: Partial<GreedyDepartures>;
  readonly wsc?: Wsc;
  readonly ruleQuality?: RuleQuality;
  readonly policyQuality?: PolicyQuality;
  /** An evaluator of the ACL's objects, to share its indexes with another search. */
  readonly evaluator?: Evaluator;
  /** Told what the user should know of the search, such as that a path limit had to be lowered. */
  readonly onRemark?: (remark: string) => void;
}

/** One mining problem, with the measures and indexes that the heuristics share. */
export class Search {
  readonly acl: Acl;
  readonly classes: ClassModel;
  readonly evaluator: Evaluator;
  readonly judge: AclJudge;
  readonly catalogue: Catalogue;
  readonly wsc: Wsc;
  readonly maxExhaustiveConjuncts: number;
  readonly departures: GreedyDepartures;
  readonly ruleQuality: RuleQuality;
  readonly #policyQuality: PolicyQuality;

  /** @throws InputError if the path limits admit too many atoms. */
  constructor(acl: Acl, options: SearchOptions = {}) {
    this.acl = acl;
    this.classes = acl.objects.classes;
    this.evaluator = options.evaluator ?? new Evaluator(acl.objects);
    this.judge = new AclJudge(this.evaluator, acl);
    this.catalogue = Catalogue.forAcl(this.evaluator, acl, options.limits, defaultPathLimits, options);
    if (this.catalogue.lowering) options.onRemark?.(this.catalogue.lowering);
    this.wsc = options.wsc ?? new Wsc(this.classes);
    this.maxExhaustiveConjuncts = options.maxExhaustiveConjuncts ?? 5;
    this.departures = departuresOf(options.departures);
    this.ruleQuality = options.ruleQuality ?? coveragePerSize;
    this.#policyQuality = options.policyQuality ?? leastWsc;
  }

  /** What the rules cost by the policy-quality metric; less is better. */
  cost(rules: readonly Rule[]): number {
    return rules.reduce(
      (sum, rule) => sum + this.#policyQuality.cost(rule, { wsc: this.wsc.ofRule(rule) }),
      0,
    );
  }

  /** Q_rul(ρ, SP), where SP is `among` or else the whole ACL. */
  quality(rule: IndexedRule, among?: GrantSet): Score {
    return this.ruleQuality.score(rule, {
      covered: this.judge.countCovered(rule, among),
      wsc: this.wsc.ofRule(rule),
    });
  }

  /** The rules from best to worst; equals keep their order. */
  ranked(rules: readonly IndexedRule[], among?: GrantSet): IndexedRule[] {
    if (rules.length === 1) return [...rules];
    return rules
      .map((rule) => ({ rule, score: this.quality(rule, among) }))
      .sort((a, b) => compareScores(b.score, a.score))
      .map(({ rule }) => rule);
  }
}
