import { verify } from "@orebac/evaluator";
import { mineEvolutionary, tournamentSelection } from "@orebac/evolutionary";
import { disjointFitness, overlappingFitness } from "@orebac/metrics";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { forRandomPolicies, testRandom } from "../../../test/support/random-policy.js";

const quick = { populationSize: 30, searchGenerations: 150, improvementGenerations: 80 };
const contrary = { name: "contrary", score: (_, { wsc, granted }) => [-granted, -wsc] };

it.each([
  ["the defaults", 25, {}],
  ["overlapping rules", 60, { parameters: quick, fitness: overlappingFitness }],
  ["disjoint rules", 60, { parameters: quick, fitness: disjointFitness }],
  ["a fitness that prefers invalid rules", 20, { parameters: quick, fitness: contrary }],
  ["no operators", 20, { searchOperators: [], improvementOperators: [], parameters: { populationSize: 1 } }],
])("is exact on random policies with %s", (_, runs, options) =>
  forRandomPolicies(runs, {}, ({ objects, rules }, seed) => {
    const acl = meaningOf(objects, rules);
    expect(verify(mineEvolutionary(acl, { ...options, random: testRandom(seed) }).rules, acl).exact).toBe(
      true,
    );
  }),
);

it("never loses its best fitness, and counts each generation's operator", () =>
  forRandomPolicies(10, {}, ({ objects, rules }, seed) => {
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
    expect(
      steps.filter((step, i) => step.generation > 0 && step.fitness[0] > steps[i - 1].fitness[0]),
    ).toEqual([]);
  }));

it("a tournament's winner has the rank of the best of a random sample", () => {
  const ranks = Array.from({ length: 200 }, (_, rank) => rank);
  const context = { random: testRandom(1), tournamentSize: 15 };
  const winners = Array.from({ length: 5000 }, () => tournamentSelection.select(ranks, 1, context)[0]);
  expect(winners.reduce((sum, rank) => sum + rank) / 5000).toBeCloseTo(201 / 16 - 1, 0);
});
