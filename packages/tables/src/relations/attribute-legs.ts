import type { Evaluator } from "@orebac/evaluator";
import type { Hop, Hops } from "@orebac/evaluator/routes";
import { booleanDatatype, type Condition } from "@orebac/model";
import { listsRights } from "../propose/lookups.js";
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

  const describesParty = (entry: Hop): boolean =>
    parties.has(entry.field.type) && (entry.field.multiplicity === "many" || isOneToOne(evaluator, entry));
  const listsTerms = (className: string): boolean =>
    !parties.has(className) && (isLookup(objects, className) || listsRights(className));
  const toTerms = (entry: Hop): Definition[] => {
    if (!isJoinTable(entry.to)) return [];
    const exits = onward(entry.to).filter(({ field }) => field !== entry.field);
    // Rows that relate it to something else describe that relationship, and routes find them.
    if (!exits.every(({ to }) => listsTerms(to))) return [];
    return exits.flatMap((exit) =>
      [[], ...flagsOf(evaluator, entry.to)].map((filter) => definitionOf({ entry, exit }, filter)),
    );
  };
  // A list of rights is one to one only while nobody holds two.
  const holdsRights = ({ to }: Hop): boolean => onward(to).some((exit) => listsRights(exit.to));
  return entries.flatMap((entry) =>
    describesParty(entry)
      ? [definitionOf({ entry }, []), ...(holdsRights(entry) ? toTerms(entry) : [])]
      : toTerms(entry),
  );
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
