import { Engine } from "@orebac/engine";
import type { GeneticOperator } from "@orebac/genetic-operators";
import { meaningOf, seededRandom } from "@orebac/model";
import type { Plugin } from "@orebac/plugin";
import { checkExporterLaws, checkLogReadingLaws, checkReaderLaws, checkWriterLaws } from "./format-laws.js";
import { checkGeneticLaws } from "./genetic-laws.js";
import { checkMiningLaws } from "./mining-laws.js";
import { checkOperatorLaws } from "./operator-laws.js";
import { checkPolicyLaws } from "./policy-laws.js";
import { type RandomPolicyOptions, randomPolicy } from "./random-policy.js";

export interface CheckOptions extends Pick<RandomPolicyOptions, "samples"> {
  /** How many random policies to try; 20 by default. */
  readonly runs?: number;
  readonly seed?: number;
  /** Text by file name, for the plugin's readers. Each file must load. */
  readonly files?: Readonly<Record<string, string>>;
  /** Other plugins to load beside it. */
  readonly plugins?: readonly Plugin[];
}

/** Enough to exercise every operator. */
const BRIEF_EVOLUTION = { populationSize: 20, searchGenerations: 60, improvementGenerations: 40 };
const SHORT_PATHS = { mspl: 2, mrpl: 2, sped: 0, rped: 0, mtpl: 2 };

/**
 * Holds a plugin's contributions at every extension point, and the built-in ones beside them, against their
 * contracts, and has every miner work with them. The same seed tries the same cases.
 * @throws ContractViolation with a counterexample, or the error that the plugin caused.
 */
export async function checkPlugin(
  plugin: Plugin,
  { samples = {}, runs = 20, seed = 1, files = {}, plugins = [] }: CheckOptions = {},
): Promise<void> {
  const options = { plugins: [...plugins, plugin], evolutionary: BRIEF_EVOLUTION, ...SHORT_PATHS };
  const engine = await Engine.create(options);
  const { language } = engine;
  // A factory is made by the container, and is checked as the miners run.
  const genetic = [...(plugin.searchOperators ?? []), ...(plugin.improvementOperators ?? [])].filter(
    (operator): operator is GeneticOperator => "mutate" in operator || "cross" in operator,
  );
  await checkReaderLaws(engine, plugin, files);
  await checkLogReadingLaws(engine, plugin);
  for (let run = seed; run < seed + runs; run++) {
    checkOperatorLaws(language, { Boolean: [true, false], ...samples }, seededRandom(run));
    const dataset = randomPolicy(run, { language, samples, size: 5 });
    const acl = meaningOf(dataset.objects, dataset.rules);
    await checkPolicyLaws(engine, dataset, acl);
    await checkWriterLaws(engine, plugin, dataset);
    await checkExporterLaws(engine, plugin, dataset, acl, seededRandom(run));
    if (acl.size === 0) continue;
    for (const operator of genetic) checkGeneticLaws(operator, acl, run);
    await checkMiningLaws({ ...options, seed: run }, engine.registrations(), plugin.name, acl);
  }
}
