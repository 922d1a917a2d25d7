/** What exporters share in using the translations of plugins. A fault in one is its plugin's, and is said to be. */

import { InputError, quote } from "../input/diagnostic.js";
import type { ObjectModel } from "../object-model.js";
import type { Rule } from "../rule.js";
import type { Datatype } from "./datatype.js";
import type { Language, Piece } from "./language.js";
import type { Operator } from "./operator.js";
import type { Scalar } from "./value.js";

/** Whether a piece is Orebac's own. A plugin may give one of its names another meaning, so a name alone says nothing. */
export function isBundled(language: Language, piece: Piece): boolean {
  return language.extensionsFor(piece).every((name) => name === "built-in" || name.startsWith("@orebac/"));
}

/** As in `the datatype "Address" of the plugin "addresses"`. */
export function withPlugin(language: Language, piece: Datatype | Operator): string {
  const [plugin] = language.extensionsFor(piece);
  return `the ${"holds" in piece ? "operator" : "datatype"} ${quote(piece.name)} of the plugin ${quote(plugin)}`;
}

/**
 * A datatype's `translations[target].value`, which refuses a result that does not fit the target, or that another
 * value had: the target would take the two for equal.
 */
export function checkedTranslation<Result>(
  language: Language,
  datatype: Datatype,
  target: string,
  fits: (result: unknown) => result is Result,
): (value: Scalar) => Result {
  const translation = Object(Reflect.get(datatype.translations ?? {}, target));
  const refuse = (problem: string): never => {
    throw new InputError(`${withPlugin(language, datatype)} has a translations.${target} ${problem}`);
  };
  if (typeof translation.type !== "string" || typeof translation.value !== "function")
    refuse('that needs a "type", which is text, and a "value", which is a function');
  const sources = new Map<string, Scalar>();
  return (value) => {
    const shown = quote(String(value));
    let result: unknown;
    try {
      result = translation.value(value);
    } catch (error) {
      refuse(`that threw for ${shown}: ${error instanceof Error ? error.message : error}`);
    }
    if (!fits(result)) return refuse(`that gives no ${translation.type} for ${shown}`);
    const key = JSON.stringify(result);
    const other = sources.get(key) ?? value;
    if (other !== value) refuse(`that gives ${key} for both ${quote(String(other))} and ${shown}`);
    sources.set(key, value);
    return result;
  };
}

/** An engine's rejection of an export, laid on the plugins' translations if the export has any. */
export function blameTranslations(
  rejection: Error,
  { objects: { classes }, rules }: { readonly objects: ObjectModel; readonly rules: readonly Rule[] },
  target: string,
): Error {
  const { language } = classes;
  const atoms = rules.flatMap((rule) => [
    ...rule.subjectCondition,
    ...rule.resourceCondition,
    ...rule.constraint,
  ]);
  const types = new Set(classes.names.flatMap((name) => classes.fields(name).map(({ type }) => type)));
  const isTranslated = ({ translations = {} }: Datatype | Operator): boolean =>
    Reflect.get(translations, target) !== undefined;
  const operators = atoms
    .map(({ operator }) => language.operator(operator))
    .map((operator) => operator.converseOf ?? operator)
    .map((operator) => (isTranslated(operator) ? operator : (operator.complementOf ?? operator)));
  const datatypes = language.datatypes.filter((each) => types.has(each.name) && !isBundled(language, each));
  const suspects = [...new Set(operators), ...datatypes].filter(isTranslated);
  if (suspects.length === 0) return rejection;
  const advice = [
    `check translations.${target} in ${suspects.map((each) => withPlugin(language, each)).join(", and in ")}`,
    ...datatypes
      .filter((each) => !isTranslated(each))
      .map(
        (each) =>
          `${withPlugin(language, each)} is exported as text: to export another type, give it translations.${target} = { type, value }`,
      ),
  ];
  return new InputError(`${advice.join("; ")}. ${rejection.message}`);
}
