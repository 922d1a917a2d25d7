import type { Evaluator } from "@orebac/evaluator";
import type { Hop, Hops } from "@orebac/evaluator/routes";
import { booleanDatatype, type Condition } from "@orebac/model";
import { type Definition, definitionOf } from "./legs.js";
import { attributesOf, isLookup, tightestOn } from "./row-attributes.js";

/**
 * Relations for conditions. What describes a subject or a resource may stand in a table that refers to it: a profile,
 * or a list of the roles that it holds. So may what a role permits.
 */
export function attributeLegs(
  evaluator: Evaluator,
  hops: Hops,
  pairs: readonly (readonly string[])[],
): Definition[] {
  const { objects } = evaluator;
  const parties = new Set(pairs.flat());
  const stored = (className: string): Hop[] => hops.from(className).filter(({ modifier }) => !modifier);
  const onward = (className: string): Hop[] => stored(className).filter(({ isBackward }) => !isBackward);
  const isJoinTable = (className: string): boolean =>
    !parties.has(className) && stored(className).every(({ isBackward }) => !isBackward);
  const entries = objects.classes.names
    .filter((name) => parties.has(name) || objects.placeOf(objects.range(name).start) !== undefined)
    .flatMap(stored)
    .filter(({ isBackward, to }) => isBackward && !parties.has(to));

  return entries.flatMap((entry) => {
    const isSet = entry.field.multiplicity === "many";
    const describesParty = parties.has(entry.field.type) && (isSet || isOneToOne(evaluator, entry));
    if (describesParty) return [definitionOf({ entry }, [])];
    if (!isJoinTable(entry.to)) return [];
    const exits = onward(entry.to).filter(({ field }) => field !== entry.field);
    // Rows that relate it to something else describe that relationship, and routes find them.
    if (!exits.every(({ to }) => isLookup(objects, to) && !parties.has(to))) return [];
    return exits.flatMap((exit) =>
      [[], ...flagsOf(evaluator, entry.to)].map((filter) => definitionOf({ entry, exit }, filter)),
    );
  });
}

function isOneToOne(evaluator: Evaluator, { field }: Hop): boolean {
  const { column } = evaluator.path(field.owner, [field.name]);
  return column.distinct().every((entry) => entry < 0 || column.countWith(entry) === 1);
}

/** For each flag of the rows, that it has its usual value, as rows that are not revoked do. */
function flagsOf(evaluator: Evaluator, rows: string): Condition[][] {
  return attributesOf(evaluator, rows, [])
    .filter(({ type, steps }) => type === booleanDatatype.name && steps.length === 1)
    .flatMap((path) => {
      const { column } = path;
      const [usual] = column.distinct().toSorted((a, b) => column.countWith(b) - column.countWith(a));
      const value = column.decode(usual);
      return value === undefined ? [] : tightestOn(evaluator, path, [value]);
    })
    .map(({ path, operator, value }) => [{ path, operator, value }]);
}
