import { writeAclCsv } from "@orebac/formats";
import { InputError } from "@orebac/model";
import type { Command } from "commander";
import { Job } from "../job.js";
import { aclOption, type Flags, inputCommand } from "../options.js";

interface DescribeFlags extends Flags {
  readonly grants?: string;
}

export function describeCommand(): Command {
  return inputCommand(
    "describe",
    "Print how the tables and the ACL or log are read, with the evidence and the doubts. Correct it, and give it as one more input.",
    "app.sqlite --acl acl.csv -o reading.oral",
  )
    .addOption(aclOption())
    .option("--log <file>", "an access log, in the place of an ACL")
    .option("--policy <file>", "print this policy instead, with the part of the reading that its rules need")
    .option("--grants <file>", "write the grants, or a log's permitted requests, as they were read")
    .action(run);
}

async function run(paths: string[], flags: DescribeFlags): Promise<void> {
  let job: Job;
  try {
    job = await Job.start(paths, flags, { passOverLargeTables: flags.policy === undefined });
  } catch (error) {
    if (error instanceof InputError && flags.policy === undefined) await writeDraft(paths, flags, error);
    throw error;
  }
  const { acl, log, objects, policy } = job.data;
  const grantsFile = job.extraOutput(flags.grants);
  const grants = log?.permitted ?? acl;
  if (grantsFile && !grants) throw new InputError("there are no grants to write: name an ACL with --acl");
  await job.emit(policy ? job.writer().writeRules(policy, objects.classes) : readingOf(job));
  if (grants) await grantsFile?.(writeAclCsv(grants));
}

function readingOf({ data }: Job): string {
  return data.describe?.() ?? "# The input has no tables, so there is nothing to state of them.\n";
}

/** If only the ACL or the log is at fault, the tables still have a reading, and the fault may lie in it. */
async function writeDraft(paths: string[], flags: DescribeFlags, { diagnostics }: InputError): Promise<void> {
  const job = await Job.start(paths, flags, { passOverLargeTables: true, withoutAcl: true }).catch(
    (error) => {
      if (!(error instanceof InputError)) throw error;
    },
  );
  const drafts = diagnostics.flatMap(({ draft }) => (draft === undefined ? [] : `${draft}\n`));
  await job?.emit([readingOf(job), ...drafts].join("\n"));
}
