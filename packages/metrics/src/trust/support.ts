import {
  type Acl,
  type Condition,
  type Grant,
  membersOf,
  type ObjectModel,
  type Rule,
  satisfiesCondition,
  satisfiesConstraint,
} from "@orebac/model";

export interface Parties {
  readonly subjects: number;
  readonly resources: number;
}

/** Trying one grant in this many by the plain evaluator costs a fraction of indexing all the objects. */
const GRANTS_PER_TRY = 250;
/** Its multiples spread evenly, and fall in with no period of the data. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * Each constant and each constraint is a choice that a search was free to make, and one choice can be made to fit
 * one object by chance. So each side must have as many objects as there are choices that bear on it. Grants are not
 * counted, since one subject's hundred grants are one observation of subjects.
 */
export function isSupported(rule: Rule, { subjects, resources }: Parties): boolean {
  const choices = (condition: readonly Condition[]): number =>
    condition.reduce((sum, { value }) => sum + membersOf(value).length, rule.constraint.length);
  return subjects >= choices(rule.subjectCondition) && resources >= choices(rule.resourceCondition);
}

/** Whether a few grants are enough to show that every rule is supported. False proves nothing. */
export function sampleSupports(acl: Acl, rules: readonly Rule[]): boolean {
  const wanting = new Map(
    rules.map((rule) => [rule, { subjects: new Set<number>(), resources: new Set<number>() }]),
  );
  for (let i = 0; i < acl.size / GRANTS_PER_TRY && wanting.size > 0; i++) {
    const grant = acl.grant(Math.floor(((i * GOLDEN_RATIO) % 1) * acl.size));
    const givesIt = (rule: Rule): boolean => gives(acl.objects, rule, grant);
    const found = [...wanting].find(([rule]) => givesIt(rule));
    if (!found) continue;
    const [rule, { subjects, resources }] = found;
    // Only a grant that no other rule gives is sure to be credited to this one.
    if (rules.some((other) => other !== rule && givesIt(other))) continue;
    subjects.add(grant.subject);
    resources.add(grant.resource);
    if (isSupported(rule, { subjects: subjects.size, resources: resources.size })) wanting.delete(rule);
  }
  return wanting.size === 0;
}

function gives(objects: ObjectModel, rule: Rule, grant: Grant): boolean {
  const [subject, resource] = [objects.all[grant.subject], objects.all[grant.resource]];
  return (
    rule.actions.includes(grant.action) &&
    objects.classes.isA(subject.className, rule.subjectType) &&
    objects.classes.isA(resource.className, rule.resourceType) &&
    rule.subjectCondition.every((atom) => satisfiesCondition(objects, subject, atom)) &&
    rule.resourceCondition.every((atom) => satisfiesCondition(objects, resource, atom)) &&
    rule.constraint.every((atom) => satisfiesConstraint(objects, subject, resource, atom))
  );
}
