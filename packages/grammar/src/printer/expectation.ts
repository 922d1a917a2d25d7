import type { Expectation, ExpectedField } from "@orebac/model";
import { statesSources } from "../sources.js";
import { inBraces, LINE_WIDTH, printClass, printField, printHead } from "./class.js";
import { printComment } from "./comment.js";
import { printConstant } from "./constant.js";
import { printClassSource, printFieldSource } from "./source.js";

export interface ExpectationComments {
  readonly head?: readonly string[];
  /** By the name of the field. */
  readonly fields?: ReadonlyMap<string, readonly string[]>;
  /** By the column. */
  readonly ignored?: ReadonlyMap<string, readonly string[]>;
}

/** The statement, with no line break at its end. It takes a line for each member if it is long, or one has a comment. */
export function printExpectation(expectation: Expectation, comments: ExpectationComments = {}): string {
  const { fields, ignored = [] } = expectation;
  const notes = [
    ...fields.map(({ name }) => comments.fields?.get(name) ?? []),
    ...ignored.map((column) => comments.ignored?.get(column) ?? []),
  ];
  return [...(comments.head ?? []).map(printComment), printStatement(expectation, notes)].join("\n");
}

/** The statement on one line, however long. */
export function printExpectationLine(expectation: Expectation): string {
  return `${headOf(expectation)} ${inBraces(membersOf(expectation))}`;
}

export function printExpectedField(field: ExpectedField): string {
  return printField(field) + (field.source ? printFieldSource(field.source) : "");
}

export function printIgnoredColumn(column: string): string {
  return `ignore ${printConstant(column)}`;
}

/** The statement, with no line break at its end. */
export function printIgnoredTable(name: string, comment?: string): string {
  return commented(`ignore table ${printConstant(name)};`, comment === undefined ? [] : [comment], "");
}

/** `notes` has the comments of each member. */
function printStatement(expectation: Expectation, notes: readonly (readonly string[])[]): string {
  if (notes.every(({ length }) => length === 0)) {
    if (!statesSources(expectation)) return printClass("expect class", expectation).trimEnd();
    const line = printExpectationLine(expectation);
    if (line.length < LINE_WIDTH || notes.length === 0) return line;
  }
  const lines = membersOf(expectation).map((member, i) => commented(`${member},`, notes[i], "  "));
  return `${headOf(expectation)} {\n${lines.join("\n")}\n}`;
}

function headOf(expectation: Expectation): string {
  return printHead("expect class", expectation) + printClassSource(expectation.source ?? {});
}

function membersOf({ fields, ignored = [] }: Expectation): string[] {
  return [...fields.map(printExpectedField), ...ignored.map(printIgnoredColumn)];
}

/** One comment goes after the code, if it fits there. */
export function commented(code: string, texts: readonly string[], indent: string): string {
  const comments = texts.map(printComment);
  const line = `${indent}${code}  ${comments[0]}`;
  if (comments.length === 1 && line.length <= LINE_WIDTH) return line;
  return [...comments, code].map((each) => indent + each).join("\n");
}
