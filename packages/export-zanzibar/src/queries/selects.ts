import { type Cursor, forwards, holds, idOf, isRow, type Query, Scope } from "@orebac/export-sql/internal";
import { InputError, type Path, typePath } from "@orebac/model";
import type { Origin } from "../origin.js";

/** One SELECT of relationships. The rest is SQL for their parts. */
export interface Selection {
  readonly scope: Scope;
  readonly resource: string;
  readonly subject: string;
  readonly value?: string;
}

/** @throws InputError that says why SQL cannot give them. */
export function selectionsOf(query: Query, origin: Origin): Selection[] {
  switch (origin.kind) {
    case "path":
      return instancesOf(query, origin.className).flatMap((start) =>
        valuesAt(query, start, origin.className, origin.path).map((end) => {
          const ends = [start, end].map(({ place }) => textOf(query, { scope: end.scope, place }));
          const [resource, subject] = origin.isReversed ? ends.reverse() : ends;
          return { scope: end.scope, resource, subject };
        }),
      );
    case "holders":
      return instancesOf(query, origin.className).flatMap((start) => holding(query, start, origin));
    case "sets":
      // Followed only so that their columns can be named.
      for (const { origin: className, path } of origin.paths)
        for (const start of instancesOf(query, className)) valuesAt(query, start, className, path);
      throw new InputError("the id of a set is a SHA-256 of its members, which the application must compute");
    case "exceptions":
      throw new InputError("the policy lists these by id, and no table does");
  }
}

function holding(query: Query, start: Cursor, origin: Extract<Origin, { kind: "holders" }>): Selection[] {
  const { className, end, other = "*" } = origin;
  const { condition, stored, unknown } = origin.holding;
  const { classes, terms } = query.tables;
  const ends = [textOf(query, start), terms.literal(other)];
  const [resource, subject] = end === "resource" ? ends : ends.reverse();
  if (unknown) return [{ scope: start.scope.where("FALSE"), resource, subject }];
  const scope = condition ? start.scope.where(holds(query, start, className, condition)) : start.scope;
  if (!stored) return [{ scope, resource, subject }];

  const { type, multiplicity } = typePath(classes, className, stored);
  const values = valuesAt(query, { ...start, scope }, className, stored);
  if (multiplicity === "many") throw new InputError("its context holds a set, which is no one cell");
  if (classes.language.datatype(type)?.translations?.zanzibar)
    throw new InputError(`only the plugin of ${type} can compute its context`);
  return values.map((at) => {
    const value = !isRow(at.place) && at.place.kind === "integer" ? at.place.sql : textOf(query, at);
    return { scope: at.scope, resource, subject, value };
  });
}

/** A datatype or a category has no table: its instances are the values in use. */
function instancesOf(query: Query, type: string): Cursor[] {
  const { tables } = query;
  const { classes } = tables;
  if (tables.homesOf(type).length > 0) return tables.rowsOf(new Scope(), type);
  const values = classes.names.flatMap((owner) =>
    classes
      .storedFields(owner)
      .filter((field) => field.owner === owner && field.type === type)
      .flatMap(({ name }) =>
        tables.rowsOf(new Scope(), owner).flatMap((row) => valuesAt(query, row, owner, [name])),
      ),
  );
  if (values.length === 0) throw new InputError(`no table lists the objects of ${type}`);
  return values;
}

function valuesAt(query: Query, start: Cursor, className: string, path: Path): Cursor[] {
  const { terms } = query.tables;
  return forwards(query, start, className, path).map(({ scope, place }) => ({
    scope: isRow(place) ? scope : scope.where(terms.hasValue(place)),
    place,
  }));
}

/** An object's id or a value, as text that DISTINCT compares exactly. */
function textOf({ tables }: Query, { scope, place }: Cursor): string {
  const term = isRow(place) ? idOf(tables, scope, place) : place;
  if (term.kind === "own")
    throw new InputError("its ids are values of a datatype that only its plugin can spell");
  const text = tables.terms.text(term);
  return term.kind === "integer" ? text : tables.dialect.exact(text);
}
