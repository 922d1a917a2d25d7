import type { IndexedRule } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { explainByAttributes } from "./by-attributes.js";
import { Explainer, type Mining } from "./gathering/explainer.js";
import { FirstPass } from "./gathering/gather.js";
import { Sample } from "./sampling/sample.js";
import { type Scope, withAction } from "./sampling/scope.js";

/** Rules on attributes that grant nothing beyond an ACL. */
export interface ValidRules {
  readonly rules: readonly IndexedRule[];
  /** The grants that they leave. */
  readonly uncovered: readonly number[];
  readonly candidates: number;
  readonly isProved: boolean;
}

interface Found extends ValidRules {
  readonly poorRules: number;
}

const SAMPLE_SIZE = { most: 50_000, first: 16_000 };
const MAX_SAMPLES = 16;
/** How many of the subjects that refute a rule join the sample. */
const REFUTATIONS = 16;

/** The search for the cheapest valid rules that cover all that any can, with `known` among the candidates. */
export class ExactSearch {
  readonly #mining: Mining;
  readonly #known: readonly IndexedRule[];
  readonly #sample: Sample;
  #pass: FirstPass;
  #round = 1;
  #found: Found | undefined;

  constructor(mining: Mining, acl: Acl, known: readonly IndexedRule[] = []) {
    this.#mining = mining;
    const isAboutAcl = ({ actions }: IndexedRule): boolean =>
      actions.every((action) => acl.actions.includes(action));
    this.#known = [...known, ...mining.known.filter(isAboutAcl)];
    this.#sample = new Sample(mining, acl, SAMPLE_SIZE);
    this.#pass = this.#startPass([]);
  }

  /**
   * There are no rules if the search wastes more than `allowance` seeds, as it does where the ACL has mistakes. Run again
   * with a larger allowance, it goes on from there.
   */
  async run(allowance: number): Promise<Found | undefined> {
    this.#found ??= await this.#goOn(allowance);
    return this.#found;
  }

  async #goOn(allowance: number): Promise<Found | undefined> {
    const mining = this.#mining;
    for (; await this.#pass.finish(allowance); this.#round++) {
      const { policy, candidates, poorRules, isProved } = await explainByAttributes(
        mining,
        this.#pass,
        allowance,
      );
      const rules = policy.map(({ rule }) => rule);
      const { valid, refuting, uncovered } = holdAgainst(this.#sample.whole, rules);
      const mayGoOn = this.#round < MAX_SAMPLES && !(await mining.isStopped());
      if (!mayGoOn || !this.#sample.learn(refuting, uncovered))
        return {
          rules: valid,
          uncovered,
          candidates,
          poorRules,
          isProved: isProved && refuting.length === 0,
        };
      this.#pass = this.#startPass(rules);
    }
    return undefined;
  }

  #startPass(earlier: readonly IndexedRule[]): FirstPass {
    const explainer = new Explainer(this.#mining, this.#sample.scope);
    for (const rule of new Set([...this.#known, ...earlier])) explainer.pool.offerRule(rule);
    return new FirstPass(this.#mining, explainer);
  }
}

/** Holds rules from a sample against the whole ACL. */
export function holdAgainst(
  whole: Scope,
  rules: readonly IndexedRule[],
): { valid: IndexedRule[]; refuting: number[]; uncovered: number[] } {
  const { acl } = whole;
  const covered = new Uint8Array(acl.size);
  const refuting: number[] = [];
  const valid = rules.flatMap((rule) => {
    let allowed: readonly number[] | undefined;
    const actions = rule.actions.filter((name) => {
      const action = acl.actionNumber(name);
      // Once one action has shown the rule's pairs, they need not be joined again for the next.
      let grants: ArrayLike<number> | undefined = allowed && withAction(acl, allowed, action);
      if (!grants) {
        const checked = whole.check(rule, action, REFUTATIONS);
        refuting.push(...checked.denied.map(([subject]) => subject));
        if (checked.denied.length > 0) return false;
        allowed = checked.grants;
        grants = allowed;
      }
      for (let i = 0; i < grants.length; i++) covered[grants[i]] = 1;
      return true;
    });
    return actions.length > 0 ? [{ ...rule, actions }] : [];
  });
  const uncovered: number[] = [];
  for (let grant = covered.indexOf(0); grant >= 0; grant = covered.indexOf(0, grant + 1))
    uncovered.push(grant);
  return { valid, refuting, uncovered };
}
