import { readFileSync } from "node:fs";
import { Evaluator, verify } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { candidateConstraint, computeCondition, mineGreedy, Search, simplifyPolicy } from "@orebac/greedy";
import { Wsc } from "@orebac/metrics";
import { Acl, atomKey, meaningOf, normalizeRules } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { forRandomPolicies, testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";

const emr = parsePolicy(readFileSync(new URL("../../../examples/emr.oral", import.meta.url), "utf8"));
const limits = {
  maxSubjectPathLength: 3,
  maxResourcePathLength: 4,
  resourceExtraDistance: 1,
  maxTotalPathLength: 4,
};

describe("the paper's worked example", () => {
  const rule = emr.rules.find(({ actions }) => actions.includes("createMedicalRecord"));
  const acl = new Evaluator(emr.objects).grants([rule]);
  const search = new Search(acl, { limits });

  it("finds the three candidate constraints", () => {
    const found = [...acl].map(({ subject, resource }) =>
      candidateConstraint(search, subject, resource).map(atomKey),
    );
    for (const keys of found) {
      expect(keys).toEqual(
        expect.arrayContaining([" equal physician", "affiliation in patient.registrations"]),
      );
    }
    expect(found.flat()).toContain("affiliation in patient.consents.affiliation");
  });

  it("describes the seed's consultation by its physician and their hospital", () => {
    const paths = computeCondition(search, "resource", "Consultation", [acl.resourceOf[0]]).map(({ path }) =>
      path.join("."),
    );
    expect(paths).toEqual(expect.arrayContaining(["physician.id", "physician.affiliation.id"]));
  });

  it("mines the rule of equation (1)", () => {
    expect(mineGreedy(acl, { limits })).toEqual([rule]);
  });
});

it("recovers the whole medical records policy with no limits given", () => {
  expect(mineGreedy(new Evaluator(emr.objects).grants(emr.rules))).toEqual(normalizeRules(emr.rules));
});

it("mines no rules from an empty ACL", () => {
  expect(mineGreedy(new Acl(emr.objects, []))).toEqual([]);
});

it("is exact on random policies, by the plain evaluator", () =>
  forRandomPolicies(swept(80), { awkward: true }, ({ objects, rules }) => {
    const acl = meaningOf(objects, rules);
    expect([...meaningOf(objects, mineGreedy(acl))]).toEqual([...acl]);
  }));

it("is exact on grants that no rule made", () =>
  forRandomPolicies(swept(30), {}, ({ objects }, seed) => {
    const random = testRandom(seed);
    const any = () => random.integer(0, objects.all.length - 1);
    const grants = Array.from({ length: 25 }, () => ({
      subject: any(),
      resource: any(),
      action: random.pick(["a", "b"]),
    }));
    const acl = new Acl(objects, grants);
    expect(verify(mineGreedy(acl), acl).exact).toBe(true);
  }));

it("simplifies without changing the grants or growing the policy, and shrinks most", async () => {
  let shrunk = 0;
  await forRandomPolicies(swept(100), {}, ({ objects, rules }) => {
    const simplified = simplifyPolicy(objects, rules);
    const wsc = new Wsc(objects.classes);
    expect([...meaningOf(objects, simplified)]).toEqual([...meaningOf(objects, rules)]);
    expect(wsc.ofPolicy(simplified)).toBeLessThanOrEqual(wsc.ofPolicy(rules));
    if (wsc.ofPolicy(simplified) < wsc.ofPolicy(rules)) shrunk++;
  });
  expect(shrunk).toBeGreaterThan(swept(50));
});

it("mines one rule on the parent of classes that have the same grants", () => {
  const { objects, rules } = parsePolicy(`class P {} class A extends P {} class B extends P {} class R {}
    A a {} B b {} R r {} permit P to see on R;`);
  expect(mineGreedy(meaningOf(objects, rules))).toEqual(rules);
});
