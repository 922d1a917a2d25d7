import { quote } from "@orebac/model";
import { endsInId, nameKey, stemOf, wordsOf } from "../names.js";
import type { Directory, Entry } from "./directory.js";
import { type Candidate, DOUBT, IMPLIED, NAMED, type Question, rankTables } from "./ranking.js";
import type { Column, Table } from "./table.js";
import { namesKind, namesPerson, namesQuantity, namesRelative } from "./vocabulary.js";

/** A column, as `table.heading`, and the classes that it may about as well refer to, the best first. */
export interface CloseCall {
  readonly column: string;
  readonly candidates: readonly string[];
}

/** The tables that a column is taken to refer to, and any doubt about it. */
export interface Target {
  readonly tables?: readonly Table[];
  readonly doubt?: string;
  /** Says what was chosen, where several tables fitted. */
  readonly note?: string;
  readonly closeCall?: CloseCall;
}

const MAX_CANDIDATES = 3;

export function targetOf(question: Question, directory: Directory): Target {
  const { column, home } = question;
  if (directory.isFormat1) return targetByValues(column, question.values, directory, home);
  if (column.target !== undefined) {
    const table = directory.tables.find(({ name }) => name === column.target);
    return { tables: table && [table] };
  }
  if (column.kind === "category" && !directory.named(column.heading)) return {};
  const values = new Set([...question.values].filter((text) => !directory.isPlaceholder(text)));
  const ranked = rankTables({ ...question, values }, directory);
  const [best] = ranked;
  if (values.size === 0) return best?.heading >= IMPLIED ? { tables: [best.table] } : {};
  const isNumeric = [...values].every((text) => /^\d+$/.test(text));
  if (isNumeric && namesQuantity(column.heading) && !(best?.heading > NAMED)) return {};
  const saysLink = endsInId(column.heading) || namesPerson(column.heading) || namesRelative(column.heading);
  if (best && (saysLink || best.heading >= IMPLIED)) {
    // Text that a table only partly has may be of several tables, or be names and not ids.
    const candidates = isNumeric
      ? ranked
      : ranked.filter(({ table }) => [...values].every((text) => table.ids.has(text)));
    if (candidates.length > 0) return choose(question, candidates, directory);
  }
  const found = targetByValues(column, values, directory, home);
  if (!isNumeric || saysLink) return found;
  if (namesKind(column.heading)) return {};
  // Any number is the id of some row of a table that counts its rows from 1.
  const isChance = found.tables?.some(({ ids }) =>
    [...values].every((text) => ids.has(text) && Number(text) <= ids.size),
  );
  return isChance || ranked.length > 1 ? {} : found;
}

function choose({ column, tableName }: Question, ranked: readonly Candidate[], directory: Directory): Target {
  const name = `${tableName}.${column.heading}`;
  const [best] = ranked;
  const settled = directory.tables.find(({ className }) => className === directory.settled.get(name));
  const table = settled ?? best.table;
  const close = ranked.filter(({ score }) => best.score - score <= DOUBT).slice(0, MAX_CANDIDATES);
  const others = ranked.filter((each) => each.table !== table).map((each) => each.table.className);
  const isPlain = best.heading > NAMED / 2 && close.length === 1;
  if (!settled && (isPlain || (others.length === 0 && best.heading >= IMPLIED))) return { tables: [table] };
  const reason = settled
    ? "as the ACL decided"
    : best.heading > 0
      ? "by its heading and values"
      : "by its values alone";
  const more = others.length > MAX_CANDIDATES ? ` and ${others.length - MAX_CANDIDATES} more` : "";
  const rest = others.length > 0 ? `; it also fits ${others.slice(0, MAX_CANDIDATES).join(", ")}${more}` : "";
  return {
    tables: [table],
    note: `${name} refers to ${table.className}, ${reason}${rest}`,
    closeCall:
      close.length > 1 ? { column: name, candidates: close.map((each) => each.table.className) } : undefined,
  };
}

const PERSON =
  /^(owner|author|creator|manager|supervisor|boss|assignee|reporter|approver|reviewer|lead|member|by|to|with)$/;
const PEOPLE = /^(user|person|employee|staff)$/;

/** Goes by the heading where that names a table, and otherwise by where all the values are found. */
function targetByValues(
  column: Column,
  values: ReadonlySet<string>,
  directory: Directory,
  home?: Table,
): Target {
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
