import { type Fragment, isName, type ObjectDraft } from "@orebac/model";
import { claim, datatypeNames, pluralOf } from "../names.js";
import { type Sheet, sheetOf } from "../sheets/sheet.js";
import { type Entries, SIDES, type Side, termsFor } from "./entries.js";
import type { Register } from "./naming/register.js";
import type { Naming } from "./naming/resolve-names.js";
import { isGroupWord, isUserWord, meansEveryone } from "./words/cells.js";

/** Objects that only the ACL names. */
export interface MadeUp {
  readonly classes: readonly string[];
  /** The class of each side's plain names, if it is among those. */
  readonly classOf: Readonly<Partial<Record<Side, string>>>;
  /** Where there are tables, these are too, so that other columns may refer to them. */
  readonly sheets: readonly Sheet[];
  readonly fragment: Fragment;
  readonly notes: readonly string[];
}

export interface NamedEntries {
  readonly entries: Entries;
  readonly namings: Readonly<Record<Side, Naming>>;
}

const PLAIN_CLASS = { subject: "User", resource: "Resource" } as const;

/** Objects for the side, or both, that has no table: a `User` or a `Resource` for each name, unless it is `Class:id`. */
export function makeUpObjects(files: readonly NamedEntries[], register: Register): MadeUp | undefined {
  const sides = SIDES.filter((side) => lacksTable(side, files, register));
  if (files.length === 0 || sides.length === 0) return undefined;
  const { classes } = register.objects;
  const taken = new Set([
    ...register.sources.map(({ className }) => className),
    ...datatypeNames(classes.language),
  ]);
  const classOf = Object.fromEntries(
    sides.map((side) => [side, claim(new Set(taken), PLAIN_CLASS[side], `Acl${PLAIN_CLASS[side]}`)]),
  );
  const idsByClass = new Map<string, Set<string>>();
  const tables = new Map<string, (readonly string[])[]>();
  for (const side of sides) {
    const parts = files.map(({ entries }) => entries[side].parts);
    if (parts.every((each) => each && each[0].join() === parts[0]?.[0].join())) {
      const rows = new Map(parts.flatMap((each) => each ?? []).map((row) => [row[0], row]));
      tables.set(
        classOf[side],
        [...rows.values()].filter((row) => !row.includes("*")),
      );
      continue;
    }
    for (const name of namesOf(side, files)) {
      const [, prefix = "", rest] = /^(\p{Lu}[^:]+):([^/\\].*)$/su.exec(name) ?? [];
      const [type, id] = isName(prefix) && !taken.has(prefix) ? [prefix, rest] : [classOf[side], name];
      idsByClass.set(type, (idsByClass.get(type) ?? new Set<string>()).add(id));
    }
  }
  const made = [...tables.keys(), ...idsByClass.keys()];
  if (register.sources.length > 0) {
    for (const [name, ids] of idsByClass) tables.set(name, [["id"], ...[...ids].map((id) => [id])]);
    idsByClass.clear();
  }
  const objects = [...idsByClass].flatMap(([className, ids]) =>
    [...ids].map((id): ObjectDraft => ({ className, id, fields: [] })),
  );
  const { whole } = termsFor(files[0].entries);
  const isBare = sides.length === 2 && register.sources.length === 0;
  return {
    classes: made,
    classOf,
    sheets: [...tables].map(([name, rows]) => ({
      ...sheetOf(name, files[0].entries.file, rows),
      isFromAcl: true,
    })),
    fragment: { classes: [...idsByClass.keys()].map((name) => ({ name, fields: [] })), objects },
    notes: isBare
      ? [
          `the input has no objects, so they are taken from the ${whole}${tables.size > 0 ? "" : ", and only ids can explain it"}`,
        ]
      : sides.map(
          (side) =>
            `no table lists the ${whole}'s ${pluralOf(side)}, so they are taken from it as ${classOf[side]}`,
        ),
  };
}

/** The names that stand for one object each. A pattern such as `/logs/*` is also what it holds beside the named ones. */
function namesOf(side: Side, files: readonly NamedEntries[]): string[] {
  const names = [...new Set(files.flatMap(({ namings }) => [...namings[side].meant.keys()]))];
  if (files.some(({ entries }) => entries.used?.isVerbatim)) return names;
  const single = names.filter((name) => (side === "subject" ? !meansEveryone(name) : !/^\.?\*$/.test(name)));
  return single.length > 0 ? single : names;
}

/** None of the side's names is in a table, and no table could be the one that they were meant for. */
function lacksTable(side: Side, files: readonly NamedEntries[], register: Register): boolean {
  const { sources, objects } = register;
  if (sources.length === 0) return objects.classes.names.length === 0;
  const meantOn = (each: Side): (readonly number[])[] =>
    files.flatMap(({ namings }) => [...namings[each].meant.values()]);
  const listedOn = (each: Side): number[] =>
    meantOn(each)
      .flat()
      .filter((object) => register.isListed(object));
  if (meantOn(side).some((meant) => meant.some((object) => register.isListed(object)))) return false;
  const unknown = namesOf(side, files).filter((name) =>
    files.some(({ namings }) => namings[side].meant.get(name)?.length === 0),
  );
  if (unknown.every((name) => name === "*" || meansEveryone(name))) return false;
  if (side === "resource" && files.every(({ entries }) => entries.resource.parts)) return true;
  const others = new Set(
    listedOn(side === "subject" ? "resource" : "subject").map((object) => register.classOf(object)),
  );
  if (others.size === 0) return false;
  if (side === "subject")
    return !sources.some(({ className }) => isUserWord(className) && !others.has(className));
  for (const name of others)
    for (const field of objects.classes.fields(name)) if (field.isReference) others.add(field.type);
  const isAboutPeople = (name: string): boolean =>
    others.has(name) || isGroupWord(name) || /member|permission/i.test(name);
  return sources.every(({ className }) => isAboutPeople(className));
}
