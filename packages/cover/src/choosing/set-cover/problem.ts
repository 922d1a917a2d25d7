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

/** The solvers' tolerances are absolute, near 1e-6, and costs add up with an error near 1e-16 of their size. */
const MAX_COST = 2 ** 30;

/**
 * The same problem in a unit that suits the solvers: the least step between two costs is about 1 or more, as far as
 * `MAX_COST` allows. `isFaithful` is false if the costs span too much for a solver's proof to hold.
 */
export function rescaled(given: readonly Column[]): { columns: readonly Column[]; isFaithful: boolean } {
  const costs = [...new Set([0, ...given.map(({ cost }) => cost)])].sort((a, b) => a - b);
  const highest = costs[costs.length - 1];
  // Two sums of the same weights may differ in their last bits, which is no step.
  const step = costs.reduce((least, cost, at) => {
    const rise = at === 0 ? 0 : cost - costs[at - 1];
    return rise > cost * 2 ** -48 ? Math.min(least, rise) : least;
  }, highest);
  if (highest === 0 || (step >= 1 && highest <= MAX_COST)) return { columns: given, isFaithful: true };
  // A power of two rounds nothing.
  const unit = 2 ** Math.floor(Math.log2(Math.max(step, highest / MAX_COST)));
  return {
    columns: given.map((column) => ({ ...column, cost: column.cost / unit })),
    isFaithful: step / unit >= 2 ** -10,
  };
}
