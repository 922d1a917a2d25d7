import { type DerivationTree, parts } from "@orebac/grammar-generator";

/** Remembers trees by a hash. */
export class SeenTrees {
  readonly #hashes = new Set<number>();
  readonly #nameCodes = new Map<string, number>();

  /** Whether the tree is new. */
  add(tree: DerivationTree): boolean {
    const known = this.#hashes.size;
    return this.#hashes.add(this.#hash(tree)).size > known;
  }

  /** Independent of the atoms' order. A collision only costs the search one offspring. */
  #hash(tree: DerivationTree): number {
    let hash = mix(this.#code(tree.subjectType), 3) + mix(this.#code(tree.resourceType), 4);
    for (const action of tree.actions) hash += mix(this.#code(action), 5);
    for (let part = 0; part < parts.length; part++) {
      for (const atom of tree.atomsOf(parts[part])) hash = (hash + mix(atom.number, part)) | 0;
    }
    return hash & 0x3fffffff;
  }

  #code(name: string): number {
    if (!this.#nameCodes.has(name)) this.#nameCodes.set(name, this.#nameCodes.size);
    return this.#nameCodes.get(name) as number;
  }
}

function mix(number: number, kind: number): number {
  const spread = Math.imul(number * 8 + kind + 1, 0x9e3779b1);
  const folded = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
  return folded ^ (folded >>> 13);
}
