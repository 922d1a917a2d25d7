import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";
import { perform } from "../src/perform.js";
import { plan } from "../src/plan.js";

const database = readFileSync(repoPath("examples/clinic.sqlite"));
const planOf = (pairs, only) => plan({ inputs: [{ pairs, only }], configurations: [{ algorithm: "cover" }] });

it("scores each database's rules on the other", async () => {
  const { path, write, output } = workspace({
    "all/clinic/1/a.sqlite": database,
    "all/clinic/2/b.db": database,
  });
  const acl = output("acl", "all/clinic/1/a.sqlite").trim().split("\n");
  write("all/clinic/1/acl.csv", acl.join("\n"));
  write("all/clinic/2/acl.csv", acl.slice(0, -1).join("\n"));
  const { runs } = await planOf(path("all"));
  expect(runs.map(({ place }) => `${place.input} ${place.model}`)).toEqual(["clinic 1", "clinic 2"]);
  const { scores } = await perform(runs[0].task, []);
  expect(scores).toMatchObject({ wrongGrants: 1 / (acl.length - 2), wrongDenials: 0 });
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
