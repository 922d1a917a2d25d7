import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runExperiment } from "@orebac/experiments";
import { expect, it, onTestFinished } from "vitest";
import { replaceOutputs } from "../src/results-folder.js";

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "orebac-results-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
const outputs = (...names) => new Map(names.map((name) => [name, `the ${name}`]));
const visible = (folder) =>
  readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .sort();

it("removes the stale files that it wrote, and no other", () => {
  const folder = scratch();
  replaceOutputs(folder, outputs("results.csv", "failures.csv", "time.svg", "logs.svg", "slopes.csv"), []);
  for (const name of ["logs.svg", "findings.csv", "notes.csv"]) writeFileSync(join(folder, name), "mine");
  const warnings = replaceOutputs(folder, outputs("results.csv"), [join(folder, "slopes.csv")]);
  expect(visible(folder)).toEqual(["findings.csv", "logs.svg", "notes.csv", "results.csv", "slopes.csv"]);
  expect(warnings).toEqual([expect.stringContaining("findings.csv"), expect.stringContaining("logs.svg")]);
});

it.each(["{", "null"])("removes nothing if its record is %s", (record) => {
  const folder = scratch();
  replaceOutputs(folder, outputs("failures.csv"), []);
  writeFileSync(join(folder, ".orebac-written.json"), record);
  expect(replaceOutputs(folder, outputs(), [])).toHaveLength(1);
  expect(visible(folder)).toEqual(["failures.csv"]);
});

it.each([
  ["data", "data", /inside the input folder/],
  ["data", "data/new/results", /inside the input folder/],
  ["data", "link/results", /inside the input folder/],
  ["link", "data/results", /inside the input folder/],
  ["data", "data-results", /^(?!.*inside the input folder)/],
])("with the input %s, judges the folder %s before it writes", async (input, results, message) => {
  const root = scratch();
  mkdirSync(join(root, "data"));
  symlinkSync(join(root, "data"), join(root, "link"));
  const design = { inputs: [{ name: "own", files: [{ paths: [join(root, input)] }] }], configurations: [] };
  await expect(runExperiment(design, { folder: join(root, results) })).rejects.toThrow(message);
  expect(readdirSync(join(root, "data"))).toEqual([]);
});
