import { isName } from "@orebac/model";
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

/** Equal for names of one thing, whatever their case, punctuation and number. */
export function nameKey(text: string): string {
  return pluralize.singular(stemOf(text).join(""));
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
