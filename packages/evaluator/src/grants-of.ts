import { Acl, type ObjectModel, type Rule } from "@orebac/model";
import type { Matches } from "./matches.js";

/** The grants of rules, of which `matchesOf` gives the pairs. */
export function grantsOf(
  objects: ObjectModel,
  rules: readonly Rule[],
  matchesOf: (rule: Rule) => Matches,
): Acl {
  return new Acl(objects, (add) => {
    for (const rule of rules) {
      const matches = matchesOf(rule);
      for (const subject of matches.subjects.toArray()) {
        if (!matches.select(subject)) continue;
        const row: number[] = [];
        matches.visitWhile((resource) => row.push(resource) > 0);
        for (const action of rule.actions) for (const resource of row) add(subject, resource, action);
      }
    }
  });
}
