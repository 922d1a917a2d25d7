import type { Language, Scalar } from "@orebac/model";
import { checkedTranslation } from "@orebac/model/internal";
import { attributeName, stringOf } from "./syntax.js";

/** A value as Cedar's entity JSON has it. An extension's is `{ __extn: { fn: "ip", arg: "10.0.0.1" } }`. */
export type CedarValue = Scalar | readonly CedarValue[] | { readonly [attribute: string]: CedarValue };

/** A datatype in Cedar. */
export interface CedarDatatype {
  /** As a schema writes it: `Long`, `ipaddr` or `{ first: Long, last: Long }`. */
  readonly type: string;
  /** Different values must give different results. */
  value(value: Scalar): CedarValue;
}

const plain = (type: string): CedarDatatype => ({ type, value: (value) => value });

const BUNDLED: ReadonlyMap<string, CedarDatatype> = new Map([
  ["Boolean", plain("Bool")],
  ["Integer", plain("Long")],
  ["Date", { type: "datetime", value: (arg) => ({ __extn: { fn: "datetime", arg } }) }],
]);

/** A datatype with no translation is kept as text, which serves for equality. */
export function cedarDatatype(language: Language, name: string): CedarDatatype {
  const datatype = language.datatype(name);
  const own = datatype?.translations?.cedar;
  if (!own) return BUNDLED.get(name) ?? { type: "String", value: String };
  return { type: own.type, value: checkedTranslation(language, datatype, "cedar", isCedarValue) };
}

function isCedarValue(value: unknown): value is CedarValue {
  if (typeof value !== "object" || value === null)
    return typeof value === "string" || typeof value === "boolean" || Number.isSafeInteger(value);
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isPlain && Object.values(value).every(isCedarValue);
}

/** The value as a policy writes it. */
export function literalOf(value: CedarValue): string {
  if (typeof value === "string") return stringOf(value);
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `[${value.map(literalOf).join(", ")}]`;
  const { __extn: call } = value as { __extn?: { fn: string; arg: CedarValue } };
  if (call) return `${call.fn}(${literalOf(call.arg)})`;
  const attributes = Object.entries(value).map(
    ([name, each]) => `${attributeName(name)}: ${literalOf(each)}`,
  );
  return `{${attributes.join(", ")}}`;
}
