import type { CellPart } from "@orebac/model";
import { isNumber } from "../../acl/naming/numbers.js";
import type { Register } from "../../acl/naming/register.js";
import { isCommonAction, isGroupWord, isUserWord } from "../../acl/words/cells.js";
import { countRoles, POSSIBLE } from "../../acl/words/headings.js";
import { type Sample, valuesOf } from "../sample.js";

/** A column, or a piece of its cells, that may name a subject, a resource or an action. */
export interface Piece {
  readonly position: number;
  readonly part: CellPart;
  /** What its heading says of it. */
  readonly heading: string;
  readonly values: readonly string[];
  /** The shares of its values that the tables hold: at all, and as users or groups. */
  readonly held: number;
  readonly principals: number;
  readonly areActions: boolean;
}

/** How many of a column's values show what it holds. */
const PROBES = 100;
const REQUEST_LINE = /^[A-Z]{3,} (\/|https?:)\S*( HTTP\/[\d.]+)?$/;
const PATH = /^(\/|https?:\/\/)/;
const METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;

export function shareOf(values: readonly string[], test: (value: string) => boolean): number {
  const probes = values.slice(0, PROBES);
  return probes.filter(test).length / Math.max(1, probes.length);
}

export function shareHeld(values: readonly string[], register: Register): number {
  return shareOf(values, (value) => register.guess(value).length > 0);
}

export function isPrincipal(name: string, register: Register): boolean {
  const classes = register.guess(name).map((object) => register.classOf(object));
  return classes.some((className) => isUserWord(className) || isGroupWord(className));
}

/** A request line gives a method and a path, and a path loses its query string unless the tables have that too. */
export function piecesOf(sample: Sample, position: number, register: Register): Piece[] {
  const column = sample.columns.nameOf(position);
  const heading = plainHeading(sample.body.headings[position]);
  const pieceOf = (part: CellPart, called: string): Piece => {
    const values = valuesOf(sample, sample.columns.readerOf(part));
    // Any small number is the id of some row.
    const isByChance =
      sample.body.hasHeader &&
      values.every(isNumber) &&
      countRoles([called], POSSIBLE) === 0 &&
      register.classesCalled(called).length === 0;
    return {
      position,
      part,
      heading: called,
      values,
      held: isByChance ? 0 : shareHeld(values, register),
      principals: isByChance ? 0 : shareOf(values, (value) => isPrincipal(value, register)),
      areActions: shareOf(values, (value) => isCommonAction(value) || METHOD.test(value)) > 0.5,
    };
  };
  const whole = pieceOf({ column }, heading);
  const mostly = (pattern: RegExp): boolean => shareOf(whole.values, (value) => pattern.test(value)) > 0.5;
  if (mostly(REQUEST_LINE) && !whole.values.some((value) => register.ids.find(value).length > 0))
    return [pieceOf({ column, word: 1 }, "method"), pieceOf({ column, word: 2, before: "?" }, "path")];
  const keepsQuery = whole.values.some((value) => value.includes("?") && register.guess(value).length > 0);
  if (!mostly(PATH) || keepsQuery) return [whole];
  return [pieceOf({ column, before: "?" }, /uri$/i.test(heading) ? "path" : heading)];
}

/** `request.user.id` is the user's id, but `resource.owner.name` is no name of the resource's or the subject's. */
export function plainHeading(heading: string): string {
  const steps = heading.replace(/^(remote|req(uest)?|http|auth)[_-](?=\p{L}{3})/iu, "").split(".");
  const start = steps.findIndex((step) => countRoles([step], POSSIBLE) > 0);
  return steps.slice(Math.max(0, start)).join(".");
}
