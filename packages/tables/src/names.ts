import { isName, type Language } from "@orebac/model";
import { camelCase, nameKey, stemOf, wordsOf } from "@orebac/routes/internal";

export { camelCase, classNameOf, nameKey, pluralOf, stemOf, wordsOf } from "@orebac/routes/internal";

/** Whether a name ends in `id` after other words, as `team_id` does. */
export function endsInId(text: string): boolean {
  return stemOf(text).length < wordsOf(text).length;
}

/** The keys of a name's ends, the longest first: those of `home_team` and `team` for `home_team_id`. */
export function tailKeysOf(text: string): string[] {
  const stem = stemOf(text);
  return stem.map((_, i) => nameKey(stem.slice(i).join("_")));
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
