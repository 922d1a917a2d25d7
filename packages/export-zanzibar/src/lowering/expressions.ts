import type { Expression } from "../lowered.js";

/** What an atom or a rule asks: all of `required`, and none of `excluded`. */
export interface Test {
  readonly required: readonly Expression[];
  readonly excluded: readonly Expression[];
}

export const reference = (name: string): Expression => ({ kind: "reference", name });

export const arrow = (relation: string, target: string): Expression => ({ kind: "arrow", relation, target });

export const requiring = (expression: Expression): Test => ({ required: [expression], excluded: [] });

/** One or more expressions joined, with no repeats and no needless nesting. */
export function joined(kind: "union" | "intersection", expressions: readonly Expression[]): Expression {
  const flat = expressions.flatMap((each) => (each.kind === kind ? each.operands : each));
  const operands = [...new Map(flat.map((each) => [JSON.stringify(each), each])).values()];
  return operands.length === 1 ? operands[0] : { kind, operands };
}

/** `anyone` is asked for only if an exclusion needs something more to start from. */
export function expressionOf({ required, excluded }: Test, anyone: () => Expression): Expression {
  const base = required.length > 0 ? joined("intersection", required) : anyone();
  if (excluded.length === 0) return base;
  const others = joined("union", excluded);
  // A rule may contradict itself, and OpenFGA's validator rejects `x but not x`.
  const isSame = JSON.stringify(base) === JSON.stringify(others);
  return {
    kind: "exclusion",
    base: isSame ? joined("intersection", [base, anyone()]) : base,
    excluded: others,
  };
}
