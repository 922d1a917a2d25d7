import { qualifiedName, type Table } from "../catalog.js";

/** `child` was created with INHERITS (`parent`). */
export interface Descent {
  readonly parent: Table;
  readonly child: Table;
  /** Whether the child has a CHECK of its own. */
  readonly hasCheck: boolean;
}

interface Settled {
  readonly tables: Table[];
  /** The qualified names of the parents that are read without their children's rows. */
  readonly readAlone: ReadonlySet<string>;
}

/** Decides which children are tables of their own, and which parents have their children's rows. */
export async function settleInheritance(
  all: readonly Table[],
  descents: readonly Descent[],
  repeatsKey: (parent: Table) => Promise<boolean>,
): Promise<Settled> {
  const partitions = partitionsAmong(descents, all);
  // A child that is a table of its own may number its rows anew. They are then no rows of its parent.
  const alone = new Set<Table>();
  for (const parent of new Set(descents.flatMap((each) => (partitions.has(each.child) ? [] : each.parent))))
    if (await repeatsKey(parent)) alone.add(parent);
  for (const { parent, child } of descents) if (alone.has(parent)) partitions.delete(child);
  return {
    tables: all
      .filter((table) => !partitions.has(table))
      .map((table) => withKeysOfPartitions(table, descents, partitions)),
    readAlone: new Set([...alone].map(qualifiedName)),
  };
}

/**
 * The children that only store a share of their parent's rows, as tables were partitioned before PARTITION BY. Any
 * other child is a kind of thing in its own right.
 */
function partitionsAmong(descents: readonly Descent[], tables: readonly Table[]): Set<Table> {
  const targets = new Set(
    tables.flatMap(({ references }) => references.map(({ target }) => qualifiedName(target))),
  );
  const isPartition = ({ parent, child, hasCheck }: Descent): boolean => {
    const isNumbered = child.name.startsWith(parent.name) && /\d/.test(child.name.slice(parent.name.length));
    const addsNothing = child.columns.length === parent.columns.length && !targets.has(qualifiedName(child));
    const isParentReadable = !parent.columns.some(({ isForbidden }) => isForbidden);
    return addsNothing && isParentReadable && (hasCheck || isNumbered);
  };
  return new Set(descents.filter(isPartition).map(({ child }) => child));
}

/** Keys are not inherited, so such a table often declares them only on its partitions. */
function withKeysOfPartitions(
  table: Table,
  descents: readonly Descent[],
  partitions: ReadonlySet<Table>,
): Table {
  const family = [
    table,
    ...descents
      .filter(({ parent, child }) => parent === table && partitions.has(child))
      .map(({ child }) => withKeysOfPartitions(child, descents, partitions)),
  ];
  if (family.length === 1) return table;
  const references = family.flatMap((each) => each.references);
  return {
    ...table,
    primaryKey: family.find(({ primaryKey }) => primaryKey.length > 0)?.primaryKey ?? [],
    isKeyUnenforced: true,
    references: [...new Map(references.map((each) => [JSON.stringify(each), each])).values()],
  };
}
