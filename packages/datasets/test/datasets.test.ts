import { generateDataset } from "@orebac/datasets";
import { mine } from "@orebac/engine";
import { Evaluator } from "@orebac/evaluator";
import { printRules } from "@orebac/grammar";
import { meaningOf } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { testRandom } from "../../../test/support/random-policy.js";
import { World } from "../src/world.js";

describe.each([
  ["emr", 6, 6, 344, 708],
  ["healthcare", 9, 12, 737, 2207],
  ["project-management", 13, 15, 181, 322],
  ["university", 10, 10, 731, 2439],
  ["e-document", 39, 16, 421, 2687],
  ["workforce", 27, 29, 411, 1739],
])("%s", (name, ruleCount, classes, objects, grants) => {
  const models = [1, 2, 3, 4, 5].map((seed) => generateDataset(name, { seed }));
  const grantsOf = (model, rules = model.rules) => new Evaluator(model.objects).grants(rules);

  it("has the paper's sizes, within a quarter", () => {
    const error = (measure, published) =>
      Math.abs(models.reduce((sum, model) => sum + measure(model), 0) / models.length / published - 1);
    expect(models[0].rules).toHaveLength(ruleCount);
    expect(error((model) => model.objects.classes.names.length, classes)).toBeLessThan(0.25);
    expect(error((model) => model.objects.all.length, objects)).toBeLessThan(0.25);
    expect(error((model) => grantsOf(model).size, grants)).toBeLessThan(0.25);
  });

  it("has no rule that grants nothing", () => {
    for (const model of models)
      expect(model.rules.filter((rule) => grantsOf(model, [rule]).size === 0)).toEqual([]);
  });

  it("depends on the seed alone", () => {
    expect(generateDataset(name).objects.all).toEqual(models[0].objects.all);
    expect(models[1].objects.all).not.toEqual(models[0].objects.all);
  });

  it("can be mined at the least size", async () => {
    expect((await mine(grantsOf(generateDataset(name, { size: 1 })))).rules).not.toEqual([]);
  });
});

it("gives each physician of emr exactly their own consultations", () => {
  const { objects } = generateDataset("emr");
  const rules = [
    { subjectPath: ["consultations"], operator: "contains", resourcePath: [] },
    { subjectPath: [], operator: "equal", resourcePath: ["physician"] },
  ].map((atom) => ({
    subjectType: "Physician",
    subjectCondition: [],
    resourceType: "Consultation",
    resourceCondition: [],
    constraint: [atom],
    actions: ["hold"],
  }));
  const [listed, own] = rules.map((rule) => [...new Evaluator(objects).grants([rule])]);
  expect(listed).toHaveLength(objects.all.filter(({ className }) => className === "Consultation").length);
  expect(listed).toEqual(own);
});

it("has the paper's rule on a project's documents in e-document", () => {
  const { objects, rules } = generateDataset("e-document");
  expect(printRules(rules, objects.classes)).toMatch(
    /subject.tenant = bank\s+and subject.workOn.relatedDoc contains resource;/,
  );
});

it("draws ranks by Zipf's law", () => {
  const world = new World(testRandom(1));
  const counts = [0, 0, 0];
  for (let i = 0; i < 22_000; i++) counts[world.zipf([0, 1, 2])]++;
  expect(counts.map((count) => Math.round(count / 1000))).toEqual([12, 6, 4]);
});

it("refuses an unknown name and a size out of range", () => {
  expect(() => generateDataset("univercity")).toThrow('did you mean "university"');
  expect(() => generateDataset("emr", { size: 1e9 })).toThrow("from 1 to 15000");
});

it("gives the ACL to those who ask", () => {
  const { objects, rules, acl } = generateDataset("emr", { size: 2, acl: true });
  expect(acl.size).toBeGreaterThan(0);
  expect([...acl]).toEqual([...meaningOf(objects, rules)]);
  expect(generateDataset("emr", { size: 2 })).not.toHaveProperty("acl");
});
