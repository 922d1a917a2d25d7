import { AclJudge, Evaluator, GrantSet, type IndexedRule } from "@orebac/evaluator";
import { Acl, type Rule } from "@orebac/model";
import { independentCases } from "./cases.js";

/** What is known of the grants today. */
export interface Evidence {
  readonly permitted: Acl;
  /** For a log, the requests that it denies. Nothing else then speaks against a rule. */
  readonly denied?: Acl;
  /** Whether it may hold mistakes. If not, one wrong grant breaks a rule. */
  readonly isNoisy?: boolean;
}

/** Mistakes are taken to be at least this common in noisy evidence, however clean it looks. */
const LEAST_NOISE = 1 / 64;
/** The bits of surprise that justify changing a reviewed policy: about what it takes to write a short rule. */
const ENOUGH_BITS = 20;

/**
 * Decides whether a rule holds. Where freshly mined rules depart from noisy evidence, that is the noise, so a rule is
 * judged only on what it grants beyond them. No rule's grants are listed, if the evidence is a log.
 */
export class Standard {
  readonly evaluator: Evaluator;
  /** Of the permitted requests. */
  readonly judge: AclJudge;
  /** The permitted requests that the mined rules give, which a revised policy should give too. */
  readonly explained: Int32Array;
  readonly #unexplained: GrantSet;
  readonly #denials: AclJudge | undefined;
  /** The requests that the mined rules give although they are refused. */
  readonly #excused: AclJudge;
  readonly #noise: number;

  constructor({ permitted, denied, isNoisy }: Evidence, mined: readonly Rule[]) {
    this.evaluator = new Evaluator(permitted.objects);
    this.judge = new AclJudge(this.evaluator, permitted);
    this.#denials = denied && new AclJudge(this.evaluator, denied);
    const unexplained = uncovered(this.judge, mined);
    this.#unexplained = unexplained;
    this.explained = Int32Array.from(permitted.subjectOf.keys()).filter((grant) => !unexplained.has(grant));
    const excused = isNoisy ? this.#refusedAmong(mined) : new Acl(permitted.objects, []);
    this.#excused = new AclJudge(this.evaluator, excused);
    const measured = excused.size / (excused.size + this.explained.length + 1);
    this.#noise = isNoisy ? Math.max(measured, LEAST_NOISE) : 0;
  }

  /** Whether the evidence is silent on most requests. That a rule holds is then no reason to widen it. */
  get isPartial(): boolean {
    return this.#denials !== undefined;
  }

  get isExact(): boolean {
    return this.#noise === 0 && !this.isPartial;
  }

  /** Whether a subject's or a resource's grants may all be wrong together, and be left as findings. */
  get allowsDrift(): boolean {
    return this.#noise > 0 && !this.isPartial;
  }

  /** The independent cases among these permitted grants. */
  casesAmong(grants: Iterable<number>): number {
    return independentCases(Array.from(grants, (grant) => this.judge.acl.grant(grant)));
  }

  /** The independent cases among the rule's wrong grants. It lists them, so it is not for a log. */
  wrongCases(rule: IndexedRule): number {
    return independentCases(this.evaluator.grants([rule]).without(this.judge.acl).without(this.#excused.acl));
  }

  /** How many of the rule's grants are refused, and are not put down to noise. */
  wrongGrants(rule: IndexedRule): number {
    const refused =
      this.#denials?.countCovered(rule) ?? this.evaluator.countGrants(rule) - this.judge.countCovered(rule);
    return refused - this.#excused.countCovered(rule);
  }

  holds(rule: IndexedRule, wrong: number = this.wrongGrants(rule)): boolean {
    if (wrong === 0 || this.#noise === 0) return wrong === 0;
    return surprise(wrong, this.judge.countCovered(rule, this.#unexplained), this.#noise) < ENOUGH_BITS;
  }

  /** Whether a mined rule is worth adding for so many of its grants. The search has judged it only on all of them. */
  isWorthAdding(rule: IndexedRule, gain: number): boolean {
    return surprise(gain, 0, this.#noise) >= ENOUGH_BITS || 2 * gain > this.judge.covered(rule).length;
  }

  #refusedAmong(rules: readonly Rule[]): Acl {
    if (!this.#denials) return this.evaluator.grants(rules).without(this.judge.acl);
    const { acl } = this.#denials;
    const upheld = uncovered(this.#denials, rules);
    return new Acl(acl.objects, (add) => {
      for (let i = 0; i < acl.size; i++)
        if (!upheld.has(i)) add(acl.subjectOf[i], acl.resourceOf[i], acl.actions[acl.actionOf[i]]);
    });
  }
}

/** The grants of the judge's ACL that none of the rules gives. */
export function uncovered(judge: AclJudge, rules: readonly Rule[]): GrantSet {
  const rest = new GrantSet(judge.acl.size);
  for (const rule of rules) rest.removeAll(judge.covered(judge.evaluator.index(rule)));
  return rest;
}

/** The bits saved by giving these mistakes a rate of their own, if that is above the rate of noise. */
function surprise(wrong: number, right: number, noise: number): number {
  const rate = wrong / (wrong + right);
  if (!(rate > noise)) return 0;
  const onRight = right === 0 ? 0 : right * Math.log2((1 - rate) / (1 - noise));
  return wrong * Math.log2(rate / noise) + onRight;
}
