import { verify } from "@orebac/evaluator";
import { writeDifferenceCsv } from "@orebac/formats";
import { counted, withCommas } from "@orebac/model";
import type { Command } from "commander";
import { Job } from "../job.js";
import { aclOption, type Flags, inputCommand } from "../options.js";
import { tell } from "../output.js";
import { withStatus } from "../watch/status.js";

export function verifyCommand(): Command {
  return inputCommand(
    "verify",
    "List the grants that a policy adds to the ACL or leaves out. Exits 1 if there are any.",
    "objects.oral --policy policy.oral --acl acl.csv",
  )
    .requiredOption("--policy <file>", "the rules to check")
    .addOption(aclOption())
    .action(async (paths: string[], flags: Flags): Promise<void> => {
      const job = await Job.start(paths, flags, { passOverLargeTables: true });
      const acl = job.acl();
      const { exact, extra, missing } = await withStatus("checking", () => verify(job.policy(), acl));
      await job.emit(exact ? "" : writeDifferenceCsv({ extra, missing }));
      if (!exact) process.exitCode = 1;
      tell(
        exact
          ? `exact: the policy gives the ACL's ${counted(acl.size, "grant")} and no others`
          : `not exact: ${counted(extra.size, "extra grant")}, ${withCommas(missing.size)} missing`,
      );
    });
}
