import type { ConditionAtom, Evaluator, Side } from "@orebac/evaluator";
import type { Types } from "../body.js";
import type { Prices } from "../prices.js";

interface Entry {
  readonly atom: ConditionAtom;
  /** A digest of the instances that it selects. */
  readonly meaning: number;
  price?: number;
}

/** Tells which conditions select the same instances of one class, as `contains c` and `intersects {c}` do. */
export class Synonyms {
  readonly #evaluator: Evaluator;
  readonly #prices: Prices;
  readonly #side: Side;
  readonly #types: Types;
  readonly #entries = new Map<ConditionAtom, Entry>();

  constructor(evaluator: Evaluator, prices: Prices, side: Side, className: string) {
    this.#evaluator = evaluator;
    this.#prices = prices;
    this.#side = side;
    this.#types = { subjectType: className, resourceType: className };
  }

  /** The cheapest of each meaning, in the order given. */
  distinct(atoms: readonly ConditionAtom[]): ConditionAtom[] {
    const entries = atoms.map((atom) => this.#entryOf(atom));
    const cheapest = new Map<number, Entry>();
    for (const entry of entries) {
      const rival = cheapest.get(entry.meaning);
      if (!rival || this.#priceOf(entry) < this.#priceOf(rival)) cheapest.set(entry.meaning, entry);
    }
    return atoms.filter((_, i) => cheapest.get(entries[i].meaning) === entries[i]);
  }

  #priceOf(entry: Entry): number {
    entry.price ??= this.#prices.ofLiteral(this.#types, { part: this.#side, atom: entry.atom });
    return entry.price;
  }

  #entryOf(atom: ConditionAtom): Entry {
    let entry = this.#entries.get(atom);
    if (!entry) {
      const { words } = this.#evaluator.select(this.#types.subjectType, []).copy().retain(atom.objects());
      entry = { atom, meaning: digest(words) };
      this.#entries.set(atom, entry);
    }
    return entry;
  }
}

/** 52 bits. A collision would cost the search one condition, and could make no rule invalid. */
function digest(words: Int32Array): number {
  let [low, high] = [1, 2];
  for (let i = 0; i < words.length; i++) {
    low = Math.imul(low ^ words[i], 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + words[i], 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (low >>> 0) + 2 ** 32 * (high >>> 12);
}
