import { findingsOf } from "@orebac/audit";
import { parsePolicy } from "@orebac/grammar";
import { Acl } from "@orebac/model";
import { expect, it } from "vitest";
import { accountsFor } from "../src/check-audit.js";

it("refuses findings that are missing, repeated, invented or of the wrong kind", () => {
  const { objects, rules } = parsePolicy(
    "class A {} A a {} A b {} permit A to see on A when subject = resource;",
  );
  const see = (subject, resource) => ({ subject, resource, action: "see" });
  const acl = new Acl(objects, [see(0, 0), see(0, 1)]);
  const audit = findingsOf(acl, rules);
  const [first, second] = audit.findings;
  expect(accountsFor({ ...audit, findings: [first], accepted: [second] }, acl)).toBe(true);
  for (const findings of [
    [first],
    [second],
    [first, second, second],
    [first, { ...second, ...see(1, 0) }],
    [
      { ...first, kind: second.kind },
      { ...second, kind: first.kind },
    ],
  ])
    expect(accountsFor({ ...audit, findings }, acl)).toBe(false);
});
