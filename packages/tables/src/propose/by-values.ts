import { quote } from "@orebac/model";
import { endsInId, nameKey, stemOf, wordsOf } from "../names.js";
import type { Directory, Entry } from "./directory.js";
import type { Column, Table } from "./table.js";

/** The tables that a column is taken to refer to, and any doubt about it. */
export interface Holders {
  readonly tables?: readonly Table[];
  readonly doubt?: string;
}

const PERSON =
  /^(owner|author|creator|manager|supervisor|boss|assignee|reporter|approver|reviewer|lead|member|by|to|with)$/;
const PEOPLE = /^(user|person|employee|staff)$/;

/**
 * Goes by the heading where that names a table, and otherwise by where all the values are found, as ids or as names.
 * Policies of format 1 rest on just this, so its words stay as they are.
 */
export function holdersOf(
  column: Column,
  values: ReadonlySet<string>,
  directory: Directory,
  home?: Table,
): Holders {
  const stem = stemOf(column.heading);
  const tails = stem.map((_, i) => stem.slice(i).join("_"));
  // `team_id`, `home_team` and `team_name` all name the table `teams`.
  const named =
    [...tails, stem.slice(0, -1).join("_")].map((name) => directory.named(name)).find(Boolean) ??
    abbreviated(column, directory);
  const last = nameKey(stem.at(-1) ?? "");
  const saysLink = named !== undefined || endsInId(column.heading) || PERSON.test(last) || last === "parent";
  const texts = [...values].filter((text) => !directory.isPlaceholder(text));
  if (texts.length === 0) return {};
  const isLabel = stem.length === 1 && /^(name|code|key|slug|e?mail)$/.test(stem[0]);
  const found = [
    (text: string) => directory.byId(text),
    (text: string) => (isLabel ? [] : directory.byKey(text, column)),
  ].map((lookUp) => texts.map(lookUp));
  const countIn = (table: Table, entries: readonly (readonly Entry[])[]): number =>
    entries.filter((list) => list.some((entry) => entry.table === table)).length;

  if (named && found.some((entries) => countIn(named, entries) === texts.length)) return { tables: [named] };
  const isNumeric = texts.every((text) => /^\d+$/.test(text));
  const isSmall = isNumeric && texts.some((text) => text.length < 4);
  const [byId] = found;
  const share = named ? Math.max(...found.map((entries) => countIn(named, entries))) / texts.length : 0;
  // Values that the named table lacks are then reported one by one.
  if (named && isNumeric && share >= 0.5) return { tables: [named] };
  for (const entries of found) {
    const tables = [...new Set(entries.flat().map(({ table }) => table))];
    const holders = tables.filter((table) => countIn(table, entries) === texts.length);
    const candidates = `could refer to ${holders.map(({ className }) => className).join(" or ")}`;
    if (holders.length > 1) {
      const likely = holders.filter((table) =>
        last === "parent" ? table === home : PERSON.test(last) && PEOPLE.test(nameKey(table.name)),
      );
      return { doubt: candidates, tables: likely.length === 1 ? likely : undefined };
    }
    if (holders.length === 1 && isSmall && !saysLink) return { doubt: `${candidates}, or hold mere numbers` };
    if (holders.length === 1) return { tables: holders };
    if (entries.every((list) => list.length === 1) && (saysLink || !isNumeric))
      return { tables: directory.tables.filter((table) => tables.includes(table)) };
  }
  if (named && share >= 0.5) return { tables: [named] };
  const likeliest = directory.tables.find((table) => countIn(table, byId) >= 0.8 * texts.length);
  if (!likeliest || (isSmall && !saysLink)) return {};
  if (directory.skipsUnknown) return { tables: [likeliest] };
  return {
    doubt: `could refer to ${likeliest.className}, which has no row ${quote(texts.find((text) => !likeliest.ids.has(text)) ?? "")} (--skip-unknown passes over such values)`,
  };
}

/** `org_id` for the table `organizations`. */
function abbreviated({ heading }: Column, { tables }: Directory): Table | undefined {
  const stem = stemOf(heading);
  const word = endsInId(heading) ? stem[stem.length - 1] : "";
  const matching = tables.filter(
    ({ name }) => word.length >= 3 && wordsOf(name).length === 1 && nameKey(name).startsWith(word),
  );
  return matching.length === 1 ? matching[0] : undefined;
}
