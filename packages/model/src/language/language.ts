import { guarded } from "../contracts/guard.js";
import { languageContracts } from "../contracts/language-contracts.js";
import { deriveConverse } from "./converse.js";
import { booleanDatatype, type Datatype, idDatatype } from "./datatype.js";
import type { Operator, OperatorModifier } from "./operator.js";
import { oralOperators } from "./oral-operators.js";
import type { PathModifier } from "./path-modifier.js";

/** What a language is made of. A plugin has this shape. */
export interface LanguageParts {
  /** The extension that they are from. A policy that needs them names it. */
  readonly name?: string;
  readonly datatypes?: readonly Datatype[];
  readonly operators?: readonly Operator[];
  readonly operatorModifiers?: readonly OperatorModifier[];
  readonly pathModifiers?: readonly PathModifier[];
}

/** The datatypes and operators of ORAL as published. @internal */
export const oralParts = { datatypes: [booleanDatatype], operators: oralOperators } satisfies LanguageParts;

export type Piece = Datatype | Operator | PathModifier;

/** These pieces decide who is granted what, so all but ORAL's own are checked at each call, with an engine or without. */
function guardedParts(parts: LanguageParts): LanguageParts {
  const own: readonly object[] = [booleanDatatype, ...oralOperators];
  const checked = Object.entries(languageContracts).map(([point, contract]) => [
    point,
    parts[point as keyof typeof languageContracts]?.map((piece) =>
      own.includes(piece)
        ? piece
        : guarded(piece, contract, { plugin: parts.name ?? "unnamed", label: `${point}:${piece.name}` }),
    ),
  ]);
  return { name: parts.name, ...Object.fromEntries(checked) };
}

/** The datatypes, operators and path modifiers that policies may use. */
export class Language {
  /** The declarable datatypes, which excludes that of `id`. */
  readonly datatypes: readonly Datatype[];
  /** The given operators, then those that modifiers derive from them. Miners try these, and no derived converse. */
  readonly operators: readonly Operator[];
  readonly pathModifiers: readonly PathModifier[];
  /** The names of the extensions that it has. */
  readonly extensions: readonly string[];
  readonly #parts: readonly LanguageParts[];
  readonly #operatorsByName: Map<string, Operator>;
  readonly #converses = new Map<Operator, Operator>();
  readonly #origins = new Map<Piece, readonly string[]>();

  /** @throws PluginError if a part is ill-formed. Its functions throw one whenever they break their contract. */
  constructor(...unchecked: readonly LanguageParts[]) {
    const parts = unchecked.map(guardedParts);
    const given = parts.flatMap((part) => part.operators ?? []);
    for (const { name, datatypes = [], operators = [], pathModifiers = [] } of [...unchecked, ...parts]) {
      if (name === undefined) continue;
      for (const piece of [...datatypes, ...operators, ...pathModifiers]) this.#origins.set(piece, [name]);
    }
    const derived = parts.flatMap(({ name = [], operatorModifiers = [] }) =>
      operatorModifiers.flatMap((modifier) =>
        given.flatMap((base) => {
          const operator = modifier.derive(base);
          if (operator) this.#origins.set(operator, this.extensionsFor(base).concat(name));
          return operator ?? [];
        }),
      ),
    );
    this.#parts = parts;
    this.extensions = [...new Set(parts.flatMap(({ name }) => name ?? []))];
    this.datatypes = parts.flatMap((part) => part.datatypes ?? []);
    this.operators = [...given, ...derived];
    this.pathModifiers = parts.flatMap((part) => part.pathModifiers ?? []);
    this.#operatorsByName = new Map(this.operators.map((operator) => [operator.name, operator]));
    for (const operator of this.operators) if (operator.constraint) this.converse(operator);
  }

  /** ORAL, with any extensions. */
  static oral(...extensions: readonly LanguageParts[]): Language {
    return new Language(oralParts, ...extensions);
  }

  /** With those of the extensions that it lacks. Where names clash, what it has already stays. */
  with(extensions: readonly LanguageParts[]): Language {
    const added = extensions.filter(({ name }) => name === undefined || !this.extensions.includes(name));
    if (added.length === 0) return this;
    const modifiers = this.#parts.flatMap((part) => part.operatorModifiers ?? []);
    const isNewTo =
      (present: readonly { readonly name: string }[]) =>
      ({ name }: { readonly name: string }): boolean =>
        !present.some((each) => each.name === name);
    return new Language(
      ...this.#parts,
      ...added.map((part) => ({
        name: part.name,
        datatypes: part.datatypes?.filter(isNewTo(this.datatypes)),
        operators: part.operators?.filter(isNewTo(this.operators)),
        operatorModifiers: part.operatorModifiers?.filter(isNewTo(modifiers)),
        pathModifiers: part.pathModifiers?.filter(
          ({ suffix }) => !this.pathModifiers.some((each) => each.suffix === suffix),
        ),
      })),
    );
  }

  /** The names of the extensions without which it would lack this piece. */
  extensionsFor(piece: Piece): readonly string[] {
    return this.#origins.get(piece) ?? [];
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

  /** The operator that says the same of a constraint's two paths in the other order. */
  converse(operator: Operator): Operator {
    const converse =
      operator.converseOf ??
      this.#converses.get(operator) ??
      this.#declaredConverse(operator) ??
      this.#derivedConverse(operator);
    this.#converses.set(operator, converse);
    return converse;
  }

  /** A copy of an operator inherits its declaration, and another plugin may replace the one that it names. Neither counts. */
  #declaredConverse(operator: Operator): Operator | undefined {
    const origin = this.extensionsFor(operator).join();
    const base = this.#converseOfBase(operator);
    return this.operators.find(
      (other) =>
        other.constraint !== undefined &&
        this.extensionsFor(other).join() === origin &&
        ((other.name === operator.converse && other.converse === operator.name) ||
          (base !== undefined && other.complementOf === base)),
    );
  }

  /** The converse of a complement is the complement of this. Two operators may be each other's complement. */
  #converseOfBase({ complementOf: base }: Operator): Operator | undefined {
    return base && !base.complementOf ? this.converse(base) : undefined;
  }

  #derivedConverse(operator: Operator): Operator {
    const converse = deriveConverse(operator, this.#converseOfBase(operator));
    this.#origins.set(converse, this.extensionsFor(operator));
    if (!this.#operatorsByName.has(converse.name)) this.#operatorsByName.set(converse.name, converse);
    return converse;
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
