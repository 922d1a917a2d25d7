import { parsePolicy } from "@orebac/grammar";
import {
  compareScores,
  coveragePerSize,
  disjointFitness,
  drift,
  overlappingFitness,
  semanticSimilarity,
  syntacticSimilarity,
  Wsc,
} from "@orebac/metrics";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";

const { objects, rules } = parsePolicy(`
  class Dept {} class User { dept: Dept, active: Boolean } class Doc { dept: Dept, open: Boolean }
  Dept a {} Dept b {}
  User u { dept: a, active: true } User v { dept: b, active: false }
  Doc x { dept: a, open: true } Doc y { dept: b, open: true }
  permit User to read, write on Doc when subject.dept in {a, b} and resource.open = true and subject.dept = resource.dept;
  permit User to read on Doc when subject.dept = resource.dept;
  permit User to read on Doc when subject.active = resource.open;
  permit User to read on Doc;`);
const [large, related, booleans, bare] = rules;

it("sizes a rule under both conventions, with weights", () => {
  const size = (options) => new Wsc(objects.classes, options).ofRule(large);
  expect(size()).toBe(4 + 2 + 4 + 2);
  expect(size({ convention: "formal" })).toBe(4 + 2 + 2 + 2);
  expect(size({ conditionWeight: 10, constraintWeight: 100, actionWeight: 0.5 })).toBe(60 + 400 + 1);
});

it("counts no closing id on a path to a Boolean", () => {
  expect(new Wsc(objects.classes).ofRule(booleans)).toBe(3);
});

it("ranks by grants per size, then by the number of constraints", () => {
  const score = (rule, covered) => coveragePerSize.score(rule, { covered, wsc: 5 });
  expect(score(bare, 10)).toEqual([2, 0, Number.POSITIVE_INFINITY]);
  expect(compareScores(score(related, 10), score(bare, 10))).toBe(1);
  expect(compareScores(score(related, 9), score(bare, 10))).toBe(-1);
});

it("scores fitness as false acceptances, false rejections, ids and size", () => {
  // The rule has 10 grants. The ACL has 7 of them, and 4 of those are among the 9 still uncovered.
  const facts = { granted: 10, allowed: 7, wanted: 4, uncovered: 9, identities: 1, wsc: 8 };
  expect(disjointFitness.score(bare, facts)).toEqual([6, 5, 1, 8]);
  expect(overlappingFitness.score(bare, facts)).toEqual([3, 5, 1, 8]);
});

it("averages six Jaccard indexes against the nearest reference rule", () => {
  expect(syntacticSimilarity([large], [bare, related])).toBeCloseTo((1 + 0 + 1 + 0 + 1 + 0.5) / 6);
  expect(syntacticSimilarity([bare], [large, bare])).toBe(1);
});

it("compares the rules' grants", () => {
  expect(semanticSimilarity(objects, [large, bare], [related])).toBe(0.5);
  expect(semanticSimilarity(objects, [], [])).toBe(1);
  expect(semanticSimilarity(objects, [bare], [])).toBe(0);
});

it("gives drift as shares of the true grants", () => {
  expect(drift([bare], meaningOf(objects, [related]))).toEqual({ wrongGrants: 1, wrongDenials: 0 });
  expect(drift([booleans], meaningOf(objects, [related]))).toEqual({ wrongGrants: 0.5, wrongDenials: 0.5 });
});
