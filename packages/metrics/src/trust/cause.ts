import { counted, withCommas } from "@orebac/model";
import type { Focus } from "./focus.js";
import type { Trust } from "./trust.js";
import { listed } from "./words.js";

/** What the rules and the data do not show of the run that made them. */
export interface Circumstances {
  /** The tables that were not read. */
  readonly unreadTables?: readonly string[];
  /** A limit on time or work ended the search. */
  readonly wasCutShort?: boolean;
}

/** Grants lie with a few objects if those are at most this share of their class, and have several each. */
const FEW = 0.1;

/** Two lines on the grants that have no supported rule: where they lie, and what that points to. */
export function causeOf(
  { focus, weak }: Trust,
  evidence: string,
  { unreadTables = [], wasCutShort }: Circumstances,
): string[] {
  if (!focus) return [];
  const { subjectType, resourceType, actions, grants, subjects, resources } = focus;
  const among = ({ count, outOf }: Focus["subjects"], className: string): string =>
    `${withCommas(count)} of ${withCommas(outOf)} ${className}`;
  const causes = [
    ...(wasCutShort ? ["the search was cut short, and may not have reached their rule"] : []),
    patternOf(focus, weak, evidence),
    ...(unreadTables.length > 0 ? [`tables not read: ${listed(unreadTables)}`] : []),
  ];
  return [
    `where: ${counted(grants, "grant")} to ${listed(actions)}, for ${among(subjects, subjectType)} on ${among(resources, resourceType)}`,
    `likely cause: ${causes.join("; ")}`,
  ];
}

function patternOf(focus: Focus, { ids, standIns, few }: Trust["weak"], evidence: string): string {
  const { subjectType, resourceType, grants, subjects, resources, leftOut } = focus;
  const columns = (names: readonly string[]): string =>
    names.length > 0 ? `; columns not read: ${listed(names)}` : "";
  if (few.grants >= ids.grants + standIns.grants)
    return "rules were found, but for so few cases that they may be chance; hold them against the same action's other rules, or another day's data";
  const [side] = (["subject", "resource"] as const)
    .filter((each) => focus[`${each}s`].count <= Math.max(1, FEW * focus[`${each}s`].outOf))
    .sort((a, b) => focus[`${a}s`].count - focus[`${b}s`].count);
  const isScattered = grants < 2 * Math.min(subjects.count, resources.count);
  if (side && !isScattered) {
    const { count, examples } = focus[`${side}s`];
    const names = examples.join(", ") + (count > examples.length ? ", ..." : "");
    return `no rule found what sets ${counted(count, side)} apart (${names})${columns(leftOut[side])}`;
  }
  if (isScattered)
    return `these are single grants with no pattern, as exceptions, mistakes in the ${evidence} or shares in a table that was not given are`;
  return `no route was found that links these ${subjectType} and ${resourceType}: a join table or a reference is absent, misread, or beyond the search${columns([...leftOut.subject, ...leftOut.resource])}`;
}
