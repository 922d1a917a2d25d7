import {
  booleanDatatype,
  type ClassDeclaration,
  type ClassModel,
  type Diagnostic,
  type Field,
  type FieldEntry,
  type Location,
  type ObjectDraft,
  Problems,
  quote,
} from "@orebac/model";
import { asBoolean } from "./datatypes.js";
import type { Directory, Entry } from "./directory.js";
import type { Column } from "./table.js";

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

  constructor(directory: Directory, classes: ClassModel) {
    this.#directory = directory;
    this.#classes = classes;
  }

  /** A row's id. Where two tables of one inheritance tree both have it, it is `Class:id`. */
  idOf({ table, id }: Entry): string {
    const root = this.#classes.root(table.className);
    const isShared = this.#directory
      .byId(id)
      .some((other) => other.table !== table && this.#classes.root(other.table.className) === root);
    return isShared ? `${table.className}:${id}` : id;
  }

  /** An object for each row, and for each value of a class that has no table and is not among `others`. */
  make(fieldOf: ReadonlyMap<Column, string>, others: readonly ObjectDraft[]): ObjectDraft[] {
    const rows = this.#directory.tables.flatMap((table) => {
      const { className } = table;
      const readers = table.columns.flatMap((column) => {
        const field = this.#classes.field(className, fieldOf.get(column) ?? "");
        return field ? this.#reader(column, field) : [];
      });
      const doubtful = table.columns.filter(
        (column) => column.unknownRows && this.#classes.field(className, fieldOf.get(column) ?? ""),
      );
      const unknownIn = (row: number): string[] =>
        doubtful
          .filter(({ unknownRows }) => unknownRows?.has(row))
          .map((column) => fieldOf.get(column) as string);
      return table.id.cells.map(
        (id, row): ObjectDraft => ({
          className,
          id: this.idOf({ table, id }),
          fields: readers.map((read) => read(row)),
          unknown: doubtful.length > 0 ? unknownIn(row) : undefined,
          at: { file: table.at.file, line: table.id.lines[row] },
        }),
      );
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

  #reader(column: Column, field: Field): (row: number) => FieldEntry {
    const convert = this.#converter(column, field);
    const isSet = field.multiplicity === "many";
    return (row) => {
      const at = { file: column.at.file, line: column.lines[row] };
      const cell = column.cells[row];
      const members = this.#directory.valuesOf(cell, column);
      if (isSet) return [field.name, members.flatMap((member) => convert(member, at) ?? []), at];
      return [
        field.name,
        members.length === 0 ? null : convert(members.length === 1 ? members[0] : cell, at),
        at,
      ];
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
