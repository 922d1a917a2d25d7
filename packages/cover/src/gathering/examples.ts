import type { Random } from "@orebac/model";
import { type Literal, numberOf, type Types } from "../body.js";
import type { Prices } from "../prices.js";
import type { Scope } from "../sampling/scope.js";
import { NO_BITS, PairTable, type Trait } from "./pair-table.js";
import { Sparse } from "./sparse.js";

/** A literal, as a search sees it. */
export type Feature = Literal & Trait & { readonly cost: number };

/** Pairs that a table starts with, drawn evenly from its classes. */
const RANDOM_PAIRS = 128;

/**
 * Pairs of a subject and a resource of two classes, on which atoms are tried many at a time. The table is small: it
 * starts from a sample, and gains the denials that a rule which looked valid on it turned out to grant.
 */
export class Examples extends PairTable {
  readonly types: Types;
  readonly #scope: Scope;
  readonly #prices: Prices;
  readonly #positions = new Map<number, number>();
  readonly #features = new Map<number, Feature>();
  readonly #allowed = new Map<number, Trait>();
  #lastDenied: { readonly key: string; readonly bits: Int32Array } | undefined;
  #sparse: { readonly bits: Int32Array; readonly members: Sparse } | undefined;

  constructor(scope: Scope, prices: Prices, types: Types, random: Random) {
    super();
    this.types = types;
    this.#scope = scope;
    this.#prices = prices;
    const subjects = scope.evaluator.select(types.subjectType, []).retain(scope.subjects).toArray();
    const { start, end } = scope.acl.objects.range(types.resourceType);
    for (let i = 0; i < RANDOM_PAIRS; i++) this.add(random.pick(subjects), random.integer(start, end - 1));
  }

  /** Each pair is there once. */
  override add(subject: number, resource: number): number {
    const key = subject * this.#scope.acl.objects.all.length + resource;
    let position = this.#positions.get(key);
    if (position === undefined) {
      position = super.add(subject, resource);
      this.#positions.set(key, position);
    }
    return position;
  }

  /** The examples at these positions. */
  bitsAt(positions: readonly number[]): Int32Array {
    const bits = new Int32Array(this.words);
    for (const position of positions) bits[position >>> 5] |= 1 << position;
    return bits;
  }

  feature(literal: Literal): Feature {
    let feature = this.#features.get(numberOf(literal));
    if (!feature) {
      const cost = this.#prices.ofLiteral(this.types, literal);
      feature = { part: literal.part, atom: literal.atom, cost, bits: NO_BITS, filled: 0 } as Feature;
      this.#features.set(numberOf(literal), feature);
    }
    return feature;
  }

  /** A feature holds its own bits, which spares a search a look-up at every step. */
  override bitsOf(feature: Feature): Int32Array {
    return feature.filled === this.size ? feature.bits : this.fill(feature, feature);
  }

  /** The examples on which the ACL lacks one of the actions. Read only. */
  denied(actions: readonly number[]): Int32Array {
    const { subjects, resources, size, words } = this;
    const key = `${size} ${actions}`;
    if (this.#lastDenied?.key === key) return this.#lastDenied.bits;
    const denied = new Int32Array(words);
    this.#lastDenied = { key, bits: denied };
    for (const action of actions) {
      const trait = this.#allowed.get(action) ?? { bits: NO_BITS, filled: 0 };
      this.#allowed.set(action, trait);
      const bits = this.room(trait);
      for (let i = trait.filled; i < size; i++)
        if (this.#scope.acl.find(subjects[i], action, resources[i]) >= 0) bits[i >>> 5] |= 1 << i;
      trait.filled = size;
      for (let word = 0; word < words; word++) denied[word] |= ~bits[word];
    }
    denied[words - 1] &= -1 >>> (-size & 31);
    return denied;
  }

  sparseDenied(actions: readonly number[]): Sparse {
    const bits = this.denied(actions);
    if (this.#sparse?.bits !== bits) this.#sparse = { bits, members: new Sparse(bits) };
    return this.#sparse.members;
  }
}

export function positionsIn(bits: Int32Array): number[] {
  const positions: number[] = [];
  for (let word = 0; word < bits.length; word++) {
    for (let rest = bits[word]; rest !== 0; rest &= rest - 1)
      positions.push(32 * word + 31 - Math.clz32(rest & -rest));
  }
  return positions;
}
