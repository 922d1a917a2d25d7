import { endsInId, nameKey, stemOf, tailKeysOf, wordsOf } from "../names.js";
import type { Directory } from "./directory.js";
import { kindsIn } from "./row-kinds.js";
import type { Column, Table } from "./table.js";
import { isFormOf, lastWordOf, namesPerson, namesRelative, personhoodOf } from "./vocabulary.js";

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
  /** The column has about as many different values as a random draw from the table's rows, or those of one kind, would. */
  readonly isLikelyDraw: boolean;
}

/** A heading is a table's name, names it in part, implies it as `owner` does the users, or hints at it. */
export const EXACT = 32;
export const NAMED = 16;
export const IMPLIED = 8;
const HINTED = 3;
/** The most that the values can say, since rows are not referred to at random. Nearer scores are a close call. */
export const DOUBT = 6;

const ENOUGH_VALUES = 4;

/** What a table is like, whatever refers to it. */
interface Profile {
  readonly table: Table;
  /** Its name, and then that without each prefix. */
  readonly keys: readonly string[];
  readonly personhood: number;
  /** It relates others and has no name for its rows, so little would refer to it. */
  readonly isJoin: boolean;
  readonly isTree: boolean;
  /** The ids of each kind of row that it has. */
  readonly kinds: ReadonlyMap<string, ReadonlySet<string>>;
}

/** Ranks the tables that a column may refer to. */
export class Ranking {
  readonly #directory: Directory;
  readonly #profiles: readonly Profile[];
  /** The tables of people, the likeliest first. */
  readonly #people: readonly Table[];

  constructor(directory: Directory) {
    this.#directory = directory;
    this.#profiles = directory.tables.map(profileOf);
    const all = this.#profiles
      .filter(({ personhood }) => personhood > 0)
      .sort((a, b) => b.personhood - a.personhood);
    const proper = all.filter(({ isJoin }) => !isJoin);
    this.#people = (proper.length > 0 ? proper : all.slice(0, 1)).map(({ table }) => table);
  }

  /** The tables whose ids the values may be, the likeliest first. */
  rank(question: Question): Candidate[] {
    const headingScore = this.#headingScorer(question);
    const weighed = this.#profiles.map((profile) => ({ profile, heading: headingScore(profile) }));
    const pooled = weighed.every(({ heading }) => heading < IMPLIED)
      ? this.#pooledValues(question.column)
      : undefined;
    const values = [...(pooled ?? question.values)];
    const fitting = weighed.flatMap(({ profile, heading }) => {
      // A few references to lost rows must not send the column to a larger table.
      const needed = heading >= NAMED ? 0.5 : heading >= IMPLIED ? 0.8 : 1;
      const lacking = countLacking(values, profile.table, (1 - needed) * values.length);
      if (lacking === undefined) return [];
      return { ...profile, heading, isWhole: lacking === 0, pool: poolOf(values, profile) };
    });
    // Ids that a table lacks are not lost if the table whose key it shares has them.
    const isOutgrown = ({ table, isWhole }: (typeof fitting)[number]): boolean =>
      !isWhole && fitting.some((other) => other.isWhole && sharesKeyOf(table, other.table));
    const smallest = Math.min(...fitting.map(({ pool }) => pool));
    const draws = question.column.cells.filter((cell) => question.values.has(cell)).length;
    const candidates = fitting
      .filter((each) => !isOutgrown(each))
      .map(({ table, heading, isWhole, isJoin, pool }): Candidate => {
        const range = values.length === 0 ? 0 : Math.min(DOUBT, values.length * Math.log2(pool / smallest));
        const isUnlikely =
          table === question.home && !pooled
            ? !this.#mayNest(question.column, table)
            : heading < IMPLIED && isJoin;
        const score = heading - range - (isUnlikely ? IMPLIED : 0) - (isWhole ? 0 : HINTED);
        const expected = pool * (1 - (1 - 1 / pool) ** draws);
        return { table, heading, score, isLikelyDraw: 2 * question.values.size >= expected };
      });
    return candidates.sort((a, b) => b.score - a.score || a.table.ids.size - b.table.ids.size);
  }

