import { extensionsToAdd } from "@orebac/grammar/extensions";
import {
  assemble,
  type ClassDeclaration,
  checkRules,
  type Language,
  type LanguageParts,
  type ObjectDraft,
  type ObjectModel,
  type PolicyDraft,
  type Preamble,
  Problems,
  type Rule,
} from "@orebac/model";
import { withReverseFields } from "../reverse-fields.js";
import type { Sheet } from "../sheets/sheet.js";
import { graftRules } from "./readings/graft.js";
import { readAs, type Tables } from "./readings/reading.js";

export type { Tables };

export interface TableOptions {
  readonly language: Language;
  /** Added to `language` if a class is inferred, but not for a policy of format 1. */
  readonly extensions?: readonly LanguageParts[];
  readonly skipUnknown?: boolean;
  /** The policy that the tables are read for. */
  readonly policy?: PolicyDraft;
  /** Whether more rules will be mined. A policy of format 1 then gets today's richer reading, if it means the same there. */
  readonly extendsPolicy?: boolean;
  /** Whether the policy's rules will have reverse fields to use. */
  readonly reverseFields?: boolean;
  /** Whether to do without the large tables that neither the ACL, the policy nor another table names. */
  readonly passOverLargeTables?: boolean;
  /** The class that each of these columns refers to, where the ACL has settled a doubt. */
  readonly references?: ReadonlyMap<string, string>;
}

/** The classes and objects of some tables. The result takes the place of `declarations` and `others`. */
export function readTables(
  sheets: readonly Sheet[],
  declarations: readonly ClassDeclaration[],
  others: readonly ObjectDraft[],
  {
    language,
    extensions = [],
    skipUnknown,
    policy = {},
    extendsPolicy,
    reverseFields,
    references,
  }: TableOptions,
): Tables {
  const objectsOf = (tables: Tables): ObjectModel => {
    const dataset = assemble([tables]);
    return (reverseFields ? withReverseFields(dataset) : dataset).objects;
  };
  const read = (given: Language, preamble?: Preamble): Tables => {
    const stated = [...declarations, ...(preamble?.expectations ?? [])];
    const wider = given.with(extensions.filter((extension) => !wouldRetype(extension, stated)));
    const tables = readAs(sheets, declarations, others, {
      language: wider,
      skipUnknown,
      preamble,
      references,
    });
    const isAllDeclared = tables.classes?.every(({ name }) =>
      declarations.some((each) => each.name === name),
    );
    return { ...tables, language: isAllDeclared ? given : wider };
  };
  const readFor = ({ preamble, rules = [] }: PolicyDraft, prefersToday = false): Tables => {
    const given = language.with(extensionsToAdd(preamble, language));
    if (preamble?.expectations || preamble?.relations || rules.length === 0) return read(given, preamble);
    // With neither, the policy is of format 1 if it fits that reading, and otherwise it was written by hand.
    const files = sheetsInFormat1(sheets);
    const first = new Problems().attempt(() => {
      const tables = {
        ...readAs(files, declarations, others, { language: given, skipUnknown, isFormat1: true }),
        language: given,
      };
      const objects = objectsOf(tables);
      return { tables, objects, rules: checkRules(objects.classes, rules) };
    });
    // Declared classes fit the rules even where all their rows are in a database.
    const needsDatabase = first && files.length < sheets.length && !hasParties(first.objects, first.rules);
    if (!first || needsDatabase) return read(given);
    const today = new Problems().attempt(() => objectsOf(read(given)));
    const graft = today && new Problems().attempt(() => graftRules(first.rules, first.objects, today));
    if (graft?.differences.length === 0) return prefersToday ? read(given) : first.tables;
    const where = graft ? `, which differs for ${graft.differences.join(", ")}` : "";
    const note = `the policy has no "expect" lines, so the tables get the reading of format 1${where}`;
    return { ...first.tables, notes: [...first.tables.notes, note] };
  };
  return { ...readFor(policy, extendsPolicy), reread: readFor };
}

/** Format 1 knew neither databases nor schema files. */
function sheetsInFormat1(sheets: readonly Sheet[]): Sheet[] {
  return sheets.flatMap((sheet) => (sheet.schema ? (sheet.undeclared ?? []) : sheet));
}

/** Whether every rule has some subjects and resources to apply to. */
function hasParties(objects: ObjectModel, rules: readonly Rule[]): boolean {
  return rules
    .flatMap(({ subjectType, resourceType }) => [objects.range(subjectType), objects.range(resourceType)])
    .every(({ start, end }) => start < end);
}

/** Whether the classes use the name of one of its datatypes. Unless it was asked for, they mean a class by that. */
function wouldRetype({ datatypes = [] }: LanguageParts, classes: readonly ClassDeclaration[]): boolean {
  const names = new Set(classes.flatMap(({ name, fields }) => [name, ...fields.map(({ type }) => type)]));
  return datatypes.some(({ name }) => names.has(name));
}
