import { endsInId, wordsOf } from "../names.js";
import { type Holders, holdersOf } from "./by-values.js";
import type { Directory } from "./directory.js";
import {
  type Candidate,
  DOUBT,
  EXACT,
  endsInKeyOf,
  IMPLIED,
  NAMED,
  type Question,
  Ranking,
} from "./ranking.js";
import type { Remark } from "./remarks.js";
import type { Table } from "./table.js";
import {
  lastWordOf,
  namesKind,
  namesPerson,
  namesQuantity,
  namesRelative,
  withIdApart,
} from "./vocabulary.js";

export interface Target extends Holders {
  /** Says what was chosen, where that was not plain. */
  readonly choice?: Pick<Remark, "kind" | "message" | "brief">;
}

export type TargetFinder = (question: Question, directory: Directory, ranking: Ranking) => Target;

const MAX_CANDIDATES = 3;

/** Decides which table each column refers to. */
export class References {
  readonly directory: Directory;
  readonly #ranking: Ranking;
  readonly #finder: TargetFinder;

  constructor(directory: Directory, finder: TargetFinder) {
    this.directory = directory;
    this.#ranking = new Ranking(directory);
    this.#finder = finder;
  }

  targetOf(question: Question): Target {
    return this.#finder(question, this.directory, this.#ranking);
  }

  /** The one table that a column of single values refers to, if it does. */
  tableOf(column: Question["column"], home: Table): Table | undefined {
    if (column.isSet || column.whyLeftOut) return undefined;
    const values = this.directory.allValuesOf(column);
    const { tables = [] } = this.targetOf({ column, values, tableName: home.name, home });
    return tables.length === 1 ? tables[0] : undefined;
  }
}

/** A declared key; else the table that the heading names; else one from whose ids the values may have been drawn. */
export function targetOf(question: Question, directory: Directory, ranking: Ranking): Target {
  const { column, home } = question;
  if (column.target !== undefined) {
    const table = directory.tables.find(({ name }) => name === column.target);
    return { tables: table && [table] };
  }
  if (column.kind === "category" && !directory.named(column.heading)) return {};

  const heading = withIdApart(column.heading);
  const texts = [...question.values].filter((text) => !directory.isPlaceholder(text));
  const isNumeric = texts.every((text) => /^\d+$/.test(text));
  const ranked = ranking.rank({ ...question, column: { ...column, heading }, values: new Set(texts) });
  const evidence = ranked[0]?.heading ?? 0;
  if (texts.length === 0)
    return question.values.size === 0 && evidence >= IMPLIED ? { tables: [ranked[0].table] } : {};
  if (
    isNumeric &&
    (countsFromZero(question, ranked[0]?.table.ids) || (namesQuantity(heading) && evidence < EXACT))
  )
    return {};

  const isMarked = endsInId(heading) || namesPerson(heading) || namesRelative(heading);
  const saysLink =
    endsInId(column.heading) || namesPerson(heading) || namesRelative(heading) || evidence >= IMPLIED;
  const isLost = (text: string): boolean => directory.byId(text).length + directory.byKey(text).length === 0;
  // Text that a table only partly has may be of several tables, or be names and not ids.
  const candidates = ranked.filter(({ table, isLikelyDraw, heading: named }) =>
    isNumeric
      ? isLikelyDraw || named >= (isMarked || endsInKeyOf(heading, table) ? IMPLIED : EXACT)
      : texts.every((text) => table.ids.has(text) || (named >= IMPLIED && isLost(text))),
  );
  if (saysLink && candidates.length > 0) return choose(question, candidates);
  // Small numbers are ids of many a table, but one that they were not drawn from is not meant.
  if (isNumeric && ranked.length > 0 && candidates.length === 0) return {};
  const found = holdersOf(column, question.values, directory, home);
  if (home && !saysLink && namesOwnRows(column, home, directory)) return {};
  if (!isNumeric || saysLink) return found;
  const hasByChance = ({ ids }: Table): boolean =>
    texts.every((text) => ids.has(text) && Number(text) <= ids.size);
  return namesKind(heading) || ranked.length > 1 || found.tables?.some(hasByChance) ? {} : found;
}

/** `lower_name` beside `name` is another name for its own row, and no reference. */
function namesOwnRows(column: Question["column"], home: Table, directory: Directory): boolean {
  const isOwn = (cell: string, row: number): boolean =>
    cell === "" ||
    directory.byKey(cell, column).some(({ table, id }) => table === home && id === home.id.cells[row]);
  return column.cells.length === home.id.cells.length && column.cells.every(isOwn);
}

function choose({ column, tableName }: Question, ranked: readonly Candidate[]): Target {
  const [{ table, score, heading }, ...others] = ranked;
  const isClose = others.some((other) => score - other.score <= DOUBT);
  if (!isClose && heading >= (others.length > 0 ? NAMED : IMPLIED)) return { tables: [table] };
  const reason = heading > 0 ? "by its heading and values" : "by its values alone";
  const brief = reason + alsoFitting(others.map((other) => other.table.className));
  const message = `${tableName}.${column.heading} refers to ${table.className}, ${brief}`;
  return { tables: [table], choice: { kind: isClose ? "choice" : "note", message, brief } };
}

function alsoFitting(names: readonly string[]): string {
  const more = names.length > MAX_CANDIDATES ? ` and ${names.length - MAX_CANDIDATES} more` : "";
  return names.length > 0 ? `; it also fits ${names.slice(0, MAX_CANDIDATES).join(", ")}${more}` : "";
}

/** With a 0 among its numbers, `followers` says how many and not who, and `role` is an enum. */
function countsFromZero(
  { column: { heading, cells }, values }: Question,
  ids: Table["ids"] | undefined,
): boolean {
  if (endsInId(heading) || !values.has("0") || ids?.has("0")) return false;
  const isPlural = lastWordOf(heading) !== wordsOf(heading).at(-1);
  return (isPlural || namesKind(heading)) && cells.every((cell) => /^\d*$/.test(cell));
}
