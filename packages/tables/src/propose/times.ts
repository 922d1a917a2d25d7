import { wordsOf } from "../names.js";

/** `revoked_at`, `endDate`. */
export function namesTime(heading: string): boolean {
  const words = wordsOf(heading);
  return (
    words.length > 1 && (/^(at|on|date|time|until)$/.test(words[words.length - 1]) || words[0] === "date")
  );
}

/** `created_at`, `deleted_on`: when something happened to the row itself. */
export function namesRowEvent(heading: string): boolean {
  return (
    namesTime(heading) &&
    /\b(created|inserted|updated|modified|deleted|revoked|archived|removed|joined)\b/.test(
      wordsOf(heading).join(" "),
    )
  );
}

/** A date with a time of day. */
export function isTimestamp(text: string): boolean {
  return /^\d{4}-\d\d-\d\d[ T]\d\d:\d\d/.test(text);
}
