import { Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { assessTrust, describeTrust } from "@orebac/metrics";
import { atomsOf, Evidence } from "@orebac/metrics/internal";
import { Language, meaningOf } from "@orebac/model";
import negation from "@orebac/plugin-negation";
import sets from "@orebac/plugin-sets";
import { expect, it } from "vitest";

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const word = (i) => `w${"abcdefghij"[i % 10]}${"abcdefghij"[Math.floor(i / 10)]}`;
/** Columns that a search could have chosen instead. */
const spare = Array.from({ length: 30 }, (_, i) => `c${i}: Boolean?`).join(", ");
const tracker = `
  class Text {} class Right { code: Text, ${spare} } class Team { large: Boolean } class User { teams: Team*, active: Boolean }
  class Project { open: Boolean, topic: Text, ${spare} } class Issue { project: Project, urgent: Boolean }
  class Grant { project: Project, team: Team, right: Right }
  class Guest { project: Project, user: User }
  ${times(50, (i) => `Text ${word(i)} {} Right ${i} { code: ${word(i)} } Team t${i} { large: false }`)}
  ${times(100, (i) => `User u${i} { teams: {t${i % 50}}, active: ${i > 3} }`)}
  ${times(20, (i) => `Project p${i} { open: ${i < 9}, topic: ${word(i % 14)} }`)}
  ${times(200, (i) => `Issue i${i} { project: p${i % 20}, urgent: ${i < 30} }`)}
  ${times(20, (i) => `Grant g${i} { project: p${i}, team: t${i}, right: ${i === 0 ? 1 : 0} }`)}
  ${times(20, (i) => `Guest ${i} { project: p${i}, user: u${i + 25} }`)}
  relation Project.readers = Grant[project = this and right.code = waa].team;
  relation Project.writers = Grant[project = this and right.code = wba].team;`;

function load(body, more = "") {
  const text = `${tracker} ${more} permit User to read on Issue when ${body};`;
  const { objects, rules } = parsePolicy(text, { language: Language.oral(negation, sets) });
  return { acl: meaningOf(objects, rules), rules };
}
function assess(...args) {
  const { acl, rules } = load(...args);
  return assessTrust(acl, rules);
}

it.each([
  ["resource.urgent = true", 30],
  ["resource.project.open = true", 9],
  ["subject.teams intersects resource.project.readers", 19],
  ["subject.teams intersects resource.project.writers", 1],
])("counts the independent facts behind %s", (body, count) => {
  const { acl, rules } = load(body);
  const evaluator = new Evaluator(acl.objects);
  const facts = new Evidence(evaluator, acl).factsFor(atomsOf(evaluator.index(rules[0]))[0]);
  for (const { subject, resource } of acl) facts.add(subject, resource);
  expect(facts.count).toBe(count);
});

it("takes a lookup's name for no id, and weighs it against the rows that the rule passes", () => {
  expect(assess("subject.teams intersects resource.project.readers").verdict).toBe("good");
  const { weak } = assess("subject.teams intersects resource.project.writers");
  expect([weak.standIns.rules, weak.few.rules]).toEqual([[], [1]]);
});

it("doubts a guard by the few things that it keeps out, however many grants pass it", () => {
  expect(assess("subject.active = true and resource.urgent = true").guards).toEqual([]);
  const trust = assess("resource.urgent = true and resource.project.topic != wia");
  expect(trust).toMatchObject({ verdict: "fair", supported: 2800, guards: [{ rules: [1], grants: 200 }] });
  expect(describeTrust(trust)[1]).toContain("on resource.project.topic in rule 1");
});

it("tells a table that merges others from one that holds facts of its own", () => {
  const access = (shift) => `class Access { project: Project, user: User }
    ${times(20, (i) => [i, i + 50, i + 25].map((user) => `Access a${user} { project: p${i}, user: u${user + shift} }`).join(" "))}
    relation Project.allowed = Access[project = this].user;`;
  const trust = assess("subject in resource.project.allowed", access(0));
  expect(trust.caches).toEqual([
    { table: "Access", rules: [1], followsFrom: expect.arrayContaining(["Grant", "User.teams", "Guest"]) },
  ]);
  expect(describeTrust(trust).at(-1)).toContain("the table Access, in rule 1, may be a cache");
  expect(assess("subject in resource.project.allowed", access(1)).caches).toEqual([]);
});

it("tells a table that nearly is the ACL", () => {
  const copy = `class Copy { issue: Issue, user: User } relation Issue.listed = Copy[issue = this].user;
    ${times(200, (i) => `Copy ${i} { issue: i${i}, user: u${(7 * i) % 100} }`)}`;
  expect(assess("subject in resource.listed", copy).caches).toMatchObject([
    { table: "Copy", followsFrom: [] },
  ]);
});

it("names the cause by where the weak grants lie", () => {
  const causeOf = (body, circumstances) =>
    describeTrust(assess(body), "ACL", circumstances).slice(2).join("\n");
  expect(causeOf("subject.id in {u1, u2}")).toMatch(
    /400 grants to read, for 2 of 100 User.*\n.*2 subjects apart \(u1, u2\)/,
  );
  expect(causeOf("resource.id = i7")).toContain("1 resource apart (i7)");
  expect(causeOf("subject.id = u1 and resource.id = i7")).toContain("single grants");
  expect(causeOf("subject.id = u1", { wasCutShort: true, unreadTables: ["logs"] })).toMatch(
    /cut short.*tables not read: logs/,
  );
});
