import { findIntended, mineCover } from "@orebac/cover";
import { addNoise, generateDataset } from "@orebac/datasets";
import { Evaluator, verify } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { printRules } from "@orebac/grammar/printer";
import { agreement, Wsc } from "@orebac/metrics";
import { Acl, isIdentityCondition, meaningOf } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { forRandomPolicies, testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";

const options = () => ({ random: testRandom(1), threads: 1 });
const grantsOf = (objects, rules) => new Evaluator(objects).grants(rules);
const range = (count) => Array.from({ length: count }, (_, i) => i);

describe("the intended rules", () => {
  const clean = generateDataset("healthcare");
  const size = (rules) => new Wsc(clean.objects.classes).ofPolicy(rules);

  it.each([{ removed: 0.1, added: 0.1 }, { added: 0.05, addAnywhere: true }, { movers: 0.03 }, {}])(
    "are found under the noise %j",
    async (noise) => {
      const { acl, truth } = addNoise(clean, noise, { seed: 1 });
      const { rules } = await findIntended(acl, options());
      expect(verify(rules, truth).exact).toBe(true);
      expect(size(rules)).toBeLessThanOrEqual(size(clean.rules));
    },
  );

  it("are found from a sample of a large ACL", async () => {
    const { acl, truth } = addNoise(generateDataset("multi-tenant", { size: 12 }), {
      removed: 0.01,
      added: 0.01,
    });
    expect(acl.size).toBeGreaterThan(20_000);
    expect(verify((await findIntended(acl, options())).rules, truth).exact).toBe(true);
  });

  it("have no rule that only lets two resources past another's guard", async () => {
    const data = generateDataset("project-management", { size: 5 });
    const { acl, truth } = addNoise(data, { escapedResources: 2 }, { seed: 1 });
    expect(verify((await findIntended(acl, options())).rules, truth).exact).toBe(true);
  });

  it("are not bent around unknown values", async () => {
    const { acl, truth } = addNoise(clean, { unknownValues: 0.06 }, { seed: 1 });
    const { rules } = await findIntended(acl, options());
    expect(agreement(rules, truth)).toBe(1);
    expect(size(rules)).toBeLessThanOrEqual(size(clean.rules));
  });

  it("keep the small rules of a clean ACL", async () => {
    const { objects, rules } = generateDataset("workforce");
    const acl = grantsOf(objects, rules);
    expect(verify((await findIntended(acl, options())).rules, acl).exact).toBe(true);
  });

  it("do not single out a mover by a coincidence", async () => {
    // A job and a badge tell each user apart. u0 and u2 have kept the access of another job.
    const { objects, rules } = parsePolicy(`
      class Job {} class Badge {} class Kind {} class User { job: Job, badge: Badge } class Doc { kind: Kind }
      ${range(4)
        .map((i) => `Job j${i} {} Kind k${i} {}`)
        .join(" ")} ${range(9)
        .map((i) => `Badge b${i} {}`)
        .join(" ")}
      ${range(36)
        .map((i) => `User u${i} { job: j${i % 4}, badge: b${i % 9} }`)
        .join(" ")}
      ${range(60)
        .map((i) => `Doc d${i} { kind: k${i % 4} }`)
        .join(" ")}
      ${range(4)
        .map((i) => `permit User to read on Doc when subject.job = j${i} and resource.kind = k${i};`)
        .join(" ")}`);
    const truth = meaningOf(objects, rules);
    const user = (i) => objects.numberOf("User", `u${i}`);
    const keptBy = (i) =>
      [...truth]
        .filter(({ subject }) => subject === user(i + 1))
        .map((grant) => ({ ...grant, subject: user(i) }));
    const kept = [0, 2].flatMap(keptBy);
    const found = await findIntended(new Acl(objects, [...truth, ...kept]), options());
    expect(printRules(found.rules, objects.classes)).not.toContain("badge");
    expect(verify(found.rules, truth).exact).toBe(true);
  });
});

describe("mining a dirty ACL", () => {
  it("gives the intended rules with exceptions by id, and points to audit", async () => {
    const clean = generateDataset("emr");
    const { acl } = addNoise(clean, { removed: 0.02, added: 0.02 }, { seed: 1 });
    const { rules, remarks } = await mineCover(acl, options());
    expect(verify(rules, acl).exact).toBe(true);
    const withoutIds = (rule) => ({
      ...rule,
      subjectCondition: rule.subjectCondition.filter((atom) => !isIdentityCondition(atom)),
      resourceCondition: rule.resourceCondition.filter((atom) => !isIdentityCondition(atom)),
    });
    const general = rules.filter(({ constraint }) => constraint.length > 0).map(withoutIds);
    expect(agreement(general, grantsOf(acl.objects, clean.rules))).toBeGreaterThan(0.95);
    expect(remarks.join()).toContain("orebac audit");
  });

  it("does not believe an exact policy that works around a few mistakes with many poor rules", async () => {
    const clean = generateDataset("emr");
    const { acl } = addNoise(clean, { removed: 0.01 }, { seed: 1 });
    const { rules, remarks } = await mineCover(acl, options());
    expect(remarks.join()).toContain("orebac audit");
    expect(rules.length).toBeLessThanOrEqual(2 * clean.rules.length);
  });

  it("stays exact on random policies with a third of their grants removed", () =>
    forRandomPolicies(swept(25), {}, async ({ objects, rules }) => {
      const acl = new Acl(
        objects,
        [...meaningOf(objects, rules)].filter((_, i) => i % 3 > 0),
      );
      expect([...meaningOf(objects, (await mineCover(acl, options())).rules)]).toEqual([...acl]);
    }));
});
