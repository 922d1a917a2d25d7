import { existsSync } from "node:fs";
import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

const rows = (text) => text.trim().split(/\r?\n/).slice(1);

it("writes a noisy ACL that differs from the rules by the planted errors", () => {
  const { output, run, read } = workspace();
  const noise = ["--removed", 0.05, "--added", 0.05, "--movers", 0.02];
  output(
    "generate",
    "emr",
    "--size",
    4,
    ...noise,
    "-o",
    "e.oral",
    "--acl-output",
    "a.csv",
    "--planted",
    "p.csv",
  );
  const planted = rows(read("p.csv")).map((line) => line.split(","));
  expect(new Set(planted.map(([error]) => error))).toEqual(new Set(["removed", "added", "mover"]));
  const expected = planted.map(([error, ...cells]) =>
    [error === "removed" ? "extra" : "missing", ...cells.slice(0, 3)].join(),
  );
  expect(rows(run("verify", "e.oral", "--acl", "a.csv", "--policy", "e.oral").stdout).sort()).toEqual(
    expected.sort(),
  );
});

it.each([
  ["--added 5", "Expected a share from 0 to 1"],
  ["--removed 2%", "such as 0.02"],
  ["--added 0.1", "cannot hold the noisy ACL"],
  ["--add-anywhere", "needs --added"],
  ["--planted p.csv", "need some noise"],
  ["--added 0.1 --acl-output a.csv --planted ./a.csv", "different files"],
  ["--added 0.1 --format tables --planted out/p.csv", "read as one of the tables"],
  ["--added 0.1 --acl-output nowhere/a.csv", "cannot write"],
])("refuses generate %s, and writes nothing", (flags, message) => {
  const { run, path } = workspace();
  const { status, stderr } = run("generate", "emr", "-o", "out", ...flags.split(" "));
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(existsSync(path("out"))).toBe(false);
});

const design = {
  inputs: [{ dataset: "emr", sizes: [8] }],
  configurations: [{ algorithm: "greedy" }, {}],
  noise: { removed: 0.02 },
  vary: { "noise.added": [0, 0.02] },
  models: 1,
  drift: 0,
};

it("varies the noise of an experiment, and scores the findings", () => {
  const { output, read } = workspace({ "e.json": JSON.stringify(design) });
  const tables = output("experiment", "e.json", "--threads", 1);
  // An exact miner repeats the noise, and so finds none of it.
  expect(tables).toMatch(/greedy noise.added=0 +1 +0\.98\d/);
  expect(tables).toMatch(/greedy noise.added=0.02 +1 +0\.96\d/);
  expect(tables).toMatch(/noise.added=0.02 +excess +[1-9]\d*\.0 +0\.0 +0\.000 +0\.000/);
  expect(tables).toMatch(/default noise.added=0.02 +1 +1\.000/);
  expect(tables).toMatch(/default noise.added=0.02 +excess +(\S+) +\1 +1\.000 +1\.000 +1\.000/);
  expect(tables).not.toMatch(/noise.added=0 +excess/);
  expect(read("results/e/findings.svg")).toContain("lacking recall");
});

it.each([
  [{ vary: { "noise.added": [5] } }, 'cannot vary "noise.added": expected a share from 0 to 1'],
  [{ configurations: [{ command: "audit", algorithm: "greedy" }] }, 'audits, and so cannot use "greedy"'],
])("refuses a design with %j", (change, message) => {
  const { run } = workspace({ "e.json": JSON.stringify({ ...design, ...change }) });
  expect(run("experiment", "e.json").stderr).toContain(message);
});
