import type { Scalar } from "@orebac/model";
import { stringOf } from "./syntax.js";

interface CedarType {
  readonly name: string;
  literal(value: Scalar): string;
  json(value: Scalar): unknown;
}

const plain = (name: string): CedarType => ({ name, literal: String, json: (value) => value });

const TYPES: ReadonlyMap<string, CedarType> = new Map([
  ["Boolean", plain("Bool")],
  ["Integer", plain("Long")],
  [
    "Date",
    {
      name: "datetime",
      literal: (value) => `datetime(${stringOf(String(value))})`,
      json: (arg) => ({ __extn: { fn: "datetime", arg } }),
    },
  ],
]);

/** Any other datatype is kept as text, which serves for equality. */
export function cedarTypeOf(datatype: string): CedarType {
  return TYPES.get(datatype) ?? { name: "String", literal: (value) => stringOf(String(value)), json: String };
}
