import type { Acl } from "@orebac/model";
import { spread } from "../spread.js";
import { bitCount } from "../storage/object-set.js";
import { type Frontier, MAX_ORIGINS, Walker, WORDS } from "./frontier.js";

/** How some pairs of a surveyed resource and a subject stand to the ACL. */
export interface Overlap {
  readonly pairs: number;
  /** How many of them have each action. */
  readonly granted: readonly number[];
}

/** About how many of the surveyed grants are followed one by one. */
const PROBES = 4000;

/** The grants between two classes, on a sample of the resources. */
export class Survey {
  readonly acl: Acl;
  readonly subjectType: string;
  readonly resourceType: string;
  readonly walker: Walker;
  readonly resources: readonly number[];
  /** That of all the pairs. */
  readonly whole: Overlap;
  /** The action of each probe: a grant that stands for `weights[action]` of the surveyed ones. */
  readonly probeActions: number[] = [];
  readonly weights: readonly number[];
  readonly #bySubject = new Map<number, { masks: Map<number, Int32Array>; probes: number[] }>();
  readonly #probeOrigins: number[] = [];

  constructor(acl: Acl, subjectType: string, resourceType: string) {
    const { objects, subjectOf, resourceOf, actionOf } = acl;
    this.acl = acl;
    this.subjectType = subjectType;
    this.resourceType = resourceType;
    this.walker = new Walker(objects.all.length);
    const subjects = objects.range(subjectType);
    const [first, last] = [acl.firstGrant[subjects.start], acl.firstGrant[subjects.end]];
    this.resources = sampleResources(acl, resourceType, first, last);
    const originOf = new Int16Array(objects.all.length).fill(-1);
    for (const [origin, resource] of this.resources.entries()) originOf[resource] = origin;

    const grants = acl.actions.map((): number[] => []);
    for (let grant = first; grant < last; grant++)
      if (originOf[resourceOf[grant]] >= 0) grants[actionOf[grant]].push(grant);
    const quota = Math.ceil(PROBES / grants.filter(({ length }) => length > 0).length);
    this.whole = {
      pairs: this.resources.length * (subjects.end - subjects.start),
      granted: grants.map(({ length }) => length),
    };
    this.weights = grants.map(({ length }) => Math.max(1, length / quota));
    for (const [action, list] of grants.entries()) {
      const probes = new Set(spread(list, quota));
      for (const grant of list)
        this.#enter(subjectOf[grant], action, originOf[resourceOf[grant]], probes.has(grant));
    }
  }

  /** Holds the pairs of a frontier of subjects against the ACL. `probes` are those among the pairs. */
  measure({ objects, masks }: Frontier): Overlap & { probes: number[] } {
    const granted = this.acl.actions.map(() => 0);
    const probes: number[] = [];
    let pairs = 0;
    for (let i = 0; i < masks.length; i++) if (masks[i] !== 0) pairs += bitCount(masks[i]);
    for (let i = 0; i < objects.length; i++) {
      const held = this.#bySubject.get(objects[i]);
      if (!held) continue;
      for (const [action, mask] of held.masks)
        for (let word = 0; word < WORDS; word++)
          granted[action] += bitCount(mask[word] & masks[i * WORDS + word]);
      for (const probe of held.probes) {
        const origin = this.#probeOrigins[probe];
        if (masks[i * WORDS + (origin >>> 5)] & (1 << origin)) probes.push(probe);
      }
    }
    return { pairs, granted, probes };
  }

  #enter(subject: number, action: number, origin: number, isProbe: boolean): void {
    const held = this.#bySubject.get(subject) ?? { masks: new Map<number, Int32Array>(), probes: [] };
    this.#bySubject.set(subject, held);
    const mask = held.masks.get(action) ?? new Int32Array(WORDS);
    held.masks.set(action, mask);
    mask[origin >>> 5] |= 1 << origin;
    if (!isProbe) return;
    held.probes.push(this.probeActions.push(action) - 1);
    this.#probeOrigins.push(origin);
  }
}

/** Each action gets its share, so that a rare one is surveyed too. */
function sampleResources(acl: Acl, resourceType: string, first: number, last: number): number[] {
  const { start, end } = acl.objects.range(resourceType);
  const all = Array.from({ length: end - start }, (_, i) => start + i);
  if (all.length <= MAX_ORIGINS) return all;
  const held = new Map<number, Uint8Array>();
  for (let grant = first; grant < last; grant++) {
    const resource = acl.resourceOf[grant];
    if (resource < start || resource >= end) continue;
    const flags = held.get(acl.actionOf[grant]) ?? new Uint8Array(all.length);
    held.set(acl.actionOf[grant], flags);
    flags[resource - start] = 1;
  }
  const share = Math.ceil(MAX_ORIGINS / 2 / held.size);
  const byAction = [...held.values()].flatMap((flags) =>
    spread(
      all.filter((_, i) => flags[i]),
      share,
    ),
  );
  const chosen = new Set(byAction.slice(0, MAX_ORIGINS));
  const others = all.filter((resource) => !chosen.has(resource));
  return [...chosen, ...spread(others, MAX_ORIGINS - chosen.size)];
}
