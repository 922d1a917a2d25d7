import type { ConstraintAtom, IndexedPath } from "@orebac/evaluator";
import type { Field, Grant } from "@orebac/model";
import { type PolicyRule, selects } from "../policy.js";
import { conditionsOn, pathOn, pathsOn, type Side, typeOn } from "../side.js";

/** Suppose that `object` had the value that `donor` has in one field. */
export interface Change {
  readonly object: number;
  readonly field: Field;
  readonly donor: number;
}

/**
 * What the rules would give an object after a change. A path that starts with the changed field leads where it does
 * from the donor, so nothing need be indexed again. Paths that come back to the object still see the old value.
 */
export class WhatIf {
  readonly #side: Side;
  readonly #policy: readonly PolicyRule[];
  readonly #partners = new Map<ConstraintAtom, Map<number, readonly number[]>>();

  constructor(side: Side, policy: readonly PolicyRule[]) {
    this.#side = side;
    this.#policy = policy;
  }

  /** Whether the rules read the field from this object, and only in ways that a donor can stand in for. */
  canChange(object: number, field: Field): boolean {
    const reading = this.#rulesFor(object)
      .flatMap((rule) => pathsOn(this.#side.name, rule))
      .filter((path) => startsWith(path, field));
    return !field.relation && reading.length > 0 && reading.every(({ steps }) => !steps[0].modifier);
  }

  /** A test of whether the rules would give a request of the changed object. */
  gives(change: Change): (request: Grant) => boolean {
    const { other } = this.#side;
    const rules = this.#rulesAfter(change);
    return (request) =>
      rules.some(
        (rule) => rule.actions.includes(request.action) && this.#relates(rule, change, request[other]),
      );
  }

  /** For each action, the objects with which the changed one would have it. */
  partners(change: Change): Map<string, Set<number>> {
    const partners = new Map<string, Set<number>>();
    for (const rule of this.#rulesAfter(change)) {
      const related = this.#candidates(rule, change).filter((each) => this.#relates(rule, change, each));
      for (const action of rule.actions) {
        const own = partners.get(action) ?? new Set();
        partners.set(action, own);
        for (const each of related) own.add(each);
      }
    }
    return partners;
  }

  #rulesFor(object: number): PolicyRule[] {
    const { classes, all } = this.#side.held.objects;
    return this.#policy.filter((rule) => classes.isA(all[object].className, typeOn(this.#side.name, rule)));
  }

  #rulesAfter(change: Change): PolicyRule[] {
    return this.#rulesFor(change.object).filter((rule) =>
      conditionsOn(this.#side.name, rule).every((atom) => atom.holds(sourceOf(atom.operand, change))),
    );
  }

  #relates(rule: PolicyRule, change: Change, partner: number): boolean {
    return (
      selects(rule.selected[this.#side.other], partner) &&
      rule.constraint.every((atom) =>
        this.#side.name === "subject"
          ? atom.holds(sourceOf(atom.left, change), partner)
          : atom.holds(partner, sourceOf(atom.right, change)),
      )
    );
  }

  /** The fewest objects among which a rule's partners are sure to be. */
  #candidates(rule: PolicyRule, change: Change): number[] {
    const { name, other } = this.#side;
    const [narrowest] = rule.constraint
      .filter(({ isJoinable }) => isJoinable)
      .map((atom) => {
        const [own, { column }] = [pathOn(name, atom), pathOn(other, atom)];
        const entries = this.#partnerEntries(atom, own.column.at(sourceOf(own, change)));
        return { column, entries, size: entries.reduce((sum, entry) => sum + column.countWith(entry), 0) };
      })
      .sort((a, b) => a.size - b.size);
    if (!narrowest) return rule.selected[other].toArray();
    return narrowest.entries.flatMap((entry) => [...narrowest.column.objectsWith(entry)]);
  }

  #partnerEntries(atom: ConstraintAtom, entry: number): readonly number[] {
    if (this.#side.name === "subject") return atom.partners(entry);
    const known = this.#partners.get(atom) ?? new Map<number, readonly number[]>();
    const entries =
      known.get(entry) ?? atom.left.column.distinct().filter((left) => atom.relates(left, entry));
    this.#partners.set(atom, known.set(entry, entries));
    return entries;
  }
}

export function startsWith({ steps }: IndexedPath, { name }: Field): boolean {
  return steps[0]?.field.name === name;
}

function sourceOf(path: IndexedPath, { object, field, donor }: Change): number {
  return startsWith(path, field) ? donor : object;
}
