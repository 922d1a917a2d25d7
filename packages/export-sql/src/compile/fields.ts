// The joins that a stored field stands for. They are the same in both directions, but for which side an index must find.
import { booleanDatatype, type Field, type FieldSource, InputError, type Matches } from "@orebac/model";
import { valuesIn } from "./cells.js";
import { arrived, candidates, isRow, type Place } from "./places.js";
import type { Query } from "./query.js";
import type { Scope } from "./scope.js";
import type { Aliased, At, Row } from "./tables.js";
import type { Term } from "./terms.js";
import { datatypeTranslation } from "./translations.js";
import { isParent, isTree } from "./trees.js";

const BY_KEY: Matches = [[]];

/** The values of a row's field. */
export function valuesOf(query: Query, { scope, place: owner }: At, field: Field, goal?: Place): At<Place>[] {
  const { tables } = query;
  const source = tables.sourceOfField(owner, field.name);
  if (!source) return [];
  if (isTree(source))
    return candidates(query, scope, field.type, goal)
      .filter(({ place }) => place.home === owner.home)
      .map((at) => ({ ...at, scope: isParent(tables, at.scope, source, at.place, owner) }));
  return holdersOf(query, { scope, place: owner }, source, "cells").flatMap((holder) => {
    const cells = cellsOf(query, holder, source);
    if (tables.homesOf(field.type).length === 0) return arrived(query, typed(query, cells, field), goal);
    return candidates(query, cells.scope, field.type, goal).flatMap((target) =>
      named(query, target, cells.place, source.by, "row").map((each) => ({
        scope: each,
        place: target.place,
      })),
    );
  });
}

/** The rows of `className` that have this value in a field. */
export function ownersOf(
  query: Query,
  { scope, place: value }: At<Place>,
  field: Field,
  className: string,
  goal?: Place,
): At[] {
  const { tables } = query;
  return candidates(query, scope, className, goal).flatMap((owner) => {
    const source = tables.sourceOfField(owner.place, field.name);
    if (!source) return [];
    const scopesOf = (): Scope[] => {
      if (isTree(source))
        return isRow(value) && value.home === owner.place.home
          ? [isParent(tables, owner.scope, source, value, owner.place)]
          : [];
      return holdersOf(query, owner, source, "row").flatMap((holder) => {
        const cells = cellsOf(query, holder, source);
        if (!isRow(value)) return arrived(query, typed(query, cells, field), value).map((at) => at.scope);
        return tables
          .narrowed({ scope: cells.scope, place: value }, field.type)
          .flatMap((target) => named(query, target, cells.place, source.by, "cells"));
      });
    };
    return scopesOf().map((each) => ({ scope: each, place: owner.place }));
  });
}

/** Which side of a join is looked up: the row that is named, or the cells that name it. */
type Sought = "row" | "cells";

/** The rows whose cells hold a row's field: itself, or those of a link table. */
function holdersOf(query: Query, owner: At, { link }: FieldSource, sought: Sought): At<Aliased>[] {
  if (!link) return [owner];
  const { scope, place } = query.tables.join(owner.scope, link.table);
  const name = [query.tables.cell(place, link.column)];
  return named(query, { scope, place: owner.place }, name, link.by, sought).map((each) => ({
    scope: each,
    place,
  }));
}

function cellsOf(query: Query, holder: At<Aliased>, source: FieldSource): At<Term[]> {
  const { tables } = query;
  if (source.columns.length === 1) {
    const { scope, place } = valuesIn(query, holder, source);
    return { scope, place: [place] };
  }
  const cells = source.columns.map((heading) => tables.cell(holder.place, heading));
  const filters = tables.passes(holder.scope, holder.place, source.where);
  return {
    scope: holder.scope.where(...filters, ...cells.map((cell) => tables.terms.hasValue(cell))),
    place: cells,
  };
}

/** A value as its field's type has it. */
function typed({ tables }: Query, { scope, place: [term] }: At<Term[]>, field: Field): At<Term> {
  if (field.isReference) return { scope, place: term };
  if (field.type === booleanDatatype.name) return { scope, place: tables.terms.boolean(term) };
  return { scope, place: datatypeTranslation(tables, field.type).value(term) };
}

/** One way to find the row that some cells name. */
interface Way {
  readonly headings: readonly string[];
  /** An e-mail address is the same in any case, where no row has it exactly. */
  readonly isFolded: boolean;
}

/** That some cells name a row: in one of the ways, and in no earlier one. */
function named(
  query: Query,
  { scope, place: row }: At,
  cells: readonly Term[],
  by: Matches = BY_KEY,
  sought: Sought,
): Scope[] {
  const { tables } = query;
  const hasColumns = (each: Row, { headings }: Way): boolean =>
    headings.every((heading) => each.table.column(heading));
  const hasAddresses = (heading: string): boolean =>
    row.table.column(heading)?.cells.some((cell) => cell.includes("@")) === true;
  const ways = by.flatMap((headings) =>
    (headings.some(hasAddresses) ? [false, true] : [false]).map((isFolded) => ({ headings, isFolded })),
  );
  return ways.flatMap((way, i) => {
    if (!hasColumns(row, way)) return [];
    const isFirst = scope.notExists((inner) =>
      ways.slice(0, i).flatMap((earlier) => {
        const { scope: joined, place } = tables.again(inner, row);
        const rival = { ...row, alias: place.alias };
        return hasColumns(rival, earlier)
          ? joined.where(...matching(query, rival, cells, earlier, "row"))
          : [];
      }),
    );
    return scope.where(...matching(query, row, cells, way, sought), isFirst);
  });
}

function matching(
  query: Query,
  row: Row,
  cells: readonly Term[],
  { headings, isFolded }: Way,
  sought: Sought,
): string[] {
  const { tables } = query;
  const { terms, dialect } = tables;
  const own =
    headings.length > 0 ? headings.map((heading) => tables.cell(row, heading)) : tables.keyCells(row);
  if (own.length !== cells.length && headings.length > 0)
    throw new InputError(`${row.home} is named by ${own.length} columns, not ${cells.length}`);
  const pairs =
    own.length === cells.length
      ? own.map((each, i) => [each, cells[i]])
      : [[own, cells].map((each) => tables.joined(each))];
  if (isFolded) {
    const isSame = pairs.map(
      ([ours, theirs]) => `${dialect.exact(`lower(${terms.text(ours)})`)} = lower(${terms.text(theirs)})`,
    );
    return [...isSame, `${terms.text(tables.joined(own))} LIKE '%@%'`];
  }
  // A key is never empty, but another column may be.
  const isFilled = headings.length > 0 ? own.map((each) => terms.hasValue(each)) : [];
  return [
    ...pairs.map(([ours, theirs]) =>
      sought === "row" ? query.seek(ours, theirs) : query.seek(theirs, ours),
    ),
    ...isFilled,
  ];
}
