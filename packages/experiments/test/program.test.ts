import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";
import { readDesign } from "../src/design.js";
import { runExperiment } from "../src/experiment.js";
import { perform } from "../src/perform.js";
import { plan } from "../src/plan.js";
import { tablesOf } from "../src/tables.js";

const DATA = `class User {} class Doc { owner: User }
  User a {} User b {} Doc x { owner: a } Doc y { owner: b }
  permit User to read, edit on Doc when subject = resource.owner;`;

/** A folder with a design that compares `cover` with the script. */
function study(script, program = {}, files = {}) {
  const design = {
    inputs: [{ name: "docs", files: ["data.oral"] }],
    configurations: [{ algorithm: "cover" }, { program: { command: ["sh", "miner.sh"], ...program } }],
  };
  const space = workspace({
    "data.oral": DATA,
    "miner.sh": script,
    "d.json": JSON.stringify(design),
    ...files,
  });
  const read = () => readDesign(space.path("d.json"));
  const runs = async () => (await plan(await read())).runs;
  const outcome = async (i = 1) => {
    const { task, program, place } = (await runs())[i];
    return { ...place, ...(await perform(task, [], program)) };
  };
  return { ...space, design: read, runs, outcome };
}

it("scores rules that are not exact, beside exact ones", async () => {
  const { outcome } = study("echo 'permit User to read on Doc;' > policy.oral");
  const results = tablesOf([await outcome(0), await outcome(1)]).find(({ name }) => name === "results");
  const column = (name) => results.rows.map((row) => row[results.columns.indexOf(name)].value);
  expect(column("own wrong grants %")).toEqual([0, 50]);
  expect(column("own wrong denials %")).toEqual([0, 50]);
});

it("gives the grants and no rules, passes words as they are, and counts no waiting as CPU time", async () => {
  const { read, outcome } = study(
    'to=$(dirname "$0"); cp data.json "$to/seen"; printf %s "$1" > "$to/word"; sleep 0.3; : > policy.oral',
    { command: ["sh", "miner.sh", "$HOME; *"] },
  );
  const { seconds, cpuSeconds, scores } = await outcome();
  expect(JSON.parse(read("seen"))).toMatchObject({ rules: [], grants: { length: 4 } });
  expect(read("word")).toBe("$HOME; *");
  expect(scores.own).toEqual({ wrongGrants: 0, wrongDenials: 1 });
  expect(cpuSeconds).toBeLessThan(seconds - 0.2);
});

it.each([
  ["echo broken >&2; exit 3", {}, /exited with status 3: broken/],
  ["", {}, /wrote no policy.oral or policy.json/],
  [": > policy.oral; : > policy.json", {}, /wrote both/],
  ["echo 'permit Nobody to read on Doc;' > policy.oral", {}, /faulty policy: policy.oral:1.*Nobody/],
  ['echo >> "$0"; : > policy.oral', {}, /files changed/],
  ["", { command: ["orebac-no-such-program"] }, /status 127.*orebac-no-such-program/],
  ["", { command: ["sh", "./lost.sh"] }, /lost.sh, which is not there/],
  ["", { command: "sh miner.sh" }, /a list of words/],
])("names the cause of a failure: %s %j", async (script, program, message) => {
  await expect(study(script, program).outcome()).rejects.toThrow(message);
});

it.each([
  ["wait", { timeout: 1 }, /"timeout" of 1 second/],
  ["exit 0", {}, /no policy/],
])("leaves no process or folder after %s", async (ending, program, message) => {
  const { outcome, read } = study(`sleep 60 & echo $! "$PWD" > "$(dirname "$0")/left"; ${ending}`, program);
  await expect(outcome()).rejects.toThrow(message);
  const [pid, folder] = read("left").trim().split(" ");
  const state = () => spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout.trim();
  await vi.waitFor(() => expect(state()).toMatch(/^(Z|$)/));
  expect(existsSync(folder)).toBe(false);
});

it.each([
  ["miner.sh", true],
  ["helper.sh", true],
  ["lib/deep/words.txt", true],
  ["lib/__pycache__/a.pyc", false],
  ["other.sh", false],
])("after an edit of %s, makes the program's runs again: %s", async (file, counts) => {
  const { runs, write } = study(
    ". helper.sh",
    { files: ["lib"] },
    { "helper.sh": "", "lib/deep/words.txt": "" },
  );
  const before = await runs();
  write(file, "# edited");
  expect((await runs()).map(({ key }, i) => key !== before[i].key)).toEqual([false, counts]);
});

it("keeps the keys when the design's folder moves", async () => {
  expect((await study("").runs())[1].key).toBe((await study("").runs())[1].key);
});

it("sends no program to a queue", async () => {
  const { design, path } = study("");
  const options = { folder: path("results"), queue: "never read" };
  await expect(runExperiment(await design(), options)).rejects.toThrow("workers run none");
});

it.skipIf(spawnSync("python3", ["-V"]).status !== 0)("scores the example's Python miner", async () => {
  const { runs } = await plan(await readDesign(repoPath("examples/outside-miner/design.json")));
  const { task, program } = runs.at(-1);
  const { scores, cpuSeconds } = await perform(task, [], program);
  expect(scores.own.wrongDenials).toBeGreaterThan(0);
  expect(scores.own.wrongDenials).toBeLessThan(1);
  expect(cpuSeconds).toBeGreaterThan(0);
});
