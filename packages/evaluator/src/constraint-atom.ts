import { applyOperator, type Constraint, type Operator, type Path } from "@orebac/model";
import type { IndexedPath } from "./indexed-path.js";
import type { CacheBudget } from "./storage/cache-budget.js";
import { ObjectSet } from "./storage/object-set.js";

/** A constraint's meaning as bits: subjects with the same value share a row of resources. */
export interface BitMatrix {
  readonly bits: Int32Array;
  /** Add a resource's global word position to `rowOffset[subject - firstSubject]` to find its word in `bits`. */
  readonly rowOffset: Int32Array;
  readonly firstSubject: number;
}

/** An atomic constraint with its meaning. One evaluator has one of each, so `===` compares them. */
export class ConstraintAtom implements Constraint {
  readonly subjectPath: Path;
  readonly operator: string;
  readonly resourcePath: Path;
  /** Unique among the evaluator's atoms. */
  readonly number: number;
  readonly left: IndexedPath;
  readonly right: IndexedPath;
  readonly definition: Operator;
  readonly #overlap: "exactly" | "only" | undefined;
  readonly #onOverlap: boolean | undefined;
  readonly #budget: CacheBudget;
  #matrix: BitMatrix | undefined;

  constructor(
    number: number,
    left: IndexedPath,
    definition: Operator,
    right: IndexedPath,
    budget: CacheBudget,
    onOverlap: boolean | undefined,
  ) {
    this.subjectPath = left.path;
    this.operator = definition.name;
    this.resourcePath = right.path;
    this.number = number;
    this.left = left;
    this.right = right;
    this.definition = definition;
    this.#overlap = definition.holdsWithoutValue ? undefined : definition.constraint?.whenOverlapping;
    this.#onOverlap = onOverlap;
    this.#budget = budget;
    Object.freeze(this);
  }

  /** Whether an index finds the resources of a subject without trying them all. */
  get isJoinable(): boolean {
    return this.#overlap !== undefined;
  }

  /** Whether it is definitely true. */
  holds(subject: number, resource: number): boolean {
    const left = this.left.column;
    const right = this.right.column;
    if (!this.relates(left.at(subject), right.at(resource))) return false;
    return this.#onOverlap || !(left.unknown?.has(subject) || right.unknown?.has(resource));
  }

  /** Whether it is true or unknown. */
  mayHold(subject: number, resource: number): boolean {
    const left = this.left.column;
    const right = this.right.column;
    const isOpen = left.unknown?.has(subject) || right.unknown?.has(resource);
    if (isOpen && this.#onOverlap !== false) return true;
    return this.relates(left.at(subject), right.at(resource));
  }

  /** The atom's truth on an entry of each column, each taken as the whole value: `holds` minds unknown values. */
  relates(leftEntry: number, rightEntry: number): boolean {
    const left = this.left.column;
    const right = this.right.column;
    if (this.#overlap) {
      if (leftEntry < 0 || rightEntry < 0) return false;
      const overlaps = left.sets
        ? right.sets
          ? left.sets.overlap(leftEntry, rightEntry)
          : left.sets.includes(leftEntry, rightEntry)
        : (right.sets?.includes(rightEntry, leftEntry) ?? leftEntry === rightEntry);
      if (!overlaps || this.#overlap === "exactly") return overlaps;
    }
    return applyOperator(this.definition, left.decode(leftEntry), right.decode(rightEntry));
  }

  /** The entries of the resource column that the atom relates to an entry of the subject column. */
  partners(leftEntry: number): readonly number[] {
    const left = this.left.column;
    const right = this.right.column;
    if (!this.#overlap) return right.distinct().filter((entry) => this.relates(leftEntry, entry));
    let sharing = left.members(leftEntry);
    if (right.sets) {
      const entries = new Set<number>();
      for (const code of sharing) for (const entry of right.entriesWith(code)) entries.add(entry);
      sharing = [...entries];
    }
    return this.#overlap === "exactly" ? sharing : sharing.filter((entry) => this.relates(leftEntry, entry));
  }

  /** For classes small enough to afford a bit per pair. */
  matrix(): BitMatrix {
    if (this.#matrix) return this.#matrix;
    const left = this.left.column;
    const right = this.right.column;
    const row = new ObjectSet(right.range);
    const width = row.words.length;
    const [openSubjects, openResources] = this.#onOverlap ? [] : [left.unknown, right.unknown];
    // Subjects with an unknown value share one more row, which stays empty.
    const rows = left.distinct().length;
    const bits = new Int32Array((openSubjects ? rows + 1 : rows) * width);
    const rowOffset = new Int32Array(left.range.end - left.range.start);
    left.distinct().forEach((entry, position) => {
      row.words.fill(0);
      for (const partner of this.partners(entry))
        for (const resource of right.objectsWith(partner)) row.add(resource);
      if (openResources) for (let i = 0; i < width; i++) row.words[i] &= ~openResources.words[i];
      bits.set(row.words, position * width);
      for (const subject of left.objectsWith(entry)) {
        rowOffset[subject - left.range.start] = position * width - row.firstWord;
      }
    });
    for (const subject of openSubjects?.toArray() ?? [])
      rowOffset[subject - left.range.start] = rows * width - row.firstWord;
    this.#budget.spend(bits.byteLength + rowOffset.byteLength, () => {
      this.#matrix = undefined;
    });
    this.#matrix = { bits, rowOffset, firstSubject: left.range.start };
    return this.#matrix;
  }
}
