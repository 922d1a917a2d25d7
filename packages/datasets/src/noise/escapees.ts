import { Evaluator } from "@orebac/evaluator";
import { type Acl, type Grant, InputError, type Random, type Rule } from "@orebac/model";

type End = "subject" | "resource";

/** One mistake that brings several grants. */
export interface PlantedCause {
  readonly kind: "leaver" | "escaped" | "group";
  /** The object that escapes a guard, or the resource that a group was given. */
  readonly object: number;
  /** The field of the guard, or the one whose value the group shares. */
  readonly field: string;
  readonly grants: readonly Grant[];
}

/** Objects that all escape one random guard of the rules. @throws InputError if no guard stops so many. */
export function drawEscapees(
  { truth, rules, end }: { readonly truth: Acl; readonly rules: readonly Rule[]; readonly end: End },
  count: number,
  random: Random,
): PlantedCause[] {
  if (count === 0) return [];
  const guards = escapesByGuard(truth, rules, end);
  const roomy = guards.filter(({ length }) => length >= count);
  if (roomy.length > 0) return random.sample(random.sample(roomy, 1)[0], count);
  const most = Math.max(0, ...guards.map(({ length }) => length));
  const cause =
    most > 0
      ? `no guard stops more than ${most}`
      : `no rule has a guard, which is a condition on a ${end}'s own field that most of its class meet and some fail`;
  throw new InputError(`cannot plant ${count} of the ${end}s as escaping a guard: ${cause}`);
}

/** For each guard, the objects that it stops, each with the grants that it would otherwise have. */
function escapesByGuard(truth: Acl, rules: readonly Rule[], end: End): PlantedCause[][] {
  const evaluator = new Evaluator(truth.objects);
  const [part, type] = [`${end}Condition`, `${end}Type`] as const;
  const unguarded = new Map<string, { field: string; rules: Rule[] }>();
  for (const rule of rules)
    for (const guard of rule[part]) {
      const { path, operator, value } = guard;
      if (path.length !== 1 || path[0] === "id") continue;
      const passing = evaluator.select(rule[type], evaluator.index({ ...rule, [part]: [guard] })[part]);
      const { start, end: past } = passing.range;
      const rows = Array.from({ length: past - start }, (_, i) => start + i);
      if (2 * rows.filter((object) => passing.has(object)).length <= rows.length) continue;
      const key = JSON.stringify([rule[type], path, operator, value]);
      const loosened = { ...rule, [part]: rule[part].filter((each) => each !== guard) };
      unguarded.set(key, { field: path[0], rules: [...(unguarded.get(key)?.rules ?? []), loosened] });
    }
  const kind = end === "subject" ? "leaver" : "escaped";
  const given = evaluator.grants(rules);
  return [...unguarded.values()].map(({ field, rules: loosened }) => {
    const barred = new Map<number, Grant[]>();
    for (const grant of evaluator.grants(loosened).without(given).without(truth)) {
      if (!barred.has(grant[end])) barred.set(grant[end], []);
      barred.get(grant[end])?.push(grant);
    }
    return [...barred].map(([object, grants]) => ({ kind, object, field, grants }));
  });
}
