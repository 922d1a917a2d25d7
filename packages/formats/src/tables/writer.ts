import { printClasses, printRules } from "@orebac/grammar/printer";
import { type Dataset, InputError, membersOf } from "@orebac/model";
import { writeAclCsv } from "../csv/acl-writer.js";
import { writeCsv } from "../csv/cell.js";
import { isAclName } from "../sheets/interpret.js";
import { joinList } from "../sheets/list-cell.js";

/**
 * A dataset as the files of a folder: a table for each class that has objects of its own, the ACL, and in
 * `model.oral` the classes and rules.
 * @throws InputError if two classes' names cannot be told apart as file names.
 */
export function writeTables({ objects, rules, acl }: Dataset): Map<string, string> {
  const { classes } = objects;
  const files = new Map([
    ["model.oral", [printClasses(classes), printRules(rules, classes)].filter(Boolean).join("\n")],
  ]);
  if (acl) files.set("acl.csv", writeAclCsv(acl));
  const used = new Set<string>();
  for (const name of classes.names) {
    const instances = objects.instances(name).filter(({ className }) => className === name);
    if (instances.length === 0) continue;
    if (used.has(name.toLowerCase()) || isAclName(name))
      throw new InputError(`a table cannot be named after the class ${name}: rename it`);
    used.add(name.toLowerCase());
    const fields = classes.fields(name).map((field) => field.name);
    const rows = instances.map(({ id, fields: values }) => [
      id,
      ...fields.map((field) => cellOf(membersOf(values.get(field) ?? []).map(String))),
    ]);
    files.set(`${name}.csv`, writeCsv([["id", ...fields], ...rows]));
  }
  return files;

  /** A list that reads like some object's id is written as JSON, since the id would win. */
  function cellOf(members: readonly string[]): string {
    const cell = joinList(members);
    return members.length > 1 && objects.lookUp(cell).length > 0 ? JSON.stringify(members) : cell;
  }
}
