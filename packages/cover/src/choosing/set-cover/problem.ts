/** One set of a weighted set-cover problem. The problem is to cover every row that some column has. */
export interface Column {
  readonly id: number;
  readonly cost: number;
  readonly rows: readonly number[];
}

/** The columns with their rows numbered from 0, and for each row the positions of its columns. */
export function indexed(given: readonly Column[]): { columns: Column[]; columnsOf: number[][] } {
  const numbers = new Map<number, number>();
  const columnsOf: number[][] = [];
  const columns = given.map(({ id, cost, rows }, position) => ({
    id,
    cost,
    rows: rows.map((row) => {
      let number = numbers.get(row);
      if (number === undefined) {
        number = columnsOf.push([]) - 1;
        numbers.set(row, number);
      }
      columnsOf[number].push(position);
      return number;
    }),
  }));
  return { columns, columnsOf };
}

export function costOf(columns: readonly Column[]): number {
  return columns.reduce((sum, { cost }) => sum + cost, 0);
}

/** The size of a problem: its columns' rows, all together. */
export function countEntries(columns: readonly Column[]): number {
  return columns.reduce((sum, { rows }) => sum + rows.length, 0);
}

/** The parts of a problem that share no row. */
export function independentParts(given: readonly Column[]): Column[][] {
  const { columns, columnsOf } = indexed(given);
  const isTaken = new Uint8Array(columns.length);
  const isReached = new Uint8Array(columnsOf.length);
  const parts: Column[][] = [];
  for (let first = 0; first < columns.length; first++) {
    if (isTaken[first]) continue;
    isTaken[first] = 1;
    const part = [first];
    for (const position of part) {
      for (const row of columns[position].rows) {
        if (isReached[row]) continue;
        isReached[row] = 1;
        for (const other of columnsOf[row]) if (!isTaken[other]) isTaken[other] = Math.sign(part.push(other));
      }
    }
    parts.push(part.sort((a, b) => a - b).map((position) => columns[position]));
  }
  return parts;
}
