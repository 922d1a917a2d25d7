import { expect, it } from "vitest";
import { testRandom } from "../../../test/support/random-policy.js";
import { solve } from "../src/choosing/set-cover/solve.js";
import { bicliquesOf } from "../src/identities/bicliques.js";

const upTo = (count) => [...Array(count).keys()];
const rowsOf = (columns) => new Set(columns.flatMap(({ rows }) => rows)).size;
const costOf = (columns) => columns.reduce((sum, { cost }) => sum + cost, 0);

it("finds the cheapest cover that trying every subset finds", async () => {
  for (const seed of upTo(150)) {
    const random = testRandom(seed);
    const columns = upTo(11).map((id) => ({
      id,
      cost: random.integer(seed % 5 === 0 ? 0 : 4, 6) * (seed % 2 ? 1 : 0.75),
      rows: random.sample(upTo(12), random.integer(2, 5)),
    }));
    const covers = upTo(2 ** 11)
      .map((mask) => columns.filter(({ id }) => mask & (1 << id)))
      .filter((some) => rowsOf(some) === rowsOf(columns));
    const { chosen, isProved } = await solve(columns, { isFinal: true });
    const cover = chosen.map((id) => columns[id]);
    expect([rowsOf(cover), costOf(cover), isProved], `seed ${seed}`).toEqual([
      rowsOf(columns),
      Math.min(...covers.map(costOf)),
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
