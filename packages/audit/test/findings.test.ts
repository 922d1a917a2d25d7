import { findingsInLog, findingsOf } from "@orebac/audit";
import { Engine } from "@orebac/engine";
import { Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { Acl, meaningOf, ObjectModel, seededRandom } from "@orebac/model";
import { expect, it } from "vitest";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";

const range = (count) => Array.from({ length: count }, (_, i) => i);
const RULES = `
permit User to read on Doc when subject.team = resource.team;
permit User to sign on Doc when subject.position = doctor and resource.type = invoice;`;

/** Four teams of 30 users with 20 documents each. u0 alone is the dean. */
function office(rules = RULES) {
  const position = (i) => (i === 0 ? "dean" : ["nurse", "doctor", "clerk"][i % 3]);
  const type = (i) => ["invoice", "memo", "chart", "plan", "note"][i % 5];
  return parsePolicy(`
    class Team {} class Position {} class Type {}
    class User { team: Team, position: Position } class Doc { team: Team, type: Type }
    ${range(4)
      .map((i) => `Team t${i} {}`)
      .join(" ")}
    ${range(4)
      .map((i) => `Position ${position(i)} {}`)
      .join(" ")}
    ${range(5)
      .map((i) => `Type ${type(i)} {}`)
      .join(" ")}
    ${range(120)
      .map((i) => `User u${i} { team: t${i % 4}, position: ${position(i)} }`)
      .join(" ")}
    ${range(80)
      .map((i) => `Doc d${i} { team: t${i % 4}, type: ${type(i)} }`)
      .join(" ")}
    ${rules}`);
}

const { objects, rules } = office();
const clean = meaningOf(objects, rules);
const number = (name) => objects.lookUp(name)[0];
const grant = (subject, resource, action) => ({
  subject: number(subject),
  resource: number(resource),
  action,
});
const changed = (added, removed = []) =>
  new Acl(objects, [...clean, ...added]).without(new Acl(objects, removed));
const readsOf = (user, team) => range(20).map((i) => grant(user, `d${4 * i + team}`, "read"));
const strays = range(40).map((i) => grant(`u${i + 40}`, `d${i + 1}`, "read"));
const on = ({ findings }, request) => findings.find((each) => new Acl(objects, [request]).has(each));

it("finds nothing in an ACL that follows the rules", () => {
  expect(findingsOf(clean, rules)).toMatchObject({
    findings: [],
    causes: [],
    noise: { excess: 0, lacking: 0 },
  });
});

it("gives each scattered mistake a reason and high confidence, and estimates the noise", () => {
  const lost = range(30).map((i) => grant(`u${i + 4}`, `d${i + 4}`, "read"));
  const acl = changed(strays, lost);
  const audit = findingsOf(acl, rules);
  expect(audit.noise).toEqual({ excess: 40 / acl.size, lacking: 30 / clean.size });
  expect(audit.causes.map(({ kind }) => kind)).toEqual(["scattered"]);
  expect(on(audit, strays[0]).reason).toBe(
    "no rule gives this, and 29 of the 30 User objects whose team is t0 lack this access",
  );
  expect(on(audit, lost[0]).reason).toContain("rule 1 gives this, and 2,370 of its 2,400 grants are held");
  const confidences = audit.findings.map(({ confidence }) => confidence);
  expect(confidences).toEqual(confidences.toSorted((a, b) => b - a));
  expect(confidences.at(-1)).toBeGreaterThanOrEqual(0.9);
});

it("is less sure of the same finding in an ACL that has no other", () => {
  expect(findingsOf(changed([strays[0]]), rules).findings[0].confidence).toBeLessThanOrEqual(0.5);
});

it.each([
  ["a small rule", "permit User to read on Doc when subject.position = dean and resource.type = chart;"],
  [
    "a rule may be missing",
    "permit User to shred on Doc when subject.id in {u1, u2, u7} and resource.id in {d1, d2, d3, d4, d5, d6, d7, d8, d9, d10, d11, d12, d13, d14, d15, d16};",
  ],
])("doubts the rules where the ACL shows %s", (words, more) => {
  const missed = meaningOf(objects, office(more).rules).without(clean);
  const { findings } = findingsOf(changed([...missed, ...strays]), rules);
  const own = findings.filter((finding) => missed.has(finding));
  expect(own).toHaveLength(missed.size);
  expect(own.filter(({ confidence }) => confidence > 0.5)).toEqual([]);
  expect(own[0].reason).toContain(words);
});

it("doubts a rule that is held for no object with some value", () => {
  const isMemo = ({ resource }) => objects.all[resource].fields.get("type") === "memo";
  const { findings } = findingsOf(changed([], [...clean].filter(isMemo)), rules);
  expect(findings[0].confidence).toBeLessThanOrEqual(0.5);
  expect(findings[0].reason).toContain("may need a guard: this is held for no Doc whose type is memo");
});

it("tells a stale attribute, a former job and a widely shared resource apart", () => {
  const shared = range(12).map((i) => grant(`u${3 * i + 2}`, "d71", "sign"));
  const moved = (team) => range(30).map((i) => grant(`u${4 * i + team}`, "d60", "read"));
  const acl = changed(
    [...readsOf("u17", 3), ...readsOf("u21", 3), ...shared, ...moved(2), ...strays.slice(0, 5)],
    [...readsOf("u17", 1), ...moved(0)],
  );
  expect(findingsOf(acl, rules).causes.map(({ kind, description }) => `${kind}: ${description}`)).toEqual([
    "attribute: if d60's team were t2, not t0, 60 findings would go",
    "attribute: if u17's team were t3, not t1, 40 findings would go",
    "subject: u21 may have kept a former job's access: 20 grants that the rules give u107, whose team is t3",
    "resource: d71 may be shared too widely: 12 grants that no rule gives, to 12 subjects",
    "scattered: 5 scattered findings, with no common cause",
  ]);
});

it("does not call a value stale if the little access that it brings is held too", () => {
  const wider = office(
    `${RULES} permit User to file on Doc when subject.position = nurse and resource.id = d1;`,
  ).rules;
  const kept = range(16).map((i) => grant("u3", `d${5 * i}`, "sign"));
  const { causes } = findingsOf(new Acl(objects, [...meaningOf(objects, wider), ...kept]), wider);
  expect(causes).toMatchObject([
    { kind: "subject", description: expect.stringContaining("whose position is doctor") },
  ]);
});

it("believes a finding more if one changed value would explain it with others", () => {
  const rule = office(
    "permit User to sign on Doc when subject.position = dean and resource.type = invoice;",
  ).rules;
  const { causes } = findingsOf(changed([...meaningOf(objects, rule)]), rules);
  expect(causes).toMatchObject([
    { description: "if u0's position were doctor, not dean, 16 findings would go" },
  ]);
  expect(causes[0].findings[0].confidence).toBe(0.75);
});

/** The objects with some values unknown. */
function masked({ classes, all }, isUnknown) {
  const drafts = all.map(({ className, id, fields }) => ({
    className,
    id,
    fields: [...fields].map(([name, value]) => [name, isUnknown(id, name) ? undefined : value]),
  }));
  return new ObjectModel(classes, drafts);
}

it("leaves undecided what turns on an unknown value, and says what the value would be", () => {
  const unsure = masked(objects, (id, name) => ["d5 type", "u2 team"].includes(`${id} ${name}`));
  const { causes, noise } = findingsOf(new Acl(unsure, clean), rules);
  expect(noise).toEqual({ excess: 0, lacking: 0 });
  expect(
    causes.map(({ description, findings }) => [description, findings[0].kind, findings[0].reason]),
  ).toEqual([
    [
      "d5's type is unknown, which leaves 40 grants undecided",
      "undecided",
      "rule 2 gives this if d5's type is invoice",
    ],
    [
      "u2's team is unknown, which leaves 20 grants undecided",
      "undecided",
      "rule 1 gives this if u2's team is t2",
    ],
  ]);
});

it("sets aside accepted findings of the right kind only", () => {
  const stale = [{ ...strays[1], kind: "lacking" }, grant("u0", "d0", "read")];
  const audit = findingsOf(changed(strays.slice(0, 3)), rules, { accepted: [strays[0], ...stale] });
  expect(audit).toMatchObject({ findings: strays.slice(1, 3), accepted: [strays[0]], unmatched: stale });
});

it("leaves the rest of a cause as it was when a part is accepted", () => {
  const acl = changed([...readsOf("u21", 3), ...strays.slice(0, 5)]);
  const [job, scattered] = findingsOf(acl, rules).causes;
  const accepted = [...job.findings.slice(1), scattered.findings[0]];
  expect(findingsOf(acl, rules, { accepted }).causes).toEqual([
    { ...job, description: `${job.description} (19 accepted)`, findings: [job.findings[0]] },
    {
      ...scattered,
      description: "4 scattered findings, with no common cause",
      findings: scattered.findings.slice(1),
    },
  ]);
  expect(findingsOf(acl, rules, { accepted: job.findings }).causes).toEqual([scattered]);
});

it("gives exactly the ACL by rules and findings together, each finding in one cause", async () => {
  const engine = await Engine.create();
  const seen = new Set();
  await forRandomPolicies(swept(150), { size: 12 }, async (policy, seed) => {
    const random = seededRandom(seed);
    const objects = masked(policy.objects, () => seed % 2 === 0 && random.chance(0.1));
    const everyone = [...objects.all.keys()];
    const added = everyone.map(() => ({
      subject: random.pick(everyone),
      resource: random.pick(everyone),
      action: random.pick([...policy.rules.flatMap(({ actions }) => actions), "other"]),
    }));
    const kept = [...meaningOf(policy.objects, policy.rules)].filter(() => random.chance(0.9));
    const acl = new Acl(objects, [...kept, ...added]);
    const audit = await engine.audit(acl, { rules: policy.rules, accepted: added.slice(0, 2) });
    const all = [...audit.findings, ...audit.accepted];
    const lacking = new Acl(
      objects,
      all.filter(({ kind }) => kind === "lacking"),
    );
    const held = all.filter(({ kind }) => kind !== "lacking");
    expect([...new Acl(objects, [...meaningOf(objects, audit.rules), ...held]).without(lacking)]).toEqual([
      ...acl,
    ]);
    const grouped = audit.causes.flatMap(({ findings }) => findings);
    expect(new Acl(objects, grouped).size).toBe(audit.findings.length);
    expect(all.filter(({ confidence }) => !(confidence >= 0 && confidence < 1))).toEqual([]);
    for (const { kind } of [...all, ...audit.causes]) seen.add(kind);
  });
  expect([...seen]).toEqual(expect.arrayContaining(["excess", "lacking", "undecided", "subject", "unknown"]));
});

it("refuses more findings than its limit, in an ACL or a log", () => {
  const users = range(1300).map((i) => `User u${i} {}`);
  const { objects, rules } = parsePolicy(`class User {} ${users.join(" ")} permit User to see on User;`);
  const [none, all] = [new Acl(objects, []), new Evaluator(objects).grants(rules)];
  const tooMany = "1,690,000 findings, more than the limit";
  expect(() => findingsOf(none, rules)).toThrow(tooMany);
  expect(() => findingsInLog({ permitted: all }, [])).toThrow(tooMany);
  expect(() => findingsInLog({ permitted: none, denied: all }, rules)).toThrow(tooMany);
});
