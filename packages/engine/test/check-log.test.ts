import { findingsInLog } from "@orebac/audit";
import { parsePolicy } from "@orebac/grammar";
import { Acl } from "@orebac/model";
import { expect, it } from "vitest";
import { accountsForLog } from "../src/check-audit.js";

const { objects, rules } = parsePolicy(`
  class User {} class Doc { owner: User }
  User ann {} User bo {}
  Doc a { owner: ann } Doc b { owner: ann } Doc c { owner: bo } Doc d { owner: bo } Doc e { owner: ? }
  permit User to edit on Doc when subject = resource.owner;`);
const requests = (...pairs) =>
  new Acl(
    objects,
    pairs.map((pair) => {
      const [subject, resource] = pair.split(" ").map((id) => objects.lookUp(id)[0]);
      return { subject, resource, action: "edit" };
    }),
  );
const log = { permitted: requests("ann a", "ann b", "bo a", "bo e"), denied: requests("bo c", "ann d") };
const audit = findingsInLog(log, rules);

it("raises only logged requests, and counts the rest", () => {
  const found = audit.findings.map(
    ({ kind, subject, resource }) => `${kind} ${objects.nameOf(subject)} ${objects.nameOf(resource)}`,
  );
  expect(found.sort()).toEqual(["excess bo a", "lacking bo c", "undecided bo e"]);
  expect(audit.reach).toEqual([{ grants: 4, permitted: 2, denied: 1, unseen: 1 }]);
});

it("passes findings that give exactly the log's decisions, and no others", () => {
  expect(accountsForLog(audit, log)).toBe(true);
  for (const lost of audit.findings)
    expect(accountsForLog({ ...audit, findings: audit.findings.filter((each) => each !== lost) }, log)).toBe(
      false,
    );
  const unlogged = { ...requests("bo d").grant(0), kind: "lacking" };
  expect(accountsForLog({ ...audit, findings: [...audit.findings, unlogged] }, log)).toBe(false);
});
