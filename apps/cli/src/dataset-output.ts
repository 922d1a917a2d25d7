import type { Engine } from "@orebac/engine";
import { writeFolder, writeTables } from "@orebac/formats";
import { type Dataset, InputError } from "@orebac/model";
import { chooseWriter } from "./job.js";
import type { Flags } from "./options.js";
import { emit, warn } from "./output.js";
import { uninterrupted } from "./signals.js";

export const isTables = ({ format }: Flags): boolean => format === "tables" || format === "csv";

/** Writes a whole dataset: to one file or, as tables, to a folder. */
export async function emitDataset(
  engine: Engine,
  data: Dataset,
  flags: Flags,
  inputs: readonly string[],
): Promise<void> {
  if (isTables(flags)) {
    if (flags.output === undefined) throw new InputError("tables need a folder: name one with -o");
    const acl = data.acl ?? (data.rules.length > 0 ? engine.grants(data.objects, data.rules) : undefined);
    const [folder, files] = [flags.output, writeTables({ ...data, acl })];
    await uninterrupted(() => writeFolder(folder, files, { inputs }));
    return;
  }
  const writer = chooseWriter(engine, flags);
  await emit(writer.writeDataset(data), flags.output, inputs);
  if (data.acl && !writer.holdsAcl)
    warn([{ message: `the ${writer.name} format holds no ACL: keep its file, or convert to json` }]);
}
