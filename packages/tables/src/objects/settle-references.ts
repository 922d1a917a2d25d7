import { classPairs, Evaluator } from "@orebac/evaluator";
import { findRoutes, Hops, Survey, tellingRoutes } from "@orebac/evaluator/routes";
import { Acl, type ObjectModel, Problems } from "@orebac/model";
import type { CloseCall } from "./references.js";

/** Each trial reads the tables again. No more rows than this are read in all the trials together. */
const MAX_TRIAL_ROWS = 1_000_000;
/** Another reading must explain the ACL this much better, since routes through wrong rows explain a little by chance. */
const CLEAR_LEAD = 1.05;

/**
 * For the columns that could refer to several tables, the class with which the data explains the ACL clearly better
 * than with the first guess. `readWith` reads the tables with such choices.
 */
export function settleReferences(
  acl: Acl,
  closeCalls: readonly CloseCall[],
  readWith: (references: ReadonlyMap<string, string>) => ObjectModel,
): Map<string, string> {
  const settled = new Map<string, string>();
  const trials = closeCalls
    .flatMap(({ column, candidates }) => candidates.slice(1).map((className) => ({ column, className })))
    .slice(0, MAX_TRIAL_ROWS / acl.objects.all.length);
  let best = trials.length > 0 ? bitsExplained(acl) : 0;
  for (const { column, className } of trials) {
    const objects = new Problems().attempt(() => readWith(new Map(settled).set(column, className)));
    const moved = objects && movedTo(objects, acl);
    const bits = moved ? bitsExplained(moved) : 0;
    if (bits <= CLEAR_LEAD * best) continue;
    best = bits;
    settled.set(column, className);
  }
  return settled;
}

function bitsExplained(acl: Acl): number {
  const hops = new Hops(new Evaluator(acl.objects));
  const surveys = classPairs(acl).map((pair) => new Survey(acl, ...pair));
  return surveys.reduce((sum, survey) => sum + tellingRoutes(survey, findRoutes(survey, hops)).bits, 0);
}

/** The same grants in another reading of the tables, if that has their subjects and resources. */
function movedTo(objects: ObjectModel, acl: Acl): Acl | undefined {
  const numbers = acl.objects.all.map(({ className, id }) =>
    objects.classes.has(className) ? objects.numberOf(className, id) : undefined,
  );
  let isWhole = true;
  const moved = new Acl(objects, (add) => {
    for (const grant of acl) {
      const [subject, resource] = [numbers[grant.subject], numbers[grant.resource]];
      if (subject === undefined || resource === undefined) isWhole = false;
      else add(subject, resource, grant.action);
    }
  });
  return isWhole ? moved : undefined;
}
