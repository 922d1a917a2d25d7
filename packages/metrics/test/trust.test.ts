import { datasetNames, generateDataset } from "@orebac/datasets";
import { Engine } from "@orebac/engine";
import { parsePolicy } from "@orebac/grammar";
import { assessTrust, describeTrust } from "@orebac/metrics";
import { Acl, ClassModel, Language, meaningOf, ObjectModel } from "@orebac/model";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import { expect, it } from "vitest";

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const data = `
  class Plan {} class Locale {} class Level {} class Label {} class Role { name: Label } class Org { plan: Plan }
  class User { org: Org, role: Role, level: Level, locale: Locale, hired: Date }
  class Bill { org: Org, owner: User, level: Level, amount: Integer }
  Plan free {} ${times(8, (i) => `Locale ${"abcdefgh"[i]} {} Label ${"stuvwxyz"[i]} {} Role ${i} { name: ${"stuvwxyz"[i]} }`)}
  ${times(3, (i) => `Org ${i} { plan: free } Level ${i} {}`)}
  ${times(40, (i) => `User ${i} { org: ${i % 3}, role: ${i % 8}, level: ${i % 2}, locale: ${"abcdefgh"[i % 7]}, hired: ${1980 + i}-01-01 }`)}
  ${times(60, (i) => `Bill ${i} { org: ${i % 3}, owner: ${i % 40}, level: ${i % 2}, amount: ${17 * i} }`)}`;

function assess(...bodies) {
  const text = bodies.map((body) => `permit User to read on Bill when ${body};`).join("\n");
  const { objects, rules } = parsePolicy(data + text, { language: Language.oral(numbers, negation) });
  const acl = meaningOf(objects, rules);
  const trust = assessTrust(acl, rules);
  expect(assessTrust(acl, rules, { isExact: true })).toEqual(trust);
  return trust;
}

it.each([
  ["subject.org = resource.org", []],
  ["subject.level = 1 and resource.level = 0", []],
  ["subject.role = 3", []],
  ["subject.role.name = t", []],
  ["resource.amount <= 500", []],
  ["subject.hired >= 1990-01-01 and subject.hired <= 2010-01-01", []],
  ["subject.id in {1, 2}", ["ids"]],
  ["resource.owner = 7", ["ids"]],
  ["resource.org in {0, 2}", ["ids"]],
  ["subject.hired in {1983-01-01, 1991-01-01}", ["standIns"]],
  ["subject.hired >= 1990-01-01 and subject.hired <= 1991-01-01", ["standIns"]],
  ["resource.owner.hired != 1983-01-01", ["standIns"]],
  ["resource.amount <= 0", ["standIns"]],
  ["subject.locale = a and subject.role = 0", ["few"]],
])("judges %s", (body, weaknesses) => {
  const { weak, verdict } = assess(body);
  expect(Object.keys(weak).filter((key) => weak[key].grants > 0)).toEqual(weaknesses);
  expect(verdict).toBe(weaknesses.length > 0 ? "bad" : "good");
});

it("takes numbered names for keys only if a class was read from a table", () => {
  const { objects, rules } = parsePolicy(`
    class Team {} class User { team: Team } class Doc {}
    ${times(40, (i) => `Team team${i} {}`)}
    ${times(120, (i) => `User ${i} { team: team${i % 40} }`)}
    ${times(5, (i) => `Doc ${i} {}`)}
    permit User to read on Doc when subject.team = team3;`);
  const restingOnIds = (model) => assessTrust(meaningOf(model, rules), rules).weak.ids.rules;
  expect(restingOnIds(objects)).toEqual([]);

  const { classes, all } = objects;
  const read = classes.names.map((name) => ({ ...classes.declaration(name), reading: { name, fields: [] } }));
  expect(restingOnIds(new ObjectModel(new ClassModel(read, classes.language), all))).toHaveLength(1);
});

it("counts against a weak rule only the grants that nothing better gives", () => {
  const trust = assess("subject.id = 0", "subject.org = resource.org");
  expect(trust).toMatchObject({
    verdict: "fair",
    grants: 840,
    supported: 800,
    weak: { ids: { rules: [1], grants: 40 } },
  });
  expect(describeTrust(trust).slice(0, 2)).toEqual([
    "95% of the grants have a rule that the data supports",
    "needs a second look: 40 grants explained only by ids, in rule 1",
  ]);
});

it("gives a rule no credit for subjects that a larger rule explains", () => {
  const narrow = "subject.locale = a and subject.level = 0";
  expect(assess(narrow).verdict).toBe("good");
  expect(assess(narrow, "subject.role in {2, 4, 6}").weak.few.rules).toEqual([1]);
});

it("says that dozens of narrow rules explain the ACL badly", () => {
  const narrow = Array.from(
    { length: 24 },
    (_, i) => `subject.locale = ${"abcdefg"[i % 7]} and subject.role = ${i % 8}`,
  );
  expect(describeTrust(assess(...narrow))[0]).toMatch(/^the data explains the ACL badly: 0%/);
  expect(describeTrust(assess("subject.hired = 1983-01-01"))[1]).toContain("stand-ins for ids (User.hired)");
});

it("takes a sample as proof of support only where the full count would agree", () => {
  const { objects, rules } = parsePolicy(
    `${data}
    permit User to ${Array.from({ length: 30 }, (_, i) => `a${i}`)} on Bill when subject.level = 1;
    permit User to a0 on Bill when subject.level = 1 and subject.role = 1;
    permit User to ${Array.from({ length: 30 }, (_, i) => `b${i}`)} on Bill when subject.locale = a and subject.role = 0;`,
    { language: Language.oral(numbers) },
  );
  const [wide, within, narrow] = rules;
  const verdicts = [[wide], [wide, within], [wide, narrow]].map((some) => {
    const acl = meaningOf(objects, some);
    const trust = assessTrust(acl, some, { isExact: true });
    expect(trust).toEqual(assessTrust(acl, some));
    return trust.verdict;
  });
  expect(verdicts).toEqual(["good", "good", "fair"]);
});

it("has nothing to say of an empty ACL", () => {
  expect(describeTrust(assessTrust(new Acl(parsePolicy("class User {}").objects, []), []))).toEqual([]);
});

it.each(datasetNames)("trusts the true rules of %s", async (name) => {
  const { objects, rules } = generateDataset(name);
  expect(assessTrust((await Engine.create()).grants(objects, rules), rules).verdict).not.toBe("bad");
});
