import { expect, it } from "vitest";
import { workspace } from "../../../test/support/cli.js";
import { acl, classes, objects, office } from "./office.js";

const withLine = (line) => ({ "objects.oral": `${classes}${objects}${line}\n` });

it.each([
  ["a syntax error", withLine("Team green {"), /objects\.oral:1[23]:\d+: expected/],
  [
    "an unknown class",
    withLine("Taem green {}"),
    /objects\.oral:12:1: unknown class "Taem"; did you mean "Team"/,
  ],
  ["an unknown field", withLine("Team green { size: 3 }"), /objects\.oral:12:14: .*unknown field "size"/],
  [
    "an unknown object",
    withLine("Person di { team: green }"),
    /objects\.oral:12:13: .*unknown Team object "green"/,
  ],
  ["a duplicate id", withLine("Team red {}"), /objects\.oral:12:1: duplicate id "red"/],
  ["an inheritance cycle", withLine("class A extends A {}"), /objects\.oral:12:7: inheritance cycle/],
  ["a wrong multiplicity", withLine("Person di { team: {red} }"), /objects\.oral:12:13: wrong multiplicity/],
  ["a grant to nobody", { "acl.csv": `${acl}zed,d1,read\n` }, /acl\.csv:7: unknown object "zed"/],
  ["a bad setting", { "orebac.config.json": '{\n"seed": -1 }' }, /orebac\.config\.json:2:\d+: seed/],
])("%s exits 2 with its place, and leaves the output whole", (_, files, message) => {
  const { run, read } = workspace({ ...office, ...files, "out.oral": "kept" });
  const { status, stdout, stderr } = run("mine", "objects.oral", "--acl", "acl.csv", "-o", "out.oral");
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout, read("out.oral")]).toEqual([2, "", "kept"]);
});

it.each([
  [["absent.oral"], "absent.oral: cannot read: no such file"],
  [["objects.oral"], "name an ACL with --acl"],
  [[".", "-o", "objects.oral"], "would overwrite the input"],
  [[".", "--mspl", "99"], "lower MSPL (--mspl, now 99)"],
  [[".", "--algorithm", "gready"], 'did you mean "greedy"'],
  [[".", "--seed", "x"], "whole number"],
])("mine %j is refused", (args, message) => {
  const { run, read } = workspace(office);
  const { status, stderr } = run("mine", ...args);
  expect(stderr).toContain(message);
  expect([status, read("objects.oral")]).toEqual([2, office["objects.oral"]]);
});
