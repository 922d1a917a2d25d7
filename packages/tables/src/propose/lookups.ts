import { endsInId, wordsOf } from "../names.js";
import type { Column, Table } from "./table.js";
import { lastWordOf, personhoodOf } from "./vocabulary.js";

const NAME = /^(name|code|codename|key|slug|label|title)$/;
/** Tables of what the program itself knows by name, whatever else they refer to. */
const RIGHTS = /^(permission|privilege|capability|ability|action|operation|right|scope)$/;
/** Tables that are so unless each tenant has rows of its own. */
const TERMS =
  /^(role|group|status|state|type|kind|level|tier|plan|category|classification|visibility|priority|stage|feature)$/;
const MAX_TERMS = 32;
const MANY_TIMES = 8;

export function listsRights(name: string): boolean {
  return RIGHTS.test(lastWordOf(name));
}

/** Whether a column names the rows of a lookup table, by words that mean the same in every database of the application. */
export function namesTerms(table: Table, column: Column, values: ReadonlySet<string>): boolean {
  const word = lastWordOf(table.name);
  // `role_name` in the table `roles` is as good as `name`.
  const heading =
    wordsOf(column.heading)
      .filter((each) => each !== word)
      .join("") || word;
  const own = table.columns.filter(({ source }) => !source.link);
  const isPeople = personhoodOf(table) > 0;
  const isNumbered = [...values].every((value) => /\d$/.test(value));
  if (!NAME.test(heading) || isPeople || isNumbered || [...values].some((value) => value.includes("@")))
    return false;
  if (listsRights(table.name)) return true;
  // A name that a large table has over and over is a kind of row, such as a role.
  if (values.size > MAX_TERMS && MANY_TIMES * values.size <= column.cells.length) return true;
  // Names such as `billing.refund` are written for a program, however many there are.
  if (values.size > MAX_TERMS) return heading !== "slug" && areIdentifiers([...values]);
  const isRepeated = 2 * values.size <= column.cells.length;
  const isShared = !own.some((each) => each.target || endsInId(each.heading));
  const isTenant = /^(organi[sz]ation|org|tenant|company|workspace|team|project)$/.test(word);
  const areSymbols = !isTenant && [...values].every((value) => /^([a-z_.:]+|[A-Z_]+)$/.test(value));
  if (TERMS.test(word)) return isRepeated || isShared;
  return heading !== "title" && (isRepeated || (isShared && areSymbols && own.length <= 3));
}

function areIdentifiers(texts: readonly string[]): boolean {
  const compound = texts.filter((text) => /[_.:]/.test(text));
  return texts.every((text) => /^[a-z]+([_.:]+[a-z]+)*$/i.test(text)) && 2 * compound.length > texts.length;
}
