import { createHash } from "node:crypto";
import { Engine } from "@orebac/engine";
import { defaultParameters } from "@orebac/evolutionary";
import { parsePolicy, printRules } from "@orebac/grammar";
import { DerivationTree } from "@orebac/grammar-generator";
import { meaningOf } from "@orebac/model";
import { describe, expect, it } from "vitest";
import { repoPath } from "./support/cli.js";

const fields = [..."abcdefghij"];
const flags = (value) => fields.map((name) => `${name}: ${value}`).join(", ");
const world = `class Team {} class User { team: Team, ${flags("Boolean")} } class Clerk extends User {}
  class Doc { ${flags("Boolean")} } Team red {} Team blue {} Team green {}
  Clerk p { team: red, ${flags(true)} } Clerk q { team: blue, ${flags(true)} } Clerk r { team: green, ${flags(true)} }
  Doc x { ${flags(true)} } Doc y { ${flags(false)} }`;
const policy = (text) => parsePolicy(`${world} ${text}`);
const { objects, rules } = policy(
  "permit Clerk to read on Doc when subject.team in {red, blue} and resource.a = true;",
);
const acl = meaningOf(objects, rules);
const builtIn = [
  "single",
  "double",
  "action",
  "simplify",
  "crossover",
  "widen",
  "type-single",
  "type-double",
];
const share = (items, test) => items.filter(test).length / items.length;

/** Mines with the plugin's operators alone. */
async function mine(preset, evolutionary, plugin = {}, hooks = {}) {
  const engine = await Engine.create({
    algorithm: "evolutionary",
    preset,
    evolutionary,
    disable: builtIn,
    plugins: [{ name: "probe", ...plugin }],
    use: Object.fromEntries(
      ["fitnesses", "selections"].filter((point) => plugin[point]).map((point) => [point, "probe"]),
    ),
  });
  return engine.mine(acl, hooks);
}

it.each([
  [
    "paper",
    "searchOperators",
    { single: 0.9 / 3.7, double: 0.63 / 3.7, action: 0.9 / 3.7, simplify: 0.9 / 3.7, crossover: 0.1 },
  ],
  ["paper", "improvementOperators", { single: 0.09, double: 0.81, "type-single": 0.01, "type-double": 0.09 }],
  ["paper-classic", "searchOperators", { single: 0.9, crossover: 0.1 }],
  ["paper-classic", "improvementOperators", { single: 1 }],
  ["classic", "searchOperators", { single: 0.9, crossover: 0.1 }],
  ["classic", "improvementOperators", { single: 1 }],
])("%s draws the %s with the published probabilities", async (preset, point, probabilities) => {
  const drawn = (await Engine.create({ preset }))
    .registrations()
    .filter((each) => each.point === point && each.weight > 0);
  const total = drawn.reduce((sum, { weight }) => sum + weight, 0);
  expect(drawn.map(({ name }) => name)).toEqual(Object.keys(probabilities));
  for (const { name, weight } of drawn) expect(weight / total, name).toBeCloseTo(probabilities[name], 9);
});

it.each([
  ["paper", "overlapping"],
  ["paper-classic", "overlapping"],
  ["paper-literal", "disjoint"],
])("%s has the published parameters, the fitness %s, and no departure", async (preset, fitness) => {
  const engine = await Engine.create({ preset });
  const { evolutionary, greedy } = engine.settings;
  expect(new Set(Object.values({ ...evolutionary, ...greedy }))).toEqual(new Set([false]));
  expect(evolutionary).toMatchObject({
    guidedDerivation: false,
    simplifyByConstant: false,
    crossAtDifferences: false,
    mutateBeforeRetyping: false,
  });
  expect(defaultParameters).toEqual({
    populationSize: 200,
    searchGenerations: 2000,
    tournamentSize: 15,
    improvementGenerations: 1000,
    greedyShare: 0.5,
    variantConjuncts: 7,
    variantConstraints: 3,
    ownTypeProbability: 0.8,
  });
  expect(
    engine
      .registrations()
      .filter(({ chosen }) => chosen)
      .map(({ name }) => name),
  ).toEqual(expect.arrayContaining(["evolutionary", fitness, "tournament"]));
});

it.each(["greedy", "evolutionary"])("paper runs the %s miner", async (algorithm) => {
  const mined = await (await Engine.create({ preset: "paper", algorithm })).mine(acl);
  expect(mined.algorithm).toBe(algorithm);
  expect(meaningOf(objects, mined.rules).size).toBe(acl.size);
});

