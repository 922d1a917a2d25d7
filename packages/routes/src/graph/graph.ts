import type { Evaluator } from "@orebac/evaluator";
import {
  type ClassModel,
  type Field,
  isRepeatable,
  type ObjectRange,
  type PathModifier,
} from "@orebac/model";
import { FEW_VALUES } from "../budgets.js";
import { hopBits, type Link } from "../prices.js";

/** For each object of a range, the objects that one link leads to. */
export interface Adjacency {
  readonly range: ObjectRange;
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
}

/** One step along a stored reference, in either direction. */
export interface Hop {
  readonly number: number;
  readonly field: Field;
  readonly isBackward: boolean;
  /** Present if the step is taken any number of times. */
  readonly modifier?: PathModifier;
  readonly from: string;
  readonly to: string;
  /** What it costs to name, in a path that takes it this way. */
  readonly bits: number;
  /** Whether it leads from any object to one at most, as far as the data shows. */
  readonly isToOne: boolean;
  readonly reverse: Hop;
  adjacency(): Adjacency;
}

/**
 * A route or attribute without the hops that only lead from a thing to what it belongs to. So the members of an
 * issue's project, and those of a project, have one core.
 */
export interface Core {
  readonly key: string;
  readonly bits: number;
}

/** A part of a rule that costs less once other rules use it, or its core. */
export interface Priced extends Core {
  readonly core: Core;
}

/** How many of the first hops each lead to one object. */
export function countToOne(hops: readonly Hop[]): number {
  const first = hops.findIndex(({ isToOne }) => !isToOne);
  return first < 0 ? hops.length : first;
}

export const bitsOf = (hops: readonly Hop[]): number => hops.reduce((sum, { bits }) => sum + bits, 0);

export const numbersOf = (hops: readonly Hop[]): string => hops.map(({ number }) => number).join(".");

/** The classes of some objects, and the hops between them. Each is indexed when it is first taken. */
export class Graph {
  readonly evaluator: Evaluator;
  readonly classes: ClassModel;
  /** The classes of the ACL's subjects and resources. */
  readonly parties: ReadonlySet<string>;
  readonly #hops: Hop[] = [];
  readonly #byClass = new Map<string, readonly Hop[]>();

  constructor(evaluator: Evaluator, parties: ReadonlySet<string>) {
    this.evaluator = evaluator;
    this.classes = evaluator.objects.classes;
    this.parties = parties;
    const references = this.classes.names.flatMap((name) =>
      this.fieldsOf(name).filter(({ owner, isReference }) => owner === name && isReference),
    );
    const targets = new Set(references.map(({ type }) => type));
    for (const field of references) {
      const modifiers = isRepeatable(this.classes, field) ? this.classes.language.pathModifiers : [];
      const repeating = modifiers.filter(({ reachesAllFrom }) => reachesAllFrom !== undefined);
      this.#add(field, [undefined, ...repeating], targets.has(field.owner));
    }
  }

  /** The fields whose values are given, and do not follow from others. */
  fieldsOf(className: string): Field[] {
    return this.classes.storedFields(className).filter(({ reverseOf }) => reverseOf === undefined);
  }

  /** Whether the class's objects are the mere values of some columns. */
  isCategory(className: string): boolean {
    const { classes } = this;
    const { reading, parent } = classes.declaration(className);
    const isInTree = parent !== undefined || classes.children(className).length > 0;
    return (
      !reading?.source && !isInTree && !this.parties.has(className) && this.fieldsOf(className).length === 0
    );
  }

  /** Whether the field holds mere values, and leads to no rows. */
  holdsValues({ isReference, type }: Field): boolean {
    return !isReference || this.isCategory(type);
  }

  sizeOf(className: string): number {
    const { start, end } = this.evaluator.objects.range(className);
    return end - start;
  }

  areRelated(a: string, b: string): boolean {
    return this.classes.isA(a, b) || this.classes.isA(b, a);
  }

  /** The hops that some instances of the class can take. */
  from(className: string): readonly Hop[] {
    const hops =
      this.#byClass.get(className) ?? this.#hops.filter(({ from }) => this.areRelated(className, from));
    this.#byClass.set(className, hops);
    return hops;
  }

  #add(field: Field, modifiers: readonly (PathModifier | undefined)[], isReferredTo: boolean): void {
    const link = this.#describe(field, isReferredTo);
    const indexes: Adjacency[] = [];
    for (const modifier of modifiers) {
      const hops = [false, true].map(
        (isBackward, i): Hop => ({
          number: this.#hops.length + i,
          field,
          isBackward,
          modifier,
          from: isBackward ? field.type : field.owner,
          to: isBackward ? field.owner : field.type,
          bits: hopBits(field, isBackward, modifier, link),
          isToOne: !modifier && (link.isOneToOne || (!isBackward && field.multiplicity !== "many")),
          get reverse(): Hop {
            return hops[1 - i];
          },
          adjacency: () => (indexes[i] ??= this.#index(field, isBackward)),
        }),
      );
      this.#hops.push(...hops);
    }
  }

  #describe(field: Field, isReferredTo: boolean): Link {
    const { owner, name, type, multiplicity } = field;
    const isMany = Math.min(this.sizeOf(owner), this.sizeOf(type)) > FEW_VALUES;
    const targets =
      isMany && multiplicity === "one" ? this.evaluator.path(owner, [name]).column.distinct().length : 0;
    return {
      isOneToOne: targets === this.sizeOf(owner) && !this.isCategory(type),
      isConstant: targets === 1,
      isOfParty: this.parties.has(owner),
      isReferredTo,
      values: this.fieldsOf(owner).filter((each) => this.holdsValues(each)).length,
    };
  }

  #index(field: Field, isBackward: boolean): Adjacency {
    const { column } = this.evaluator.path(field.owner, [field.name]);
    const range = this.evaluator.objects.range(isBackward ? field.type : field.owner);
    const forEachLink = (visit: (from: number, to: number) => void): void => {
      const link = isBackward ? (holder: number, held: number): void => visit(held, holder) : visit;
      for (let holder = column.range.start; holder < column.range.end; holder++) {
        const entry = column.at(holder);
        if (entry < 0) continue;
        if (column.sets) for (const held of column.members(entry)) link(holder, held);
        else link(holder, entry);
      }
    };
    const offsets = new Int32Array(range.end - range.start + 2);
    forEachLink((from) => offsets[from - range.start + 2]++);
    for (let i = 2; i < offsets.length; i++) offsets[i] += offsets[i - 1];
    const targets = new Int32Array(offsets[offsets.length - 1]);
    forEachLink((from, to) => {
      targets[offsets[from - range.start + 1]++] = to;
    });
    return { range, offsets, targets };
  }
}

/** Whether the second hop only undoes the first, or repeats what a closure has done. */
export function isIdle(first: Hop | undefined, second: Hop): boolean {
  if (first?.field !== second.field) return false;
  if (first.isBackward === second.isBackward) return Boolean(first.modifier || second.modifier);
  return first.isBackward && !first.modifier && !second.modifier && first.field.multiplicity !== "many";
}
