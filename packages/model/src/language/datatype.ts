import type { Scalar } from "./value.js";

/** How a datatype's values are written in other systems. Each exporter's package adds its member to this interface. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to
export interface DatatypeTranslations {}

/** A type of field other than a class. */
export interface Datatype {
  /** The name that class declarations use. */
  readonly name: string;
  /**
   * The value that `text` spells, or `undefined` if it spells none. Equal values must be `===`, and
   * `parse(String(value))` must give `value` back: that is how every format saves them.
   */
  parse(text: string): Scalar | undefined;
  /** Completes "expected ..." in an error message. */
  readonly expected?: string;
  /** Forbids the multiplicity many. */
  readonly singleValued?: boolean;
  /**
   * Whether to take a column of a table whose class is inferred, given its distinct values, which all parse. Without
   * this, the datatype takes every such column.
   */
  claims?(column: {
    readonly table: string;
    readonly heading: string;
    readonly values: readonly string[];
  }): boolean;
  readonly translations?: DatatypeTranslations;
}

export const booleanDatatype: Datatype = {
  name: "Boolean",
  expected: "true or false",
  singleValued: true,
  parse: (text: string): boolean | undefined => {
    const word = text.toLowerCase();
    return word === "true" ? true : word === "false" ? false : undefined;
  },
};

/** The type of the implicit field `id`, and of no declared field. */
export const idDatatype: Datatype = { name: "String", parse: (text: string): string => text };
