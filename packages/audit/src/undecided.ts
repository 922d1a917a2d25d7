import type { Evaluator, IndexedPath } from "@orebac/evaluator";
import {
  type Grant,
  isSet,
  membersOf,
  type ObjectModel,
  type Operator,
  spellingOf,
  truthOnOverlap,
  unknownCellsOn,
  type Value,
} from "@orebac/model";
import { shownValue } from "./attributes.js";
import type { PolicyRule } from "./policy.js";

export interface Undecided {
  readonly rule: number;
  readonly reason: string;
  /** The first unknown value that it turns on, as `d7's type`. */
  readonly cell: string;
}

/** A path from an object. */
interface End {
  readonly object: number;
  readonly path: IndexedPath;
}

/** An atom of unknown truth: where it runs into an unknown value, and what it would need. */
interface Need {
  readonly end: End;
  readonly words: string;
}

/** Of these grants, which no rule gives for sure, those that a rule may give. Each gets the rule that needs least. */
export function undecidedAmong(
  grants: readonly Grant[],
  policy: readonly PolicyRule[],
  evaluator: Evaluator,
): Map<Grant, Undecided> {
  const { objects } = evaluator;
  const undecided = new Map<Grant, Undecided>();
  if (!objects.hasUnknowns) return undecided;
  const cells = new Map<string, string>();
  for (const grant of grants) {
    const [best] = policy
      .filter(
        (rule) =>
          rule.actions.includes(grant.action) && evaluator.mayGrant(rule, grant.subject, grant.resource),
      )
      .map((rule) => ({ rule: rule.number, needs: needsOf(objects, rule, grant) }))
      .sort((a, b) => a.needs.length - b.needs.length);
    if (!best) continue;
    const { rule, needs } = best;
    const [{ end }] = needs;
    const key = shownEnd(objects, end);
    const cell = cells.get(key) ?? firstCell(objects, end);
    cells.set(key, cell);
    const conditions = needs.map(({ words }) => words).join(" and ");
    const via = conditions.startsWith(`${cell} `) ? "" : `; ${cell} is unknown`;
    undecided.set(grant, { rule, cell, reason: `rule ${rule} gives this if ${conditions}${via}` });
  }
  return undecided;
}

function needsOf(objects: ObjectModel, rule: PolicyRule, { subject, resource }: Grant): Need[] {
  const conditions = [
    ...rule.subjectCondition.map((atom) => ({ atom, object: subject })),
    ...rule.resourceCondition.map((atom) => ({ atom, object: resource })),
  ]
    .filter(({ atom, object }) => !atom.holds(object))
    .map(({ atom: { operand, definition, value }, object }) => {
      const end = { object, path: operand };
      const words = truthOnOverlap(definition, "condition")
        ? overlapWith(objects, end, value)
        : comparison(shownEnd(objects, end), definition, shownValue(value));
      return { end, words };
    });
  const constraints = rule.constraint
    .filter((atom) => !atom.holds(subject, resource))
    .map(({ left, right, definition }) => {
      const ends = [
        { object: subject, path: left },
        { object: resource, path: right },
      ];
      const [end, other] = isOpen(ends[0]) ? ends : ends.toReversed();
      const known = isOpen(other) ? undefined : valueAt(other);
      const [leftText, rightText] = ends.map((each) =>
        isOpen(each) ? shownEnd(objects, each) : shownValue(valueAt(each)),
      );
      const words =
        known !== undefined && truthOnOverlap(definition, "constraint")
          ? overlapWith(objects, end, known)
          : comparison(leftText, definition, rightText);
      return { end, words };
    });
  return [...conditions, ...constraints];
}

function isOpen({ object, path }: End): boolean {
  return path.column.unknown?.has(object) === true;
}

function valueAt({ object, path: { column } }: End): Value | undefined {
  return column.decode(column.at(object));
}

function overlapWith(objects: ObjectModel, end: End, value: Value): string {
  const verb = end.path.multiplicity === "many" ? "includes" : "is";
  const what = isSet(value) && value.length > 1 ? `one of ${shownValue(value)}` : membersOf(value)[0];
  return `${shownEnd(objects, end)} ${verb} ${what}`;
}

function comparison(left: string, operator: Operator, right: string): string {
  return `${left} ${spellingOf(operator)} ${right}`;
}

function shownEnd(objects: ObjectModel, { object, path: { path, steps } }: End): string {
  return `${objects.nameOf(object)}'s ${path.slice(0, steps.length).join(".")}`;
}

function firstCell(objects: ObjectModel, end: End): string {
  const [cell] = unknownCellsOn(objects, objects.all[end.object], end.path.path);
  const number = cell && objects.numberOf(cell.object.className, cell.object.id);
  return number === undefined ? shownEnd(objects, end) : `${objects.nameOf(number)}'s ${cell.field}`;
}
