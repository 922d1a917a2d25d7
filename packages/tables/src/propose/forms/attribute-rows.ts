import { camelCase, wordsOf } from "../../names.js";
import { isSecretHeading } from "../../secrets.js";
import { splitList } from "../../sheets/list-cell.js";
import { gathered } from "../links.js";
import type { References } from "../references.js";
import type { Remark } from "../remarks.js";
import { straysOf } from "../strays.js";
import { type Column, distinctIn, type Table } from "../table.js";
import { lastWordOf } from "../vocabulary.js";

const KEY = /^(key|name|attribute|attr|property|setting|option|field|tag)$/;
/** With more keys than this, they are data and no fields. */
const MAX_KEYS = 64;

/** Gives the owners in a table such as `meta(user_id, key, value)` a column for each of its keys. */
export function addAttributeRows(references: References, remarks: Remark[]): void {
  const { directory } = references;
  for (const table of directory.tables) {
    const own = table.columns.filter(({ source, isSet }) => !source.link && !source.syntax && !isSet);
    const key = own.find(({ heading, target }) => !target && KEY.test(lastWordOf(heading)));
    // With an old value and a new one, the rows are a history.
    const [value, second] = table.columns.filter(({ heading }) => /^(value|val)$/.test(lastWordOf(heading)));
    if (!key || !value || second || distinctIn(key).length > MAX_KEYS) continue;
    const links = own.flatMap((column) => {
      const isPlain =
        column !== key && column !== value && column.source.columns.length === 1 && !column.isBranch;
      const owner = isPlain ? references.tableOf(column, table) : undefined;
      return owner && owner !== table && distinctIn(column).length > 0 ? [{ owner, column }] : [];
    });
    if (links.length !== 1) continue;
    const [{ owner, column: keys }] = links;
    const strays = straysOf(keys, [owner], directory);
    if (strays && !strays.areFew) continue;
    const whole = { ...(value.unsplit ?? value), isSingle: true };
    for (const name of distinctIn(key).sort().filter(isUsable)) {
      const sets = gathered(owner, table, keys, whole, directory, (row) => key.cells[row] === name);
      const source = {
        ...sets.source,
        where: [{ column: key.heading, values: [name] }],
        ...(strays && { mayDangle: true }),
      };
      owner.columns.push(singleIfPossible({ ...sets, source, heading: freeHeading(owner, name, table) }));
    }
    // The values of all keys together mean nothing, and some may be secrets.
    table.columns[table.columns.indexOf(value)] = {
      ...value,
      whyLeftOut: `gives fields of ${owner.className}`,
    };
    const message = `${table.name} holds attributes of ${owner.className}, one to a row`;
    remarks.push({ kind: "note", table: table.name, message });
  }
}

const isUsable = (key: string): boolean => wordsOf(key).length > 0 && !isSecretHeading(key);

function freeHeading({ columns }: Table, key: string, { name }: Table): string {
  const isTaken = key === "id" || columns.some(({ heading }) => heading === key);
  return isTaken ? camelCase([...wordsOf(name), ...wordsOf(key)]) : key;
}

function singleIfPossible(sets: Column): Column {
  const lists = sets.cells.map(splitList);
  if (lists.some((list) => new Set(list).size > 1)) return sets;
  return {
    ...sets,
    cells: lists.map(([first = ""]) => first),
    isSet: false,
    isSingle: true,
    isLiteral: true,
  };
}
