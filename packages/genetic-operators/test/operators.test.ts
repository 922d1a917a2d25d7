import { Catalogue, Evaluator } from "@orebac/evaluator";
import {
  actionMutation,
  crossover,
  doubleMutation,
  simplifyMutation,
  singleMutation,
  typeDoubleMutation,
  typeSingleMutation,
  widenMutation,
} from "@orebac/genetic-operators";
import { parsePolicy } from "@orebac/grammar";
import { DerivationTree, Deriver, parts, RuleGrammar } from "@orebac/grammar-generator";
import { meaningOf } from "@orebac/model";
import { describe, expect, it } from "vitest";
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

const draws = (count, draw) => Array.from({ length: count }, draw);
const share = (items, test) => items.filter(test).length / items.length;
const sets = (each) =>
  each.toRule().subjectCondition.filter(({ value }) => value.length > 1 && Array.isArray(value));

it("only the widen mutation adds a constant to a set", () => {
  const widens = (mutation) => offspring(mutation).some((each) => sets(each).length > 0);
  expect([widenMutation, singleMutation, doubleMutation].map(widens)).toEqual([true, false, false]);
});

describe("as published", () => {
  const departures = { simplifyByConstant: false, crossAtDifferences: false, mutateBeforeRetyping: false };
  const deriver = new Deriver(grammar, random, undefined, { isUniform: true });
  const published = { ...context, deriver, departures };

  it("simplify mutation drops a whole set", () => {
    const wide = offspring(widenMutation).find((each) => sets(each).length > 0);
    const left = (given) =>
      distinct(draws(100, () => simplifyMutation.mutate(wide, given).atomsOf("subjectCondition").length));
    expect([left(published), left(context)]).toEqual([
      [0, 2],
      [1, 2],
    ]);
  });

  it("crossover picks each non-terminal as often", () => {
    const bare = DerivationTree.bare(grammar, "Chef", "Menu", ["read"]);
    const points = parts.reduce((sum, part) => sum + 1 + tree.choices(part).length, 0);
    const children = draws(3000, () => crossover.cross(tree, bare, published)[0]);
    // Each of the three atoms goes with its own non-terminal, or with its part's.
    expect(share(children, changedParts)).toBeCloseTo(6 / points, 1);
  });

  it("a mutation picks each non-terminal of a part as often, and either of its alternatives", () => {
    const part = "resourceCondition";
    const points = draws(4000, () => deriver.nonTerminal(tree, part));
    const all = [undefined, ...tree.choices(part)];
    for (const atom of all)
      expect(share(points, (point) => point.atom === atom) * all.length).toBeCloseTo(1, 0);
    const [leaf] = tree.atoms();
    expect(
      share(
        draws(1000, () => deriver.regenerate(tree, leaf)),
        (each) => each.has(leaf),
      ),
    ).toBeCloseTo(0.5, 1);
  });

  it("a type mutation changes the type first", () => {
    const typesMutated = (given) => {
      const types = [];
      const spy = { nonTerminal: (each) => types.push(each.subjectType), regenerate: (each) => each };
      draws(50, () => typeSingleMutation.mutate(tree, { ...given, deriver: spy }));
      return distinct(types);
    };
    expect([typesMutated(published), typesMutated(context)]).toEqual([["Chef", "Person"], ["Chef"]]);
  });
});
