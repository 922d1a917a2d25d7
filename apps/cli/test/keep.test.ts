import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { repoPath, workspace } from "../../../test/support/cli.js";
import { office } from "./office.js";

const reviewed = "# Reviewed.\r\npermit Person to read on Doc when subject.team  =  resource.team; // ok\r\n";
const narrowed = office["acl.csv"].replace(/.*d2,read\n/g, "");
const INPUT = ["objects.oral", "--acl", "acl.csv"];
const EXPORTS = repoPath("examples/exports");

it.each([
  ["mine", Buffer.from(`\uFEFF${reviewed}`)],
  ["audit", Buffer.from(`\uFEFF${reviewed}`, "utf16le")],
])("%s gives a file that still holds back byte for byte", (command, bytes) => {
  const { run, path } = workspace({ ...office, "p.oral": bytes });
  expect(run(command, ...INPUT, "--keep", "p.oral", "-o", "p.oral").stderr).toContain("1 kept, 0 changed");
  expect(readFileSync(path("p.oral"))).toEqual(bytes);
});

it.each(["cover", "greedy", "evolutionary"])("%s mends a rule in its place", (algorithm) => {
  const { output } = workspace({ ...office, "acl.csv": narrowed, "p.oral": reviewed });
  expect(output("mine", ...INPUT, "--keep", "p.oral", "--algorithm", algorithm)).toBe(
    "# Reviewed.\r\npermit Person to read on Doc\r\n  when resource.secret = false\r\n   and subject.team = resource.team; // ok\r\n",
  );
});

it("tells the changes in JSON, and audit calls a lacking grant a finding", () => {
  const { output } = workspace({ ...office, "acl.csv": narrowed });
  const summary = (command) =>
    JSON.parse(output(command, ...INPUT, "--keep", "policy.oral", "--format", "json")).summary;
  expect(summary("mine").changes).toMatchObject({
    kept: [],
    changed: [{ old: { number: 1 }, new: { rule: expect.stringContaining("secret = false") } }],
  });
  expect(summary("audit")).toMatchObject({
    findings: 2,
    changes: { kept: [{ old: { number: 1 } }], changed: [] },
  });
});

it.each([
  "expect class Document { owner: User }\nexpect class User {}\n",
  "expect class Document { # mine\n  owner: User # who wrote it\n}\n",
  "",
])("adds what new rules need to the preamble %j", (preamble) => {
  const pinned = "# Pinned.\npermit User to read, edit on Document when subject = resource.owner;\n";
  const { output, run, read } = workspace({ "p.oral": preamble + pinned });
  output("mine", EXPORTS, "--keep", "p.oral", "-o", "p.oral");
  expect(read("p.oral")).toContain(pinned);
  expect(read("p.oral").match(/permit/g)).toHaveLength(4);
  expect(run("verify", EXPORTS, "--policy", "p.oral").status).toBe(0);
});

it("mines with today's extensions beside a rule that has no preamble", () => {
  const levels = Array.from({ length: 40 }, (_, i) => ({ id: `u${i}`, level: i % 10 }));
  const { output } = workspace({
    "t/users.csv": `id,level\n${levels.map(({ id, level }) => `${id},${level}\n`).join("")}`,
    "t/docs.csv": "id,owner_id\nd1,u0\nd2,u1\n",
    "t/acl.csv": `subject,resource,action\nu0,d1,edit\nu1,d2,edit\n${levels
      .filter(({ level }) => level >= 4)
      .map(({ id }) => `${id},d1,read\n${id},d2,read\n`)
      .join("")}`,
    "p.oral": "permit User to edit on Doc when subject = resource.owner;\n",
  });
  expect(output("mine", "t", "--keep", "p.oral")).toContain("subject.level >= 4");
});

it("replaces the kept file only where that loses nothing", () => {
  const whole = office["objects.oral"] + reviewed;
  const { run, output, read } = workspace({ "acl.csv": narrowed, "all.oral": whole });
  const mine = (file, ...flags) => run("mine", file, "--acl", "acl.csv", "--keep", file, ...flags).status;
  output("convert", "all.oral", "-o", "all.json");
  expect(mine("all.json", "-o", "all.json")).toBe(2);
  expect(mine("all.oral", "-o", "all.oral", "--format", "json")).toBe(2);
  expect(mine("all.oral", "--report", "all.oral")).toBe(2);
  expect(mine("all.oral", "-o", "all.oral")).toBe(0);
  expect(read("all.oral")).toContain(office["objects.oral"]);
  expect(read("all.oral")).toContain("secret = false");
});

it("compare tells which rules changed, and who gains and loses what", () => {
  const { output, read } = workspace({
    ...office,
    "new.oral": "permit Person to read on Doc when subject.team = resource.team and resource.secret = false;",
  });
  const args = ["compare", "objects.oral", "--policy", "new.oral", "--reference", "policy.oral"];
  const text = output(...args, "--grants", "g.csv");
  expect(text).toMatch(/^policy .*\nreference .*\nsyntactic .*\nsemantic .*\nrules +0 kept, 1 changed/);
  expect(text).toContain("  read: 0 gained, 2 lost");
  expect(read("g.csv")).toBe("difference,subject,resource,action\nlost,ann,d2,read\nlost,bo,d2,read\n");
  expect(JSON.parse(output(...args, "--json")).grants.mostAffected[0]).toEqual({
    name: "ann",
    gained: 0,
    lost: 1,
  });
});

it("learn keeps a rule that the log shows little of", () => {
  const { output } = workspace({ ...office, "log.csv": narrowed, "p.oral": reviewed });
  expect(output("learn", "objects.oral", "--log", "log.csv", "--keep", "p.oral")).toBe(reviewed);
});
