import {
  printComment,
  printExpectation,
  printGrantsReading,
  printIgnoredTable,
} from "@orebac/grammar/internal";
import { printConstant } from "@orebac/grammar/printer";
import { type Expectation, type ExpectedField, extensionName } from "@orebac/model";
import type { Entries } from "../acl/entries.js";
import type { Remark } from "../propose/remarks.js";
import { kindsIn } from "../propose/row-kinds.js";
import type { Tables } from "./read-tables.js";

/** The whole reading as the text of an `.oral` file, with its evidence and doubts as comments. `notes` head it. */
export function describeInput(
  tables: Tables | undefined,
  entries: readonly Pick<Entries, "file" | "used">[],
  notes: readonly string[],
): string {
  const ofTables = tables ? describeTables(tables, notes) : `${notes.map(printComment).join("\n")}\n`;
  // The reading of a lone file does not name it, and so serves the next export too.
  const nameOf = (file: string): string | undefined => {
    if (entries.length === 1) return undefined;
    return entries.filter((each) => basename(each.file) === basename(file)).length > 1
      ? file
      : basename(file);
  };
  const ofGrants = entries.flatMap(({ used, file }) =>
    used ? `${printGrantsReading({ ...used, file: nameOf(file) })}\n` : [],
  );
  return [ofTables, ...ofGrants].join("\n");
}

const basename = (file: string): string => file.replace(/^[^[]*[\\/]/, "");

function describeTables(
  { reading, remarks, objects, populations }: Tables,
  notes: readonly string[],
): string {
  const { language } = objects.classes;
  const datatypes = reading.classes.flatMap(({ fields }) =>
    fields.flatMap(({ type }) => language.datatype(type) ?? []),
  );
  const extensions = new Set(
    datatypes.flatMap((datatype) => language.extensionsFor(datatype)).map(extensionName),
  );
  const shown = new Set<Remark>();
  /** Each remark is written once, where it first fits. */
  const about = (table: string | undefined, fits: (column?: string) => boolean): string[] => {
    const fitting = remarks.filter(
      (each) => !shown.has(each) && isSameTable(each.table, table) && fits(each.column),
    );
    for (const each of fitting) shown.add(each);
    return [...new Set(fitting.map(commentOf).filter(Boolean))];
  };

  const isImplied = ({ name, source, parent, fields }: Expectation): boolean =>
    !source &&
    parent === undefined &&
    fields.length === 0 &&
    !reading.classes.some((each) => each.parent === name);
  const statements = reading.classes
    .filter((each) => !isImplied(each))
    .map((statement) => {
      const { name, source, ignored = [] } = statement;
      const onField = ({ source: from }: ExpectedField): string[] =>
        about(
          from?.link?.table ?? source?.table,
          (column) => from?.syntax !== "presence" && from?.columns.includes(column ?? "") === true,
        );
      const fields = new Map(statement.fields.map((field) => [field.name, onField(field)]));
      const unused = new Map(
        ignored.map((heading) => [heading, about(source?.table, (column) => column === heading)]),
      );
      const population = populations.find((each) => each.statement.name === name);
      // Why a column gives no field of its own is of no interest where it gives another.
      for (const each of remarks)
        if (each.kind === "note" && each.column && isSameTable(each.table, source?.table)) shown.add(each);
      const head = [...(population ? kindsOf(population) : []), ...about(source?.table, () => true)];
      // Whether a value may be missing shows only once the reading is applied.
      const applied = statement.fields.map((field) => ({
        ...field,
        multiplicity: objects.classes.field(name, field.name)?.multiplicity ?? field.multiplicity,
      }));
      return printExpectation(asWritten({ ...statement, fields: applied }), {
        head,
        fields,
        ignored: unused,
      });
    });
  const ignoredTables = [...new Set(reading.ignoredTables.map(({ name }) => name))].map((name) =>
    printIgnoredTable(name, about(name, () => true).join("; ") || undefined),
  );
  const rest = remarks
    .filter((each) => !shown.has(each))
    .map(commentOf)
    .filter(Boolean);
  const paragraphs = [
    [...notes, ...rest].map(printComment).join("\n"),
    extensions.size > 0 ? `use ${[...extensions].sort().map(printConstant).join(", ")};` : "",
    ...statements,
    ignoredTables.join("\n"),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

const isSameTable = (name: string, stated: string | undefined): boolean =>
  name === stated || stated?.endsWith(`.${name}`) === true;

function commentOf({ kind, message, brief = message, at }: Remark): string {
  if (kind === "note") return brief;
  return `DOUBT: ${brief}${at?.line && at.line > 1 ? ` (line ${at.line})` : ""}`;
}

/** The table that stands in for the ACL's names is no part of the input. */
function asWritten(statement: Expectation): Expectation {
  return statement.source?.isFromAcl ? { ...statement, source: { isFromAcl: true } } : statement;
}

/** Says how to keep a class to the rows that are called after it. */
function kindsOf({ statement, grid, keys }: Tables["populations"][number]): string[] {
  const { name, source } = statement;
  const [column] = source?.where ? [] : grid.columns.filter((each) => kindsIn([each], keys).has(name));
  if (!column) return [];
  const line = `expect class ${name} where ${printConstant(column.heading)} = ${name} {}`;
  return [
    `${grid.name} has several kinds of row. Rules can test ${column.heading}, or a reading of one line keeps the others out: ${line}`,
  ];
}
