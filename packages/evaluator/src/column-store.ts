import {
  type Field,
  membersOf,
  type ObjectModel,
  type ObjectRange,
  type PathModifier,
  type PathStep,
  type Scalar,
} from "@orebac/model";
import { type Closure, Closures } from "./closure/closures.js";
import { Column } from "./column.js";
import { DatatypeDomain, type Domain, objectDomain } from "./storage/domain.js";
import { ObjectSet } from "./storage/object-set.js";
import { SetTable } from "./storage/set-table.js";
import { isVast, type Spans, unionOf } from "./storage/spans.js";
import { Tape } from "./storage/tape.js";

/** Builds each path's column once, from the column of its first step and that of the rest. */
export class ColumnStore {
  readonly #objects: ObjectModel;
  readonly #columns = new Map<string, Column>();
  readonly #domains = new Map<string, DatatypeDomain>();
  readonly #closures = new Map<Column, Closures>();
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
    if (head.tape) return this.#continueTape(first.field.owner, head, head.tape, tail);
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
        tail.tape,
      );
    }
    if (tail.tape) {
      const spansOf = (entry: number): Spans =>
        unionOf(head.members(entry).map((object) => this.#sets.spans(tail.at(object))));
      return this.#fromTape(first.field.owner, tail.domain, tail.tape, head, spansOf, isUnknown);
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
    const closure = this.#closuresOf(field, once).of(modifier);
    if (closure) return this.#close(field, once, closure);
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

  #closuresOf(field: Field, once: Column): Closures {
    const { start, end } = once.range;
    const next = (object: number): readonly number[] =>
      start <= object && object < end ? once.members(once.at(object)) : [];
    const closures = this.#closures.get(once) ?? new Closures(this.#objects, field, next);
    this.#closures.set(once, closures);
    return closures;
  }

  #close({ owner, type }: Field, once: Column, { reachability, fewestLinks }: Closure): Column {
    const { order } = reachability;
    const tapeOf = ({ start, end }: ObjectRange, among?: ObjectSet): Tape =>
      new Tape(order.length, (at) => {
        const object = order[at];
        return start <= object && object < end && (among?.has(object) ?? true) ? [object] : [];
      });
    const open = once.unknown && tapeOf(once.range, once.unknown);
    return this.#fromTape(
      owner,
      once.domain,
      tapeOf(this.#objects.range(type)),
      this.column(owner, []),
      (object) => reachability.from(object, fewestLinks),
      (object) => open !== undefined && open.mostIn(reachability.from(object, 0)) > 0,
    );
  }

  /** The rest of a path, after a step whose sets lie on a tape: the same spans, of another tape. */
  #continueTape(className: string, head: Column, tape: Tape, tail: Column): Column {
    const spansOf = (entry: number): Spans => this.#sets.spans(entry);
    const open = tail.unknown && tape.map((object) => (tail.unknown?.has(object) ? [object] : []));
    return this.#fromTape(
      className,
      tail.domain,
      tape.map((object) => tail.members(tail.at(object))),
      head,
      spansOf,
      (object) =>
        head.unknown?.has(object) || (open !== undefined && open.mostIn(spansOf(head.at(object))) > 0),
    );
  }

  /** A column with a set for each entry of `keys`. The sets are written out if they are small enough. */
  #fromTape(
    className: string,
    domain: Domain,
    tape: Tape,
    keys: Column,
    spansOf: (key: number) => Spans,
    isUnknown: (object: number) => boolean,
  ): Column {
    const all = keys.distinct().map(spansOf);
    const staysOnTape = isVast(
      all.length,
      all.reduce((sum, spans) => sum + tape.mostIn(spans), 0),
    );
    const sets = new Map<number, number>();
    keys.distinct().forEach((key, i) => {
      sets.set(key, staysOnTape ? this.#sets.addSpans(tape, all[i]) : this.#sets.add(tape.codesIn(all[i])));
    });
    const entryOf = (object: number): number => sets.get(keys.at(object)) as number;
    return this.#tabulate(className, domain, true, entryOf, isUnknown, staysOnTape ? tape : undefined);
  }

  /** `isUnknown` is asked once all entries are made, and only if the data has unknown values. */
  #tabulate(
    className: string,
    domain: Domain,
    isSetValued: boolean,
    entryOf: (object: number) => number,
    isUnknown?: (object: number) => boolean,
    tape?: Tape,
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
    return new Column(range, entries, domain, isSetValued ? this.#sets : undefined, unknown, tape);
  }
}
