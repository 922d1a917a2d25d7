import { type Party, type Piece, partyAt } from "../../apply/grants/columns.js";
import { classNameOf } from "../../names.js";
import { Coded } from "../../sheets/coded.js";
import type { Names } from "../entries.js";
import { actionsIn } from "../naming/action-labels.js";
import type { Body } from "../shapes/body.js";
import { namesIn } from "../shapes/qualified-names.js";
import { isGroupWord } from "../words/cells.js";
import { classesUnder, isNumber } from "./numbers.js";
import type { Register } from "./register.js";

/** Where the rows are, for messages. */
type Place = Pick<Body, "file" | "at" | "lines">;

function bodyOf(pieces: readonly Piece[], place: Place): Body {
  const [headings, columns] = [pieces.map(({ heading }) => heading), pieces.map(({ cells }) => cells)];
  return { ...place, hasHeader: true, headings, columns, warnings: [] };
}

/** One column, from what `spell` makes of each alternative in the rows that take it. */
function merged(party: Party, chosen: Uint8Array, place: Place, spell: (body: Body) => Coded): Coded {
  const spelled = party.alternatives.map((pieces, i) => {
    const rows = [...chosen.keys()].filter((row) => chosen[row] === i);
    const [own] = partyAt({ alternatives: [pieces] }, rows).alternatives;
    return spell(bodyOf(own, { ...place, lines: rows.map((row) => place.lines[row]) }));
  });
  const next = spelled.map(() => 0);
  return Coded.from(chosen.length, (row) => spelled[chosen[row]].at(next[chosen[row]]++));
}

/** The names of a subject or a resource, spelt as the tables have them. */
export function namesOf(party: Party, place: Place, register: Register): Names {
  const spell = (body: Body): Names => {
    // A constant has no heading to say that it is a type, but the class of that name does.
    const isType = (i: number): boolean =>
      body.headings[i] === "" &&
      i < body.columns.length - 1 &&
      body.columns[i].values.every((value) => register.classesCalled(value).length > 0);
    const headings = body.headings.map((heading, i) => (isType(i) ? "type" : heading));
    return namesIn({ ...body, headings }, [...body.columns.keys()], register, true);
  };
  if (!party.chosen) return spell(bodyOf(party.alternatives[0], place));
  // `user_id` and `group_id` may both hold 7, so a name keeps the class that its heading gave it.
  const withClass = (body: Body): Coded => {
    const { cells, heading = "" } = spell(body);
    const [called, other] = heading === "" ? [] : classesUnder(heading, register);
    const mayClash = isGroupWord(heading) || cells.filled.every(isNumber);
    const className = called ?? (mayClash && heading !== "" ? classNameOf(heading) : undefined);
    if (className === undefined || other !== undefined || !mayClash) return cells;
    return cells.map((name) => name && `${className}:${name}`);
  };
  return { cells: merged(party, party.chosen, place, withClass) };
}

/** The actions' cells, with `:` between their parts, and the column of a table that names them if they are its ids. */
export function actionsFrom(party: Party, place: Place, register: Register): { cells: Coded; from?: string } {
  const spell = (body: Body): { cells: Coded; from?: string } => {
    if (body.columns.length === 1) return actionsIn(body, 0, register);
    const partsAt = (row: number): string[] => body.columns.map((cells) => cells.at(row)).filter(Boolean);
    return { cells: Coded.from(body.lines.length, (row) => partsAt(row).join(":")) };
  };
  if (!party.chosen) return spell(bodyOf(party.alternatives[0], place));
  return { cells: merged(party, party.chosen, place, (body) => spell(body).cells) };
}