// The figures are those of `paper` in release 895a0ed. On so small a budget, the two fitnesses are far apart.
it("paper-literal mines what paper did with the printed formula, and paper does better", async () => {
  const mined = async (preset) => {
    const evolutionary = { populationSize: 30, searchGenerations: 100, improvementGenerations: 20 };
    const engine = await Engine.create({ preset, seed: 2, mspl: 3, mrpl: 4, evolutionary });
    const emr = await engine.load([repoPath("examples/emr.oral")]);
    const { rules, wsc, statistics } = await engine.mine(engine.grants(emr.objects, emr.rules));
    const digest = createHash("sha256").update(printRules(rules, emr.objects.classes)).digest("hex");
    return { wsc, evaluations: statistics.evaluations, text: digest.slice(0, 12) };
  };
  expect(await mined("paper-literal")).toEqual({ wsc: 260, evaluations: 5156, text: "7caf7c1a21c2" });
  expect(await mined("paper")).toMatchObject({ wsc: 47 });
});

it("paper breaks ties among seeds by their text, where the default goes by number", async () => {
  const tied = parsePolicy(`class A {} class B {} class Doc {} A z {} B a {} Doc x {}
    permit A to read on Doc; permit B to read on Doc;`);
  const order = async (preset) => {
    const subjects = [];
    const initialize = (candidates, { seed }) => {
      subjects.push(tied.objects.all[seed.subject].id);
      return candidates;
    };
    const plugins = [{ name: "probe", initializations: [{ name: "seeded", replaces: true, initialize }] }];
    const engine = await Engine.create({ algorithm: "evolutionary", preset, disable: builtIn, plugins });
    await engine.mine(meaningOf(tied.objects, tied.rules));
    return subjects.join(" ");
  };
  expect([await order("paper"), await order(undefined)]).toEqual(["z a", "a z"]);
});

it("paper's simplify mutation drops a whole set, where the default drops one constant", async () => {
  const setSizes = async (preset) => {
    const sizes = new Set();
    const survive = (population, { newcomer }) => {
      sizes.add(newcomer.tree.atomsOf("subjectCondition").length);
      return population;
    };
    const probe = {
      name: "probe",
      initializations: [
        {
          name: "seeded",
          replaces: true,
          initialize: ([tree]) => [DerivationTree.of(tree.grammar, rules[0])],
        },
      ],
      survivals: [{ name: "fittest", replaces: true, survive }],
    };
    const disable = builtIn.filter((name) => name !== "simplify");
    await (await Engine.create({ algorithm: "evolutionary", preset, disable, plugins: [probe] })).mine(acl);
    return [...sizes].sort();
  };
  expect([await setSizes("paper"), await setSizes(undefined)]).toEqual([[0, 2], expect.arrayContaining([1])]);
});

describe("the search phase", () => {
  async function firstPopulation(preset, evolutionary = {}) {
    const first = [];
    const select = (population) => {
      if (first.length === 0) first.push(...population.map(({ tree }) => tree));
      return population;
    };
    await mine(
      preset,
      { searchGenerations: 1, ...evolutionary },
      {
        selections: [{ name: "probe", select: (population, count) => select(population).slice(0, count) }],
        searchOperators: [{ name: "idle", mutate: () => undefined }],
      },
    );
    return first;
  }

  it("starts with 200 rules, where the default drops duplicates", async () => {
    expect(await firstPopulation("paper")).toHaveLength(200);
    expect((await firstPopulation(undefined)).length).toBeLessThan(200);
  });

  it("varies a candidate by keeping 1 to 7 whole conditions", async () => {
    const trees = await firstPopulation("paper", { greedyShare: 1 });
    const sizes = new Set(trees.map((tree) => tree.conjuncts("resourceCondition").length));
    expect([...sizes].sort((a, b) => a - b)).toEqual([1, 2, 3, 4, 5, 6, 7, fields.length]);
    const setSizes = async (variantsByConstant) => {
      // With `id` held back, only a set of teams singles out the first candidate's two subjects.
      const all = await firstPopulation("paper", { greedyShare: 1, variantsByConstant });
      return share(all, (tree) => tree.toRule().subjectCondition.some(({ value }) => value.length === 2));
    };
    expect(await setSizes(false)).toBeGreaterThan(2 * (await setSizes(true)));
  });

  it("gives four random rules in five the seed's type, and draws from all atoms", async () => {
    const trees = await firstPopulation("paper", { greedyShare: 0, populationSize: 600 });
    expect(share(trees, ({ subjectType }) => subjectType === "Clerk")).toBeCloseTo(0.77, 1);
    const missesSeed = (tree) =>
      tree.toRule().resourceCondition.some(({ value }) => String(value) === "false");
    expect(trees.some(missesSeed)).toBe(true);
    expect((await firstPopulation(undefined, { greedyShare: 0 })).some(missesSeed)).toBe(false);
  });

  it("starts again if the fittest rule is invalid, but not for ever", async () => {
    const fitnesses = [
      { name: "probe", score: (_, { granted, allowed, wanted }) => [allowed - granted, -wanted] },
    ];
    const searches = async (preset) => (await mine(preset, {}, { fitnesses })).statistics.searches;
    expect([await searches("paper"), await searches(undefined)]).toEqual([10, 1]);
  });

  it("reports its effort, and each generation's population", async () => {
    const steps = [];
    let population = [];
    const select = (members) => {
      population = members;
      return members.slice(0, 1);
    };
    const { statistics } = await mine(
      "paper",
      { populationSize: 3, greedyShare: 1, searchGenerations: 3 },
      {
        selections: [{ name: "probe", select }],
        searchOperators: [
          {
            name: "solve",
            mutate: (tree) => (steps.length === 2 ? DerivationTree.of(tree.grammar, rules[0]) : undefined),
          },
        ],
      },
      { onGeneration: (step) => steps.push(step) },
    );
    const { mean, diversity, evaluations, uncovered } = steps.at(-1);
    expect(statistics).toMatchObject({
      searches: 1,
      generationsToBest: 2,
      evaluations,
      evaluationsToBest: evaluations,
    });
    expect([uncovered, evaluations - steps[0].evaluations]).toEqual([acl.size, 1]);
    expect(mean[3]).toBeCloseTo(population.reduce((sum, { fitness }) => sum + fitness[3], 0) / 3);
    const features = population.map(({ tree }) => [
      tree.subjectType,
      "Doc",
      "read",
      ...tree.atoms().map(({ part, atom }) => part + atom.number),
    ]);
    const found = features.flatMap((one) =>
      features
        .filter((other) => other !== one)
        .flatMap((other) => one.map((feature) => other.includes(feature))),
    );
    expect(diversity).toBeCloseTo(share(found, (isFound) => !isFound));
  });
});

