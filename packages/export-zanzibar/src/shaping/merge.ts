import type { Expression, Permission } from "../lowered.js";
import { arrow, joined, reference } from "../lowering/expressions.js";
import { withGuardsOnce } from "./guards.js";
import type { Model, Shape } from "./model.js";

type Operation = "union" | "intersection";

/** A name that lists its parts is used up to this length. */
const MAX_LISTING_NAME = 40;

/**
 * Rebuilds the permissions from the actions down, so that a union follows each relation once: `r->a + r->b` is
 * `r->(a + b)`. A set of targets gets one permission, and so closures over one relation become one recursion: the
 * union of their definitions leads over that relation to the same set.
 */
export function mergePermissions(model: Model): void {
  const merger = new Merger(model);
  for (const shape of model.shapes)
    for (const { name, action } of shape.permissions.values())
      if (action !== undefined) merger.member(shape, "union", [name], action);
  for (const shape of model.shapes) shape.permissions = merger.built(shape);
  const usesOf = model.uses();
  for (const shape of model.shapes)
    for (const name of shape.relations.keys())
      if (usesOf(shape, name).length === 0) shape.relations.delete(name);
}

class Merger {
  readonly #model: Model;
  readonly #names = new Map<string, string>();
  readonly #built = new Map<Shape, Map<string, Permission>>();

  constructor(model: Model) {
    this.#model = model;
  }

  built(shape: Shape): Map<string, Permission> {
    const permissions = this.#built.get(shape) ?? new Map();
    this.#built.set(shape, permissions);
    return permissions;
  }

  /** The name of the union or intersection of some members of a type, which `action` is the first to need. */
  member(shape: Shape, operation: Operation, members: readonly string[], action: string): string {
    const [first] = members;
    const isAlone = members.length === 1;
    if (isAlone && shape.relations.has(first)) return first;
    const key = JSON.stringify([shape.name, isAlone || operation, members.toSorted()]);
    const known = this.#names.get(key);
    if (known !== undefined) return known;

    const name = isAlone ? first : shape.newName(labelFor(shape, operation, members, action));
    this.#names.set(key, name);
    const own = isAlone ? shape.permissions.get(first) : undefined;
    const whole = joined(operation, members.map(reference));
    const definition = own?.expression ?? (operation === "union" ? spelledOut(shape, whole) : whole);
    const expression = this.#tidy(shape, definition, action);
    this.built(shape).set(name, { ...own, name, expression });
    return name;
  }

  #tidy(shape: Shape, expression: Expression, action: string): Expression {
    const tidy = (operand: Expression): Expression => this.#tidy(shape, operand, action);
    if (expression.kind === "reference" || expression.kind === "arrow")
      return this.#join(shape, "union", [expression], action);
    if (expression.kind === "exclusion")
      return { ...expression, base: tidy(expression.base), excluded: tidy(expression.excluded) };
    if (expression.kind === "intersection")
      return this.#join(shape, "intersection", expression.operands, action);
    const guarded = joined("union", withGuardsOnce(expression.operands));
    return this.#join(shape, "union", guarded.kind === "union" ? guarded.operands : [guarded], action);
  }

  #join(shape: Shape, operation: Operation, operands: readonly Expression[], action: string): Expression {
    const bundles = new Map<unknown, Expression[]>();
    for (const operand of operands) {
      const key = bundleOf(shape, operation, operand);
      if (!bundles.get(key)?.push(operand)) bundles.set(key, [operand]);
    }
    const merged = [...bundles.values()].map((bundle) => {
      const [first] = bundle;
      const members = bundle.flatMap((each) =>
        each.kind === "arrow" ? each.target : each.kind === "reference" ? each.name : [],
      );
      if (first.kind === "reference") return reference(this.member(shape, operation, members, action));
      if (first.kind !== "arrow") return this.#tidy(shape, first, action);
      const beyond = this.#model.beyond(shape, first.relation);
      return arrow(first.relation, this.member(beyond, operation, members, action));
    });
    if (operation === "intersection") return joined(operation, merged);
    // What the object itself holds reads best before what it inherits.
    const isFarther = (each: Expression): number => Number(each.kind !== "reference");
    return joined(
      operation,
      merged.sort((a, b) => isFarther(a) - isFarther(b)),
    );
  }
}

const HELPERS = Symbol("the type's own helper permissions");

/** The same for the operands that can be said as one. */
function bundleOf(shape: Shape, operation: Operation, operand: Expression): unknown {
  if (operand.kind === "reference")
    return operation === "union" && shape.permissions.has(operand.name) ? HELPERS : operand;
  if (operand.kind !== "arrow") return operand;
  // `r->a & r->b` is `r->(a & b)` only if `r` leads to one object, as the link to the policy does.
  const origin = shape.relations.get(operand.relation)?.parts[0].origin;
  const isPolicyLink = origin?.kind === "holders" && origin.end === "resource";
  return operation === "union" || isPolicyLink ? operand.relation : operand;
}

/** A union, with the definition in place of each permission among its operands. */
function spelledOut(shape: Shape, expression: Expression): Expression {
  if (expression.kind === "union")
    return joined(
      "union",
      expression.operands.map((operand) => spelledOut(shape, operand)),
    );
  const permission = expression.kind === "reference" && shape.permissions.get(expression.name);
  return permission ? spelledOut(shape, permission.expression) : expression;
}

function labelFor(shape: Shape, operation: Operation, members: readonly string[], action: string): string {
  const listing = members.join(operation === "union" ? "_or_" : "_and_");
  const isPlain = listing.length <= MAX_LISTING_NAME && members.every((each) => shape.relations.has(each));
  if (isPlain) return listing;
  return operation === "union" ? `for_${action}` : "eligible";
}
