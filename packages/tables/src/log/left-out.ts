import { printNameSource } from "@orebac/grammar/internal";
import { printConstant } from "@orebac/grammar/printer";
import { type Diagnostic, type GrantsReading, type InputError, quote, type ValueMap } from "@orebac/model";
import { ALLOW, SIDES, type Side, VOID } from "../acl/entries.js";
import type { Register } from "../acl/naming/register.js";
import { isAttribute, namesRole, ROLES, USUAL } from "../acl/words/headings.js";
import { endsInId } from "../names.js";
import { doubt } from "../reading/doubt.js";
import { columnsUsedBy } from "../reading/grants-overlay.js";
import { ON_PATTERNS, type Tally } from "./apply/tally.js";
import type { Watched } from "./apply/watch.js";
import type { CellReader } from "./columns.js";
import { mayNameDecision, proposeMeaning } from "./propose/decisions.js";
import { areAliases } from "./propose/parties.js";
import { isPrincipal, plainHeading, shareHeld, shareOf } from "./propose/pieces.js";
import { hintsAtFailure, isCircumstance, namesProxy, namesSeverity } from "./propose/words.js";
import { isBlank, listed, nameReaderOf, valuesOf } from "./sample.js";
import { holdsTimes } from "./times.js";

/** A column that the reading leaves out, though it holds something. */
interface Suspect {
  readonly watched: Watched;
  readonly column: string;
  readonly heading: string;
  readonly read: CellReader;
  readonly filled: readonly string[];
}

/** Fewer rows than this cannot show that a column's values never repeat. */
const LEAST_ROWS = 8;

/** Judges the columns that are left out by their values, once the whole log has been seen. */
export class LeftOut {
  readonly #tally: Tally;
  readonly #register: Register;
  readonly #names: Readonly<Record<Side | "action", CellReader>>;

  constructor(tally: Tally, register: Register) {
    this.#tally = tally;
    this.#register = register;
    const [subject, resource, action] = ROLES.map((role) =>
      nameReaderOf(tally.sample.columns, tally.proposal.reading[role] ?? []),
    );
    this.#names = { subject, resource, action };
  }

