import { createHash } from "node:crypto";
import { datasetNames, describeDataset, generateDataset } from "@orebac/datasets";
import { printDataset } from "@orebac/grammar";
import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";
import { Journal } from "../src/journal.js";
import { plan } from "../src/plan.js";
import { digestOfPlugins } from "../src/plugin-digest.js";

const keyOf = async (input, plugins = []) =>
  (await plan({ inputs: [input], models: 1, configurations: [{ algorithm: "greedy", plugins }] })).runs[0]
    .key;

// The keys are those that release d71d03a wrote.
it("keeps the release's keys, but for the datasets that have changed since", async () => {
  const { path } = workspace({ "p.mjs": 'export default { name: "p" };' });
  expect(await keyOf("healthcare", [path("p.mjs")])).toBe("f1b1fc7feb5923771df6b73c");
  expect(await keyOf("emr", [path("p.mjs")])).not.toBe("70fc83e8524457e9af44c46c");
  expect(await keyOf("e-document", [path("p.mjs")])).not.toBe("f293c2daa871658058c9844d");
});

// The keys are those that release 895a0ed wrote.
it.each([
  ["paper", "bcd2088dab067967c0894ab9", false],
  ["paper-classic", "4f708c808d1e035302d01997", false],
  ["classic", "fc94a8523a64973330ba5e7f", true],
])("reuses the release's run of %s only if that preset means the same", async (preset, key, isReused) => {
  const { path } = workspace({ "runs.jsonl": `${JSON.stringify({ formatVersion: 1, key })}\n` });
  const journal = new Journal(path("runs.jsonl"));
  const inputs = [{ dataset: "healthcare", sizes: [1] }];
  const { runs } = await plan({ inputs, models: 1, drift: 0, configurations: [{ preset }] });
  expect(journal.get(key)).toBeDefined();
  expect(journal.get(runs[0].key) !== undefined).toBe(isReused);
});

it("gives a dataset a new revision whenever its data changes", () => {
  const fingerprints = datasetNames.map((name) => {
    const digest = createHash("sha256").update(printDataset(generateDataset(name)));
    return `${name} ${describeDataset(name).revision ?? 1} ${digest.digest("hex").slice(0, 8)}`;
  });
  expect(fingerprints).toMatchInlineSnapshot(`
    [
      "emr 2 face096e",
      "healthcare 1 70af6109",
      "project-management 1 b462f7c5",
      "university 1 9efe1659",
      "e-document 2 35f79d91",
      "workforce 1 6907b2a3",
      "multi-tenant 1 4d7992a9",
    ]
  `);
});

it.each([
  ['import { a } from "./lib/a.js";', "lib/a.ts"],
  ["const a = require('./lib');", "lib/index.js"],
  ['await import("./b");', "deep.json"],
  ['new URL("./words.txt", import.meta.url);', "words.txt"],
])("counts what a plugin imports: %s", (main, file) => {
  const { path, write } = workspace({
    "p.ts": main,
    "b.mjs": 'import "./p.ts"; import "./deep.json";',
    [file]: "1",
  });
  const before = digestOfPlugins([path("p.ts")]);
  write(file, "2");
  expect(digestOfPlugins([path("p.ts")])).not.toBe(before);
});
