import { Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { Acl } from "@orebac/model";
import { expect, it } from "vitest";
import { revise } from "../src/index.js";

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const ROLES = ["admin", "editor", "viewer"];

/** Each user has one membership, so an atom beside the relation fits these rows as well as a filter in it. */
const staffed = (filter) =>
  parsePolicy(`
  class Role {} class State {} class Team {} class User {} class Doc { team: Team }
  class Membership { team: Team, user: User, role: Role, state: State, revoked: Boolean }
  Role admin {} Role editor {} Role viewer {} State active {} State invited {}
  ${times(4, (i) => `Team t${i} {}`)} ${times(60, (i) => `User u${i} {}`)}
  ${times(12, (i) => `Doc d${i} { team: t${i % 4} }`)}
  ${times(60, (i) => `Membership m${i} { team: t${i % 4}, user: u${i}, role: ${ROLES[i % 3]}, state: ${i % 7 ? "active" : "invited"}, revoked: ${i % 5 === 0} }`)}
  relation User.memberships = Membership[user = this];
  relation Team.staff = Membership[team = this and ${filter}].user;
  permit User to edit on Doc when subject in resource.team.staff;`);

it.each([
  ["a flag", "role = admin", "role = admin and revoked = false"],
  ["a label", "role = admin", "role = admin and state = active"],
  ["a constant less", "role in {admin, editor, viewer}", "role in {admin, editor}"],
])("mends a relation by %s, and shows no relation that it only tried", (_, old, now) => {
  const { objects, rules } = staffed(old);
  const truth = staffed(now);
  const permitted = new Acl(objects, [...new Evaluator(truth.objects).grants(truth.rules)]);
  const byIds = [...permitted].map(({ subject, resource }) => ({
    ...rules[0],
    subjectCondition: [{ path: ["id"], operator: "in", value: [objects.all[subject].id] }],
    resourceCondition: [{ path: ["id"], operator: "in", value: [objects.all[resource].id] }],
    constraint: [],
  }));
  expect(revise(rules, byIds, { permitted }).rules).toEqual([
    { ...rules[0], constraint: [{ ...rules[0].constraint[0], resourcePath: ["team", "staff2"] }] },
  ]);
  expect(objects.classes.fields("Team").map(({ name }) => name)).toEqual(["staff", "staff2"]);
  expect(objects.classes.field("Team", "staff2").relation.conditions).toEqual(
    truth.objects.classes.field("Team", "staff").relation.conditions,
  );
});
