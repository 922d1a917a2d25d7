// A program as a user of this release would write it: a contribution at every extension point, and a run.
import { Engine, type Exporter, type Miner, seededRandom } from "@orebac/engine";
import { mineGreedy } from "@orebac/greedy";
import { definePlugin } from "@orebac/plugin";

const wrapped: Miner = {
  name: "wrapped",
  mine: ({ acl, limits, wsc, settings, onProgress, onGeneration }) => {
    onGeneration?.({ search: 1, generation: settings.evolutionary?.searchGenerations ?? 0, fitness: [0] });
    return { rules: mineGreedy(acl, { limits, wsc, onProgress, maxExhaustiveConjuncts: settings.mcse }) };
  },
};

const listing: Exporter = {
  name: "listing",
  export: ({ rules }) => ({ files: new Map([["count.txt", String(rules.length)]]) }),
};

const plugin = definePlugin({
  name: "everything",
  datatypes: [{ name: "Word", parse: (text) => text.trim() }],
  operators: [{ name: "same", holds: (left, right) => left === right }],
  operatorModifiers: [{ name: "copy", derive: (base) => ({ ...base, name: `${base.name}2` }) }],
  pathModifiers: [{ name: "maybe", suffix: "?", follow: (start, next) => [start, ...next(start)] }],
  miners: [wrapped, { name: "made", create: (services) => services.all("miners")[0] }],
  simplifications: [{ name: "none", simplify: (rule, policy) => (policy.has(rule) ? undefined : rule) }],
  ruleQualities: [{ name: "covered", score: (_, { covered }) => [covered] }],
  policyQualities: [{ name: "squared", cost: (_, { wsc }) => wsc * wsc }],
  searchOperators: [{ name: "same", weight: 1, mutate: (tree) => tree }],
  improvementOperators: [{ name: "same", weight: 1, mutate: (tree) => tree }],
  fitnesses: [{ name: "small", score: (_, { wsc, granted, allowed }) => [granted - allowed, wsc] }],
  selections: [{ name: "first", select: (population, count) => population.slice(0, count) }],
  readers: [
    { name: "none", extensions: [".none"], read: (file) => ({ warnings: [{ message: file.text() }] }) },
  ],
  writers: [{ name: "n", extension: ".n", writeRules: (rules) => `${rules.length}`, writeDataset: () => "" }],
  exporters: [listing],
});

export async function run(): Promise<string> {
  const engine = await Engine.create({
    plugins: [plugin, "@orebac/plugin-sets"],
    seed: seededRandom(1).integer(0, 9),
    wsc: { convention: "formal" },
    evolutionary: { populationSize: 10 },
    use: { fitnesses: "small" },
  });
  const { objects, rules, acl = engine.grants(objects, rules) } = await engine.load(["tables"]);
  const mined = await engine.mine(acl, { onGeneration: ({ fitness }) => fitness[0] });
  return engine.writer("oral").writeRules(mined.rules, objects.classes);
}
