import type { ClassDeclaration, Language, ObjectDraft } from "@orebac/model";
import type { Reading } from "../reading/reading.js";
import type { Sheet } from "../sheets/sheet.js";
import type { Shelf } from "../sheets/shelf.js";
import type { CellHabits } from "./directory.js";
import type { Meaning } from "./meaning.js";
import type { References, TargetFinder } from "./references.js";
import type { Remark } from "./remarks.js";
import type { Column, Grid, Table } from "./table.js";

/** What a proposal starts from, beside the rows. */
export interface Setting {
  readonly shelf: Shelf;
  /** It is taken as it stands, and only the rest is proposed. */
  readonly stated: Reading;
  /** The classes and objects that other files give. */
  readonly declarations: readonly ClassDeclaration[];
  readonly others: readonly ObjectDraft[];
  readonly language: Language;
  readonly skipUnknown?: boolean;
  /** The class that each of these columns, as `table.heading`, refers to. */
  readonly references?: ReadonlyMap<string, string>;
}

/** The judgements that a proposal is made of. */
export interface Habits extends CellHabits {
  /** Whether a database's table with no rows is left out, unless something names it. */
  readonly ignoresEmptyTables: boolean;
  /** Whether a column that fills a stated category always draws those with like values into it. */
  readonly sharesStatedCategories: boolean;
  /** The sheets as columns, with their keys as far as those are known. */
  gridsOf(sheets: readonly Sheet[], setting: Setting, remarks: Remark[]): Grid[];
  /** Whether it may matter that a row has a value in this column. */
  holdsTimes(column: Column): boolean;
  readonly targetOf: TargetFinder;
  /** Names for the field that a link table gives, the best first. `rest` is its name after that of its owner. */
  linkNames(link: Grid, members: Column, rest: readonly string[] | undefined): string[];
  /** Each adds to the tables the columns that only a closer look shows. */
  readonly forms: readonly ((references: References, remarks: Remark[], stated: Reading) => void)[];
  meaningsOf(
    columns: readonly (readonly [Table, Column])[],
    references: References,
    language: Language,
  ): Meaning[];
}
