import type { Deployment } from "../deployment.js";
import type { NamedRelationship } from "../naming/naming.js";
import {
  type Commands,
  changesBetween,
  modelsDiffer,
  notesOnChanges,
  refuseRenaming,
} from "../since/changes.js";
import { EarlierExport } from "../since/earlier.js";
import { writeTuples } from "./tuples.js";

const COMMANDS: Commands = {
  delete: "fga tuple delete --file delete.json",
  model: "fga model write --file model.fga",
  add: "fga tuple write --file add.json",
};

/** @throws InputError if the earlier export is damaged. */
export function changesForOpenFga(
  folder: string,
  deployment: Deployment,
  model: string,
): { readonly files: readonly [name: string, text: string][]; readonly notes: readonly string[] } {
  const earlier = new EarlierExport(folder, "OpenFGA");
  const isModelChanged = modelsDiffer(earlier.text("model.fga"), model);
  const before = earlier.json("tuples.json");
  if (!Array.isArray(before) || !before.every(isTuple))
    return earlier.refuse("tuples.json", "is no list of tuples");
  refuseRenaming(earlier, deployment.names);
  // OpenFGA refuses to write a tuple that it has, even with another context.
  const changes = changesBetween(before, deployment.relationships(), { replaces: false });
  return {
    files: [
      ["delete.json", writeTuples(changes.deletions)],
      ["add.json", writeTuples(changes.additions)],
    ],
    notes: notesOnChanges(earlier, changes, isModelChanged, deployment.naming.types, COMMANDS),
  };
}

function isTuple(value: unknown): value is NamedRelationship {
  return ["object", "relation", "user"].every((key) => typeof Object(value)[key] === "string");
}
