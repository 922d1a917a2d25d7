import { audit, findingsOf } from "@orebac/audit";
import { parsePolicy } from "@orebac/grammar";
import { Acl, meaningOf } from "@orebac/model";
import { expect, it } from "vitest";

const list = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join(" ");

/** Four teams. The first 12 of 60 users are inactive, and the last 12 of 48 documents are archived. */
function office(rules) {
  return parsePolicy(`
    class Team {}
    class User { team: Team, is_active: Boolean, is_guest: Boolean }
    class Doc { team: Team, is_archived: Boolean }
    ${list(4, (i) => `Team t${i} {}`)}
    ${list(60, (i) => `User u${i} { team: t${i % 4}, is_active: ${i >= 12}, is_guest: ${i % 5 === 0} }`)}
    ${list(48, (i) => `Doc d${i} { team: t${i % 4}, is_archived: ${i >= 36} }`)}
    ${rules}`);
}

const TEAM = "subject.team = resource.team";
const { objects, rules } = office(`
  permit User to read on Doc when subject.is_active = true and ${TEAM};
  permit User to edit on Doc when subject.is_active = true and resource.is_archived = false and ${TEAM};`);
const clean = meaningOf(objects, rules);
const but = (part, end, names) =>
  [
    ...meaningOf(
      objects,
      rules.map((rule) => ({ ...rule, [part]: [] })),
    ),
  ].filter((grant) => names.includes(objects.nameOf(grant[end])));
const withLeavers = (...names) => new Acl(objects, [...clean, ...but("subjectCondition", "subject", names)]);
const descriptions = ({ causes }) => causes.map(({ description }) => description).sort();

it("finds the users who kept their access, and the guard that they escape", async () => {
  const found = await audit(withLeavers("u1", "u2", "u5", "u9"));
  expect(descriptions(found)).toEqual(
    ["u1", "u2", "u5", "u9"].map((user) => `${user} is inactive, and still holds 21 grants`),
  );
  expect([...meaningOf(objects, found.rules)]).toEqual([...clean]);
});

it("finds the archived documents that can still be edited", async () => {
  const stale = but("resourceCondition", "resource", ["d36", "d37", "d42"]);
  const found = await audit(new Acl(objects, [...clean, ...stale]));
  expect(descriptions(found)).toEqual(
    ["d36", "d37", "d42"].map(
      (doc) => `${doc} is archived, and still has 12 grants on it that this should end`,
    ),
  );
});

it("has no findings where a rule exempts some from the guard", async () => {
  const policy = office(`
    permit User to read, edit on Doc when subject.is_active = true and ${TEAM};
    permit User to read, edit on Doc when subject.is_guest = true and ${TEAM};`);
  expect((await audit(meaningOf(policy.objects, policy.rules))).findings).toEqual([]);
});

it("doubts a guard that most escape", () => {
  const { findings } = findingsOf(withLeavers(...list(8, (i) => `u${i}`).split(" ")), rules);
  expect(findings).toHaveLength(8 * 21);
  for (const { confidence, reason } of findings) {
    expect(confidence).toBeLessThan(0.25);
    expect(reason).toContain("stops only 4 of the 12");
  }
});

it("keeps the cause and confidence of an escape that is partly accepted", () => {
  const { findings } = findingsOf(withLeavers("u1"), rules);
  const rest = findingsOf(withLeavers("u1"), rules, { accepted: findings.slice(1) });
  expect(rest.findings).toEqual([findings[0]]);
});

it("is sure of a leaver where the guard stops all the others", () => {
  const { findings } = findingsOf(withLeavers("u1"), rules);
  expect(findings[0].confidence).toBeGreaterThanOrEqual(0.9);
});

it("reports a team's one extra right as one doubtful cause, and makes no rule of it", async () => {
  const extra = office("permit User to edit on Doc when subject.team = t1 and resource.id = d0;");
  const found = await audit(new Acl(objects, [...clean, ...meaningOf(objects, extra.rules)]));
  expect(descriptions(found)).toEqual([
    expect.stringMatching(/^all 15 User objects whose team is t1 hold edit on d0, .* cannot tell/),
  ]);
  expect(found.findings.filter(({ confidence }) => confidence <= 0.5)).toHaveLength(15);
  expect([...meaningOf(objects, found.rules)]).toEqual([...clean]);
});
