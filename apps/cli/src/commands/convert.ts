import { ClassModel, type Dataset, ObjectModel } from "@orebac/model";
import type { Command } from "commander";
import { emitDataset, isTables } from "../dataset-output.js";
import { Job } from "../job.js";
import { aclOption, datasetFormatOption, type Flags, inputCommand } from "../options.js";

export function convertCommand(): Command {
  return inputCommand("convert", "Print the whole input in another format.", "policy.abac_txt --format oral")
    .addOption(datasetFormatOption())
    .addOption(aclOption())
    .option("--classes-only", "print the class model alone")
    .action(async (paths: string[], flags: Flags & { readonly classesOnly?: boolean }): Promise<void> => {
      const { engine, data, inputs } = await Job.start(paths, flags, { writesFolder: isTables(flags) });
      const shown = flags.classesOnly ? classesAlone(data.objects.classes) : data;
      await emitDataset(engine, shown, flags, inputs);
    });
}

function classesAlone(classes: ClassModel): Dataset {
  const stored = classes.names.map((name) => classes.storedDeclaration(name));
  return { objects: new ObjectModel(new ClassModel(stored, classes.language), []), rules: [] };
}
