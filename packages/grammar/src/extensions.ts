import {
  extensionName,
  type Language,
  type LanguageParts,
  nearestName,
  type Preamble,
  Problems,
  quote,
} from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import sets from "@orebac/plugin-sets";

/** The extensions that ship with Orebac. They are the only code that a policy can turn on. */
export const bundledExtensions: readonly (LanguageParts & { readonly name: string })[] = [
  numbers,
  sets,
  negation,
  closure,
];

/**
 * The bundled extensions that a preamble names and `language` lacks.
 * @throws InputError for any other that it lacks.
 */
export function extensionsToAdd(preamble: Preamble | undefined, language: Language): LanguageParts[] {
  const present = language.extensions.map(extensionName);
  const bundled = bundledExtensions.map(({ name }) => extensionName(name));
  const lacking = (preamble?.extensions ?? []).filter(({ name }) => !present.includes(extensionName(name)));
  const problems = new Problems();
  for (const { name, at } of lacking.filter((each) => !bundled.includes(extensionName(each.name)))) {
    const nearest = nearestName(name, bundled);
    const advice = nearest === undefined ? "" : `; or did you mean ${quote(nearest)}?`;
    problems.add(
      `this needs a plugin that is not loaded: give --plugin ${quote(name)}, or the file of that plugin${advice}`,
      at,
    );
  }
  problems.throwIfAny();
  return bundledExtensions.filter((_, i) => lacking.some(({ name }) => extensionName(name) === bundled[i]));
}
