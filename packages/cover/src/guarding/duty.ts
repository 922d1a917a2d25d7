import type { AclJudge, IndexedRule } from "@orebac/evaluator";
import type { Acl, Grant } from "@orebac/model";
import type { Literal } from "../body.js";

/** What one rule does for the data, which no guard may undo. */
export class Duty {
  readonly rule: IndexedRule;
  readonly #acl: Acl;
  readonly #covered: Int32Array;
  readonly #undecided: readonly Grant[];

  constructor(rule: IndexedRule, judge: AclJudge, undecided: readonly Grant[]) {
    this.rule = rule;
    this.#acl = judge.acl;
    this.#covered = judge.covered(rule);
    this.#undecided = undecided.filter(
      ({ subject, resource, action }) =>
        rule.actions.includes(action) && judge.evaluator.mayGrant(rule, subject, resource),
    );
  }

  /** Every atom holds for no grants, so such a rule says nothing about any. */
  get isEmpty(): boolean {
    return this.#covered.length === 0;
  }

  /** Whether the literal is true for each grant that the rule gives, and false for none that it may give. */
  survives({ part, atom }: Literal): boolean {
    const { subjectOf, resourceOf } = this.#acl;
    if (part === "constraint")
      return (
        this.#covered.every((grant) => atom.holds(subjectOf[grant], resourceOf[grant])) &&
        this.#undecided.every(({ subject, resource }) => atom.mayHold(subject, resource))
      );
    const objectOf = part === "subject" ? subjectOf : resourceOf;
    return (
      this.#covered.every((grant) => atom.holds(objectOf[grant])) &&
      this.#undecided.every((grant) => atom.mayHold(grant[part]))
    );
  }
}
