import { folded } from "../../apply/referents.js";
import { camelCase, endsInId, nameKey, wordsOf } from "../../names.js";
import { isNoValue } from "../../sheets/grid.js";
import { isKeyColumn } from "../directory.js";
import type { References } from "../references.js";
import type { Remark } from "../remarks.js";
import { type Column, distinctIn, type Table } from "../table.js";
import { lastWordOf, personhoodOf } from "../vocabulary.js";

const LOGIN = /^(e?mail|address|login|username)$/;
/** With fewer matches, two tables share values by chance. */
const ENOUGH_MATCHES = 3;

/** Some columns of one table that name a row of another by its own. */
interface Join {
  readonly own: readonly Column[];
  readonly target: Table;
  readonly theirs: readonly Column[];
}

/** Adds a reference where two tables meet on an e-mail address or login, or on a name within a tenant. */
export function addNaturalKeys(references: References, remarks: Remark[]): void {
  const { tables } = references.directory;
  const joins = tables.map((table) => [...byLogin(table, references), ...byNameInTenant(table, references)]);
  for (const [i, table] of tables.entries()) {
    for (const join of joins[i]) {
      const column = referenceBy(join);
      if (!column) continue;
      table.columns.push(column);
      const message = `${table.name} meets ${join.target.name} on ${column.source.columns.join(" and ")}`;
      remarks.push({ kind: "note", table: table.name, column: join.own.at(-1)?.heading, message, brief: "" });
    }
  }
}

const isText = (column: Column): boolean =>
  !column.source.link && !column.source.syntax && !column.target && !column.isSet && !column.whyLeftOut;

function byLogin(table: Table, references: References): Join[] {
  const logins = table.columns.filter((each) => isText(each) && LOGIN.test(lastWordOf(each.heading)));
  if (logins.length === 0) return [];
  const people = references.directory.tables.filter((other) => personhoodOf(other) > personhoodOf(table));
  const refersTo = (other: Table): boolean =>
    table.columns.some((each) => references.tableOf(each, table) === other);
  return people
    .filter((target) => !refersTo(target))
    .flatMap((target) => {
      const keys = target.columns.filter((each) => isText(each) && isKeyColumn(each));
      const joins = logins.flatMap((own) => keys.map((key) => ({ own: [own], target, theirs: [key] })));
      return joins.filter((join) => referenceBy(join)).slice(0, 1);
    });
}

/** `members(project_id, role)` and `roles(project_id, name)`: a role is named within its project. */
function byNameInTenant(table: Table, { directory }: References): Join[] {
  const tenants = table.columns.filter(
    (each) => !each.source.link && !each.isBranch && endsInId(each.heading),
  );
  if (tenants.length === 0) return [];
  return table.columns.filter(isText).flatMap((name) => {
    const word = nameKey(name.heading.replace(/[ _]?name$/i, ""));
    const targets = directory.tables.filter((other) => other !== table && lastWordOf(other.name) === word);
    if (endsInId(name.heading)) return [];
    return targets.flatMap((target) => {
      const isName = (each: Column): boolean =>
        isText(each) && [word, "name", "code", "slug", "key"].includes(lastWordOf(each.heading));
      const joins = tenants.flatMap((tenant) => {
        const theirs = target.columns.find(({ heading }) => heading === tenant.heading);
        if (!theirs) return [];
        return target.columns
          .filter(isName)
          .map((key) => ({ own: [tenant, name], target, theirs: [theirs, key] }));
      });
      // A name that no two tenants share needs no tenant.
      const needsTenant = ({ theirs }: Join): boolean =>
        distinctIn(theirs[1]).length < theirs[1].cells.length;
      return joins.filter((join) => needsTenant(join) && referenceBy(join)).slice(0, 1);
    });
  });
}

/** Undefined if the target's columns are no key, or too few rows match. */
function referenceBy({ own, target, theirs }: Join): Column | undefined {
  const keyAt = (columns: readonly Column[], row: number): string =>
    columns.some((each) => isNoValue(each.cells[row], each))
      ? ""
      : folded(columns.map(({ cells }) => cells[row]).join("\0"));
  const ids = new Map(target.id.cells.map((id, row) => [keyAt(theirs, row), id]));
  if (ids.size < target.ids.size) return undefined;
  ids.delete("");
  const [{ at, lines }] = own;
  const cells = lines.map((_, row) => ids.get(keyAt(own, row)) ?? "");
  if (new Set(cells.filter(Boolean)).size < ENOUGH_MATCHES) return undefined;
  const headingsOf = (columns: readonly Column[]): string[] =>
    columns.flatMap(({ source }) => source.columns);
  // Nothing obliges such a value to have a row: a role may be built in, and a guest may have no account.
  const source = { columns: headingsOf(own), by: [headingsOf(theirs)], mayDangle: true };
  return {
    heading: camelCase(wordsOf(target.className)),
    at,
    lines,
    cells,
    source,
    target: target.name,
    isSingle: true,
  };
}
