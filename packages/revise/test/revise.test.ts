import { Evaluator } from "@orebac/evaluator";
import { parsePolicy, printRule } from "@orebac/grammar";
import { Acl } from "@orebac/model";
import { expect, it } from "vitest";
import { differenceOf, revise } from "../src/index.js";

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const data = `use numbers;
  class Team {} class Kind {}
  class User { team: Team, level: Integer, active: Boolean } class Boss extends User {}
  class Doc { team: Team, kind: Kind, secret: Boolean }
  ${times(2, (i) => `Team t${i} {}`)} ${times(3, (i) => `Kind k${i} {}`)}
  ${times(30, (i) => `${i < 21 ? "User" : "Boss"} u${i} { team: t${i % 2}, level: ${i % 5}, active: ${i % 7 > 0} }`)}
  ${times(24, (i) => `Doc d${i} { team: t${i % 2}, kind: k${i % 3}, secret: ${i < 6} }`)}`;
const { objects } = parsePolicy(data);
const rules = (...texts) => parsePolicy(data + texts.map((text) => `\npermit ${text};`).join("")).rules;
const grants = (policy) => new Evaluator(objects).grants(policy);
const told = ({ changes, rules: after }) =>
  changes.map(({ kind, to }) =>
    to === undefined
      ? kind
      : `${kind} ${printRule(after[to], objects.classes).replace(/\s+/g, " ").slice(7, -1)}`,
  );
const TEAM = "subject.team = resource.team";
const READ = `User to read on Doc when ${TEAM}`;
const OPEN = `User to read on Doc when resource.secret = false and ${TEAM}`;

/** Exact rules that are of no use as mends: one for each subject and action. */
function byIds(acl) {
  const lists = new Map();
  for (const { subject, resource, action } of acl) {
    const head = `User to ${action} on Doc when subject = ${objects.all[subject].id}`;
    lists.set(head, [...(lists.get(head) ?? []), objects.all[resource].id]);
  }
  return rules(...[...lists].map(([head, ids]) => `${head} and resource in {${ids}}`));
}

it.each([
  ["drops an action", `User to edit, read on Doc when ${TEAM}`, [READ]],
  [
    "drops a constant",
    "User to read on Doc when resource.kind in {k0, k1, k2}",
    ["User to read on Doc when resource.kind in {k0, k1}"],
  ],
  [
    "tightens a threshold",
    "User to read on Doc when subject.level >= 1",
    ["User to read on Doc when subject.level >= 2"],
  ],
  ["narrows a class", READ, [`Boss to read on Doc when ${TEAM}`]],
  ["adds a condition", READ, [OPEN]],
  ["adds a constraint", "User to read on Doc when resource.secret = false", [OPEN]],
  ["adds two atoms", "User to read on Doc", [OPEN]],
  [
    "replaces an atom",
    "User to read on Doc when resource.secret = false",
    ["User to read on Doc when subject.active = true"],
  ],
  [
    "splits off an action",
    `User to edit, read on Doc when ${TEAM}`,
    [`User to edit on Doc when ${TEAM}`, OPEN],
  ],
])("%s", (_, old, now) => {
  const permitted = grants(rules(...now));
  expect(told(revise(rules(old), byIds(permitted), { permitted }))).toEqual(
    now.map((rule) => `changed ${rule}`),
  );
});

it("keeps a rule that grants nothing, drops one that is not needed, and trims what it adds", () => {
  const idle = "User to sign on Doc when subject.level >= 9";
  const mined = rules(`User to edit, read on Doc when ${TEAM}`);
  const revision = revise(rules(idle, "User to read on Doc", READ), mined, { permitted: grants(mined) });
  expect(told(revision)).toEqual([
    `kept ${idle}`,
    "dropped",
    `kept ${READ}`,
    `added User to edit on Doc when ${TEAM}`,
  ]);
});

it("gives a dropped rule's place to a mined version of it", () => {
  const now = "User to read on Doc when resource.kind = k1";
  const revision = revise(rules(now.replace("k1", "k0")), rules(now), { permitted: grants(rules(now)) });
  expect(told(revision)).toEqual([`changed ${now}`]);
});

it("puts a few lacking grants down to noise, but not a new condition", () => {
  const permitted = new Acl(objects, [...grants(rules(READ))].slice(2));
  expect(told(revise(rules(READ), byIds(permitted), { permitted, isNoisy: true }))).toEqual([`kept ${READ}`]);
  expect(told(revise(rules(READ), byIds(permitted), { permitted }))).not.toContain(`kept ${READ}`);
  const narrowed = { permitted: grants(rules(OPEN)), isNoisy: true };
  expect(told(revise(rules(READ), rules(OPEN), narrowed))).toEqual([`changed ${OPEN}`]);
});

const except = (acl, isGone) =>
  new Acl(
    objects,
    [...acl].filter((grant) => !isGone(grant)),
  );
// Only u7 and u28 are inactive and of level 2 or 3.
const STAND_IN = "subject.active = false and subject.level >= 2 and subject.level <= 3";

it("takes one subject's lost grants for drift in an audit, also beside a true change", () => {
  const isU7 = ({ subject }) => objects.all[subject].id === "u7";
  for (const [now, fate] of [
    [READ, "kept"],
    [OPEN, "changed"],
  ]) {
    const permitted = except(grants(rules(now)), isU7);
    const mined = rules(
      ...["active = true", "level <= 1", "level >= 3"].map((atom) => `${now} and subject.${atom}`),
    );
    expect(told(revise(rules(READ), mined, { permitted, isNoisy: true }))).toEqual([`${fate} ${now}`]);
  }
});

it("adds no long rule for two subjects: an audit leaves them as findings, and an exact policy names them", () => {
  const mined = rules(READ, `User to read on Doc when ${STAND_IN}`);
  const permitted = grants(mined);
  expect(told(revise(rules(READ), mined, { permitted, isNoisy: true }))).toEqual([`kept ${READ}`]);
  expect(told(revise(rules(READ), mined, { permitted }))).toEqual([
    `kept ${READ}`,
    "added User to read on Doc when subject.id in {u28, u7}",
  ]);
});

it("follows a rule that is gone, and a large new one, in an audit", () => {
  const [gone, fresh] = ["Boss to sign on Doc", "User to read on Doc when resource.kind = k0"];
  const mined = rules(READ, fresh);
  const revision = revise(rules(READ, gone), mined, { permitted: grants(mined), isNoisy: true });
  expect(told(revision)).toEqual([`kept ${READ}`, "dropped", `added ${fresh}`]);
});

it("holds only denials against a rule, in a log", () => {
  const permitted = new Acl(
    objects,
    [...grants(rules(OPEN))].filter((_, i) => i % 2 === 0),
  );
  const under = (denied) => told(revise(rules(READ), rules(OPEN), { permitted, denied, isNoisy: true }));
  expect(under(new Acl(objects, []))).toEqual([`kept ${READ}`]);
  expect(under(grants(rules(READ)).without(grants(rules(OPEN))))).toEqual([`changed ${OPEN}`]);
});

it("pairs the rules of two policies by likeness, in any order", () => {
  const [sign, mail] = ["Boss to sign on Doc", "User to mail on User"];
  const before = rules(READ, sign, "User to edit on Doc when resource.kind = k0");
  const revision = differenceOf(before, rules(mail, sign, OPEN), objects.classes);
  expect(told(revision)).toEqual([`changed ${OPEN}`, `kept ${sign}`, "dropped", `added ${mail}`]);
});
