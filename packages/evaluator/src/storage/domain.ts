import type { ObjectModel, Scalar } from "@orebac/model";

/** Translates between the scalars of one type and the integer codes that columns hold. */
export interface Domain {
  readonly size: number;
  scalarOf(code: number): Scalar;
  codeOf(scalar: Scalar): number | undefined;
}

/** An object's code is its number. */
export function objectDomain(objects: ObjectModel, className: string): Domain {
  return {
    size: objects.range(className).end,
    scalarOf: (code) => objects.all[code].id,
    codeOf: (scalar) => objects.numberOf(className, String(scalar)),
  };
}

/** Codes the values of a datatype as they are met. */
export class DatatypeDomain implements Domain {
  readonly #scalars: Scalar[] = [];
  readonly #codes = new Map<Scalar, number>();

  get size(): number {
    return this.#scalars.length;
  }

  scalarOf(code: number): Scalar {
    return this.#scalars[code];
  }

  codeOf(scalar: Scalar): number | undefined {
    return this.#codes.get(scalar);
  }

  add(scalar: Scalar): number {
    if (!this.#codes.has(scalar)) this.#codes.set(scalar, this.#scalars.push(scalar) - 1);
    return this.#codes.get(scalar) as number;
  }
}
