import { join } from "node:path";
import { counted, InputError, quote } from "@orebac/model";
import { controlWarnings } from "./control.js";
import type { Design } from "./design.js";
import { Journal } from "./journal.js";
import { lacksCpuTime } from "./measures.js";
import { forPaper } from "./paper-tables.js";
import { type PlannedRun, plan } from "./plan.js";
import { plotsOf } from "./plots.js";
import { queueRunner } from "./queue/queue-runner.js";
import { renderTables } from "./render.js";
import { replaceOutputs, requireOutsideInputs } from "./results-folder.js";
import type { Run } from "./run.js";
import type { Table } from "./table.js";
import { tablesOf } from "./tables.js";
import { threadRunner } from "./thread-runner.js";

export interface ExperimentOptions {
  /** Where the runs, tables and plots go. Runs that are already there are not made again. */
  readonly folder: string;
  /** All cores by default. */
  readonly threads?: number;
  /** The address of a Redis, to leave the runs to its workers. */
  readonly queue?: string;
  /** How often the queue is looked at, 1000 by default. Its other waits are multiples of this. */
  readonly beatMs?: number;
  readonly retryFailed?: boolean;
  readonly onWarning?: (message: string) => void;
  /** Told first how many runs were already done, and then after each run. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** Makes the runs that the folder lacks, and writes the tables and plots of all of them. */
export async function runExperiment(
  design: Design,
  options: ExperimentOptions,
): Promise<{ runs: Run[]; tables: Table[] }> {
  const { folder, retryFailed, onProgress } = options;
  requireOutsideInputs(folder, design);
  const { runs: planned, files, warnings } = await plan(design);
  for (const warning of warnings) options.onWarning?.(warning);
  const journal = new Journal(join(folder, "runs.jsonl"));
  const pending = planned.filter(
    ({ key }) => !journal.get(key) || (retryFailed && journal.get(key)?.error !== undefined),
  );
  if (options.queue !== undefined) requireNoProgram(pending);
  let done = planned.length - pending.length;
  onProgress?.(done, planned.length);
  await runAll(pending, options, (run) => {
    journal.add(run);
    onProgress?.(++done, planned.length);
  });

  const runs = planned.map(({ key, place }) => ({ ...(journal.get(key) as Run), ...place }));
  const tables = tablesOf(runs);
  const papers = (design.tables ?? []).map((wanted) => forPaper(tables, wanted));
  const outputs = new Map<string, string>([
    ["tables.md", renderTables(tables, "markdown")],
    ["tables.tex", renderTables(tables, "latex")],
    ...tables.map((table) => [`${table.name}.csv`, renderTables([table], "csv")] as const),
    ...papers.map((table) => [`table-${table.name}.tex`, renderTables([table], "latex")] as const),
    ...(await plotsOf(runs)),
  ]);
  const leftOver = replaceOutputs(folder, outputs, files);
  const solved = controlWarnings(runs.filter((_, i) => planned[i].control));
  for (const warning of [...leftOver, ...solved, ...timeWarnings(runs)]) options.onWarning?.(warning);
  return { runs, tables };
}

/** A worker that ran the commands in its jobs would run those of anyone who can reach its Redis. */
function requireNoProgram(pending: readonly PlannedRun[]): void {
  const name = pending.find(({ program }) => program)?.place.configuration;
  if (name !== undefined)
    throw new InputError(
      `the configuration ${quote(name)} has a "program", and a queue's workers run none: make its runs without --queue`,
    );
}

function timeWarnings(runs: readonly Run[]): string[] {
  const lacking = runs.filter(lacksCpuTime).length;
  if (lacking === 0) return [];
  return [
    `no CPU time is known for ${counted(lacking, "run")}, so wall time is compared there: a run has none if it started threads, or was made by an earlier release, or outside Linux by Node before 22.19`,
  ];
}

async function runAll(
  pending: readonly PlannedRun[],
  { queue, threads, beatMs, onWarning }: ExperimentOptions,
  keep: (run: Run) => void,
): Promise<void> {
  if (pending.length === 0) return;
  const runner =
    queue === undefined ? await threadRunner(threads) : await queueRunner(queue, { beatMs, onWarning });
  // The lanes share one iterator, so each takes the next run that no other has.
  // Configurations take turns, so that a change in the machine's load falls on all alike.
  const rest = pending.toSorted((a, b) => a.place.model - b.place.model).values();
  const lane = async (): Promise<void> => {
    for (const run of rest)
      keep({ formatVersion: 1, key: run.key, ...run.place, ...(await runner.run(run)) });
  };
  await Promise.all(Array.from({ length: runner.capacity }, lane)).finally(() => runner.close());
}
