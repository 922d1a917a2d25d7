import {
  counted,
  type GrantsReading,
  InputError,
  type MarkMeaning,
  type Meaning,
  type NameSource,
  Problems,
  quote,
} from "@orebac/model";
import { ALLOW, DENY, type Effect, placeOf, SIDES, VOID } from "../../acl/entries.js";
import { type Body, columnName } from "../../acl/shapes/body.js";
import { columnsUsedBy } from "../../reading/grants-overlay.js";
import { Coded } from "../../sheets/coded.js";
import { columnOf, isBlank, type Party, partyAt, partyOf, properNames } from "./columns.js";
import { rowsRead } from "./rows.js";
import { meaningsIn } from "./values.js";

/** What the rows of an ACL say, before any name is sought in the tables. */
export interface Said extends Readonly<Record<"subject" | "resource" | "action", Party>> {
  readonly effects: Uint8Array;
  readonly lines: ArrayLike<number>;
  /** The cells that the reading states to be actions, whatever they look like. */
  readonly plainActions?: ReadonlySet<string>;
  readonly leftOut: readonly string[];
}

const EFFECTS: Record<Meaning, Effect> = { permit: ALLOW, deny: DENY, ignore: VOID };
/** A denial that names no action is one of all. */
const EVERY_ACTION = "*";

/** Reads rows or a matrix as a whole reading says. @throws InputError for a value or a row that it does not cover. */
export function applyAcl(given: Body, reading: GrantsReading): Said {
  const body = rowsRead(given, reading);
  const { effects, leftOut } = effectsOf(body, reading);
  const filtered = given.lines.length - body.lines.length;
  if (filtered > 0) leftOut.unshift(`${counted(filtered, "row")} that the reading filters out`);
  const spread = reading.shape === "matrix" ? byMatrix : reading.actionColumns ? byActionColumns : byRow;
  const said = { ...spread(body, reading, effects), leftOut };
  requireNames(body, said);
  return said;
}

/** The columns whose headings name one side of a matrix: all of which the reading says nothing else. */
export function columnsAcross(body: Body, reading: GrantsReading): number[] {
  const taken = [...columnsUsedBy(reading), ...(reading.ignored ?? [])].map((name) => columnOf(body, name));
  const exists = (column: number): boolean =>
    body.headings[column] !== "" || body.columns[column].filled.length > 0;
  return [...body.columns.keys()].filter((column) => !taken.includes(column) && exists(column));
}

function effectsOf(body: Body, reading: GrantsReading): { effects: Uint8Array; leftOut: string[] } {
  const effects = new Uint8Array(body.lines.length).fill(ALLOW);
  const leftOut: string[] = [];
  for (const map of reading.effects ?? []) {
    const column = columnOf(body, map.column);
    const byCode = meaningsIn(body, column, map.meanings).map((meaning) => EFFECTS[meaning]);
    let voided = 0;
    body.columns[column].codes.forEach((code, row) => {
      if (byCode[code] === ALLOW || effects[row] === VOID) return;
      effects[row] = byCode[code];
      if (effects[row] === VOID) voided++;
    });
    if (voided > 0)
      leftOut.push(`${counted(voided, "row")} that ${columnName(body, column)} puts out of force`);
  }
  return { effects, leftOut };
}

type Spread = (body: Body, reading: GrantsReading, effects: Uint8Array) => Omit<Said, "leftOut">;

function stated(body: Body, reading: GrantsReading, role: "subject" | "resource" | "action"): Party {
  const source: NameSource = reading[role] ?? [];
  if (source.length === 0) throw new InputError(`the reading does not say what the ${role} is`, body.at);
  return partyOf(body, source);
}

const whole = (cells: Coded): Party => ({ alternatives: [[{ heading: "", cells }]] });

const byRow: Spread = (body, reading, effects) => ({
  subject: stated(body, reading, "subject"),
  resource: stated(body, reading, "resource"),
  ...actionsOf(body, reading),
  effects,
  lines: body.lines,
});

/** Where the column of actions is also one of effect, a cell that is nothing but a denial names no action. */
function actionsOf(body: Body, reading: GrantsReading): Pick<Said, "action" | "plainActions"> {
  const action = stated(body, reading, "action");
  const [[{ heading, cells }, ...further], ...others] = action.alternatives;
  const own = reading.effects?.find(({ column }) => body.columns[columnOf(body, column)] === cells);
  if (!own || further.length + others.length > 0) return { action };
  const meanings = meaningsIn(body, columnOf(body, own.column), own.meanings);
  const meaning = (wanted: Meaning): Set<string> =>
    new Set(cells.values.filter((_, code) => meanings[code] === wanted));
  const denials = meaning("deny");
  const named = cells.map((cell) => (denials.has(cell) ? EVERY_ACTION : cell));
  return { action: { alternatives: [[{ heading, cells: named }]] }, plainActions: meaning("permit") };
}

