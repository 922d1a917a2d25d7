import {
  assemble,
  type ClassDeclaration,
  checkRules,
  type Language,
  type ObjectDraft,
  type ObjectModel,
  type PolicyDraft,
  Problems,
} from "@orebac/model";
import { withReverseFields } from "../reverse-fields.js";
import type { Sheet } from "../sheets/sheet.js";
import { graftRules } from "./readings/graft.js";
import { type Reading, readAs, type Tables } from "./readings/reading.js";

export type { Tables };

export interface TableOptions {
  readonly language: Language;
  readonly skipUnknown?: boolean;
  /** The policy that the tables are read for. */
  readonly policy?: PolicyDraft;
  /** Whether the policy's rules will have reverse fields to use. */
  readonly reverseFields?: boolean;
}

/** The classes and objects of some tables. The result takes the place of `declarations` and `others`. */
export function readTables(
  sheets: readonly Sheet[],
  declarations: readonly ClassDeclaration[],
  others: readonly ObjectDraft[],
  { language, skipUnknown, policy = {}, reverseFields }: TableOptions,
): Tables {
  const read = (reading: Partial<Reading>): Tables =>
    readAs(sheets, declarations, others, { language, skipUnknown, ...reading });
  const objectsOf = (tables: Tables): ObjectModel => {
    const dataset = assemble([tables], language);
    return (reverseFields ? withReverseFields(dataset) : dataset).objects;
  };
  const readFor = ({ preamble, rules = [] }: PolicyDraft): Tables => {
    if (preamble || rules.length === 0) return read({ preamble });
    // With no preamble, the policy is of format 1 if it fits that reading, and otherwise it was written by hand.
    const first = new Problems().attempt(() => {
      const tables = read({ isFormat1: true });
      const objects = objectsOf(tables);
      return { tables, objects, rules: checkRules(objects.classes, rules) };
    });
    if (!first) return read({});
    const today = new Problems().attempt(() => objectsOf(read({})));
    const graft = today && new Problems().attempt(() => graftRules(first.rules, first.objects, today));
    if (graft?.differences.length === 0) return first.tables;
    const where = graft ? `, which differs for ${graft.differences.join(", ")}` : "";
    const note = `the policy has no "expect" lines, so the tables get the reading of format 1${where}`;
    return { ...first.tables, notes: [...first.tables.notes, note] };
  };
  return { ...readFor(policy), reread: readFor };
}
