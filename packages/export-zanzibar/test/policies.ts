import { Language, meaningOf } from "@orebac/model";
import closure from "@orebac/plugin-closure";
import negation from "@orebac/plugin-negation";
import numbers from "@orebac/plugin-numbers";
import sets from "@orebac/plugin-sets";

export const language = Language.oral(numbers, sets, negation, closure);
export const samples = { Integer: [-3, 0, 10], Date: ["2024-02-29", "1999-12-31"] };

/** Every request that `decide` answers otherwise than ORAL. */
export function disagreements({ objects, rules }, decide) {
  const acl = meaningOf(objects, rules);
  const numbers = [...objects.all.keys()];
  return [...new Set(rules.flatMap(({ actions }) => actions))]
    .flatMap((action) =>
      numbers.flatMap((subject) => numbers.map((resource) => ({ subject, resource, action }))),
    )
    .filter((request) => decide(request) !== acl.has(request))
    .map(
      ({ subject, action, resource }) => `${objects.nameOf(subject)} ${action} ${objects.nameOf(resource)}`,
    );
}
