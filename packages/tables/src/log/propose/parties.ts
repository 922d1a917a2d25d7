import { quote } from "@orebac/model";
import type { Side } from "../../acl/entries.js";
import type { Register } from "../../acl/naming/register.js";
import { CERTAIN, namesRole, POSSIBLE, typedSide, USUAL } from "../../acl/words/headings.js";
import type { CellReader } from "../columns.js";
import { isBlank, type Sample } from "../sample.js";
import type { Piece } from "./pieces.js";
import { namesAction, namesEvent } from "./words.js";

/** The best piece for a role, if there is any, and why it is not sure to be right. */
export interface Choice {
  readonly piece?: Piece;
  readonly doubt?: string;
}

/** Whether two columns name the same objects, row by row, as an id and an address do. */
export function areAliases(
  { rows }: Sample,
  one: CellReader,
  other: CellReader,
  register: Register,
): boolean {
  return rows.every((cells) => {
    const [name, alias] = [one(cells), other(cells)];
    if (name === alias || isBlank(name) || isBlank(alias)) return true;
    const [objects, others] = [register.guess(name), register.guess(alias)];
    return objects.length === 0 || others.length === 0 || objects.some((object) => others.includes(object));
  });
}

/** The piece that names the subjects or the resources: by how many of its values the tables hold, and by its heading. */
export function chooseParty(
  side: Side,
  pieces: readonly Piece[],
  sample: Sample,
  register: Register,
): Choice {
  const worded = ({ heading }: Piece): number =>
    [CERTAIN, USUAL, POSSIBLE].filter((sureness) => namesRole(heading, side, sureness)).length;
  const isWorded = (piece: Piece): boolean => namesRole(piece.heading, side, USUAL);
  const fitOf = (piece: Piece): number => {
    if (worded(piece) > 0) return piece.held;
    return side === "subject" ? piece.principals : piece.held - piece.principals;
  };
  const ranked = pieces
    .filter(({ heading }) => !typedSide(heading))
    .sort(
      (a, b) =>
        Number(fitOf(b) > 0.5) - Number(fitOf(a) > 0.5) ||
        worded(b) - worded(a) ||
        fitOf(b) - fitOf(a) ||
        b.values.length - a.values.length,
    );
  const held = ranked.filter((piece) => fitOf(piece) > 0.5);
  const [best] = held;
  if (best && isWorded(best)) return { piece: best };
  const named = ranked.find(isWorded);
  // No table may list them at all, and then only a heading tells.
  if (!best) return { piece: named ?? ranked.find((piece) => worded(piece) > 0) };
  if (named && (namesRole(named.part.column, side, CERTAIN) || fitOf(named) > 0)) return { piece: named };
  const read = ({ part }: Piece): CellReader => sample.columns.readerOf(part);
  const isRival = (piece: Piece): boolean =>
    worded(piece) === worded(best) && !areAliases(sample, read(best), read(piece), register);
  const rival = named ?? (sample.body.hasHeader ? held.find(isRival) : undefined);
  if (!rival) return { piece: best };
  return {
    piece: best,
    doubt: `the ${side} may be under ${quote(best.part.column)} or ${quote(rival.part.column)}`,
  };
}

export function chooseAction(pieces: readonly Piece[]): Piece | undefined {
  const named = pieces.filter(({ heading }) => namesAction(heading));
  const likely = pieces.filter(({ areActions, held }) => areActions && held <= 0.5);
  return (
    named.find(({ heading }) => namesRole(heading, "action", CERTAIN)) ??
    named.find(({ areActions }) => areActions) ??
    named[0] ??
    (likely.length === 1 ? likely[0] : undefined) ??
    pieces.find(({ heading }) => namesEvent(heading))
  );
}
