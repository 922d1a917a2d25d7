import { Evaluator } from "@orebac/evaluator";
import { type Dataset, type Grant, seededRandom } from "@orebac/model";

export interface SampleCheck extends Grant {
  readonly isAllowed: boolean;
}

/** That makes at most 100 checks, which is what an OpenFGA store keeps. */
const MAX_RULES = 25;
const GRANTS_PER_RULE = 2;
/** How many subjects to try in search of a grant or a denial. */
const TRIES = 200;

/** A few grants of each rule and a denial beside each, as ORAL decides them. The grants are never all listed. */
export function sampleChecks({ objects, rules }: Pick<Dataset, "objects" | "rules">): SampleCheck[] {
  const random = seededRandom(1);
  const evaluator = new Evaluator(objects);
  const matched = rules.map((rule) => ({ rule, matches: evaluator.matches(evaluator.index(rule)) }));
  const isAllowed = ({ subject, resource, action }: Grant): boolean =>
    matched.some(
      ({ rule, matches }) =>
        rule.actions.includes(action) &&
        matches.subjects.has(subject) &&
        matches.resources.has(resource) &&
        matches.select(subject) &&
        matches.has(resource),
    );
  const some = (className: string): number[] => {
    const { start, end } = objects.range(className);
    return start === end ? [] : Array.from({ length: TRIES }, () => random.integer(start, end - 1));
  };
  const checks = new Map<string, SampleCheck>();
  const add = (request: Grant | undefined): void => {
    if (request) checks.set(JSON.stringify(request), { ...request, isAllowed: isAllowed(request) });
  };
  for (const { rule, matches } of matched.slice(0, MAX_RULES)) {
    const grants: Grant[] = [];
    for (const subject of random.sample(matches.subjects.toArray(), TRIES)) {
      if (grants.length === GRANTS_PER_RULE) break;
      if (!matches.select(subject)) continue;
      matches.visitWhile((resource) => {
        grants.push({ subject, resource, action: random.pick(rule.actions) });
        return false;
      });
    }
    const [subjects, resources] = [some(rule.subjectType), some(rule.resourceType)];
    for (const grant of grants) {
      const near = [
        ...subjects.map((subject) => ({ ...grant, subject })),
        ...resources.map((resource) => ({ ...grant, resource })),
      ];
      add(grant);
      add(near.find((request) => !isAllowed(request)));
    }
    if (grants.length === 0 && subjects.length > 0 && resources.length > 0)
      add({ subject: subjects[0], resource: resources[0], action: rule.actions[0] });
  }
  return [...checks.values()];
}
