import { renderTables } from "@orebac/experiments";
import { expect, it } from "vitest";
import { forPaper } from "../src/paper-tables.js";
import { logLogSlope } from "../src/statistics.js";
import { tablesOf } from "../src/tables.js";

it("finds the exponent of a power law", () => {
  expect(logLogSlope([1, 10, 50].map((x) => [x, 3 * x ** 1.5]))).toBeCloseTo(1.5);
  expect(logLogSlope([[2, 3]])).toBeUndefined();
});

const run = (configuration, model, wsc) => ({
  input: "=a|<b>_%",
  model,
  configuration,
  seed: 1,
  ...(wsc ? { scores: { wsc } } : { error: "lost" }),
});
const tables = tablesOf([
  run("old", 1, 10),
  run("old", 2, 20),
  run("old", 3, 90),
  run("new", 1, 9),
  run("new", 2, 17),
  run("new", 3),
]);

it("counts a failed run, and pairs only the models that both configurations finished", () => {
  const text = renderTables(tables, "text");
  expect(text).toMatch(/new +3 +1 +13\.0/);
  expect(text).toMatch(/new +WSC +2 +-2\.0/);
  expect(text).toContain("lost");
});

it("averages the seeds of a model before it pairs, and gives errors in per cent", () => {
  const runs = [
    ["old", 1, 0.01],
    ["old", 1, 0.03],
    ["old", 2, 0.04],
    ["old", 2, 0.04],
    ["new", 1, 0.01],
    ["new", 1, 0.01],
    ["new", 2, 0],
    ["new", 2, 0.02],
  ].map(([configuration, model, wrongGrants], i) => ({
    input: "a",
    configuration,
    model,
    seed: 1 + (i % 2),
    scores: { wrongGrants },
  }));
  // The models differ by -1 and -3, so t = 2 with one degree of freedom.
  expect(renderTables(tablesOf(runs), "text")).toMatch(/new +wrong grants % +2 +-2\.00 +12\.71 +0\.2952/);
});

it.each([
  ["csv", `"'=a|<b>_%",new,WSC,2,-2,`],
  ["markdown", "=a\\|\\<b\\>\\_%"],
  ["latex", "=a\\textbar{}\\textless{}b\\textgreater{}\\_\\%"],
])("keeps names as text in %s", (format, spelt) => expect(renderTables(tables, format)).toContain(spelt));

it("writes a table for a paper with its own columns and names, and the best figure in bold", () => {
  const wanted = {
    label: "main",
    columns: ["configuration", "WSC"],
    names: { new: "ours & co", WSC: "size" },
  };
  const latex = renderTables([forPaper(tables, wanted)], "latex");
  expect(latex).toContain("\\label{tab:main}");
  expect(latex).toContain(
    "configuration & size \\\\\n\\midrule\nold & 40.0 \\\\\nours \\& co & \\textbf{13.0} \\\\",
  );
  expect(() => forPaper(tables, { label: "main", columns: ["WCS"] })).toThrow(
    /column "WCS".*results has input/,
  );
});
