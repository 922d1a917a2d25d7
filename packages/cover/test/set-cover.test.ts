import { expect, it } from "vitest";
import { testRandom } from "../../../test/support/random-policy.js";
import { solve } from "../src/choosing/set-cover/solve.js";
import solveExactly from "../src/cover-thread.js";
import { bicliquesOf } from "../src/identities/bicliques.js";

const upTo = (count) => [...Array(count).keys()];
const rowsOf = (columns) => new Set(columns.flatMap(({ rows }) => rows)).size;
const costOf = (columns) => columns.reduce((sum, { cost }) => sum + cost, 0);

/** Tries every subset of the columns. The rows that one covers are the bits of a number. */
function leastCostOf(columns) {
  let subsets = [{ covered: 0, cost: 0 }];
  for (const { rows, cost } of columns) {
    const bits = rows.reduce((all, row) => all | (1 << row), 0);
    subsets = subsets.concat(
      subsets.map((each) => ({ covered: each.covered | bits, cost: each.cost + cost })),
    );
  }
  const covers = subsets.filter(({ covered }) => covered === subsets.at(-1).covered);
  return Math.min(...covers.map(({ cost }) => cost));
}

it("finds the cheapest cover that trying every subset finds", async () => {
  for (const seed of upTo(150)) {
    const random = testRandom(seed);
    const columns = upTo(11).map((id) => ({
      id,
      cost: random.integer(seed % 5 === 0 ? 0 : 4, 6) * (seed % 2 ? 1 : 0.75),
      rows: random.sample(upTo(12), random.integer(2, 5)),
    }));
    const { chosen, isProved } = await solve(columns, { isFinal: true });
    const cover = chosen.map((id) => columns[id]);
    expect([rowsOf(cover), costOf(cover), isProved], `seed ${seed}`).toEqual([
      rowsOf(columns),
      leastCostOf(columns),
      true,
    ]);
  }
});

it("solves hard parts on threads, to the same answer on one as on two", async () => {
  const random = testRandom(1);
  const columns = upTo(840).map((id) => ({
    id,
    cost: 1,
    rows: random.sample(upTo(30), 5).map((row) => row + 30 * (id % 14)),
  }));
  const [one, two] = [
    await solve(columns, { isFinal: true, threads: 1 }),
    await solve(columns, { isFinal: true, threads: 2 }),
  ];
  expect([two, one.isProved]).toEqual([one, true]);
  const stopped = await solve(columns, { isFinal: true, signal: AbortSignal.abort() });
  expect([stopped.isProved, rowsOf(stopped.chosen.map((id) => columns[id]))]).toEqual([
    false,
    rowsOf(columns),
  ]);
});

it.each([
  ["tiny", (cost) => cost * 1e-7],
  ["huge", (cost) => cost * 1e25],
  ["nearly equal", (cost) => 1 + cost * 1e-8],
])("proves only the cheapest cover best when the costs are %s", async (_, weigh) => {
  for (const seed of upTo(12)) {
    const random = testRandom(seed);
    const columns = upTo(11).map((id) => ({
      id,
      cost: weigh(random.integer(4, 9)),
      rows: random.sample(upTo(12), random.integer(3, 5)),
    }));
    const { chosen, isProved } = await solve(columns, { isFinal: true });
    expect(costOf(chosen.map((id) => columns[id])) / leastCostOf(columns)).toBeCloseTo(1, 12);
    expect(isProved).toBe(true);
  }
});

it("keeps the cover that HiGHS has at its node limit, and does not call it proved", async () => {
  // The lines of the affine space over three numbers, in three dimensions: small, and hard to prove.
  const third = (a, b) =>
    [1, 3, 9].reduce(
      (sum, unit) => sum + unit * ((2 * (Math.floor(a / unit) + Math.floor(b / unit))) % 3),
      0,
    );
  const lines = upTo(27).flatMap((a) =>
    upTo(a).flatMap((b) => (third(a, b) < b ? [[a, b, third(a, b)]] : [])),
  );
  const columns = upTo(27).map((id) => ({
    id,
    cost: 1,
    rows: upTo(lines.length).filter((row) => lines[row].includes(id)),
  }));
  const { chosen, isProved } = await solveExactly(columns);
  expect([rowsOf(chosen.map((id) => columns[id])), chosen.length, isProved]).toEqual([117, 18, false]);
});

it("groups edges into bicliques that have exactly those edges", () => {
  for (const seed of upTo(50)) {
    const random = testRandom(seed);
    const edgesOf = (bicliques) =>
      new Set(bicliques.flatMap(([left, right]) => left.flatMap((a) => right.map((b) => `${a},${b}`))));
    const edges = edgesOf(upTo(5).map(() => [random.sample(upTo(30), 8), random.sample(upTo(60), 25)]));
    expect(
      edgesOf(
        bicliquesOf(
          [...edges].map((edge) => edge.split(",").map(Number)),
          true,
        ),
      ),
    ).toEqual(edges);
  }
});
