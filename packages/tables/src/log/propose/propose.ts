import { type GrantsReading, InputError, type NameSource, nearestName, quote } from "@orebac/model";
import { SIDES, type Side } from "../../acl/entries.js";
import type { Register } from "../../acl/naming/register.js";
import { isAttribute, isRemark, namesRole, ROLES, typedSide, USUAL } from "../../acl/words/headings.js";
import { doubt } from "../../reading/doubt.js";
import { columnsUsedBy } from "../../reading/grants-overlay.js";
import type { CellReader, Columns } from "../columns.js";
import { listed, nameReaderOf, type Sample } from "../sample.js";
import { holdsTimes, timeColumns } from "../times.js";
import { decisionColumns } from "./decisions.js";
import { type KnownLog, recognise } from "./known.js";
import { keyedActions, loneMark, markedActions } from "./marks.js";
import { areAliases, chooseAction, chooseParty } from "./parties.js";
import { type Piece, piecesOf } from "./pieces.js";
import { columnOf, knownQualifiersOf, qualifiersOf, withQualifiers } from "./qualifiers.js";
import { isCircumstance } from "./words.js";

export interface Proposal {
  /** It lacks the meanings of values that are still to be seen, and an action or effects if none were found. */
  readonly reading: GrantsReading & { readonly subject: NameSource; readonly resource: NameSource };
  readonly stated?: GrantsReading;
  readonly known?: { readonly name: string; readonly reading: GrantsReading };
  /** Qualifiers that stay in a name only if the whole log shows that they matter. */
  readonly tentative: readonly string[];
}

const MAX_COLUMNS_SHOWN = 30;

/** Completes what the user stated: from a known log's reading, and then from the sample. @throws InputError if in doubt. */
export function proposeReading(
  sample: Sample,
  stated: GrantsReading | undefined,
  knownLogs: readonly KnownLog[],
  register: Register,
): Proposal {
  const known = recognise(sample, knownLogs, register);
  let reading = layOver(stated ?? { kind: "log" }, known?.reading, sample.columns);
  if (!sample.body.hasHeader) reading = { ...reading, hasHeader: false };
  if (!sample.isOpen) requireColumns(sample, { stated, known });
  reading = withOutcome(reading, sample);
  reading = withParties(reading, sample, register);
  const marks = reading.action && loneMark(sample, reading.action);
  if (marks) reading = { ...reading, action: undefined, actionColumns: marks };

  const tentative: string[] = [];
  for (const role of ROLES) {
    const source = reading[role];
    if (!source) continue;
    const own = (stated?.[role] ?? []).flat().map(columnOf);
    const inherited = knownQualifiersOf(source, known?.reading[role]).filter(
      (column) => !own.includes(column) && !stated?.ignored?.includes(column),
    );
    const isSettled = role === "action" || known?.reading[role] !== undefined;
    const found = isSettled
      ? []
      : qualifiersOf(role, source, freeColumns(reading, sample.columns), sample, register);
    if (role !== "action")
      tentative.push(...inherited, ...found.flatMap(({ column, isNeeded }) => (isNeeded ? [] : column)));
    reading = {
      ...reading,
      [role]: withQualifiers(source, [...inherited, ...found.map(({ column }) => column)]),
    };
  }
  return { reading: reading as Proposal["reading"], stated, known, tentative };
}

/** The positions that a reading neither uses nor ignores. To ignore a field is to ignore all that lies in it. */
export function freeColumns(reading: GrantsReading, columns: Columns): number[] {
  const { ignored = [] } = reading;
  const taken = new Set(
    [...columnsUsedBy(reading), ...ignored].flatMap((column) => columns.positionsOf(column)),
  );
  const isIgnored = (heading: string): boolean => ignored.some((field) => heading.startsWith(`${field}.`));
  return [...columns.headings.keys()].filter(
    (position) => !taken.has(position) && !isIgnored(columns.headings[position]),
  );
}

/** A known log may lack any of its fields. @throws InputError for another column that is stated and not there. */
export function requireColumns(
  { body, columns }: Sample,
  { stated, known }: Pick<Proposal, "stated" | "known">,
): void {
  const optional = known ? columnsUsedBy(known.reading) : [];
  const lacking = (stated ? columnsUsedBy(stated) : []).find(
    (column) => columns.positionsOf(column).length === 0 && !optional.includes(column),
  );
  if (lacking === undefined) return;
  const meant = nearestName(lacking, columns.headings);
  throw new InputError(
    `the log has no column ${quote(lacking)}${meant ? `; did you mean ${quote(meant)}?` : ""}`,
    stated?.at ?? body.at,
  );
}

