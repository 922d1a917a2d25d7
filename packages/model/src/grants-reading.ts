import type { Location } from "./input/diagnostic.js";

export const MEANINGS = ["permit", "deny", "ignore"] as const;
/** What a value says of its row. One that is ignored says nothing about access. */
export type Meaning = (typeof MEANINGS)[number];
/** A cell of a matrix may also name the actions that it gives. */
export type MarkMeaning = Meaning | "actions";

/** What a cell may hold. `""` is the empty cell. */
export interface CellValue {
  readonly value: string;
  /** Then `*` in the value stands for any text, `?` for any one character, and case does not matter. */
  readonly isPattern?: boolean;
}

export interface ValueMeaning<M = Meaning> extends CellValue {
  /** Only a draft lacks it: the user has still to give it. */
  readonly meaning?: M;
}

/** A cell means what its own value does, or else the first pattern that fits it. With neither, it is an error. */
export interface ValueMap {
  readonly column: string;
  readonly meanings: readonly ValueMeaning[];
}

/** A cell, or a piece of it. The cuts are made in the order of these fields, and one whose mark is lacking cuts nothing. */
export interface CellPart {
  readonly column: string;
  /** Its place, from 1, among the words that spaces part. */
  readonly word?: number;
  /** What follows the first occurrence of this text. */
  readonly after?: string;
  /** What precedes the first occurrence of this text. */
  readonly before?: string;
}

export type NamePart = CellPart | { readonly constant: string };

/**
 * Alternatives, of which the first counts whose last part is filled. Each is parts that are joined, the qualifiers
 * first. Only a draft has no alternative.
 */
export type NameSource = readonly (readonly NamePart[])[];

/** Columns that each stand for an action: the one that is named, or else their heading. */
export interface ActionColumns {
  readonly columns: readonly { readonly column: string; readonly action?: string }[];
  readonly hold: "marks" | "subjects";
}

/** Holds for the rows whose cell is one of `values` or, if it is negated, none of them. */
export interface ValueFilter {
  readonly column: string;
  readonly values: readonly CellValue[];
  readonly isNegated?: boolean;
}

/** Holds for the rows that are in force on `day`, given as 2025-03-04. Both ends count, and an empty cell is no limit. */
export interface Period {
  readonly from?: string;
  readonly until?: string;
  readonly day: string;
}

export const GRANT_SHAPES = ["rows", "matrix", "lists", "casbin"] as const;
export type GrantShape = (typeof GRANT_SHAPES)[number];

/**
 * How an ACL or a log is read. What is left out is not stated, and may be proposed. A column goes by its heading, or
 * by its number from 1.
 */
export interface GrantsReading {
  readonly kind: "acl" | "log";
  /** The file, sheet or table. With none, it is of every ACL, or of the log. */
  readonly file?: string;
  readonly at?: Location;
  /** It is offered for any log that has all these fields, and lies under what other readings state. */
  readonly knownBy?: readonly string[];
  /** A matrix states one of `subject` and `resource`. The headings of the columns that are left name the other. */
  readonly shape?: GrantShape;
  readonly hasHeader?: boolean;
  readonly subject?: NameSource;
  readonly resource?: NameSource;
  readonly action?: NameSource;
  readonly actionColumns?: ActionColumns;
  /** The cells of a matrix, or of `actionColumns` that hold marks. */
  readonly marks?: readonly ValueMeaning<MarkMeaning>[];
  /**
   * Effects and states; `[]` states that there is none. A row permits only if all do. In an ACL, ignore beats deny.
   * In a log, deny beats ignore.
   */
  readonly effects?: readonly ValueMap[];
  /** Only the rows that pass all of these are read. */
  readonly where?: readonly ValueFilter[];
  readonly period?: Period;
  /** In these columns, an empty cell repeats the one above. */
  readonly fillDown?: readonly string[];
  /** Names and actions are as written: `*`, `everyone`, `none` and `deny` mean nothing special. */
  readonly isVerbatim?: boolean;
  /** When a request was made: one column, or the day's and that of the time of day. `[]` states that none tells. */
  readonly time?: readonly string[];
  /** Columns that are stated not to matter. */
  readonly ignored?: readonly string[];
}
