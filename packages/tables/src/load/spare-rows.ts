import type { PolicyDraft } from "@orebac/model";
import { SIDES, type Side } from "../acl/entries.js";
import type { NamedEntries } from "../acl/missing-objects.js";
import { classesUnder } from "../acl/naming/numbers.js";
import { isPattern } from "../acl/naming/patterns.js";
import { type Register, splitPrefix } from "../acl/naming/register.js";
import { isGroupWord, isUserWord } from "../acl/words/cells.js";
import { isIdHeading } from "../sheets/header.js";
import { shownNumber } from "../sheets/number-cell.js";
import type { Sheet } from "../sheets/sheet.js";
import { firstColumnsOf, isNamedBy } from "./spare-tables.js";

/** Equal for ids of one series, such as `E7` and `e1024`. */
const formOf = (name: string): string => shownNumber(name).toLowerCase().replace(/\d+/g, "0");

/** Whether an ACL that was read without the spare tables may be about their rows. */
export function mayNameRowsOf(spare: readonly Sheet[], file: NamedEntries, register: Register): boolean {
  const forms = new Set(spare.flatMap(firstIdsOf).filter(Boolean).map(formOf));
  const { subject, resource, action } = file.entries;
  return (
    resource.cells.values.some(isPattern) ||
    // With no header, a column of names that were not found passes for actions.
    (!subject.heading && action.values.some((name) => forms.has(formOf(name)))) ||
    SIDES.some((side) => hasDoubtfulName(side, file, spare, forms, register))
  );
}

/** Whether a rule is about each value of a category, to which any table may add. */
export function rangesOverCategory({ rules = [] }: PolicyDraft, { objects, sources }: Register): boolean {
  const { classes } = objects;
  return rules
    .flatMap(({ subjectType, resourceType }) => [subjectType, resourceType])
    .some((type) => classes.has(type) && !sources.some(({ className }) => classes.isA(className, type)));
}

function firstIdsOf(sheet: Sheet): string[] {
  const columns = firstColumnsOf(sheet).filter(({ heading }) => heading !== "");
  return (columns.find(({ heading }) => isIdHeading(heading, sheet.name)) ?? columns[0])?.cells ?? [];
}

/** Whether a name was not found, or was perhaps found by chance. `forms` are those of the spare tables' ids. */
function hasDoubtfulName(
  side: Side,
  { entries, namings }: NamedEntries,
  spare: readonly Sheet[],
  forms: ReadonlySet<string>,
  register: Register,
): boolean {
  const names = [...namings[side].meant.keys()];
  const found = [...namings[side].meant.values()];
  if (found.some((objects) => objects.length === 0 || !objects.every((each) => register.isListed(each))))
    return true;
  // Without its table, the `Event:` of `Event:7` is dropped as a domain's name would be.
  const splits = names.flatMap((name) => {
    const split = splitPrefix(name);
    return split && register.ids.find(name).length === 0 ? [split] : [];
  });
  const prefixes = [...new Set(splits.map(([prefix]) => prefix))];
  if (spare.some((sheet) => isNamedBy(prefixes, sheet))) return true;
  if (classesUnder(entries[side].heading ?? "", register).length > 0) return false;

  const classesOn = (each: Side): string[] => [
    ...new Set([...namings[each].meant.values()].flat().map((object) => register.classOf(object))),
  ];
  const isAllAmong = (classes: readonly string[]): boolean =>
    classesOn(side).every((name) => classes.includes(name));
  const mayHoldSubjects = spare.some(({ name }) => isUserWord(name) || isGroupWord(name));
  if (side === "subject" && !mayHoldSubjects && isAllAmong(register.classesCalled("user"))) return false;
  // A table that has the subjects' ids too, as mailboxes do, would be preferred for the resources.
  if (side === "resource" && found.length > 0 && isAllAmong(classesOn("subject"))) return true;
  const types = new Set(prefixes.filter((prefix) => register.classesCalled(prefix).length > 0));
  const rests = splits.flatMap(([prefix, rest]) => (types.has(prefix) ? [] : rest));
  // A number is an id in many a table, whatever its first rows have.
  return [...names, ...rests].map(formOf).some((form) => form === "0" || forms.has(form));
}
