import { Evaluator } from "@orebac/evaluator";
import type { Acl, ObjectModel } from "@orebac/model";
import type { Revision } from "./revision.js";

/** The grants that one action or subject gains and loses. */
export interface Shift {
  readonly name: string;
  readonly gained: number;
  readonly lost: number;
}

/** Who gains and loses what. The shifts go from the largest down. */
export interface Impact {
  readonly gained: Acl;
  readonly lost: Acl;
  readonly actions: readonly Shift[];
  readonly subjects: readonly Shift[];
}

/** What going from the old rules to the new does to these objects. It lists the grants of both. */
export function impactOf(
  { before, rules }: Pick<Revision, "before" | "rules">,
  objects: ObjectModel,
): Impact {
  const evaluator = new Evaluator(objects, { trustFastPaths: false });
  const [then, now] = [evaluator.grants(before), evaluator.grants(rules)];
  const moved = { gained: now.without(then), lost: then.without(now) };
  const shifts = (nameOf: (acl: Acl, grant: number) => string): Shift[] => {
    const byName = new Map<string, { name: string; gained: number; lost: number }>();
    for (const kind of ["gained", "lost"] as const) {
      for (let grant = 0; grant < moved[kind].size; grant++) {
        const name = nameOf(moved[kind], grant);
        const shift = byName.get(name) ?? { name, gained: 0, lost: 0 };
        shift[kind]++;
        byName.set(name, shift);
      }
    }
    return [...byName.values()].sort((a, b) => b.gained + b.lost - (a.gained + a.lost));
  };
  return {
    ...moved,
    actions: shifts((acl, grant) => acl.actions[acl.actionOf[grant]]),
    subjects: shifts((acl, grant) => objects.nameOf(acl.subjectOf[grant])),
  };
}
