import type { Acl } from "@orebac/model";
import type { Evaluator, IndexedRule } from "./evaluator.js";
import type { GrantSet } from "./grant-set.js";
import type { Matches } from "./matches.js";

export interface Tally {
  /** All of the rule's grants. */
  readonly granted: number;
  /** Those that the ACL has. */
  readonly allowed: number;
  /** Those in the set that was asked about. */
  readonly wanted: number;
}

/** Holds rules against one ACL (SP₀). The work follows the ACL's grants, never all pairs of objects. */
export class AclJudge {
  readonly evaluator: Evaluator;
  readonly acl: Acl;
  readonly #covered = new WeakMap<IndexedRule, Int32Array>();
  readonly #scratch: Int32Array;

  constructor(evaluator: Evaluator, acl: Acl) {
    this.evaluator = evaluator;
    this.acl = acl;
    this.#scratch = new Int32Array(acl.size);
  }

  /** valid(ρ): the rule grants nothing beyond the ACL. */
  isValid(rule: IndexedRule): boolean {
    return this.allows(this.evaluator.matches(rule), rule.actions);
  }

  /** Whether the ACL has each of the actions on each of the pairs. Stops at the first subject that shows not. */
  allows(matches: Matches, actions: readonly string[]): boolean {
    return this.#collectAllowed(matches, actions) >= 0;
  }

  /** How many grants `among` the pairs and actions cover, or -1 if the ACL does not allow them all. */
  countIfAllowed(matches: Matches, actions: readonly string[], among: GrantSet): number {
    const end = this.#collectAllowed(matches, actions);
    return end < 0 ? -1 : among.count(this.#scratch, end);
  }

  /** ⟦ρ⟧ ∩ SP₀, as ascending grant numbers. Read only. */
  covered(rule: IndexedRule): Int32Array {
    let covered = this.#covered.get(rule);
    if (!covered) {
      covered = this.#scratch.slice(0, this.#collectAll(rule));
      this.#covered.set(rule, covered);
    }
    return covered;
  }

  /** How many of the ACL's grants, or of those `among`, the rule covers. */
  countCovered(rule: IndexedRule, among?: GrantSet): number {
    const cached = this.#covered.get(rule);
    const length = cached?.length ?? this.#collectAll(rule);
    return among ? among.count(cached ?? this.#scratch, length) : length;
  }

  /** Counts a rule's grants in one pass, whether or not it is valid. */
  tally(rule: IndexedRule, among: GrantSet): Tally {
    const matches = this.evaluator.matches(rule);
    const { subjects } = matches;
    const numbers = rule.actions.map((action) => this.acl.actionNumber(action));
    let pairs = 0;
    let allowed = 0;
    for (let subject = subjects.first(); subject >= 0; subject = subjects.next(subject + 1)) {
      if (!matches.select(subject)) continue;
      pairs += matches.count(Number.POSITIVE_INFINITY);
      for (const action of numbers) allowed = this.#collect(matches, subject, action, allowed);
    }
    return { granted: pairs * numbers.length, allowed, wanted: among.count(this.#scratch, allowed) };
  }

  #collectAllowed(matches: Matches, actions: readonly string[]): number {
    const { subjects } = matches;
    const numbers = actions.map((action) => this.acl.actionNumber(action));
    let end = 0;
    for (let subject = subjects.first(); subject >= 0; subject = subjects.next(subject + 1)) {
      if (!matches.select(subject)) continue;
      let size = -1;
      for (const action of numbers) {
        const granted = this.#collect(matches, subject, action, end) - end;
        if (size < 0) size = matches.count(granted);
        if (size > granted) return -1;
        end += granted;
      }
    }
    return end;
  }

  #collectAll(rule: IndexedRule): number {
    const matches = this.evaluator.matches(rule);
    const { subjects } = matches;
    const { firstGrant } = this.acl;
    const numbers = rule.actions.map((action) => this.acl.actionNumber(action)).sort((a, b) => a - b);
    let end = 0;
    for (let subject = subjects.first(); subject >= 0; subject = subjects.next(subject + 1)) {
      if (firstGrant[subject] === firstGrant[subject + 1] || !matches.select(subject)) continue;
      for (const action of numbers) end = this.#collect(matches, subject, action, end);
    }
    return end;
  }

  /** Appends to the scratch list, at `end`, the subject's grants of this action within the selected row. */
  #collect(matches: Matches, subject: number, action: number, end: number): number {
    const { actionOf, resourceOf, firstGrant } = this.acl;
    const { range } = matches.resources;
    const last = firstGrant[subject + 1];
    const scratch = this.#scratch;
    let next = end;
    for (let grant = this.acl.seek(subject, action, range.start); grant < last; grant++) {
      const resource = resourceOf[grant];
      if (actionOf[grant] !== action || resource >= range.end) break;
      if (matches.has(resource)) scratch[next++] = grant;
    }
    return next;
  }
}
