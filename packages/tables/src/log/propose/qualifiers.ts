import type { NamePart, NameSource } from "@orebac/model";
import type { Side } from "../../acl/entries.js";
import { isNumber } from "../../acl/naming/numbers.js";
import type { Register } from "../../acl/naming/register.js";
import { typedSide } from "../../acl/words/headings.js";
import { nameReaderOf, type Sample, valuesOf } from "../sample.js";
import { plainHeading } from "./pieces.js";
import { holdsResources } from "./words.js";

export const columnOf = (part: NamePart | undefined): string | undefined =>
  part && "column" in part ? part.column : undefined;

/** The `free` columns that say of which type the names are, or where they lie. A type that `isNeeded` tells the table. */
export function qualifiersOf(
  side: Side,
  source: NameSource,
  free: readonly number[],
  sample: Sample,
  register: Register,
): { column: string; isNeeded: boolean }[] {
  const { body, columns } = sample;
  const areNumbered = valuesOf(sample, nameReaderOf(columns, source)).every(isNumber);
  const namesClasses = (position: number): boolean =>
    register.objects.all.length === 0 ||
    body.columns[position].filled.some((value) => register.classesCalled(value).length > 0);
  const types = free.filter((position) => typedSide(plainHeading(body.headings[position])) === side);
  const places = free.filter((position) => side === "resource" && holdsResources(body.headings[position]));
  return [...types, ...places].map((position) => ({
    column: columns.nameOf(position),
    isNeeded: types.includes(position) && (areNumbered || namesClasses(position)),
  }));
}

/** The qualifiers that a known reading gives to the names of this source. */
export function knownQualifiersOf(source: NameSource, known: NameSource = []): string[] {
  const names = source.map((parts) => columnOf(parts.at(-1)));
  const alike = known.find((parts) => names.includes(columnOf(parts.at(-1)))) ?? [];
  return alike.slice(0, -1).flatMap((part) => columnOf(part) ?? []);
}

export function withQualifiers(source: NameSource, qualifiers: readonly string[]): NameSource {
  return source.map((parts) => {
    const lacking = qualifiers.filter((column) => !parts.some((part) => columnOf(part) === column));
    return [...lacking.map((column) => ({ column })), ...parts];
  });
}
