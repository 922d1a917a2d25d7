import { compareScalars, type ObjectRange, type Value } from "@orebac/model";
import type { Domain } from "./storage/domain.js";
import { Grouping } from "./storage/grouping.js";
import type { ObjectSet } from "./storage/object-set.js";
import type { SetTable } from "./storage/set-table.js";
import { SpanIndex } from "./storage/span-index.js";
import type { Tape } from "./storage/tape.js";

/**
 * The value of one path for every object in a range, as one integer each: -1 for no value, else a scalar's
 * code or, on a set-valued path, a set's number. Equal values have equal integers, unless they lie on a tape. Where the path runs into
 * an unknown value, the entry is the part that is known.
 */
export class Column {
  readonly range: ObjectRange;
  readonly domain: Domain;
  /** Present if the path is set-valued. */
  readonly sets: SetTable | undefined;
  /** The objects from which the path runs into an unknown value, if there are any. Read only. */
  readonly unknown: ObjectSet | undefined;
  /** Present if the sets are too large to write out, as the ancestors in a long chain are. Do not list them all. */
  readonly tape: Tape | undefined;
  readonly #entries: Int32Array;
  readonly #decodedSets = new Map<number, Value>();
  readonly #valuesByRange = new WeakMap<ObjectRange, readonly Value[]>();
  #distinct: readonly number[] | undefined;
  #objectsByEntry: Grouping | undefined;
  /** The entries that occur lie between these, but for -1. A class of ten objects may have numbers near a million. */
  #least = 0;
  #greatest = -1;
  #entriesByMember: Grouping | undefined;
  #spanIndex: SpanIndex | undefined;

  constructor(
    range: ObjectRange,
    entries: Int32Array,
    domain: Domain,
    sets: SetTable | undefined,
    unknown?: ObjectSet,
    tape?: Tape,
  ) {
    this.tape = tape;
    this.unknown = unknown;
    this.range = range;
    this.#entries = entries;
    this.domain = domain;
    this.sets = sets;
  }

  at(object: number): number {
    return this.#entries[object - this.range.start];
  }

  /** The codes in an entry. */
  members(entry: number): readonly number[] {
    return entry < 0 ? [] : (this.sets?.members(entry) ?? [entry]);
  }

  decode(entry: number): Value | undefined {
    if (entry < 0) return undefined;
    if (!this.sets) return this.domain.scalarOf(entry);
    let set = this.#decodedSets.get(entry);
    if (!set) {
      set = this.members(entry)
        .map((code) => this.domain.scalarOf(code))
        .sort(compareScalars);
      if (!this.tape) this.#decodedSets.set(entry, set);
    }
    return set;
  }

  /** The entries that occur, -1 included, in the order of their first objects. */
  distinct(): readonly number[] {
    if (this.#distinct) return this.#distinct;
    const entries = this.#entries;
    const isSeen = new Uint8Array((this.sets ?? this.domain).size + 1);
    const distinct: number[] = [];
    for (let i = 0; i < entries.length; i++) {
      if (!isSeen[entries[i] + 1]) distinct.push(entries[i]);
      isSeen[entries[i] + 1] = 1;
    }
    this.#distinct = distinct;
    return distinct;
  }

  /** The distinct values that these objects have. */
  valuesIn(range: ObjectRange): readonly Value[] {
    let values = this.#valuesByRange.get(range);
    if (!values) {
      const entries = new Set(
        this.#entries.subarray(range.start - this.range.start, range.end - this.range.start),
      );
      entries.delete(-1);
      values = [...entries].map((entry) => this.decode(entry) as Value);
      this.#valuesByRange.set(range, values);
    }
    return values;
  }

  objectsWith(entry: number): Int32Array {
    return this.#byEntry().get(this.#keyOf(entry));
  }

  countWith(entry: number): number {
    return this.#byEntry().count(this.#keyOf(entry));
  }

  /** The entries that are, or include, this code. One may come twice. */
  entriesWith(code: number): Iterable<number> {
    const { sets, tape } = this;
    if (!sets) return [code];
    if (tape) {
      this.#spanIndex ??= new SpanIndex(tape, this.distinct(), (entry) => sets.spans(entry));
      return this.#spanIndex.setsWith(code);
    }
    this.#entriesByMember ??= new Grouping(this.domain.size, (add) => {
      for (const entry of this.distinct()) for (const member of this.members(entry)) add(member, entry);
    });
    return this.#entriesByMember.get(code);
  }

  #byEntry(): Grouping {
    if (this.#objectsByEntry) return this.#objectsByEntry;
    const filled = this.distinct().filter((entry) => entry >= 0);
    this.#greatest = filled.reduce((a, b) => Math.max(a, b), -1);
    this.#least = filled.reduce((a, b) => Math.min(a, b), this.#greatest + 1);
    const { start } = this.range;
    this.#objectsByEntry = new Grouping(this.#keyOf(this.#greatest) + 1, (add) => {
      for (let i = 0; i < this.#entries.length; i++) add(this.#keyOf(this.#entries[i]), start + i);
    });
    return this.#objectsByEntry;
  }

  /** Its place in `#byEntry`, or one past the last. */
  #keyOf(entry: number): number {
    if (entry < 0) return 0;
    return (entry < this.#least ? this.#greatest + 1 : entry) - this.#least + 1;
  }
}
