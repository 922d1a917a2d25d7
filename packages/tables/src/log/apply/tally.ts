import { counted, type Diagnostic, type GrantsReading, InputError, quote } from "@orebac/model";
import { ALLOW, type Effect } from "../../acl/entries.js";
import { doubt } from "../../reading/doubt.js";
import { columnsUsedBy } from "../../reading/grants-overlay.js";
import { countFilled, extentOf, isComment } from "../../sheets/sheet.js";
import { mayNameDecision } from "../propose/decisions.js";
import { freeColumns, type Proposal } from "../propose/propose.js";
import type { Sample } from "../sample.js";
import { Counter } from "./counter.js";
import { Watched } from "./watch.js";

export const ON_PATTERNS: string =
  'Write permit, deny or ignore for each value. One entry can cover several: like "*timed out*": ignore';

/** One pass over a log whose columns are known: it sorts out the lines that are no requests, and watches what is left out. */
export class Tally {
  readonly sample: Sample;
  readonly proposal: Proposal;
  readonly counter: Counter;
  readonly watched: Watched[];
  /** The first rows again, with what became of each. */
  readonly firstRows: { readonly cells: readonly string[]; readonly effect: Effect }[] = [];
  readonly #warnings: Diagnostic[] = [];
  /** Once a column is seen to be no category, it is still searched for denials only if nothing else would show them. */
  #watching: Watched[];
  #hasLostField = false;

  constructor(sample: Sample, proposal: Proposal) {
    this.sample = sample;
    this.proposal = proposal;
    this.counter = new Counter(proposal.reading, sample.columns);
    this.watched = freeColumns(proposal.reading, sample.columns)
      .filter((position) => this.#isUnaccounted(position))
      .map((position) => new Watched(position));
    this.#watching = [...this.watched];
  }

  get warnings(): Diagnostic[] {
    const { count, line, cell } = this.counter.untimed;
    const message = `${quote(cell)} is not read as a time (${counted(count, "such row")}), so a majority settles their contradictions; write times as 2025-03-04T12:00:00Z`;
    return [
      ...this.#warnings,
      ...(count > 0 ? [{ message, at: { file: this.sample.body.file, line } }] : []),
    ];
  }

  /** With the meanings of the values so far. */
  get reading(): GrantsReading {
    const { reading } = this.proposal;
    const { effects, marks } = this.counter;
    return {
      ...reading,
      effects:
        reading.effects && effects.map(({ column, outcomes }) => ({ column, meanings: outcomes.meanings })),
      marks: reading.actionColumns && marks.meanings,
    };
  }

  add(cells: readonly string[], line: number, isCut: boolean): void {
    const { body, rows } = this.sample;
    if (line < (body.at.line ?? 1) || this.#isNoRequest(cells)) return;
    if (!this.#isWhole(cells, line, isCut)) return;
    const effect = this.counter.add(cells, line);
    if (this.firstRows.length < rows.length) this.firstRows.push({ cells: [...cells], effect });
    if (effect !== ALLOW) return;
    for (const column of this.#watching) {
      column.see(cells[column.position] ?? "", line);
      if (column.hasMore && this.proposal.reading.effects)
        this.#watching = this.#watching.filter((each) => each !== column);
    }
  }

  /** A field that the first records lack. Without a `position`, the source does not give its values. */
  addField(heading: string, line: number, position?: number): void {
    const { body, columns } = this.sample;
    if (position !== undefined) {
      columns.add(heading, position);
      if (!freeColumns(this.proposal.reading, columns).includes(position) || !this.#isUnaccounted(position))
        return;
      const column = new Watched(position);
      column.see("", line);
      this.watched.push(column);
      this.#watching.push(column);
      return;
    }
    const at = { file: body.file, line };
    const isNeeded = columnsUsedBy(this.proposal.reading).includes(heading);
    if (isNeeded || (!this.proposal.reading.effects && mayNameDecision(heading)))
      throw new InputError(
        `the field ${quote(heading)} first occurs here, after too many others: give it to the first record too`,
        at,
      );
    if (!this.#hasLostField)
      this.#warnings.push({
        message: `the records have too many fields, and some are left out, such as ${quote(heading)}`,
        at,
      });
    this.#hasLostField = true;
  }

  /** @throws InputError if some value has no meaning. */
  requireMeanings(): void {
    const { effects, marks } = this.counter;
    const places = [
      ...effects.map(({ column, outcomes }) => ({ place: quote(column), outcomes })),
      { place: "an action", outcomes: marks },
    ];
    for (const { place, outcomes } of places) {
      if (!outcomes.firstOpen) continue;
      const { value, line } = outcomes.firstOpen;
      const head = [ON_PATTERNS];
      throw doubt(
        `it is not known whether ${quote(value)} under ${place} permits or denies`,
        { file: this.sample.body.file, line },
        this.reading,
        { head },
      );
    }
  }

  /** A known log's reading answers for the columns that it leaves out, but not for those that it would have used. */
  #isUnaccounted(position: number): boolean {
    const known = this.proposal.known?.reading;
    if (!known?.subject || !known.resource) return true;
    return columnsUsedBy(known).some((column) => this.sample.columns.find(column) === position);
  }

  /** Blank lines, comments, and the header, which recurs where logs were joined. */
  #isNoRequest(cells: readonly string[]): boolean {
    const { hasHeader, headings } = this.sample.body;
    const first = cells[0];
    if (first && first !== headings[0] && first[0] !== "#" && cells.length > 1) return false;
    if (countFilled(cells) === 0 || isComment(cells)) return true;
    return hasHeader && headings.every((heading, i) => heading === (cells[i] ?? ""));
  }

  #isWhole(cells: readonly string[], line: number, isCut: boolean): boolean {
    const { file, hasHeader } = this.sample.body;
    const { headings } = this.sample.columns;
    if (isCut) {
      const isShort = cells.length < headings.length;
      const message = isShort
        ? "the last line is cut short, and is left out"
        : "the last line has no line ending: if the log was cut short there, remove it";
      this.#warnings.push({ message, at: { file, line } });
      if (isShort) return false;
    }
    const width = hasHeader ? extentOf(headings) : headings.length;
    if (cells.length <= width || extentOf(cells) <= width) return true;
    throw new InputError(
      `expected ${width} cells, not ${extentOf(cells)}: put quotes around text with a delimiter`,
      { file, line },
    );
  }
}
