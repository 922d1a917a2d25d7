import { printClasses, printRules } from "@orebac/grammar/printer";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { ABAC, faultsOf, load } from "./scratch.js";

const printed = ({ objects, rules }) => printClasses(objects.classes) + printRules(rules, objects.classes);

it("maps attributes to classes, and alternatives to rules", async () => {
  expect(printed(await load({ "a.abac": ABAC }))).toMatchInlineSnapshot(`
    "class Course {}
    class Position {}
    class Resource { author: User, course: Course, topics: Topic* }
    class Topic {}
    class UserOrOther {}
    class User extends UserOrOther {
      isChair: Boolean?,
      mentor: UserOrOther,
      position: Position,
      teaches: Course*
    }
    permit User to read, write on Resource
      when subject.position = faculty
       and subject.teaches contains cs1
       and subject.teaches contains resource.course;

    permit User to read on Resource
      when resource.topics contains a
       and resource.topics contains b
       and subject = resource.author;

    permit User to read on Resource
      when resource.topics contains b
       and subject = resource.author;
    "
  `);
});

it("reads both dialects alike", async () => {
  const older = ABAC.replace("position [ {faculty}", "position in {faculty}").replace(
    "teaches ] cs1",
    "teaches supseteqIn {{cs1}}",
  );
  expect(printed(await load({ "a.abac": older }))).toBe(printed(await load({ "a.abac": ABAC })));
});

it("keeps a user and a resource with one id apart", async () => {
  const text =
    "userAttrib(1, pal=2)\nuserAttrib(2, pal=2)\nresourceAttrib(1, owner=2)\nresourceAttrib(2, owner=1)\nrule(; ; {go}; uid=owner)";
  const { objects, rules, acl } = await load({ "a.abac": text, "acl.csv": "2,1,go\n1,2,go" });
  expect([...acl]).toEqual([...meaningOf(objects, rules)]);
});

it("reports every faulty line", async () => {
  const faults = await faultsOf(
    load({ "a.abac": "userAttrib(u, a)\nusrAttrib(u)\nrule(a ~ b; ; {x}; )\nrule(; ; x; )" }),
  );
  expect(faults.map(({ line }) => line)).toEqual([1, 2, 3, 4]);
});
