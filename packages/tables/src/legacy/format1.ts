import { booleanDatatype, Problems } from "@orebac/model";
import { isTableInFormat1 } from "../load/sort-sheets.js";
import { camelCase, pluralOf, wordsOf } from "../names.js";
import { holdersOf } from "../propose/by-values.js";
import { isSpeltBoolean } from "../propose/datatypes.js";
import type { Habits } from "../propose/habits.js";
import { datatypesOf, plainMeaning, withTarget } from "../propose/meaning.js";
import { gridOf } from "../propose/table.js";
import type { Sheet } from "../sheets/sheet.js";

/** Format 1 knew neither databases nor schema files, and read an error cell as no value. */
export function sheetsInFormat1(sheets: readonly Sheet[], classNames: readonly string[]): Sheet[] {
  return sheets
    .flatMap((sheet) => (sheet.schema ? (sheet.undeclared ?? []) : sheet))
    .filter((sheet) => isTableInFormat1(sheet, classNames))
    .map((sheet) => ({ ...sheet, errorCells: [] }));
}

/** The guesses that policies of format 1 rest on. They say nothing of their tables, so these never change. */
export const FORMAT_1: Habits = {
  ignoresEmptyTables: false,
  sharesStatedCategories: false,
  keepsRecordsWhole: false,
  isPlaceholder: (text) => /^(n\/?a|none|-+|—)$/i.test(text),
  gridsOf(sheets, { shelf }) {
    const problems = new Problems();
    const grids = sheets.flatMap(
      (sheet) =>
        problems.attempt(() => ({ ...gridOf(sheet, shelf, true), name: sheet.tab ?? sheet.name })) ?? [],
    );
    problems.throwIfAny();
    return grids;
  },
  holdsTimes: ({ heading }) => /. (at|on)$/.test(wordsOf(heading).join(" ")),
  targetOf: ({ column, values, home }, directory) =>
    values.size === 0
      ? { tables: [directory.named(column.heading) ?? []].flat() }
      : holdersOf(column, values, directory, home),
  linkNames: (_, members, rest) => [...(rest ? [camelCase(rest)] : []), pluralOf(members.heading)],
  forms: [],
  meaningsOf: (columns, references, language) =>
    columns.map(([table, column]) => {
      const base = plainMeaning(table, column, references.directory);
      if (base.filled === 0) return base;
      if (base.multiplicity !== "many" && isSpeltBoolean([...base.values], column.heading))
        return { ...base, datatype: booleanDatatype.name };
      const meaning = withTarget(base, references);
      return meaning.tables ? meaning : { ...meaning, datatype: datatypesOf(meaning, language)[0]?.name };
    }),
};