/** An entry for each cell that says something, among columns that each stand for an action or an object. */
interface Marked {
  readonly rows: number[];
  /** By their places among those columns. */
  readonly places: number[];
  readonly meanings: MarkMeaning[];
  readonly effects: Uint8Array;
  readonly lines: number[];
}

function markedIn(
  body: Body,
  columns: readonly number[],
  meaningsOf: (column: number) => readonly MarkMeaning[],
  ofRows: Uint8Array,
): Marked {
  const byCode = columns.map(meaningsOf);
  const [rows, places, meanings]: [number[], number[], MarkMeaning[]] = [[], [], []];
  for (let row = 0; row < ofRows.length; row++)
    for (let place = 0; place < columns.length && ofRows[row] !== VOID; place++) {
      const meaning = byCode[place][body.columns[columns[place]].codeAt(row)];
      if (meaning === "ignore") continue;
      rows.push(row);
      places.push(place);
      meanings.push(meaning);
    }
  const effects = Uint8Array.from(rows, (row, i) => (meanings[i] === "deny" ? DENY : ofRows[row]));
  return { rows, places, meanings, effects, lines: rows.map((row) => body.lines[row]) };
}

const byActionColumns: Spread = (body, reading, ofRows) => {
  const { columns: named = [], hold } = reading.actionColumns ?? {};
  const columns = named.map(({ column }) => columnOf(body, column));
  const meaningsOf = (column: number): MarkMeaning[] =>
    hold === "marks"
      ? meaningsIn(body, column, reading.marks ?? [])
      : body.columns[column].values.map((cell) => (isBlank(cell) || cell === "-" ? "ignore" : "permit"));
  const { rows, places, effects, lines } = markedIn(body, columns, meaningsOf, ofRows);
  const actions = named.map(({ action }, i) => JSON.stringify([action ?? body.headings[columns[i]]]));
  return {
    subject:
      hold === "marks"
        ? partyAt(stated(body, reading, "subject"), rows)
        : whole(Coded.from(rows.length, (i) => body.columns[columns[places[i]]].at(rows[i]))),
    resource: partyAt(stated(body, reading, "resource"), rows),
    action: whole(Coded.from(rows.length, (i) => actions[places[i]])),
    effects,
    lines,
  };
};

const byMatrix: Spread = (body, reading, ofRows) => {
  const across = columnsAcross(body, reading);
  const unnamed = across.find((column) => body.headings[column] === "");
  if (unnamed !== undefined)
    throw new InputError(`column ${unnamed + 1} of the matrix has no heading`, body.at);
  if (reading.subject && reading.resource)
    throw new InputError("a matrix states only one of the subject and the resource", reading.at ?? body.at);
  const meaningsOf = (column: number): MarkMeaning[] => meaningsIn(body, column, reading.marks ?? []);
  const { rows, places, meanings, effects, lines } = markedIn(body, across, meaningsOf, ofRows);
  const down = partyAt(stated(body, reading, reading.resource ? "resource" : "subject"), rows);
  const along = whole(Coded.from(rows.length, (i) => body.headings[across[places[i]]]));
  const { action, plainActions } = actionsOf(body, reading);
  const ofRow = properNames(action);
  const isConstant = reading.action?.flat().every((part) => "constant" in part);
  const actionAt = (i: number): string => {
    if (meanings[i] === "actions") return body.columns[across[places[i]]].at(rows[i]);
    return meanings[i] === "deny" && isConstant ? EVERY_ACTION : ofRow.at(rows[i]);
  };
  return {
    ...(reading.resource ? { subject: along, resource: down } : { subject: down, resource: along }),
    action: whole(Coded.from(rows.length, actionAt)),
    plainActions,
    effects,
    lines,
  };
};

/** A row that says nothing may lack its names. */
function requireNames({ file }: Body, said: Said): void {
  const problems = new Problems();
  const reported = new Set<number>();
  for (const role of [...SIDES, "action"] as const) {
    const names = properNames(said[role]);
    const isEmpty = (row: number): boolean => names.at(row) === "" && said.effects[row] !== VOID;
    const rows = names.has("")
      ? [...said.effects.keys()].filter((row) => isEmpty(row) && !reported.has(row))
      : [];
    for (const row of rows) reported.add(row);
    if (rows.length === 0) continue;
    const { heading } = said[role].alternatives[0].at(-1) ?? { heading: "" };
    const column = heading === "" ? "COLUMN" : quote(heading);
    problems.add(
      `the ${role} is empty${rows.length > 1 ? `, here and in ${counted(rows.length - 1, "more row")}` : ""}. ` +
        `A reading can repeat the cell above, by expect acl { fill down: (${column}) }, ` +
        `or pass over such rows, by expect acl { where: ${column} != "" }`,
      placeOf({ file, lines: said.lines }, rows[0]),
    );
  }
  problems.throwIfAny();
}
