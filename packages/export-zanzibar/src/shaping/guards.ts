import type { Expression } from "../lowered.js";
import { joined } from "../lowering/expressions.js";

const keyOf = (expression: Expression): string => JSON.stringify(expression);

/** Operands with the same union, in which what several require is said once: `(a + b) & g` for `(a & g) + (b & g)`. */
export function withGuardsOnce(operands: readonly Expression[]): readonly Expression[] {
  const requirers = new Map<string, Expression[]>();
  for (const operand of operands)
    for (const key of new Set(requiredBy(operand).map(keyOf)))
      if (!requirers.get(key)?.push(operand)) requirers.set(key, [operand]);
  const sharing = [...requirers.values()].reduce(
    (most, each) => (each.length > most.length ? each : most),
    [],
  );
  if (sharing.length < 2) return operands;

  const guards = requiredBy(sharing[0]).filter((each) =>
    sharing.every((operand) => requirers.get(keyOf(each))?.includes(operand)),
  );
  const rests = sharing.map((operand) => without(operand, new Set(guards.map(keyOf))));
  // An operand that asks for the guards alone admits all whom the others do.
  const choice = rests.every((rest) => rest !== undefined) ? [joined("union", rests)] : [];
  const merged = joined("intersection", [...choice, ...guards]);
  return withGuardsOnce(
    operands.flatMap((each) => (each === sharing[0] ? merged : sharing.includes(each) ? [] : each)),
  );
}

function requiredBy(expression: Expression): readonly Expression[] {
  if (expression.kind === "intersection") return expression.operands;
  // An exclusion cannot give up all that it starts from, so it keeps the first part.
  if (expression.kind === "exclusion") return requiredBy(expression.base).slice(1);
  return [expression];
}

function without(expression: Expression, guards: ReadonlySet<string>): Expression | undefined {
  if (expression.kind === "exclusion")
    return { ...expression, base: without(expression.base, guards) ?? expression.base };
  const rest = requiredBy(expression).filter((each) => !guards.has(keyOf(each)));
  return rest.length > 0 ? joined("intersection", rest) : undefined;
}
