import type { IndexedRule } from "@orebac/evaluator";
import { type Body, conjoined, keyOf, onParents, ruleOf } from "./body.js";
import type { Prices } from "./prices.js";
import { type Pair, type Scope, withAction } from "./sampling/scope.js";

/** A valid rule that the policy may have. */
export interface Candidate {
  readonly rule: IndexedRule;
  readonly cost: number;
  /** Its grants in the scope: a list for each action. Candidates with one body share them. */
  readonly grants: readonly Int32Array[];
}

export function countGrants({ grants }: Candidate): number {
  return grants.length * grants[0].length;
}

interface Entry {
  readonly body: Body;
  /** By the number of each action that the body is valid for. */
  readonly grants: ReadonlyMap<number, Int32Array>;
  readonly candidates: Map<string, Candidate>;
}

/** How many denials are reported for an invalid rule. */
const COUNTEREXAMPLES = 12;

/** The valid rules found so far. */
export class Pool {
  readonly #scope: Scope;
  readonly #prices: Prices;
  readonly #entries = new Map<string, Entry>();

  constructor(scope: Scope, prices: Prices) {
    this.#scope = scope;
    this.#prices = prices;
  }

  get candidates(): Candidate[] {
    return [...this.#entries.values()].flatMap(({ candidates }) => [...candidates.values()]);
  }

  /** The grants of a candidate's body, for every action that it is valid for. */
  reach({ rule }: Candidate): Iterable<Int32Array> {
    return (this.#entries.get(keyOf(rule)) as Entry).grants.values();
  }

  /** Keeps a rule if it is valid, along with its variants in other actions and on wider classes. Otherwise, shows why not. */
  offer(given: Body, actions: readonly number[]): Candidate | Pair[] {
    const { evaluator } = this.#scope;
    const body = conjoined(evaluator, given);
    const key = keyOf(body);
    let entry = this.#entries.get(key);
    if (!entry) {
      const { grants, denied } = this.#scope.check(body, actions[0], COUNTEREXAMPLES);
      if (denied.length > 0 || grants.length === 0) return denied;
      entry = this.#enter(body, grants);
      this.#entries.set(key, entry);
      for (const wider of onParents(evaluator, body)) this.offer(wider, actions);
    }
    const { grants } = entry;
    const lacking = actions.find((action) => !grants.has(action));
    return lacking === undefined
      ? this.#candidate(entry, actions)
      : this.#scope.check(body, lacking, COUNTEREXAMPLES).denied;
  }

  offerRule(rule: IndexedRule): Candidate | Pair[] {
    return this.offer(
      rule,
      rule.actions.map((action) => this.#scope.acl.actionNumber(action)),
    );
  }

  #enter(body: Body, covered: readonly number[]): Entry {
    const { acl } = this.#scope;
    const grants = new Map<number, Int32Array>();
    for (let action = 0; action < acl.actions.length; action++) {
      const same = withAction(acl, covered, action);
      if (same) grants.set(action, same);
    }
    const entry = { body, grants, candidates: new Map() };
    const all = [...grants.keys()];
    this.#candidate(entry, all);
    for (const action of all) this.#candidate(entry, [action]);
    return entry;
  }

  #candidate({ body, grants, candidates }: Entry, actions: readonly number[]): Candidate {
    let candidate = candidates.get(actions.join());
    if (!candidate) {
      const rule = ruleOf(
        body,
        actions.map((action) => this.#scope.acl.actions[action]),
      );
      candidate = {
        rule,
        cost: this.#prices.ofRule(rule),
        grants: actions.map((action) => grants.get(action) as Int32Array),
      };
      candidates.set(actions.join(), candidate);
    }
    return candidate;
  }
}
