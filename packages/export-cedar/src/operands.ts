import { membersOf, type Path, typePath, type Value } from "@orebac/model";
import { literalOf } from "./datatypes.js";
import type { Layout } from "./layout.js";
import { access, attributeName, stringOf } from "./syntax.js";

/** One way that a side of an atom can have a value. */
export interface Operand {
  /** The `has` tests that make it safe to evaluate. */
  readonly guards: readonly string[];
  /** An expression for each class or datatype. A single value has one; a set is the union of all. */
  readonly parts: ReadonlyMap<string, string>;
  /** Whether it is a path to a set, which may be empty. */
  readonly isSet?: boolean;
  /** For a constant, its members as each part spells them. An id is in every part, since its object may be of any class. */
  readonly literals?: ReadonlyMap<string, readonly string[]>;
}

/** An atom tests each way of one side with each of the other, so a path with more is precomputed. */
const MAX_WAYS = 32;

const withoutId = (path: Path): Path => (path.at(-1) === "id" ? path.slice(0, -1) : path);

/** The ways to follow a path. From its first step through a set, the rest is one precomputed attribute. */
export function pathOperands(layout: Layout, entity: string, className: string, whole: Path): Operand[] {
  const path = withoutId(whole);
  if (path.length === 0) return [{ guards: [], parts: new Map([[className, entity]]) }];
  const ways = countWays(layout, className, path);
  const head = ways === undefined || ways > MAX_WAYS ? path : path.slice(0, 1);
  const attributes = layout.attributesFor(className, head);
  if (attributes[0].isSet)
    return [
      {
        guards: [],
        isSet: true,
        parts: new Map(attributes.map(({ type, name }) => [type, access(entity, name)])),
      },
    ];
  return attributes.flatMap(({ name, type }) =>
    pathOperands(layout, access(entity, name), type, path.slice(head.length)).map((way) => ({
      ...way,
      guards: [`${entity} has ${attributeName(name)}`, ...way.guards],
    })),
  );
}

/** The combinations of classes along the steps before the first set. Undefined if the path starts with a set. */
function countWays(layout: Layout, className: string, path: Path): number | undefined {
  let ways: number | undefined;
  for (let length = 1; length <= path.length; length++) {
    const { type, isReference, multiplicity } = typePath(layout.classes, className, path.slice(0, length));
    if (multiplicity === "many") break;
    ways = (ways ?? 1) * (isReference ? layout.kindsOf(type).length : 1);
  }
  return ways;
}

/** The constant of a condition on this path. */
export function constantOperand(layout: Layout, className: string, path: Path, value: Value): Operand {
  const { type, isReference } = typePath(layout.classes, className, withoutId(path));
  const literals = new Map(
    (isReference ? layout.kindsOf(type) : [type]).map((kind) => [
      kind,
      membersOf(value).map((member) =>
        isReference
          ? `${layout.typeName(kind)}::${stringOf(String(member))}`
          : literalOf(layout.datatype(type).value(member)),
      ),
    ]),
  );
  return {
    guards: [],
    literals,
    parts: new Map([...literals].map(([kind, members]) => [kind, `[${members.join(", ")}]`])),
  };
}