/** Each clause that is stated takes the place of the known log's. Of an effect that both have, the stated meanings come first. */
function layOver(stated: GrantsReading, known: GrantsReading | undefined, columns: Columns): GrantsReading {
  if (!known) return stated;
  const isKept = ({ column }: { column: string }): boolean => !stated.ignored?.includes(column);
  const effects = stated.effects?.map(({ column, meanings }) => {
    const under = known.effects?.find((each) => each.column === column)?.meanings ?? [];
    const further = under.filter(({ value }) => !meanings.some((each) => each.value === value));
    return { column, meanings: [...meanings, ...further] };
  });
  const filters = known.where?.filter(
    (filter) => isKept(filter) && !stated.where?.some(({ column }) => column === filter.column),
  );
  return {
    ...known,
    at: undefined,
    knownBy: undefined,
    time: known.time?.every((column) => columns.find(column) >= 0) ? known.time : undefined,
    ...((stated.action ?? stated.actionColumns) && { action: undefined, actionColumns: undefined }),
    ...stated,
    effects: effects ?? known.effects?.filter(isKept),
    where: [...(stated.where ?? []), ...(filters ?? [])],
    ignored: [...new Set([...(stated.ignored ?? []), ...(known.ignored ?? [])])],
  };
}

/** With the columns that say when a request was made and how it was decided. */
function withOutcome(given: GrantsReading, sample: Sample): GrantsReading {
  const { body, columns } = sample;
  const named = (position: number): string => columns.nameOf(position);
  const timed = freeColumns(given, columns).filter((position) => holdsTimes(body, position));
  const keyed = given.action
    ? undefined
    : (given.actionColumns ?? keyedActions(sample, freeColumns(given, columns)));
  const reading = { ...given, time: given.time ?? timeColumns(body, timed).map(named), actionColumns: keyed };
  if (reading.effects) return reading;
  const isParty = (position: number): boolean =>
    SIDES.some((side) => namesRole(body.headings[position], side, USUAL));
  const open = freeColumns(reading, columns).filter(
    (position) => !timed.includes(position) && !isParty(position),
  );
  const effects = decisionColumns(body, open).map((position) => ({ column: named(position), meanings: [] }));
  return effects.length > 0 ? { ...reading, effects } : reading;
}

function withParties(given: GrantsReading, sample: Sample, register: Register): GrantsReading {
  const { body, columns } = sample;
  const hasAction = (given.action ?? given.actionColumns) !== undefined;
  if (given.subject && given.resource && hasAction) return given;
  const all = freeColumns(given, columns)
    .filter((position) => !holdsTimes(body, position) && !isCircumstance(body.headings[position]))
    .flatMap((position) => piecesOf(sample, position, register))
    .filter(({ values }) => values.length > 0);
  let [reading, open] = [given, all];
  const doubts = new Map<Side, string>();
  const give = (role: (typeof ROLES)[number], piece: Piece | undefined): void => {
    if (!piece || reading[role]) return;
    reading = { ...reading, [role]: [[piece.part]] };
    open = open.filter((each) => each !== piece);
  };
  const isOtherThanSubject = (piece: Piece): boolean => {
    const subject: CellReader | undefined = reading.subject && nameReaderOf(columns, reading.subject);
    return (
      !subject ||
      piece.principals === 0 ||
      !areAliases(sample, subject, columns.readerOf(piece.part), register)
    );
  };
  for (const side of SIDES.filter((each) => !given[each])) {
    const isForOther = ({ heading }: Piece): boolean =>
      !namesRole(heading, side, USUAL) && ROLES.some((role) => namesRole(heading, role, USUAL));
    const candidates = open.filter(
      (piece) => !isForOther(piece) && (namesRole(piece.heading, side, USUAL) || isOtherThanSubject(piece)),
    );
    const choice = chooseParty(side, candidates, sample, register);
    give(side, choice.piece);
    if (choice.doubt) doubts.set(side, choice.doubt);
  }
  if (!hasAction) {
    // In `user,permission`, the permissions are all that there is to have.
    if (reading.resource || open.length > 1) give("action", chooseAction(open));
    if (!reading.action)
      reading = {
        ...reading,
        actionColumns: markedActions(
          sample,
          open.map(({ position }) => position),
        ),
      };
  }

  // What is left must be what is missing: in `user,invoice,action`, and by their order where there is no header.
  const free = freeColumns(reading, columns);
  const isPlain = ({ position, heading }: Piece): boolean =>
    free.includes(position) &&
    (!body.hasHeader || !(isRemark(heading) || isAttribute(heading) || typedSide(heading)));
  const left = open.filter(isPlain);
  const missing = ROLES.filter(
    (role) => !reading[role] && (role !== "action" || (!body.hasHeader && !reading.actionColumns)),
  );
  if (left.length <= missing.length && (!body.hasHeader || missing.length === 1))
    for (const [i, role] of missing.entries()) give(role, left[i]);

  for (const side of SIDES)
    if (!reading[side]) doubts.set(side, `the log does not show which column is the ${side}`);
  if (doubts.size === 0) return reading;
  const [subject, resource] = SIDES.map((side) => (doubts.has(side) ? [] : reading[side]));
  throw doubt(
    [...doubts.values()].join("; "),
    body.at,
    { ...reading, subject, resource },
    { head: describePieces(all) },
  );
}

function describePieces(pieces: readonly Piece[]): string[] {
  return pieces
    .toSorted((a, b) => b.held - a.held)
    .slice(0, MAX_COLUMNS_SHOWN)
    .map(({ part, values, held }) => {
      const fit = held > 0 ? ` (the tables have ${Math.round(100 * held)}%)` : "";
      return `${quote(part.column)}${part.word ? ` word ${part.word}` : ""}${fit}: ${listed(values)}`;
    });
}
