import { assessTrust, Wsc } from "@orebac/metrics";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { memberships } from "../../../test/support/memberships.js";

const ruleFor = (rules, action) => rules.find(({ actions }) => actions[0] === action);

it("charges a policy once for each relation that it uses", () => {
  const { objects, rules } = memberships();
  const wsc = new Wsc(objects.classes);
  const [remove, edit] = [ruleFor(rules, "delete"), ruleFor(rules, "edit")];
  // The link, `isActive = true`, `role.id = admin` and the target.
  const definition = 1 + 2 + 3 + 1;
  expect(wsc.ofRule(remove)).toBe(5);
  expect(wsc.ofPolicy([remove])).toBe(5 + definition);
  expect(wsc.ofPolicy([remove, edit])).toBe(5 + wsc.ofRule(edit) + definition);
  expect(wsc.ofPolicy([{ ...remove, constraint: [] }])).toBe(1);
});

it("finds an id that hides in a relation", () => {
  const { objects, rules } = memberships(`
    relation Org.chosen = Membership[org = this and id = m1].user;
    permit User to sign on Project when subject in resource.org.chosen;`);
  const two = [ruleFor(rules, "delete"), ruleFor(rules, "sign")];
  expect(assessTrust(meaningOf(objects, two), two).weak.ids.rules).toEqual([2]);
});
