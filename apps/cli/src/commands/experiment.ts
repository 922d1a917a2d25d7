import { existsSync } from "node:fs";
import { join, parse } from "node:path";
import { mergeSettings } from "@orebac/engine";
import type { Design, TableFormat } from "@orebac/experiments";
import { withoutCredentials, writeStandardOutput } from "@orebac/formats";
import { counted, InputError, unknownName } from "@orebac/model";
import { type Command, Option } from "commander";
import { locatePlugin } from "../bundled-plugins.js";
import { configure } from "../job.js";
import { beatOption, command, type Flags, threadsOption } from "../options.js";
import { tell, warn } from "../output.js";
import { ProgressBar } from "../progress.js";
import { wholeNumber } from "../values.js";

interface ExperimentFlags extends Flags {
  readonly format: TableFormat;
  readonly models?: number;
  readonly queue?: string;
  readonly beatMs?: number;
  readonly retryFailed?: boolean;
}

export function experimentCommand(): Command {
  return command(
    "experiment",
    "Run or resume an experiment, and print its tables. Exits 1 if a run failed.",
    "similarity --models 5",
    "the folder for runs, tables and plots (default: results/NAME)",
  )
    .argument("<design>", "a JSON file, or a built-in study: sizes, similarity, ablation, operators, timing")
    .option("--models <n>", "object models for each built-in dataset", wholeNumber(1, 10_000))
    .addOption(threadsOption())
    .option("--queue <url>", "leave the runs to the workers of this Redis: redis://HOST:PORT")
    .addOption(beatOption())
    .option("--retry-failed", "make failed runs again")
    .addOption(
      new Option("--format <name>", "of the printed tables")
        .choices(["text", "markdown", "csv", "latex"])
        .default("text"),
    )
    .action(run);
}

async function run(name: string, flags: ExperimentFlags): Promise<void> {
  const { presets, readDesign, renderTables, runExperiment } = await import("@orebac/experiments");
  const isPreset = Object.hasOwn(presets, name);
  if (!isPreset && !existsSync(name)) {
    const names = Object.keys(presets);
    throw new InputError(
      `${unknownName("file or study", withoutCredentials(name), names)} (the studies are ${names.join(", ")})`,
    );
  }
  const given = isPreset ? presets[name] : await readDesign(name);
  const { seed, threads, ...common } = (await configure(flags)).config;
  const design: Design = {
    ...given,
    models: flags.models ?? given.models,
    seeds: given.seeds ?? (seed === undefined ? undefined : [seed]),
    configurations: given.configurations.map((each) =>
      mergeSettings(common as typeof each, { ...each, plugins: each.plugins?.map(locatePlugin) }),
    ),
  };
  const folder = flags.output ?? join("results", parse(name).name);
  let bar: ProgressBar | undefined;
  const onProgress = (done: number, total: number): void => {
    if (!bar)
      tell(
        `${counted(total, "run")}, ${done} already in ${folder}${flags.queue && done < total ? "; waiting for workers" : ""}`,
      );
    bar ??= new ProgressBar(total, "runs");
    bar.show(done);
  };
  const { runs, tables } = await runExperiment(design, {
    ...flags,
    threads,
    folder,
    onWarning: (message) => {
      bar?.clear();
      warn([{ message }]);
    },
    onProgress,
  }).finally(() => bar?.clear());
  writeStandardOutput(renderTables(tables, flags.format));
  const failed = runs.filter(({ error }) => error !== undefined).length;
  if (failed > 0) process.exitCode = 1;
  tell(
    `${failed > 0 ? `${counted(failed, "run")} FAILED (--retry-failed makes them again); ` : ""}runs, tables and plots are in ${folder}`,
  );
}
