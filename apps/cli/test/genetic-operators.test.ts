import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";
import { office } from "./office.js";

const mine = ["mine", repoPath("examples/emr.oral"), "--algorithm", "evolutionary", "--format", "json"];
const operatorsIn = (json) => JSON.parse(json).summary.statistics.searchOperators;

it("the example mutation works from any folder", () => {
  const source = readFileSync(repoPath("examples/custom-mutation.mjs"), "utf8");
  const counts = operatorsIn(workspace({ "my.mjs": source }).output(...mine, "--plugin", "my.mjs")).relate;
  expect(counts.applications).toBeGreaterThan(counts.survived);
  expect(counts.survived).toBeGreaterThan(0);
});

it("one seed gives the same bytes and the same trace, and another seed another search", () => {
  const { output, read } = workspace();
  const [first, second, other] = [1, 1, 2].map((seed) => [
    output(...mine, "--seed", seed, "--trace", "t"),
    read("t"),
  ]);
  expect(second).toEqual(first);
  // The output names its seed, so only what the search did can tell two searches apart.
  expect(operatorsIn(other[0])).not.toEqual(operatorsIn(first[0]));
  expect(JSON.parse(first[1].split("\n")[1])).toMatchObject({
    search: 1,
    generation: 1,
    fitness: expect.any(Array),
  });
});

it("disables and re-weights operators, and lists the outcome", () => {
  const { output } = workspace();
  expect(Object.keys(operatorsIn(output(...mine, "--preset", "classic")))).toEqual(["single", "crossover"]);
  const flags = ["--disable", "action", "--weight", "searchOperators:double=50"];
  const { action, double, single } = operatorsIn(output(...mine, ...flags));
  expect(action).toBeUndefined();
  expect(double.applications).toBeGreaterThan(20 * single.applications);
  expect(output("plugins", ...flags)).toMatch(/double +built-in, weight 50\n +action +built-in, disabled/);
});

it.each([
  ['searchOperators: [{ name: "x", mutate() { throw new Error("boom") } }]', "searchOperators:x threw: boom"],
  [
    'searchOperators: [{ name: "x", mutate: (tree) => ({ ...tree }) }]',
    "searchOperators:x returned an ill-formed tree",
  ],
  [
    'searchOperators: [{ name: "x", cross: (tree) => tree }]',
    "searchOperators:x returned an ill-formed tree",
  ],
  [
    'improvementOperators: [{ name: "x", mutate: () => 7 }]',
    "improvementOperators:x returned an ill-formed tree",
  ],
  ['searchOperators: [{ name: "single", mutate: (tree) => tree }]', "searchOperators:single repeats a name"],
  ['searchOperators: [{ name: "x", weight: -1, mutate: (tree) => tree }]', "the weight of searchOperators:x"],
  [
    'fitnesses: [{ name: "overlapping", replaces: true, score: () => 1 }]',
    "fitnesses:overlapping returned no list",
  ],
  [
    'selections: [{ name: "tournament", replaces: true, select: () => [] }]',
    "selections:tournament returned no list",
  ],
])("blames the plugin with %s", (contribution, message) => {
  const { run } = workspace({ ...office, "bad.mjs": `export default { name: "acme", ${contribution} };` });
  const { status, stdout, stderr } = run("mine", ".", "--algorithm", "evolutionary", "--plugin", "bad.mjs");
  expect(stderr).toContain(`plugin "acme": ${message}`);
  expect([status, stdout]).toEqual([2, ""]);
});

it("grammar prints an ANTLR file", () => {
  expect(workspace(office).output("grammar", ".")).toMatch(
    /^grammar Rules;[\s\S]*'\[subject.team = resource.team\]' \| ;/m,
  );
});
