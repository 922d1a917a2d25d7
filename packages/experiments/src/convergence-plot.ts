import type { TopLevelSpec } from "vega-lite";
import type { Checkpoint } from "./convergence.js";
import { modelMeans } from "./measures.js";
import type { Run } from "./run.js";
import { margin, mean } from "./statistics.js";

interface Panel {
  readonly name: string;
  of(checkpoint: Checkpoint, run: Run): number | undefined;
}

type Whose = "best" | "mean";
const LABELS = { best: "best rule", mean: "population mean" };

const diversity: Panel = { name: "diversity", of: (point) => point.diversity };

const component = (whose: Whose, at: number, name: string): Panel => ({
  name: `${LABELS[whose]}: ${name}`,
  of: (point) => point[whose]?.[at],
});

/** FRR itself would favour a run of many searches, whose last ones have little left to miss. */
const newGrants = (whose: Whose): Panel => ({
  name: `${LABELS[whose]}: new grants, % of ACL`,
  of: ({ uncovered, [whose]: fitness }, { sizes }) =>
    fitness && uncovered && sizes ? (100 * (uncovered - fitness[1])) / sizes.grants : undefined,
});

/** A fitness of four components is read as the built-in ones are: ⟨FAR, FRR, ID, WSC⟩. */
function panelsFor(fitness: readonly number[]): Panel[] {
  if (fitness.length !== 4) {
    const numbered = (whose: Whose): Panel[] =>
      fitness.map((_, at) => component(whose, at, `fitness ${at + 1}`));
    return [...numbered("best"), diversity, ...numbered("mean")];
  }
  return [
    newGrants("best"),
    component("best", 3, "WSC"),
    diversity,
    newGrants("mean"),
    component("mean", 3, "WSC"),
    component("mean", 0, "false acceptances"),
  ];
}

/** For each input, the course of an average search, with its 95% interval over the object models. */
export function convergencePlot(groups: readonly Run[][], hasSizes: boolean): TopLevelSpec {
  const values = groups.flatMap((runs) => {
    const { input, size, configuration } = runs[0];
    const course = runs.find(({ convergence }) => convergence)?.convergence ?? [];
    if (course.length < 2) return [];
    const where = hasSizes && size ? `${input}, N = ${size}` : input;
    return panelsFor(course[0].best).flatMap(({ name, of }) =>
      course.flatMap(({ generation }) => {
        const means = modelMeans(runs, (run) => {
          const point = run.convergence?.findLast((each) => each.generation <= generation);
          return point && of(point, run);
        });
        const [centre, half = 0] = [mean(means), margin(means)];
        if (centre === undefined) return [];
        return {
          configuration,
          panel: `${where}\n${name}`,
          generation,
          centre,
          low: centre - half,
          high: centre + half,
        };
      }),
    );
  });
  const last = values.reduce((most, { generation }) => Math.max(most, generation), 1);
  const ticks = [0, ...Array.from(String(last), (_, power) => 10 ** power).slice(last >= 100 ? 1 : 0)];
  const y = {
    type: "quantitative",
    title: null,
    scale: { zero: false },
    axis: { tickCount: 5, minExtent: 35 },
  } as const;
  const distinct = (key: "panel" | "configuration"): string[] => [
    ...new Set(values.map((value) => value[key] as string)),
  ];
  // A configuration with no course keeps its colour, so that the others have the same in every plot.
  const domain = [...new Set(groups.map(([run]) => run.configuration as string))];
  return {
    title: "An average search: means over object models, with 95% intervals",
    data: { values },
    facet: {
      field: "panel",
      title: null,
      sort: distinct("panel"),
      header: { labelFontSize: 12, labelExpr: "split(datum.value, '\\n')" },
    },
    columns: 3,
    resolve: { scale: { x: "independent", y: "independent" } },
    spec: {
      width: 220,
      height: 170,
      encoding: {
        x: {
          field: "generation",
          type: "quantitative",
          scale: { type: "symlog", constant: 10, nice: false },
          axis: { values: ticks },
        },
        color: {
          field: "configuration",
          type: "nominal",
          scale: { domain },
          legend: { symbolOpacity: 1, values: distinct("configuration") },
        },
      },
      layer: [
        {
          mark: { type: "area", opacity: 0.15 },
          encoding: { y: { ...y, field: "low" }, y2: { field: "high" } },
        },
        { mark: "line", encoding: { y: { ...y, field: "centre" } } },
      ],
    },
  };
}
