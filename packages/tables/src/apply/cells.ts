import { type FieldSource, InputError, quote } from "@orebac/model";
import { type Column, isNoValue } from "../sheets/grid.js";
import { bracketedList, isJsonObject, jsonTexts, partsOf, splitList } from "../sheets/list-cell.js";
import { shownNumber } from "../sheets/number-cell.js";
import { respelt } from "./spellings.js";
import { parseStructure, valuesAt } from "./structure.js";

/** Tells whether a text names an object of the field's class. */
export type NameTest = (text: string) => boolean;

export function shownIn({ showsNumbers }: Column, text: string): string {
  return showsNumbers ? shownNumber(text) : text;
}

/**
 * The values in a cell. One that names an object is never split, respelt or taken for no value.
 * @throws InputError, with no place, if the cell is not as the source states.
 */
export function valuesIn(cell: string, column: Column, source: FieldSource, isName: NameTest): string[] {
  const { syntax, none = [], names } = source;
  const isNone = none.includes(shownIn(column, cell)) || (isNoValue(cell, column) && !isName(cell));
  if (syntax === "presence") return [String(!isNone)];
  if (isNone) return [];
  const members = membersIn(cell, column, source, isName)
    .map((text) => (isName(text) ? text : shownIn(column, text)))
    .filter((text) => !none.includes(text));
  return names ? members.map((text) => nameOf(text, names)) : members;
}

function membersIn(cell: string, column: Column, source: FieldSource, isName: NameTest): string[] {
  const { syntax, separator, path = [] } = source;
  switch (syntax) {
    case "list":
    case "array": {
      // Only a spreadsheet's own reading of a list takes a record apart.
      const isRecord = isJsonObject(cell) && (column.showsNumbers || column.isLiteral);
      if (isName(cell) || isRecord) return [cell];
      const marked = syntax === "array" ? bracketedList(cell) : undefined;
      if (separator !== undefined) return marked ?? jsonTexts(cell) ?? partsOf(cell, separator);
      return marked ?? namesBetweenCommas(cell, column, isName) ?? splitList(cell);
    }
    case "json":
    case "yaml":
    case "php":
      return valuesAt(parseStructure(cell, syntax), path, syntax);
    case "bits":
      return bitsOf(shownIn(column, cell));
    case "thousands":
    case "day-first":
    case "month-first":
    case "year-first":
      return [respelt(cell, syntax)];
    case "ancestry":
      return partsOf(cell, separator ?? "/").slice(-1);
    default:
      return [cell];
  }
}

/** Commas part a list of ids, but not a phrase or a number. */
function namesBetweenCommas(cell: string, column: Column, isName: NameTest): string[] | undefined {
  if (!cell.includes(",") || /^\d+,\d{1,3}$/.test(cell)) return undefined;
  const parts = cell.split(",").map((part) => part.trim());
  return parts.every((part) => isName(part) || isName(shownIn(column, part))) ? parts : undefined;
}

/** 5 has the bits 1 and 4. A negative mask is a signed number of 64 bits. */
function bitsOf(text: string): string[] {
  if (!/^-?\d{1,20}$/.test(text)) throw new InputError(`expected a whole number of bits, not ${quote(text)}`);
  const mask = text.startsWith("-") ? BigInt.asUintN(64, BigInt(text)) : BigInt(text);
  const bits: string[] = [];
  for (let bit = 1n; bit <= mask; bit <<= 1n) if (mask & bit) bits.push(String(bit));
  return bits;
}

function nameOf(text: string, names: NonNullable<FieldSource["names"]>): string {
  const name = names.find(([value]) => value === text)?.[1];
  if (name === undefined) throw new InputError(`the reading has no name for the value ${quote(text)}`);
  return name;
}
