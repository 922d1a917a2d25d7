import { counted } from "@orebac/model";

const MAX_NAMED = 3;

/** The first few, and how many more there are. */
export function listed(names: readonly string[]): string {
  const more = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** By number, if they are few. */
export function rulesNamed(numbers: readonly number[]): string {
  if (numbers.length > MAX_NAMED) return counted(numbers.length, "rule");
  return `${numbers.length === 1 ? "rule" : "rules"} ${numbers.join(", ")}`;
}
