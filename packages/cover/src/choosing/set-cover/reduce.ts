import { type Column, countEntries, indexed } from "./problem.js";

/** Steps of subset tests in one pass. Past this the problem merely stays larger than it could be. */
const MAX_WORK = 50_000_000;

const cheapestFirst = (a: Column, b: Column): number =>
  a.cost - b.cost || b.rows.length - a.rows.length || a.id - b.id;

/** Shrinks a problem without changing its best cost: `forced` and any best cover of `rest` make a best cover. */
export function reduce(given: readonly Column[]): { forced: Column[]; rest: readonly Column[] } {
  const forced: Column[] = [];
  let rest = given;
  for (let before = -1; ; ) {
    const { columns, columnsOf } = indexed(withoutDominated(rest.toSorted(cheapestFirst)));
    // A row that every cover of another row covers too needs no thought, nor does one that a forced column has.
    const isDropped = impliedRows(columns, columnsOf);
    for (const [only] of columnsOf.filter((holders) => holders.length === 1)) {
      if (forced.includes(columns[only])) continue;
      forced.push(columns[only]);
      for (const row of columns[only].rows) isDropped[row] = 1;
    }
    rest = columns
      .map(({ id, cost, rows }) => ({ id, cost, rows: rows.filter((row) => !isDropped[row]) }))
      .filter(({ rows }) => rows.length > 0);
    const size = countEntries(rest);
    if (size === before || size === 0) return { forced, rest };
    before = size;
  }
}

/** Drops each column whose rows an earlier one has, or that costs more than the cheapest column of each of its rows together. */
function withoutDominated(sorted: readonly Column[]): Column[] {
  const { columns, columnsOf } = indexed(sorted);
  const width = (columnsOf.length + 31) >>> 5;
  const keptOf = columnsOf.map((): { cost: number; bits: Int32Array }[] => []);
  let work = 0;
  return columns.filter(({ cost, rows }) => {
    let rarest = keptOf[rows[0]];
    let piecemeal = 0;
    for (const row of rows) {
      if (keptOf[row].length < rarest.length) rarest = keptOf[row];
      piecemeal += keptOf[row][0]?.cost ?? Number.POSITIVE_INFINITY;
    }
    work += rarest.length;
    if (piecemeal < cost || (work < MAX_WORK && rarest.some(({ bits }) => hasAll(bits, rows)))) return false;
    const kept = { cost, bits: new Int32Array(width) };
    for (const row of rows) {
      kept.bits[row >>> 5] |= 1 << row;
      keptOf[row].push(kept);
    }
    return true;
  });
}

function impliedRows(columns: readonly Column[], columnsOf: readonly (readonly number[])[]): Uint8Array {
  const isImplied = new Uint8Array(columnsOf.length);
  /** The rows that stay, filed under the first of their columns. */
  const keptBy = columns.map((): number[] => []);
  const bits = new Int32Array((columns.length + 31) >>> 5);
  let work = 0;
  for (const row of [...columnsOf.keys()].sort((a, b) => columnsOf[a].length - columnsOf[b].length)) {
    const holders = columnsOf[row];
    if (work > MAX_WORK) break;
    for (const column of holders) bits[column >>> 5] |= 1 << column;
    for (const column of holders) work += keptBy[column].length;
    if (holders.some((column) => keptBy[column].some((other) => hasAll(bits, columnsOf[other]))))
      isImplied[row] = 1;
    else keptBy[holders[0]].push(row);
    for (const column of holders) bits[column >>> 5] = 0;
  }
  return isImplied;
}

function hasAll(bits: Int32Array, members: readonly number[]): boolean {
  for (let i = 0; i < members.length; i++)
    if ((bits[members[i] >>> 5] & (1 << members[i])) === 0) return false;
  return true;
}
