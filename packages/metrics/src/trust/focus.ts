import type { Acl } from "@orebac/model";

/** Where most of some grants lie: in the pair of classes that has the most of them. */
export interface Focus {
  readonly subjectType: string;
  readonly resourceType: string;
  /** The actions on that pair, from the one with the most. */
  readonly actions: readonly string[];
  readonly grants: number;
  /** The subjects and resources that those grants have, out of all in their classes. */
  readonly subjects: Spread;
  readonly resources: Spread;
  /** The columns of each of the two classes' tables that gave no field. */
  readonly leftOut: { readonly subject: readonly string[]; readonly resource: readonly string[] };
}

interface Spread {
  readonly count: number;
  readonly outOf: number;
  /** The names of the first few. */
  readonly examples: readonly string[];
}

const EXAMPLES = 3;

export function focusOf(acl: Acl, grants: Int32Array): Focus | undefined {
  if (grants.length === 0) return undefined;
  const { objects, subjectOf, resourceOf, actionOf } = acl;
  const { classes } = objects;
  const classOf = new Int32Array(objects.all.length);
  // Descendants come after their class, and so overwrite it.
  classes.names.forEach((name, i) => {
    classOf.fill(i, objects.range(name).start, objects.range(name).end);
  });
  const pairOf = (grant: number): number =>
    classOf[subjectOf[grant]] * classes.names.length + classOf[resourceOf[grant]];
  const [pair] = commonestFirst(grants, pairOf);
  const own = grants.filter((grant) => pairOf(grant) === pair);
  const [subjectType, resourceType] = [subjectOf, resourceOf].map((of) => objects.all[of[own[0]]].className);
  const spreadOf = (objectOf: Int32Array, className: string): Spread => {
    const found = commonestFirst(own, (grant) => objectOf[grant]);
    const { start, end } = objects.range(className);
    const examples = found.slice(0, EXAMPLES).map((object) => objects.nameOf(object));
    return { count: found.length, outOf: end - start, examples };
  };
  const ignoredIn = (className: string): string[] =>
    classes.lineage(className).flatMap((name) => classes.declaration(name).reading?.ignored ?? []);
  return {
    subjectType,
    resourceType,
    actions: commonestFirst(own, (grant) => actionOf[grant]).map((action) => acl.actions[action]),
    grants: own.length,
    subjects: spreadOf(subjectOf, subjectType),
    resources: spreadOf(resourceOf, resourceType),
    leftOut: { subject: ignoredIn(subjectType), resource: ignoredIn(resourceType) },
  };
}

function commonestFirst(grants: Int32Array, keyOf: (grant: number) => number): number[] {
  const counts = new Map<number, number>();
  for (const grant of grants) {
    const key = keyOf(grant);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a).map(([key]) => key);
}
