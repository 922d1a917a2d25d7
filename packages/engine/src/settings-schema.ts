import { z } from "zod";

const count = z.int().min(0);
const weight = z.number().min(0);

const plugin = z.union(
  [z.string().min(1), z.tuple([z.string().min(1), z.record(z.string(), z.unknown())]).readonly()],
  'expected a file or package, or one with its options, such as ["./mine.ts", { "rate": 0.3 }]',
);

/** The shape of `orebac.config.json`. */
export const configSchema = z
  .strictObject({
    formatVersion: z.literal(1, "this release reads formatVersion 1"),
    plugins: z.array(plugin),
    algorithm: z.string(),
    seed: count,
    extensions: z.boolean(),
    reverseFields: z.boolean(),
    skipUnknown: z.boolean(),
    expandGroups: z.boolean(),
    aclColumns: z.string(),
    aclQuery: z.string(),
    tables: z.array(z.string()),
    skipTables: z.array(z.string()),
    views: z.boolean(),
    cautious: z.boolean(),
    timeLimit: weight,
    threads: count.min(1),
    mspl: count.min(1),
    mrpl: count.min(1),
    sped: count,
    rped: count,
    mtpl: count,
    mcse: count,
    wsc: z
      .strictObject({
        convention: z.enum(["published", "formal"]),
        conditionWeight: weight,
        constraintWeight: weight,
        actionWeight: weight,
      })
      .partial(),
    greedy: z
      .strictObject({
        numberedTies: z.boolean(),
        skipRepeatedCandidate: z.boolean(),
        grownCandidate: z.boolean(),
        boundedSearch: z.boolean(),
        onePassMerge: z.boolean(),
        keepIdCycles: z.boolean(),
        secondMrpl: z.boolean(),
      })
      .partial(),
    evolutionary: z
      .strictObject({
        populationSize: count.min(1).max(100_000),
        searchGenerations: count,
        tournamentSize: count.min(1),
        improvementGenerations: count,
        greedyShare: weight.max(1),
        variantConjuncts: count.min(1),
        variantConstraints: count.min(1),
        ownTypeProbability: weight.max(1),
        shortPopulation: z.boolean(),
        variantsByConstant: z.boolean(),
        focusedRandomRules: z.boolean(),
        guidedDerivation: z.boolean(),
        simplifyByConstant: z.boolean(),
        crossAtDifferences: z.boolean(),
        mutateBeforeRetyping: z.boolean(),
        bestUsefulRule: z.boolean(),
        mutantReplacesRule: z.boolean(),
        focusedImprovement: z.boolean(),
        cumulativeImprovement: z.boolean(),
      })
      .partial(),
    preset: z.string(),
    weights: z.record(z.string(), weight),
    disable: z.array(z.string()),
    use: z.record(z.string(), z.string()),
  })
  .partial();
