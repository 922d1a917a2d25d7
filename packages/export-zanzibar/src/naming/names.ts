import { createHash } from "node:crypto";

/** The keywords of both targets' languages, so that a name is the same in each. */
const RESERVED = new Set(
  `all and any but caveat condition define definition expiration extend false from import model module nil not null
   partial permission relation relations schema self this true type use with`.split(/\s+/),
);
/** SpiceDB's least and OpenFGA's most. */
const [MIN_LENGTH, MAX_LENGTH] = [3, 50];
const DIGEST_LENGTH = 8;

/**
 * A distinct name, valid in both targets, for each of the names of one scope. Their order does not matter.
 * Of several that would be spelt alike, only one that is already spelt so keeps the spelling; the others get a digest.
 */
export function namesFor(names: Iterable<string>, claimed: Iterable<string> = []): Map<string, string> {
  const spellings = new Map([...names].map((name) => [name, spell(name)]));
  const counts = new Map<string, number>();
  for (const spelling of spellings.values()) counts.set(spelling, (counts.get(spelling) ?? 0) + 1);
  const barred = new Set(claimed);
  const taken = new Set([...barred, ...counts.keys()]);
  for (const [name, spelling] of [...spellings].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const isFree = !barred.has(spelling) && (counts.get(spelling) === 1 || spelling === name);
    if (isFree && spelling.length <= MAX_LENGTH) continue;
    const stem = spelling.slice(0, MAX_LENGTH - DIGEST_LENGTH - 1).replace(/_$/, "");
    let digest = digestOf(name);
    while (taken.has(`${stem}_${digest}`)) digest = digestOf(digest);
    taken.add(`${stem}_${digest}`);
    spellings.set(name, `${stem}_${digest}`);
  }
  return spellings;
}

/** In snake case and ASCII, of any length. */
function spell(name: string): string {
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? [digestOf(name)];
  const text = words.join("_");
  return text.length < MIN_LENGTH || /^\d/.test(text) || RESERVED.has(text) ? `the_${text}` : text;
}

function digestOf(name: string): string {
  return createHash("sha256").update(name, "utf16le").digest("hex").slice(0, DIGEST_LENGTH);
}
