import { InputError, membersOf, type Path, typePath, type Value } from "@orebac/model";
import { cedarTypeOf } from "./datatypes.js";
import type { Layout } from "./layout.js";
import { access, attributeName, stringOf } from "./syntax.js";

/** One way that a side of an atom can have a value. */
export interface Operand {
  /** The `has` tests that make it safe to evaluate. */
  readonly guards: readonly string[];
  /** An expression for each class or datatype. A single value has one; a set is the union of all. */
  readonly parts: ReadonlyMap<string, string>;
  /** For a constant, the members of each part. */
  readonly literals?: ReadonlyMap<string, readonly string[]>;
}

const MAX_WAYS = 256;

/** The ways to follow a path. From its first step through a set, the rest is one precomputed attribute. */
export function pathOperands(layout: Layout, entity: string, className: string, whole: Path): Operand[] {
  const path = whole.at(-1) === "id" ? whole.slice(0, -1) : whole;
  if (path.length === 0) return [{ guards: [], parts: new Map([[className, entity]]) }];
  if (typePath(layout.objects.classes, className, path.slice(0, 1)).multiplicity === "many") {
    return [
      {
        guards: [],
        parts: new Map(
          layout.attributesFor(className, path).map(({ type, name }) => [type, access(entity, name)]),
        ),
      },
    ];
  }
  const ways = layout.attributesFor(className, path.slice(0, 1)).flatMap(({ name, type, isOptional }) =>
    pathOperands(layout, access(entity, name), type, path.slice(1)).map(({ guards, parts }) => ({
      guards: isOptional ? [`${entity} has ${attributeName(name)}`, ...guards] : guards,
      parts,
    })),
  );
  if (ways.length > MAX_WAYS)
    throw new InputError(
      `the path ${whole.join(".")} passes through more than the limit of ${MAX_WAYS} combinations of subclasses`,
    );
  return ways;
}

/** The constant of a condition on this path. */
export function constantOperand(layout: Layout, className: string, path: Path, value: Value): Operand {
  const { objects } = layout;
  const { type, isReference } = typePath(
    objects.classes,
    className,
    path.at(-1) === "id" ? path.slice(0, -1) : path,
  );
  const root = isReference ? objects.classes.root(type) : type;
  const literals = new Map<string, string[]>();
  for (const member of membersOf(value)) {
    const number = isReference ? objects.numberOf(root, String(member)) : undefined;
    // An id that names no object today may come to name one of any subclass.
    const kinds = !isReference
      ? [type]
      : number === undefined
        ? layout.kindsOf(type)
        : [objects.all[number].className];
    for (const kind of kinds) {
      const literal = isReference
        ? `${layout.typeName(kind)}::${stringOf(String(member))}`
        : cedarTypeOf(type).literal(member);
      if (!literals.get(kind)?.push(literal)) literals.set(kind, [literal]);
    }
  }
  return {
    guards: [],
    literals,
    parts: new Map([...literals].map(([kind, members]) => [kind, `[${members.join(", ")}]`])),
  };
}
