import { AclJudge, Evaluator, verify } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { Acl, Language, meaningOf } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { forRandomPolicies } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";

describe.each([
  ["bit matrices", {}],
  ["index joins", { maxMatrixPairs: 0 }],
  ["caches that keep nothing", { cacheBytes: 0 }],
])("with %s", (_, options) => {
  it("gives the grants of the plain evaluator", () =>
    forRandomPolicies(swept(150), { size: 20 }, ({ objects, rules }) => {
      const evaluator = new Evaluator(objects, options);
      expect([...evaluator.grants(rules)].length).toBe(meaningOf(objects, rules).size);
      expect(evaluator.grants(rules).without(meaningOf(objects, rules)).size).toBe(0);
    }));

  it("judges a rule against an ACL as the plain evaluator does", () =>
    forRandomPolicies(swept(150), { size: 12 }, ({ objects, rules }) => {
      const acl = meaningOf(objects, rules.slice(1));
      const evaluator = new Evaluator(objects, options);
      const judge = new AclJudge(evaluator, acl);
      for (const rule of rules) {
        const meaning = meaningOf(objects, [rule]);
        const indexed = evaluator.index(rule);
        const shared = [...acl].flatMap((grant, number) => (meaning.has(grant) ? [number] : []));
        expect(judge.isValid(indexed)).toBe(shared.length === meaning.size);
        expect([...judge.covered(indexed)]).toEqual(shared);
        expect(evaluator.countGrants(indexed)).toBe(meaning.size);
      }
    }));
});

describe("verify", () => {
  const text = "class U { boss: U? } U a { boss: b } U b {} U c { boss: c }";

  it("lists extra and missing grants", () => {
    const { objects, rules } = parsePolicy(`${text} permit U to ask on U when subject.boss = resource;`);
    const grant = (subject, resource) => ({ subject, resource, action: "ask" });
    const { exact, extra, missing } = verify(rules, new Acl(objects, [grant(0, 1), grant(1, 0)]));
    expect([exact, [...extra], [...missing]]).toEqual([false, [grant(2, 2)], [grant(1, 0)]]);
  });

  it("does not believe a plugin's fast path", () => {
    const differs = {
      name: "differs",
      holds: (a, b) => a !== b,
      constraint: { accepts: () => true, whenOverlapping: "exactly" },
    };
    const language = Language.oral({ operators: [differs] });
    const { objects, rules } = parsePolicy(`${text} permit U to ask on U when subject differs resource;`, {
      language,
    });
    expect(verify(rules, new Evaluator(objects).grants(rules)).exact).toBe(false);
    expect(verify(rules, meaningOf(objects, rules)).exact).toBe(true);
  });
});
