import { counted } from "@orebac/model";
import type { Command } from "commander";
import { Job } from "../job.js";
import { type Flags, inputCommand, withWscOptions } from "../options.js";

interface CompareFlags extends Flags {
  readonly reference?: string;
  readonly json?: boolean;
}

export function compareCommand(): Command {
  const command = inputCommand(
    "compare",
    "Print a policy's size and its similarity to a reference policy.",
    "objects.oral --policy mined.oral --reference original.oral",
  )
    .requiredOption("--policy <file>", "the rules to measure")
    .option("--reference <file>", "the rules to compare with (default: those of the input, simplified)")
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
    const lines = [
      `policy                ${counted(result.policy.rules, "rule")}, WSC ${result.policy.wsc}`,
      `reference             ${counted(result.reference.rules, "rule")}, WSC ${result.reference.wsc}`,
      `syntactic similarity  ${result.syntacticSimilarity.toFixed(3)}`,
      `semantic similarity   ${result.semanticSimilarity.toFixed(3)}`,
    ];
    job.emit(`${flags.json ? JSON.stringify({ formatVersion: 1, ...result }, null, 2) : lines.join("\n")}\n`);
  });
}
