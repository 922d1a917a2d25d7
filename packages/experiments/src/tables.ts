import { withBestMarked } from "./best.js";
import { comparisonRows } from "./comparisons.js";
import { findingKinds } from "./evidence.js";
import {
  findingMeasures,
  groupRuns,
  logMeasures,
  type Measure,
  measures,
  modelMeans,
  ownMeasures,
  timeMeasure,
  withOwnErrors,
} from "./measures.js";
import type { Run, Sizes } from "./run.js";
import { effortRow, operatorRows } from "./search-tables.js";
import { deviation, logLogSlope, margin, mean } from "./statistics.js";
import { type Cell, figure, inputOf, type Row, type Table, table } from "./table.js";

/** The tables that the runs have something to say in. */
export function tablesOf(runs: readonly Run[]): Table[] {
  const mined = withOwnErrors(runs).filter(({ configuration }) => configuration !== undefined);
  const inputs = groupRuns(mined, "input", "size");
  const configurations = inputs.flatMap((input) => groupRuns(input, "configuration"));
  const tables = [
    table("sizes", "Policy sizes, as means", groupRuns(runs, "input", "size").map(sizeRow)),
    table(
      "results",
      "Results: means over object models, with standard deviations (sd) and the 95% interval of the time (±)",
      configurations.map(resultRow),
    ),
    table("findings", "Findings against the planted errors, as means", configurations.flatMap(findingRows)),
    table("logs", "Rules from logs against what was held out, as means", configurations.flatMap(logRow)),
    table("effort", "The work of the evolutionary searches, as means", configurations.flatMap(effortRow)),
    table(
      "operators",
      "What became of each genetic operator's offspring in a run, as means",
      configurations.flatMap(operatorRows),
    ),
    table(
      "comparisons",
      "Differences from the first configuration, by object model: 95% intervals (±), paired t-tests (p), signed-rank tests and rank-biserial effects",
      comparisonRows(inputs),
    ),
    table(
      "slopes",
      "Running time against grants: the slope on logarithmic axes",
      groupRuns(mined, "input", "configuration").flatMap(slopeRow),
    ),
    table(
      "failures",
      "Failed runs, which are in no mean",
      runs.filter(({ error }) => error !== undefined).map(failureRow),
    ),
  ];
  return tables.filter(({ rows }) => rows.length > 0).map(withBestMarked);
}

function sizeRow(runs: readonly Run[]): Row {
  const models = groupRuns(
    runs.filter(({ sizes }) => sizes),
    "model",
  ).map(([first]) => first);
  const of = (key: keyof Sizes, digits?: number): Cell =>
    figure(mean(modelMeans(models, ({ sizes }) => sizes?.[key])), digits);
  return {
    ...inputOf(runs[0]),
    models: figure(models.length),
    rules: of("rules"),
    "conditions per rule": of("conditionsPerRule", 2),
    "constraints per rule": of("constraintsPerRule", 2),
    classes: of("classes"),
    objects: of("objects"),
    "fields per object": of("fieldsPerObject", 1),
    grants: of("grants"),
  };
}

function resultRow(runs: readonly Run[]): Row {
  const by = (statistic: typeof mean, { of, digits }: Omit<Measure, "name">): Cell =>
    figure(statistic(modelMeans(runs, of)), digits);
  const time = timeMeasure(runs);
  return {
    ...inputOf(runs[0]),
    configuration: runs[0].configuration,
    runs: figure(runs.length),
    failed: figure(runs.filter(({ error }) => error !== undefined).length || undefined),
    agreement: by(mean, measures.agreement),
    syntactic: by(mean, measures.syntactic),
    "syn. sd": by(deviation, measures.syntactic),
    semantic: by(mean, measures.semantic),
    "sem. sd": by(deviation, measures.semantic),
    WSC: by(mean, measures.wsc),
    "reference WSC": by(mean, { of: ({ scores }) => scores?.referenceWsc, digits: 1 }),
    [ownMeasures.wrongGrants.name]: by(mean, ownMeasures.wrongGrants),
    [ownMeasures.wrongDenials.name]: by(mean, ownMeasures.wrongDenials),
    [measures.wrongGrants.name]: by(mean, measures.wrongGrants),
    [measures.wrongDenials.name]: by(mean, measures.wrongDenials),
    seconds: by(mean, measures.seconds),
    [measures.cpuSeconds.name]: time === measures.cpuSeconds ? by(mean, time) : undefined,
    "±": by(margin, time),
  };
}

function findingRows(runs: readonly Run[]): Row[] {
  const scored = runs.filter(({ scores }) => scores?.findings);
  const by = ({ of, digits }: Omit<Measure, "name">): Cell => figure(mean(modelMeans(scored, of)), digits);
  const kinds = findingKinds.filter((kind) => scored.some(({ scores }) => scores?.findings?.[kind]));
  return kinds.map((kind) => {
    const count = (key: "planted" | "found"): Cell =>
      by({ of: ({ scores }) => scores?.findings?.[kind]?.[key] ?? 0, digits: 1 });
    const { precision, recall, jaccard } = findingMeasures(kind);
    return {
      ...inputOf(runs[0]),
      configuration: runs[0].configuration,
      finding: kind,
      planted: count("planted"),
      found: count("found"),
      precision: by(precision),
      recall: by(recall),
      Jaccard: by(jaccard),
    };
  });
}

function logRow(runs: readonly Run[]): Row[] {
  if (!runs.some(({ scores }) => scores?.log)) return [];
  const by = ({ of, digits }: Omit<Measure, "name">): Cell => figure(mean(modelMeans(runs, of)), digits);
  const { recall, wronglyGranted, completenessError } = logMeasures;
  return [
    {
      ...inputOf(runs[0]),
      configuration: runs[0].configuration,
      agreement: by(measures.agreement),
      [recall.name]: by(recall),
      [wronglyGranted.name]: by(wronglyGranted),
      completeness: by({ of: ({ scores }) => scores?.log?.completeness, digits: 3 }),
      estimated: by({ of: ({ scores }) => scores?.log?.estimatedCompleteness, digits: 3 }),
      [completenessError.name]: by(completenessError),
    },
  ];
}

function slopeRow(runs: readonly Run[]): Row[] {
  const time = timeMeasure(runs);
  const points = groupRuns(
    runs.filter(({ seconds }) => seconds),
    "size",
  )
    .map(
      (group) =>
        [mean(modelMeans(group, ({ sizes }) => sizes?.grants)), mean(modelMeans(group, time.of))] as [
          number,
          number,
        ],
    )
    .filter(([, seconds]) => seconds > 0);
  const slope = logLogSlope(points);
  const { input, configuration } = runs[0];
  return slope === undefined
    ? []
    : [{ input, configuration, sizes: figure(points.length), slope: figure(slope, 2) }];
}

function failureRow(run: Run): Row {
  return {
    ...inputOf(run),
    model: figure(run.model),
    configuration: run.configuration,
    seed: figure(run.seed),
    error: run.error,
  };
}
