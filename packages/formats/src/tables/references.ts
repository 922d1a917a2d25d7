import { quote } from "@orebac/model";
import { nameKey, stemOf, wordsOf } from "../names.js";
import type { Directory, Entry } from "./directory.js";
import type { Column, Table } from "./table.js";

/** The tables that a column refers to or, if that is in doubt, why. */
export interface Target {
  readonly tables?: readonly Table[];
  readonly doubt?: string;
}

/** Words for a link to some row, which say nothing of the table. */
const RELATION = /^(owner|author|creator|manager|supervisor|boss|assignee|parent|lead|member|by|to|with)$/;

/** Goes by the heading where that names a table, and otherwise by where all the values are found. */
export function targetOf(column: Column, values: ReadonlySet<string>, directory: Directory): Target {
  const stem = stemOf(column.heading);
  const tails = stem.map((_, i) => stem.slice(i).join("_"));
  // `team_id`, `home_team` and `team_name` all name the table `teams`.
  const named = [...tails, stem.slice(0, -1).join("_")].map((name) => directory.named(name)).find(Boolean);
  const saysLink =
    named !== undefined ||
    stem.length < wordsOf(column.heading).length ||
    RELATION.test(nameKey(stem.at(-1) ?? ""));
  const texts = [...values];
  const isLabel = stem.length === 1 && /^(name|code|key|slug|e?mail)$/.test(stem[0]);
  const found = [
    (text: string) => directory.byId(text),
    (text: string) => (isLabel ? [] : directory.byKey(text, column)),
  ].map((lookUp) => texts.map(lookUp));
  const countIn = (table: Table, entries: readonly (readonly Entry[])[]): number =>
    entries.filter((list) => list.some((entry) => entry.table === table)).length;

  if (named && found.some((entries) => countIn(named, entries) === texts.length)) return { tables: [named] };
  const isNumeric = texts.every((text) => /^\d+$/.test(text));
  const [byId] = found;
  const share = named ? Math.max(...found.map((entries) => countIn(named, entries))) / texts.length : 0;
  // Values that the named table lacks are then reported one by one.
  if (named && isNumeric && share >= 0.5) return { tables: [named] };
  for (const entries of found) {
    const tables = [...new Set(entries.flat().map(({ table }) => table))];
    const holders = tables.filter((table) => countIn(table, entries) === texts.length);
    // Small numbers are ids in every table.
    if (holders.length > 1 || (holders.length === 1 && isNumeric && !saysLink)) {
      return { doubt: `could refer to ${holders.map(({ className }) => className).join(" or ")}` };
    }
    if (holders.length === 1) return { tables: holders };
    if (entries.every((list) => list.length === 1) && (saysLink || !isNumeric))
      return { tables: directory.tables.filter((table) => tables.includes(table)) };
  }
  if (named && share >= 0.5) return { tables: [named] };
  const likeliest = directory.tables.find((table) => countIn(table, byId) >= 0.8 * texts.length);
  if (!likeliest || (isNumeric && !saysLink)) return {};
  return {
    doubt: `could refer to ${likeliest.className}, which has no row ${quote(texts.find((text) => !likeliest.ids.has(text)) ?? "")}`,
  };
}
