import { InputError, membersOf, type ObjectModel } from "@orebac/model";
import { isAclName } from "./load/sort-sheets.js";
import { joinList } from "./sheets/list-cell.js";
import { knownPartOf, unknownCell } from "./sheets/unknown-cell.js";

/**
 * A header and rows for each class that has objects of its own, which read back as the same objects.
 * @throws InputError if two classes' names cannot be told apart as names of tables.
 */
export function tablesOf(objects: ObjectModel): Map<string, string[][]> {
  const { classes } = objects;
  const tables = new Map<string, string[][]>();
  const used = new Set<string>();
  for (const name of classes.names) {
    const instances = objects.instances(name).filter(({ className }) => className === name);
    if (instances.length === 0) continue;
    if (used.has(name.toLowerCase()) || isAclName(name))
      throw new InputError(`a table cannot be named after the class ${name}: rename it`);
    used.add(name.toLowerCase());
    const fields = classes.storedFields(name).map((field) => field.name);
    const rows = instances.map(({ id, fields: values, unknown }) => [
      id,
      ...fields.map((field) => {
        const cell = cellOf(membersOf(values.get(field) ?? []).map(String));
        return unknown?.has(field) ? unknownCell(cell) : cell;
      }),
    ]);
    tables.set(name, [["id", ...fields], ...rows]);
  }
  return tables;

  /** A list that reads like some object's id is written as JSON, since the id would win. So is text that reads as unknown. */
  function cellOf(members: readonly string[]): string {
    const cell = joinList(members);
    const isMisread =
      (members.length > 1 && objects.lookUp(cell).length > 0) || knownPartOf(cell) !== undefined;
    return isMisread ? JSON.stringify(members) : cell;
  }
}
