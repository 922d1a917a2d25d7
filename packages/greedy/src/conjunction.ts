import type { Column, ConditionAtom, ObjectSet } from "@orebac/evaluator";
import type { Search } from "./search.js";

/** Some conjuncts, with their meaning and WSC. */
interface Bundle {
  /** Tells the bundles of one condition apart. */
  readonly bit: bigint;
  readonly atoms: readonly ConditionAtom[];
  readonly objects: ObjectSet;
  readonly size: number;
}

/**
 * A condition from which all the conjuncts on a path can be dropped cheaply. Generalising reaches the same few
 * subsets of hundreds of conjuncts by many routes, so they are bundled by path and each subset is made once.
 */
export class Conjunction {
  readonly objects: ObjectSet;
  readonly size: number;
  readonly #kept: readonly Bundle[];
  readonly #droppable: ReadonlyMap<Column, Bundle>;
  readonly #subsets: Map<bigint, Conjunction>;
  readonly #dropped: bigint;
  readonly #shorter = new Map<Bundle, Conjunction>();

  /** Only the conjuncts on `paths` can be dropped. */
  static of(
    { evaluator, wsc }: Search,
    className: string,
    condition: readonly ConditionAtom[],
    paths: ReadonlySet<Column>,
  ): Conjunction {
    const groups = new Map<Column | undefined, ConditionAtom[]>([[undefined, []]]);
    for (const atom of condition) {
      const key = paths.has(atom.operand.column) ? atom.operand.column : undefined;
      if (!groups.get(key)?.push(atom)) groups.set(key, [atom]);
    }
    const droppable = new Map<Column, Bundle>();
    const bundles = [...groups].map(([column, atoms], position) => {
      const size = atoms.reduce((sum, atom) => sum + wsc.ofCondition(atom), 0);
      const bundle = {
        bit: 1n << BigInt(position),
        atoms,
        objects: evaluator.select(className, atoms),
        size,
      };
      if (column) droppable.set(column, bundle);
      return bundle;
    });
    return new Conjunction(bundles, 0n, droppable, new Map());
  }

  private constructor(
    kept: readonly Bundle[],
    dropped: bigint,
    droppable: ReadonlyMap<Column, Bundle>,
    subsets: Map<bigint, Conjunction>,
  ) {
    this.#kept = kept;
    this.#dropped = dropped;
    this.#droppable = droppable;
    this.#subsets = subsets;
    this.objects = kept[0].objects.copy();
    this.size = 0;
    for (const bundle of kept) {
      this.objects.retain(bundle.objects);
      this.size += bundle.size;
    }
  }

  atoms(): ConditionAtom[] {
    return this.#kept.flatMap(({ atoms }) => atoms);
  }

  /** rm(c, p), or `undefined` if no conjunct is on that path. */
  without(path: Column): Conjunction | undefined {
    const bundle = this.#droppable.get(path);
    if (!bundle) return undefined;
    let shorter = this.#shorter.get(bundle);
    if (!shorter) {
      if (!this.#kept.includes(bundle)) return undefined;
      const dropped = this.#dropped | bundle.bit;
      const rest = this.#kept.filter((other) => other !== bundle);
      shorter = this.#subsets.get(dropped) ?? new Conjunction(rest, dropped, this.#droppable, this.#subsets);
      this.#subsets.set(dropped, shorter);
      this.#shorter.set(bundle, shorter);
    }
    return shorter;
  }
}
