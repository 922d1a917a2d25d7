import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

const USERS = "id,team\nann,red\nbo,blue\n";
const DOCS = "id,team\nd1,red\nd2,blue\n";

it("writes the draft of a log that is in doubt, which serves once it is filled in", () => {
  const log = "user,doc,action,result\nann,d1,read,tak\nbo,d2,read,tak\nbo,d1,read,odmowa\n";
  const files = { "users.csv": USERS, "docs.csv": DOCS, "log.csv": log };
  const { status, stdout } = workspace(files).run("describe", ".", "--log", "log.csv");
  expect(status).toBe(2);
  expect(stdout).toMatch(/expect class User.*effect: result \{ tak: \?, odmowa: \? \}/s);
  const reading = stdout.replace("tak: ?", "tak: permit").replace("odmowa: ?", "odmowa: deny");
  const { stderr } = workspace({ ...files, "reading.oral": reading }).run("learn", ".", "--log", "log.csv");
  expect(stderr).toContain("2 permitted and 1 denied");
});

it("has the readings of known logs, and takes a plugin's before them", () => {
  const event = {
    decision_id: "1",
    labels: { id: "n" },
    path: "a/allow",
    input: { user: "ann", doc: "d1" },
    result: true,
  };
  const text =
    "expect log { known by: (decision_id), effect: result { true: permit }, action: always enter }";
  const { run } = workspace({
    "users.csv": USERS,
    "docs.csv": DOCS,
    "opa.log": `${JSON.stringify(event)}\n`,
    "own.mjs": `export default { name: "own", logReadings: [{ name: "own", text: () => "${text}" }] };`,
  });
  const describe = ["describe", "users.csv", "docs.csv", "--log", "opa.log"];
  expect(run(...describe).stdout).toContain("a log of opa");
  expect(run(...describe, "--plugin", "./own.mjs").stdout).toContain("action: always enter");
});
