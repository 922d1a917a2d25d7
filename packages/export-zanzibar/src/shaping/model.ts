import type { Expression, LoweredType, Permission, SubjectType } from "../lowered.js";
import { joined } from "../lowering/expressions.js";
import type { Origin } from "../origin.js";

/** The relationships of one relation of the literal model, as part of a stored relation. */
export interface Part {
  readonly subject: SubjectType;
  readonly origin: Origin;
  /** That relation's name. */
  readonly from: string;
  /** The relations of the literal model whose relationships are left out. */
  readonly except: readonly string[];
}

export interface Stored {
  readonly comment?: string;
  readonly upkeep?: string;
  /** They differ in their subjects. */
  readonly parts: readonly Part[];
}

export type Leaf = Extract<Expression, { kind: "reference" | "arrow" }>;

/** A place where a member of a type is named. */
export interface Use {
  readonly role: "reference" | "link" | "target";
  readonly leaf: Leaf;
  /** The expression that has the leaf as an operand. */
  readonly parent?: Expression;
}

/** A type as it is being rewritten. */
export class Shape {
  readonly name: string;
  readonly relations = new Map<string, Stored>();
  permissions: Map<string, Permission>;
  readonly #comment?: string;
  readonly #taken: Set<string>;

  constructor({ name, comment, relations, permissions }: LoweredType) {
    this.name = name;
    this.#comment = comment;
    this.permissions = new Map(permissions.map((each) => [each.name, each]));
    this.#taken = new Set([...relations, ...permissions].map((each) => each.name));
    for (const { name: from, subjects, origins, ...texts } of relations) {
      const parts = subjects.map((subject, at) => ({ subject, origin: origins[at], from, except: [] }));
      this.relations.set(from, { ...texts, parts });
    }
  }

  /** A name that no member has had, so that none comes to mean something else. */
  newName(label: string): string {
    let name = label;
    for (let number = 2; this.#taken.has(name); number++) name = `${label}_${number}`;
    this.#taken.add(name);
    return name;
  }

  get lowered(): LoweredType {
    return {
      name: this.name,
      comment: this.#comment,
      relations: [...this.relations].map(([name, { parts, ...texts }]) => ({
        ...texts,
        name,
        subjects: parts.map(({ subject }) => subject),
        origins: parts.map(({ origin }) => origin),
      })),
      permissions: [...this.permissions.values()],
    };
  }
}

/** The types, with ways to find and replace what their expressions name. */
export class Model {
  readonly #shapes: ReadonlyMap<string, Shape>;

  constructor(types: readonly LoweredType[]) {
    this.#shapes = new Map(types.map((type) => [type.name, new Shape(type)]));
  }

  get shapes(): Shape[] {
    return [...this.#shapes.values()];
  }

  /** The type that an arrow over this relation leads to. */
  beyond(shape: Shape, link: string): Shape {
    const [{ subject }] = (shape.relations.get(link) as Stored).parts;
    return this.#shapes.get(subject.type) as Shape;
  }

  /** How each member of a type is used, in the model as it is now. */
  uses(): (shape: Shape, member: string) => readonly Use[] {
    const found = new Map<Shape, Map<string, Use[]>>(this.shapes.map((shape) => [shape, new Map()]));
    const note = (shape: Shape, member: string, use: Use): void => {
      if (!found.get(shape)?.get(member)?.push(use)) found.get(shape)?.set(member, [use]);
    };
    const visit = (shape: Shape, each: Expression, parent?: Expression): void => {
      if (each.kind === "reference") note(shape, each.name, { role: "reference", leaf: each, parent });
      else if (each.kind === "arrow") {
        note(shape, each.relation, { role: "link", leaf: each, parent });
        note(this.beyond(shape, each.relation), each.target, { role: "target", leaf: each, parent });
      } else
        for (const operand of each.kind === "exclusion" ? [each.base, each.excluded] : each.operands)
          visit(shape, operand, each);
    };
    for (const shape of this.shapes)
      for (const { expression } of shape.permissions.values()) visit(shape, expression);
    return (shape, member) => found.get(shape)?.get(member) ?? [];
  }

  /** Replaces each reference and arrow of each permission. */
  rewrite(replace: (leaf: Leaf, shape: Shape) => Expression): void {
    for (const shape of this.shapes) {
      for (const [name, permission] of [...shape.permissions]) {
        const expression = withLeaves(permission.expression, (leaf) => replace(leaf, shape));
        shape.permissions.set(name, { ...permission, expression });
      }
    }
  }

  /** Wherever a member of `owner` is named, puts the union of the `others`. */
  substitute(owner: Shape, member: string, others: readonly string[]): void {
    const spread = (name: string, shape: Shape): readonly string[] =>
      shape === owner && name === member ? others : [name];
    this.rewrite((leaf, shape) =>
      joined(
        "union",
        leaf.kind === "reference"
          ? spread(leaf.name, shape).map((name) => ({ ...leaf, name }))
          : spread(leaf.relation, shape).flatMap((relation) =>
              spread(leaf.target, this.beyond(shape, leaf.relation)).map((target) => ({
                ...leaf,
                relation,
                target,
              })),
            ),
      ),
    );
  }
}

function withLeaves(expression: Expression, replace: (leaf: Leaf) => Expression): Expression {
  if (expression.kind === "reference" || expression.kind === "arrow") return replace(expression);
  const inner = (operand: Expression): Expression => withLeaves(operand, replace);
  return expression.kind === "exclusion"
    ? { ...expression, base: inner(expression.base), excluded: inner(expression.excluded) }
    : joined(expression.kind, expression.operands.map(inner));
}
