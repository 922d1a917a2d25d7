import { randomPolicy } from "@orebac/conformance";
import { Catalogue, Evaluator } from "@orebac/evaluator";
import { Language, meaningOf, truthOfCondition, truthOfConstraint } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import sets from "@orebac/plugin-sets";
import { expect, it } from "vitest";
import { masked } from "../../../test/support/masked.js";

const language = Language.oral(closure, negation, numbers, sets);
const cases = Array.from({ length: 300 }, (_, seed) => {
  const { objects, rules } = randomPolicy(seed, { language, samples: { Integer: [1, 2, 3] } });
  // Rules of one atom each, so that no atom hides behind a false one.
  const single = rules.flatMap((rule) => {
    const bare = { ...rule, subjectCondition: [], resourceCondition: [], constraint: [] };
    return (["subjectCondition", "resourceCondition", "constraint"] as const).flatMap((part) =>
      rule[part].map((atom) => ({ ...bare, [part]: [atom] })),
    );
  });
  return { complete: objects, objects: masked(objects, seed), rules: [...rules, ...single] };
});

it.each([{}, { maxMatrixPairs: 0 }, { trustFastPaths: false }])(
  "grants what is definitely true, with %o",
  (options) => {
    for (const { objects, rules } of cases) {
      const evaluator = new Evaluator(objects, options);
      for (const rule of rules)
        expect([...evaluator.grants([rule])]).toEqual([...meaningOf(objects, [rule])]);
    }
  },
);

it("may grant where no atom is false, and the complete data lies between the two", () => {
  let undecided = 0;
  for (const { complete, objects, rules } of cases) {
    const evaluator = new Evaluator(objects);
    for (const rule of rules) {
      const indexed = evaluator.index(rule);
      const [sure, actual] = [meaningOf(objects, [rule]), meaningOf(complete, [rule])];
      const faults: number[][] = [];
      for (const [subject, s] of objects.all.entries()) {
        for (const [resource, r] of objects.all.entries()) {
          const may =
            objects.classes.isA(s.className, rule.subjectType) &&
            objects.classes.isA(r.className, rule.resourceType) &&
            rule.subjectCondition.every((atom) => truthOfCondition(objects, s, atom) !== false) &&
            rule.resourceCondition.every((atom) => truthOfCondition(objects, r, atom) !== false) &&
            rule.constraint.every((atom) => truthOfConstraint(objects, s, r, atom) !== false);
          const grant = { subject, resource, action: rule.actions[0] };
          const isBetween = actual.has(grant) ? may : !sure.has(grant);
          if (!isBetween || evaluator.mayGrant(indexed, subject, resource) !== may)
            faults.push([subject, resource]);
          if (may && !sure.has(grant)) undecided++;
        }
      }
      expect(faults).toEqual([]);
    }
  }
  expect(undecided).toBeGreaterThan(1000);
});

it("the catalogue offers for an object only what is definitely true of it", () => {
  for (const { objects } of cases.slice(0, 20)) {
    const catalogue = new Catalogue(new Evaluator(objects));
    for (const [number, object] of objects.all.entries()) {
      const offered = catalogue.conditionsHolding("subject", object.className, number);
      expect(offered.filter((atom) => !truthOfCondition(objects, object, atom)).length).toBe(0);
    }
  }
});
