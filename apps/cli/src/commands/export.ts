import { checkExport, type ExportCheck } from "@orebac/evaluator";
import { compareNamedGrants } from "@orebac/evaluator/internal";
import { writeDifferenceCsv, writeFolder, writeStandardOutput } from "@orebac/formats";
import { writeNamedDifferenceCsv } from "@orebac/formats/internal";
import { type Acl, counted, InputError, type Rule, seededRandom } from "@orebac/model";
import type { Export, Exporter, ExportOptions } from "@orebac/plugin";
import type { Command } from "commander";
import { bundledExporters } from "../bundled-plugins.js";
import { Job } from "../job.js";
import { aclOption, type Flags, inputCommand } from "../options.js";
import { tell } from "../output.js";
import { ProgressBar } from "../progress.js";
import { uninterrupted } from "../signals.js";
import { actionsByCommand, wholeNumber } from "../values.js";

interface ExportFlags extends Flags, ExportOptions {
  readonly to: string;
  readonly check?: boolean;
  readonly denials?: number;
}

const MANY_REQUESTS = 20_000;

export function exportCommand(): Command {
  return inputCommand(
    "export",
    "Write a policy and its objects for another engine.",
    "exports --policy policy.oral --to cedar -o cedar --check",
    "the folder to write to",
  )
    .option("--policy <file>", "the rules (default: those of the input)")
    .option("--to <name>", "the exporter", "cedar")
    .option(
      "--check",
      "ask the other engine about every grant and a sample of denials; exit 1, and write nothing, if it disagrees",
    )
    .option("--denials <n|all>", "how many to sample, beside the near misses (default: 2000)", (text) =>
      text === "all" ? Number.POSITIVE_INFINITY : wholeNumber(0)(text),
    )
    .option("--seed <n>", "the seed of that sample (default: 1)", wholeNumber(0))
    .option(
      "--rls <command=action,...>",
      "for postgres: also write row-level security, such as select=read,update=edit",
      actionsByCommand,
    )
    .option("--since <folder>", "also write what to delete and to add since that earlier export")
    .addOption(aclOption())
    .action(run);
}

async function run(paths: string[], flags: ExportFlags): Promise<void> {
  if (flags.output === undefined && !flags.check)
    throw new InputError("an export needs a folder: name one with -o");
  const job = await Job.start(paths, flags, {
    writesFolder: true,
    onlyForPolicy: true,
    withoutAcl: !flags.check,
    plugins: await bundledExporters(),
  });
  const exporter = job.engine.exporter(flags.to);
  const rules = job.policy();
  const exported = await exporter.export({
    objects: job.data.objects,
    rules,
    formatVersion: job.data.formatVersion,
    source: job.data.source?.(),
    options: optionsFor(exporter, flags),
  });
  if (flags.check && !(await agrees(job, exported, rules, flags))) {
    process.exitCode = 1;
    return;
  }
  for (const note of exported.notes ?? []) tell(note);
  if (flags.output === undefined) return;
  const folder = flags.output;
  await uninterrupted(() => {
    writeFolder(folder, exported.files, job);
    tell(`wrote ${[...exported.files.keys()].join(", ")} to ${folder}`);
  });
}

function optionsFor({ name, takes = [] }: Exporter, { rls, since }: ExportFlags): ExportOptions {
  const options = { ...(rls && { rls }), ...(since !== undefined && { since }) };
  const stray = Object.keys(options).find((option) => !takes.some((each) => each === option));
  if (stray) throw new InputError(`the exporter "${name}" does not take --${stray}`);
  return options;
}

async function agrees(
  job: Job,
  exported: Export,
  rules: readonly Rule[],
  { to, denials: count }: ExportFlags,
): Promise<boolean> {
  const { data, engine } = job;
  const hasAcl = data.acl !== undefined || data.rules.length > 0;
  const acl = hasAcl ? job.acl() : engine.grants(data.objects, rules);
  const truth = hasAcl ? "the ACL" : "the policy";
  if (exported.grants) return agreesWhole(await exported.grants(), acl, truth, to, exported.standIn);
  if (!exported.open) throw new InputError(`the exporter "${to}" has no engine to check with`);
  let bar: ProgressBar | undefined;
  const onProgress = (asked: number, total: number): void => {
    if (!bar && total > MANY_REQUESTS)
      tell(`asking ${to} about ${counted(total, "request")}, which will take a while`);
    bar ??= new ProgressBar(total, "requests");
    bar.show(asked);
  };
  const decide = await exported.open();
  if (decide.standIn) tell(`answering for ${to}: ${decide.standIn}`);
  let check: ExportCheck;
  try {
    check = checkExport(decide, rules, acl, {
      random: seededRandom(engine.settings.seed ?? 1),
      denials: count,
      onProgress,
    });
  } finally {
    bar?.clear();
    decide.close?.();
  }
  const { denials, extra, missing } = check;
  const answerer = decide.standIn ? `the stand-in for ${to}` : to;
  if (extra.size + missing.size === 0) {
    tell(
      `checked: ${answerer} agrees with ${truth} on all ${counted(acl.size, "grant")} and on ${counted(denials, "denial")}`,
    );
    return true;
  }
  writeStandardOutput(writeDifferenceCsv({ extra, missing }));
  tell(
    `${answerer} disagrees with ${truth}: ${counted(extra.size, "extra grant")}, ${missing.size} missing; nothing is written`,
  );
  return false;
}

function agreesWhole(
  given: readonly string[][],
  acl: Acl,
  truth: string,
  to: string,
  standIn?: string,
): boolean {
  if (standIn) tell(`answering for ${to}: ${standIn}`);
  const answerer = standIn ? `the stand-in for ${to}` : to;
  const { extra, missing } = compareNamedGrants(given, acl);
  if (extra.length + missing.length === 0) {
    tell(`checked: ${answerer} gives all ${counted(acl.size, "grant")} of ${truth}, and no other`);
    return true;
  }
  writeStandardOutput(writeNamedDifferenceCsv({ extra, missing }));
  tell(
    `${answerer} disagrees with ${truth}: ${counted(extra.length, "extra grant")}, ${missing.length} missing; nothing is written`,
  );
  return false;
}
