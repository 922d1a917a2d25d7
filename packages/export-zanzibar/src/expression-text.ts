import type { Expression } from "./lowered.js";

export interface Notation extends Readonly<Record<"union" | "intersection" | "exclusion", string>> {
  arrow(relation: string, target: string): string;
}

/** Every inner operation is in parentheses: OpenFGA requires that, and SpiceDB's `+` binds tighter than its `&`. */
export function expressionText(expression: Expression, notation: Notation, isInner = false): string {
  if (expression.kind === "reference") return expression.name;
  if (expression.kind === "arrow") return notation.arrow(expression.relation, expression.target);
  const inner = (operand: Expression): string => expressionText(operand, notation, true);
  const operands =
    expression.kind === "exclusion"
      ? [inner(expression.base), inner(expression.excluded)]
      : // OpenFGA's validator rejects a repeated operand.
        [...new Set(expression.operands.map(inner))];
  const text = operands.join(` ${notation[expression.kind]} `);
  return isInner && operands.length > 1 ? `(${text})` : text;
}
