/** Permissions that only give something a second name, for the targets' checkers. */
import type { ClassModel } from "@orebac/model";
import type { Expression } from "../lowered.js";
import { joined, reference } from "../lowering/expressions.js";
import { isList } from "./fields.js";
import type { Model, Shape } from "./model.js";

/** SpiceDB's lint `arrow-references-relation` wants a permission on the right of each arrow. */
export function endArrowsInPermissions(model: Model, classes: ClassModel): void {
  const aliases = new Map<unknown, string>();
  model.rewrite((leaf, shape) => {
    if (leaf.kind !== "arrow") return leaf;
    const beyond = model.beyond(shape, leaf.relation);
    const stored = beyond.relations.get(leaf.target);
    if (!stored) return leaf;
    const [part] = stored.parts;
    const prefix = part.origin.kind === "holders" ? "if" : isList(classes, part) ? "in" : "is";
    const target = aliases.get(stored) ?? define(beyond, `${prefix}_${leaf.target}`, reference(leaf.target));
    aliases.set(stored, target);
    return { ...leaf, target };
  });
}

/** A rule may contradict itself, and OpenFGA's validator rejects the `x but not x` that rewriting may leave of it. */
export function separateExclusions(model: Model): void {
  const separated = (shape: Shape, expression: Expression): Expression => {
    if (expression.kind === "reference" || expression.kind === "arrow") return expression;
    const inner = (operand: Expression): Expression => separated(shape, operand);
    if (expression.kind !== "exclusion") return joined(expression.kind, expression.operands.map(inner));
    const [base, excluded] = [expression.base, expression.excluded].map(inner);
    const isSame = JSON.stringify(base) === JSON.stringify(excluded);
    return { ...expression, base, excluded: isSame ? reference(define(shape, "excluded", base)) : excluded };
  };
  for (const shape of model.shapes)
    for (const [name, permission] of [...shape.permissions])
      shape.permissions.set(name, { ...permission, expression: separated(shape, permission.expression) });
}

function define(shape: Shape, label: string, expression: Expression): string {
  const name = shape.newName(label);
  shape.permissions.set(name, { name, expression });
  return name;
}
