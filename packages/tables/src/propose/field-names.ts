import { endsInId, fieldNameOf, pluralOf } from "../names.js";

/** The names for a column's field, the best first. A reference holds the object, not its id, so `team_id` gives `team`. */
export function fieldNames(heading: string, isReference: boolean, isSet: boolean): string[] {
  const whole = uncapitalised(fieldNameOf(heading));
  if (!isReference || !endsInId(heading)) return [whole];
  const stem = uncapitalised(fieldNameOf(heading.replace(/[\s_-]*ids?\W*$/i, "")));
  return [isSet ? pluralOf(stem) : stem, whole];
}

/** `Team` and `TEAM` are how spreadsheets and databases write `team`. */
function uncapitalised(text: string): string {
  return text === text.toUpperCase() ? text.toLowerCase() : text.charAt(0).toLowerCase() + text.slice(1);
}
