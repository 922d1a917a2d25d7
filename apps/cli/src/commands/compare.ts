import { writeGainsCsv } from "@orebac/formats";
import { printConstant } from "@orebac/grammar/printer";
import { counted, escapeControls } from "@orebac/model";
import { differenceOf, type Impact, impactOf, type Shift } from "@orebac/revise";
import type { Command } from "commander";
import { changesOf, countChanges, listChanges } from "../changes.js";
import { Job } from "../job.js";
import { type Flags, inputCommand, withWscOptions } from "../options.js";

interface CompareFlags extends Flags {
  readonly reference?: string;
  readonly json?: boolean;
  readonly grants?: string;
}

const MOST_AFFECTED = 10;

export function compareCommand(): Command {
  const command = inputCommand(
    "compare",
    "Print how a policy differs from a reference policy: in size, in rules, and in who gains and loses what.",
    "objects.oral --policy mined.oral --reference original.oral",
  )
    .requiredOption("--policy <file>", "the rules to measure")
    .option("--reference <file>", "the rules to compare with (default: those of the input, simplified)")
    .option("--grants <file>", "write every grant that is gained or lost, as CSV")
    .option("--json", "print JSON");
  return withWscOptions(command).action(async (paths: string[], flags: CompareFlags): Promise<void> => {
    const job = await Job.start(paths, flags);
    const { objects } = job.data;
    const rules = job.policy();
    const reference =
      flags.reference === undefined
        ? job.engine.simplify(objects, job.ownRules("--reference"))
        : await job.readRules(flags.reference);
    const result = job.engine.compare(objects, rules, reference);
    const grantsFile = job.extraOutput(flags.grants);
    const revision = differenceOf(reference, rules, objects.classes);
    const changes = changesOf(revision, objects.classes);
    const impact = impactOf(revision, objects);
    const grants = {
      gained: impact.gained.size,
      lost: impact.lost.size,
      actions: impact.actions,
      subjects: impact.subjects.length,
      mostAffected: impact.subjects.slice(0, MOST_AFFECTED),
    };
    const lines = [
      `policy                ${counted(result.policy.rules, "rule")}, WSC ${result.policy.wsc}`,
      `reference             ${counted(result.reference.rules, "rule")}, WSC ${result.reference.wsc}`,
      `syntactic similarity  ${result.syntacticSimilarity.toFixed(3)}`,
      `semantic similarity   ${result.semanticSimilarity.toFixed(3)}`,
      `rules                 ${countChanges(changes)}`,
      `grants                ${grants.gained} gained, ${grants.lost} lost`,
      ...paragraph(listChanges(changes)),
      ...describeImpact(impact),
    ];
    await job.emit(
      escapeControls(
        `${flags.json ? JSON.stringify({ formatVersion: 1, ...result, changes, grants }, null, 2) : lines.join("\n")}\n`,
      ),
    );
    await grantsFile?.(writeGainsCsv(impact));
  });
}

function describeImpact({ actions, subjects }: Impact): string[] {
  if (subjects.length === 0) return [];
  const line = ({ name, gained, lost }: Shift): string =>
    `  ${printConstant(name)}: ${gained} gained, ${lost} lost`;
  return [
    ...paragraph(["by action:", ...actions.map(line)]),
    ...paragraph([
      `most affected, of ${counted(subjects.length, "subject")} (--grants FILE lists every grant):`,
      ...subjects.slice(0, MOST_AFFECTED).map(line),
    ]),
  ];
}

function paragraph(lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", ...lines] : [];
}
