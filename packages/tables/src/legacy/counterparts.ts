import {
  isKnown,
  membersOf,
  navigate,
  type ObjectModel,
  type Path,
  Problems,
  type TypedPath,
  typePath,
  type Value,
} from "@orebac/model";

/** Pairs the objects of one reading of some tables with those of another, by the rows that they came from. */
export class Counterparts {
  readonly #from: ObjectModel;
  readonly #to: ObjectModel;
  /** For each object of `to`, its number in `from`. */
  readonly #origins: (number | undefined)[];
  readonly #numbers: (number | undefined)[];
  readonly #agreements = new Map<string, boolean>();

  constructor(from: ObjectModel, to: ObjectModel) {
    this.#from = from;
    this.#to = to;
    const [before, after] = [numbersByPlace(from), numbersByPlace(to)];
    this.#numbers = from.all.map(({ className, id }, number) => {
      const place = placeKey(from, number);
      const [sameRow, rival] = after.get(place) ?? [];
      if (sameRow !== undefined && rival === undefined && before.get(place)?.length === 1) return sameRow;
      return to.classes.has(className) ? to.numberOf(className, id) : undefined;
    });
    this.#origins = to.all.map(() => undefined);
    for (const [origin, number] of this.#numbers.entries()) {
      if (number === undefined) continue;
      if (this.#origins[number] === undefined) this.#origins[number] = origin;
      else this.#numbers[origin] = undefined;
    }
  }

  /** The number in `to` of an object of `from`. */
  of(object: number): number | undefined {
    return this.#numbers[object];
  }

  /** The number in `from` of an object of `to`, if it is an instance of `className` there. */
  originOf(object: number, className: string): number | undefined {
    const origin = this.#origins[object];
    const { start, end } = this.#from.range(className);
    return origin !== undefined && start <= origin && origin < end ? origin : undefined;
  }

  /** What a path from `className` yields in `from`, for an object of `to`. */
  valueFor(object: number, className: string, path: Path): Value | undefined {
    const origin = this.originOf(object, className);
    return origin === undefined ? undefined : navigate(this.#from, this.#from.all[origin], path);
  }

  /** Whether that path runs into an unknown value. */
  isUnknownFor(object: number, className: string, path: Path): boolean {
    const origin = this.originOf(object, className);
    return origin !== undefined && !isKnown(this.#from, this.#from.all[origin], path);
  }

  /**
   * Whether `path` from `className` in `from` yields what `twin` does from `owner` in `to`. A category and a datatype
   * agree if their texts do.
   */
  agreeOn(className: string, path: Path, owner: string, twin: Path): boolean {
    const key = `${className} ${path.join(".")} ${owner} ${twin.join(".")}`;
    if (!this.#agreements.has(key)) this.#agreements.set(key, this.#compare(className, path, owner, twin));
    return this.#agreements.get(key) as boolean;
  }

  /** Paths agree if each of their steps does. That is linear, where to follow a closure from each object is not. */
  #agreeByStep(before: TypedPath, after: TypedPath): boolean {
    if (!before.steps.some(({ modifier }) => modifier) || before.steps.length !== after.steps.length)
      return false;
    return before.steps.every(({ field, modifier }, i) => {
      const twin = after.steps[i];
      const { start, end } = this.#to.range(twin.field.owner);
      for (let object = start; object < end; object++)
        if (this.#from.all[this.originOf(object, field.owner) ?? -1]?.id !== this.#to.all[object].id)
          return false;
      return (
        modifier?.suffix === twin.modifier?.suffix &&
        this.agreeOn(field.owner, [field.name], twin.field.owner, [twin.field.name])
      );
    });
  }

  #compare(className: string, path: Path, owner: string, twin: Path): boolean {
    const before = typePath(this.#from.classes, className, path);
    const after = new Problems().attempt(() => typePath(this.#to.classes, owner, twin));
    if (!after) return false;
    const wasObjects = before.isReference || path.at(-1) === "id";
    if (!wasObjects && before.type !== after.type) return false;
    if (this.#agreeByStep(before, after)) return true;
    const { start } = this.#to.range(owner);
    return this.#to.instances(owner).every((object, i) => {
      if (this.originOf(start + i, className) === undefined) return true;
      if (isKnown(this.#to, object, twin) === this.isUnknownFor(start + i, className, path)) return false;
      return textOf(navigate(this.#to, object, twin)) === textOf(this.valueFor(start + i, className, path));
    });
  }
}

export function textOf(value: Value | undefined): string {
  return JSON.stringify(
    membersOf(value ?? [])
      .map(String)
      .sort(),
  );
}

function placeKey(objects: ObjectModel, number: number): string {
  const at = objects.placeOf(number);
  return at?.line === undefined ? "" : `${at.line}:${at.column}:${at.file}`;
}

function numbersByPlace(objects: ObjectModel): Map<string, number[]> {
  const numbers = new Map<string, number[]>();
  for (const number of objects.all.keys()) {
    const place = placeKey(objects, number);
    if (place !== "" && !numbers.get(place)?.push(number)) numbers.set(place, [number]);
  }
  return numbers;
}
