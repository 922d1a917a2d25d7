import { spread } from "@orebac/evaluator/internal";
import type { ObjectRange } from "@orebac/model";

/** Visits the resources of one class that a subject has grants on, each with the number of the action. */
export type Grants = (subject: number, visit: (resource: number, action: number) => void) => void;

const NEIGHBOURHOODS = 4;
/** The share of a sample's subjects that come from anywhere. */
const STRANGERS = 1 / 8;

const allIn = ({ start, end }: ObjectRange): Int32Array =>
  Int32Array.from({ length: end - start }, (_, i) => start + i);

/**
 * Up to `most` subjects, most of them in a few neighbourhoods that share resources. What tells one rule from another is
 * who is denied what their colleagues have, and subjects from all over a large ACL have nothing in common.
 */
export function pickSubjects(
  subjects: ObjectRange,
  resources: ObjectRange,
  most: number,
  grantsOf: Grants,
): Int32Array {
  const all = allIn(subjects);
  if (all.length <= most) return all;
  const holders = new Int32Array(resources.end);
  const strangers = spreadOver(subjects, Math.ceil(STRANGERS * most), (add) => {
    for (const subject of all)
      grantsOf(subject, (resource, action) => {
        holders[resource]++;
        add(subject, action);
      });
  });
  const picked = new Set(strangers);
  for (let round = 0; round < NEIGHBOURHOODS; round++) {
    const seed = strangers[Math.floor(((round + 0.5) * strangers.length) / NEIGHBOURHOODS)];
    // A resource that everybody has makes no neighbours.
    const weights = new Float64Array(resources.end);
    grantsOf(seed, (resource) => {
      weights[resource] = 1 / holders[resource];
    });
    const nearness = new Float64Array(subjects.end);
    for (const subject of all)
      grantsOf(subject, (resource) => {
        nearness[subject] += weights[resource];
      });
    const near = all
      .filter((subject) => nearness[subject] > 0 && !picked.has(subject))
      .sort((a, b) => nearness[b] - nearness[a] || a - b);
    const room = Math.floor((most - picked.size) / (NEIGHBOURHOODS - round));
    // The nearest are all alike, so some are passed over.
    takeEvenly(picked, near.subarray(0, 2 * room), room);
  }
  takeEvenly(
    picked,
    all.filter((subject) => !picked.has(subject)),
    most - picked.size,
  );
  return Int32Array.from(picked).sort();
}

/** Up to `most` objects of a range, evenly spread: a like share for each action among those that have it, and then any. */
export function spreadOver(
  range: ObjectRange,
  most: number,
  forEachHolder: (add: (object: number, action: number) => void) => void,
): Int32Array {
  const all = allIn(range);
  if (all.length <= most) return all;
  const holders: Set<number>[] = [];
  forEachHolder((object, action) => {
    holders[action] ??= new Set();
    holders[action].add(object);
  });
  const lists = holders.filter(Boolean).map((set) => [...set]);
  const picked = new Set<number>();
  const share = Math.ceil((0.75 * most) / lists.length);
  for (const list of lists) takeEvenly(picked, list, Math.min(share, most - picked.size));
  takeEvenly(picked, all, most - picked.size);
  return Int32Array.from(picked).sort();
}

function takeEvenly(picked: Set<number>, list: Iterable<number>, count: number): void {
  for (const object of spread([...list], count)) picked.add(object);
}
