import { printClasses, printRules } from "@orebac/grammar/printer";
import type { Dataset } from "@orebac/model";
import { tablesOf } from "@orebac/tables";
import { writeAclCsv } from "./acl-writer.js";
import { writeCsv } from "./cell.js";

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
  for (const [name, rows] of tablesOf(objects)) files.set(`${name}.csv`, writeCsv(rows));
  return files;
}
