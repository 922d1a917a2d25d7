import { printDataset } from "@orebac/grammar/printer";
import { type Dataset, ObjectModel } from "@orebac/model";
import { tablesOf } from "@orebac/tables";
import { writeAclCsv } from "./acl-writer.js";
import { writeCsv } from "./cell.js";

/**
 * A dataset as the files of a folder: a table for each class that has objects of its own, the ACL, and in
 * `model.oral` the classes and rules.
 * @throws InputError if two classes' names cannot be told apart as file names.
 */
export function writeTables({ objects, rules, acl }: Dataset): Map<string, string> {
  const model = printDataset({ objects: new ObjectModel(objects.classes, []), rules });
  const files = new Map([["model.oral", model]]);
  if (acl) files.set("acl.csv", writeAclCsv(acl));
  for (const [name, rows] of tablesOf(objects)) files.set(`${name}.csv`, writeCsv(rows));
  return files;
}
