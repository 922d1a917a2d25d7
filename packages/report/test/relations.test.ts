import { meaningOf } from "@orebac/model";
import { explain, sentenceOf, writeReport } from "@orebac/report";
import { expect, it } from "vitest";
import { memberships } from "../../../test/support/memberships.js";

const { objects, rules } = memberships();
const { classes } = objects;
const ADMINS =
  "The org's “admins” means the user of each membership that belongs to that org, that is active and whose role is admin.";

function evidence(subject, action, resource) {
  const request = { subject: objects.lookUp(subject)[0], action, resource: objects.lookUp(resource)[0] };
  return explain(objects, rules, request).rules[0].steps[0].evidence;
}

it("says what a rule's relations mean", () => {
  const rule = rules.find(({ actions }) => actions[0] === "delete");
  expect(sentenceOf(rule, classes.language, classes)).toBe(
    `Any user may delete any project if the user is among the project's org's admins. ${ADMINS}`,
  );
});

it("shows the row that makes a chain hold", () => {
  expect(evidence("ann", "edit", "q")).toEqual([
    "User ann",
    "Project q → org: Org sub → parent: Org top → admins: User ann (by Membership m1, with isActive: true and role: admin)",
    "(1 more at org.parent*.admins)",
    ADMINS,
  ]);
  expect(evidence("bo", "view", "q")).toContain(
    "User bo → homes: Org sub (by Membership m3, with role: admin and years: 3)",
  );
});

it.each([
  ["bo", "delete", "Membership m2 does not count for admins: it has role: viewer"],
  ["cy", "delete", "Membership m4 does not count for admins: it has isActive: false"],
  ["di", "delete", "no Membership leads from Org top to User di"],
  ["bo", "view", "Membership m2 does not count for homes: it has years: 1"],
  ["di", "view", "no Membership leads from User di to Org top"],
])("says why %s may not %s", (subject, action, line) => {
  expect(evidence(subject, action, "p")).toContain(line);
});

it("defines and draws the relations that the rules use, and no other", () => {
  const page = writeReport(meaningOf(objects, rules), rules);
  expect(page).toContain("<pre>relation Org.admins = Membership[");
  expect(page).toMatch(/<g data-part="Org.admins" class="node rows">.*?>Membership<.*?>role = admin</);
  expect(page).not.toContain("guests");
});
