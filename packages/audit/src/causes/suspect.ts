import type { Finding } from "@orebac/model";
import { countIn, partnersIn, type Side, type Sides } from "../side.js";

/** A subject or resource with more findings than chance would give it. */
export interface Suspect {
  readonly side: Side;
  readonly object: number;
  readonly findings: readonly Finding[];
}

/** Fewer findings than this are no pattern. */
export const FEWEST = 3;

/** An object to which the rules give some of a suspect's excess grants. */
export interface Lookalike {
  readonly object: number;
  readonly shared: number;
}

/** The objects of the suspect's kind whose due grants are most like its excess ones, the closest first. */
export function lookalikesOf({ side, object, findings }: Suspect, sides: Sides): Lookalike[] {
  const { classes, all } = side.held.objects;
  const { start, end } = side.held.objects.range(classes.root(all[object].className));
  const votes = new Map<number, number>();
  for (const finding of findings) {
    if (finding.kind !== "excess") continue;
    for (const each of partnersIn(sides[side.other].given, finding[side.other], finding.action))
      if (start <= each && each < end) votes.set(each, (votes.get(each) ?? 0) + 1);
  }
  // The square of a cosine, up to a constant. An administrator has every grant, and is like nobody.
  const likeness = ({ object: each, shared }: Lookalike): number => shared ** 2 / countIn(side.given, each);
  return [...votes]
    .map(([each, shared]) => ({ object: each, shared }))
    .sort((a, b) => likeness(b) - likeness(a) || a.object - b.object);
}
