import { type Diagnostic, type Location, quote } from "@orebac/model";

/** Warns of the first two values that differ only in case, in how letters are encoded, or by a closing full stop. */
export function lookalikesIn(values: Iterable<string>, where: string, at: Location): Diagnostic[] {
  const seen = new Map<string, string>();
  for (const value of values) {
    const key = value.normalize("NFKC").toLowerCase().replace(/\.$/, "");
    const twin = seen.get(key);
    if (twin !== undefined)
      return [
        {
          message: `${quote(twin)} and ${quote(value)} in ${where} look alike, but are read as two values`,
          at,
        },
      ];
    seen.set(key, value);
  }
  return [];
}
