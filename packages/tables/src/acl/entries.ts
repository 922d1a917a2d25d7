import type { Diagnostic, GrantsReading, Location } from "@orebac/model";
import { Coded } from "../sheets/coded.js";

/** What a row does: nothing, as a deleted one, or grant, or deny. */
export const VOID = 0;
export const ALLOW = 1;
export const DENY = 2;
export type Effect = typeof VOID | typeof ALLOW | typeof DENY;

export const SIDES = ["subject", "resource"] as const;
export type Side = (typeof SIDES)[number];

/** The subjects or the resources of an ACL, as written. */
export interface Names {
  readonly cells: Coded;
  /** It may name their class, or the column of their table that they come from. */
  readonly heading?: string;
  /** If several columns made each name, and no table has such objects: a header, and a row for each name. */
  readonly parts?: readonly (readonly string[])[];
}

/** One file's ACL, whatever its shape: rows that each give or deny some actions. */
export interface Entries extends Readonly<Record<Side, Names>> {
  readonly file: string;
  /** They are requests that were logged, so each name means one object. */
  readonly isLog?: boolean;
  readonly action: Coded;
  /** The cells that are stated to be actions, though they may look like no access. */
  readonly plainActions?: ReadonlySet<string>;
  readonly effects: ArrayLike<number>;
  readonly lines: ArrayLike<number>;
  /** Which column is what, for the user. */
  readonly reading: string;
  /** The whole reading that gave them. */
  readonly used?: GrantsReading;
  readonly leftOut: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

export function placeOf({ file, lines }: Pick<Entries, "file" | "lines">, row: number): Location {
  return { file, line: lines[row] };
}

/** Gathers entries one by one, for the shapes in which a line holds several. */
export class EntryList {
  readonly #subjects = new Coded();
  readonly #resources = new Coded();
  readonly #actions = new Coded();
  readonly #effects: Effect[] = [];
  readonly #lines: number[] = [];

  add(subject: string, resource: string, action: string, effect: Effect, line: number): void {
    this.#subjects.push(subject);
    this.#resources.push(resource);
    this.#actions.push(action);
    this.#effects.push(effect);
    this.#lines.push(line);
  }

  finish(file: string, reading: string): Entries {
    return {
      file,
      subject: { cells: this.#subjects },
      resource: { cells: this.#resources },
      action: this.#actions,
      effects: this.#effects,
      lines: this.#lines,
      reading,
      leftOut: [],
      warnings: [],
    };
  }
}

/** How messages speak of the file, and of one entry. */
export function termsFor({ isLog }: Entries): { whole: string; entry: string } {
  return isLog ? { whole: "log", entry: "distinct request" } : { whole: "ACL", entry: "row" };
}
