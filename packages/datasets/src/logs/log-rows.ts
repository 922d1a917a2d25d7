import type { DrawnLog } from "./log.js";

const START = Date.UTC(2025, 0, 1);
const MINUTE = 60_000;

/** A log as a table: a header, and a row for each request, a minute apart. @internal */
export function logRows(log: DrawnLog): string[][] {
  const { objects } = log.truth;
  const rows = Array.from(log.requests(), ({ subject, resource, action, permitted }, number) => [
    new Date(START + number * MINUTE).toISOString(),
    objects.nameOf(subject),
    objects.nameOf(resource),
    action,
    permitted ? "permit" : "deny",
  ]);
  return [["time", "subject", "resource", "action", "decision"], ...rows];
}
