import type { Closure } from "../closure/closures.js";
import type { Hop } from "./hop.js";

/** The words of a mask, which has a bit for each origin. */
export const WORDS = 8;
export const MAX_ORIGINS: number = 32 * WORDS;

/** Where walks from many origins stand, all at once: each object reached, with the mask of the origins that reach it. */
export interface Frontier {
  readonly objects: Int32Array;
  readonly masks: Int32Array;
}

/** Moves frontiers along hops, and counts the work. */
export class Walker {
  /** How many references have been followed. */
  work: number = 0;
  /** One more than each object's position in the frontier that is being made. */
  readonly #slots: Int32Array;
  #masks = new Int32Array(1024 * WORDS);

  constructor(objectCount: number) {
    this.#slots = new Int32Array(objectCount);
  }

  start(origins: readonly number[]): Frontier {
    const masks = new Int32Array(origins.length * WORDS);
    for (const i of origins.keys()) masks[i * WORDS + (i >>> 5)] = 1 << i;
    return { objects: Int32Array.from(origins), masks };
  }

  follow(frontier: Frontier, hop: Hop): Frontier {
    const closure = hop.closure?.();
    return closure ? this.#flood(frontier, closure) : this.#step(frontier, hop);
  }

  /** Takes all origins along the closure in one pass. */
  #flood(frontier: Frontier, { range, reachability, fewestLinks, next }: Closure): Frontier {
    const { objects, masks } = fewestLinks === 0 ? frontier : this.#step(frontier, { next });
    const all = new Int32Array((range.end - range.start) * WORDS);
    const offsetOf = (object: number): number => (object - range.start) * WORDS;
    for (let i = 0; i < objects.length; i++)
      for (let word = 0; word < WORDS; word++) all[offsetOf(objects[i]) + word] = masks[i * WORDS + word];
    reachability.flow((from, to) => {
      this.work++;
      const source = offsetOf(from);
      const target = offsetOf(to);
      for (let word = 0; word < WORDS; word++) all[target + word] |= all[source + word];
    });
    const reached: number[] = [];
    for (let object = range.start; object < range.end; object++) {
      let any = 0;
      const source = offsetOf(object);
      for (let word = 0; word < WORDS; word++) {
        any |= all[source + word];
        all[reached.length * WORDS + word] = all[source + word];
      }
      if (any !== 0) reached.push(object);
    }
    return { objects: Int32Array.from(reached), masks: all.slice(0, reached.length * WORDS) };
  }

  #step({ objects, masks }: Frontier, hop: Pick<Hop, "next">): Frontier {
    const slots = this.#slots;
    const reached: number[] = [];
    for (let i = 0; i < objects.length; i++) {
      const neighbours = hop.next(objects[i]);
      this.work += 1 + neighbours.length;
      const into = this.#room(reached.length + neighbours.length);
      for (let n = 0; n < neighbours.length; n++) {
        slots[neighbours[n]] ||= reached.push(neighbours[n]);
        const offset = (slots[neighbours[n]] - 1) * WORDS;
        for (let word = 0; word < WORDS; word++) into[offset + word] |= masks[i * WORDS + word];
      }
    }
    const next = { objects: Int32Array.from(reached), masks: this.#masks.slice(0, reached.length * WORDS) };
    for (const object of reached) slots[object] = 0;
    this.#masks.fill(0, 0, next.masks.length);
    return next;
  }

  #room(count: number): Int32Array {
    if (this.#masks.length < count * WORDS) {
      const larger = new Int32Array(2 * count * WORDS);
      larger.set(this.#masks);
      this.#masks = larger;
    }
    return this.#masks;
  }
}

/** Equal for frontiers with the same content, in whatever order. */
export function digestOf({ objects, masks }: Frontier): number {
  let sum = 0;
  for (let i = 0; i < objects.length; i++) {
    let hash = objects[i] + 1;
    for (let word = 0; word < WORDS; word++) {
      hash = Math.imul(hash ^ masks[i * WORDS + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    sum += hash >>> 0;
  }
  return sum;
}
