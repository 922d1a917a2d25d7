import { readFileSync } from "node:fs";
import { join } from "node:path";
import { counted, escapeControls, InputError } from "@orebac/model";

interface Entity {
  readonly uid: { readonly type: string; readonly id: string };
}

/**
 * For a store of entities: the uids to delete since the export in `folder`, and the entities to add or replace.
 * @throws InputError if that export cannot be read.
 */
export function changesSince(
  folder: string,
  files: ReadonlyMap<string, string>,
): { readonly files: readonly [name: string, text: string][]; readonly notes: readonly string[] } {
  const earlier = <Content>(file: string, read: (text: string) => Content): Content => {
    try {
      return read(readFileSync(join(folder, file), "utf8").replace(/^\ufeff|\r(?=\n)/g, ""));
    } catch (error) {
      const problem =
        (error as NodeJS.ErrnoException).code === "ENOENT" ? "is missing" : "cannot be read as one";
      throw new InputError(`--since needs an earlier export to Cedar, and "${file}" in ${folder} ${problem}`);
    }
  };
  const before = earlier("entities.json", entitiesByUid);
  const after = entitiesByUid(files.get("entities.json") as string);
  const deletions = [...before.keys()].filter((uid) => !after.has(uid));
  const additions = [...after].flatMap(([uid, entity]) => (before.get(uid) === entity ? [] : entity));
  const changed = ["schema.cedarschema", "policies.cedar"].filter(
    (file) => earlier(file, String) !== files.get(file),
  );
  return {
    files: [
      ["delete.json", listOf(deletions)],
      ["add.json", listOf(additions)],
    ],
    notes: [
      `to catch up from ${folder}, delete ${counted(deletions.length, "uid")} (delete.json), then add or replace ${additions.length} of the entities (add.json)`,
      ...changed.map((file) => `${file} has changed too, and must be deployed with them`),
    ],
  };
}

/** Both as JSON. */
function entitiesByUid(text: string): Map<string, string> {
  const entities: Entity[] = JSON.parse(text);
  return new Map(
    entities.map((entity) => [
      JSON.stringify({ type: entity.uid.type, id: entity.uid.id }),
      JSON.stringify(entity),
    ]),
  );
}

function listOf(items: readonly string[]): string {
  return escapeControls(`[${items.map((item) => `\n  ${item}`).join(",")}\n]\n`);
}
