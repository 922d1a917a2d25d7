import type { TopLevelSpec } from "vega-lite";
import type { Checkpoint } from "./convergence.js";
import { modelMeans } from "./measures.js";
import type { Run } from "./run.js";
import { margin, mean } from "./statistics.js";

interface Panel {
  readonly name: string;
  of(checkpoint: Checkpoint): number | undefined;
}

/** The built-in fitnesses are ⟨FAR, FRR, ID, WSC⟩. Of any other, the meaning of the components is unknown. */
function panelsFor(components: number): Panel[] {
  const ofRules = (["best", "mean"] as const).flatMap((which): Panel[] => {
    const whose = which === "best" ? "best rule" : "population mean";
    if (components !== 4)
      return Array.from({ length: components }, (_, at) => ({
        name: `${whose}: fitness ${at + 1}`,
        of: (point) => point[which]?.[at],
      }));
    return [
      {
        name: `${whose}: new grants`,
        // FRR alone would favour a run of many searches, whose last ones have little left to miss.
        of: ({ uncovered, [which]: fitness }) => (fitness && uncovered ? uncovered - fitness[1] : undefined),
      },
      { name: `${whose}: WSC`, of: (point) => point[which]?.[3] },
    ];
  });
  return [...ofRules, { name: "diversity", of: (point) => point.diversity }];
}

/** A row of panels for each input: the course of an average search, with its 95% interval over the object models. */
export function convergencePlot(groups: readonly Run[][], hasSizes: boolean): TopLevelSpec {
  const values = groups.flatMap((runs) => {
    const { input, size, configuration } = runs[0];
    const course = runs.find(({ convergence }) => convergence)?.convergence ?? [];
    return panelsFor(course[0].best.length).flatMap(({ name, of }) =>
      course.flatMap(({ generation }) => {
        const means = modelMeans(runs, ({ convergence }) => {
          const point = convergence?.findLast((each) => each.generation <= generation);
          return point && of(point);
        });
        const [centre, half = 0] = [mean(means), margin(means)];
        if (centre === undefined) return [];
        return {
          input: hasSizes && size ? `${input}, N = ${size}` : input,
          configuration,
          panel: name,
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
  const y = { type: "quantitative", title: null, scale: { zero: false }, axis: { tickCount: 5 } } as const;
  const header = { labelFontSize: 12 };
  return {
    title: "An average search: means over object models, with 95% intervals",
    data: { values },
    facet: {
      row: { field: "input", title: null, sort: [...new Set(values.map(({ input }) => input))], header },
      column: { field: "panel", title: null, sort: [...new Set(values.map(({ panel }) => panel))], header },
    },
    resolve: { scale: { y: "independent" } },
    spec: {
      width: 170,
      height: 190,
      encoding: {
        x: {
          field: "generation",
          type: "quantitative",
          scale: { type: "symlog", constant: 10, nice: false },
          axis: { values: ticks },
        },
        color: { field: "configuration", type: "nominal", sort: null, legend: { symbolOpacity: 1 } },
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
