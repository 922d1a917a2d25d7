import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";
import { office } from "./office.js";

const files = {
  ...office,
  "acl.csv": office["acl.csv"].replace(/.*d2,read\n/g, ""),
  "ann.csv": "ann,d2,read\n",
  "bo.csv": "bo,d2,read\n",
};
const AUDIT = ["audit", "objects.oral", "--acl", "acl.csv", "--policy", "policy.oral", "--format", "json"];

it("joins the files of --accepted, and takes one value twice", () => {
  const twice = ["--acl", "acl.csv", "--seed", "1", "--seed", "01"];
  const json = workspace(files).output(...AUDIT, ...twice, "--accepted", "ann.csv", "--accepted", "bo.csv");
  expect(JSON.parse(json).summary).toMatchObject({ findings: 0, accepted: 2 });
});

it.each([
  ["--acl=ann.csv", "--acl takes one value, and is given two that differ"],
  ["-o a.json --output b.json", "--output takes one value"],
  ["--extensions --no-extensions", "--extensions contradicts --no-extensions"],
  ["--use miners=cover --use miners=greedy", "already given another value"],
])("refuses %s", (flags, message) => {
  const result = workspace(files).run(...AUDIT, ...flags.split(" "));
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
