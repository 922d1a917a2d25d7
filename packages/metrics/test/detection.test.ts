import { parsePolicy } from "@orebac/grammar";
import { agreement, detection, disagreements } from "@orebac/metrics";
import { Acl, ObjectModel } from "@orebac/model";
import { expect, it } from "vitest";

const { objects, rules } = parsePolicy(`class User { isOn: Boolean }
  User a { isOn: true } User b { isOn: true } User c { isOn: false } User d { isOn: false }
  permit User to see on User when subject.isOn = true and subject = resource;`);
const aclOf = (...numbers) =>
  new Acl(
    objects,
    numbers.map((subject) => ({ subject, resource: subject, action: "see" })),
  );

it("compares the grants of rules with an ACL", () => {
  expect(agreement(rules, aclOf(1, 2, 3))).toBe(1 / 4);
  const { excess, lacking } = disagreements(rules, aclOf(1, 2, 3));
  expect([[...excess], [...lacking]]).toEqual([[...aclOf(2, 3)], [...aclOf(0)]]);
});

it("scores found errors against planted ones", () => {
  expect(detection(aclOf(0, 1), aclOf(1, 2, 3))).toEqual({
    planted: 3,
    found: 2,
    precision: 1 / 2,
    recall: 1 / 3,
    jaccard: 1 / 4,
  });
  expect(detection(aclOf(), aclOf(1))).toEqual({ planted: 1, found: 0, recall: 0, jaccard: 0 });
});

it("calls a grant undecided only if an unknown value could give it", () => {
  const drafts = objects.all.map((user) =>
    user.id === "d" ? { ...user, fields: [["isOn", undefined]] } : user,
  );
  const held = [...aclOf(0, 1, 2, 3), { subject: 3, resource: 3, action: "edit" }];
  const { excess, undecided } = disagreements(rules, new Acl(new ObjectModel(objects.classes, drafts), held));
  expect([[...excess], [...undecided]]).toEqual([[held[2], held[4]], [held[3]]]);
});
