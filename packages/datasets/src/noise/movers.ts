import { type Acl, counted, type Grant, InputError, type Random } from "@orebac/model";
import { numbersByClass } from "./classmates.js";

/** A subject that kept the access of a former job. */
export interface Mover {
  readonly subject: number;
  /** The subject of the same class whose access it kept. */
  readonly former: number;
  /** Those that its present job does not give. */
  readonly grants: readonly Grant[];
}

/** Movers, until they keep at least `count` grants. @throws InputError if all subjects together keep fewer. */
export function drawMovers(truth: Acl, count: number, random: Random): Mover[] {
  const { objects, firstGrant } = truth;
  const holders = new Map<string, number[]>();
  const subjects = [...numbersByClass(objects)].flatMap(([className, numbers]) => {
    const holding = numbers.filter((number) => firstGrant[number + 1] > firstGrant[number]);
    holders.set(className, holding);
    return holding.length > 0 ? numbers : [];
  });
  const movers: Mover[] = [];
  let kept = 0;
  for (const subject of random.sample(subjects, subjects.length)) {
    if (kept >= count) break;
    const mover = move(truth, subject, holders.get(objects.all[subject].className) as number[], random);
    if (!mover) continue;
    movers.push(mover);
    kept += mover.grants.length;
  }
  if (kept < count)
    throw new InputError(
      `movers cannot keep ${counted(count, "grant")}: with every subject moved once, they keep ${kept}`,
    );
  return movers;
}

/** Gives the subject a random former job, from among those with some access that it lacks. */
function move(truth: Acl, subject: number, holders: readonly number[], random: Random): Mover | undefined {
  for (const former of random.sample(holders, holders.length)) {
    const grants: Grant[] = [];
    for (let number = truth.firstGrant[former]; number < truth.firstGrant[former + 1]; number++) {
      const grant = { ...truth.grant(number), subject };
      if (!truth.has(grant)) grants.push(grant);
    }
    if (grants.length > 0) return { subject, former, grants };
  }
  return undefined;
}
