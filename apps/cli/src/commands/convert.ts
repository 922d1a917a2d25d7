import type { Command } from "commander";
import { Job } from "../job.js";
import { aclOption, type Flags, formatOption, inputCommand } from "../options.js";
import { warn } from "../output.js";

export function convertCommand(): Command {
  return inputCommand("convert", "Print the whole input in another format.", "policy.abac_txt --format oral")
    .addOption(formatOption())
    .addOption(aclOption())
    .action(async (paths: string[], flags: Flags): Promise<void> => {
      const job = await Job.start(paths, flags);
      const writer = job.writer();
      job.emit(writer.writeDataset(job.data));
      if (job.data.acl && !writer.holdsAcl) {
        warn([{ message: `the ${writer.name} format holds no ACL: keep its file, or convert to json` }]);
      }
    });
}
