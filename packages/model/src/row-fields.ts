import type { Value } from "./language/value.js";

/** The values of each field, by row. */
export class FieldColumns extends Map<string, (Value | undefined)[]> {
  readonly #rows: number;

  constructor(rows: number) {
    super();
    this.#rows = rows;
  }

  put(name: string, row: number, value: Value): void {
    let values = this.get(name);
    if (!values) {
      values = new Array(this.#rows);
      this.set(name, values);
    }
    values[row] = value;
  }
}

/** One object's fields, as a view of its class's columns. It takes a sixth of the room that a `Map` does. */
export class RowFields implements ReadonlyMap<string, Value> {
  readonly #columns: FieldColumns;
  readonly #row: number;

  constructor(columns: FieldColumns, row: number) {
    this.#columns = columns;
    this.#row = row;
  }

  /** Not a method, since those who are lent an object must not change it. */
  static store(fields: ReadonlyMap<string, Value>, name: string, value: Value): void {
    if (fields instanceof RowFields) fields.#columns.put(name, fields.#row, value);
    // A map's own `set` refuses once the objects have been lent to a plugin.
    else Map.prototype.set.call(fields, name, value);
  }

  get size(): number {
    return this.#asMap().size;
  }

  get(name: string): Value | undefined {
    return this.#columns.get(name)?.[this.#row];
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  forEach(
    visit: (value: Value, name: string, map: ReadonlyMap<string, Value>) => void,
    self?: unknown,
  ): void {
    for (const [name, value] of this) visit.call(self, value, name, this);
  }

  keys(): MapIterator<string> {
    return this.#asMap().keys();
  }

  values(): MapIterator<Value> {
    return this.#asMap().values();
  }

  entries(): MapIterator<[string, Value]> {
    return this.#asMap().entries();
  }

  [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }

  #asMap(): Map<string, Value> {
    const map = new Map<string, Value>();
    for (const [name, values] of this.#columns) {
      const value = values[this.#row];
      if (value !== undefined) map.set(name, value);
    }
    return map;
  }
}
