import {
  type ClassDeclaration,
  ClassModel,
  type Diagnostic,
  InputError,
  type Language,
  type LanguageParts,
  type ObjectDraft,
  ObjectModel,
  type PolicyDraft,
  type Rereader,
} from "@orebac/model";
import { applyReading } from "../apply/apply.js";
import type { Population } from "../apply/population.js";
import { requireHeapForTables } from "../heap.js";
import { readForUnsourced } from "../legacy/saved-policy.js";
import type { Habits } from "../propose/habits.js";
import { type Proposal, proposeReading } from "../propose/propose.js";
import { THOROUGH } from "../propose/today.js";
import { languageFor } from "../reading/language.js";
import { overlay } from "../reading/overlay.js";
import { relianceOn, unstatedIn } from "../reading/pinned.js";
import { columnsNamedBy, hasSources, type Reading, readingIn } from "../reading/reading.js";
import { type Sheet, sizeOf } from "../sheets/sheet.js";
import { Shelf, sheetsCalled } from "../sheets/shelf.js";

export interface TableOptions {
  readonly language: Language;
  /** Added to `language` if a class is inferred. */
  readonly extensions?: readonly LanguageParts[];
  readonly skipUnknown?: boolean;
  /** What the user states of the tables. Only the rest is proposed. */
  readonly reading?: Reading;
  /** The policy that the tables are read for. */
  readonly policy?: PolicyDraft;
  /** Whether more rules will be mined. An older policy then gets today's richer reading, if it means the same there. */
  readonly extendsPolicy?: boolean;
  /** Whether the policy's rules will have reverse fields to use. */
  readonly reverseFields?: boolean;
  /** Whether to do without the large tables that neither the ACL, the policy nor another table names. */
  readonly passOverLargeTables?: boolean;
  /**
   * The class that each of these columns, as `table.heading`, refers to.
   * @deprecated A `reading` says this, and more.
   */
  readonly references?: ReadonlyMap<string, string>;
}

/** Some tables as objects, and how they came to be so. */
export interface Tables extends Proposal {
  readonly objects: ObjectModel;
  readonly populations: readonly Population[];
  /** The sheets that the reading was applied to. */
  readonly shelf: Shelf;
  readonly warnings: readonly Diagnostic[];
}

/** The tables of an input, and what other files declare and give beside them. */
export interface Material {
  readonly shelf: Shelf;
  readonly declarations: readonly ClassDeclaration[];
  readonly others: readonly ObjectDraft[];
}

/** A way to fill in what is not stated. */
export interface Approach {
  readonly habits: Habits;
  /** In the place of the input's own. */
  readonly sheets?: readonly Sheet[];
  readonly isWithoutExtensions?: boolean;
}

const MOST_NAMED = 4;

/** The objects of some tables, under what is stated and a proposal for the rest. @throws InputError */
export function readTables(material: Material, options: TableOptions): Tables {
  const reread: Rereader = (policy) =>
    readTables(material, { ...options, policy, extendsPolicy: false }).objects;
  const { policy = {} } = options;
  const stated = overlay(options.reading ?? readingIn(), readingIn(policy.preamble));
  const read = ({ habits, sheets, isWithoutExtensions }: Approach): Tables => {
    const extensions = isWithoutExtensions ? [] : options.extensions;
    const own = { ...material, shelf: sheets ? new Shelf(sheets) : material.shelf };
    return propose(own, stated, habits, { ...options, extensions }, reread);
  };
  if (!policy.rules?.length) return read({ habits: THOROUGH });
  if (!hasSources(stated)) return readForUnsourced(policy, stated, material, options, read);

  const tables = read({ habits: THOROUGH });
  const reliance = relianceOn(tables.objects.classes, policy, options.reverseFields);
  const guessed = reliance ? unstatedIn(stated, tables.objects.classes, reliance, policy) : [];
  if (guessed.length === 0) return tables;
  const more = guessed.length > MOST_NAMED ? ` and ${guessed.length - MOST_NAMED} more` : "";
  const message = `the policy does not say where ${guessed.slice(0, MOST_NAMED).join(", ")}${more} ${guessed.length > 1 ? "come" : "comes"} from, so that is guessed; "orebac describe --policy" writes it down`;
  return { ...tables, warnings: [...tables.warnings, { message, at: policy.rules[0].at }] };
}

/** The objects that a whole reading names, and no others. Nothing is guessed. @throws InputError */
export function readPinned(material: Material, reading: Reading, options: TableOptions): Tables {
  const named = [...columnsNamedBy(reading).keys()].flatMap((name) =>
    sheetsCalled(material.shelf.sheets, name),
  );
  requireHeapForTables(named.map(sizeOf));
  const language = languageFor(options, reading.classes);
  const reread: Rereader = (policy) => readTables(material, { ...options, policy }).objects;
  const proposal = { reading, remarks: [], rivals: new Map() };
  return apply(proposal, material, { ...options, language }, named, { reread, isExcerpt: true });
}

function propose(
  material: Material,
  stated: Reading,
  habits: Habits,
  options: TableOptions,
  reread: Rereader,
): Tables {
  const { shelf, declarations } = material;
  const ignored = stated.ignoredTables.flatMap(({ name }) => sheetsCalled(shelf.sheets, name));
  const sheets = shelf.sheets.filter((sheet) => !ignored.includes(sheet));
  requireHeapForTables(sheets.map(sizeOf));
  const language = languageFor(options, [...declarations, ...stated.classes]);
  const { skipUnknown, reading: closing, references } = options;
  const proposal = proposeReading(
    { ...material, stated, language, skipUnknown, references },
    { habits, closing },
  );
  const isDeclared = (name: string): boolean => declarations.some((each) => each.name === name);
  // Input that declares all its classes keeps to the language that was asked for.
  const kept = proposal.reading.classes.every(({ name }) => isDeclared(name))
    ? languageFor({ ...options, extensions: [] }, [])
    : language;
  try {
    return apply(proposal, material, { ...options, language: kept }, sheets, { reread });
  } catch (error) {
    throw error instanceof InputError && !hasSources(stated) && declarations.length === 0
      ? asGuessed(error)
      : error;
  }
}

function apply(
  proposal: Proposal,
  { shelf, declarations, others }: Material,
  { language, skipUnknown }: TableOptions,
  sheets: readonly Sheet[],
  { reread, isExcerpt }: { readonly reread: Rereader; readonly isExcerpt?: boolean },
): Tables {
  const applied = applyReading(proposal.reading, shelf, { language, declarations, others, skipUnknown });
  // The objects of other files take room as rows do, and so does each value of a category.
  const sizes = sheets.map(sizeOf);
  const rows = applied.objects.length - sizes.reduce((sum, size) => sum + size.rows, 0);
  if (rows > 0)
    requireHeapForTables([
      ...sizes,
      { file: applied.objects[0].at?.file ?? "the ACL", rows, cells: 0, characters: 0 },
    ]);
  const objects = new ObjectModel(
    new ClassModel(applied.classes, language),
    applied.objects,
    reread,
    isExcerpt,
  );
  return {
    ...proposal,
    objects,
    populations: applied.populations,
    shelf,
    warnings: [...shelf.warnings, ...applied.warnings],
  };
}

function asGuessed({ diagnostics: [first, ...rest] }: InputError): InputError {
  const hint = "how this table is read was in part guessed, and a reading can say otherwise";
  return new InputError([{ ...first, message: `${first.message} (${hint})` }, ...rest]);
}
