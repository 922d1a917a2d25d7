import {
  type Acl,
  counted,
  type Diagnostic,
  type GrantTable,
  type PolicyDraft,
  Problems,
  resolveGrants,
} from "@orebac/model";
import type { Statements } from "../reading/grants-overlay.js";
import type { Sheet } from "../sheets/sheet.js";
import { DENY, type Entries, type Side, termsFor } from "./entries.js";
import { actionsOf } from "./grants/actions.js";
import { withoutDenied } from "./grants/denials.js";
import { allowedBy, type Resolved } from "./grants/grants.js";
import { Groups, type LinkHeadings } from "./grants/groups.js";
import { targetsOf } from "./grants/targets.js";
import type { NamedEntries } from "./missing-objects.js";
import type { Register } from "./naming/register.js";
import { resolveNames } from "./naming/resolve-names.js";
import { readEntries } from "./read-entries.js";
import { isGroupWord } from "./words/cells.js";

export interface AclOptions extends Statements {
  /** Passes over references to objects that do not exist, with a warning. */
  readonly skipUnknown?: boolean;
  /** Gives a group's grants to its members, at any depth, and not to the group. */
  readonly expandGroups?: boolean;
}

/** The classes that an ambiguous subject, and an ambiguous resource, most likely has. */
export type Likely = Readonly<Partial<Record<Side, string>>>;

/** @throws InputError with the faults of every sheet. */
export function entriesOf(
  sheets: readonly Sheet[],
  register: Register,
  options: AclOptions & { readonly policy?: PolicyDraft },
): Entries[] {
  const problems = new Problems();
  const entries = sheets.flatMap(
    (sheet) => problems.attempt(() => readEntries(sheet, register, options, sheets.length > 1)) ?? [],
  );
  problems.throwIfAny();
  return entries;
}

export function withNamings(entries: Entries, register: Register, likely: Likely): NamedEntries {
  const classesOf = (side: Side): string[] =>
    likely[side] && register.objects.classes.has(likely[side]) ? [likely[side]] : [];
  const subject = resolveNames(entries.subject, "subject", register, {
    likely: classesOf("subject"),
    unlikely: [],
    opposite: entries.resource.heading,
  });
  const unlikely = new Set<string>();
  for (const objects of subject.meant.values())
    for (const object of objects) unlikely.add(register.classOf(object));
  const resource = resolveNames(entries.resource, "resource", register, {
    likely: classesOf("resource"),
    unlikely: [...unlikely],
    opposite: entries.subject.heading,
  });
  return { entries, namings: { subject, resource } };
}

/** Joins the files' entries and the grants that other formats state, and says how. @throws InputError */
export function aclOf(
  named: readonly NamedEntries[],
  stated: readonly GrantTable[],
  { register, linkHeadings }: { readonly register: Register; readonly linkHeadings: LinkHeadings },
  { skipUnknown = false, expandGroups }: AclOptions,
): { acl: Acl; notes: string[]; warnings: Diagnostic[]; usesGroups: boolean } {
  const { objects } = register;
  let known: Groups | undefined;
  const groups = (): Groups => (known ??= new Groups(objects, linkHeadings));
  const warnings: Diagnostic[] = [];
  const problems = new Problems();
  const files = named.flatMap(({ entries, namings }): Resolved[] => {
    const actions = actionsOf(entries);
    const targets = problems.attempt(() =>
      targetsOf(entries, actions.effects, namings, { register, groups, skipUnknown }),
    );
    return targets ? [{ entries, actions, targets }] : [];
  });
  const given =
    stated.length > 0 ? problems.attempt(() => resolveGrants(objects, stated, warnings)) : undefined;
  problems.throwIfAny();

  const allowed = allowedBy(files, given, objects, expandGroups ? groups() : undefined);
  const denials = files.reduce((sum, { actions }) => sum + countDenials(actions.effects), 0);
  const { acl, warnings: idle } =
    denials > 0
      ? withoutDenied(allowed.acl, files, groups(), register.madeUp)
      : { acl: allowed.acl, warnings: [] };
  for (const { entries, actions, targets } of files) {
    warnings.push(...entries.warnings, ...actions.warnings, ...targets.warnings);
    if (entries.lines.length === 0)
      warnings.push({ message: "the ACL has no rows", at: { file: entries.file } });
  }
  const joined = [...files.map(({ entries }) => entries.file), ...stated.map(({ file }) => file)];
  const total = [
    `${joined.length > 1 ? `joined ${joined.join(" and ")}: ` : ""}${counted(acl.size, "grant")}`,
    denials > 0
      ? `, after ${counted(denials, "denial")} took away ${allowed.acl.size - acl.size}`
      : " and no denials",
    ...[...files.flatMap(({ targets }) => targets.remarks.slice(0, 3)), ...allowed.remarks].map(
      (remark) => `; ${remark}`,
    ),
  ].join("");
  const notes = [
    ...files.map((file, i) => describeReading(file, named[i])),
    ...(files.length > 0 || joined.length > 1 ? [`ACL: ${total}`] : []),
    ...(expandGroups ? [] : groupsHoldingGrants(acl, register)),
  ];
  const aliases = aliasesIn(named, register);
  if (aliases.size > 0) acl.aliases = aliases;
  return { acl, notes, warnings: [...warnings, ...idle], usesGroups: known !== undefined };
}

function aliasesIn(named: readonly NamedEntries[], { objects }: Register): Map<number, string> {
  const aliases = new Map<number, string>();
  for (const { meant, how } of named.flatMap(({ namings }) => Object.values(namings))) {
    if (how.length === 0) continue;
    for (const [name, [object, ...others]] of meant)
      if (object !== undefined && others.length === 0 && !objects.lookUp(name).includes(object))
        aliases.set(object, name);
  }
  return aliases;
}

function countDenials(effects: Uint8Array): number {
  let count = 0;
  for (let row = effects.indexOf(DENY); row >= 0; row = effects.indexOf(DENY, row + 1)) count++;
  return count;
}

/** How one file was read. */
export function describeReading({ entries, actions }: Resolved, { namings }: NamedEntries): string {
  const naming = Object.entries(namings).flatMap(([side, { how }]) =>
    how.length > 0 ? `; ${side}s are found ${how.join(" and ")}` : [],
  );
  const leftOut = [...entries.leftOut, ...actions.leftOut];
  return `${termsFor(entries).whole}: read ${entries.file} as ${entries.reading}${naming.join("")}${leftOut.length > 0 ? `; left out: ${leftOut.join(", ")}` : ""}`;
}

function groupsHoldingGrants({ firstGrant, objects }: Acl, register: Register): string[] {
  const { classes } = objects;
  const hasMembers = (name: string): boolean => classes.field(name, "members") !== undefined;
  const groupClasses = new Set(classes.names.filter((name) => isGroupWord(name) || hasMembers(name)));
  if (groupClasses.size === 0) return [];
  const isGroup = (object: number): boolean => {
    const className = register.classOf(object);
    return (
      groupClasses.has(className) && (isGroupWord(className) || objects.all[object].fields.has("members"))
    );
  };
  const holders = [...objects.all.keys()].filter(
    (object) => firstGrant[object + 1] > firstGrant[object] && isGroup(object),
  );
  if (holders.length === 0) return [];
  return [
    `grants to ${counted(holders.length, "group")} stay with the group; --expand-groups gives them to its members`,
  ];
}
