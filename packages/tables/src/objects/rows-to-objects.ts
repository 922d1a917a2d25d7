import {
  booleanDatatype,
  type ClassDeclaration,
  type ClassModel,
  type Diagnostic,
  type Field,
  type Location,
  type ObjectDraft,
  Problems,
  quote,
  type Value,
} from "@orebac/model";
import { LARGE_ROWS } from "../sheets/sheet.js";
import { asBoolean } from "./datatypes.js";
import type { Directory, Entry } from "./directory.js";
import { RowDraft } from "./row-draft.js";
import type { Column, Table } from "./table.js";

/** Turns rows into objects of known classes. */
export class ObjectMaker {
  readonly warnings: Diagnostic[] = [];
  readonly #passedOver = new Set<Column>();
  /** The fields, each as `Class.field`, that lost a value because it named no row. */
  readonly #emptied = new Set<string>();
  readonly #directory: Directory;
  readonly #classes: ClassModel;
  readonly #problems = new Problems();
  /** The ids that each class with no table has been seen to have. */
  readonly #categories = new Map<string, Set<string>>();
  /** The other tables of each table's inheritance tree. */
  readonly #kin = new Map<Table, Table[]>();

  constructor(directory: Directory, classes: ClassModel) {
    this.#directory = directory;
    this.#classes = classes;
    const trees = new Map(directory.tables.map((table) => [table, classes.root(table.className)]));
    for (const [table, root] of trees)
      this.#kin.set(
        table,
        directory.tables.filter((other) => other !== table && trees.get(other) === root),
      );
  }

  /** A row's id. Where two tables of one inheritance tree both have it, it is `Class:id`. */
  idOf({ table, id }: Entry): string {
    const isShared = this.#kin.get(table)?.some(({ ids }) => ids.has(id));
    return isShared ? `${table.className}:${id}` : id;
  }

  /** An object for each row, and for each value of a class that has no table and is not among `others`. */
  make(fieldOf: ReadonlyMap<Column, string>, others: readonly ObjectDraft[]): ObjectDraft[] {
    const rows = this.#directory.tables.flatMap((table) => {
      const { className } = table;
      const readers = table.columns.flatMap((column) => {
        const field = this.#classes.field(className, fieldOf.get(column) ?? "");
        return field ? { column, name: field.name, read: this.#reader(column, field) } : [];
      });
      const doubtful = table.columns.filter(
        (column) => column.unknownRows && this.#classes.field(className, fieldOf.get(column) ?? ""),
      );
      const unknownIn = (row: number): string[] =>
        doubtful
          .filter(({ unknownRows }) => unknownRows?.has(row))
          .map((column) => fieldOf.get(column) as string);
      const values = readers.map(() => new Array<Value | null>(table.id.cells.length));
      const rows = {
        table,
        columns: readers.map(({ column, name }, i) => ({ column, name, values: values[i] })),
        unknownIn: doubtful.length > 0 ? unknownIn : undefined,
      };
      return table.id.cells.map((id, row): ObjectDraft => {
        for (let i = 0; i < readers.length; i++) values[i][row] = readers[i].read(row);
        return new RowDraft(rows, row, this.idOf({ table, id }));
      });
    });
    this.#problems.throwIfAny();
    for (const { className, id } of others) {
      for (const ancestor of this.#classes.has(className) ? this.#classes.lineage(className) : [])
        this.#categories.get(ancestor)?.delete(id);
    }
    return rows.concat(
      [...this.#categories].flatMap(([className, ids]) =>
        [...ids].map((id) => ({ className, id, fields: [] })),
      ),
    );
  }

  /** The class with those fields optional that `make` has left without a value, by passing over a reference. */
  relaxed(declaration: ClassDeclaration): ClassDeclaration {
    const fields = declaration.fields.map((field) =>
      field.multiplicity === "one" && this.#emptied.has(`${declaration.name}.${field.name}`)
        ? { ...field, multiplicity: "optional" as const }
        : field,
    );
    return { ...declaration, fields };
  }

  #reader(column: Column, field: Field): (row: number) => Value | null {
    const convert = this.#converter(column, field);
    const isSet = field.multiplicity === "many";
    const read = (row: number): Value | null => {
      const at = { file: column.at.file, line: column.lines[row] };
      const cell = column.cells[row];
      const members = this.#directory.valuesOf(cell, column);
      if (isSet) return members.flatMap((member) => convert(member, at) ?? []);
      return members.length === 0 ? null : convert(members.length === 1 ? members[0] : cell, at);
    };
    const known = new Map<string, Value | null>();
    return (row) => {
      const cell = column.cells[row];
      let value = known.get(cell);
      if (value !== undefined) return value;
      const before = this.#problems.count;
      value = read(row);
      // A fault is reported for each row that has it.
      if (this.#problems.count === before && known.size < LARGE_ROWS) known.set(cell, value);
      return value;
    };
  }

  #converter(
    column: Column,
    { owner, name, type, isReference }: Field,
  ): (text: string, at: Location) => string | null {
    if (!isReference) return type === booleanDatatype.name ? asBoolean : String;
    const tables = new Set(
      this.#directory.tables.filter(({ className }) => this.#classes.isA(className, type)),
    );
    if (tables.size === 0) {
      const ids = this.#categories.get(type) ?? new Set();
      // An object that needs values for its own fields cannot be made up.
      if (this.#classes.fields(type).every(({ multiplicity }) => multiplicity !== "one"))
        this.#categories.set(type, ids);
      return (text) => {
        ids.add(text);
        return text;
      };
    }
    const fitting = (entries: readonly Entry[]): Entry[] => entries.filter(({ table }) => tables.has(table));
    return (text, at) => {
      const byId = fitting(this.#directory.byId(text));
      const meant = byId.length > 0 ? byId : fitting(this.#directory.byKey(text, column));
      const choices = new Set(meant.map((entry) => this.idOf(entry)));
      if (choices.size > 1)
        this.#problems.add(
          `${quote(text)} in column ${quote(column.heading)} is ambiguous: write ${[...choices].map(quote).join(" or ")}`,
          at,
        );
      if (choices.size > 0) return [...choices][0];
      if (this.#directory.isPlaceholder(text)) return null;
      if (!this.#directory.skipsUnknown) return text;
      if (!this.#passedOver.has(column))
        this.warnings.push({
          message: `${quote(text)} and any other unknown ${type} in column ${quote(column.heading)} are passed over`,
          at,
        });
      this.#passedOver.add(column);
      this.#emptied.add(`${owner}.${name}`);
      return null;
    };
  }
}
