import { Engine } from "@orebac/engine";
import { verify } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { compareScores } from "@orebac/metrics";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { forRandomPolicies } from "./support/random-policy.js";
import { swept } from "./support/sweep.js";

const evolutionary = { populationSize: 10, searchGenerations: 60, improvementGenerations: 20 };
const { objects, rules } = parsePolicy(`class Team {} class User { team: Team, isLead: Boolean }
  class Doc { team: Team, isOpen: Boolean } Team red {} Team blue {}
  User a { team: red, isLead: true } User b { team: blue, isLead: true } User c { team: red, isLead: false }
  Doc x { team: red, isOpen: true } Doc y { team: blue, isOpen: false }
  permit User to read on Doc when subject.team = resource.team;`);
const acl = meaningOf(objects, rules);

/** An engine that uses the given contribution at each point. */
const engineWith = (contributions, settings = {}) => {
  const entries = Object.entries(contributions);
  return Engine.create({
    algorithm: "evolutionary",
    evolutionary,
    plugins: [
      {
        name: "acme",
        ...Object.fromEntries(entries.map(([point, each]) => [point, [{ name: "x", ...each }]])),
      },
    ],
    use: Object.fromEntries(entries.map(([point]) => [point, "x"])),
    ...settings,
  });
};

it("starts from the initialization's trees, and ends when the termination says", async () => {
  const seen = [];
  const engine = await engineWith({
    initializations: {
      initialize: ([tree]) => [tree.withPart("constraint", []), tree.withPart("constraint", [])],
    },
    terminations: {
      isDone(population, progress) {
        seen.push({ ...progress, size: population.length });
        return progress.generation === 70;
      },
    },
  });
  const { statistics } = await engine.mine(acl);
  expect(seen[0]).toMatchObject({ generation: 0, generationOfBest: 0, size: 1, searchGenerations: 60 });
  expect(seen).toHaveLength(71 * statistics.searches);
  expect(seen[70].evaluations).toBeGreaterThan(seen[0].evaluations);
});

it("keeps just the survivors, fittest first, in whatever order they come", async () => {
  let chosen = [];
  const sizes = new Set();
  const engine = await engineWith({
    survivals: {
      survive(population, { random }) {
        chosen = random.sample(population, 4);
        return chosen;
      },
    },
    terminations: {
      isDone(population, { generation }) {
        expect(new Set(population.map(({ tree }) => tree))).toEqual(new Set(chosen.map(({ tree }) => tree)));
        const scores = population.map(({ fitness }) => fitness);
        expect(scores).toEqual([...scores].sort(compareScores));
        sizes.add(population.length);
        return generation === 30;
      },
    },
  });
  await engine.mine(acl);
  expect(Math.max(...sizes)).toBe(4);
});

it("is exact when only an empty rule starts and only the least fit survives", async () => {
  const bare = (tree) => tree.atoms().reduce((rest, leaf) => rest.without(leaf), tree);
  const engine = await engineWith({
    initializations: { initialize: ([tree]) => [bare(tree)] },
    survivals: { survive: (population) => population.slice(-1) },
  });
  expect(verify((await engine.mine(acl)).rules, acl).exact).toBe(true);
});

it.each([
  ["initializations", "no tree", { initialize: () => [] }],
  ["initializations", "rules", { initialize: (trees) => trees.map((tree) => tree.toRule()) }],
  ["survivals", "nobody", { survive: () => [] }],
  ["survivals", "too many", { survive: (population) => population }],
  ["survivals", "one twice", { survive: ([first]) => [first, first] }],
  ["survivals", "a stranger", { survive: ([first]) => [{ ...first }] }],
  ["terminations", "a number", { isDone: () => 1 }],
  ["terminations", "a Promise", { isDone: async () => false }],
])("blames one of the %s that gives %s", async (point, _, contribution) => {
  const engine = await engineWith({ [point]: contribution });
  await expect(engine.mine(acl)).rejects.toThrow(`plugin "acme": ${point}:x returned`);
});

it("blames a termination that never ends a search", async () => {
  const engine = await engineWith(
    { terminations: { isDone: () => false } },
    { evolutionary: { populationSize: 1 } },
  );
  await expect(engine.mine(acl)).rejects.toThrow("terminations:x returned false for 200000 generations");
});

it.each([undefined, "paper"])("is exact wherever a signal stops it, with the preset %s", async (preset) => {
  const engine = await Engine.create({ algorithm: "evolutionary", preset, evolutionary });
  const listed = new Set();
  await forRandomPolicies(swept(20), {}, async ({ objects, rules }) => {
    const acl = meaningOf(objects, rules);
    if (acl.size === 0) return;
    const stop = new AbortController();
    let generations = 0;
    const onGeneration = () => ++generations === 5 && stop.abort();
    const { rules: mined, statistics } = await engine.mine(acl, { signal: stop.signal, onGeneration });
    expect([generations, statistics.stoppedEarly, verify(mined, acl).exact]).toEqual([5, true, true]);
    listed.add(statistics.grantsById > 0);
  });
  expect(listed).toEqual(new Set([true, false]));
});
