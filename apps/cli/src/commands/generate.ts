import { Engine } from "@orebac/engine";
import type { Command } from "commander";
import { emitDataset } from "../dataset-output.js";
import { configure } from "../job.js";
import { command, datasetFormatOption, type Flags } from "../options.js";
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
    .addOption(datasetFormatOption())
    .action(async (name: string, flags: Flags & { readonly size?: number }): Promise<void> => {
      const { generateDataset } = await import("@orebac/datasets");
      const { config, files } = await configure(flags);
      emitDataset(
        await Engine.create(config),
        generateDataset(name, { size: flags.size, seed: config.seed }),
        flags,
        files,
      );
    });
}
