import { isNoValue } from "../../sheets/grid.js";
import { bracketedList, isJsonObject, partsOf, splitList } from "../../sheets/list-cell.js";
import { shownNumber } from "../../sheets/number-cell.js";
import type { Column } from "../table.js";

/** With a decimal comma, or commas between thousands. */
const NUMBER = /^-?\d+(,\d{1,3}|(,\d{3})+(\.\d+)?)$/;

/** Finds the columns that hold lists in other forms than `a;b` and JSON, which inference knows. */
export class ListFinder {
  readonly #columns: readonly Column[];
  readonly #namesRow: (cell: string) => boolean;
  #holders: Map<string, Column[]> | undefined;

  /** A cell that names a row is never a list. */
  constructor(columns: readonly Column[], namesRow: (cell: string) => boolean) {
    this.#columns = columns;
    this.#namesRow = namesRow;
  }

  /** The column as one of sets, if that is what it holds. */
  split(column: Column): Column {
    const marked = column.cells.filter((cell) => /[,\n;|]|^[[{]/.test(cell) && !this.#namesRow(cell));
    const cells = [...new Set(marked)].filter((cell) => !isJsonObject(cell));
    if (this.#hasBracketedLists(column, cells)) return asSets(column, undefined, this.#namesRow);
    if (cells.some((cell) => splitList(cell)[0] !== cell)) return column;
    const separator = this.#separatorOf(column, cells);
    return separator === undefined ? column : asSets(column, separator, this.#namesRow);
  }

  /** One word in brackets, such as `[unknown]`, is a list only among its like. */
  #hasBracketedLists(column: Column, cells: readonly string[]): boolean {
    const lists = cells.map(bracketedList).filter((list) => list !== undefined);
    if (lists.length === 0) return false;
    const isList = (cell: string): boolean =>
      isNoValue(cell, column) || splitList(cell)[0] !== cell || bracketedList(cell) !== undefined;
    return lists.some((list) => list.length !== 1) || column.cells.every(isList);
  }

  #separatorOf(column: Column, cells: readonly string[]): string | undefined {
    const listsAt = (separator: string): string[][] =>
      cells
        .filter((cell) => !NUMBER.test(cell))
        .map((cell) => partsOf(cell, separator).map(shownNumber))
        .filter((parts) => parts.length > 1);
    const lines = listsAt("\n");
    if (lines.length === 0) return this.#areValues(listsAt(","), column, new Set()) ? "," : undefined;
    const areWords = lines.every((parts) => parts.every((part) => /^\S*[^\s.,:!?]$/.test(part)));
    return areWords || this.#areValues(lines, column, recurringIn(lines)) ? "\n" : undefined;
  }

  /**
   * Whether most parts are `known`, or occur alone: in this column, or in one other. That must hold of first parts and
   * of later ones, since "Paris, France" and "Lee, Ann" have a different kind of value in each place.
   */
  #areValues(lists: readonly string[][], column: Column, known: ReadonlySet<string>): boolean {
    if (lists.length === 0) return false;
    const places = [lists.map(([first]) => first), lists.flatMap((parts) => parts.slice(1))];
    const [ofFirst, ofLater] = places.map((parts) => this.#vouchersFor(new Set(parts), column, known));
    return ofFirst.some((other) => ofLater.includes(other));
  }

  /** The columns that, with this one, have most of the parts as values. */
  #vouchersFor(parts: ReadonlySet<string>, column: Column, known: ReadonlySet<string>): Column[] {
    const counts = new Map<Column, number>();
    let own = 0;
    for (const part of parts) {
      const holders = this.#holdersOf(part);
      if (known.has(part) || holders.includes(column)) own++;
      else for (const holder of holders) counts.set(holder, (counts.get(holder) ?? 0) + 1);
    }
    return this.#columns.filter((other) => 2 * (own + (counts.get(other) ?? 0)) > parts.size);
  }

  #holdersOf(value: string): readonly Column[] {
    if (!this.#holders) {
      this.#holders = new Map();
      for (const column of this.#columns) {
        for (const cell of new Set(column.cells.map(shownNumber)))
          if (!this.#holders.get(cell)?.push(column)) this.#holders.set(cell, [column]);
      }
    }
    return this.#holders.get(value) ?? [];
  }
}

/** The column with each cell as a JSON list. A cell in no brackets is parted at `separator`. */
export function asSets(
  column: Column,
  separator: string | undefined,
  namesRow: (cell: string) => boolean,
): Column {
  const membersOf = (cell: string): string[] => {
    if (namesRow(cell) || isJsonObject(cell)) return [cell];
    if (isNoValue(cell, column)) return [];
    return bracketedList(cell) ?? (separator === undefined ? splitList(cell) : partsOf(cell, separator));
  };
  const cells = column.cells.map((cell) => JSON.stringify(membersOf(cell)));
  const source = {
    ...column.source,
    syntax: "array" as const,
    ...(separator !== undefined && { separator }),
  };
  return { ...column, cells, source, isSet: true, unsplit: column };
}

/** The parts that several different lists have. */
function recurringIn(lists: readonly string[][]): Set<string> {
  const seen = new Set<string>();
  const recurring = new Set<string>();
  for (const part of lists.flat()) (seen.has(part) ? recurring : seen).add(part);
  return recurring;
}
