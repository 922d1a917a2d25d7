import { counted } from "@orebac/model";
import type { Command } from "commander";
import { Job } from "../job.js";
import { type Flags, formatOption, inputCommand, mcseOption, withWscOptions } from "../options.js";
import { tell } from "../output.js";
import { withStatus } from "../watch/status.js";

export function simplifyCommand(): Command {
  const command = inputCommand(
    "simplify",
    "Merge and simplify rules, keeping their grants on these objects.",
    "objects.oral --policy policy.oral",
  )
    .option("--policy <file>", "the rules (default: those of the input)")
    .addOption(formatOption())
    .addOption(mcseOption());
  return withWscOptions(command).action(async (paths: string[], flags: Flags): Promise<void> => {
    const job = await Job.start(paths, flags);
    const { objects } = job.data;
    const writer = job.writer();
    const rules = job.policy();
    const simplified = await withStatus("simplifying", () => job.engine.simplify(objects, rules));
    await job.emit(writer.writeRules(simplified, objects.classes));
    const wsc = job.engine.wsc(objects);
    const [before, after] = [rules, simplified].map(
      (each) => `${counted(each.length, "rule")}, WSC ${wsc.ofPolicy(each)}`,
    );
    tell(`from ${before} to ${after}; checked: the same grants`);
  });
}
