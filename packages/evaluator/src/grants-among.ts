import type { Acl, Rule } from "@orebac/model";
import type { Evaluator } from "./evaluator.js";
import { grantsOf } from "./grants-of.js";
import { ObjectSet } from "./storage/object-set.js";

/** The rules' grants to some subjects, or on some resources. The others are not worked out. */
export function grantsAmong(
  evaluator: Evaluator,
  rules: readonly Rule[],
  end: "subject" | "resource",
  some: Iterable<number>,
): Acl {
  const { objects } = evaluator;
  const wanted = new ObjectSet({ start: 0, end: objects.all.length });
  for (const object of some) wanted.add(object);
  return grantsOf(objects, rules, (given) => {
    const rule = evaluator.index(given);
    const ends = {
      subject: evaluator.select(rule.subjectType, rule.subjectCondition),
      resource: evaluator.select(rule.resourceType, rule.resourceCondition),
    };
    ends[end] = ends[end].copy().retain(wanted);
    return evaluator.relate(ends.subject, ends.resource, rule.constraint);
  });
}
