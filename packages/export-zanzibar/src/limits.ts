import { counted, InputError, quote } from "@orebac/model";
import type { Context, Reach, Recursion } from "./lowered.js";

/** What a target's server allows, as it is configured by default. */
export interface Limits {
  readonly target: string;
  readonly depth: number;
  /** Of the values stored with one relationship. */
  readonly storedBytes: number;
  /** Of the values that a check brings. */
  readonly givenBytes: number;
}

const SHOWN_IDS = 8;

/** @throws InputError if a check could fail for a cycle in the data, or for its depth. */
export function refuseReach({ depth, recursions }: Reach, { target, depth: limit }: Limits): void {
  for (const recursion of recursions) {
    if (!recursion.cycle) continue;
    const ids = recursion.cycle.slice(0, SHOWN_IDS).map((id) => quote(id));
    throw new InputError(
      `${followers(recursion)}, which has a cycle through ${ids.join(", ")}; a check in ${target} cannot be relied on there`,
    );
  }
  if (depth <= limit) return;
  const [deepest] = recursions.toSorted((a, b) => b.longest - a.longest);
  const cause = deepest
    ? `${followers(deepest)}, which has a chain of ${counted(deepest.longest, "link")}`
    : "the rules' paths are too long";
  throw new InputError(`${cause}: a check may nest ${depth} deep, and ${target} allows ${limit}`);
}

/** @throws InputError if the target could not take these values whole. */
export function refuseContext(context: Context, holder: string, target: string, limit: number): void {
  const values = Object.values(context).flat();
  if (values.some((value) => typeof value === "string" && /\p{Cs}/u.test(value)))
    throw new InputError(`${holder} has a value that is not valid Unicode, which ${target} cannot hold`);
  // In Protocol Buffers a number takes 11 bytes, however short its text.
  const bytes = Buffer.byteLength(JSON.stringify(context)) + 9 * values.length;
  if (bytes > limit)
    throw new InputError(
      `${holder} has about ${bytes} bytes of values to compare, and ${target} allows ${limit}`,
    );
}

function followers({ rules, type, relation }: Recursion): string {
  return `${rules.length === 1 ? `rule ${rules[0]} follows` : `rules ${rules.join(", ")} follow`} ${type}.${relation}`;
}
