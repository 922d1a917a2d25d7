import type { Command } from "commander";
import { Job, titleOf } from "../job.js";
import { aclOption, type Flags, inputCommand, withWscOptions } from "../options.js";

export function reportCommand(): Command {
  const command = inputCommand(
    "report",
    "Write a page on which to review a policy.",
    "exports --policy policy.oral -o report.html",
  )
    .option("--policy <file>", "the rules (default: those of the input)")
    .addOption(aclOption())
    .option("--reference <file>", "another policy, to show beside it");
  return withWscOptions(command).action(
    async (paths: string[], flags: Flags & { readonly reference?: string }): Promise<void> => {
      const { writeReport } = await import("@orebac/report");
      const job = await Job.start(paths, flags);
      const rules = job.policy();
      const reference = flags.reference === undefined ? undefined : await job.readRules(flags.reference);
      await job.emit(
        writeReport(job.acl(), rules, {
          title: titleOf(paths),
          reference,
          wsc: job.engine.wsc(job.data.objects),
        }),
      );
    },
  );
}
