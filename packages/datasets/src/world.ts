import type { ObjectDraft, Random, Value } from "@orebac/model";

type Fields = Readonly<Record<string, Value | null>>;

/** Objects in the making, and the distributions that they are drawn from. */
export class World {
  readonly drafts: ObjectDraft[] = [];
  readonly random: Random;
  readonly #counts = new Map<string, number>();
  readonly #fields = new Map<string, Fields>();

  constructor(random: Random) {
    this.random = random;
  }

  /** A count from a normal distribution whose deviation is a twentieth of its mean; at least `least`. */
  about(mean: number, least: number = 1): number {
    const [u, v] = [1 - this.random.next(), this.random.next()];
    const normal = Math.sqrt(-2 * Math.log(u)) * Math.cos(2 * Math.PI * v);
    return Math.max(least, Math.round(mean * (1 + normal / 20)));
  }

  /** One item, the k-th with a probability in proportion to 1/k. */
  zipf<T>(items: readonly T[]): T {
    for (;;) {
      // Rounding a log-uniform number down comes close, and rejection corrects it.
      const rank = Math.floor((items.length + 1) ** this.random.next());
      if (this.random.chance(Math.LN2 / (rank * Math.log1p(1 / rank)))) return items[rank - 1];
    }
  }

  /** From `least` to `most` items, drawn uniformly; one that is drawn twice counts once. */
  some<T>(items: readonly T[], least: number, most: number): T[] {
    return [
      ...new Set(Array.from({ length: this.random.integer(least, most) }, () => this.random.pick(items))),
    ];
  }

  /** One of the items with this probability, and otherwise no value. */
  maybe<T>(probability: number, items: readonly T[]): T | null {
    return items.length > 0 && this.random.chance(probability) ? this.random.pick(items) : null;
  }

  /** Objects with these ids and no fields. */
  named(className: string, ...ids: string[]): string[] {
    return ids.map((id) => this.add(className, id));
  }

  /** Objects with ids such as `doctor7`. Numbers go on from one call to the next. */
  make(className: string, count: number, fieldsOf: (index: number) => Fields = (): Fields => ({})): string[] {
    const first = this.#counts.get(className) ?? 0;
    this.#counts.set(className, first + count);
    const prefix = className[0].toLowerCase() + className.slice(1);
    return Array.from({ length: count }, (_, i) => this.add(className, `${prefix}${first + i}`, fieldsOf(i)));
  }

  add(className: string, id: string, fields: Fields = {}): string {
    this.drafts.push({ className, id, fields: Object.entries(fields) });
    this.#fields.set(id, fields);
    return id;
  }

  /** Adds a member to a set of an object made earlier, so that references can form a cycle. */
  include(id: string, field: string, member: string): void {
    const members = this.#fields.get(id)?.[field] as string[];
    members.push(member);
  }

  /** A single-valued reference of an object made earlier. */
  get(id: string, field: string): string {
    return this.#fields.get(id)?.[field] as string;
  }
}

/** The items in turn, so that each is used. */
export function inTurn<T>(items: readonly T[], index: number): T {
  return items[index % items.length];
}
