import { type Acl, counted, type Grant, InputError, type Random } from "@orebac/model";
import { numbersByClass } from "../noise/classmates.js";

/** After this many vain draws in a row, next to no near miss is left. */
const PATIENCE = 100_000;

/**
 * Different requests that are not granted. Each is a true grant with its subject or resource swapped for another
 * of that class, or its action for another that is granted on that class of resources.
 * @throws InputError if there are too few.
 */
export function drawNearMisses(truth: Acl, count: number, random: Random): Grant[] {
  const { all } = truth.objects;
  const members = numbersByClass(truth.objects);
  const actions = actionsByClass(truth);
  const classmateOf = (object: number): number => random.pick(members.get(all[object].className) as number[]);
  const swaps: ((grant: Grant) => Grant)[] = [
    (grant) => ({ ...grant, subject: classmateOf(grant.subject) }),
    (grant) => ({ ...grant, resource: classmateOf(grant.resource) }),
    (grant) => ({ ...grant, action: random.pick(actions.get(all[grant.resource].className) as string[]) }),
  ];
  const drawn = new Map<string, Grant>();
  for (let vain = 0; drawn.size < count; vain++) {
    if (vain === PATIENCE)
      throw new InputError(`cannot draw ${counted(count, "denied request")}: only ${drawn.size} were found`);
    const request = random.pick(swaps)(truth.grant(random.integer(0, truth.size - 1)));
    const key = `${request.subject} ${request.resource} ${request.action}`;
    if (truth.has(request) || drawn.has(key)) continue;
    drawn.set(key, request);
    vain = 0;
  }
  return [...drawn.values()];
}

function actionsByClass(truth: Acl): Map<string, string[]> {
  const byClass = new Map<string, string[]>();
  for (const { resource, action } of truth) {
    const { className } = truth.objects.all[resource];
    const actions = byClass.get(className) ?? [];
    if (!actions.includes(action)) byClass.set(className, [...actions, action]);
  }
  return byClass;
}
