import type {
  ActionColumns,
  CellValue,
  GrantsReading,
  NamePart,
  NameSource,
  Period,
  ValueFilter,
  ValueMeaning,
} from "@orebac/model";
import { LINE_WIDTH } from "./class.js";
import { printComment } from "./comment.js";
import { printConstant, printQuoted } from "./constant.js";
import { commented } from "./expectation.js";

export interface GrantsComments {
  readonly head?: readonly string[];
  /** By the column of an effect, or one that is ignored. */
  readonly columns?: ReadonlyMap<string, string>;
}

const INDENT = "  ";
/** Where a column or a value may stand, these say something else. */
const RESERVED = new Set(["always", "like", "none"]);
const PATH = /^[a-z_]\w*(\.\w+)*$/i;

/** The statement, with no line break at its end. What a draft leaves open is written `?`, which no reader accepts. */
export function printGrantsReading(reading: GrantsReading, comments: GrantsComments = {}): string {
  const { kind, file, shape, hasHeader, actionColumns, marks, effects, where = [], period } = reading;
  const { knownBy, fillDown = [], isVerbatim, time, ignored = [] } = reading;
  const about = (column: string): string[] => [comments.columns?.get(column) ?? []].flat();
  const member = (code: string | false | undefined, notes: readonly string[] = []): string[] =>
    code ? [code.includes("\n") ? commentedAbove(code, notes) : commented(`${code},`, notes, INDENT)] : [];
  const members = [
    member(knownBy && `known by: (${knownBy.map(printColumn).join(", ")})`),
    member(shape && `shape: ${shape}`),
    member(hasHeader !== undefined && `header: ${hasHeader ? "yes" : "no"}`),
    ...(["subject", "resource", "action"] as const).map((role) =>
      member(reading[role] && `${role}: ${printNameSource(reading[role])}`),
    ),
    member(actionColumns && `actions: ${printActionColumns(actionColumns)}`),
    member(marks && withMeanings("marks:", marks)),
    member(effects?.length === 0 && "effect: none"),
    ...(effects ?? []).map(({ column, meanings }) => {
      const head = `effect: ${printColumn(column)}`;
      return member(meanings.length > 0 ? withMeanings(head, meanings) : head, about(column));
    }),
    ...where.map((filter) => member(`where: ${printValueFilter(filter)}`)),
    member(period && `valid: ${printPeriod(period)}`),
    member(fillDown.length > 0 && `fill down: (${fillDown.map(printColumn).join(", ")})`),
    member(isVerbatim !== undefined && `verbatim: ${isVerbatim ? "yes" : "no"}`),
    member(time && `time: ${time.map(printColumn).join(" + ") || "none"}`),
    ...ignored.map((column) => member(`ignore ${printColumn(column)}`, about(column))),
  ];
  const head = `expect ${kind}${file === undefined ? "" : ` from ${printQuoted(file)}`} {`;
  return [...(comments.head ?? []).map(printComment), head, ...members.flat(), "}"].join("\n");
}

function commentedAbove(code: string, notes: readonly string[]): string {
  return [...notes.map(printComment), ...`${code},`.split("\n")].map((line) => INDENT + line).join("\n");
}

function printColumn(column: string): string {
  if (RESERVED.has(column)) return printQuoted(column);
  return PATH.test(column) ? column : printConstant(column);
}

export function printNameSource(source: NameSource): string {
  return source.map((parts) => parts.map(printPart).join(" + ")).join(" or ") || "?";
}

function printPart(part: NamePart): string {
  if ("constant" in part) return `always ${printColumn(part.constant)}`;
  const { column, word, after, before } = part;
  return [
    printColumn(column),
    ...(word === undefined ? [] : [`word ${word}`]),
    ...(after === undefined ? [] : [`after ${printQuoted(after)}`]),
    ...(before === undefined ? [] : [`before ${printQuoted(before)}`]),
  ].join(" ");
}

function printActionColumns({ columns, hold }: ActionColumns): string {
  const printed = columns.map(
    ({ column, action }) => printColumn(column) + (action === undefined ? "" : ` as ${printColumn(action)}`),
  );
  return `(${printed.join(", ")}) hold ${hold}`;
}

function printCellValue({ value, isPattern }: CellValue): string {
  if (isPattern) return `like ${printQuoted(value)}`;
  return value.includes(":") ? printQuoted(value) : printColumn(value);
}

function withMeanings(head: string, meanings: readonly ValueMeaning<string>[]): string {
  const entries = meanings.map((each) => `${printCellValue(each)}: ${each.meaning ?? "?"}`);
  const line = `${head} { ${entries.join(", ")} }`;
  if (INDENT.length + line.length < LINE_WIDTH) return line;
  return [`${head} {`, ...entries.map((entry) => `${INDENT}${entry},`), "}"].join("\n");
}

export function printValueFilter({ column, values, isNegated }: ValueFilter): string {
  const printed = values.map(printCellValue).join(", ");
  const not = isNegated ? "not " : "";
  if (values.length !== 1) return `${printColumn(column)} ${not}in (${printed})`;
  return `${printColumn(column)} ${values[0].isPattern ? not : isNegated ? "!= " : "= "}${printed}`;
}

function printPeriod({ from, until, day }: Period): string {
  const ends = Object.entries({ from, until }).flatMap(([word, column]) =>
    column === undefined ? [] : `${word} ${printColumn(column)}`,
  );
  return `${ends.join(" ")} on ${day}`;
}
