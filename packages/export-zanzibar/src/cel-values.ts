/** Datatypes as the parameters and constants of CEL. */
import { InputError, type Language, quote, type Scalar } from "@orebac/model";
import { checkedTranslation, withPlugin } from "@orebac/model/internal";
import type { Context, ContextValue, Parameter } from "./lowered.js";

/** A datatype in SpiceDB's caveats and OpenFGA's conditions. Ids and relationships have its text all the same. */
export interface ZanzibarDatatype {
  /** Those that both targets can store and can write as a constant. A list is for a value with several parts. */
  readonly type: Parameter["type"] | `list<${Parameter["type"]}>`;
  /** Different values must give different results, and a list is never empty. */
  value(value: Scalar): Scalar | readonly Scalar[];
}

declare module "@orebac/model" {
  interface DatatypeTranslations {
    readonly zanzibar?: ZanzibarDatatype;
  }
}

export interface CelType extends Omit<Parameter, "name"> {
  value(value: Scalar): Context[string];
}

const FITS: Record<Parameter["type"], (value: unknown) => boolean> = {
  // A context is JSON, which holds no larger whole number exactly.
  int: Number.isSafeInteger,
  bool: (value) => typeof value === "boolean",
  string: (value) => typeof value === "string",
};

/** A class, and a datatype with no translation, is text. */
export function celTypeOf(language: Language, name: string): CelType {
  const datatype = language.datatype(name);
  const own = datatype?.translations?.zanzibar;
  if (!own) {
    const type = name === "Integer" ? "int" : name === "Boolean" ? "bool" : "string";
    return { type, isList: false, value: type === "string" ? String : (value) => value };
  }
  const type = (["int", "bool", "string"] as const).find((each) =>
    [each, `list<${each}>`].includes(own.type),
  );
  if (!type)
    throw new InputError(
      `${withPlugin(language, datatype)} has a translations.zanzibar whose type is ${quote(String(own.type))}: it must be int, bool, string or a list of one, such as list<int>`,
    );
  const isList = type !== own.type;
  const fits = (value: unknown): value is Context[string] =>
    isList ? Array.isArray(value) && value.length > 0 && value.every(FITS[type]) : FITS[type](value);
  return { type, isList, value: checkedTranslation(language, datatype, "zanzibar", fits) };
}

export function celLiteral(value: ContextValue | readonly ContextValue[]): string {
  if (typeof value === "object") return `[${value.map(celLiteral).join(", ")}]`;
  if (typeof value !== "string") return String(value);
  // Nothing is left that could end the text, or the block around it, in either language.
  const escaped = (character: string): string =>
    `\\U${character.codePointAt(0)?.toString(16).padStart(8, "0")}`;
  return `"${value.replace(/[^\w .:-]/gu, escaped)}"`;
}
