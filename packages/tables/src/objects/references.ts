import { endsInId, wordsOf } from "../names.js";
import { type Holders, holdersOf } from "./by-values.js";
import type { Directory } from "./directory.js";
import { type Candidate, DOUBT, EXACT, IMPLIED, NAMED, type Question, Ranking } from "./ranking.js";
import type { Table } from "./table.js";
import { lastWordOf, namesKind, namesPerson, namesQuantity, namesRelative } from "./vocabulary.js";

/** A column, as `table.heading`, and the classes that it may about as well refer to, the best first. */
export interface CloseCall {
  readonly column: string;
  readonly candidates: readonly string[];
}

export interface Target extends Holders {
  /** Says what was chosen, where that was not plain. */
  readonly note?: string;
  readonly closeCall?: CloseCall;
}

const MAX_CANDIDATES = 3;

/** Decides which table each column refers to. */
export class References {
  readonly directory: Directory;
  readonly #ranking: Ranking;

  constructor(directory: Directory) {
    this.directory = directory;
    this.#ranking = new Ranking(directory);
  }

  targetOf(question: Question): Target {
    const { directory } = this;
    const { column, home } = question;
    const { heading } = column;
    if (directory.isFormat1) return holdersOf(column, question.values, directory, home);
    if (column.target !== undefined) {
      const table = directory.tables.find(({ name }) => name === column.target);
      return { tables: table && [table] };
    }
    if (column.kind === "category" && !directory.named(heading)) return {};

    const texts = [...question.values].filter((text) => !directory.isPlaceholder(text));
    const ranked = this.#ranking.rank({ ...question, values: new Set(texts) });
    const evidence = ranked[0]?.heading ?? 0;
    if (texts.length === 0)
      return question.values.size === 0 && evidence >= IMPLIED ? { tables: [ranked[0].table] } : {};
    const isNumeric = texts.every((text) => /^\d+$/.test(text));
    if (
      isNumeric &&
      (countsFromZero(question, ranked[0]?.table.ids) || (namesQuantity(heading) && evidence < EXACT))
    )
      return {};

    const saysLink =
      endsInId(heading) || namesPerson(heading) || namesRelative(heading) || evidence >= IMPLIED;
    // Text that a table only partly has may be of several tables, or be names and not ids.
    const candidates = ranked.filter(({ table }) => isNumeric || texts.every((text) => table.ids.has(text)));
    if (saysLink && candidates.length > 0) return this.#choose(question, candidates);
    const found = holdersOf(column, question.values, directory, home);
    if (!isNumeric || saysLink) return found;
    // Any small number is an id in a table that counts its rows from 1.
    const hasByChance = ({ ids }: Table): boolean =>
      texts.every((text) => ids.has(text) && Number(text) <= ids.size);
    return namesKind(heading) || ranked.length > 1 || found.tables?.some(hasByChance) ? {} : found;
  }

  #choose({ column, tableName }: Question, ranked: readonly Candidate[]): Target {
    const name = `${tableName}.${column.heading}`;
    const [best] = ranked;
    const settled = this.directory.tables.find(
      ({ className }) => className === this.directory.settled.get(name),
    );
    const table = settled ?? best.table;
    const close = ranked.filter(({ score }) => best.score - score <= DOUBT).slice(0, MAX_CANDIDATES);
    const isPlain = close.length === 1 && best.heading >= (ranked.length > 1 ? NAMED : IMPLIED);
    if (isPlain && !settled) return { tables: [table] };
    const reason = settled
      ? "as the ACL decided"
      : best.heading > 0
        ? "by its heading and values"
        : "by its values alone";
    const others = ranked.filter((each) => each.table !== table);
    return {
      tables: [table],
      note: `${name} refers to ${table.className}, ${reason}${alsoFitting(classNamesOf(others))}`,
      closeCall: close.length > 1 ? { column: name, candidates: classNamesOf(close) } : undefined,
    };
  }
}

const classNamesOf = (candidates: readonly Candidate[]): string[] =>
  candidates.map(({ table }) => table.className);

function alsoFitting(names: readonly string[]): string {
  const more = names.length > MAX_CANDIDATES ? ` and ${names.length - MAX_CANDIDATES} more` : "";
  return names.length > 0 ? `; it also fits ${names.slice(0, MAX_CANDIDATES).join(", ")}${more}` : "";
}

/** With a 0 among its numbers, `followers` says how many and not who, and `role` is an enum. */
function countsFromZero(
  { column: { heading, cells }, values }: Question,
  ids: ReadonlySet<string> = new Set(),
): boolean {
  if (endsInId(heading) || !values.has("0") || ids.has("0")) return false;
  const isPlural = lastWordOf(heading) !== wordsOf(heading).at(-1);
  return (isPlural || namesKind(heading)) && cells.every((cell) => /^\d*$/.test(cell));
}
