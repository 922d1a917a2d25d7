import {
  type ClassDeclaration,
  ClassModel,
  type ClassSource,
  type Expectation,
  type ExpectedField,
  type Field,
  type FieldSource,
} from "@orebac/model";
import { columnsNamedBy } from "../reading/reading.js";
import { tableNameOf } from "../sheets/shelf.js";
import type { Directory } from "./directory.js";
import type { Expected } from "./expected.js";
import type { Setting } from "./habits.js";
import type { Inference } from "./infer.js";
import type { Column, Table } from "./table.js";

/** For a field, as `Class.field`, the sources that have as good a claim to its name as its own, which is the first. */
export type Rivals = ReadonlyMap<string, readonly FieldSource[]>;

/** Writes down what has been inferred, as the statements of a whole reading. */
export function statementsOf(
  inference: Inference,
  expected: Expected,
  directory: Directory,
  setting: Setting,
): { classes: Expectation[]; rivals: Rivals } {
  const { stated, declarations, language } = setting;
  const classes = new ClassModel(inference.classes, language);
  const rivals = new Map<string, FieldSource[]>();
  const isDeclared = (name: string): boolean => declarations.some((each) => each.name === name);

  const onTable = (table: Table): Expectation => {
    const { className: name } = table;
    const before = stated.classes.find((each) => each.name === name);
    const columns = new Map(table.columns.map((column) => [inference.fields.get(column), column]));
    const sourceOf = (column: Column, field: Field): FieldSource =>
      fieldSource(column, field, classes, directory, inference.dangling.has(column));
    const fields = classes.fields(name).flatMap((field): ExpectedField[] => {
      const own = expected.sourced.get(`${name}.${field.name}`);
      if (own) return [own];
      const column = columns.get(field.name);
      if (!column) return field.owner === name ? [plain(field)] : [];
      const others = rivalsOf(column, table, expected).map((each) => sourceOf(each, field));
      if (others.length > 0) rivals.set(`${field.owner}.${field.name}`, [sourceOf(column, field), ...others]);
      const at = before?.fields.find((each) => each.name === field.name)?.at;
      return [{ ...plain(field), source: sourceOf(column, field), at }];
    });
    const source = { ...classSource(table), ...before?.source };
    const isInferred = !isDeclared(name) || wasTidied(table, fields, setting);
    return { name, parent: classes.parent(name), source, fields, isInferred, at: before?.at };
  };
  const offTable = ({ name, parent, fields }: ClassDeclaration): Expectation[] => {
    const before = stated.classes.find((each) => each.name === name);
    if (isDeclared(name) && !before?.source) return [];
    const own = fields.map(
      (field) => before?.fields.find((each) => each.name === field.name) ?? plain(field),
    );
    return [{ ...before, name, parent, fields: own }];
  };
  const tables = new Map(directory.tables.map((table) => [table.className, table]));
  const statements = classes.names.flatMap((name) => {
    const table = tables.get(name);
    return table ? onTable(table) : offTable(classes.declaration(name));
  });

  const used = columnsNamedBy({ classes: statements, ignoredTables: [] });
  const withIgnored = (statement: Expectation): Expectation => {
    const headings = tables.get(statement.name)?.raw.columns.map(({ heading }) => heading);
    const own = used.get(statement.source?.table ?? "");
    return headings ? { ...statement, ignored: headings.filter((each) => !own?.has(each)) } : statement;
  };
  return { classes: statements.map(withIgnored), rivals };
}

const plain = ({ name, type, multiplicity }: ExpectedField): ExpectedField => ({ name, type, multiplicity });

function classSource({ sheet, id, isVerbatim }: Table): ClassSource {
  return {
    table: tableNameOf(sheet),
    key: id.source.columns,
    ...(id.isNumbered && { isNumbered: true }),
    ...(isVerbatim && { isVerbatim }),
    ...(sheet.isFromAcl && { isFromAcl: true }),
  };
}

/** The column's source, with what the field's type and multiplicity add to it. */
function fieldSource(
  column: Column,
  field: Field,
  classes: ClassModel,
  directory: Directory,
  isDangling: boolean,
): FieldSource {
  const source = { ...column.source, ...listSyntaxOf(column, field, directory) };
  if (!field.isReference) return source;
  const isKin = ({ className }: Table): boolean =>
    classes.isA(className, field.type) || classes.isA(field.type, className);
  const targets = directory.tables.filter(isKin);
  if (targets.length === 0) {
    const { by: _, ...rest } = source;
    return { ...rest, isCategory: true };
  }
  const by = source.by ?? directory.matchesFor(column, targets);
  return { ...source, ...(by && { by }), ...(isDangling && { mayDangle: true }) };
}

/** A cell is a list if its field is a set, or if some single value is written as a list of one. */
function listSyntaxOf(column: Column, field: Field, directory: Directory): Pick<FieldSource, "syntax"> {
  const own = column.members ?? column;
  if (column.source.syntax || own.isSingle || column.source.by) return {};
  if (field.multiplicity === "many" && !column.source.link) return { syntax: "list" };
  const marked = own.cells.filter((cell) => /^\[|[;|,]/.test(cell));
  const lists = marked.map((cell) => directory.valuesOf(cell, own));
  const isSplit = lists.some((list, i) => list[0] !== marked[i]);
  const isTakenWhole = field.multiplicity !== "many" && lists.some((list) => list.length > 1);
  return isSplit && !isTakenWhole ? { syntax: "list" } : {};
}

/** The other link tables that would first have had this column's name. One that a statement names otherwise is none. */
function rivalsOf(column: Column, { columns }: Table, expected: Expected): Column[] {
  if (!column.link) return [];
  const name = expected.fields.get(column)?.name ?? column.heading;
  return columns.filter(
    (other) => other !== column && other.link?.names[0] === name && !expected.fields.has(other),
  );
}

/** Whether a declared class's rows are anything but its table's cells as they stand. */
function wasTidied(
  { sheet, isVerbatim, id, raw, columns }: Table,
  fields: readonly ExpectedField[],
  { shelf }: Setting,
): boolean {
  if (sheet.errorCells?.length) return true;
  if (isVerbatim) return false;
  const isRespelt = [id, ...columns].some(
    ({ heading, cells, members }) =>
      !members && raw.columns.some((each) => each.heading === heading && each.cells !== cells),
  );
  const isWorkedOut = fields.some(({ source }) => source?.where || source?.path);
  return (
    sheet.schema !== undefined ||
    shelf.wasTrimmed(sheet) ||
    isRespelt ||
    isWorkedOut ||
    id.isNumbered === true
  );
}
