/** A number with the decimals that it is shown to, text, or nothing. */
export type Cell =
  | {
      readonly value: number;
      readonly digits: number;
      /** Too small for its decimals, it is shown as a bound, such as `<0.0001`. */
      readonly neverZero?: boolean;
      /** No other configuration does better on this input. */
      readonly isBest?: boolean;
    }
  | string
  | undefined;

export interface Table {
  readonly name: string;
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

export const tableNames = [
  "sizes",
  "results",
  "findings",
  "logs",
  "effort",
  "operators",
  "comparisons",
  "slopes",
  "failures",
] as const;

export type Row = Readonly<Record<string, Cell>>;

export const figure = (value: number | undefined, digits: number = 0): Cell =>
  value === undefined ? undefined : { value, digits };

export const inputOf = ({ input, size }: { readonly input: string; readonly size?: number }): Row => ({
  input,
  N: figure(size),
});

/** Columns that no row fills are left out. */
export function table(name: (typeof tableNames)[number], title: string, rows: readonly Row[]): Table {
  const columns = Object.keys(rows[0] ?? {}).filter((column) =>
    rows.some((row) => row[column] !== undefined),
  );
  return { name, title, columns, rows: rows.map((row) => columns.map((column) => row[column])) };
}
