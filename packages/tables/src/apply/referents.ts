import { type ClassModel, InputError, type Location, type Matches, quote } from "@orebac/model";
import { nameKey } from "../names.js";
import type { Column } from "../sheets/grid.js";
import { columnOf, findColumn } from "../sheets/shelf.js";
import { keyCells } from "./keys.js";
import type { Population } from "./population.js";

export interface Referent {
  readonly population: Population;
  readonly row: number;
}

type Finder = (texts: readonly string[]) => Referent[];

/** Where no row has it as its id, this is how people and programs write that a reference has no value. */
export const isPlaceholder = (text: string): boolean => /^(n\/?a|none|-+|—|0|-1)$/i.test(text);

/** An e-mail address is the same in any case. */
export const folded = (key: string): string => (key.includes("@") ? key.toLowerCase() : key);

/** Finds the rows that the cells of a reference name. */
export class Referents {
  readonly #type: string;
  readonly #classes: ClassModel;
  readonly #finders: readonly Finder[];

  /** `populations` are those that may have instances of `type`. @throws InputError for a column that none has. */
  constructor(
    type: string,
    populations: readonly Population[],
    matches: Matches,
    classes: ClassModel,
    at?: Location,
  ) {
    this.#type = type;
    this.#classes = classes;
    this.#finders = matches.map((headings) =>
      headings.length === 0 ? byKey(populations) : byColumns(populations, headings, at),
    );
  }

  /** Whether some row has this name, though it may be of another kind, or no instance at all. */
  knows(texts: readonly string[]): boolean {
    return this.#finders.some((finder) => finder(texts).length > 0);
  }

  /** The instances that the first way to find any does. */
  find(texts: readonly string[]): Referent[] {
    for (const finder of this.#finders) {
      const found = finder(texts);
      if (found.length > 0) return found.filter((each) => this.#isInstance(each));
    }
    return [];
  }

  #isInstance({ population, row }: Referent): boolean {
    const className = population.classOf(row);
    return className !== undefined && this.#classes.isA(className, this.#type);
  }
}

/** By `key` or `Table:key`. */
function byKey(populations: readonly Population[]): Finder {
  const indexes = populations.map((population) => ({ population, rows: allRowsOf(population) }));
  const among = (some: typeof indexes, key: string): Referent[] => {
    const found: Referent[] = [];
    for (const { population, rows } of some) {
      const row = rows.get(key);
      if (row !== undefined) found.push({ population, row });
    }
    return found;
  };
  return (texts) => {
    const text = texts.length === 1 ? texts[0] : texts.join("/");
    const found = among(indexes, text);
    const colon = found.length > 0 ? -1 : text.indexOf(":");
    if (colon <= 0) return found;
    const prefix = text.slice(0, colon);
    const byClass = indexes.filter(({ population }) => population.statement.name === prefix);
    const byTable = indexes.filter(({ population }) => nameKey(population.grid.name) === nameKey(prefix));
    return among(byClass.length > 0 ? byClass : byTable, text.slice(colon + 1));
  };
}

function allRowsOf({ rows, keys }: Population): ReadonlyMap<string, number> {
  if (rows.size === keys.length) return rows;
  return new Map([...keys.map((key, row) => [key, row] as const), ...rows]);
}

function byColumns(populations: readonly Population[], headings: readonly string[], at?: Location): Finder {
  const having = populations.filter(({ grid }) => headings.every((each) => findColumn(grid.columns, each)));
  const [exact, loose] = [new Map<string, Referent[]>(), new Map<string, Referent[]>()];
  const add = (index: Map<string, Referent[]>, key: string, referent: Referent): void => {
    if (!index.get(key)?.push(referent)) index.set(key, [referent]);
  };
  for (const population of having.length > 0 ? having : populations) {
    const columns: Column[] = headings.map((heading) => columnOf(population.grid, heading, at));
    const parts = columns.map(keyCells);
    for (const row of parts[0].keys()) {
      const texts = parts.map((cells) => cells[row]);
      if (texts.includes("")) continue;
      const key = texts.join("\0");
      add(exact, key, { population, row });
      if (key.includes("@")) add(loose, folded(key), { population, row });
    }
  }
  return (texts) => exact.get(texts.join("\0")) ?? loose.get(folded(texts.join("\0"))) ?? [];
}

/** @throws InputError, with no place, since the text names several objects where one is needed. */
export function refuseAmbiguous(text: string, found: readonly Referent[]): never {
  const choices = found.slice(0, 5).map(({ population, row }) => quote(population.idOf(row)));
  throw new InputError(`${quote(text)} is ambiguous: write ${choices.join(" or ")}`);
}
