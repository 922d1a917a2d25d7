import { booleanDatatype, type Datatype, idDatatype } from "./datatype.js";
import type { Operator, OperatorModifier } from "./operator.js";
import { oralOperators } from "./oral-operators.js";
import type { PathModifier } from "./path-modifier.js";

/** What a language is made of. A plugin has this shape. */
export interface LanguageParts {
  readonly datatypes?: readonly Datatype[];
  readonly operators?: readonly Operator[];
  readonly operatorModifiers?: readonly OperatorModifier[];
  readonly pathModifiers?: readonly PathModifier[];
}

/** The datatypes and operators of ORAL as published. */
export const oralParts = { datatypes: [booleanDatatype], operators: oralOperators } satisfies LanguageParts;

/** The datatypes, operators and path modifiers that policies may use. */
export class Language {
  /** The declarable datatypes, which excludes that of `id`. */
  readonly datatypes: readonly Datatype[];
  /** The given operators, then those that modifiers derive from them. */
  readonly operators: readonly Operator[];
  readonly pathModifiers: readonly PathModifier[];
  readonly #operatorsByName: ReadonlyMap<string, Operator>;

  constructor(...parts: readonly LanguageParts[]) {
    const given = parts.flatMap((part) => part.operators ?? []);
    const derived = parts
      .flatMap((part) => part.operatorModifiers ?? [])
      .flatMap((modifier) => given.flatMap((base) => modifier.derive(base) ?? []));
    this.datatypes = parts.flatMap((part) => part.datatypes ?? []);
    this.operators = [...given, ...derived];
    this.pathModifiers = parts.flatMap((part) => part.pathModifiers ?? []);
    this.#operatorsByName = new Map(this.operators.map((operator) => [operator.name, operator]));
  }

  /** ORAL, with any extensions. */
  static oral(...extensions: readonly LanguageParts[]): Language {
    return new Language(oralParts, ...extensions);
  }

  datatype(name: string): Datatype | undefined {
    return name === idDatatype.name ? idDatatype : this.datatypes.find((datatype) => datatype.name === name);
  }

  /** The operator that a well-formed atom names. */
  operator(name: string): Operator {
    const operator = this.#operatorsByName.get(name);
    if (!operator) throw new RangeError(`unknown operator "${name}"`);
    return operator;
  }

  /** The operators that `spelling` may mean, with `mark` after the atom if there is one. */
  operatorsSpelt(spelling: string, mark?: string): Operator[] {
    const spelt = this.operators.filter(
      (operator) =>
        operator.name === spelling ||
        operator.spellings?.includes(spelling) ||
        operator.condition?.singletonSpelling === spelling,
    );
    if (mark === undefined) return spelt;
    return this.operators.filter(
      ({ postfixForm }) =>
        postfixForm?.mark === mark && spelt.some(({ name }) => name === postfixForm.operator),
    );
  }
}
