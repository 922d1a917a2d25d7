/**
 * Repeats a field that leads back to its own class, as in `parent*`. A modified step yields a set of
 * objects, of which those that lack the field's type are left out.
 */
export interface PathModifier {
  readonly name: string;
  /** The character after the field's name: one of `*`, `+`, `?`, `^` or `~`. */
  readonly suffix: string;
  /** What the modifier adds to the step's WSC; 0 by default. */
  readonly cost?: number;
  /** Says that more links never reach fewer objects, so what is reached despite an unknown link is reached for sure. */
  readonly isMonotone?: boolean;
  /** Says that `follow` gives just the objects that are this many links away or more, so that deep data need not be walked. */
  readonly reachesAllFrom?: 0 | 1;
  /** The objects reached from `start`, where `next` follows the field once. The data may be cyclic. */
  follow<T>(start: T, next: (object: T) => readonly T[]): Iterable<T>;
}
