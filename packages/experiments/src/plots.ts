import { escapeControls } from "@orebac/model";
import type { TopLevelSpec } from "vega-lite";
import { convergencePlot } from "./convergence-plot.js";
import { findingKinds } from "./evidence.js";
import {
  findingMeasures,
  groupRuns,
  logMeasures,
  type Measure,
  measures,
  modelMeans,
  timeMeasure,
} from "./measures.js";
import type { Run } from "./run.js";
import { margin, mean } from "./statistics.js";

const config = {
  font: "sans-serif",
  legend: { orient: "bottom", columns: 2, title: null, labelLimit: 400 },
  axis: { labelLimit: 300 },
} as const;
const color = { field: "configuration", type: "nominal", sort: null } as const;

export const plotFiles = [
  "results.svg",
  "findings.svg",
  "logs.svg",
  "completeness.svg",
  "convergence.svg",
  "time.svg",
] as const;
type Plot = [file: (typeof plotFiles)[number], svg: string];

/** The plots that the runs allow, as file names and SVG. */
export async function plotsOf(runs: readonly Run[]): Promise<Plot[]> {
  const scored = runs.filter(({ scores }) => scores);
  if (scored.length === 0) return [];
  const groups = groupRuns(scored, "input", "size", "configuration");
  const hasSizes = groupRuns(scored, "input", "size").length > groupRuns(scored, "input").length;
  const plots: Plot[] = [["results.svg", await draw(meansPlot(groups, Object.values(measures), hasSizes))]];
  if (scored.some(({ scores }) => Object.keys(scores?.findings ?? {}).length > 0)) {
    const shown = findingKinds.flatMap((kind) => Object.values(findingMeasures(kind)));
    plots.push(["findings.svg", await draw(meansPlot(groups, shown, hasSizes))]);
  }
  const logged = groups.filter(([{ scores }]) => scores?.log);
  if (logged.length > 0) {
    const shown = [measures.agreement, logMeasures.recall, logMeasures.wronglyGranted];
    plots.push(["logs.svg", await draw(meansPlot(logged, shown, hasSizes))]);
  }
  const estimated = scored.filter(({ scores }) => scores?.log?.estimatedCompleteness !== undefined);
  if (estimated.length > 0) plots.push(["completeness.svg", await draw(completenessPlot(estimated))]);
  if (scored.some(({ convergence = [] }) => convergence.length > 1))
    plots.push(["convergence.svg", await draw(convergencePlot(groups, hasSizes))]);
  if (hasSizes) plots.push(["time.svg", await draw(timePlot(groups))]);
  return plots;
}

function interval(runs: readonly Run[], { of }: Measure): { mean?: number; low: number; high: number } {
  const values = modelMeans(runs, of);
  const [centre = 0, half = 0] = [mean(values), margin(values)];
  return { mean: mean(values), low: centre - half, high: centre + half };
}

/** A panel for each measure, with each configuration's mean and 95% interval on each input. */
function meansPlot(groups: readonly Run[][], shown: readonly Measure[], hasSizes: boolean): TopLevelSpec {
  const values = shown.flatMap((measure) =>
    groups.map((runs) => {
      const { input, size, configuration } = runs[0];
      return {
        input: hasSizes && size ? `${input}, N = ${size}` : input,
        configuration,
        measure: measure.name,
        ...interval(runs, measure),
      };
    }),
  );
  // Without a format, a panel whose means are all 1 is labelled 1.000000.
  const axis = { tickCount: 5, format: ".6~r" };
  const x = { type: "quantitative", title: null, scale: { zero: false }, axis } as const;
  return {
    title: "Means over object models, with 95% intervals",
    data: { values: values.filter((value) => value.mean !== undefined) },
    facet: {
      field: "measure",
      title: null,
      sort: shown.map(({ name }) => name),
      header: { labelFontSize: 12 },
    },
    columns: 3,
    resolve: { scale: { x: "independent" } },
    spec: {
      width: 200,
      height: { step: 12 },
      encoding: { y: { field: "input", type: "nominal", title: null, sort: null }, yOffset: color, color },
      layer: [
        { mark: "rule", encoding: { x: { ...x, field: "low" }, x2: { field: "high" } } },
        {
          mark: { type: "point", filled: true, opacity: 1, size: 40 },
          encoding: { x: { ...x, field: "mean" } },
        },
      ],
    },
  };
}

/** A point for each run, and the diagonal that a right estimate lies on. */
function completenessPlot(runs: readonly Run[]): TopLevelSpec {
  const values = runs.map(({ input, configuration, scores }) => ({ input, configuration, ...scores?.log }));
  const share = {
    type: "quantitative",
    scale: { domain: [0, 1] as number[] },
    axis: { tickCount: 5 },
  } as const;
  return {
    title: "Completeness of each log",
    data: { values },
    facet: { field: "input", title: null, sort: null, header: { labelFontSize: 12 } },
    columns: 3,
    spec: {
      width: 200,
      height: 200,
      layer: [
        {
          mark: { type: "rule", color: "gray", strokeDash: [4, 4] },
          // One line for the panel, not one for each run.
          transform: [{ sample: 1 }],
          encoding: { x: { datum: 0 }, y: { datum: 0 }, x2: { datum: 1 }, y2: { datum: 1 } },
        },
        {
          mark: { type: "point", size: 40 },
          encoding: {
            x: { ...share, field: "completeness", title: "true" },
            y: { ...share, field: "estimatedCompleteness", title: "estimated" },
            color,
          },
        },
      ],
    },
  };
}

function timePlot(groups: readonly Run[][]): TopLevelSpec {
  const time = timeMeasure(groups.flat());
  const values = groups.map((runs) => {
    const { mean: seconds = 0, low, high } = interval(runs, time);
    const grants = mean(modelMeans(runs, ({ sizes }) => sizes?.grants));
    // A logarithmic axis cannot show an interval that reaches zero.
    return {
      input: runs[0].input,
      configuration: runs[0].configuration,
      grants,
      seconds,
      low: Math.max(low, seconds / 10),
      high,
    };
  });
  const axis = { type: "quantitative", scale: { type: "log", nice: false, padding: 12 } } as const;
  return {
    title: "Running time, with 95% intervals",
    data: { values: values.filter(({ grants, seconds }) => grants && seconds) },
    facet: { field: "input", title: null, header: { labelFontSize: 12 } },
    columns: 2,
    spec: {
      width: 320,
      height: 240,
      encoding: { x: { ...axis, field: "grants" }, color },
      layer: [
        {
          mark: { type: "line", point: true },
          encoding: { y: { ...axis, field: "seconds", title: time.name } },
        },
        { mark: "rule", encoding: { y: { ...axis, field: "low", title: time.name }, y2: { field: "high" } } },
      ],
    },
  };
}

async function draw(spec: TopLevelSpec): Promise<string> {
  const [{ parse, View }, { compile }] = await Promise.all([import("vega"), import("vega-lite")]);
  // Names are escaped before the layout measures them.
  const shown = JSON.parse(JSON.stringify(spec), (_, value) =>
    typeof value === "string" ? escapeControls(value) : value,
  );
  return `${await new View(parse(compile({ ...shown, config }).spec), { renderer: "none" }).toSVG()}\n`;
}
