import type { ColumnType } from "@orebac/tables";

export interface TypedCells {
  readonly type?: ColumnType;
  readonly cells: readonly string[];
}

/** The usual spelling of a value, or nothing if it is not of the type. */
type Speller = (cell: string) => string | undefined;

const withoutZeros = (number: string): string => number.replace(/(\.\d*[1-9])0+$|\.0+$/, "$1");
/** MySQL's stand-in for no date. */
const isZeroDate = (cell: string): boolean => cell.startsWith("0000-00-00");

const SPELLERS: Readonly<Record<ColumnType["kind"], Speller>> = {
  boolean: (cell) =>
    /^(1|t|true)$/i.test(cell) ? "true" : /^(0|f|false)$/i.test(cell) ? "false" : undefined,
  integer: (cell) => (/^-?\d+$/.test(cell) ? cell : undefined),
  decimal: (cell) => (/^-?\d+(\.\d+)?(e[-+]?\d+)?$/.test(cell) ? withoutZeros(cell) : undefined),
  date: (cell) => (isZeroDate(cell) ? "" : /^\d{4}-\d\d-\d\d$/.exec(cell)?.[0]),
  time(cell: string): string | undefined {
    if (isZeroDate(cell)) return "";
    return /^\d{4}-\d\d-\d\d/.test(cell) ? withoutZeros(cell.replace(/\+00$/, "")) : undefined;
  },
  category: (cell) => cell,
  text: (cell) => cell,
};

/**
 * Spells a column's values alike, whichever database held them. A type that some value does not fit is dropped:
 * SQLite enforces none, and MySQL's Booleans can hold 2.
 */
export function typedCells(type: ColumnType | undefined, cells: readonly string[]): TypedCells {
  if (!type) return { cells };
  const speller = SPELLERS[type.kind];
  // Without arrays, applications keep their lists as JSON in a text column.
  if (type.isList || (type.kind === "text" && cells.some(Boolean))) {
    const lists = spellAll(cells, (cell) => listCell(cell, speller));
    if (lists) return { type: { ...type, isList: true }, cells: lists };
    if (type.isList) return { cells };
  }
  const spelled = spellAll(cells, speller);
  return spelled ? { type, cells: spelled } : { cells };
}

function spellAll(cells: readonly string[], speller: Speller): string[] | undefined {
  const spelled: string[] = [];
  for (const cell of cells) {
    const text = cell === "" ? "" : speller(cell);
    if (text === undefined) return undefined;
    spelled.push(text);
  }
  return spelled;
}

function listCell(cell: string, speller: Speller): string | undefined {
  const members = jsonMembers(cell);
  const spelled = members && spellAll(members, speller);
  return spelled && JSON.stringify(spelled.filter(Boolean));
}

function jsonMembers(cell: string): string[] | undefined {
  if (!cell.startsWith("[")) return undefined;
  try {
    JSON.parse(cell);
  } catch {
    return undefined;
  }
  // Numbers are kept as written, since parsing would round a long id.
  const quoted = cell.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g, (all, number) =>
    number ? `"${all}"` : all,
  );
  const members = (JSON.parse(quoted) as unknown[]).flat(Infinity).filter((member) => member !== null);
  return members.some((member) => typeof member === "object") ? undefined : members.map(String);
}
