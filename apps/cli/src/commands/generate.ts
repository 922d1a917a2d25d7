import { Engine } from "@orebac/engine";
import type { Command } from "commander";
import { chooseWriter, configure } from "../job.js";
import { command, type Flags, formatOption } from "../options.js";
import { emit } from "../output.js";
import { wholeNumber } from "../values.js";

export function generateCommand(): Command {
  return command(
    "generate",
    "Print a built-in policy with pseudorandom objects.",
    "university --size 10 -o university.oral",
  )
    .argument(
      "<name>",
      "emr, healthcare, project-management, university, e-document, workforce or multi-tenant",
    )
    .option("--size <n>", "the size parameter N (default: the paper's, or 5 tenants)", wholeNumber(1))
    .option("--seed <n>", "which object model (default: 1)", wholeNumber(0))
    .addOption(formatOption())
    .action(async (name: string, flags: Flags & { readonly size?: number }): Promise<void> => {
      const { generateDataset } = await import("@orebac/datasets");
      const { config, files } = await configure(flags);
      const writer = chooseWriter(await Engine.create(config), flags);
      emit(
        writer.writeDataset(generateDataset(name, { size: flags.size, seed: config.seed })),
        flags.output,
        files,
      );
    });
}
