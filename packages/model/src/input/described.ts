import { quote } from "./diagnostic.js";

/** A value of the wrong type, as an error message names it. */
export function described(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number" || typeof value === "bigint") return `the number ${value}`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : `an instance of ${value.constructor?.name ?? "Object"}`;
}

/** Says that `value`, which is `what`, should have been text. */
export function notText(what: string, value: unknown): string {
  const isNumber = typeof value === "number" || typeof value === "bigint";
  return `${what} must be text, not ${described(value)}${isNumber ? ": convert it with String()" : ""}`;
}
