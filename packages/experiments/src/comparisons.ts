import { allMeasures, groupRuns, type Measure, measures, modelMeans, timeMeasure } from "./measures.js";
import type { Run } from "./run.js";
import { holm, pairedTest, rankBiserial, signedRankTest } from "./significance.js";
import { margin, mean } from "./statistics.js";
import { type Cell, figure, inputOf, type Row } from "./table.js";

interface Comparison {
  /** Any run of the configuration that is compared, on the input. */
  readonly run: Run;
  readonly measure: Measure;
  /** One for each object model that both configurations finished. */
  readonly differences: readonly number[];
}

/** Each configuration against the first, on each input and by each measure. */
export function comparisonRows(inputs: readonly Run[][]): Row[] {
  const comparisons = inputs.flatMap(comparisonsOn);
  const t = testAll(comparisons, pairedTest);
  const rank = testAll(comparisons, signedRankTest);
  return comparisons.map(({ run, measure, differences }, i) => ({
    ...inputOf(run),
    configuration: run.configuration,
    measure: measure.name,
    pairs: figure(differences.length),
    difference: figure(mean(differences), measure.digits),
    "±": figure(margin(differences), measure.digits),
    p: probability(t[i].p),
    "Holm p": probability(t[i].adjusted),
    "rank p": probability(rank[i].p),
    "Holm rank p": probability(rank[i].adjusted),
    effect: figure(rankBiserial(differences), 2),
  }));
}

function comparisonsOn(runs: readonly Run[]): Comparison[] {
  const [baseline, ...others] = groupRuns(runs, "configuration").map((each) => groupRuns(each, "model"));
  const baselineOf = new Map(baseline.map((seeds) => [seeds[0].model, seeds]));
  return others.flatMap((models) => {
    const time = timeMeasure([...baseline, ...models].flat());
    const otherTime = time === measures.seconds ? measures.cpuSeconds : measures.seconds;
    return allMeasures
      .filter((measure) => measure !== otherTime)
      .flatMap((measure) => {
        const differences = models.flatMap(
          (seeds) => difference(baselineOf.get(seeds[0].model) ?? [], seeds, measure) ?? [],
        );
        return differences.length > 0 ? [{ run: models[0][0], measure, differences }] : [];
      });
  });
}

function difference(before: readonly Run[], after: readonly Run[], { of }: Measure): number | undefined {
  if ([...before, ...after].some(({ error }) => error !== undefined)) return undefined;
  const [[from], [to]] = [modelMeans(before, of), modelMeans(after, of)];
  // Rounding errors would otherwise break ties, and pass for differences.
  return from === undefined || to === undefined ? undefined : Math.round((to - from) * 1e10) / 1e10;
}

/** The tests of one measure, on all inputs and configurations, are corrected together. */
function testAll(
  comparisons: readonly Comparison[],
  test: (differences: readonly number[]) => number | undefined,
): { p?: number; adjusted?: number }[] {
  const ps = comparisons.map(({ differences }) => test(differences));
  const families = new Map(
    allMeasures.map((measure) => [
      measure,
      holm(ps.map((p, i) => (comparisons[i].measure === measure ? p : undefined))),
    ]),
  );
  return comparisons.map(({ measure }, i) => ({ p: ps[i], adjusted: families.get(measure)?.[i] }));
}

function probability(value: number | undefined): Cell {
  return value === undefined ? undefined : { value, digits: 4, neverZero: true };
}
