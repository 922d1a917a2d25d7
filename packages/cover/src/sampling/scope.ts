import { type Evaluator, type Matches, ObjectSet } from "@orebac/evaluator";
import type { Acl } from "@orebac/model";
import { type Body, bodyOf, type Types } from "../body.js";

export type Pair = readonly [subject: number, resource: number];

/** To test so few pairs one by one is cheaper than to index each constraint over all pairs. */
const FEW_PAIRS = 256;

/** The subjects that a search answers for, each with all its grants and denials. A large ACL is mined on a sample. */
export class Scope {
  readonly acl: Acl;
  readonly evaluator: Evaluator;
  /** Ascending. */
  readonly grants: Int32Array;
  readonly subjects: ObjectSet;

  /** With no `subjects`, all of them. */
  constructor(evaluator: Evaluator, acl: Acl, subjects?: Iterable<number>) {
    this.acl = acl;
    this.evaluator = evaluator;
    const everything = { start: 0, end: acl.objects.all.length };
    this.subjects = subjects ? new ObjectSet(everything) : ObjectSet.full(everything);
    for (const subject of subjects ?? []) this.subjects.add(subject);
    this.grants = grantsOf(acl, this.subjects.toArray());
  }

  countPairs(types: Types): number {
    const { subjects, resources } = this.matches(bodyOf(types, []));
    return subjects.size * resources.size;
  }

  matches(body: Body): Matches {
    const { evaluator } = this;
    const subjects = evaluator.select(body.subjectType, body.subjectCondition).copy().retain(this.subjects);
    return evaluator.relate(
      subjects,
      evaluator.select(body.resourceType, body.resourceCondition),
      body.constraint,
    );
  }

  /** Whether the ACL has all the actions on every pair of the body. */
  isValid(body: Body, actions: readonly number[]): boolean {
    const { subjects, resources } = this.matches({ ...body, constraint: [] });
    if (subjects.size * resources.size > FEW_PAIRS)
      return actions.every((action) => this.check(body, action, 1).denied.length === 0);
    const isRight = (subject: number, resource: number): boolean =>
      actions.every((action) => this.acl.find(subject, action, resource) >= 0) ||
      !body.constraint.every((atom) => atom.holds(subject, resource));
    const listed = resources.toArray();
    return subjects.toArray().every((subject) => listed.every((resource) => isRight(subject, resource)));
  }

  /**
   * Holds a rule with one action against the ACL, until `most` subjects have shown a pair that the ACL denies.
   * `grants` are those of the other subjects.
   */
  check(body: Body, action: number, most: number): { grants: number[]; denied: Pair[] } {
    const { acl } = this;
    const matches = this.matches(body);
    const { subjects } = matches;
    const grants: number[] = [];
    const denied: Pair[] = [];
    let subject = subjects.first();
    let before = 0;
    let following = 0;
    const visit = (resource: number): boolean => {
      const grant = acl.find(subject, action, resource, following);
      following = grant + 1;
      if (grant >= 0) grants.push(grant);
      else {
        denied.push([subject, resource]);
        grants.length = before;
      }
      return grant >= 0;
    };
    for (; subject >= 0 && denied.length < most; subject = subjects.next(subject + 1)) {
      before = grants.length;
      if (matches.select(subject)) matches.visitWhile(visit);
    }
    return { grants, denied };
  }
}

function grantsOf({ firstGrant }: Acl, subjects: readonly number[]): Int32Array {
  const grants = new Int32Array(
    subjects.reduce((sum, subject) => sum + firstGrant[subject + 1] - firstGrant[subject], 0),
  );
  let count = 0;
  for (const subject of subjects)
    for (let grant = firstGrant[subject]; grant < firstGrant[subject + 1]; grant++) grants[count++] = grant;
  return grants;
}

/** The grants of an action on the pairs of these grants, or none if the ACL lacks any. */
export function withAction(acl: Acl, grants: readonly number[], action: number): Int32Array | undefined {
  const { subjectOf, resourceOf } = acl;
  // Most actions fail at once, and are spared the array.
  if (grants.length > 0 && acl.find(subjectOf[grants[0]], action, resourceOf[grants[0]]) < 0)
    return undefined;
  const others = new Int32Array(grants.length);
  for (let i = 0, last = -1; i < grants.length; i++) {
    last = acl.find(subjectOf[grants[i]], action, resourceOf[grants[i]], last + 1);
    if (last < 0) return undefined;
    others[i] = last;
  }
  return others;
}
