import type { Body } from "../acl/shapes/body.js";
import { wordsOf } from "../names.js";
import { namesTime } from "../propose/times.js";

const DAY = /^(\d{4}-\d\d-\d\d|\d\d?\.\d\d?\.\d{4})$/;
const CLOCK = /^\d\d:\d\d(:\d\d([.,]\d+)?)?$/;
const ISO =
  /^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:[.,](\d+))? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
/** As web servers write it: `10/Oct/2025:13:55:36 -0700`. */
const SERVER = /^\[?(\d\d)\/([A-Z][a-z]{2})\/(\d{4}):(\d\d:\d\d:\d\d) ([+-]\d{4})\]?$/;
/** Where dots part a date, the day comes first. */
const DOTTED = /^(\d\d?)\.(\d\d?)\.(\d{4})(?:,? (.+))?$/;
/** A time, though not one that can be put in order. */
const SLASHED = /^\d\d?[/-]\d\d?[/-]\d{4}\b/;
const DATES = [ISO, SERVER, CLOCK, DOTTED, SLASHED];

/** A number that orders the times of one log, or NaN. `03/04/2025` is not read, since it may be in March or April. */
function timeOf(cell: string): number {
  if (/^\d+(\.\d+)?$/.test(cell)) return Number(cell);
  const [, d, m, y, rest] = DOTTED.exec(cell) ?? [];
  if (y) return timeOf(`${y}-${m.padStart(2, "0")}-${d.padStart(2, "0")}${rest ? ` ${rest}` : ""}`);
  const iso = ISO.exec(cell);
  if (iso) {
    const [, year, month, day, clock = "00:00", fraction = "0", zone = "Z"] = iso;
    const offset =
      zone === "Z" || zone === "UTC" ? "Z" : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}`;
    return Date.parse(`${year}-${month}-${day}T${clock}${offset}`) + 1000 * Number(`0.${fraction}`);
  }
  const server = SERVER.exec(cell);
  return server ? Date.parse(server.slice(1).join(" ")) : Number.NaN;
}

const digitAt = (text: string, at: number): number => text.charCodeAt(at) - 48;
const isDigitAt = (text: string, at: number): boolean => digitAt(text, at) >= 0 && digitAt(text, at) <= 9;

/** Reads the times of one log. Neighbouring rows mostly share their minute, so that is parsed once for them all. */
export class Clock {
  #minute = "";
  #zone = "";
  #start = Number.NaN;

  timeOf(cell: string): number {
    const hasSeconds = cell[16] === ":" && cell[13] === ":" && cell[4] === "-";
    if (!hasSeconds) return timeOf(cell);
    let end = 17;
    while (end < cell.length && (cell[end] === "." || isDigitAt(cell, end))) end++;
    if (end < 19) return Number.NaN;
    const minute = cell.slice(0, 17);
    const zone = cell.slice(end);
    if (minute !== this.#minute || zone !== this.#zone) {
      this.#minute = minute;
      this.#zone = zone;
      this.#start = timeOf(`${minute}00${zone}`);
    }
    const seconds = end === 19 ? 10 * digitAt(cell, 17) + digitAt(cell, 18) : Number(cell.slice(17, end));
    return this.#start + 1000 * seconds;
  }
}

function namesEventTime(heading: string): boolean {
  const words = wordsOf(heading).join(" ");
  return /^((event|request|log|access) )?(time|date|date ?time|ts|at|when|epoch)( (utc|ms|generated))?$|\btime ?stamp\b/.test(
    words,
  );
}

/** Whether a column holds times of any kind, and so no names. */
export function holdsTimes({ headings, columns }: Body, column: number): boolean {
  const { filled } = columns[column];
  const isDate = (cell: string): boolean => DATES.some((pattern) => pattern.test(cell));
  return (
    namesEventTime(headings[column]) ||
    namesTime(headings[column]) ||
    (filled.length > 0 && filled.every(isDate))
  );
}

/** The column that says when a request was made, or that of its day and that of its time of day. */
export function timeColumns({ headings, columns }: Body, timed: readonly number[]): number[] {
  const holding =
    (pattern: RegExp) =>
    (column: number): boolean =>
      pattern.test(columns[column].filled[0] ?? "");
  const named = timed.filter((column) => namesEventTime(headings[column]));
  // `response_time` is no date, and of two such as `created_at` and `expires_at` neither is sure to be the request's.
  const dated = timed.filter((column) => DATES.some((pattern) => holding(pattern)(column)));
  const [day, clock] = [DAY, CLOCK].map((pattern) =>
    (named.length > 0 ? named : dated).find(holding(pattern)),
  );
  if (day !== undefined && clock !== undefined) return [day, clock];
  if (named.length > 0) return [named.find((column) => column !== day) ?? named[0]];
  return dated.length === 1 ? dated : [];
}
