import type { BitMatrix, ConstraintAtom } from "./constraint-atom.js";
import { bitCount, ObjectSet } from "./storage/object-set.js";

/** The subject-resource pairs of a rule, visited one subject's row at a time. */
export interface Matches {
  readonly subjects: ObjectSet;
  readonly resources: ObjectSet;
  /** Moves to the row of a subject in `subjects`. False means that the row is certainly empty. */
  select(subject: number): boolean;
  /** Whether the row has this resource, which must lie in the range of `resources`. */
  has(resource: number): boolean;
  /** The row's size, or any number above `limit` if it is larger. */
  count(limit: number): number;
  /** Visits the row until `visit` returns false. */
  visitWhile(visit: (resource: number) => boolean): void;
}

/** Rows as the intersection of bit matrices. */
export class MatrixMatches implements Matches {
  readonly subjects: ObjectSet;
  readonly resources: ObjectSet;
  readonly #matrices: readonly BitMatrix[];
  readonly #row: ObjectSet;
  #count: number;

  constructor(subjects: ObjectSet, resources: ObjectSet, constraint: readonly ConstraintAtom[]) {
    this.subjects = subjects;
    this.resources = resources;
    this.#matrices = constraint.map((atom) => atom.matrix());
    this.#row = constraint.length > 0 ? new ObjectSet(resources.range) : resources;
    this.#count = this.#row.size;
  }

  select(subject: number): boolean {
    const matrices = this.#matrices;
    if (matrices.length === 0) return this.#count > 0;
    const { words, firstWord } = this.#row;
    let source = this.resources.words;
    for (let m = 0; m < matrices.length; m++) {
      const { bits, rowOffset, firstSubject } = matrices[m];
      const offset = rowOffset[subject - firstSubject] + firstWord;
      let any = 0;
      for (let i = 0; i < words.length; i++) {
        words[i] = source[i] & bits[offset + i];
        any |= words[i];
      }
      if (any === 0) return false;
      source = words;
    }
    this.#count = 0;
    for (let i = 0; i < words.length; i++) if (words[i] !== 0) this.#count += bitCount(words[i]);
    return true;
  }

  has(resource: number): boolean {
    return this.#row.has(resource);
  }

  count(): number {
    return this.#count;
  }

  visitWhile(visit: (resource: number) => boolean): void {
    let resource = this.#row.first();
    while (resource >= 0 && visit(resource)) resource = this.#row.next(resource + 1);
  }
}

/** Rows through the index of whichever constraint leaves a subject the fewest resources to test. */
export class JoinMatches implements Matches {
  readonly subjects: ObjectSet;
  readonly resources: ObjectSet;
  readonly #constraint: readonly ConstraintAtom[];
  readonly #size: number;
  #listed: readonly number[] | undefined;
  #subject = -1;

  constructor(subjects: ObjectSet, resources: ObjectSet, constraint: readonly ConstraintAtom[]) {
    this.subjects = subjects;
    this.resources = resources;
    this.#constraint = constraint;
    this.#size = resources.size;
  }

  select(subject: number): boolean {
    this.#subject = subject;
    return this.#size > 0;
  }

  has(resource: number): boolean {
    if (!this.resources.has(resource)) return false;
    for (const atom of this.#constraint) if (!atom.holds(this.#subject, resource)) return false;
    return true;
  }

  count(limit: number): number {
    let count = 0;
    this.visitWhile(() => ++count <= limit);
    return count;
  }

  visitWhile(visit: (resource: number) => boolean): void {
    const { start, end } = this.resources.range;
    for (const group of this.#candidates()) {
      for (let i = 0; i < group.length; i++) {
        const resource = group[i];
        if (resource >= start && resource < end && this.has(resource) && !visit(resource)) return;
      }
    }
  }

  #candidates(): readonly ArrayLike<number>[] {
    let fewest = this.#size;
    let best: { atom: ConstraintAtom; entries: readonly number[] } | undefined;
    for (const atom of this.#constraint) {
      if (!atom.isJoinable || fewest <= FEW) continue;
      const entries = atom.partners(atom.left.column.at(this.#subject));
      let count = 0;
      for (const entry of entries) count += atom.right.column.countWith(entry);
      if (count < fewest) [fewest, best] = [count, { atom, entries }];
    }
    const column = best?.atom.right.column;
    if (best && column) return best.entries.map((entry) => column.objectsWith(entry));
    this.#listed ??= this.resources.toArray();
    return [this.#listed];
  }
}

/** Testing this many resources is cheaper than consulting another index. */
const FEW = 4;
