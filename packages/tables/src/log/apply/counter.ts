import type { GrantsReading, NameSource, ValueMeaning } from "@orebac/model";
import { ALLOW, DENY, type Effect, VOID } from "../../acl/entries.js";
import { ROLES, type Role } from "../../acl/words/headings.js";
import { finderOf } from "../../apply/grants/values.js";
import type { CellReader, Columns } from "../columns.js";
import { isBlank } from "../sample.js";
import { Clock } from "../times.js";
import { DistinctRows } from "./distinct-rows.js";
import { Outcomes } from "./outcomes.js";

/** The places, among the columns of the distinct rows, of the parts of each alternative. */
export type Slots = readonly (readonly number[])[];

/** An effect as a cell of the distinct rows. */
const EFFECT_CELLS = ["0", "1", "2"];
/** The heading under which a yes permits. */
const MARK_HEADING = "allowed";

/** Applies a reading to the rows of a log, one at a time, and counts the distinct requests. */
export class Counter {
  readonly rows: DistinctRows;
  readonly slots: Readonly<Record<Role, Slots>>;
  /** The place of the row's effect. Those of its marks follow. */
  readonly effectSlot: number;
  readonly effects: readonly {
    readonly column: string;
    readonly read: CellReader;
    readonly outcomes: Outcomes;
  }[];
  readonly marks: Outcomes;
  /** How many rows each filter has left out. */
  readonly filtered: number[];
  readonly untimed = { count: 0, line: 0, cell: "" };
  /** A whole cell goes by its position, which saves a call for each row. */
  readonly #readers: (CellReader | number)[] = [];
  /** The roles that have several alternatives. */
  readonly #choices: readonly Slots[];
  readonly #markReaders: readonly CellReader[];
  readonly #filters: readonly ((cells: readonly string[]) => boolean)[];
  readonly #timeReaders: readonly CellReader[];
  readonly #clock = new Clock();
  readonly #request: string[];

  constructor(reading: GrantsReading, columns: Columns) {
    const { effects = [], actionColumns, marks = [], where = [], time = [] } = reading;
    const readerOf = (column: string): CellReader => columns.readerOf({ column });
    const slotsOf = (source: NameSource = []): Slots =>
      source.map((parts) =>
        parts.map((part) => this.#readers.push(columns.wholeCellOf(part) ?? columns.readerOf(part)) - 1),
      );
    const [subject, resource, action] = ROLES.map((role) => slotsOf(reading[role]));
    this.slots = { subject, resource, action };
    this.#choices = [subject, resource, action].filter(({ length }) => length > 1);
    this.effectSlot = this.#readers.length;
    this.effects = effects.map(({ column, meanings }) => ({
      column,
      read: readerOf(column),
      outcomes: new Outcomes(columns.headings[columns.find(column)] ?? column, meanings),
    }));
    this.marks = new Outcomes(MARK_HEADING, marks as readonly ValueMeaning[]);
    this.#markReaders = (actionColumns?.columns ?? []).map(({ column }) => readerOf(column));
    this.#filters = where.map(({ column, values, isNegated = false }) => {
      const [read, find] = [readerOf(column), finderOf(values)];
      return (cells) => (find(read(cells)) === undefined) === isNegated;
    });
    this.filtered = where.map(() => 0);
    this.#timeReaders = time.map(readerOf);
    this.#request = Array.from({ length: this.effectSlot + 1 + this.#markReaders.length }, () => "");
    this.rows = new DistinctRows(this.#request.length);
  }

  /** @returns what the row's effects come to; of several, a denial wins. */
  add(cells: readonly string[], line: number): Effect {
    const filters = this.#filters;
    for (let i = 0; i < filters.length; i++) {
      if (filters[i](cells)) continue;
      this.filtered[i]++;
      return VOID;
    }
    const [request, readers] = [this.#request, this.#readers];
    for (let i = 0; i < readers.length; i++) {
      const reader = readers[i];
      request[i] = typeof reader === "number" ? (cells[reader] ?? "") : reader(cells);
    }
    for (const alternatives of this.#choices) this.#keepFirstFilled(alternatives);
    let effect: Effect = ALLOW;
    for (const { read, outcomes } of this.effects) {
      const own = outcomes.effectOf(read(cells), line);
      if (own !== ALLOW && effect !== DENY) effect = own;
    }
    request[this.effectSlot] = EFFECT_CELLS[effect];
    for (let i = 0; i < this.#markReaders.length; i++)
      request[this.effectSlot + 1 + i] = EFFECT_CELLS[this.marks.effectOf(this.#markReaders[i](cells), line)];
    this.rows.add(request, line, this.#timeIn(cells, line));
    return effect;
  }

  #keepFirstFilled(alternatives: Slots): void {
    let isFound = false;
    for (const slots of alternatives) {
      if (!isFound && !isBlank(this.#request[slots[slots.length - 1]])) isFound = true;
      else for (const slot of slots) this.#request[slot] = "";
    }
  }

  #timeIn(cells: readonly string[], line: number): number {
    const time = this.#timeReaders;
    if (time.length === 0) return Number.NaN;
    const cell = time.length === 1 ? time[0](cells) : `${time[0](cells)} ${time[1](cells)}`;
    const when = this.#clock.timeOf(cell);
    if (Number.isNaN(when) && this.untimed.count++ === 0) Object.assign(this.untimed, { line, cell });
    return when;
  }
}
