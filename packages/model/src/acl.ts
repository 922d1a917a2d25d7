import { grantColumnsOf, PairList } from "./grant-columns.js";
import { withCommas } from "./input/counted.js";
import { described, notText } from "./input/described.js";
import { InputError } from "./input/diagnostic.js";
import { setOf } from "./language/value.js";
import type { ObjectModel } from "./object-model.js";

/** A subject-permission tuple ⟨s, r, a⟩. The subject and resource are object numbers. */
export interface Grant {
  readonly subject: number;
  readonly resource: number;
  readonly action: string;
}

/** Takes one grant; repeats are harmless. */
export type GrantSink = (subject: number, resource: number, action: string) => void;

/** Repeats count. One loose rule on large classes can give billions. */
const MAX_GRANTS = 100_000_000;

const tooMany = (): InputError =>
  new InputError(
    `there are more than the limit of ${withCommas(MAX_GRANTS)} grants: a rule may lack a condition`,
  );

/**
 * A set of grants (SP) over one object model. Grants are numbered in the order of subject, action and resource,
 * and held in columns, which callers read and never write.
 */
export class Acl implements Iterable<Grant> {
  readonly objects: ObjectModel;
  /** The actions that occur, sorted. An action's number is its position here. */
  readonly actions: readonly string[];
  readonly size: number;
  /** The grants of subject `s` are those from `firstGrant[s]` up to `firstGrant[s + 1]`. */
  readonly firstGrant: Int32Array;
  readonly subjectOf: Int32Array;
  readonly actionOf: Int32Array;
  readonly resourceOf: Int32Array;
  /** What the files call the objects that they do not name by id, such as a login. It is only for display. */
  declare aliases?: ReadonlyMap<number, string>;
  readonly #actionNumbers: ReadonlyMap<string, number>;

  /** `grants` may be a function that feeds a sink, which spares a large ACL an object per grant. @throws InputError past 100 million. */
  constructor(objects: ObjectModel, grants: Iterable<Grant> | ((add: GrantSink) => void)) {
    const count = objects.all.length;
    const lists = new Map<string, PairList>();
    const counts = new Int32Array(count);
    const isObject = (given: number): boolean =>
      typeof given === "number" && given >>> 0 === given && given < count;
    let added = 0;
    let lastAction: string | undefined;
    let list: PairList | undefined;
    const add: GrantSink = (subject, resource, action) => {
      if (!isObject(subject)) throw noObject("subject", subject);
      if (!isObject(resource)) throw noObject("resource", resource);
      if (action !== lastAction) list = lists.get(action);
      lastAction = action;
      if (!list) {
        if (typeof action !== "string") throw new TypeError(notText("an action", action));
        list = new PairList();
        lists.set(action, list);
      }
      if (++added > MAX_GRANTS) throw tooMany();
      list.add(subject, resource);
      counts[subject]++;
    };
    if (typeof grants === "function") grants(add);
    else for (const { subject, resource, action } of grants) add(subject, resource, action);

    this.objects = objects;
    this.actions = setOf(lists.keys());
    this.#actionNumbers = new Map(this.actions.map((action, number) => [action, number]));
    const columns = grantColumnsOf(
      this.actions.map((action) => lists.get(action) as PairList),
      counts,
    );
    this.size = columns.subjectOf.length;
    this.firstGrant = columns.firstGrant;
    this.subjectOf = columns.subjectOf;
    this.actionOf = columns.actionOf;
    this.resourceOf = columns.resourceOf;
  }

  /** The action's number, or -1 if no grant has it. */
  actionNumber(action: string): number {
    return this.#actionNumbers.get(action) ?? -1;
  }

  /** The number of the subject's first grant at or after this action number and resource. */
  seek(subject: number, action: number, resource: number): number {
    const { actionOf, resourceOf } = this;
    let low = this.firstGrant[subject];
    let high = this.firstGrant[subject + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const found = actionOf[middle];
      if (found < action || (found === action && resourceOf[middle] < resource)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The number of the grant with this action number, or -1. A right `guess`, such as the grant after the last, spares the search. */
  find(subject: number, action: number, resource: number, guess: number = this.size): number {
    const isRight =
      guess < this.size &&
      this.resourceOf[guess] === resource &&
      this.actionOf[guess] === action &&
      this.subjectOf[guess] === subject;
    if (isRight) return guess;
    const at = this.seek(subject, action, resource);
    const found =
      at < this.firstGrant[subject + 1] && this.actionOf[at] === action && this.resourceOf[at] === resource;
    return found ? at : -1;
  }

  has({ subject, resource, action }: Grant): boolean {
    return this.find(subject, this.actionNumber(action), resource) >= 0;
  }

  grant(number: number): Grant {
    return {
      subject: this.subjectOf[number],
      resource: this.resourceOf[number],
      action: this.actions[this.actionOf[number]],
    };
  }

  /** The grants that `other`, an ACL over the same objects, lacks. */
  without(other: Acl): Acl {
    const { subjectOf, actionOf, resourceOf, actions } = this;
    const theirs = actions.map((action) => other.actionNumber(action));
    return new Acl(this.objects, (add) => {
      let last = -1;
      for (let i = 0; i < this.size; i++) {
        const found = other.find(subjectOf[i], theirs[actionOf[i]], resourceOf[i], last + 1);
        if (found >= 0) last = found;
        else add(subjectOf[i], resourceOf[i], actions[actionOf[i]]);
      }
    });
  }

  *[Symbol.iterator](): Iterator<Grant> {
    for (let number = 0; number < this.size; number++) yield this.grant(number);
  }
}

function noObject(side: string, given: unknown): RangeError {
  return new RangeError(
    `a grant names no object: its ${side} is ${described(given)}, which is no position in objects.all; ` +
      "to name objects by id, call aclFromRows",
  );
}
