import { extensionsToAdd } from "@orebac/grammar/extensions";
import type { Expectation, Language, LanguageParts, PolicyDraft } from "@orebac/model";

export interface LanguageOptions {
  readonly language: Language;
  readonly extensions?: readonly LanguageParts[];
  readonly policy?: PolicyDraft;
}

/** The language with what the policy uses, and with each further extension that leaves these classes their meaning. */
export function languageFor(
  { language, extensions = [], policy }: LanguageOptions,
  classes: readonly Expectation[],
): Language {
  // Unless the extension was asked for, a type called as one of its datatypes is a class. With a source, a field says so.
  const names = new Set(
    classes.flatMap(({ name, fields }) => [
      name,
      ...fields.flatMap(({ type, source }) => (!source || source.isCategory ? type : [])),
    ]),
  );
  const harmless = extensions.filter(({ datatypes = [] }) => !datatypes.some(({ name }) => names.has(name)));
  return language.with(extensionsToAdd(policy?.preamble, language)).with(harmless);
}