describe("the improvement phase", () => {
  /** The search phase keeps a greedy candidate, which has all ten conditions on each side. */
  const improve = (preset, mutate, evolutionary = {}) =>
    mine(
      preset,
      { populationSize: 1, ...evolutionary },
      { improvementOperators: [{ name: "probe", mutate }] },
    );

  it("mutates the same rule throughout, where the default goes on from the mutant", async () => {
    const parents = async (preset) => {
      const seen = new Set();
      await improve(preset, (tree) => {
        seen.add(tree);
        return tree.withPart("resourceCondition", tree.atomsOf("resourceCondition").slice(1));
      });
      return seen.size;
    };
    expect([await parents("paper"), await parents(undefined)]).toEqual([1, fields.length]);
  });

  it("runs 1000 generations after a success, and stops at the 500th without one", async () => {
    const tries = async (mutate) =>
      (await improve("paper", mutate)).statistics.improvementOperators.probe.applications;
    expect(await tries((tree) => DerivationTree.of(tree.grammar, rules[0]))).toBe(1000);
    expect(await tries((tree) => tree)).toBe(499);
  });

  it("draws from all atoms, where the default draws those of one grant", async () => {
    const drawsFalse = async (preset) => {
      const values = new Set();
      await improve(
        preset,
        (tree, { deriver }) => void values.add(String(deriver.atom(tree, "resourceCondition").value)),
      );
      return values.has("false");
    };
    expect([await drawsFalse("paper"), await drawsFalse(undefined)]).toEqual([true, false]);
  });

  it("keeps a rule that its mutant does not subsume, where the default replaces it", async () => {
    const permit = (teams) => `permit Clerk to read on Doc when subject.team in {${teams}}`;
    const [first, second, narrow] = policy(
      `${permit("red, blue")}; ${permit("blue, green")}; ${permit("red")};`,
    ).rules;
    const accepted = async (mutantReplacesRule) => {
      const wanted = [first, second];
      const engine = await Engine.create({
        preset: "paper",
        evolutionary: { searchGenerations: 1, mutantReplacesRule },
        disable: builtIn,
        use: { fitnesses: "probe" },
        plugins: [
          {
            name: "probe",
            fitnesses: [
              {
                name: "probe",
                score: ({ subjectCondition, resourceCondition }, { wanted, granted }) => [
                  Number(granted !== 4 || subjectCondition.length + resourceCondition.length !== 1),
                  -wanted,
                ],
              },
            ],
            searchOperators: [
              { name: "plant", cross: (tree) => wanted.map((rule) => DerivationTree.of(tree.grammar, rule)) },
            ],
            improvementOperators: [
              { name: "narrow", mutate: (tree) => DerivationTree.of(tree.grammar, narrow) },
            ],
          },
        ],
      });
      const { statistics } = await engine.mine(meaningOf(objects, wanted));
      return statistics.improvementOperators.narrow.becameBest;
    };
    expect([await accepted(false), await accepted(true)]).toEqual([0, 1]);
  });
});
