import { mineCover } from "@orebac/cover";
import { generateDataset } from "@orebac/datasets";
import { Evaluator, verify } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { printRules } from "@orebac/grammar/printer";
import { syntacticSimilarity } from "@orebac/metrics";
import { Acl, isIdentityCondition, meaningOf, normalizeRules } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { forRandomPolicies, testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";

const mine = (acl, options = {}) => mineCover(acl, { random: testRandom(1), ...options });
const grantsOf = ({ objects, rules }) => new Evaluator(objects).grants(rules);
const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

async function minedText(text, options) {
  const dataset = parsePolicy(text);
  return printRules((await mine(grantsOf(dataset), options)).rules, dataset.objects.classes)
    .replace(/\s+/g, " ")
    .trim();
}

it("is exact on random policies, by the plain evaluator", () =>
  forRandomPolicies(swept(100), {}, async ({ objects, rules }) => {
    const acl = meaningOf(objects, rules);
    expect([...meaningOf(objects, (await mine(acl)).rules)]).toEqual([...acl]);
  }));

it.each(["emr", "healthcare", "project-management", "university"])("recovers %s", async (name) => {
  const dataset = generateDataset(name);
  const { rules, statistics } = await mine(grantsOf(dataset));
  expect(syntacticSimilarity(rules, dataset.rules)).toBeGreaterThanOrEqual(0.99);
  expect(statistics).toMatchObject({ provedBest: true, grantsById: 0 });
});

it("recovers the rules of a large ACL from a sample, a rare one too", async () => {
  const { objects, rules } = generateDataset("multi-tenant", { size: 35 });
  const rare = {
    ...rules.at(-2),
    actions: ["pay"],
    subjectCondition: [{ path: ["team", "id"], operator: "in", value: ["team7"] }],
  };
  const planted = normalizeRules([...rules, rare]);
  expect((await mine(grantsOf({ objects, rules: planted }))).rules).toEqual(planted);
});

describe("a rule that holds for the sample of a large ACL, and not for one subject outside it", () => {
  const { objects, rules } = parsePolicy(`class User { isBarred: Boolean } class Doc { isOpen: Boolean }
    ${times(1300, (i) => `User u${i} { isBarred: ${i === 700} }`)}
    ${times(40, (i) => `Doc d${i} { isOpen: ${i > 0} }`)}
    permit User to read on Doc when subject.isBarred = false;
    permit User to read on Doc when resource.isOpen = true;`);
  const acl = grantsOf({ objects, rules });

  const seeds = [1, 2, 3];

  it("is mended once that subject has joined the sample", async () => {
    for (const seed of seeds)
      expect((await mine(acl, { random: testRandom(seed) })).rules).toEqual(normalizeRules(rules));
  });

  it("is dropped if the search stops before that", async () => {
    const leftToIds = [];
    for (const seed of seeds) {
      const stop = new AbortController();
      const mined = await mine(acl, {
        random: testRandom(seed),
        signal: stop.signal,
        onProgress: () => stop.abort(),
      });
      expect(verify(mined.rules, acl).exact).toBe(true);
      leftToIds.push(mined.statistics.grantsById);
    }
    // If no sample missed the subject, no rule was refuted, and the test has shown nothing.
    expect(leftToIds).toContain(acl.size);
  });
});

describe("its aims", () => {
  const office = `class Team {} class User { team: Team, isHead: Boolean } class Doc { author: User, isDraft: Boolean }
    Team red {} Team blue {}
    ${times(20, (i) => `User u${i} { team: ${i < 10 ? "red" : "blue"}, isHead: ${i % 10 === 0} }`)}
    ${times(80, (i) => `Doc d${i} { author: u${i % 20}, isDraft: ${i < 40} }`)}`;

  it("prefers attributes to a cheaper id, and to naming an individual", async () => {
    expect(
      await minedText(`${office} permit User to read on Doc when subject.id = u0 and resource.author = u10;`),
    ).not.toMatch(/\bu\d/);
  });

  it("uses ids on the side that needs them only", async () => {
    const rule = "permit User to read on Doc when subject.team = red and resource.id in {d3, d4};";
    expect(await minedText(`${office} ${rule}`)).toBe(rule);
  });

  it("prefers the narrowest class", async () => {
    const text =
      "class P { ok: Boolean } class A extends P {} class B extends P {} class R {} A a { ok: true } A c { ok: false } B b { ok: false } R r {}";
    expect(await minedText(`${text} permit P to see on R when subject.ok = true;`)).toContain("permit A ");
  });

  it("follows a user's metric", async () => {
    const text = `${office} permit User to read on Doc when subject.team = resource.author.team;`;
    const policyQuality = {
      name: "no-constraints",
      cost: ({ constraint }, { wsc }) => wsc + 100 * constraint.length,
    };
    expect(await minedText(text)).toContain("subject.team = resource.author.team");
    expect(await minedText(text, { policyQuality })).toContain(
      "subject.team = red and resource.author.team = red",
    );
  });

  it("reaches further than its first paths where it must", async () => {
    const chain = times(
      5,
      (i) => `class C${i} { up: C${i + 1} } ${times(12, (j) => `C${i} o${j} { up: o${(5 * j + i) % 12} }`)}`,
    );
    const rule = "permit C5 to see on C0 when subject.mate = resource.up.up.up.up.up;";
    expect(
      await minedText(
        `${chain} class C5 { mate: C5 } ${times(12, (j) => `C5 o${j} { mate: o${(j + 1) % 12} }`)} ${rule}`,
      ),
    ).toBe(rule);
  });
});

describe("an ACL that attributes explain badly", () => {
  const acl = grantsOf(generateDataset("healthcare"));
  const noisy = (removed, added) => {
    const random = testRandom(2);
    const grants = [...acl];
    const stray = (grant) => ({ ...grant, subject: random.pick(grants).subject });
    return new Acl(
      acl.objects,
      grants.flatMap((grant) => [
        ...(random.chance(removed) ? [] : [grant]),
        ...(random.chance(added) ? [stray(grant)] : []),
      ]),
    );
  };

  it.each([
    [0.01, 0.01],
    [1, 0.3],
  ])("ends exact, with the id rules counted apart: %d removed, %d added", async (removed, added) => {
    const given = noisy(removed, added);
    const { rules, statistics } = await mine(given);
    const plain = rules.filter(
      (rule) => ![...rule.subjectCondition, ...rule.resourceCondition].some(isIdentityCondition),
    );
    expect(verify(rules, given).exact).toBe(true);
    expect(statistics.grantsById).toBeGreaterThan(0);
    expect(statistics).toMatchObject({
      grantsById: verify(plain, given).missing.size,
      rulesById: rules.length - plain.length,
    });
  });

  it("ends exact whenever it is stopped", async () => {
    for (const after of [0, acl.size / 2]) {
      const stop = new AbortController();
      const { rules, statistics } = await mine(acl, {
        signal: stop.signal,
        onProgress: (done) => done >= after && stop.abort(),
      });
      expect(verify(rules, acl).exact).toBe(true);
      expect(statistics).toMatchObject({ stoppedEarly: true, provedBest: false });
    }
  });
});
