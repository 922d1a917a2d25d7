import { counted, type Diagnostic, InputError, quote } from "@orebac/model";
import { type AclColumns, flagFor } from "../acl/acl-columns.js";
import type { Register } from "../acl/naming/register.js";
import { isSpaced, parted, partedAtSpaces } from "../acl/read-entries.js";
import { type Body, columnName } from "../acl/shapes/body.js";
import { Coded } from "../sheets/coded.js";
import { countFilled, extentOf, isComment, type Sheet } from "../sheets/sheet.js";
import { mayNameDecision, mayTellOfDenial } from "./decisions.js";
import { DistinctRows } from "./distinct-rows.js";
import { type LogLayout, layOut, NO_EFFECT } from "./layout.js";
import type { LogSource } from "./source.js";
import { Clock } from "./times.js";

/** A log's distinct rows, in the columns that matter. */
export interface Tally {
  readonly layout: LogLayout;
  readonly body: Body;
  /** By row of the body: how often it occurs, and its latest time or NaN. */
  readonly counts: readonly number[];
  readonly times: readonly number[];
}

/** This many rows are held back to show which column is what. */
const SAMPLE_ROWS = 5000;

/** Reads a log in one pass. @throws InputError if its columns are in doubt, or a row does not fit them. */
export async function tallyLog(source: LogSource, register: Register, columns?: AclColumns): Promise<Tally> {
  const { file } = source;
  const held: [cells: string[], line: number, isOpen: boolean][] = [];
  let isHeaded = false;
  let counter: Counter | undefined;
  const start = (): Counter => {
    if (held.length === 0) throw new InputError("the log has no rows", { file });
    const sheet: Sheet = {
      name: "log",
      file,
      forEachRow(visit, most) {
        for (const [cells, line] of held.slice(0, most)) visit(cells, line);
      },
    };
    const started = new Counter(layOut(partedAtSpaces(sheet), isHeaded, register, columns), isSpaced(sheet));
    for (const row of held) started.add(...row);
    return started;
  };
  const warnings = await source.read({
    row(cells, line, isOpen) {
      if (counter) counter.add(cells, line, isOpen);
      else if (countFilled(cells) > 0 && held.push([cells, line, isOpen]) === SAMPLE_ROWS) counter = start();
    },
    expectHeader() {
      isHeaded = true;
    },
    lateField(heading, line) {
      counter ??= start();
      counter.leaveOut(heading, line);
    },
  });
  return (counter ?? start()).finish(warnings);
}

/** Counts the rows of a log whose layout is known. */
class Counter {
  readonly #layout: LogLayout;
  readonly #isSpaced: boolean;
  readonly #kept: readonly number[];
  readonly #rows: DistinctRows;
  /** With no column of decisions, those in which a denial would be taken for a permit. */
  readonly #watched: readonly number[];
  readonly #mayHideDenials: boolean;
  readonly #warnings: Diagnostic[] = [];
  readonly #untimed = { count: 0, line: 0, cell: "" };
  readonly #clock = new Clock();
  #hasLateField = false;

  constructor(layout: LogLayout, isSpaced: boolean) {
    const { positions, permitsAll, hasMarks, leftOut } = layout;
    this.#layout = layout;
    this.#isSpaced = isSpaced;
    this.#kept = Object.values(positions).flat();
    this.#rows = new DistinctRows(this.#kept);
    this.#mayHideDenials = positions.effect.length === 0 && !permitsAll && !hasMarks;
    this.#watched = this.#mayHideDenials ? leftOut : [];
  }

  add(given: string[], line: number, isOpen: boolean): void {
    const { file, at, hasHeader, headings } = this.#layout.sample;
    const cells = this.#isSpaced ? parted(given) : given;
    if (line < (at.line ?? 1) || this.#isNoRequest(cells)) return;
    if (isOpen) {
      const isShort = cells.length < headings.length;
      const message = isShort
        ? "the last line is cut short, and is left out"
        : "the last line has no line ending: if the log was cut short there, remove it";
      this.#warnings.push({ message, at: { file, line } });
      if (isShort) return;
    }
    const width = hasHeader ? extentOf(headings) : headings.length;
    if (cells.length > width && !this.#hasLateField && extentOf(cells) > width)
      throw new InputError(
        `expected ${width} cells, not ${extentOf(cells)}: put quotes around text with a delimiter`,
        { file, line },
      );
    for (const column of this.#watched)
      if (mayTellOfDenial(cells[column] ?? "")) throw this.#hiddenDenial(column, cells[column], line);
    this.#rows.add(cells, line, this.#timeIn(cells, line));
  }

  leaveOut(heading: string, line: number): void {
    const at = { file: this.#layout.sample.file, line };
    if (this.#mayHideDenials && mayNameDecision(heading))
      throw new InputError(
        `the field ${quote(heading)} first occurs here, and may hold denials: give it to the first line too`,
        at,
      );
    if (!this.#hasLateField)
      this.#warnings.push({
        message: `fields that the first lines lack are left out, such as ${quote(heading)}`,
        at,
      });
    this.#hasLateField = true;
  }

  finish(earlier: readonly Diagnostic[]): Tally {
    const layout = this.#layout;
    const { sample } = layout;
    const { columns, lines, counts, times } = this.#rows;
    const { count, line, cell } = this.#untimed;
    if (count > 0)
      this.#warnings.push({
        message: `${quote(cell)} is not read as a time (${counted(count, "such row")}), so a majority settles their contradictions; write times as 2025-03-04T12:00:00Z`,
        at: { file: sample.file, line },
      });
    const body: Body = {
      ...sample,
      columns: sample.columns.map((_, column) => columns[this.#kept.indexOf(column)] ?? new Coded()),
      lines,
      warnings: [...earlier, ...this.#warnings],
    };
    return { layout, body, counts, times };
  }

  /** Blank lines, comments, and the header, which recurs where logs were joined. */
  #isNoRequest(cells: readonly string[]): boolean {
    const { hasHeader, headings } = this.#layout.sample;
    const [probe] = this.#kept;
    if (!cells[probe]) return countFilled(cells) === 0 || isComment(cells);
    if (cells[0][0] === "#" && countFilled(cells) === 1) return true;
    return hasHeader && this.#kept.every((column) => cells[column] === headings[column]);
  }

  #timeIn(cells: readonly string[], line: number): number {
    const { time } = this.#layout;
    if (time.length === 0) return Number.NaN;
    const cell = time.length === 1 ? (cells[time[0]] ?? "") : `${cells[time[0]]} ${cells[time[1]]}`;
    const when = this.#clock.timeOf(cell);
    if (Number.isNaN(when) && this.#untimed.count++ === 0) Object.assign(this.#untimed, { line, cell });
    return when;
  }

  #hiddenDenial(column: number, cell: string, line: number): InputError {
    const { sample, positions } = this.#layout;
    return new InputError(
      `${columnName(sample, column)} holds ${quote(cell)}, but the row would count as permitted: give ` +
        `${flagFor({ ...positions, effect: [column] }, sample.headings)}, or effect=${NO_EFFECT} if every row was permitted`,
      { file: sample.file, line },
    );
  }
}
