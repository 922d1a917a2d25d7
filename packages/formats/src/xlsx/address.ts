import { quote } from "@orebac/model";

/** Both count from 0. */
export interface Address {
  readonly row: number;
  readonly column: number;
}

const LETTERS = 26;
const CODE_OF_A = 65;

/** Reads a cell's address, such as `B7`. */
export function parseAddress(text: string): Address {
  const match = /^\$?([A-Z]{1,7})\$?0*([1-9]\d*)$/.exec(text.toUpperCase());
  if (!match) throw new Error(`${quote(text)} is no cell's address`);
  const [, letters, digits] = match;
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = LETTERS * column + letters.charCodeAt(i) - CODE_OF_A + 1;
  return { row: Number(digits) - 1, column: column - 1 };
}

export function formatAddress({ row, column }: Address): string {
  let letters = "";
  for (let rest = column; rest >= 0; rest = Math.floor(rest / LETTERS) - 1)
    letters = String.fromCharCode(CODE_OF_A + (rest % LETTERS)) + letters;
  return `${letters}${row + 1}`;
}
