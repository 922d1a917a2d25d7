import type { Diagnostic } from "@orebac/model";

/** Evidence for a part of a proposal, or a doubt about it. */
export interface Remark extends Diagnostic {
  /** A `choice` is a guess that another was close to. A `doubt` is something in the data that looks wrong. */
  readonly kind: "note" | "choice" | "doubt";
  /** The name of the sheet that it is about. */
  readonly table: string;
  readonly column?: string;
  /** What to say beside the column, where the message would repeat the obvious. */
  readonly brief?: string;
}

export function leftOut(table: string, column: string, why: string): Remark {
  return { kind: "note", table, column, message: `left out: ${table}.${column}, which ${why}`, brief: why };
}
