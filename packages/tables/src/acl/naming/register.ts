import type { ObjectModel } from "@orebac/model";
import { endsInId, nameKey, stemOf } from "../../names.js";
import { shownNumber } from "../../sheets/number-cell.js";
import { isGroupWord, isUserWord } from "../words/cells.js";

/** A table as an ACL can refer to it. */
export interface Source {
  readonly name: string;
  readonly className: string;
  /** The id column first. Those that refer to other tables name no row, and are not here. */
  readonly columns: readonly {
    readonly heading: string;
    readonly cells: readonly string[];
    readonly isLiteral?: boolean;
  }[];
  /** The id of a row's object. */
  idAt(row: number): string;
}

/** One way to name objects: by their ids, or by a column of a table in which nothing repeats. */
export interface Key {
  /** Such as `users.email`; none for ids. */
  readonly label?: string;
  readonly heading: string;
  find(name: string): readonly number[];
}

/** Splits `CORP\ann` and `i:0#.f|membership|ann` before the name. */
export function splitPrefix(name: string): [prefix: string, rest: string] | undefined {
  const cut = Math.max(...[..."\\|:/"].map((mark) => name.lastIndexOf(mark))) + 1;
  return cut > 0 && cut < name.length ? [name.slice(0, cut), name.slice(cut)] : undefined;
}

/** The names that a cell may hold, the likeliest first. Most cells need only that one. */
function* spellingsIn(cell: string): Iterable<string> {
  yield cell;
  const firstOfList = cell.split(/\s*[;,\n]\s*/, 1)[0];
  for (const name of new Set([shownNumber(cell), splitPrefix(cell)?.[1] ?? cell, firstOfList]))
    if (name !== cell) yield name;
}

/** The objects of an input, and all the names that they go by. */
export class Register {
  readonly objects: ObjectModel;
  readonly sources: readonly Source[];
  /** The classes whose objects were taken from the ACL, for want of a table. */
  readonly madeUp: readonly string[];
  readonly ids: Key;
  #keys: Key[] | undefined;

  constructor(objects: ObjectModel, sources: readonly Source[], madeUp: readonly string[]) {
    this.madeUp = madeUp;
    this.objects = objects;
    this.sources = sources;
    const renamed = sources.filter(({ columns, idAt }) =>
      columns[0].cells.some((id, row) => idAt(row) !== id),
    );
    const ownIds = renamed.flatMap((source) => this.#keyOf(source, 0));
    const byId = (name: string): readonly number[] =>
      ownIds.length === 0
        ? objects.lookUp(name)
        : [...objects.lookUp(name), ...ownIds.flatMap((key) => key.find(name))];
    this.ids = { heading: "id", find: byId };
  }

  /** Every key but the ids as they are written. It is costly, so it is made only for a name that is no id. */
  get keys(): readonly Key[] {
    this.#keys ??= this.sources.flatMap((source) => source.columns.flatMap((_, i) => this.#keyOf(source, i)));
    return this.#keys;
  }

  classOf(object: number): string {
    return this.objects.all[object].className;
  }

  /** Whether an object is more than a value that some column holds. */
  isListed(object: number): boolean {
    const className = this.classOf(object);
    const hasTable = this.sources.some((source) => this.objects.classes.isA(className, source.className));
    return this.sources.length === 0 || hasTable || this.madeUp.includes(className);
  }

  /** The listed objects that a cell might name, in any way. This tells what a column holds, not whom it names. */
  guess(cell: string): number[] {
    if (cell === "" || this.objects.all.length === 0) return [];
    for (const name of spellingsIn(cell)) {
      const byId = this.ids.find(name).filter((object) => this.isListed(object));
      const found = byId.length > 0 ? byId : this.keys.flatMap((key) => key.find(name));
      if (found.length > 0) return found;
    }
    return [];
  }

  /** The classes that a heading or a type such as `USER` may mean. */
  classesCalled(word: string): string[] {
    const { names } = this.objects.classes;
    const same = names.filter((name) => nameKey(name) === nameKey(word));
    if (same.length > 0) return same;
    const listed = this.sources.map(({ className }) => className);
    const ending = listed.filter(
      (name) => nameKey(stemOf(name).at(-1) ?? "") === nameKey(stemOf(word).at(-1) ?? "-"),
    );
    return ending.length > 0 || !isUserWord(word) || isGroupWord(word) ? ending : listed.filter(isUserWord);
  }

  /** For a column such as `permission_id`, the word that the table it refers to has for each value. */
  labelsFor(
    heading: string,
    values: readonly string[],
  ): { label: string; of: Map<string, string> } | undefined {
    const areKeys = endsInId(heading) || values.every((value) => /^\d+(\.0)?$/.test(value));
    const table = this.sources.find(({ name }) => nameKey(name).endsWith(nameKey(heading)));
    const column = ["codename", "model", "action", "code", "key", "slug", "name", "label", "title"]
      .map((word) => table?.columns.slice(1).find((each) => stemOf(each.heading).at(-1) === word))
      .find(Boolean);
    if (!areKeys || heading === "" || !table || !column) return undefined;
    const labels = new Map(table.columns[0].cells.map((id, row) => [id, column.cells[row]]));
    const known = values.filter((value) => labels.get(shownNumber(value)));
    return {
      label: `${table.name}.${column.heading}`,
      of: new Map(known.map((value) => [value, labels.get(shownNumber(value)) as string])),
    };
  }

  #keyOf({ name, className, columns, idAt }: Source, index: number): Key[] {
    const { heading, cells, isLiteral } = columns[index];
    const rows = new Map<string, number>();
    /** Logins and addresses ignore case. -1 marks two rows that differ only so. */
    const folded = new Map<string, number>();
    for (const [row, cell] of cells.entries()) {
      if (cell === "" || (index > 0 && !isLiteral && /^(null|\\N)$/i.test(cell))) continue;
      if (rows.has(cell)) return [];
      rows.set(cell, row);
      folded.set(cell.toLowerCase(), folded.has(cell.toLowerCase()) ? -1 : row);
    }
    const find = (text: string): number[] => {
      const row = rows.get(text) ?? folded.get(text.toLowerCase()) ?? -1;
      return row < 0 ? [] : [this.objects.numberOf(className, idAt(row)) as number];
    };
    return [{ label: `${name}.${heading}`, heading, find }];
  }
}
