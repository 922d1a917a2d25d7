import { isName, type Language } from "@orebac/model";
import pluralize from "pluralize";

/** The words of a heading or file name, in lower case: `Team ID`, `team_id` and `teamId` have the same. */
export function wordsOf(text: string): string[] {
  const parted = text.normalize().replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, "$1 $2");
  return parted.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** The words without a closing `id`. */
export function stemOf(text: string): string[] {
  const words = wordsOf(text);
  return words.length > 1 && /^ids?$/.test(words[words.length - 1]) ? words.slice(0, -1) : words;
}

/** Whether a name ends in `id` after other words, as `team_id` does. */
export function endsInId(text: string): boolean {
  return stemOf(text).length < wordsOf(text).length;
}

/** Equal for names of one thing, whatever their case, punctuation and number. */
export function nameKey(text: string): string {
  return pluralize.singular(stemOf(text).join(""));
}

/** The keys of a name's ends, the longest first: those of `home_team` and `team` for `home_team_id`. */
export function tailKeysOf(text: string): string[] {
  const stem = stemOf(text);
  return stem.map((_, i) => nameKey(stem.slice(i).join("_")));
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const asName = (text: string): string => (isName(text) ? text : `_${text}`);

export function camelCase(words: readonly string[]): string {
  return asName(words.map((word, i) => (i > 0 ? capitalised(word) : word)).join(""));
}

/** `sales_orders` gives `SalesOrder`. */
export function classNameOf(text: string): string {
  const words = stemOf(text);
  return asName(
    words.map((word, i) => capitalised(i === words.length - 1 ? pluralize.singular(word) : word)).join(""),
  );
}

export function pluralOf(text: string): string {
  const words = stemOf(text);
  return camelCase([...words.slice(0, -1), pluralize(words.at(-1) ?? "item")]);
}

/** The text itself where it can name a field. */
export function fieldNameOf(text: string): string {
  return isName(text) ? text : camelCase(wordsOf(text));
}

/** The names that no class can have. */
export function datatypeNames({ datatypes }: Language): string[] {
  return ["String", ...datatypes.map(({ name }) => name)];
}

/** The first of the names that is free, or else the first with a number. It is then taken. */
export function claim(taken: Set<string>, ...names: readonly string[]): string {
  let name = names.find((each) => !taken.has(each));
  for (let number = 2; name === undefined; number++)
    if (!taken.has(names[0] + number)) name = names[0] + number;
  taken.add(name);
  return name;
}
