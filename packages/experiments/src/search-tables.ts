import { effortMeasures, fieldOf, type Measure, modelMeans, statisticOf } from "./measures.js";
import type { Run } from "./run.js";
import { mean } from "./statistics.js";
import { type Cell, figure, inputOf, type Row } from "./table.js";

const meanOf = (runs: readonly Run[], { of, digits }: Omit<Measure, "name">): Cell =>
  figure(mean(modelMeans(runs, of)), digits);

/** The work of one configuration's searches on one input, if it has any. */
export function effortRow(runs: readonly Run[]): Row[] {
  const cells = Object.values(effortMeasures).map((measure) => [measure.name, meanOf(runs, measure)]);
  if (cells.every(([, cell]) => cell === undefined)) return [];
  return [{ ...inputOf(runs[0]), configuration: runs[0].configuration, ...Object.fromEntries(cells) }];
}

/** A row for each genetic operator that one configuration applied on one input. */
export function operatorRows(runs: readonly Run[]): Row[] {
  return ["search", "improvement"].flatMap((phase) => {
    const key = `${phase}Operators`;
    const operators = new Set(runs.flatMap((run) => Object.keys(fieldOf(run.statistics, key) ?? {})));
    return [...operators].flatMap((operator) => {
      const counts =
        (count: string): Measure["of"] =>
        (run) =>
          statisticOf(run, key, operator, count);
      if (!runs.some(counts("applications"))) return [];
      return {
        ...inputOf(runs[0]),
        configuration: runs[0].configuration,
        phase,
        operator,
        applications: meanOf(runs, { of: counts("applications"), digits: 0 }),
        survived: meanOf(runs, { of: counts("survived"), digits: 1 }),
        "became best": meanOf(runs, { of: counts("becameBest"), digits: 1 }),
      };
    });
  });
}
