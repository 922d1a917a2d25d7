import {
  type Field,
  membersOf,
  type ObjectModel,
  type PathModifier,
  type PathStep,
  type Scalar,
} from "@orebac/model";
import { Column } from "./column.js";
import { DatatypeDomain, type Domain, objectDomain } from "./storage/domain.js";
import { ObjectSet } from "./storage/object-set.js";
import { SetTable } from "./storage/set-table.js";

/** Builds each path's column once, from the column of its first step and that of the rest. */
export class ColumnStore {
  readonly #objects: ObjectModel;
  readonly #columns = new Map<string, Column>();
  readonly #domains = new Map<string, DatatypeDomain>();
  readonly #sets = new SetTable();

  constructor(objects: ObjectModel) {
    this.#objects = objects;
  }

  /** `origin` matters only where there are no steps: a path starts at the class that declares its first field. */
  column(origin: string, steps: readonly PathStep[]): Column {
    const names = steps.map(({ field, modifier }) => field.name + (modifier?.suffix ?? ""));
    const key = `${steps[0]?.field.owner ?? origin} ${names.join(".")}`;
    let column = this.#columns.get(key);
    if (!column) {
      column = this.#build(origin, steps);
      this.#columns.set(key, column);
    }
    return column;
  }

  #build(origin: string, [first, ...rest]: readonly PathStep[]): Column {
    if (!first) return this.#tabulate(origin, objectDomain(this.#objects, origin), false, (object) => object);
    if (rest.length === 0)
      return first.modifier ? this.#repeat(first.field, first.modifier) : this.#read(first.field);
    const head = this.column(origin, [first]);
    const tail = this.column(first.field.type, rest);
    const isUnknown = (object: number): boolean =>
      head.unknown?.has(object) ||
      (tail.unknown !== undefined && head.members(head.at(object)).some((next) => tail.unknown?.has(next)));
    if (!head.sets) {
      return this.#tabulate(
        first.field.owner,
        tail.domain,
        tail.sets !== undefined,
        (object) => {
          const next = head.at(object);
          return next < 0 ? -1 : tail.at(next);
        },
        isUnknown,
      );
    }
    const unions = new Int32Array(this.#sets.size + 1);
    for (const entry of head.distinct()) unions[entry + 1] = this.#unionOver(head.members(entry), tail);
    return this.#tabulate(
      first.field.owner,
      tail.domain,
      true,
      (object) => unions[head.at(object) + 1],
      isUnknown,
    );
  }

  /** The number of the set of all that these objects have in a column. */
  #unionOver(objects: readonly number[], column: Column): number {
    if (column.sets && objects.length === 1) return column.at(objects[0]);
    const entries = objects.map((object) => column.at(object));
    if (!column.sets)
      return this.#sets.add(entries.includes(-1) ? entries.filter((code) => code >= 0) : entries);
    const codes: number[] = [];
    for (const entry of new Set(entries)) for (const code of column.members(entry)) codes.push(code);
    return this.#sets.add(codes);
  }

  #read({ name, owner, type, isReference, multiplicity }: Field): Column {
    const values = isReference ? undefined : (this.#domains.get(type) ?? new DatatypeDomain());
    if (values) this.#domains.set(type, values);
    const domain = values ?? objectDomain(this.#objects, type);
    const encode = (scalar: Scalar): number =>
      values ? values.add(scalar) : (domain.codeOf(scalar) as number);
    return this.#tabulate(
      owner,
      domain,
      multiplicity === "many",
      (object) => {
        const value = this.#objects.all[object].fields.get(name);
        if (value === undefined) return -1;
        return multiplicity === "many"
          ? this.#sets.add(membersOf(value).map(encode))
          : encode(value as Scalar);
      },
      (object) => this.#objects.all[object].unknown?.has(name) === true,
    );
  }

  #repeat(field: Field, modifier: PathModifier): Column {
    const once = this.column(field.owner, [{ field }]);
    const openWalks = new Set<number>();
    const { start, end } = this.#objects.range(field.type);
    const walk = (origin: number): number => {
      const next = (object: number): readonly number[] => {
        if (object < once.range.start || object >= once.range.end) return [];
        if (once.unknown?.has(object)) openWalks.add(origin);
        return once.members(once.at(object));
      };
      const reached = [...modifier.follow(origin, next)].filter((object) => start <= object && object < end);
      return this.#sets.add(!modifier.isMonotone && openWalks.has(origin) ? [] : reached);
    };
    return this.#tabulate(field.owner, once.domain, true, walk, (object) => openWalks.has(object));
  }

  /** `isUnknown` is asked once all entries are made, and only if the data has unknown values. */
  #tabulate(
    className: string,
    domain: Domain,
    isSetValued: boolean,
    entryOf: (object: number) => number,
    isUnknown?: (object: number) => boolean,
  ): Column {
    const range = this.#objects.range(className);
    const entries = new Int32Array(range.end - range.start);
    for (let i = 0; i < entries.length; i++) entries[i] = entryOf(range.start + i);
    let unknown: ObjectSet | undefined;
    if (isUnknown && this.#objects.hasUnknowns) {
      for (let object = range.start; object < range.end; object++) {
        if (!isUnknown(object)) continue;
        unknown ??= new ObjectSet(range);
        unknown.add(object);
      }
    }
    return new Column(range, entries, domain, isSetValued ? this.#sets : undefined, unknown);
  }
}
