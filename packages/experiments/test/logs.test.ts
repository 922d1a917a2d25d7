import { drawLog, generateDataset } from "@orebac/datasets";
import { Engine } from "@orebac/engine";
import { scoreHeldOut } from "@orebac/metrics";
import { expect, it, vi } from "vitest";
import { prepareConfigurations } from "../src/configurations.js";
import { perform } from "../src/perform.js";
import { plotsOf } from "../src/plots.js";
import { tablesOf } from "../src/tables.js";

const source = { dataset: "university", size: 2, seed: 1 };
const scoresOf = async (trial) =>
  (await perform({ source, siblings: [], settings: {}, plugins: [], ...trial }, [])).scores;

it("gives an exact miner of a log no credit for what was held out", async () => {
  const { agreement, log, findings } = await scoresOf({ log: { share: 0.1 }, command: "mine" });
  expect(agreement).toBeCloseTo(0.1, 2);
  expect(log).toEqual({ recall: 0, wronglyGranted: 0, completeness: agreement });
  expect(findings).toBeUndefined();
});

it("shows `learn` the log of the run's seed alone, and scores its rules and its estimate", async () => {
  const data = generateDataset(source.dataset, source);
  const settings = { share: 0.6, skew: 25, denied: 0.1 };
  const drawn = drawLog(data, settings, { seed: 7 });
  const rules = data.rules.slice(1);
  const learn = vi
    .spyOn(Engine.prototype, "learn")
    .mockResolvedValueOnce({ rules, wsc: 1, completeness: 0.5 });
  const { agreement, log } = await scoresOf({ log: settings, command: "learn", settings: { seed: 7 } });
  const shown = Object.entries(learn.mock.calls[0][0]).map(([key, acl]) => [key, [...acl]]);
  learn.mockRestore();
  expect(Object.fromEntries(shown)).toEqual({ permitted: [...drawn.permitted], denied: [...drawn.denied] });
  expect({ agreement, ...log }).toEqual({
    ...scoreHeldOut(rules, drawn),
    completeness: expect.closeTo(0.6),
    estimatedCompleteness: 0.5,
  });
});

it("learns grants that the log does not show", async () => {
  const { agreement, log } = await scoresOf({ log: { share: 0.9 }, command: "learn" });
  expect(agreement).toBeGreaterThan(0.95);
  expect(log.recall).toBeGreaterThan(0.5);
});

it("merges a log from the design, the configuration and `vary`, and learns unless a miner is named", async () => {
  const prepared = await prepareConfigurations({
    configurations: [{ log: { skew: 25 } }, { algorithm: "greedy" }],
    log: { denied: 0.1 },
    vary: { "log.share": [0.3] },
  });
  expect(prepared.map(({ trial }) => trial)).toEqual([
    { command: "learn", log: { share: 0.3, skew: 25, denied: 0.1 } },
    { log: { share: 0.3, denied: 0.1 } },
  ]);
});

it.each([
  [{ command: "learn" }, "needs the share"],
  [{ log: { skew: 25 } }, "needs the share"],
  [{ log: { share: 0.5 }, noise: { added: 0.1 } }, "has both"],
  [{ log: { share: 0.5 }, command: "learn", algorithm: "greedy" }, "learns, and so cannot use"],
])("refuses the configuration %j", async (configuration, message) => {
  await expect(prepareConfigurations({ configurations: [configuration] })).rejects.toThrow(message);
});

it("tabulates and plots the scores, where errors of either sign add up", async () => {
  const runs = [0.4, 0.8].map((estimatedCompleteness, i) => {
    const log = { recall: 0.75, wronglyGranted: 0.02, completeness: 0.6, estimatedCompleteness };
    return { input: "emr", model: i + 1, configuration: "a", scores: { agreement: 0.9, log } };
  });
  const { columns, rows } = tablesOf(runs).find(({ name }) => name === "logs");
  expect(Object.fromEntries(columns.map((column, i) => [column, rows[0][i].value]))).toEqual({
    agreement: 0.9,
    "held-out recall": 0.75,
    "wrongly granted %": 2,
    completeness: 0.6,
    estimated: expect.closeTo(0.6),
    "completeness error": expect.closeTo(0.2),
  });
  const plots = new Map(await plotsOf(runs));
  expect(plots.get("logs.svg")).toContain("held-out recall");
  expect(plots.get("completeness.svg")).toContain("true: 0.6; estimated: 0.8");
});
