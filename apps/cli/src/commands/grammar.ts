import type { Command } from "commander";
import { Job } from "../job.js";
import { aclOption, type Flags, inputCommand, withPathLimits } from "../options.js";

export function grammarCommand(): Command {
  const command = inputCommand(
    "grammar",
    "Print the grammar of the rules for this input, as an ANTLR file.",
    "objects.oral --acl acl.csv -o Rules.g4",
  ).addOption(aclOption());
  return withPathLimits(command).action(async (paths: string[], flags: Flags): Promise<void> => {
    const job = await Job.start(paths, flags);
    await job.emit(job.engine.grammar(job.acl()));
  });
}
