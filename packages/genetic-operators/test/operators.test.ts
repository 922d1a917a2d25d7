import { Catalogue, Evaluator } from "@orebac/evaluator";
import {
  actionMutation,
  crossover,
  doubleMutation,
  improvementOperators,
  searchOperators,
  simplifyMutation,
  singleMutation,
  typeDoubleMutation,
  typeSingleMutation,
} from "@orebac/genetic-operators";
import { parsePolicy } from "@orebac/grammar";
import { DerivationTree, Deriver, parts, RuleGrammar } from "@orebac/grammar-generator";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { testRandom } from "../../../test/support/random-policy.js";

const { objects, rules } = parsePolicy(`
  class Team {} class Person { team: Team } class Chef extends Person {} class Menu { team: Team, open: Boolean }
  Team red {} Team blue {} Chef ann { team: red } Chef bo { team: blue }
  Menu m1 { team: red, open: true } Menu m2 { team: blue, open: false }
  permit Chef to edit, read on Menu when subject.team = red and resource.open = true and subject.team = resource.team;
  permit Chef to burn on Menu when subject.team = blue;`);
const acl = meaningOf(objects, rules);
const grammar = new RuleGrammar(Catalogue.forAcl(new Evaluator(objects), acl), acl);
const random = testRandom(1);
const seed = acl.grant(0);
const context = { random, seed, acl, deriver: new Deriver(grammar, random, seed) };
const tree = DerivationTree.of(grammar, rules[0]);

const offspring = (mutation) =>
  Array.from({ length: 200 }, () => mutation.mutate(tree, context)).filter(Boolean);
const numbers = (each, part) =>
  each
    .atomsOf(part)
    .map(({ number }) => number)
    .sort()
    .join();
const changedParts = (other) => parts.filter((part) => numbers(other, part) !== numbers(tree, part)).length;
const distinct = (values) => [...new Set(values)].sort();

it.each([
  [singleMutation, 1],
  [doubleMutation, 2],
  [typeSingleMutation, 1],
  [typeDoubleMutation, 2],
])("$name changes up to %i parts", (mutation, most) => {
  expect(Math.max(...offspring(mutation).map(changedParts))).toBe(most);
});

it("type mutations reach the parent type", () => {
  expect(distinct(offspring(typeSingleMutation).map(({ subjectType }) => subjectType))).toEqual([
    "Chef",
    "Person",
  ]);
});

it("action mutation keeps the seed's action, and adds only what its subject may do", () => {
  expect(distinct(offspring(actionMutation).map(({ actions }) => actions.join()))).toEqual([
    "edit",
    "edit,read",
  ]);
});

it("simplify mutation drops one atom", () => {
  expect(distinct(offspring(simplifyMutation).map((each) => each.atoms().length))).toEqual([2]);
});

it("crossover moves atoms between the parents, and loses none", () => {
  const other = DerivationTree.of(grammar, rules[1]);
  const all = (trees) => trees.flatMap((each) => each.atoms().map(({ atom }) => atom.number)).sort();
  const litters = Array.from({ length: 50 }, () => crossover.cross(tree, other, context));
  for (const litter of litters) expect(all(litter)).toEqual(all([tree, other]));
  expect(litters.some(([first]) => changedParts(first) === 1)).toBe(true);
});

it.each([
  [
    "improvement",
    improvementOperators,
    { single: 0.09, double: 0.81, "type-single": 0.01, "type-double": 0.09 },
  ],
  [
    "search",
    searchOperators,
    { single: 0.9 / 3.7, double: (0.9 * 0.7) / 3.7, action: 0.9 / 3.7, simplify: 0.9 / 3.7, crossover: 0.1 },
  ],
])("the %s operators have the paper's probabilities", (_, operators, probabilities) => {
  const total = operators.reduce((sum, { weight }) => sum + weight, 0);
  expect(operators.map(({ name }) => name)).toEqual(Object.keys(probabilities));
  for (const { name, weight } of operators) expect(weight / total, name).toBeCloseTo(probabilities[name], 6);
});
