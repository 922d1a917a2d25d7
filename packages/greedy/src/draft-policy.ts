import type { IndexedRule } from "@orebac/evaluator";
import type { Search } from "./search.js";

/** Valid rules under revision. It counts how many cover each grant, so it knows at once what a change would lose. */
export class DraftPolicy {
  readonly search: Search;
  readonly #rules = new Set<IndexedRule>();
  readonly #coverCount: Int32Array;

  constructor(search: Search, rules: readonly IndexedRule[]) {
    this.search = search;
    this.#coverCount = new Int32Array(search.acl.size);
    this.replace([], rules);
  }

  get rules(): IndexedRule[] {
    return [...this.#rules];
  }

  has(rule: IndexedRule): boolean {
    return this.#rules.has(rule);
  }

  /** The grants that only this rule of the policy covers. */
  soleGrants(rule: IndexedRule): Int32Array {
    return this.search.judge.covered(rule).filter((grant) => this.#coverCount[grant] === 1);
  }

  /** Whether `added` are valid, and cover all that removing `removed` would lose. */
  canReplace(removed: readonly IndexedRule[], added: readonly IndexedRule[]): boolean {
    const { judge } = this.search;
    if (!added.every((rule) => judge.isValid(rule))) return false;
    this.#count(removed, added);
    const keepsAll = removed.every((rule) =>
      judge.covered(rule).every((grant) => this.#coverCount[grant] > 0),
    );
    this.#count(added, removed);
    return keepsAll;
  }

  replace(removed: readonly IndexedRule[], added: readonly IndexedRule[]): void {
    this.#count(
      removed.filter((rule) => this.#rules.delete(rule)),
      added.filter((rule) => !this.#rules.has(rule) && this.#rules.add(rule)),
    );
  }

  #count(removed: readonly IndexedRule[], added: readonly IndexedRule[]): void {
    const { judge } = this.search;
    for (const rule of removed) for (const grant of judge.covered(rule)) this.#coverCount[grant]--;
    for (const rule of added) for (const grant of judge.covered(rule)) this.#coverCount[grant]++;
  }
}
