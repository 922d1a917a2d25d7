import {
  type ClassModel,
  type Field,
  isRepeatable,
  type ObjectModel,
  type PathModifier,
} from "@orebac/model";
import { type Closure, Closures } from "../closure/closures.js";
import type { Evaluator } from "../evaluator.js";
import { Grouping } from "../storage/grouping.js";

/** One step along a reference, in either direction. */
export interface Hop {
  readonly field: Field;
  readonly isBackward: boolean;
  readonly modifier?: PathModifier;
  /** The class that it leads to. */
  readonly to: string;
  next(object: number): ArrayLike<number>;
  /** What to go by instead, if `next` would give too many objects to ask it for each. */
  closure?(): Closure | undefined;
}

/** The hops over stored fields that lead away from each class. Each is indexed when it is first taken. */
export class Hops {
  readonly #evaluator: Evaluator;
  readonly #all: readonly Hop[];
  readonly #byClass = new Map<string, readonly Hop[]>();

  constructor(evaluator: Evaluator) {
    const { classes } = evaluator.objects;
    this.#evaluator = evaluator;
    const references = classes.names.flatMap((name) =>
      storedFields(classes, name).filter(({ owner, isReference }) => owner === name && isReference),
    );
    this.#all = references.flatMap((field) => {
      const plain = [this.#hop(field, false), this.#hop(field, true)];
      const modifiers = isRepeatable(classes, field) ? classes.language.pathModifiers : [];
      return [...plain, ...plain.flatMap((hop) => repeated(evaluator.objects, hop, modifiers))];
    });
  }

  from(className: string): readonly Hop[] {
    const { classes } = this.#evaluator.objects;
    let hops = this.#byClass.get(className);
    hops ??= this.#all.filter(({ field, isBackward }) =>
      classes.isA(className, isBackward ? field.type : field.owner),
    );
    this.#byClass.set(className, hops);
    return hops;
  }

  /** Whether the hop leads to a category that no other field holds, and so only back to its own class. */
  isDeadEnd({ to, isBackward }: Hop): boolean {
    const { classes } = this.#evaluator.objects;
    return !isBackward && storedFields(classes, to).length === 0 && this.from(to).length === 1;
  }

  #hop(field: Field, isBackward: boolean): Hop {
    const { start, end } = this.#evaluator.objects.range(isBackward ? field.type : field.owner);
    const index = (): Grouping => {
      const { column } = this.#evaluator.path(field.owner, [field.name]);
      return new Grouping(end - start, (add) => {
        for (let holder = column.range.start; holder < column.range.end; holder++) {
          for (const held of column.members(column.at(holder))) {
            if (isBackward) add(held - start, holder);
            else add(holder - start, held);
          }
        }
      });
    };
    let neighbours: Grouping | undefined;
    return {
      field,
      isBackward,
      to: isBackward ? field.owner : field.type,
      next(object: number): ArrayLike<number> {
        neighbours ??= index();
        return object < start ? [] : neighbours.get(object - start);
      },
    };
  }
}

function repeated(objects: ObjectModel, hop: Hop, modifiers: readonly PathModifier[]): Hop[] {
  const once = (object: number): number[] => {
    // `Array.from` is several times as slow on a typed array.
    const [neighbours, list] = [hop.next(object), [] as number[]];
    for (let i = 0; i < neighbours.length; i++) list.push(neighbours[i]);
    return list;
  };
  const closures = new Closures(objects, hop.field, once);
  return modifiers.map((modifier) => {
    const reached = new Map<number, readonly number[]>();
    return {
      ...hop,
      modifier,
      closure: () => closures.of(modifier),
      next(object: number): readonly number[] {
        if (!reached.has(object)) reached.set(object, [...modifier.follow(object, once)]);
        return reached.get(object) as readonly number[];
      },
    };
  });
}

/** The fields whose values are given, and do not follow from others. */
export function storedFields(classes: ClassModel, className: string): Field[] {
  return classes.storedFields(className).filter(({ reverseOf }) => reverseOf === undefined);
}
