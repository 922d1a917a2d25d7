import type { ClassModel } from "@orebac/model";
import type { LinkHeadings } from "../acl/grants/groups.js";
import type { Source } from "../acl/naming/register.js";
import type { ObjectMaker } from "./rows-to-objects.js";
import type { Column, Table } from "./table.js";

/** A table as an ACL can refer to it. `tabled` are the classes that have a table. */
export function sourceOf(
  table: Table,
  fields: ReadonlyMap<Column, string>,
  classes: ClassModel,
  tabled: readonly string[],
  maker: ObjectMaker,
): Source {
  const { name, className, id } = table;
  const refersToTable = (column: Column): boolean => {
    const field = classes.field(className, fields.get(column) ?? "");
    return field?.isReference === true && tabled.some((each) => classes.isA(each, field.type));
  };
  return {
    name,
    className,
    columns: [id, ...table.columns.filter((column) => !column.isSet && !refersToTable(column))],
    idAt: (row) => maker.idOf({ table, id: id.cells[row] }),
  };
}

export function linkHeadingsOf(tables: readonly Table[], fields: ReadonlyMap<Column, string>): LinkHeadings {
  const links = new Map<string, [string, string]>();
  for (const { className, columns } of tables)
    for (const column of columns)
      if (column.source)
        links.set(`${className}.${fields.get(column)}`, [
          column.owners?.heading ?? "",
          column.source.heading,
        ]);
  return (className, field) => links.get(`${className}.${field}`);
}
