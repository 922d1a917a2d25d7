import { verify } from "@orebac/evaluator";
import { evolutionaryPaperPreset, mineEvolutionary, tournamentSelection } from "@orebac/evolutionary";
import { simplifyMutation } from "@orebac/genetic-operators";
import { parsePolicy } from "@orebac/grammar";
import { compareScores, disjointFitness, overlappingFitness } from "@orebac/metrics";
import { meaningOf } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { forRandomPolicies, testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";

const quick = { populationSize: 30, searchGenerations: 150, improvementGenerations: 80 };
const contrary = { name: "contrary", score: (_, { wsc, granted }) => [-granted, -wsc] };

it.each([
  ["the defaults", 25, {}],
  ["overlapping rules", 60, { parameters: quick, fitness: overlappingFitness }],
  ["disjoint rules", 60, { parameters: quick, fitness: disjointFitness }],
  [
    "the published steps",
    30,
    { parameters: { ...quick, ...evolutionaryPaperPreset.evolutionary }, fitness: disjointFitness },
  ],
  ["a fitness that prefers invalid rules", 20, { parameters: quick, fitness: contrary }],
  ["no operators", 20, { searchOperators: [], improvementOperators: [], parameters: { populationSize: 1 } }],
])("is exact on random policies with %s", (_, runs, options) =>
  forRandomPolicies(swept(runs), {}, ({ objects, rules }, seed) => {
    const acl = meaningOf(objects, rules);
    expect(verify(mineEvolutionary(acl, { ...options, random: testRandom(seed) }).rules, acl).exact).toBe(
      true,
    );
  }),
);

it("betters its best fitness and never loses it, and counts each generation's operator", async () => {
  const changes = new Set();
  await forRandomPolicies(10, {}, ({ objects, rules }, seed) => {
    const steps = [];
    const { statistics } = mineEvolutionary(meaningOf(objects, rules), {
      random: testRandom(seed),
      parameters: quick,
      onGeneration: (step) => steps.push(step),
    });
    const applications = Object.values(statistics.searchOperators).reduce(
      (sum, each) => sum + each.applications,
      0,
    );
    expect([applications, steps.length]).toEqual([150 * statistics.searches, 151 * statistics.searches]);
    for (const [i, { generation, fitness }] of steps.entries())
      if (generation > 0)
        changes.add(["better", "same", "worse"][compareScores(fitness, steps[i - 1].fitness) + 1]);
  });
  expect(changes).toEqual(new Set(["better", "same"]));
});

describe("each phase alone", () => {
  const world = `class Team {} class User { team: Team, isLead: Boolean } class Doc { team: Team, isOpen: Boolean }
    class Clerk extends User {} class Guest extends User {} Team red {} Team blue {}
    Clerk a { team: red, isLead: true } Clerk b { team: blue, isLead: true } Clerk c { team: red, isLead: false }
    Guest g { team: red, isLead: false } Doc x { team: red, isOpen: true } Doc y { team: blue, isOpen: true }`;
  const { objects, rules } = parsePolicy(`${world} permit Clerk to read on Doc when subject.isLead = true;`);
  /** With nothing added, the miner keeps a greedy candidate, which lists all that is true of its grants. */
  const mine = (options) =>
    mineEvolutionary(meaningOf(objects, rules), {
      random: testRandom(1),
      parameters: { populationSize: 1, searchGenerations: 100, improvementGenerations: 100 },
      searchOperators: [],
      improvementOperators: [],
      simplifications: [],
      ...options,
    });

  it("the improvement phase accepts mutants that make the policy smaller", () => {
    expect(mine({}).rules).not.toEqual(rules);
    const { rules: mined, statistics } = mine({ improvementOperators: [simplifyMutation] });
    expect(mined).toEqual(rules);
    expect(statistics.improvementOperators.simplify.applications).toBe(100);
    expect(statistics.improvementOperators.simplify.becameBest).toBeGreaterThan(0);
  });

  it("the improvement phase refuses a mutant that is no smaller, and gives up halfway", () => {
    const { statistics } = mine({ improvementOperators: [{ name: "copy", mutate: (tree) => tree }] });
    const tries = 49 * statistics.searches;
    expect(statistics.improvementOperators.copy).toEqual({
      applications: tries,
      survived: tries,
      becameBest: 0,
    });
  });

  it("the last step narrows a type that the search left wide", () => {
    const fitness = {
      name: "wide",
      score: ({ subjectType }, { wanted, wsc }) => [-wanted, Number(subjectType !== "User"), wsc],
    };
    const widen = { name: "widen", mutate: (tree) => tree.withTypes("User", "Doc") };
    const { rules: mined, statistics } = mine({ fitness, searchOperators: [widen] });
    expect(statistics.searchOperators.widen.becameBest).toBeGreaterThan(0);
    expect(new Set(mined.map(({ subjectType }) => subjectType))).toEqual(new Set(["Clerk"]));
  });

  it("draws operators by weight, and never one of weight 0", () => {
    const idle = (name, weight) => ({ name, weight, mutate: () => undefined });
    const { often, seldom, never } = mine({
      parameters: { populationSize: 1, searchGenerations: 4000 },
      searchOperators: [idle("often", 3), idle("seldom", 1), idle("never", 0)],
    }).statistics.searchOperators;
    expect(often.applications / (often.applications + seldom.applications)).toBeCloseTo(0.75, 1);
    expect(never).toBeUndefined();
  });
});

it("a tournament's winner has the rank of the best of a random sample", () => {
  const ranks = Array.from({ length: 200 }, (_, rank) => rank);
  const context = { random: testRandom(1), tournamentSize: 15 };
  const winners = Array.from({ length: 5000 }, () => tournamentSelection.select(ranks, 1, context)[0]);
  expect(winners.reduce((sum, rank) => sum + rank) / 5000).toBeCloseTo(201 / 16 - 1, 0);
});