  /**
   * @returns the columns that are harmless, and a warning for each that cannot be told to be so.
   * @throws InputError for one that may hold the outcome or the action, or change who or what is meant.
   */
  judge(): { harmless: string[]; warnings: Diagnostic[] } {
    const { sample, watched, reading } = this.#tally;
    const suspects = watched
      .map((each): Suspect => {
        const column = sample.columns.nameOf(each.position);
        const filled = each.values.filter((value) => !isBlank(value));
        return {
          watched: each,
          column,
          heading: sample.columns.headings[each.position],
          read: sample.columns.readerOf({ column }),
          filled,
        };
      })
      .filter(({ filled }) => filled.length > 0);
    const isWaived = reading.effects?.length === 0;
    const deciding = isWaived ? [] : suspects.filter((each) => this.#mayDeny(each));
    if (deciding.length > 0) throw this.#outcomeDoubt(deciding);
    for (const suspect of suspects) this.#requireSameParties(suspect);

    const unexplained = suspects.filter((each) => !this.#isExplained(each));
    const categories = unexplained.filter(({ watched }) => !watched.hasMore);
    if (unexplained.length > 0 && !reading.effects && !reading.actionColumns)
      throw this.#outcomeDoubt(unexplained);
    if (categories.length > 0 && !reading.action && !reading.actionColumns)
      throw this.#actionDoubt(categories);
    const telling = categories.find((each) => this.#settlesContradictions(each));
    if (telling)
      throw this.#partyDoubt(telling, "resource", "tells apart requests that were decided differently");
    const warned = categories.filter(
      ({ read, watched }) => watched.lines.size > 1 && !SIDES.some((side) => this.#follows(read, side)),
    );
    return {
      harmless: suspects.filter((each) => !warned.includes(each)).map(({ column }) => column),
      warnings: warned.map(({ column, filled }) => ({
        message: `${quote(column)} is left out, and holds ${listed(filled)}. If it decides requests or tells resources apart, a reading must use it; if not: expect log { ignore ${printConstant(column)} }`,
        at: sample.body.at,
      })),
    };
  }

  #mayDeny({ watched, heading, filled }: Suspect): boolean {
    if (watched.denial || (hintsAtFailure(heading) && watched.lines.has(""))) return true;
    const meanings = filled.map((value) => proposeMeaning(value, heading).meaning);
    return (
      mayNameDecision(heading) &&
      (meanings.includes("deny") || (meanings.includes(undefined) && watched.lines.size > 1))
    );
  }

  #requireSameParties(suspect: Suspect): void {
    const { heading, read, filled } = suspect;
    const { sample, reading } = this.#tally;
    const [register, { subject, resource }] = [this.#register, this.#names];
    const isSecondOf = (column: string): boolean => column.replace(/\.0(?=\.|$)/, ".1") === heading;
    if (columnsUsedBy(reading).some(isSecondOf))
      throw this.#partyDoubt(suspect, "resource", "shows that one record may hold several requests");
    if (namesProxy(heading) && !sample.rows.every((cells) => read(cells) === subject(cells)))
      throw this.#partyDoubt(suspect, "subject", "may say for whom the request was made");

    const subjects = new Set(valuesOf(sample, subject));
    const isNumbered =
      filled.every((value) => /^\d+$/.test(value)) && !namesRole(plainHeading(heading), "subject", USUAL);
    const namesPeople =
      !isNumbered && shareOf(filled, (value) => subjects.has(value) || isPrincipal(value, register)) > 0.5;
    const isOfTheRow = sample.rows.some((cells) => !isBlank(read(cells)));
    const isAlias = (): boolean =>
      sample.rows.every(
        (cells) =>
          isBlank(read(cells)) || read(cells) === subject(cells) || register.guess(read(cells)).length > 0,
      ) && areAliases(sample, subject, read, register);
    const isAboutParty = (): boolean =>
      isOfTheRow && (isAlias() || SIDES.some((side) => this.#follows(read, side)));
    if (namesPeople && !isAboutParty())
      throw this.#partyDoubt(suspect, "subject", "names others than the subject");

    // Where no table lists the resources, nothing else shows that one name is of one thing.
    const mayQualify =
      namesRole(plainHeading(heading), "resource", USUAL) && !this.#follows(read, "resource");
    if (mayQualify && shareHeld(valuesOf(sample, resource), register) <= 0.5)
      throw this.#partyDoubt(suspect, "resource", "may tell apart resources of one name");
  }

  /** Whether it is a constant, a time, an id, a measure, or a fact about a party that the tables or its heading vouch for. */
  #isExplained({ watched, heading, read, filled }: Suspect): boolean {
    const { body, rows } = this.#tally.sample;
    const isTime = watched.position < body.columns.length && holdsTimes(body, watched.position);
    const isConstant = watched.lines.size === 1 && rows.every((cells) => watched.lines.has(read(cells)));
    if (isConstant || isTime) return true;
    // Where nothing else tells how a request ended, a warning may be all that marks a denial.
    if (isCircumstance(heading))
      return !namesSeverity(heading) || this.#tally.proposal.reading.effects !== undefined;
    if (hintsAtFailure(heading)) return false;
    const neverRepeats = rows.length >= LEAST_ROWS && new Set(rows.map(read)).size === rows.length;
    const areTokens = filled.every((value) => /^\S*\d\S*$/.test(value));
    if (areTokens && (watched.hasMore || neverRepeats || endsInId(heading) || heading === "id")) return true;
    if (filled.every((value) => /^\d+(\.\d+){3}$/.test(value))) return true;
    const isInTables = (): boolean =>
      this.#register.sources.some(({ columns }) =>
        columns.some(({ cells }) => filled.every((value) => cells.includes(value))),
      );
    return (
      SIDES.some((side) => this.#follows(read, side)) &&
      (isAttribute(heading) || shareHeld(filled, this.#register) > 0.5 || isInTables())
    );
  }

  /** Whether, in the first rows, it varies and yet each subject or each resource has one value of it. */
  #follows(read: CellReader, side: Side): boolean {
    const values = new Map<string, string>();
    const { rows } = this.#tally.sample;
    const agrees = (cells: readonly string[]): boolean => {
      const name = this.#names[side](cells);
      if (!values.has(name)) values.set(name, read(cells));
      return values.get(name) === read(cells);
    };
    return rows.every(agrees) && rows.some((cells) => !isBlank(read(cells)));
  }

  /** Whether requests that were both permitted and denied are many, and none is so under one value of this column. */
  #settlesContradictions({ read }: Suspect): boolean {
    const decided = this.#tally.firstRows.filter(({ effect }) => effect !== VOID);
    const countDisputed = (readers: readonly CellReader[]): number => {
      const keysOf = (isPermitted: boolean): string[] =>
        decided
          .filter(({ effect }) => (effect === ALLOW) === isPermitted)
          .map(({ cells }) => readers.map((each) => each(cells)).join("\0"));
      const permitted = new Set(keysOf(true));
      return new Set(keysOf(false).filter((key) => permitted.has(key))).size;
    };
    const request = Object.values(this.#names);
    // One that only denials fill, or only permits, is a result of the decision.
    const isOnBothSides = decided.some(
      ({ cells, effect }) =>
        effect !== ALLOW && this.#tally.watched.some((each) => each.lines.has(read(cells))),
    );
    return countDisputed(request) > 1 && countDisputed([...request, read]) === 0 && isOnBothSides;
  }

  #outcomeDoubt(suspects: readonly Suspect[]): InputError {
    const { reading } = this.#tally;
    const asEffect = ({ watched, column, heading }: Suspect): ValueMap => {
      const values = new Set([...watched.values, ...(watched.denial ? [watched.denial.value] : [])]);
      const entries = new Map(
        [...values].map((value) => proposeMeaning(value, heading)).map((entry) => [entry.value, entry]),
      );
      // Whether an empty cell permits is just what is in doubt.
      return {
        column,
        meanings: [...entries.values()].map((entry) => (entry.value === "" ? { value: "" } : entry)),
      };
    };
    const [{ watched, column, filled }] = suspects;
    const holds = watched.denial ? quote(watched.denial.value) : listed(filled);
    const columns = new Map(
      suspects.map((each) => [
        each.column,
        `if it says nothing of the outcome, write instead: ignore ${printConstant(each.column)}`,
      ]),
    );
    return doubt(
      `${quote(column)} holds ${holds}, which may be how the request ended, but the row would count as permitted`,
      this.#placeOf(watched.denial?.line ?? watched.lines.get(filled[0])),
      { ...reading, effects: [...(reading.effects ?? []), ...suspects.map(asEffect)] },
      { columns, head: suspects.some((each) => each.watched.hasMore) ? [ON_PATTERNS] : [] },
    );
  }

  #actionDoubt(suspects: readonly Suspect[]): InputError {
    const head = [
      ...suspects.map(
        ({ column, read }) => `${quote(column)}: ${listed(valuesOf(this.#tally.sample, read))}`,
      ),
      "If no column holds the action, write: action: always access",
    ];
    return doubt(
      "the log does not show which column is the action",
      this.#tally.sample.body.at,
      { ...this.#tally.reading, action: [] },
      { head },
    );
  }

  #partyDoubt({ watched, column, filled }: Suspect, side: Side, cause: string): InputError {
    const draft: GrantsReading = { ...this.#tally.reading, [side]: [] };
    const head = choicesFor(side, column, this.#tally.reading);
    return doubt(
      `${quote(column)} ${cause}: it holds ${listed(filled)}`,
      this.#placeOf(watched.lines.get(filled[0])),
      draft,
      { head },
    );
  }

  #placeOf(line: number | undefined): Diagnostic["at"] {
    return { file: this.#tally.sample.body.file, line };
  }
}

function choicesFor(side: Side, column: string, reading: GrantsReading): string[] {
  const [own, other] = [printNameSource(reading[side] ?? []), printNameSource([[{ column }]])];
  return [
    `If it changes the ${side}, write: ${side}: ${other} ${side === "subject" ? "or" : "+"} ${own}`,
    `If not, write: ${side}: ${own}, ignore ${other}`,
  ];
}
