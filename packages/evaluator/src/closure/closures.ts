import type { Field, ObjectModel, ObjectRange, PathModifier } from "@orebac/model";
import { isVast } from "../storage/spans.js";
import { Reachability } from "./reachability.js";

/** A modifier that is the plain closure of some links, where that is too large to walk from every object. */
export interface Closure {
  readonly range: ObjectRange;
  readonly reachability: Reachability;
  readonly fewestLinks: 0 | 1;
  /** Follows one link. */
  next(object: number): readonly number[];
}

/** The closures of one field, in one direction. */
export class Closures {
  readonly #range: ObjectRange;
  readonly #next: (object: number) => readonly number[];
  readonly #byModifier = new Map<PathModifier, Closure | undefined>();
  #reachability: Reachability | undefined;

  constructor(objects: ObjectModel, { owner, type }: Field, next: (object: number) => readonly number[]) {
    const [holders, held] = [objects.range(owner), objects.range(type)];
    this.#range = { start: Math.min(holders.start, held.start), end: Math.max(holders.end, held.end) };
    this.#next = next;
  }

  /** Undefined where the modifier's own `follow` is affordable, or is the only way to know. */
  of(modifier: PathModifier): Closure | undefined {
    if (!this.#byModifier.has(modifier)) this.#byModifier.set(modifier, this.#find(modifier));
    return this.#byModifier.get(modifier);
  }

  #find(modifier: PathModifier): Closure | undefined {
    const range = this.#range;
    const size = range.end - range.start;
    const fewestLinks = modifier.reachesAllFrom;
    if ((fewestLinks !== 0 && fewestLinks !== 1) || !isVast(size, size * size)) return undefined;
    this.#reachability ??= new Reachability(range, this.#next);
    const reachability = this.#reachability;
    if (!reachability.isVast) return undefined;
    // The claim is a plugin's, so it is tried first, on the object that reaches most.
    const origin = reachability.widest;
    const walked = new Set(modifier.follow(origin, this.#next));
    const spans = reachability.from(origin, fewestLinks);
    for (let i = 0; i < spans.length; i += 2)
      for (let at = spans[i]; at < spans[i + 1]; at++)
        if (!walked.delete(reachability.order[at])) return undefined;
    return walked.size === 0 ? { range, reachability, fewestLinks, next: this.#next } : undefined;
  }
}