  #headingScorer({ column: { heading }, values, tableName, home }: Question): (profile: Profile) => number {
    const people = this.#people;
    const word = lastWordOf(heading);
    const isRelative = namesRelative(heading);
    const isPersonal = namesPerson(heading) || isFormOf(word, lastWordOf(tableName));
    const mayBeAgent = /(er|or|ee|ant|ist)$/.test(word) && word !== "tenant";
    const mentioned = wordsOf(tableName).map(nameKey);
    const nameScore = nameScorer(heading);
    return (profile) => {
      const { table, keys, isJoin, isTree } = profile;
      // `reviewer_id` is a user even where a join table is called `reviewers`.
      const named =
        isPersonal && isJoin && people.length > 0 && !people.includes(table) ? 0 : nameScore(profile);
      if (named > 0) return named;
      // `group_id` names the rows of `users` whose type is Group.
      const isOfKind = ([kind, ids]: [string, ReadonlySet<string>]): boolean =>
        lastWordOf(kind) === word && [...values].every((value) => ids.has(value));
      if (values.size > 0 && !isPersonal && [...profile.kinds].some(isOfKind)) return NAMED + IMPLIED;
      const isMentioned = table.name !== tableName && mentioned.includes(keys[0]);
      // `uid` and `gid` name a table by its initial.
      if (word.length === 1 && endsInId(heading) && keys.at(-1)?.startsWith(word) && !isJoin)
        return table === people[0] || isMentioned ? NAMED : HINTED;
      if (isRelative) return table === home || isMentioned ? IMPLIED + HINTED : isTree ? HINTED : 0;
      const isChief = table === people[0] || (table === home && people.includes(table));
      if (isPersonal && people.includes(table)) return isChief ? IMPLIED + HINTED : IMPLIED;
      return (isChief && mayBeAgent ? DOUBT : 0) + (isMentioned ? HINTED : 0);
    };
  }

  /** A table that refers to itself has rows at the top, which refer to nothing or to themselves. */
  #mayNest(column: Column, home: Table): boolean {
    const isOwn = home.columns.some(({ cells }) => cells === column.cells);
    if (!isOwn || this.#people.includes(home)) return true;
    const own = column.cells.filter((cell, row) => cell === home.id.cells[row]).length;
    // A few rows name themselves by chance.
    const namesItself = namesRelative(column.heading) ? own > 0 : 2 * own > column.cells.length;
    return namesItself || column.cells.some((cell) => !home.ids.has(cell));
  }

  /** Columns of one name, such as `tenant_id`, must get one class so that rules can compare them. */
  #pooledValues({ heading }: Column): Set<string> | undefined {
    const directory = this.#directory;
    const isVague = /^(target|source|item|object|subject|entity|resource|record|ref)$/.test(
      lastWordOf(heading),
    );
    if (isVague || !endsInId(heading)) return undefined;
    const namesakes = directory.tables.flatMap(({ columns }) =>
      columns.filter((each) => each.heading === heading),
    );
    if (namesakes.length < 2) return undefined;
    const texts = namesakes.flatMap((each) => each.cells.flatMap((cell) => directory.valuesOf(cell, each)));
    return new Set(texts.filter((text) => !directory.isPlaceholder(text)));
  }
}

function profileOf(table: Table): Profile {
  const own = table.columns.filter(({ source }) => !source.link);
  const references = own.filter(({ heading, target }) => target || endsInId(heading));
  const hasNames = own.some(({ heading }) => /(name|title|mail|login|subject|body)$/i.test(heading));
  return {
    table,
    keys: tailKeysOf(table.name),
    personhood: personhoodOf(table),
    isJoin: references.length >= 2 && !hasNames,
    isTree: references.some(({ heading }) => namesRelative(heading)),
    kinds: kindsIn(table.raw.columns, table.id.cells),
  };
}

/** How many of the values are no ids of the table. Undefined if more than `most` are not. */
function countLacking(values: readonly string[], { ids }: Table, most: number): number | undefined {
  let count = 0;
  for (const value of values) if (!ids.has(value) && ++count > most + 1e-9) return undefined;
  return count;
}

/** The size of the smallest set of the table's rows, all or those of one kind, that has the values. */
function poolOf(values: readonly string[], { table, kinds }: Profile): number {
  // So few values would fit some small kind by chance.
  const telling = values.length >= ENOUGH_VALUES ? [...kinds.values()] : [];
  const holding = telling.filter((ids) => values.every((value) => ids.has(value)));
  return Math.min(table.ids.size, ...holding.map(({ size }) => size));
}

function sharesKeyOf({ id, columns }: Table, other: Table): boolean {
  return columns.some(
    ({ target, source }) => target === other.name && source.columns.join() === id.source.columns.join(),
  );
}

/** The more of the heading and of a table's name agree, the higher. */
function nameScorer(heading: string): (profile: Profile) => number {
  const tails = tailKeysOf(heading.replace(/[\s_-](no|nr|number|ref|key|code|fk|uuid)$/i, ""));
  const word = endsInId(heading) ? stemOf(heading).at(-1) : undefined;
  return ({ keys, isJoin, table }) => {
    if (tails.includes(keys[0])) return tails[0] === keys[0] ? EXACT : NAMED + IMPLIED;
    if (word === undefined) return endsInKeyOf(heading, table) ? NAMED + HINTED : 0;
    // `user_id` names `auth_user`, and `project_users` much less.
    if (tails.some((tail) => keys.includes(tail))) return isJoin ? HINTED : NAMED + HINTED;
    return keys.length === 1 && isShortFor(word, keys[0]) ? NAMED : 0;
  };
}

/** As `att_stf_no` ends in `stf_no`, whatever the table with that key is called. */
export function endsInKeyOf(heading: string, { id }: Table): boolean {
  const key = id.source.columns.length === 1 ? wordsOf(id.heading) : [];
  return key.length > 1 && wordsOf(heading).slice(-key.length).join() === key.join();
}

/** As `org` is for `organization`, and `dept` for `department`. */
function isShortFor(word: string, name: string): boolean {
  const isContracted = word.length > 3 && name.startsWith(word.slice(0, -1)) && name.endsWith(word.slice(-1));
  return word.length >= 3 && (name.startsWith(word) || isContracted);
}
