import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";
import runTask from "../src/experiment-thread.js";
import { plan } from "../src/plan.js";

const FAILING = `export default ({ word }) => ({
  name: "my.plugin",
  miners: [{ name: "failing", mine() { throw new Error("got " + word); } }],
});`;

function planned(options, vary) {
  const file = workspace({ "p.mjs": FAILING }).path("p.mjs");
  const configurations = [{ name: "plain" }, { algorithm: "failing", plugins: [[file, options]] }];
  const inputs = [{ dataset: "healthcare", sizes: [1], models: 1 }];
  return { file, runs: plan({ inputs, configurations, drift: 0, vary }).then(({ runs }) => runs) };
}

it("varies an option only where its plugin is, and hands it to the worker in the task", async () => {
  const { file, runs } = planned({ word: "a" }, { "plugins.my.plugin.word": ["b", "c"] });
  const [plain, , last] = await runs;
  expect([plain.place.configuration, (await runs).length]).toEqual(["plain", 3]);
  const outcome = await runTask({ task: JSON.parse(JSON.stringify(last.task)), plugins: [file] }).catch(
    ({ message }) => ({ error: message }),
  );
  expect(outcome.error).toContain("got c");
});

it("makes the options part of a run's key", async () => {
  const [a, again, b] = await Promise.all(["a", "a", "b"].map((word) => planned({ word }).runs));
  expect([again[1].key === a[1].key, b[1].key === a[1].key]).toEqual([true, false]);
});

it("refuses to vary a plugin that no configuration has", async () => {
  await expect(planned({}, { "plugins.other.word": [1] }).runs).rejects.toThrow("plugins.my.plugin.OPTION");
});
