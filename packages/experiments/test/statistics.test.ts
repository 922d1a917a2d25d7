import { renderTables } from "@orebac/experiments";
import { expect, it } from "vitest";
import { plotsOf } from "../src/plots.js";
import { holm, pairedTest, rankBiserial, signedRankTest } from "../src/significance.js";
import { margin } from "../src/statistics.js";
import { tablesOf } from "../src/tables.js";

const series = (length, value) => Array.from({ length }, (_, i) => value(i));

it("agrees with Student's sleep data", () => {
  const differences = [1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4];
  expect(pairedTest(differences)).toBeCloseTo(0.002833, 5);
  expect(margin(differences)).toBeCloseTo(0.8799, 3);
});

// The expected values are those of SciPy 1.17.
it.each([
  [
    "distinct ranks",
    signedRankTest,
    [6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75],
    0.041259765625,
  ],
  ["ties and a zero", signedRankTest, [1, 1, -1, 2, 2, -3, 3, 4, 0, 5], 0.12109375],
  ["many pairs", signedRankTest, series(250, (i) => (i % 11) - 4.5), 0.031568906865293955],
  ["a far tail", pairedTest, series(30, (i) => 100 + (i % 3)), 3.07578894898967e-62],
])("gives the known p-value for %s", (_, test, differences, p) =>
  expect(test(differences) / p).toBeCloseTo(1, 5),
);

it("gives no p-value where a test is undefined", () => {
  expect([[1], [0, 0], [0.1, 0.1, 0.1]].map(pairedTest)).toEqual([undefined, undefined, undefined]);
  expect([[1], [0, 0], [2, 2, 2], [1, -1]].map(signedRankTest)).toEqual([undefined, undefined, 0.25, 1]);
});

it("weighs the ranks that rose against those that fell", () =>
  expect(
    [
      [1, -2, 3, 4, 0],
      [-1, -5],
      [0, 0],
    ].map(rankBiserial),
  ).toEqual([0.6, -1, undefined]));

it("corrects as Holm does", () =>
  expect(holm([0.01, 0.04, undefined, 0.03, 0.005])).toEqual([0.03, 0.06, undefined, 0.06, 0.02]));

const runsOf = (seeds, models, score, input = "a") =>
  ["old", "new"].flatMap((configuration, side) =>
    series(models, (model) =>
      series(seeds, (seed) => ({
        input,
        configuration,
        model,
        seed,
        seconds: 0.1 * (model + 1),
        scores: score(model, side),
      })),
    ).flat(),
  );
const comparisons = (runs) =>
  renderTables(
    tablesOf(runs).filter(({ name }) => name === "comparisons"),
    "text",
  );

it.each([1, 7])(
  "changes no figure when a deterministic miner's seeds are repeated, on %i models",
  async (models) => {
    const score = (model, side) => ({
      syntactic: 0.1 * (model + 1) + (side * (model % 3)) / 70,
      wsc: 30 + model * (1 + side),
    });
    const report = async (seeds) => {
      const runs = runsOf(seeds, models, score);
      const tables = tablesOf(runs).map(({ columns, rows }) =>
        rows.map((row) => row.filter((_, i) => columns[i] !== "runs")),
      );
      return [tables, await plotsOf(runs)];
    };
    expect(await report(7)).toEqual(await report(1));
  },
);

it("takes no rounding error for a spread, and prints no p of zero", () => {
  const text = comparisons(runsOf(1, 20, (model, side) => ({ semantic: model / 30 + side / 10 })));
  expect(text).toMatch(
    /± +rank p +Holm rank p +effect\n.*semantic +20 +0\.100 +0\.000 +<0\.0001 +<0\.0001 +1\.00\n/,
  );
});

it("corrects a measure's tests over the inputs", () => {
  const runs = ["a", "b"].flatMap((input) =>
    runsOf(1, 4, (model, side) => ({ wsc: 9 + side * (model + 1) }), input),
  );
  expect(comparisons(runs)).toMatch(/b +new +WSC +4 +2\.5 +2\.1 +0\.0305 +0\.0609 +0\.1250 +0\.2500 +1\.00/);
});
