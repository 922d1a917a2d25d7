import type { Writer } from "@orebac/formats";
import type { Rule } from "@orebac/model";
import type { Revision } from "@orebac/revise";
import { Option } from "commander";
import { changesOf, countChanges, listChanges } from "./changes.js";
import type { Job } from "./job.js";
import { tell } from "./output.js";

const MAX_LISTED = 30;

export const keepOption = (): Option =>
  new Option("--keep <file>", "start from this policy, and change only what no longer holds; -o may name it");

/** Writes the rules that a search ended with. Under `--keep`, that is the kept file brought up to date. */
export async function emitRules(
  job: Job,
  writer: Writer,
  { rules, revision }: { readonly rules: readonly Rule[]; readonly revision?: Revision },
  summary: Record<string, unknown>,
): Promise<void> {
  const { classes } = job.data.objects;
  if (!job.kept || !revision) return job.emit(writer.writeRules(rules, classes, summary));
  const changes = changesOf(revision, classes);
  await job.emit(await job.kept.file.rewrite(revision, writer, { ...summary, changes }));
  const listed = listChanges(changes);
  tell([`rules: ${countChanges(changes)}`, ...listed.slice(0, MAX_LISTED)].join("\n"));
  if (listed.length > MAX_LISTED)
    tell(`and ${listed.length - MAX_LISTED} more; --format json lists them all`);
}
