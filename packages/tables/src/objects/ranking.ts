import { countShared } from "../kinds.js";
import { endsInId, nameKey, stemOf, wordsOf } from "../names.js";
import type { Directory } from "./directory.js";
import { isCalled, tailsOf } from "./keys/table-names.js";
import type { Column, Table } from "./table.js";
import { lastWordOf, namesPerson, namesRelative, personhoodOf } from "./vocabulary.js";

/** A column of references, and where it stands. */
export interface Question {
  readonly column: Column;
  readonly values: ReadonlySet<string>;
  /** The name of its table, which may be a link table. */
  readonly tableName: string;
  /** The table whose class gets the field. */
  readonly home?: Table;
}

export interface Candidate {
  readonly table: Table;
  /** What the heading says for it, and that together with what the values say. Both are in bits. */
  readonly heading: number;
  readonly score: number;
}

/** A heading names a table, implies it as `owner` does the users, or hints at it. */
export const NAMED = 24;
export const IMPLIED = 8;
const HINTED = 3;
/** The most that the values can say, since rows are not referred to at random. Nearer scores are a close call. */
export const DOUBT = 6;

/** The tables whose ids the values may be, the likeliest first. */
export function rankTables(question: Question, directory: Directory): Candidate[] {
  const people = peopleAmong(directory.tables);
  const weighed = directory.tables.map((table) => ({
    table,
    heading: headingScore(question, table, people),
  }));
  const isBlind = weighed.every(({ heading }) => heading < IMPLIED);
  const pooled = isBlind ? pooledValues(question.column, directory) : undefined;
  const values = pooled ?? question.values;
  const fitting = weighed.flatMap((each) => {
    const share = values.size === 0 ? 1 : countShared(values, each.table.ids) / values.size;
    // A few references to lost rows must be reported, and not send the column to a larger table.
    const needed = each.heading > NAMED / 2 ? 0.5 : each.heading >= IMPLIED ? 0.8 : 1;
    return share >= needed ? { ...each, isWhole: share === 1 } : [];
  });
  const smallest = Math.min(...fitting.map(({ table }) => table.ids.size));
  const candidates = fitting.map(({ table, heading, isWhole }): Candidate => {
    const range = values.size === 0 ? 0 : Math.min(DOUBT, values.size * Math.log2(table.ids.size / smallest));
    const isUnlikely =
      table === question.home && !pooled ? !mayNest(question, people) : heading < IMPLIED && isJoin(table);
    return { table, heading, score: heading - range - (isUnlikely ? IMPLIED : 0) - (isWhole ? 0 : HINTED) };
  });
  return candidates.sort((a, b) => b.score - a.score || a.table.ids.size - b.table.ids.size);
}

function headingScore(
  { column: { heading }, tableName, home }: Question,
  table: Table,
  people: readonly Table[],
): number {
  const word = lastWordOf(heading);
  const isPersonal = namesPerson(heading) || isFormOf(word, lastWordOf(tableName));
  // `reviewer_id` is a user even where a join table is called `reviewers`.
  const named =
    isPersonal && isJoin(table) && people.length > 0 && !people.includes(table)
      ? 0
      : nameScore(heading, table);
  if (named > 0) return named;
  const isRelative = namesRelative(heading);
  const isMentioned =
    table.name !== tableName && wordsOf(tableName).some((each) => nameKey(each) === nameKey(table.name));
  if (isRelative) return table === home || isMentioned ? IMPLIED + HINTED : 0;
  const isChief = table === people[0] || (table === home && people.includes(table));
  if (isPersonal && people.includes(table)) return isChief ? IMPLIED + HINTED : IMPLIED;
  const mayBeAgent = isChief && /(er|or|ee|ant|ist)$/.test(word) && word !== "tenant";
  return (mayBeAgent ? DOUBT : 0) + (isMentioned ? HINTED : 0);
}

/** The more of the heading and of the table's name agree, the higher. */
function nameScore(heading: string, table: Table): number {
  const tails = tailsOf(heading.replace(/[\s_-](no|nr|number|ref|key|code|fk|uuid)$/i, ""));
  const exact = tails.findIndex((tail) => nameKey(tail) === nameKey(table.name));
  if (exact >= 0) return exact === 0 ? NAMED + IMPLIED : NAMED;
  if (!endsInId(heading)) return 0;
  if (tails.some((tail) => isCalled(table, tail))) return NAMED - (isJoin(table) ? IMPLIED : HINTED);
  const word = stemOf(heading).at(-1) ?? "";
  const name = nameKey(table.name);
  const isShortened =
    name.startsWith(word) ||
    (name.startsWith(word.slice(0, -1)) && word.length > 3 && name.endsWith(word.slice(-1)));
  return word.length >= 3 && wordsOf(table.name).length === 1 && isShortened ? NAMED - IMPLIED : 0;
}

/** `muter` and `muted` in the table `mutes` are those who do it and to whom it is done. */
function isFormOf(word: string, verb: string): boolean {
  const root = verb.replace(/e$/, "");
  return word.startsWith(root) && /^.?(e[rde]|or|ing)$/.test(word.slice(root.length));
}

/** The tables of people, the likeliest first. */
export function peopleAmong(tables: readonly Table[]): Table[] {
  const personhood = (table: Table): number =>
    personhoodOf(
      table.name,
      table.columns.map(({ heading }) => heading),
    );
  const all = tables.filter((table) => personhood(table) > 0).sort((a, b) => personhood(b) - personhood(a));
  const proper = all.filter((table) => !isJoin(table));
  return proper.length > 0 ? proper : all.slice(0, 1);
}

/** Whether a table relates others and has no name for its rows, so that little would refer to it. */
function isJoin({ columns }: Table): boolean {
  const own = columns.filter(({ source }) => !source);
  const references = own.filter(({ heading, target }) => target || endsInId(heading));
  return (
    references.length >= 2 &&
    !own.some(({ heading }) => /(name|title|mail|login|subject|body)$/i.test(heading))
  );
}

/** A table that refers to itself has rows at the top, which refer to nothing or to themselves. */
function mayNest({ column, home }: Question, people: readonly Table[]): boolean {
  if (!home?.columns.includes(column) || people.includes(home)) return true;
  const tops = column.cells.filter((cell, row) => !home.ids.has(cell) || cell === home.id.cells[row]);
  return tops.some((cell) => !home.ids.has(cell)) || (tops.length > 0 && namesRelative(column.heading));
}

/** Columns of one name, such as `tenant_id`, must get one class so that rules can compare them. */
function pooledValues({ heading }: Column, directory: Directory): Set<string> | undefined {
  if (/^(target|source|item|object|subject|entity|resource|record|ref)$/.test(lastWordOf(heading)))
    return undefined;
  const namesakes = directory.tables.flatMap(({ columns }) =>
    columns.filter((each) => each.heading === heading),
  );
  if (namesakes.length < 2) return undefined;
  const texts = namesakes.flatMap((each) => each.cells.flatMap((cell) => directory.valuesOf(cell, each)));
  return new Set(texts.filter((text) => !directory.isPlaceholder(text)));
}
