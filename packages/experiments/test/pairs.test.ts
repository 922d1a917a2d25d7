import { readFileSync } from "node:fs";
import { Engine } from "@orebac/engine";
import { writeAclCsv } from "@orebac/formats";
import { expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";
import { perform } from "../src/perform.js";
import { plan } from "../src/plan.js";

const database = readFileSync(repoPath("examples/clinic.sqlite"));
const planOf = (pairs, only) => plan({ inputs: [{ pairs, only }], configurations: [{ algorithm: "cover" }] });

it("mines each database as `mine` does, and scores its rules on the other", async () => {
  const engine = await Engine.create({ algorithm: "cover" });
  const { acl } = await engine.load([repoPath("examples/clinic.sqlite")]);
  const lines = writeAclCsv(acl).trim().split("\n");
  const { path } = workspace({
    "all/clinic/1/a.sqlite": database,
    "all/clinic/1/acl.csv": lines.join("\n"),
    "all/clinic/2/b.db": database,
    "all/clinic/2/acl.csv": lines.slice(0, -1).join("\n"),
  });
  const { runs } = await planOf(path("all"));
  expect(runs.map(({ place }) => `${place.input} ${place.model}`)).toEqual(["clinic 1", "clinic 2"]);
  expect(JSON.stringify(runs[0].task)).not.toMatch(/orebac-(test|run)-/);
  const { scores, policy } = await perform(runs[0].task, []);
  expect(scores).toMatchObject({ wrongGrants: 1 / (acl.size - 1), wrongDenials: 0 });
  // Only classes that are known to come from tables get routes, and a policy that says how to read them.
  expect(policy).toMatch(/^expect /m);
});

it("searches the routes of a database that is given as a file", async () => {
  const inputs = [{ name: "clinic", files: [repoPath("examples/clinic.sqlite")] }];
  const { runs } = await plan({ inputs, configurations: [{ algorithm: "cover" }] });
  expect((await perform(runs[0].task, [])).policy).toMatch(/^relation /m);
});

it.each([
  [{ "notes.txt": "" }, undefined, "expected NAME/1 and NAME/2"],
  [{ "a/1/x.db": "", "a/1/acl.csv": "" }, undefined, "half of the pair is missing"],
  [{ "a/1/x.db": "" }, undefined, "expected acl.csv"],
  [{ "a/1/x.db": "", "a/1/y.db": "" }, undefined, "expected one SQLite database"],
  [{ "a/1/x.db": "" }, ["b"], 'unknown pair "b"'],
])("refuses %j", async (files, only, message) => {
  await expect(planOf(workspace(files).folder, only)).rejects.toThrow(message);
});
