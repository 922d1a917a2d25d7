import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";

const GENERATE = ["generate", "emr", "--size", "4", "-o", "emr.oral"];
const linesOf = (text) => text.trim().split("\n");

it("writes the same log as CSV and as JSON Lines, decided as the ACL decides", () => {
  const { output, read } = workspace();
  const settings = ["--log-share", "0.5", "--log-denied", "0.1", "--acl-output", "acl.csv"];
  for (const file of ["log.csv", "log.jsonl"]) output(...GENERATE, ...settings, "--log-output", file);
  const records = linesOf(read("log.jsonl")).map((line) => JSON.parse(line));
  expect(linesOf(read("log.csv"))).toEqual([
    "time,subject,resource,action,decision",
    ...records.map((record) => Object.values(record).join(",")),
  ]);
  const acl = new Set(linesOf(read("acl.csv")).slice(1));
  const decided = (as) => [
    ...new Set(
      records
        .filter(({ decision }) => decision === as)
        .map(({ subject, resource, action }) => `${subject},${resource},${action}`),
    ),
  ];
  const shown = Math.round(acl.size / 2);
  expect(decided("permit").map((request) => acl.has(request))).toEqual(Array(shown).fill(true));
  expect(decided("deny").map((request) => acl.has(request))).toEqual(
    Array(Math.round(0.1 * shown)).fill(false),
  );
  expect(Date.parse(records[1].time)).toBeGreaterThan(Date.parse(records[0].time));
});

it("draws another log for another seed or skew", () => {
  const { output, read } = workspace();
  const logs = [[], ["--log-seed", "2"], ["--log-skew", "25"]].map((flags) => {
    output(...GENERATE, "--log-output", "log.csv", ...flags);
    return read("log.csv");
  });
  expect(new Set(logs).size).toBe(3);
});

it.each([
  [["--log-share", "0.5"], "need --log-output"],
  [["--log-output", "log.txt"], "must end in one of .csv"],
  [["--log-output", "a.csv", "--acl-output", "a.csv"], "must name different files"],
  [["--log-output", "a.csv", "--log-share", "0"], "must be above 0"],
])("refuses %j, and writes nothing", (flags, message) => {
  const { run, read } = workspace();
  const { status, stderr } = run(...GENERATE, ...flags);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(() => read("emr.oral")).toThrow();
});
