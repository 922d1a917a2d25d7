import type { Acl } from "@orebac/model";
import type { Mining } from "../gathering/explainer.js";
import { Scope } from "./scope.js";

/** An ACL with more grants than `most` is searched on a sample of its subjects, which starts with about `first`. */
export interface SampleSize {
  readonly most: number;
  readonly first: number;
}

/** About how many grants a sample gains in a round. */
const FURTHER_GRANTS = 8000;
/** Subjects without grants show only denials, and cost next to nothing. */
const BYSTANDERS = 500;

/** A growing sample of an ACL's subjects. */
export class Sample {
  readonly #mining: Mining;
  readonly #whole: Scope;
  readonly #subjects = new Set<number>();
  #scope: Scope;

  constructor(mining: Mining, acl: Acl, { most, first }: SampleSize) {
    this.#mining = mining;
    this.#whole = new Scope(mining.evaluator, acl);
    this.#scope = this.#whole;
    if (acl.size <= most) return;
    const idle = [...acl.objects.all.keys()].filter(
      (object) => acl.firstGrant[object] === acl.firstGrant[object + 1],
    );
    this.#grow(mining.random.sample(idle, BYSTANDERS), this.#whole.grants, first);
  }

  get whole(): Scope {
    return this.#whole;
  }

  get scope(): Scope {
    return this.#scope;
  }

  /** Takes in the subjects that refute a rule and some of those that lack one. False if there are none to take. */
  learn(refuting: readonly number[], uncovered: readonly number[]): boolean {
    const before = this.#subjects.size;
    if (this.#scope !== this.#whole) this.#grow(refuting, uncovered, FURTHER_GRANTS);
    return this.#subjects.size > before;
  }

  /** Every kind of grant gets its turn, so a rare one is in the sample too. */
  #grow(certain: readonly number[], grants: ArrayLike<number>, budget: number): void {
    const { acl, evaluator } = this.#whole;
    const { firstGrant } = acl;
    const kinds = holdersByKind(acl, grants, this.#subjects);
    for (const subject of certain) this.#subjects.add(subject);
    for (const holders of kinds.values()) {
      let left = budget / kinds.size;
      for (const [i, subject] of this.#mining.random.sample([...holders], holders.size).entries()) {
        if (left <= 0 && i >= 8) break;
        this.#subjects.add(subject);
        left -= firstGrant[subject + 1] - firstGrant[subject];
      }
    }
    this.#scope = new Scope(evaluator, acl, this.#subjects);
  }
}

/** The subjects of these grants, other than `known`, for each pair of classes and action. */
function holdersByKind(
  acl: Acl,
  grants: ArrayLike<number>,
  known: ReadonlySet<number>,
): Map<number, Set<number>> {
  const { subjectOf, resourceOf, actionOf, objects } = acl;
  const { names } = objects.classes;
  // A class comes before its descendants, which then take their own part of its range.
  const classOf = new Int32Array(objects.all.length);
  for (const [number, name] of names.entries())
    classOf.fill(number, objects.range(name).start, objects.range(name).end);
  const kinds = new Map<number, Set<number>>();
  let [lastSubject, lastKind] = [-1, -1];
  for (let i = 0; i < grants.length; i++) {
    const grant = grants[i];
    const subject = subjectOf[grant];
    const kind =
      (actionOf[grant] * names.length + classOf[subject]) * names.length + classOf[resourceOf[grant]];
    if (subject === lastSubject && kind === lastKind) continue;
    lastSubject = subject;
    lastKind = kind;
    if (!known.has(subject) && !kinds.get(kind)?.add(subject)) kinds.set(kind, new Set([subject]));
  }
  return kinds;
}
