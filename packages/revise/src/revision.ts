import type { Rule } from "@orebac/model";

/** What became of a rule. `from` and `to` are positions, from 0, among the old rules and the new. */
export type RuleChange =
  | { readonly kind: "kept" | "changed"; readonly from: number; readonly to: number }
  | { readonly kind: "dropped"; readonly from: number; readonly to?: undefined }
  | { readonly kind: "added"; readonly from?: undefined; readonly to: number };

/** How one policy leads to another. */
export interface Revision {
  readonly before: readonly Rule[];
  readonly rules: readonly Rule[];
  /** In the order of the old rules, and then the added ones. A rule that was split in two is `changed` twice. */
  readonly changes: readonly RuleChange[];
}

/** The revision that changes nothing. @internal */
export function keptWhole(rules: readonly Rule[]): Revision {
  return { before: rules, rules, changes: rules.map((_, at) => ({ kind: "kept", from: at, to: at })) };
}
