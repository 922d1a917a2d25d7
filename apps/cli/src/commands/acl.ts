import { writeAclCsv } from "@orebac/formats";
import type { Command } from "commander";
import { Job } from "../job.js";
import { type Flags, inputCommand } from "../options.js";
import { withStatus } from "../watch/status.js";

export function aclCommand(): Command {
  return inputCommand(
    "acl",
    "Print the grants of a policy as sorted CSV.",
    "objects.oral --policy policy.oral",
  )
    .option("--policy <file>", "the rules (default: those of the input)")
    .action(async (paths: string[], flags: Flags): Promise<void> => {
      const job = await Job.start(paths, flags, {
        passOverLargeTables: true,
        withoutAcl: flags.policy !== undefined,
      });
      const { objects, rules, acl } = job.data;
      const hasOnlyAcl = acl && rules.length === 0 && flags.policy === undefined;
      await job.emit(
        await withStatus("listing the grants", () =>
          writeAclCsv(hasOnlyAcl ? acl : job.engine.grants(objects, job.policy())),
        ),
      );
    });
}
