import { presets, renderTables } from "@orebac/experiments";
import { expect, it } from "vitest";
import { controlWarnings } from "../src/control.js";
import { ConvergenceRecorder } from "../src/convergence.js";
import { convergencePlot } from "../src/convergence-plot.js";
import { plan } from "../src/plan.js";
import { tablesOf } from "../src/tables.js";

it("averages the searches at a few generations, and keeps the last", () => {
  const recorder = new ConvergenceRecorder();
  expect(recorder.checkpoints).toBeUndefined();
  for (const [search, last] of [
    [1, 15],
    [2, 234],
  ])
    for (let generation = 0; generation <= last; generation++)
      recorder.onGeneration({
        search,
        generation,
        fitness: [generation, search],
        mean: [3, 4 * search],
        diversity: search / 4,
      });
  const { checkpoints } = recorder;
  expect(checkpoints.map(({ generation }) => generation).join(" ")).toBe(
    "0 1 2 3 4 5 6 7 8 9 10 20 30 40 50 60 70 80 90 100 200 234",
  );
  expect(checkpoints[11]).toEqual({ generation: 20, best: [17.5, 1.5], mean: [3, 6], diversity: 0.375 });
});

it("gives a control no generations, whatever is varied, and refuses one of another miner", async () => {
  const design = (control) => ({
    inputs: ["emr"],
    models: 1,
    configurations: [{ control: true, ...control }],
    vary: { "evolutionary.searchGenerations": [50] },
  });
  expect((await plan(design({}))).runs[0].task.settings).toMatchObject({
    algorithm: "evolutionary",
    evolutionary: { searchGenerations: 0, improvementGenerations: 0 },
  });
  await expect(plan(design({ algorithm: "greedy" }))).rejects.toThrow("cannot be a control");
});

it("counts the models that a control solves with every seed", () => {
  const runs = [
    ["easy", 1, 1],
    ["easy", 2, 1],
    ["easy", 2, 0.9],
    ["hard", 1, 0.8],
  ].map(([input, model, syntactic]) => ({
    input,
    model,
    configuration: "c",
    scores: { syntactic, semantic: 1 },
  }));
  expect(controlWarnings(runs)).toEqual([expect.stringMatching(/^easy: .* on 1 of 2 object models/)]);
});

it("tables the effort for each search and the operators' counts, and passes over other statistics", () => {
  const statistics = (applications) => ({
    searches: 4,
    evaluations: 900,
    evaluationsToBest: 400,
    generationsToBest: 10,
    searchOperators: { single: { applications, survived: 3, becameBest: 1 }, idle: { applications: 0 } },
  });
  const runs = [
    { model: 1, statistics: statistics(10) },
    { model: 2, statistics: statistics(30) },
    { model: 1, configuration: "foreign", statistics: { searches: "many", searchOperators: "none" } },
  ].map((run) => ({ input: "a", configuration: "c", ...run }));
  const csv = (name) =>
    renderTables(
      tablesOf(runs).filter((table) => table.name === name),
      "csv",
    )
      .trim()
      .split(/\r?\n/)
      .slice(1);
  expect([csv("effort"), csv("operators")]).toEqual([["a,c,4,900,100,2.5"], ["a,c,search,single,20,3,1"]]);
});

it.each(["ablation", "operators"])(
  "sets the published miner against its classic form in the study %s",
  async (name) => {
    const { runs } = await plan({ ...presets[name], models: 1 });
    expect(runs.slice(0, 2 * presets[name].inputs.length).map(({ task }) => task.settings.preset)).toEqual(
      ["paper", "paper-classic"].flatMap((preset) => presets[name].inputs.map(() => preset)),
    );
  },
);

it("plots the grants that the best rule adds, as a share of the ACL", () => {
  const convergence = [0, 1].map((generation) => ({
    generation,
    best: [0, 30 - 10 * generation, 0, 5],
    uncovered: 40,
  }));
  const run = { input: "a", configuration: "c", model: 1, sizes: { grants: 200 }, convergence };
  const { values } = convergencePlot([[run]], false).data;
  expect(values.filter(({ panel }) => panel.includes("new grants")).map(({ centre }) => centre)).toEqual([
    5, 10,
  ]);
});
