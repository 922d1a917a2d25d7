import type { Location } from "./input/diagnostic.js";
import type { Multiplicity } from "./language/operator.js";

/** Holds for the rows whose cell in `column` is one of `values`, or one of those that `lookup` selects. */
export interface RowFilter {
  readonly column: string;
  readonly values?: readonly string[];
  /** The cells in a column of another table, from its rows that pass `where`. Those filters have no lookup. */
  readonly lookup?: { readonly table: string; readonly column: string; readonly where: readonly RowFilter[] };
}

/** Where the instances of a class come from. What is left out is not stated. */
export interface ClassSource {
  readonly table?: string;
  /** The columns whose cells, joined by `/`, are a row's id. With none, the rows go by their lines. */
  readonly key?: readonly string[];
  /** The key may repeat, and each repeat gets a number. */
  readonly isNumbered?: boolean;
  /** The file is read as it stands: no note under the table is dropped, and `1.0` is not 1. */
  readonly isVerbatim?: boolean;
  /** Only these rows are instances. With no `table`, they are rows of the parent class. */
  readonly where?: readonly RowFilter[];
  /** No table lists the instances: they are the objects that the ACL names. */
  readonly isFromAcl?: boolean;
}

/** The ways in which a cell can hold something other than one plain value. */
export const CELL_SYNTAXES = [
  "list",
  "array",
  "json",
  "yaml",
  "php",
  "bits",
  "presence",
  "tree",
  "ancestry",
  "nested-sets",
  "thousands",
  "day-first",
  "month-first",
  "year-first",
] as const;

export type CellSyntax = (typeof CELL_SYNTAXES)[number];

/** A cell's word for a truth value as `true` or `false`. Any other text stays. */
export function asBoolean(text: string): string {
  return /^(yes|y|t|1)$/i.test(text) ? "true" : /^(no|n|f|0)$/i.test(text) ? "false" : text;
}

/** The ways to find the row that some cells name, tried in turn. Each lists columns of that row; none is its key. */
export type Matches = readonly (readonly string[])[];

/** Where the values of a field come from. */
export interface FieldSource {
  /** The columns that hold the value: in the class's own table, or in that of `link`. */
  readonly columns: readonly string[];
  /** Another table, whose `column` names the object that each of its rows gives a value to. */
  readonly link?: { readonly table: string; readonly column: string; readonly by?: Matches };
  /** Only these rows, of the table that has `columns`, give a value. */
  readonly where?: readonly RowFilter[];
  readonly syntax?: CellSyntax;
  /** What parts the members of a `list` or an `array`, or the steps of a `tree` or an `ancestry`. */
  readonly separator?: string;
  /** The keys that lead to the value within `json`, `yaml` or `php`. */
  readonly path?: readonly string[];
  /** Texts that stand for no value. */
  readonly none?: readonly string[];
  /** The name of each value, such as an enum's numbers. */
  readonly names?: readonly (readonly [value: string, name: string])[];
  /** The values are the objects of the field's class, whatever tables there are. */
  readonly isCategory?: boolean;
  /** How a reference finds its row; by the key, if left out. */
  readonly by?: Matches;
  /** A reference that names no row is no value, and not an error. */
  readonly mayDangle?: boolean;
}

export interface ExpectedField {
  readonly name: string;
  readonly type: string;
  readonly multiplicity: Multiplicity;
  readonly at?: Location;
  readonly source?: FieldSource;
}

/** What a reading states of one class. A class may restate a field of its parent, to say where its own table has it. */
export interface Expectation {
  readonly name: string;
  readonly parent?: string;
  /** False if the class is declared, and its objects are the rows as they stand. */
  readonly isInferred?: boolean;
  readonly at?: Location;
  readonly source?: ClassSource;
  readonly fields: readonly ExpectedField[];
  /** Columns of its table that give no field. */
  readonly ignored?: readonly string[];
}

/** A table that gives no class and no field. */
export interface IgnoredTable {
  readonly name: string;
  readonly at?: Location;
}
