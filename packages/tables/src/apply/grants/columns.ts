import { type CellPart, InputError, type NamePart, type NameSource, quote } from "@orebac/model";
import type { Body } from "../../acl/shapes/body.js";
import { Coded } from "../../sheets/coded.js";

/** The cells that one part of a name has, and the heading that they came from. */
export interface Piece {
  readonly heading: string;
  readonly cells: Coded;
}

/** What a `NameSource` gives: the pieces of each alternative and, if there are several, which one each row takes. */
export interface Party {
  readonly alternatives: readonly (readonly Piece[])[];
  readonly chosen?: Uint8Array;
}

/** The position of the column that a reading calls so, or -1. */
export function findColumn(headings: readonly string[], name: string): number {
  const exact = headings.indexOf(name);
  if (exact >= 0) return exact;
  if (/^[1-9]\d*$/.test(name)) return Number(name) <= headings.length ? Number(name) - 1 : -1;
  const path = name.replace(/\[(\d+)\]/g, ".$1").toLowerCase();
  return headings.findIndex((heading) => [name.toLowerCase(), path].includes(heading.toLowerCase()));
}

/** @throws InputError if there is no such column. */
export function columnOf({ headings, at }: Body, name: string): number {
  const column = findColumn(headings, name);
  if (column < 0) throw new InputError(`there is no column ${quote(name)}`, at);
  return column;
}

/** What a reading calls a column: its heading if that finds it, and else its number. */
export function referenceTo({ headings, hasHeader }: Body, column: number): string {
  return hasHeader && headings.indexOf(headings[column]) === column ? headings[column] : String(column + 1);
}

export function cut(cell: string, { word, after, before }: CellPart): string {
  let text = word === undefined ? cell : (cell.trim().split(/\s+/)[word - 1] ?? "");
  if (after && text.includes(after)) text = text.slice(text.indexOf(after) + after.length);
  if (before && text.includes(before)) text = text.slice(0, text.indexOf(before));
  return text === cell ? cell : text.trim();
}

export function pieceOf(body: Body, part: NamePart): Piece {
  if ("constant" in part) return { heading: "", cells: Coded.repeat(part.constant, body.lines.length) };
  const column = columnOf(body, part.column);
  const isWhole = (part.word ?? part.after ?? part.before) === undefined;
  const cells = body.columns[column];
  return { heading: body.headings[column], cells: isWhole ? cells : cells.map((cell) => cut(cell, part)) };
}

/** Databases write the empty one of two columns as a null. */
export function isBlank(cell: string): boolean {
  return cell === "" || cell === "NULL" || cell === "\\N";
}

/** A row in which no alternative is filled takes the last. */
export function partyOf(body: Body, source: NameSource): Party {
  const alternatives = source.map((parts) => parts.map((part) => pieceOf(body, part)));
  if (alternatives.length === 1) return { alternatives };
  const names = alternatives.map((pieces) => pieces[pieces.length - 1].cells);
  const chosen = new Uint8Array(body.lines.length).map((_, row) => {
    const first = names.findIndex((cells) => !isBlank(cells.at(row)));
    return first < 0 ? names.length - 1 : first;
  });
  return { alternatives, chosen };
}

/** Each row's name without its qualifiers. */
export function properNames({ alternatives, chosen }: Party): Coded {
  const names = alternatives.map((pieces) => pieces[pieces.length - 1].cells);
  return chosen ? Coded.from(chosen.length, (row) => names[chosen[row]].at(row)) : names[0];
}

/** The same for some rows, which may repeat. */
export function partyAt({ alternatives, chosen }: Party, rows: readonly number[]): Party {
  return {
    alternatives: alternatives.map((pieces) =>
      pieces.map(({ heading, cells }) => ({ heading, cells: cells.pick(rows) })),
    ),
    chosen: chosen && Uint8Array.from(rows, (row) => chosen[row]),
  };
}
