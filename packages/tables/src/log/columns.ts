import type { CellPart, NamePart } from "@orebac/model";
import { cut, findColumn } from "../apply/grants/columns.js";

export type CellReader = (cells: readonly string[]) => string;

/** `target[type=App].name` is the name of the first target whose type is App. */
const SELECTION = /^([^[\]]+)\[([^[\]=]+)=([^\]]*)\]\.(.+)$/;

/** Exports spell one field as `target.0.alternateId`, `target[0].alternateId` or `target0.alternate_id`. */
const keyOf = (heading: string): string => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

const isCut = ({ word, after, before }: CellPart): boolean => (word ?? after ?? before) !== undefined;

/** A log's columns, as a reading names them. Records may bring further ones at any line. */
export class Columns {
  readonly headings: string[];
  readonly #onChange: (() => void)[] = [];

  constructor(headings: readonly string[]) {
    this.headings = [...headings];
  }

  add(heading: string, position: number): void {
    while (this.headings.length < position) this.headings.push("");
    this.headings[position] = heading;
    for (const follow of this.#onChange) follow();
  }

  /** What a reading calls the column: its heading, or its number if that does not tell. */
  nameOf(position: number): string {
    const heading = this.headings[position];
    return heading !== "" && this.headings.indexOf(heading) === position ? heading : String(position + 1);
  }

  /** The position of a column, or -1. */
  find(column: string): number {
    const { headings } = this;
    const [position, key] = [findColumn(headings, column), keyOf(column)];
    return position >= 0 || key === "" ? position : headings.findIndex((heading) => keyOf(heading) === key);
  }

  /** Every position that a column or a selection looks at. */
  positionsOf(column: string): number[] {
    const position = this.find(column);
    return position >= 0 ? [position] : this.#choicesOf(column).flat();
  }

  /** A column that the log lacks is empty, until it turns up. */
  readerOf(part: NamePart): CellReader {
    if ("constant" in part) return () => part.constant;
    const read = this.#wholeReaderOf(part.column);
    return isCut(part) ? (cells) => cut(read(cells), part) : read;
  }

  /** The position of a part that is all of a column which is there already. */
  wholeCellOf(part: NamePart): number | undefined {
    const position = "column" in part && !isCut(part) ? this.find(part.column) : -1;
    return position < 0 ? undefined : position;
  }

  #wholeReaderOf(column: string): CellReader {
    const fixed = this.find(column);
    if (fixed >= 0) return (cells) => cells[fixed] ?? "";
    const wanted = SELECTION.exec(column)?.[3];
    let [position, choices] = [fixed, this.#choicesOf(column)];
    this.#onChange.push(() => {
      [position, choices] = [this.find(column), this.#choicesOf(column)];
    });
    return (cells) => {
      const chosen = position >= 0 ? position : choices.find(([test]) => cells[test] === wanted)?.[1];
      return chosen === undefined ? "" : (cells[chosen] ?? "");
    };
  }

  /** For each member of the array that a selection is from: the position that is tested, and the one that is taken. */
  #choicesOf(column: string): [test: number, taken: number][] {
    const [, array, field, , rest] = SELECTION.exec(column) ?? [];
    const choices: [number, number][] = [];
    for (let member = 0; array !== undefined; member++) {
      const [test, taken] = [field, rest].map((path) => this.find(`${array}.${member}.${path}`));
      if (test < 0) break;
      if (taken >= 0) choices.push([test, taken]);
    }
    return choices;
  }
}
