import { expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";

const brief = {
  algorithm: "evolutionary",
  evolutionary: { searchGenerations: 100, improvementGenerations: 50 },
};
const design = {
  inputs: [
    { dataset: "emr", sizes: [4, 8] },
    { name: "own", files: [repoPath("examples/emr.oral")] },
  ],
  configurations: [{ algorithm: "greedy" }, brief],
  models: 2,
  drift: 1,
};
const lines = (text) => text.trim().split("\n");
const results = (text) =>
  lines(text)
    .map((line) => ({ ...JSON.parse(line), seconds: 0, cpuSeconds: 0 }))
    .sort((a, b) => a.key.localeCompare(b.key));

it("generates a dataset that the other commands read", () => {
  const { output } = workspace();
  output("generate", "project-management", "--size", 3, "--seed", 2, "-o", "p.abac_txt");
  expect(lines(output("acl", "p.abac_txt")).length).toBeGreaterThan(100);
});

it("gives the same runs on one thread and two, and resumes without repeating any", () => {
  const { output, read, write } = workspace({ "e.json": JSON.stringify(design) });
  expect(output("experiment", "e.json", "--threads", 1)).toMatch(/emr +4 +greedy +2 /);
  const whole = read("results/e/runs.jsonl");
  expect(lines(whole)).toHaveLength(10);
  expect(read("results/e/time.svg")).toMatch(/^<svg/);
  expect(read("results/e/comparisons.csv")).toContain("evolutionary,WSC,2,");

  const kept = `${lines(whole).slice(0, 3).join("\n")}\n`;
  write("two/runs.jsonl", kept + lines(whole)[3].slice(0, 90));
  output("experiment", "e.json", "--threads", 2, "-o", "two");
  expect(read("two/runs.jsonl").startsWith(kept)).toBe(true);
  expect(results(read("two/runs.jsonl"))).toEqual(results(whole));
});

it("warns of a control that needs no evolution, and keeps only the current design's files", () => {
  const healthcare = { inputs: ["healthcare"], models: 1, drift: 0 };
  const { run, read, write } = workspace({
    "e.json": JSON.stringify({ ...healthcare, configurations: [brief, { control: true }] }),
  });
  const { stdout, stderr } = run("experiment", "e.json");
  expect(stderr).toContain('"no generations" already matches the reference on 1 of 1');
  expect(stdout).toMatch(/evolutionary +search +crossover +\d+/);
  expect(read("results/e/convergence.svg")).toContain("best rule: WSC");

  write("e.json", JSON.stringify({ ...healthcare, configurations: [{ control: true }] }));
  expect(run("experiment", "e.json").stderr).toContain("1 run, 1 already");
  expect(() => read("results/e/convergence.svg")).toThrow("ENOENT");
});

it("reports a run that fails, even by ending its thread, and runs an edited plugin afresh", () => {
  const miner = (body) =>
    `export default { name: "m", miners: [{ name: "greedy", replaces: true, mine() { ${body} } }] };`;
  const { run, write } = workspace({
    "m.mjs": miner('throw new Error("no luck")'),
    "e.json": JSON.stringify({
      inputs: ["emr"],
      models: 1,
      configurations: [{ algorithm: "greedy", plugins: ["./m.mjs"] }],
    }),
  });
  expect(run("experiment", "e.json")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("no luck"),
  });
  write("m.mjs", miner("process.exit(3)"));
  expect(run("experiment", "e.json")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("code: 3"),
  });
});

it.each([
  [{ inputs: ["emmr"], configurations: [] }, 'did you mean "emr"'],
  [{ inputs: ["emr"], configurations: [{ algoritm: "greedy" }] }, "e.json:1:"],
  [{ inputs: ["emr"], configurations: [brief, brief] }, "two configurations"],
  [{ inputs: ["emr"], configurations: [brief], vary: { "evolutionary.size": [1] } }, "cannot vary"],
])("refuses a faulty design before any run: %#", (faulty, message) => {
  expect(workspace({ "e.json": JSON.stringify(faulty) }).run("experiment", "e.json")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
